// The unix: transport, against net-snmp in both directions.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Agent, ObjectTree, openSession, parseHosts, serveAgent } from '../../src/index.js';
import { folder, link, netSnmp, run, SNMPKIT, snmpkit, start, words } from '../support/run.js';
import { AUTH_PASS, E } from '../support/snmpd.js';
import { has, which } from '../support/tools.js';
import {
  COLD_START,
  comparable,
  listen,
  OPS_CONFIG,
  OPS_FLAGS,
  SENDER,
  until,
  v2c,
} from '../traps/support.js';

const SYS_NAME = '1.3.6.1.2.1.1.5.0';
const VALUE = { type: 'Integer', value: 7 };

/** snmpd or snmptrapd, the real one or ours, on a socket in `home`. */
async function daemon(program: string, home: string, config: string, flags = '', wrapper: string[] = []) {
  const conf = join(folder({ conf: config }), 'conf');
  const env = { SNMP_PERSISTENT_DIR: folder({ 'cert_indexes/.keep': '' }) };
  const [first, ...rest] = [
    ...wrapper,
    program,
    ...words(`-f -Lo -C -c ${conf} ${flags} unix:${home}/socket`),
  ];
  const running = start(first, rest, { env });
  await until(() => running.stdout.includes('NET-SNMP version') || running.child.exitCode !== null);
  const stop = () => {
    running.child.kill();
    return running.ended;
  };
  onTestFinished(async () => void (await stop()));
  return Object.assign(running, { stop });
}

async function serve(address: string) {
  const agent = new Agent({
    objects: new ObjectTree().scalar(`${E}.1`, VALUE),
    communities: [{ name: 'public' }],
  });
  const server = await serveAgent(agent, address);
  onTestFinished(() => server.close());
  return server;
}

async function valueAt(agent: string) {
  const session = await openSession({ agent, community: 'public' });
  const [{ value }] = await session.get([`${E}.1.0`]).finally(() => session.close());
  return value;
}

describe.runIf(has('snmpd', 'snmpget'))('a client', () => {
  it("prints what net-snmp's prints", async () => {
    const home = folder({ plain: '' });
    const config = [
      'sysName local',
      'com2secunix local default public',
      'group all v2c local',
      'view all included .1',
      'access all "" any noauth exact all none none',
      `createUser ops SHA ${AUTH_PASS}`,
      'rouser ops\n',
    ].join('\n');
    await daemon(which('snmpd')!, home, config, '-I -smux');
    for (const [tool, line, code] of [
      ['snmpget', `-v2c -c public unix:${home}/socket ${SYS_NAME}`, 0],
      ['snmpget', `-v3 -u ops -l authNoPriv -a SHA -A ${AUTH_PASS} ${home}/socket ${SYS_NAME}`, 0],
      ['snmpbulkwalk', '-v2c -c public UNIX:socket 1.3.6.1.2.1.1.9.1.2', 0],
      ['snmpget', `-v2c -c wrong -t 0.1 -r 0 ${home}/socket ${SYS_NAME}`, 1],
      ['snmpget', `-v2c -c public ${home}/missing ${SYS_NAME}`, 1],
      ['snmpget', `-v2c -c public unix:plain ${SYS_NAME}`, 1],
    ]) {
      const args = words(`-On ${line}`);
      const real = await netSnmp(tool, args, { cwd: home });
      expect(await run(link(tool), args, { cwd: home })).toEqual({ ...real, code });
    }
    const dump = words(`-d -v2c -c public ${home}/socket ${SYS_NAME}`);
    const peers = ({ stderr }) => stderr.match(/Local IPC.*/g);
    expect(peers(await run(link('snmpget'), dump))).toEqual(peers(await netSnmp('snmpget', dump)));
  });
});

describe('an agent', () => {
  it.runIf(has('snmpget'))('answers snmpget, and removes its socket when it stops', async () => {
    const path = join(folder(), 'socket');
    const agent = start(SNMPKIT, ['agent', '--listen', path]);
    await until(() => agent.stdout === `listening on unix:${path}\n`);
    const { stdout } = await netSnmp('snmpget', words(`-v2c -c public -Oqv ${path} ${SYS_NAME}`));
    expect(stdout).toBe('"demo-switch"\n');
    agent.child.kill();
    expect([(await agent.ended).code, existsSync(path)]).toEqual([0, false]);
  });

  it('takes the place of a socket that was left behind', async () => {
    const path = join(folder(), 'socket');
    const killed = start(SNMPKIT, ['agent', '--listen', path]);
    await until(() => killed.stdout);
    killed.child.kill('SIGKILL');
    await killed.ended;
    await expect(valueAt(path)).rejects.toMatchObject({ hint: expect.stringContaining('Nothing listens') });
    await serve(path);
    expect(await valueAt(path)).toEqual(VALUE);
  });

  it('leaves a socket in use, and any other file, alone', async () => {
    const home = folder({ notes: 'precious' });
    const hint = (text: string) => ({ code: 'NETWORK', hint: expect.stringContaining(text) });
    await serve(`${home}/socket`);
    await expect(serve(`${home}/socket`)).rejects.toMatchObject(hint('Another program listens'));
    await expect(serve(`${home}/notes`)).rejects.toMatchObject(hint('already exists'));
    await expect(serve(`${home}/no/socket`)).rejects.toThrow('No such file or directory');
    expect(await valueAt(`${home}/socket`)).toEqual(VALUE);
    expect(readFileSync(`${home}/notes`, 'utf8')).toBe('precious');
  });

  it('leaves no socket behind when another address cannot be had', async () => {
    const home = folder();
    const { code } = await snmpkit(words(`agent --listen ${home}/socket --listen ${home}/no/socket`));
    expect([code, existsSync(`${home}/socket`)]).toEqual([1, false]);
  });

  it('may be named in a hosts file', () => {
    expect([...parseHosts('/run/a\nunix:/run/b\n')]).toEqual(['/run/a', 'unix:/run/b']);
  });
});

describe.runIf(has('snmptrapd', 'snmpget'))('a receiver', () => {
  const home = folder();
  const to = `${home}/socket`;
  const real = (tool: string) => which(tool)!;

  /** The log after these commands, and a last inform that shows them to have been read. */
  async function logOf(receiver, sender, config: string, flags: string, lines: string[]) {
    const running = await daemon(
      receiver('snmptrapd'),
      home,
      `authCommunity log last\n${config}`,
      `-m '' -On ${flags}`,
    );
    for (const line of [...lines, `snmpinform -v2c -c last ${to} 1 ${COLD_START}`]) {
      const [tool, ...args] = words(line);
      expect(await run(sender(tool), args)).toMatchObject({ code: 0 });
    }
    return comparable((await running.stop()).stdout);
  }

  it('logs what snmptrapd logs, whoever sends', async () => {
    const lines = [
      `snmptrap -v2c -c last unix:${to} 1 ${COLD_START}`,
      `snmptrap -v1 -c last ${to} ${E} 127.0.0.1 6 3 5`,
      `snmptrap ${OPS_FLAGS} -e ${SENDER} ${to} 3 ${COLD_START}`,
      `snmpinform ${OPS_FLAGS} ${to} 4 ${COLD_START}`,
    ];
    const config = `${OPS_CONFIG}createUser -e 0x${SENDER} ${OPS_CONFIG.match(/ops .*/)[0]}\n`;
    const expected = await logOf(real, real, config, '', lines);
    expect(expected.match(/^#.*Local IPC/gm)).toHaveLength(5);
    expect(await logOf(link, real, config, '', lines)).toBe(expected);
    expect(existsSync(to)).toBe(false);
    expect(await logOf(real, link, config, '', lines)).toBe(expected);
  });

  it('lets in the communities that snmptrapd lets in', async () => {
    const rules = {
      any: 'authCommunity log any',
      named: 'authCommunity log named default',
      ipv4: 'authCommunity log ipv4 0.0.0.0/0',
      ipv6: 'authCommunity log ipv6 ::/0',
      local: 'authCommunity log local 127.0.0.1',
      denied: 'authCommunity log denied !127.0.0.1',
      later: 'authCommunity log later !127.0.0.1\nauthCommunity log later',
      unknown: '',
      mapped:
        'com2secunix in default mapped\ngroup all v2c in\nview all included .1\nauthaccess log all all noauth',
      here: `com2secunix in ${to} here`,
      elsewhere: `com2secunix in ${to}2 elsewhere`,
      ip: 'com2sec in default ip',
      shut: 'com2secunix out default shut\nauthCommunity log shut',
    };
    const lines = Object.keys(rules).map((name) => `snmptrap -v2c -c ${name} ${to} 1 ${COLD_START}`);
    for (const receiver of [real, link]) {
      const log = await logOf(
        receiver,
        real,
        `${Object.values(rules).join('\n')}\n`,
        "-F 'from %u\\n'",
        lines,
      );
      expect(log.match(/(?<=^from ).*/gm)).toEqual(['any', 'named', 'later', 'mapped', 'here', 'last']);
    }
  });

  it('does not take a rule for Unix sockets as one for the network', async () => {
    const config = 'com2secunix in default public\ngroup all v2c in\nauthgroup log -s v2c all noauth\n';
    const receiver = await listen('', { config });
    await receiver.send(v2c());
    await until(() => receiver.stderr.includes('refused'));
    expect((await receiver.stop()).stderr).toContain('logged 0, refused 1');
  });

  it('names the socket in JSON', async () => {
    const receiver = start(SNMPKIT, words(`trap-listen -C --community public --json --count 1 ${to}`));
    await until(() => receiver.stderr.includes(`listening on unix:${to}`));
    await snmpkit(words(`trap-send -c public ${to} 1 ${COLD_START}`));
    expect(JSON.parse((await receiver.ended).stdout)).toMatchObject({
      source: to,
      port: 0,
      transport: 'unix',
    });
  });

  it.runIf(has('python3') && process.platform === 'linux')(
    "takes a socket unit's, and leaves its file",
    async () => {
      const path = join(folder(), 'socket');
      const unit = `
import os, socket, sys
server = socket.socket(socket.AF_UNIX)
server.bind(${JSON.stringify(path)})
server.listen()
server.set_inheritable(True)
os.execve(sys.argv[1], sys.argv[1:], dict(os.environ, LISTEN_PID=str(os.getpid()), LISTEN_FDS="1"))`;
      const running = await daemon(link('snmptrapd'), join(path, '..'), 'authCommunity log public\n', '', [
        'python3',
        '-c',
        unit,
      ]);
      expect(await netSnmp('snmpinform', words(`-v2c -c public ${path} 1 ${COLD_START}`))).toMatchObject({
        code: 0,
      });
      expect((await running.stop()).stdout).toContain(`[Local IPC: ${path}]`);
      expect(existsSync(path)).toBe(true);
    },
  );
});
