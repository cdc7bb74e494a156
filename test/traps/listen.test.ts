import { readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { decodeMessage } from '../../src/core/protocol/message.js';
import { folder, snmpkit, words } from '../support/run.js';
import { AUTH_PASS, E, PRIV_PASS } from '../support/snmpd.js';
import { hasIpv6 } from './rules.js';
import {
  COLD_START,
  hex,
  LINK_DOWN,
  listen,
  OPS,
  OPS_CONFIG,
  OPS_FLAGS,
  peer,
  SENDER,
  until,
  v2c,
  v3,
} from './support.js';

const PUBLIC = '--community public --json';
const texts = (receiver) => receiver.records().map(({ varbinds }) => varbinds[0].value);

describe('faults from the field', () => {
  it('counts an empty datagram and an empty sequence, and goes on listening', async () => {
    const receiver = await listen(PUBLIC);
    await receiver.send(hex(''), hex('3000'), v2c());
    const { stderr, code } = await receiver.stop();
    expect(stderr).toContain(
      'received 3, logged 1, refused 2 (malformed: 2, last from 127.0.0.1), dropped 0\n',
    );
    expect([code, receiver.records().length]).toEqual([0, 1]);
  });

  it('logs a string of 5,000 bytes whole', async () => {
    const receiver = await listen('--community public --count 1');
    await receiver.send(v2c({ text: 'x'.repeat(5000) }));
    expect((await receiver.ended).stdout).toContain(`STRING: "${'x'.repeat(5000)}"\n`);
  });

  it('logs a time-stamp tagged INTEGER, and a trap with no snmpTrapOID.0, each with a warning', async () => {
    const receiver = await listen(`${PUBLIC} --count 2`);
    await receiver.send(
      hex('3022 020100 04067075626c6963 a415 06022b06 4004c0000201 020100 020100 02012a 3000'),
      hex('3027 020101 04067075626c6963 a71a 020101 020100 020100 300f 300d 06082b06010201010300 430107'),
    );
    const { stderr } = await receiver.ended;
    expect(receiver.records()).toMatchObject([
      { oid: COLD_START, uptime: 42, warnings: ['the time-stamp is not tagged as TimeTicks'] },
      { oid: null, uptime: 7, warnings: ['it has no snmpTrapOID.0'] },
    ]);
    expect(stderr.match(/warning: a notification from 127.0.0.1/g)).toHaveLength(2);
  });

  it('takes a user from any engine, unless that engine has its own', async () => {
    const own = { ...OPS, auth: { ...OPS.auth, passphrase: 'another-secret' } };
    const config = `${OPS_CONFIG}createUser -e ${SENDER} ops SHA another-secret AES ${PRIV_PASS}\n`;
    const receiver = await listen('--json', { config });
    await receiver.send(
      v3(OPS, { engine: '8000000001aa', text: 'first' }),
      v3(OPS, { engine: '8000000001bb', text: 'second' }),
      v3(OPS, { text: 'general keys' }),
      v3(own, { text: 'own keys' }),
    );
    expect((await receiver.stop()).stderr).toContain('refused 1 (authentication failed: 1');
    expect(texts(receiver)).toEqual(['first', 'second', 'own keys']);
  });

  it.each([
    ['a file', '', OPS_CONFIG],
    [
      'long options',
      `--user ops --auth-protocol SHA --auth-passphrase ${AUTH_PASS} --priv-protocol AES --priv-passphrase ${PRIV_PASS}`,
      '',
    ],
    ['disableAuthorization', '--disableAuthorization=yes', OPS_CONFIG],
  ])(
    'refuses too little security, a stranger and a replay, with a user from %s',
    async (_, flags, config) => {
      const receiver = await listen(`--json ${flags}`, { config });
      await receiver.send(
        v3(OPS, { engineBoots: 2, text: 'good' }),
        v3({ name: 'ops' }, { text: 'no keys' }),
        v3({ name: 'stranger\x1b' }, { text: 'stranger' }),
        v3(OPS, { engineBoots: 2, engineTime: 800, text: 'old time' }),
        v3(OPS, { engineBoots: 1, text: 'old boots' }),
      );
      const { stderr } = await receiver.stop();
      expect(texts(receiver)).toEqual(['good']);
      expect(stderr).toContain('from 127.0.0.1: wrong security level (user "ops", noAuthNoPriv');
      expect(stderr).toContain('from 127.0.0.1: unknown user (user "stranger\\x1b"');
      expect(stderr).toMatch(/refused 4 .*outside the time window: 2, last from 127.0.0.1/);
      expect(stderr).not.toContain('secret');
    },
  );

  it('answers an inform again, and logs it once', async () => {
    const receiver = await listen(PUBLIC);
    for (const [n, requestId] of [5, 5, 6].entries()) {
      await receiver.send(v2c({ inform: true, requestId }));
      await until(() => receiver.answers.length > n);
    }
    expect((await receiver.stop()).stderr).toContain(
      'received 3, logged 2, refused 0, dropped 0, repeated 1',
    );
    expect(receiver.answers.map((bytes) => decodeMessage(bytes))).toMatchObject(
      [5, 5, 6].map((requestId) => ({ pdu: { type: 'Response', requestId } })),
    );
  });

  it.runIf(process.platform === 'linux')("counts the kernel's drops", async () => {
    const receiver = await listen(`${PUBLIC} --serverRecvBuf=4096`);
    receiver.child.kill('SIGSTOP');
    await receiver.send(...Array(300).fill(v2c()));
    receiver.child.kill('SIGCONT');
    const { stderr } = await receiver.stop();
    const lost = 300 - receiver.records().length;
    expect(lost).toBeGreaterThan(200);
    expect(stderr).toContain(`dropped ${lost} (kernel: ${lost})`);
  });
});

describe('trap-listen', () => {
  it('names a sender once however often it is refused, and never its community', async () => {
    const receiver = await listen(PUBLIC);
    await receiver.send(...Array(50).fill(v2c({ community: 'guessed' })));
    const { stderr } = await receiver.stop();
    expect(stderr.match(/refused a message from 127.0.0.1: unknown community/g)).toHaveLength(1);
    expect(stderr).toContain('refused 50');
    expect(stderr).not.toContain('guessed');
  });

  it('counts only what --match wants, and takes no more than --count', async () => {
    const receiver = await listen(`${PUBLIC} --match linkDown --match ${E} --count 2`);
    await receiver.send(...[COLD_START, LINK_DOWN, `${E}.0.1`, LINK_DOWN].map((oid) => v2c({ oid })));
    expect(await receiver.ended).toMatchObject({ code: 0, stderr: expect.stringContaining('unmatched 1') });
    expect(receiver.records().map(({ oid }) => oid)).toEqual([LINK_DOWN, `${E}.0.1`]);
  });

  it('exits with 2 when too few come', async () => {
    const { code, stderr } = await (await listen(`${PUBLIC} --count 1 --wait 0.01`)).ended;
    expect(code).toBe(2);
    expect(stderr).toContain('no notification came');
  });

  it('prints its counts again and again with --stats', async () => {
    const receiver = await listen(`${PUBLIC} --stats 0.02`);
    await until(() => receiver.stderr.includes('received 0, logged 0'));
    await receiver.send(v2c());
    await until(() => receiver.stderr.includes('received 1, logged 1'));
    expect((await receiver.stop()).code).toBe(0);
  });

  it('prints a readable line in colour, which a trap cannot break or paint', async () => {
    const receiver = await listen('--community public --color --count 1');
    await receiver.send(v2c({ oid: LINK_DOWN, text: 'one\ntwo' }));
    const { stdout } = await receiver.ended;
    expect(stdout).toContain('\x1b[36m');
    expect(stdout.replace(/\p{Cc}\[\d+m/gu, '')).toMatch(
      /^\d\d:\d\d:\d\d 127.0.0.1 v2c trap IF-MIB::linkDown enterprises.32473.1="one\\ntwo"\n$/,
    );
  });

  it('reads a TCP stream in any pieces, beside UDP', async () => {
    const receiver = await listen(`${PUBLIC} --count 3 tcp:127.0.0.1:0`);
    const stream = Buffer.concat([
      v2c({ text: 'a' }),
      v2c({ text: 'b'.repeat(100_000) }),
      v2c({ text: 'c' }),
    ]);
    const socket = connect(Number(/tcp:127.0.0.1:(\d+)/.exec(receiver.stderr)![1]), '127.0.0.1').on(
      'error',
      () => {},
    );
    socket.write(stream.subarray(0, 1), () => socket.end(stream.subarray(1)));
    await receiver.ended;
    expect(texts(receiver).map((text) => text.length)).toEqual([1, 100_000, 1]);
  });

  it('counts a message within which its TCP connection ends', async () => {
    const receiver = await listen(`${PUBLIC} tcp:127.0.0.1:0`);
    const port = Number(/tcp:127.0.0.1:(\d+)/.exec(receiver.stderr)![1]);
    connect(port, '127.0.0.1').end(Buffer.concat([v2c(), v2c().subarray(0, -1)]));
    await until(() => receiver.stderr.includes('the connection ended within a message'));
    expect((await receiver.stop()).stderr).toContain('received 2, logged 1, refused 1');
  });

  it.runIf(hasIpv6)('listens on IPv6, and tests a source of either version', async () => {
    const config =
      'authCommunity log public ::1/128\nauthCommunity log other !127.0.0.0/255.0.0.0\nauthCommunity log other\n';
    const receiver = await listen('--json udp6:[::1]:0,tcp6:[::1]:0', { config });
    await receiver.send(v2c(), v2c({ community: 'other' }));
    for (const [address] of receiver.stderr.matchAll(/\w+6:\[::1\]:\d+/g)) {
      expect(
        (await snmpkit(words(`trap-send --inform -t 20 -c public ${address} 1 ${COLD_START}`))).code,
      ).toBe(0);
    }
    expect((await receiver.stop()).stderr).toContain('not authorized: 2');
    expect(receiver.records().map(({ source, transport }) => `${transport} ${source}`)).toEqual([
      'udp ::1',
      'tcp ::1',
    ]);
  });

  it('keeps its engine ID, and counts its boots', async () => {
    const home = folder();
    const stateFile = join(home, 'trap-listen-engine.json');
    const seen: unknown[] = [];
    for (const engineBoots of [1, 2]) {
      const receiver = await listen('--json --count 1', { config: OPS_CONFIG, home });
      await snmpkit(words(`trap-send --inform -t 20 ${OPS_FLAGS} ${receiver.address} 1 ${COLD_START}`));
      await receiver.ended;
      seen.push(receiver.records()[0].engineId);
      expect(JSON.parse(readFileSync(stateFile, 'utf8'))).toMatchObject({
        version: 1,
        engineId: seen[0],
        engineBoots,
      });
    }
    expect(seen[1]).toBe(seen[0]);
    writeFileSync(stateFile, '{"version":2}');
    await expect(listen('', { config: OPS_CONFIG, home })).rejects.toThrow('has format version 2');
  });

  it('reports each line that it can do without, once, and uses the others', async () => {
    const lines = [
      'perl do "x";',
      'createUser bob SHA hunter2',
      'createUser bob hunter22 hunter22',
      'traphandle noSuchTrap /bin/true',
      'doNotLogTraps perhaps',
      'outputOption %',
      'authUser log bob priv -V nothing',
      `view few included .${E}`,
      `view few excluded .${E}.0.9 fe:80`,
      'AUTHCOMMUNITY log public default -V few # the lab',
    ];
    const receiver = await listen('--json', {
      config: Buffer.from(`\ufeff${lines.join('\r\n')}`, 'utf16le'),
    });
    await receiver.send(...[COLD_START, `${E}.5.9`, `${E}.5.8`].map((oid) => v2c({ oid })));
    const { stderr } = await receiver.stop();
    const reported = Array.from(
      stderr.matchAll(/conf: line (\d+): (\w+)/g),
      ([, line, kind]) => `${line} ${kind}`,
    );
    expect(reported.sort()).toEqual([
      '1 Warning',
      ...[2, 3, 4, 5, 6].map((line) => `${line} Error`),
      '7 Warning',
    ]);
    expect(stderr).toContain(
      'perl is not supported, so this line does nothing. Run a program with traphandle',
    );
    expect(stderr).not.toContain('hunter2');
    expect(receiver.records().map(({ oid }) => oid)).toEqual([`${E}.5.8`]);
  });

  it.each([
    ['', 'Give --community NAME'],
    ['--community c --webhook ftp://127.0.0.1/', 'starts with http://'],
    ['--community c --match noSuchTrap', 'noSuchTrap: Unknown Object Identifier'],
    ['--community c -c missing.conf', 'cannot read missing.conf'],
    ['--community c -Lf missing/log', 'cannot write missing/log'],
    ['--user u --auth-passphrase short', 'at least 8 characters'],
    ['--user u --auth-protocol SHA', 'needs --auth-passphrase'],
  ])('does not start with "%s"', async (flags, message) => {
    const result = await snmpkit(words(`trap-listen ${flags} 127.0.0.1:0`));
    expect(result).toEqual({ code: 1, stdout: '', stderr: expect.stringContaining(message) });
  });

  it('says what to do about a port that is taken', async () => {
    const { port } = await peer();
    const { code, stderr } = await snmpkit(words(`trap-listen --community c 127.0.0.1:${port}`));
    expect(code).toBe(1);
    expect(stderr).toMatch(/in use.*pick another port/s);
  });
});
