// Walks of a real snmpd, near and far, beside net-snmp and the npm package net-snmp; then a huge walk's memory.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { measureWithMemory, printed, ROOT, SNMPKIT, scratchFolder, start, tool } from './support/process.js';
import { type Runner, race } from './support/race.js';
import { startRelay } from './support/relay.js';
import { megabytes, printTable } from './support/report.js';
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
  const file = join(scratchFolder(), 'table.snmprec');
  writeFileSync(file, `${lines((oid, n) => `${oid}|65|${n}\n`)}1.4.0|2|0\n`);
  const agent = start([...SNMPKIT, 'agent', file, '--listen', 'udp:127.0.0.1:0']);
  const [, address] = await printed(agent, /listening on (\S+)\n/);
  const command = [...SNMPKIT, 'walk', ...V2C, '-On', address!, SUBTREE];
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
