import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, vi } from 'vitest';
import { toBytes } from '../../src/core/bytes.js';
import { encodeMessage } from '../../src/core/protocol/message.js';
import { parseOid } from '../../src/core/protocol/oid.js';
import { leadingVarbinds } from '../../src/core/traps/notification.js';
import { localizeUser } from '../../src/core/usm/keys.js';
import { seal } from '../../src/core/usm/protect.js';
import { levelOf } from '../../src/core/usm/user.js';
import { freePort } from '../support/ports.js';
import { folder, link, SNMPKIT, start, words } from '../support/run.js';
import { AUTH_PASS, E, PRIV_PASS } from '../support/snmpd.js';
import { which } from '../support/tools.js';

export const MIB = resolve('test/fixtures/traps/LINK-MIB.txt');
export const COLD_START = '1.3.6.1.6.3.1.1.5.1';
export const LINK_DOWN = '1.3.6.1.6.3.1.1.5.3';
export const SENDER = '80007ed90473656e646572';
export const OPS = {
  name: 'ops',
  auth: { protocol: 'SHA', passphrase: AUTH_PASS },
  priv: { protocol: 'AES', passphrase: PRIV_PASS },
} as const;
export const OPS_FLAGS = `-v3 -u ops -l authPriv -a SHA -A ${AUTH_PASS} -x AES -X ${PRIV_PASS}`;
export const OPS_CONFIG = `createUser ops SHA ${AUTH_PASS} AES ${PRIV_PASS}\nauthUser log,execute,net ops priv\n`;

export const hex = (text: string) => Buffer.from(text.replaceAll(' ', ''), 'hex');
export const until = (condition: () => unknown) => vi.waitUntil(condition, { timeout: 45_000, interval: 10 });
export const readIfThere = (path: string) => (existsSync(path) ? readFileSync(path, 'latin1') : '');

interface TrapOptions {
  oid?: string;
  /** The value of E.1. */
  text?: string;
  community?: string;
  inform?: boolean;
  requestId?: number;
}

function pduOf({ oid = COLD_START, text, inform, requestId = 1 }: TrapOptions) {
  const payload =
    text === undefined
      ? []
      : [{ oid: parseOid(`${E}.1`), value: { type: 'OctetString', value: toBytes(text) } } as const];
  const varbinds = [...leadingVarbinds(7, parseOid(oid)), ...payload];
  return {
    type: inform ? 'InformRequest' : 'SNMPv2Trap',
    requestId,
    errorStatus: 0,
    errorIndex: 0,
    varbinds,
  } as const;
}

export function v2c(options: TrapOptions = {}) {
  return encodeMessage({
    version: '2c',
    community: toBytes(options.community ?? 'public'),
    pdu: pduOf(options),
  });
}

export function v3(
  user,
  {
    engine = SENDER,
    engineBoots = 1,
    engineTime = 1000,
    context = '',
    ...options
  }: TrapOptions & { engine?: string; engineBoots?: number; engineTime?: number; context?: string } = {},
) {
  const engineId = hex(engine);
  const header = { msgId: 9, maxSize: 1472, level: levelOf(user), reportable: options.inform ?? false };
  return seal(
    { ...header, engineId, engineBoots, engineTime, userName: toBytes(user.name) },
    { contextEngineId: engineId, contextName: toBytes(context), pdu: pduOf(options) },
    localizeUser(user, engineId),
  );
}

const sockets: ReturnType<typeof createSocket>[] = [];
afterAll(() => {
  for (const socket of sockets) socket.close();
});

/** A socket on loopback, which keeps what it is sent. */
export async function peer() {
  const socket = createSocket('udp4').bind(0, '127.0.0.1');
  sockets.push(socket);
  await once(socket, 'listening');
  const received: Buffer[] = [];
  socket.on('message', (bytes) => received.push(bytes));
  const send = async (port: number, ...packets: Uint8Array[]) => {
    for (const packet of packets) await new Promise((sent) => socket.send(packet, port, '127.0.0.1', sent));
  };
  return { port: socket.address().port, received, send };
}

interface ListenOptions {
  config?: string | Uint8Array;
  /** Its folder, which `$HERE` in the flags and the configuration stands for. */
  home?: string;
  env?: Record<string, string | undefined>;
  /** A line for sh that starts it, as "$@". */
  shell?: string;
}

function launch(
  program: string,
  args: string[],
  { config = '', home = folder({ 'cert_indexes/.keep': '' }), env, shell }: ListenOptions,
) {
  const fill = (text: string) => text.replaceAll('$HERE', home);
  const file = join(folder({ conf: typeof config === 'string' ? fill(config) : config }), 'conf');
  const flags = [...args.map(fill), '-C', '-c', file];
  const [first, ...rest] = [...(shell ? ['sh', '-c', fill(shell), 'sh'] : []), program, ...flags];
  const running = start(first, rest, { env: { SNMP_PERSISTENT_DIR: home, MIBS: undefined, ...env } });
  const stop = () => {
    running.child.kill();
    return running.ended;
  };
  return Object.assign(running, { home, file, stop });
}

/** `snmpkit trap-listen` on a free port of loopback, once it listens. */
export async function listen(flags: string, options: ListenOptions = {}) {
  const running = launch(SNMPKIT, ['trap-listen', '-n', '127.0.0.1:0', ...words(flags)], options);
  await until(() => /listening on .*\n/.test(running.stderr) || running.child.exitCode !== null);
  const port = Number(/listening on udp:127.0.0.1:(\d+)/.exec(running.stderr)?.[1]);
  if (!port) throw new Error(`it did not start: ${running.stderr}`);
  const from = await peer();
  return Object.assign(running, {
    port,
    address: `127.0.0.1:${port}`,
    answers: from.received,
    send: (...packets: Uint8Array[]) => from.send(port, ...packets),
    records: () =>
      running.stdout
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line)),
  });
}

/** The real snmptrapd or ours under its name, logging to standard output, on UDP and TCP. */
export async function trapd(whose: 'real' | 'ours', flags: string, options: ListenOptions = {}) {
  const program = whose === 'real' ? which('snmptrapd')! : link('snmptrapd');
  // Another test may take the port between our finding it and its being bound.
  for (let tries = 3; ; tries--) {
    const port = await freePort();
    const address = `127.0.0.1:${port}`;
    const args = ['-f', '-X', '-n', '-Lo', '-m', MIB, ...words(flags), `udp:${address}`, `tcp:${address}`];
    const running = launch(program, args, options);
    await until(() => running.stdout.includes('NET-SNMP version') || running.child.exitCode !== null);
    if (running.child.exitCode === null) return Object.assign(running, { port, address });
    if (tries === 1) throw new Error(`it did not start: ${running.stdout}${running.stderr}`);
  }
}

/** A log without its first and last lines, times and ports. snmptrapd 5.9.3 names a v1 agent even with -n. */
export function comparable(log: string) {
  return log
    .replace(/^.*(NET-SNMP version|Stopping snmptrapd|Authentication failed).*\n|^\n/gm, '')
    .replace(/localhost[\w.]*/g, '127.0.0.1')
    .replace(/\d{4}-\d\d-\d\d \d\d:\d\d:\d\d|(?<=\]:)\d+/g, '#');
}
