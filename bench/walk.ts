// Walks of a real snmpd, near and far, beside net-snmp and the npm package net-snmp; then repeated walks, and the
// memory of a huge walk and a huge table.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import {
  measure,
  measureWithMemory,
  printed,
  ROOT,
  SNMPKIT,
  scratchFolder,
  start,
  tool,
} from './support/process.js';
import { type Runner, race } from './support/race.js';
import { startRelay } from './support/relay.js';
import { median, megabytes, printTable } from './support/report.js';
import { startSnmpd, USER, V2C, V3 } from './support/snmpd.js';

const SUBTREE = '1.3.6.1.4.1.32473.9';
/** Columns and rows: a few large tables among many small ones, as a switch has. 15,000 objects in all. */
const TABLES: readonly (readonly [number, number])[] = [
  [20, 50],
  ...Array.from({ length: 20 }, () => [10, 5] as const),
  [3, 1500],
  [15, 300],
  ...Array.from({ length: 10 }, () => [8, 25] as const),
  [10, 200],
];
const DELAY_MS = 10;
const COLUMN_ROWS = 10_000;
const IF_ENTRY = '1.3.6.1.2.1.2.2.1';
const PIPE_BYTES_PER_SECOND = 8e6;

export async function run(): Promise<void> {
  const near = await startSnmpd(TABLES.flatMap(overrides));
  const far = await startRelay(near, DELAY_MS);
  const bulkwalk = tool('snmpbulkwalk');
  const target = (port: number, oid = SUBTREE): string[] => ['-On', `127.0.0.1:${port}`, oid];

  await race(
    `15,000 objects, v2c, over a ${DELAY_MS} ms link`,
    [
      { name: 'snmpkit walk', command: [...SNMPKIT, 'walk', ...V2C, ...target(far)] },
      { name: 'snmpbulkwalk', command: [bulkwalk, ...V2C, ...target(far)], rounds: 0 },
      { name: 'snmpbulkwalk -Cr50', command: [bulkwalk, ...V2C, '-Cr50', ...target(far)], rounds: 1 },
      { ...npmPackage(far), rounds: 0 },
    ],
    5,
  );
  const v1 = ['-v1', '-cpublic', ...target(far, `${SUBTREE}.1`)];
  await race(
    `1,000 objects, v1, over a ${DELAY_MS} ms link`,
    [
      { name: 'snmpkit walk', command: [...SNMPKIT, 'walk', ...v1] },
      { name: 'snmpwalk', command: [tool('snmpwalk'), ...v1], rounds: 0 },
    ],
    3,
  );
  await race(
    '15,000 objects, v3 with SHA and AES, on loopback',
    [
      { name: 'snmpkit walk', command: [...SNMPKIT, 'walk', ...V3, ...target(near)] },
      { name: 'snmpbulkwalk', command: [bulkwalk, ...V3, ...target(near)] },
      { name: 'snmpbulkwalk -Cr50', command: [bulkwalk, ...V3, '-Cr50', ...target(near)] },
      { ...npmPackage(near, USER.name, USER.authPassphrase, USER.privPassphrase), rounds: 3 },
    ],
    9,
  );
  await repeatedColumn();
  await hugeTable();
  printTable(
    `One table, from snmpkit agent, into a pipe that takes ${PIPE_BYTES_PER_SECOND / 1e6} MB a second`,
    [
      ['', 'seconds', 'microseconds each', 'peak memory'],
      await intoSlowPipe(250_000),
      await intoSlowPipe(1_000_000),
    ],
  );
}

function overrides([columns, rows]: readonly [number, number], table: number): string[] {
  return Array.from({ length: columns * rows }, (_, n) => {
    const column = Math.floor(n / rows) + 1;
    const value = [`integer ${n}`, `octet_str "port ${n}"`, `counter ${n * 997}`][column % 3];
    return `override .${SUBTREE}.${table + 1}.1.${column}.${(n % rows) + 1} ${value}`;
  });
}

/** It has no printer of its own, so it gives each OID and its bare value. */
function npmPackage(port: number, ...credentials: string[]): Runner {
  const script = join(ROOT, 'bench', 'support', 'npm-walk.js');
  return {
    name: 'npm net-snmp',
    command: [process.execPath, script, `${port}`, SUBTREE, ...credentials],
    check(stdout, first) {
      const wanted = `${first}`.replace(/ = \w+: "?([^"\n]*)"?/g, ' $1');
      if (`${stdout}` !== wanted) throw new Error('the npm package net-snmp found other objects');
    },
  };
}

async function intoSlowPipe(objects: number): Promise<string[]> {
  const rows = objects / 10;
  const lines = (line: (oid: string, n: number) => string): string =>
    Array.from({ length: objects }, (_, n) =>
      line(`${SUBTREE}.1.${Math.floor(n / rows) + 1}.${n % rows}`, n),
    ).join('');
  const address = await serve(lines((oid, n) => `${oid}|65|${n}\n`));
  const command = [...SNMPKIT, 'walk', ...V2C, '-On', address, SUBTREE];
  const { seconds, stdout, peakMemory } = await measureWithMemory(command, {
    bytesPerSecond: PIPE_BYTES_PER_SECOND,
  });
  if (`${stdout}` !== lines((oid, n) => `.${oid} = Counter32: ${n}\n`))
    throw new Error('the walk printed other objects');
  const each = (seconds / objects) * 1e6;
  return [
    `${objects.toLocaleString('en')} objects`,
    seconds.toFixed(2),
    each.toFixed(1),
    megabytes(peakMemory),
  ];
}

/** Starts `snmpkit agent` with the lines of a recording, and one object behind them. Gives its address. */
async function serve(lines: string): Promise<string> {
  const file = join(scratchFolder(), 'table.snmprec');
  writeFileSync(file, `${lines}1.4.0|2|0\n`);
  const agent = start([...SNMPKIT, 'agent', file, '--listen', 'udp:127.0.0.1:0']);
  return (await printed(agent, /listening on (\S+)\n/))[1]!;
}

/** One column of a MAC table, which only a repeated walk can split into lanes. */
async function repeatedColumn(): Promise<void> {
  const column = '1.3.6.1.2.1.17.4.3.1.2';
  const rows = Array.from(
    { length: COLUMN_ROWS },
    (_, n) => `${column}.0.0.94.${n >> 12}.${(n >> 4) & 255}.${(n & 15) * 7}|2|${n % 48}\n`,
  );
  const near = Number((await serve(rows.join(''))).split(':').at(-1));
  const port = await startRelay(near, DELAY_MS);
  const theirs = await measure([tool('snmpbulkwalk'), ...V2C, '-Cr50', '-On', `127.0.0.1:${port}`, column]);
  if (`${theirs.stdout}`.split('\n').length !== COLUMN_ROWS + 1)
    throw new Error('snmpbulkwalk found other rows');
  const [first, ...later] = await pollTimes(port, 'BRIDGE-MIB::dot1dTpFdbPort', 6);
  const row = (name: string, seconds: number): string[] => [
    name,
    seconds.toFixed(3),
    `${(theirs.seconds / seconds).toFixed(1)}x`,
  ];
  printTable(`One column of ${COLUMN_ROWS.toLocaleString('en')} rows, over a ${DELAY_MS} ms link`, [
    ['', 'seconds', 'speed'],
    row('snmpbulkwalk -Cr50', theirs.seconds),
    row('snmpkit poll, the first time', first!),
    row('snmpkit poll, later', median(later)),
  ]);
}

/** The seconds that each of so many polls of a column takes. */
async function pollTimes(port: number, column: string, polls: number): Promise<number[]> {
  const file = join(scratchFolder(), 'jobs.yaml');
  const charts = [{ id: 'ports', dimensions: [{ oid: column, name: 'port' }] }];
  writeFileSync(
    file,
    JSON.stringify({ jobs: [{ name: 'macs', hostname: `127.0.0.1:${port}`, update_every: 4, charts }] }),
  );
  const poller = start([...SNMPKIT, 'poll', file, '--json']);
  const times: number[] = [];
  let values = 0;
  for await (const line of createInterface({ input: poller.stdout })) {
    const { up, duration, raw } = JSON.parse(line);
    if (typeof raw === 'number') values++;
    if (up === undefined) continue;
    if (times.push(duration) === polls) break;
  }
  poller.kill();
  await once(poller, 'exit');
  if (values < (polls - 1) * COLUMN_ROWS || values % COLUMN_ROWS !== 0)
    throw new Error('poll found other rows');
  return times;
}

async function hugeTable(): Promise<void> {
  const rows = 100_000;
  const values = (n: number): string[] => [
    `2|${n}`,
    `4|port ${n}`,
    '2|6',
    '2|1500',
    `66|${n}`,
    `4x|02${n.toString(16).padStart(10, '0')}`,
    '2|1',
    '2|1',
    `67|${n}`,
    `65|${n * 997}`,
  ];
  const columns = values(0).map((_, at) =>
    Array.from({ length: rows }, (_, n) => `${IF_ENTRY}.${at + 1}.${n + 1}|${values(n + 1)[at]}\n`).join(''),
  );
  const address = await serve(columns.join(''));
  const ours = [...SNMPKIT, 'table', ...V2C, address, 'IF-MIB::ifTable'];
  const runs: [name: string, command: string[], headings: number][] = [
    ['snmpkit table --json', [...ours, '--json'], 0],
    ['snmpkit table --csv', [...ours, '--csv'], 1],
    ['snmpkit table', ours, 3],
  ];
  const results = [['', 'seconds', 'peak memory']];
  for (const [name, command, headings] of runs) {
    const { seconds, stdout, peakMemory } = await measureWithMemory(command);
    if (`${stdout}`.split('\n').length !== rows + headings + 1) throw new Error(`${name} printed other rows`);
    results.push([name, seconds.toFixed(2), megabytes(peakMemory)]);
  }
  printTable('A table of a million cells, from snmpkit agent', results);
}
