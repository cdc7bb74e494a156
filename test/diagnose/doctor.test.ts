import { createSocket, Socket } from 'node:dgram';
import { once } from 'node:events';
import { dirname } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { examine } from '../../src/core/doctor/doctor.js';
import { SnmpError } from '../../src/core/errors.js';
import {
  type CommunityMessage,
  decodeMessage,
  encodeMessage,
  type Message,
} from '../../src/core/protocol/message.js';
import type { StandardPdu } from '../../src/core/protocol/pdu.js';
import { LocalEngine } from '../../src/core/usm/local-engine.js';
import { Agent, connectAgent, parseRecording } from '../../src/index.js';
import { shellWord } from '../../src/output/doctor.js';
import { freePort } from '../support/ports.js';
import { link, run, words } from '../support/run.js';
import { AUTH_PASS, E, ENGINE_ID, PRIV_PASS, startSnmpd } from '../support/snmpd.js';
import { has, which } from '../support/tools.js';
import { jsonLines, snmpkit } from './support.js';

const SECRETS = `-A ${AUTH_PASS} -X ${PRIV_PASS}`;
const GOOD = `-u SHA_AES -a SHA -x AES ${SECRETS}`;
const ODD_USER = "it's$(id)";
const sockets: Socket[] = [];
afterAll(() => {
  for (const socket of sockets) socket.close();
});

/** Retries make up for a loaded machine. */
async function doctor(line: string, env = {}) {
  const result = await snmpkit(['doctor', '--json', '-t1', '-r2', ...words(line)], { env });
  const steps = jsonLines(result);
  expect(result.stdout + result.stderr).not.toMatch(/-secret|public/);
  expect(result.code).toBe(steps.at(-1).cause ? 1 : 0);
  return { ...steps.at(-1), step: (check: string) => steps.findLast((step) => step.check === check) };
}

/** Runs the command that doctor ends with, as a user would. */
async function expectToWork(command: string, env = {}) {
  const line = command
    .replace('AUTHPASS', AUTH_PASS)
    .replace('PRIVPASS', PRIV_PASS)
    .replace('COMMUNITY', 'public');
  const PATH = `${dirname(link('snmpkit'))}:${process.env.PATH}`;
  const { code, stdout } = await run('sh', ['-c', line], { env: { PATH, ...env } });
  expect([code, stdout]).toEqual([0, expect.stringMatching(/ = (Hex-STRING|INTEGER)/)]);
}

async function listen() {
  const socket = createSocket('udp4').bind(0, '127.0.0.1');
  sockets.push(socket);
  await once(socket, 'listening');
  return socket;
}

/** A link to an agent. `fate` gives each message's delay in milliseconds, or undefined to lose it. */
async function relay(port: number, fate: (message: Message, size: number) => number | undefined) {
  const socket = await listen();
  const clients = new Map<number, number>();
  socket.on('message', (bytes, from) => {
    const message = decodeMessage(bytes);
    const id = message.version === '3' ? message.msgId : message.pdu.requestId;
    if (from.port !== port) clients.set(id, from.port);
    const delay = fate(message, bytes.length);
    const to = from.port === port ? clients.get(id) : port;
    if (delay !== undefined) setTimeout(() => socket.send(bytes, to, '127.0.0.1'), delay);
  });
  return `127.0.0.1:${socket.address().port}`;
}

describe.concurrent('where no agent is', () => {
  it('tells of a name with no address', async () => {
    const steps = [];
    const lookup = () => Promise.reject(new SnmpError('UNKNOWN_HOST', 'unknown host nowhere'));
    const verdict = await examine(
      { agent: 'nowhere', community: 'x' },
      { lookup, onStep: (step) => steps.push(step) },
    );
    expect(verdict.cause).toBe('UNKNOWN_HOST');
    expect(steps).toMatchObject([{ check: 'name', status: 'failed' }]);
  });

  it.each(['-c public udp', '-u guest udp', '-c public tcp'])('tells of a closed port: %s', async (start) => {
    expect((await doctor(`-r0 ${start}:127.0.0.1:${await freePort()}`)).cause).toBe('PORT_CLOSED');
  });

  it.each(['-c public', '-u guest'])('tells silence from that: %s', async (flags) => {
    expect((await doctor(`-t0.1 ${flags} 127.0.0.1:${(await listen()).address().port}`)).cause).toBe(
      'SILENT',
    );
  });

  it('tells of replies that are not SNMP', async () => {
    const socket = await listen();
    socket.on('message', (_, from) => socket.send('hello', from.port, from.address));
    expect((await doctor(`-t0.5 -r0 -c public 127.0.0.1:${socket.address().port}`)).cause).toBe('BAD_REPLY');
  });

  it('tells an empty reply from an empty view', async () => {
    const socket = await listen();
    socket.on('message', (bytes, from) => {
      const request = decodeMessage(bytes) as CommunityMessage;
      const pdu = { ...(request.pdu as StandardPdu), type: 'Response' as const, varbinds: [] };
      socket.send(encodeMessage({ ...request, pdu }), from.port, from.address);
    });
    expect((await doctor(`-t20 -c public 127.0.0.1:${socket.address().port}`)).cause).toBe('BAD_REPLY');
  });

  it('examines sim:demo', async () => {
    expect(await doctor(`${GOOD} sim:demo`)).toMatchObject({ status: 'ok' });
  });
});

it('tells of a system that cannot send', async () => {
  const agent = `127.0.0.1:${(await listen()).address().port}`;
  const error = Object.assign(new Error('send'), { code: 'ENETUNREACH' });
  const send = vi
    .spyOn(Socket.prototype, 'send')
    .mockImplementation((...args) => setImmediate(args.at(-1), error));
  const verdict = await examine({ agent, community: 'x' }, { onStep() {} }).finally(() => send.mockRestore());
  expect(verdict).toEqual({
    cause: 'UNREACHABLE',
    advice: expect.stringContaining('Network is unreachable'),
  });
});

describe('against agents unlike snmpd', () => {
  const auth = { protocol: 'SHA', passphrase: AUTH_PASS } as const;
  const priv = { protocol: 'AES', passphrase: PRIV_PASS } as const;
  const user = { name: 'u', auth, priv };
  const wrong = 'wrong-secret';
  const serve = (line = '4|box') =>
    new Agent({ objects: parseRecording(`1.3.6.1.2.1.1.1.0|${line}`), users: [user] });
  const examineWith = (handle, given) =>
    examine({ agent: connectAgent({ handle } as Agent), user: given, timeout: 20_000 }, { onStep() {} });

  it.each([
    [undefined, user],
    ['AUTH_PROTOCOL', { ...user, auth: { ...auth, protocol: 'MD5' } }],
    ['AUTH_PASSPHRASE', { ...user, auth: { ...auth, passphrase: wrong } }],
    ['PRIV_PROTOCOL', { ...user, priv: { ...priv, protocol: 'DES' } }],
    ['PRIV_PASSPHRASE', { ...user, priv: { ...priv, passphrase: wrong } }],
    ['SECURITY_LEVEL', { name: 'u', auth }],
  ])('finds %s where a user has one level only', async (cause, given) => {
    const agent = serve();
    const { engineId } = agent;
    const engine = new LocalEngine({ engineId, engineBoots: 1, users: [], maxSize: 1472, now: () => 0 });
    const handle = async (bytes) => {
      const message = decodeMessage(bytes);
      const isLow = message.userName.length > 0 && message.level !== 'authPriv';
      return isLow ? engine.refuse('unsupportedSecLevel', message).report : agent.handle(bytes);
    };
    const verdict = await examineWith(handle, given);
    expect(verdict.cause).toBe(cause);
    if (cause?.endsWith('PROTOCOL')) expect(verdict).toMatchObject({ working: { user } });
  });

  it('does not blame the passphrase where an agent reports nothing', async () => {
    const agent = serve();
    const handle = async (bytes) =>
      decodeMessage(bytes).userName.length > 0 ? undefined : agent.handle(bytes);
    const verdict = await examine(
      { agent: connectAgent({ handle } as Agent), user, timeout: 50, retries: 0 },
      { onStep() {} },
    );
    expect(verdict).toEqual({ cause: 'REFUSED', advice: expect.stringContaining('does not report errors') });
  });

  it('tells of an agent that fails each read', async () => {
    const agent = serve('4:error|status=generror');
    expect((await examineWith((bytes) => agent.handle(bytes), user)).cause).toBe('REFUSED');
  });
});

describe.runIf(has('snmpd')).concurrent('against snmpd', () => {
  let address: string;
  let port: number;
  beforeAll(async () => {
    const user = (name: string) => `createUser ${name} SHA ${AUTH_PASS} AES ${PRIV_PASS}`;
    const config = [
      'sysDescr odd \x1b[2J box',
      'view nothing excluded .1',
      `view narrow included .${E}.1`,
      'rocommunity blind 127.0.0.1 -V nothing',
      'rocommunity narrow 127.0.0.1 -V narrow',
      'com2sec old 127.0.0.1 old',
      'group old v1 old',
      'access old "" v1 noauth exact narrow none none',
      user('blind'),
      'rouser blind priv -V nothing',
      user('groupless'),
      user(ODD_USER),
      `group odd usm ${ODD_USER}`,
      'access odd "" usm priv exact narrow none none',
    ];
    ({ address, port } = await startSnmpd({ config }));
  });

  it('passes each step of an agent that works', async () => {
    const { status, step, command } = await doctor(`${GOOD} ${address}`);
    expect(status).toBe('ok');
    expect(step('engine')).toMatchObject({ engineId: ENGINE_ID, enterprise: 32473, engineBoots: 1 });
    expect(step('bulk')).toMatchObject({ status: 'ok', maxRepetitions: 100 });
    expect(step('time').medianMs).toBeGreaterThan(0);
    await expectToWork(command);
  });

  it.each([
    ['AUTH_PROTOCOL', `-u SHA-384_AES -a SHA -x AES ${SECRETS}`, '-a SHA-384 -x AES '],
    ['AUTH_PROTOCOL', `-u SHA-256_AES ${SECRETS}`, '-a SHA-256 -x AES '],
    ['PRIV_PROTOCOL', `-u SHA_AES-256-C -a SHA -x AES-256 ${SECRETS}`, '-x AES-256-C '],
    ['PRIV_PROTOCOL', `-u SHA_DES -a SHA -x AES ${SECRETS}`, '-x DES '],
    ['SECURITY_LEVEL', `-u SHA -a SHA ${SECRETS}`, '-l authNoPriv '],
    ['SECURITY_LEVEL', `-u guest ${SECRETS}`, '-l noAuthNoPriv '],
    ['SECURITY_LEVEL', `${GOOD} -l authNoPriv`, '-l authPriv '],
    ['CONTEXT', `${GOOD} -n vlan-9`, '-x AES -t'],
    ['ENGINE_ID', `${GOOD} -e 8000000001`, '-x AES -t'],
  ])('gets around %s: %s', async (cause, flags, fix) => {
    const verdict = await doctor(`${flags} ${address}`);
    expect(verdict).toMatchObject({ cause, command: expect.stringContaining(fix) });
    await expectToWork(verdict.command);
  });

  it.each([
    ['COMMUNITY', '-c wrong-secret'],
    ['NO_CREDENTIALS', ''],
    ['UNKNOWN_USER', `${GOOD} -u nobody`],
    ['AUTH_PASSPHRASE', `${GOOD} -A wrong-secret`],
    ['PRIV_PASSPHRASE', `${GOOD} -X wrong-secret`],
    ['SECURITY_LEVEL', `-u SHA_AES -a SHA -A ${AUTH_PASS}`],
    ['NO_ACCESS', `${GOOD} -u groupless`],
    ['EMPTY_VIEW', `${GOOD} -u blind`],
    ['EMPTY_VIEW', '-c blind'],
    ['EMPTY_VIEW', '-v1 -c blind'],
  ])('ends at %s: %s', async (cause, flags) => {
    const verdict = await doctor(`${flags} ${address}`);
    expect([verdict.cause, verdict.command]).toEqual([cause, undefined]);
  });

  it('finds the version that a community has', async () => {
    const verdict = await doctor(`-c old ${address}`);
    expect(verdict).toMatchObject({ cause: 'VERSION', command: expect.stringContaining('-v 1 ') });
    await expectToWork(verdict.command.replace('COMMUNITY', 'old'));
  });

  it('reads within a narrow view, and quotes the user', async () => {
    const result = await snmpkit(['doctor', '--json', ...words(GOOD), '-u', ODD_USER, address]);
    const { command } = jsonLines(result).at(-1);
    expect(command).toContain(`${E}.1.1.0`);
    await expectToWork(command);
  });

  it('keeps secrets out of the command, wherever they came from', async () => {
    const env = { SNMPKIT_COMMUNITY: 'public' };
    await expectToWork((await doctor(address, env)).command, env);
    expect((await doctor(`--defCommunity=public ${address}`)).command).toContain("-Y 'defCommunity=SECRET'");
  });

  it('escapes what the device says, and prints CSV', async () => {
    expect((await snmpkit(words(`doctor -c public ${address}`))).stdout).toContain('"odd \\x1b[2J box"');
    const { stdout } = await snmpkit(words(`doctor --csv -c narrow ${address}`));
    expect(stdout).toMatch(/^check,status,cause,detail,command\r\n.*\r\nverdict,ok,,/s);
  });

  it('sends wrong credentials a bounded number of times, under the given name only', async () => {
    const names: string[] = [];
    const through = await relay(port, (message) => {
      if (message.version === '3' && message.reportable && message.level !== 'noAuthNoPriv') {
        names.push(Buffer.from(message.userName).toString());
      }
      return 0;
    });
    await doctor(`-t20 ${GOOD} -A wrong-secret ${through}`);
    expect(names).toEqual(Array(7).fill('SHA_AES'));
  });

  it("finds the agent's own limit on GETBULK", async () => {
    const limited = await startSnmpd({ config: ['maxGetbulkRepeats 17'] });
    expect((await doctor(`-c public ${limited.address}`)).step('bulk')).toMatchObject({ maxRepetitions: 17 });
  });

  it('finds the largest GETBULK that gets through', async () => {
    const through = await relay(port, (message) =>
      message.version !== '3' && message.pdu.varbinds.length > 8 ? undefined : 0,
    );
    const bulk = (await doctor(`-c public ${through}`)).step('bulk');
    expect(bulk).toMatchObject({
      status: 'warning',
      maxRepetitions: 8,
      detail: expect.stringContaining('-Cr8'),
    });
  });

  it('finds that the time-out is too short', async () => {
    const through = await relay(port, (message) =>
      message.version !== '3' && message.pdu.type === 'Response' ? 600 : 0,
    );
    const { cause, command } = await doctor(`-t0.5 -r0 -c narrow ${through}`);
    expect([cause, command]).toEqual(['SLOW', expect.stringMatching(/-t [2-9] /)]);
  });
});

it.runIf(which('bash'))('quotes any word for a shell, with nothing that a terminal obeys', async () => {
  const odd = ['', 'a b', "it's", '$(id)`id`!', '=x', '~', 'udp6:[::1]', 'a\nb', "\x1b[2J'\\é\u202e"];
  const line = odd.map(shellWord).join(' ');
  expect(line).toMatch(/^[ -~]+$/);
  expect((await run('bash', ['-c', `printf '%s\\0' ${line}`])).stdout).toBe(`${odd.join('\0')}\0`);
});
