import { createDiffieHellman, createHash, getDiffieHellman } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { RowStatus } from '../../src/core/admin/rows.js';
import { changeKeys, setUserStatus, userRow } from '../../src/core/admin/users.js';
import { fromHex, toHex } from '../../src/core/bytes.js';
import { decodeMessage, encodeMessage } from '../../src/core/protocol/message.js';
import { encodeKeyChange } from '../../src/core/usm/key-change.js';
import { localizeUser } from '../../src/core/usm/keys.js';
import { openSession } from '../../src/index.js';
import { link, netSnmp, run, snmpkit, start, words } from '../support/run.js';
import { AUTH, AUTH_PASS, E, ENGINE_ID, PRIV, PRIV_PASS, startSnmpd } from '../support/snmpd.js';
import { has } from '../support/tools.js';
import { compare } from './support.js';

const PAIRS = AUTH.flatMap((auth) => PRIV.map((priv) => [auth, priv]));
const keysOf = (auth, priv, passphrase, engineId) =>
  localizeUser(
    { name: '', auth: { protocol: auth, passphrase }, priv: { protocol: priv, passphrase } },
    fromHex(engineId),
  );

describe('KeyChange', () => {
  it.each([
    ['MD5', 'auth', '8805615141676cc9196174e742a32551'],
    ['SHA', 'auth', '9c1017f4fd483d2de8d5fadbf84392cb06457051'],
    ['SHA', 'priv', '7ef8d8a4c9cdb26b47591cd852ff88b5'],
  ])('for %s and the %s key is that of RFC 3414 A.5', (protocol, use, delta) => {
    const [before, after] = ['maplesyrup', 'newsyrup'].map(
      (passphrase) => keysOf(protocol, 'DES', passphrase, '000000000000000000000002')[use].key,
    );
    const random = new Uint8Array(before.length);
    expect(toHex(encodeKeyChange(protocol, before, after, random))).toBe(toHex(random) + delta);
  });

  it("for 3DES, which snmpd lacks, gives the new key by the agent's steps in RFC 3414 §5", () => {
    const choice = { protocol: 'MD5', auth: false, priv: '3DES', own: true };
    const [before, after] = ['maplesyrup', 'newsyrup'].map(
      (text) => keysOf('MD5', '3DES', text, ENGINE_ID).priv.key,
    );
    const [{ value }] = changeKeys(
      userRow(fromHex(ENGINE_ID), 'u'),
      choice,
      { passphrase: 'maplesyrup' },
      { passphrase: 'newsyrup' },
    );
    const digest = (bytes) => createHash('md5').update(bytes).update(value.value.subarray(0, 32)).digest();
    const mask = Buffer.concat([digest(before), digest(digest(before))]);
    expect(toHex(mask.map((byte, at) => byte ^ value.value[32 + at]))).toBe(toHex(after));
  });

  it('has new random bytes each time, and refuses keys of two lengths', () => {
    const key = new Uint8Array(16);
    expect(encodeKeyChange('MD5', key, key)).not.toEqual(encodeKeyChange('MD5', key, key));
    expect(() => encodeKeyChange('MD5', key, new Uint8Array(20))).toThrow('keeps its length');
  });
});

describe.runIf(has('snmpd', 'snmpget'))('against a real snmpd', () => {
  let address;
  beforeAll(async () => {
    ({ address } = await startSnmpd({
      config: [
        'createUser admin SHA admin-secret AES',
        'rwuser admin',
        'rwuser newcomer',
        ...PAIRS.map(([auth, priv]) => `rwuser new_${auth}_${priv}`),
      ],
    }));
  });

  const user = (name, auth, authPass, priv, privPass) =>
    `-v3 -r0 -u ${name} -l authPriv -a ${auth} -A ${authPass} -x ${priv} -X ${privPass}`;
  const admin = user('admin', 'SHA', 'admin-secret', 'AES', 'admin-secret');
  const usm = (who, line) => run(link('snmpusm'), words(`${who} ${address} ${line}`));
  const succeeds = async (who, line, stdout) =>
    expect(await usm(who, line)).toEqual({ code: 0, stdout: `${stdout}\n`, stderr: '' });
  const gets = async (who) =>
    (await netSnmp('snmpget', words(`${who} -t0.3 -Oqv ${address} ${E}.1.1.0`))).stdout === '-42\n';
  const CHANGED = 'SNMPv3 Key(s) successfully changed.';

  it.each(PAIRS)(
    "a user of %s and %s changes both keys, and net-snmp's client gets in with them",
    async (auth, priv) => {
      const open = async (name) => {
        const session = await openSession({
          agent: address,
          user: {
            name,
            auth: { protocol: auth, passphrase: AUTH_PASS },
            priv: { protocol: priv, passphrase: PRIV_PASS },
          },
        });
        onTestFinished(() => session.close());
        return session;
      };
      // snmpd changes the keys only of a user that is a clone.
      const name = `new_${auth}_${priv}`;
      const [template, session] = [await open(`${auth}_${priv}`), await open(name)];
      const row = userRow(await template.engineId(), name);
      await template.set(setUserStatus(row, RowStatus.createAndGo, `${auth}_${priv}`));
      const change = (keys, from, to) =>
        changeKeys(row, { protocol: auth, own: true, ...keys }, { passphrase: from }, { passphrase: to });
      await session.set([
        ...change({ auth: true }, AUTH_PASS, 'new-auth'),
        ...change({ priv }, PRIV_PASS, 'new-priv'),
      ]);
      expect(await gets(user(name, auth, 'new-auth', priv, 'new-priv'))).toBe(true);
    },
  );

  it('takes a user from its creation to its deletion', async () => {
    const newcomer = (authPass, privPass) => user('newcomer', 'SHA', authPass, 'AES', privPass);
    await succeeds(admin, 'create newcomer', 'User successfully created.');
    await succeeds(admin, 'cloneFrom newcomer admin -Cp hello', 'User successfully cloned.');
    expect(
      (await netSnmp('snmpwalk', words(`${admin} ${address} 1.3.6.1.6.3.15.1.2.2.1.11`))).stdout,
    ).toContain('"hello"');
    await succeeds(admin, '-Ca passwd admin-secret second-secret newcomer', CHANGED);
    expect(await gets(newcomer('admin-secret', 'admin-secret'))).toBe(false);
    await succeeds(
      newcomer('second-secret', 'admin-secret'),
      '-Cx passwd admin-secret second-secret',
      CHANGED,
    );
    await succeeds(newcomer('second-secret', 'second-secret'), 'passwd second-secret third-secret', CHANGED);
    const key = `0x${toHex(keysOf('SHA', 'AES', 'fourth-secret', ENGINE_ID).auth.key)}`;
    await succeeds(admin, `-CE ${ENGINE_ID} -Ca -Ck passwd third-secret ${key} newcomer`, CHANGED);
    const last = newcomer('fourth-secret', 'third-secret');
    expect(await gets(last)).toBe(true);
    expect((await snmpkit(words(`get ${last} -Oqv ${address} ${E}.1.1.0`))).stdout).toBe('-42\n');
    await succeeds(admin, 'deactivate newcomer', 'User successfully deactivated.');
    expect(await gets(last)).toBe(false);
    await succeeds(admin, 'activate newcomer', 'User successfully activated.');
    expect(await gets(last)).toBe(true);
    await succeeds(admin, 'delete newcomer', 'User successfully deleted.');
    expect(await gets(last)).toBe(false);
    await succeeds(admin, '-Cw create newcomer admin', 'User successfully created.');
    expect(await gets(newcomer('admin-secret', 'admin-secret'))).toBe(false);
  });

  it.each([
    [0, `${admin} AGENT create admin`],
    [0, '-v3 -u stranger AGENT delete guest'],
    [1, `${admin} AGENT changekey`],
    [1, `${admin} AGENT passwd admin-secret short`],
    [1, `${admin} -CE zz AGENT delete guest`],
    [1, '-v3 -u guest AGENT passwd old-secret new-secret'],
  ])('fails as snmpusm does, with %i: %s', (code, line) =>
    compare(code, `snmpusm ${line.replace('AGENT', address)}`),
  );

  it.each([
    [2, `${admin} AGENT create admin`, 'inconsistentValue'],
    [1, `${admin} AGENT old-secret new-secret`, 'Unknown command'],
    [1, `${admin} AGENT passwd old-secret new-secret admin more-secret`, 'passwd takes OLD NEW [USER]'],
    [1, `${admin} -Cak AGENT passwd 0xold-secret new-secret`, 'bytes in hex'],
    [1, `${admin} -Cxk AGENT passwd old-secret 0x00112233`, 'bytes in hex'],
    [1, '-c private AGENT delete guest', '-CE must give'],
  ])('as a subcommand exits with %i, and shows no secret: %s', async (code, line, message) => {
    const result = await snmpkit(words(`usm ${line.replace('AGENT', address)}`));
    expect(result).toMatchObject({ code, stdout: '', stderr: expect.stringContaining(message) });
    expect(result.stderr).not.toContain('secret');
  });
});

async function listen() {
  const socket = createSocket('udp4').bind(0, '127.0.0.1');
  await once(socket, 'listening');
  onTestFinished(() => socket.close());
  return { socket, address: `127.0.0.1:${socket.address().port}` };
}

it.runIf(process.platform === 'linux')('keeps the passphrases among the operands out of ps', async () => {
  const { socket, address } = await listen();
  const { child } = start(link('snmpusm'), words(`-v3 -u u -Ca ${address} passwd old-secret new-secret`));
  await once(socket, 'message');
  expect(readFileSync(`/proc/${child.pid}/cmdline`, 'latin1').replaceAll('\0', '')).toBe('snmpusm');
});

// Debian's snmpd lacks RFC 2786, so the real client vouches for this agent's half of it.
it.for([
  ['ours', (args) => run(link('snmpusm'), args)],
  ['the real one', (args) => netSnmp('snmpusm', args)],
])('changekey agrees on keys with the agent: %s', async ([whose, snmpusm], { skip }) => {
  skip(whose !== 'ours' && !has('snmpget'));
  const { socket, address } = await listen();
  const group = createDiffieHellman(getDiffieHellman('modp14').getPrime(), 2);
  group.setPrivateKey(Buffer.alloc(32, 7));
  const publicValue = group.generateKeys();
  const parameters = Buffer.concat([fromHex('30820108 0282010100'), group.getPrime(), fromHex('020102')]);
  const secrets = [];
  socket.on('message', (bytes, from) => {
    const { pdu, ...message } = decodeMessage(bytes);
    const varbinds = pdu.varbinds.map(({ oid, value }, at) => {
      if (pdu.type === 'GetRequest')
        return { oid, value: { type: 'OctetString', value: at ? publicValue : parameters } };
      const echoes = publicValue.equals(value.value.subarray(0, publicValue.length));
      if (echoes) secrets.push(group.computeSecret(value.value.subarray(publicValue.length)));
      return { oid, value };
    });
    socket.send(
      encodeMessage({ ...message, pdu: { ...pdu, type: 'Response', varbinds } }),
      from.port,
      from.address,
    );
  });
  // The real one takes the wrong bytes of a secret that starts with a zero, as one in 256 does.
  let stdout;
  do {
    secrets.length = 0;
    ({ stdout } = await snmpusm(words(`-v2c -c x -a SHA -x AES -CE ${ENGINE_ID} ${address} changekey u`)));
  } while (whose !== 'ours' && secrets.some((secret) => secret[0] === 0));
  expect(stdout).toBe(
    `new auth key: 0x${toHex(secrets[0].subarray(-20))}\nnew priv key: 0x${toHex(secrets[1].subarray(-16))}\n` +
      'SNMPv3 Key(s) successfully changed.\n',
  );
});
