// Ours and the real tools, each way round.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { freePort } from '../support/ports.js';
import { folder, link, netSnmp, run, SNMPKIT, start, words } from '../support/run.js';
import { AUTH, AUTH_PASS, E, PRIV, PRIV_PASS } from '../support/snmpd.js';
import { has } from '../support/tools.js';
import {
  COLD_START,
  comparable,
  LINK_DOWN,
  listen,
  MIB,
  OPS_CONFIG,
  OPS_FLAGS,
  peer,
  readIfThere,
  SENDER,
  trapd,
  until,
} from './support.js';

const TRAPPER = `-v3 -e 0x${SENDER} -E 0x0102030405 -n lab -u trapper -a SHA-256 -A ${AUTH_PASS} -x DES -X ${PRIV_PASS}`;
const CONFIG = `authCommunity log,execute,net public
authCommunity log near 127.0.0.0/8
authCommunity log far 192.0.2.0/24
authCommunity log narrow default .${E}
authCommunity execute quiet
createUser -e 0x${SENDER} trapper SHA-256 ${AUTH_PASS} DES ${PRIV_PASS}
authUser log,execute trapper priv
${OPS_CONFIG}`;
const PORT = `portNumber.3 i 3 portState.3 = down .${E}.1 s 'a $(b) "c"'`;
const SENT = [
  `snmptrap -v1 -c public @ .${E} 127.0.0.1 6 17 123456789 ${PORT}`,
  "snmptrap -v1 -c public @ '' 127.0.0.1 2 0 12",
  `snmptrap -v1 -c public @ .${E} 127.0.0.1 4 0 12`,
  `snmptrap -v2c -c public @ 77 wentDown ${PORT} .${E}.2 x 00ff10`,
  'snmptrap -v2c -c public @ 78 .1.3.6.1.6.3.1.1.5.5',
  'snmptrap -v2c -c wrong @ 79 started',
  'snmptrap -v2c -c near @ 80 started',
  'snmptrap -v2c -c far @ 81 started',
  'snmptrap -v2c -c narrow @ 82 started',
  'snmptrap -v2c -c narrow @ 83 tooHot',
  'snmptrap -v2c -c quiet @ 84 tooHot',
  `snmptrap ${TRAPPER} -l authPriv @ 85 wentDown ${PORT}`,
  `snmptrap ${TRAPPER} -l authNoPriv @ 86 started`,
  `snmpinform ${OPS_FLAGS} -E 0x${'ab'.repeat(17)} @ 87 wentDown ${PORT}`,
  'snmpinform -v2c -c public tcp:@ 88 started',
];

const real = (tool: string, args: string[]) => netSnmp(tool, args);
const ours = (tool: string, args: string[]) => run(link(tool), args);

async function sendAll(address: string, sender: typeof real, lines: string[]) {
  for (const line of lines) {
    const [tool, ...args] = words(line.replace('@', address));
    expect(await sender(tool, ['-m', MIB, '-t', '20', '-r', '0', ...args]), line).toMatchObject({
      code: 0,
      stderr: '',
    });
  }
}

const TRAPS = SENT.filter((line) => line.startsWith('snmptrap'));
const INFORMS = SENT.slice(TRAPS.length);

/** To start a sender for each trap and each receiver would take most of this file's time. */
async function record(sender: typeof real) {
  const { port, received } = await peer();
  await sendAll(`127.0.0.1:${port}`, sender, TRAPS);
  await until(() => received.length === TRAPS.length);
  return { sender, traps: received };
}

async function transcript(whose: 'real' | 'ours', flags: string, config: string, { sender, traps }) {
  const receiver = await trapd(whose, flags, { config: CONFIG + config });
  await (await peer()).send(receiver.port, ...traps);
  await sendAll(receiver.address, sender, INFORMS);
  const { stdout, code } = await receiver.stop();
  const handled = ['a', 'b', 'c'].map((name) => comparable(readIfThere(join(receiver.home, name))));
  return { code, log: comparable(stdout), handled };
}

const SIZED = [...'aNPquvwTWE'].flatMap((code) =>
  ['30', '-30', '030', '.4', '9.4', '#12'].map((size) => `%${size}${code}|`),
);
const HANDLERS = `traphandle default /bin/cat >> $HERE/a
traphandle -F "%u %v;" .${E}.* /bin/cat >> $HERE/b
traphandle LINK-MIB::wentDown /bin/cat >> $HERE/c
`;

describe.runIf(has('snmptrapd', 'snmpget'))('beside the real tools', () => {
  let recorded: Awaited<ReturnType<typeof record>>;
  beforeAll(async () => {
    recorded = await record(real);
  });

  it.each([
    ['its own format', '', ''],
    ['-O letters and -a', '-On -Oq -a', ''],
    [
      'every code',
      String.raw`-F '%%|%a|%A|%b|%B|%E|%N|%P|%q|%s|%S|%T|%#T|%u|%w|%W|%z|%v|%#v|%V; %v\t\\\n'`,
      '',
    ],
    ['-Ot', '-Ot', ''],
    ['-Oq and the uptime in a format', String.raw`-Oq -F '%#T\n'`, ''],
    ['widths and precisions', String.raw`-F '${SIZED.join('')}\n'`, ''],
    [
      'format lines',
      '',
      'format1 one %w %q\\n\nformat print2 two %v\\n\noutputOption se\nignoreAuthFailure yes\n',
    ],
    ['[snmp] lines and handlers', '', `[snmp] printNumericEnums yes\n${HANDLERS}`],
    ['a format for handlers', '', `doNotLogTraps yes\nformat execute1 %w %v\\n\n${HANDLERS}`],
  ])('logs what snmptrapd logs, with %s', async (_, flags, config) => {
    const [want, got] = await Promise.all([
      transcript('real', flags, config, recorded),
      transcript('ours', flags, config, recorded),
    ]);
    expect((want.log + want.handled.join('')).split('\n').length).toBeGreaterThan(8);
    expect(got).toEqual(want);
  });

  it('sends what snmptrap and snmpinform send', async () => {
    const flags = String.raw`-F '%P|%E|%a|%N|%w|%q|%T|%v\n'`;
    const [want, got] = await Promise.all([
      transcript('real', flags, '', recorded),
      transcript('real', flags, '', await record(ours)),
    ]);
    expect(want.log.split('\n')).toHaveLength(12);
    expect(got).toEqual(want);
  });

  it('shares an engine ID of -e with the real snmptrap, in either order', async () => {
    const receiver = await trapd('real', String.raw`-F '%v\n'`, { config: CONFIG });
    const line = `snmptrap ${TRAPPER} -l authPriv @ 1 started`;
    for (const sender of [real, ours, real]) await sendAll(receiver.address, sender, [line]);
    await sendAll(receiver.address, real, SENT.slice(-2, -1));
    expect((await receiver.stop()).stdout.match(/started/g)).toHaveLength(3);
  });

  it('forwards traps and informs of every version to snmptrapd', async () => {
    const flags = String.raw`-F '%P|%v\n'`;
    const last = await trapd('real', flags, { config: CONFIG.replace('log,execute trapper', 'log trapper') });
    const config = `${CONFIG.replace('execute trapper', 'net trapper')}forward default ${last.address}\naddForwarderInfo yes\n`;
    const first = await trapd('ours', flags, { config });
    await sendAll(first.address, real, [SENT[0], SENT[3], SENT[6], SENT[11], SENT[13]]);
    const { stdout, stderr } = await first.stop();
    expect(stderr).toContain(`dropped 0, discoveries 1, forward to ${last.address} took 4`);
    const want = comparable(stdout)
      .split('\n')
      .filter((line) => line && !line.includes('near'));
    const got = comparable((await last.stop()).stdout)
      .trimEnd()
      .split('\n');
    expect(got.sort()).toEqual(
      want.map((line) => `${line}\tLINK-MIB::3.18.1.3.0 = IpAddress: 127.0.0.1`).sort(),
    );
  });

  it('takes over the users and the engine ID that snmptrapd has stored', async () => {
    const users = [...AUTH.map((auth) => [auth, 'AES']), ...PRIV.map((priv) => ['MD5', priv])].map(
      ([auth, priv], n) => ({
        line: `createUser u${n} ${auth} ${AUTH_PASS} ${priv} ${PRIV_PASS}\n`,
        flags: `-v3 -u u${n} -l authPriv -a ${auth} -A ${AUTH_PASS} -x ${priv} -X ${PRIV_PASS}`,
      }),
    );
    const old = await trapd('real', '', {
      config: `disableAuthorization yes\n${users.map(({ line }) => line).join('')}`,
    });
    await old.stop();
    const home = folder();
    copyFileSync(join(old.home, 'snmptrapd.conf'), join(home, 'snmptrapd.conf'));
    const address = `127.0.0.1:${await freePort()}`;
    const args = [
      'trap-listen',
      '--disableAuthorization=yes',
      '--json',
      '--count',
      `${users.length}`,
      address,
    ];
    const receiver = start(SNMPKIT, args, { env: { SNMP_PERSISTENT_DIR: home } });
    await until(() => receiver.stderr.includes('\n'));
    expect(receiver.stderr).toContain(
      `engine ID ${/oldEngineID (\w+)/.exec(readIfThere(join(home, 'snmptrapd.conf')))![1]}`,
    );
    await sendAll(
      address,
      real,
      users.map(({ flags }) => `snmpinform ${flags} @ 1 started`),
    );
    expect((await receiver.ended).code).toBe(0);
  });

  it.each(['engineID north pole', 'exactEngineID 0x800000000501'])(
    'has the engine ID that snmptrapd makes of "%s"',
    async (line) => {
      const old = await trapd('real', '', { config: `${OPS_CONFIG}${line}\n` });
      await old.stop();
      const receiver = await listen('', { config: `${OPS_CONFIG}${line}\n` });
      const [, stored] = /oldEngineID (\w+)/.exec(readIfThere(join(old.home, 'snmptrapd.conf')))!;
      expect((await receiver.stop()).stderr).toContain(`engine ID ${stored}\n`);
    },
  );

  it('gives one JSON object for a notification of each version', async () => {
    const receiver = await listen('--json --count 3', { config: CONFIG });
    await sendAll(receiver.address, real, [
      SENT[1].replace('127.0.0.1', '192.0.2.1'),
      `snmptrap -v2c -c public @ 5 ${LINK_DOWN} portState.3 i 2`,
      `snmpinform ${OPS_FLAGS} @ 6 ${COLD_START}`,
    ]);
    expect((await receiver.ended).code).toBe(0);
    const common = {
      time: expect.stringMatching(/^20.*Z$/),
      source: '127.0.0.1',
      port: expect.any(Number),
      transport: 'udp',
    };
    const linkDown = { ...common, type: 'trap', oid: LINK_DOWN, name: 'IF-MIB::linkDown' };
    const state = { oid: '1.3.6.1.2.1.2.2.1.8.3', name: 'IF-MIB::ifOperStatus.3', index: { ifIndex: 3 } };
    expect(receiver.records()).toEqual([
      {
        ...linkDown,
        version: '1',
        agentAddress: '192.0.2.1',
        uptime: 12,
        enterprise: '1.3.6.1.4.1.3.1.1',
        genericTrap: 2,
        specificTrap: 0,
        varbinds: [],
      },
      {
        ...linkDown,
        version: '2c',
        uptime: 5,
        varbinds: [{ ...state, type: 'Integer', value: 2, display: 'down(2)' }],
      },
      {
        ...common,
        type: 'inform',
        version: '3',
        id: expect.stringMatching(/^[\da-f]{32}$/),
        user: 'ops',
        level: 'authPriv',
        engineId: /0x(\w+)/.exec(receiver.stderr)![1],
        context: '',
        oid: COLD_START,
        name: 'SNMPv2-MIB::coldStart',
        uptime: 6,
        varbinds: [],
      },
    ]);
  });
});
