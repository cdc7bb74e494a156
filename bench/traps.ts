// A storm of linkDown traps, logged with names to a file. STORM_SECONDS=60 makes each run a minute long.
import { once } from 'node:events';
import { createReadStream, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { NO_BYTES, toBytes, toHex } from '../src/core/bytes.js';
import { encodeMessage } from '../src/core/protocol/message.js';
import type { Pdu } from '../src/core/protocol/pdu.js';
import type { Varbind } from '../src/core/protocol/value.js';
import { leadingVarbinds } from '../src/core/traps/notification.js';
import { localizeUser } from '../src/core/usm/keys.js';
import { seal } from '../src/core/usm/protect.js';
import {
  cpuSeconds,
  measure,
  peakMemory,
  ROOT,
  SNMPKIT,
  scratchFolder,
  start,
  tool,
} from './support/process.js';
import { megabytes, printTable } from './support/report.js';
import { freePort, USER } from './support/snmpd.js';

const SECONDS = Number(process.env.STORM_SECONDS ?? 4);
const ENGINE_ID = Buffer.from('80007ed90473746f726d', 'hex');
const INTERFACES = 1000;
const CONFIG = `authCommunity log,execute public
createUser -e 0x${toHex(ENGINE_ID)} ${USER.name} SHA ${USER.authPassphrase} AES ${USER.privPassphrase}
authUser log ${USER.name} priv
`;
const MIB = join(ROOT, 'test', 'fixtures', 'traps', 'LINK-MIB.txt');

interface Storm {
  readonly security: 'v2c' | 'v3 authPriv';
  readonly rate: number;
  readonly receiver: 'snmptrapd' | 'snmpkit' | 'snmpkit --json';
  /** A line to add to the configuration. */
  readonly directive?: string;
}

const STORMS: readonly Storm[] = [
  { security: 'v2c', rate: 40_000, receiver: 'snmptrapd' },
  { security: 'v2c', rate: 40_000, receiver: 'snmpkit' },
  { security: 'v2c', rate: 80_000, receiver: 'snmpkit' },
  { security: 'v2c', rate: 40_000, receiver: 'snmpkit --json' },
  { security: 'v2c', rate: 80_000, receiver: 'snmpkit --json' },
  { security: 'v2c', rate: 20_000, receiver: 'snmpkit', directive: 'traphandle default true' },
  { security: 'v3 authPriv', rate: 20_000, receiver: 'snmptrapd' },
  { security: 'v3 authPriv', rate: 20_000, receiver: 'snmpkit' },
  { security: 'v3 authPriv', rate: 40_000, receiver: 'snmpkit' },
];

export async function run(): Promise<void> {
  const rows = [['', 'sent/s', 'logged/s', 'lost', 'CPU per trap', 'memory halfway', 'at the end']];
  const firstLines = new Set<string>();
  for (const storm of STORMS) {
    const { row, firstLine } = await runStorm(storm);
    rows.push([[storm.security, storm.receiver, storm.directive].filter(Boolean).join(', '), ...row]);
    if (!storm.receiver.includes('json')) firstLines.add(firstLine);
  }
  printTable(`Traps of five varbinds, for ${SECONDS} s`, rows);
  if (firstLines.size !== 1) throw new Error(`the logs differ:\n${[...firstLines].join('\n')}`);
}

async function runStorm({
  security,
  rate,
  receiver,
  directive = '',
}: Storm): Promise<{ row: string[]; firstLine: string }> {
  const folder = scratchFolder();
  const [config, log, packets] = ['conf', 'log', 'packets'].map((name) => join(folder, name)) as [
    string,
    string,
    string,
  ];
  writeFileSync(config, CONFIG + directive);
  writeFileSync(
    packets,
    Array.from({ length: INTERFACES }, (_, n) => toHex(packet(security, n + 1))).join('\n'),
  );
  const port = await freePort();
  const program =
    receiver === 'snmptrapd'
      ? [tool(receiver)]
      : [...SNMPKIT, 'trap-listen', ...receiver.split(' ').slice(1)];
  const flags = ['-f', '-n', '-X', '-C', '-c', config, '-Lf', log, '-m', MIB];
  const child = start([...program, ...flags, `udp:127.0.0.1:${port}`], { SNMP_PERSISTENT_DIR: folder });
  let said = '';
  child.stderr.on('data', (chunk) => (said += chunk));
  const ended = once(child, 'close');
  await sleep(1500);

  const before = cpuSeconds(child.pid!);
  const sender = [process.execPath, join(ROOT, 'bench', 'support', 'storm-process.js'), packets];
  const [{ stdout }, halfway] = await Promise.all([
    measure([...sender, `${port}`, `${rate}`, `${SECONDS}`]),
    sleep(SECONDS * 500).then(() => peakMemory(child.pid!)),
  ]);
  await sleep(500);
  const cpu = cpuSeconds(child.pid!) - before;
  const memory = peakMemory(child.pid!);
  child.kill();
  await ended;

  const { sent, seconds } = JSON.parse(`${stdout}`);
  const { logged, firstLine } = await readLog(log);
  rmSync(log);
  if (receiver !== 'snmptrapd') checkCounts(said, sent, logged);
  const perSecond = (count: number): string => Math.round(count / seconds).toLocaleString('en');
  const cost = `${((cpu / logged) * 1e6).toFixed(1)} µs`;
  return {
    firstLine,
    row: [
      perSecond(sent),
      perSecond(logged),
      (sent - logged).toLocaleString('en'),
      cost,
      megabytes(halfway),
      megabytes(memory),
    ],
  };
}

/** Every trap is in the log, or is counted as dropped. Only Linux tells of the kernel's drops. */
function checkCounts(said: string, sent: number, logged: number): void {
  const claimed = /logged (\d+), refused 0,/.exec(said)?.[1];
  const dropped = ['kernel', 'log'].reduce(
    (sum, name) => sum + Number(new RegExp(`[( ]${name}: (\\d+)`).exec(said)?.[1] ?? 0),
    0,
  );
  const isWhole = process.platform !== 'linux' || logged + dropped === sent;
  if (Number(claimed) !== logged || !isWhole)
    throw new Error(`${logged} of ${sent} are in the log, but it says: ${said}`);
}

export function packet(security: Storm['security'], index: number): Uint8Array {
  const column = (number: number, value: number): Varbind => ({
    oid: [1, 3, 6, 1, 2, 1, 2, 2, 1, number, index],
    value: { type: 'Integer', value },
  });
  const varbinds = [
    ...leadingVarbinds(index * 977, [1, 3, 6, 1, 6, 3, 1, 1, 5, 3]),
    column(1, index),
    column(7, 1),
    column(8, 2),
  ];
  const pdu: Pdu = { type: 'SNMPv2Trap', requestId: index, errorStatus: 0, errorIndex: 0, varbinds };
  if (security === 'v2c') return encodeMessage({ version: '2c', community: toBytes('public'), pdu });
  const auth = { protocol: 'SHA', passphrase: USER.authPassphrase } as const;
  const priv = { protocol: 'AES', passphrase: USER.privPassphrase } as const;
  const engine = { engineId: ENGINE_ID, engineBoots: 1, engineTime: 1 };
  return seal(
    {
      msgId: index,
      maxSize: 1472,
      level: 'authPriv',
      reportable: false,
      userName: toBytes(USER.name),
      ...engine,
    },
    { contextEngineId: ENGINE_ID, contextName: NO_BYTES, pdu },
    localizeUser({ name: USER.name, auth, priv }, ENGINE_ID),
  );
}

/** A minute's log is larger than a string can be. */
async function readLog(path: string): Promise<{ logged: number; firstLine: string }> {
  let logged = 0;
  let firstLine = '';
  let rest = '';
  for await (const chunk of createReadStream(path, { encoding: 'latin1', highWaterMark: 2 ** 20 })) {
    const lines = (rest + chunk).split('\n');
    rest = lines.pop()!;
    const traps = lines.filter((line) => line.includes('LINK-MIB::wentDown'));
    logged += traps.length;
    firstLine ||= traps[0] ?? '';
  }
  return { logged, firstLine };
}
