// How long `snmpkit agent` takes to load a million objects in each format, and how fast it then answers.
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  cleanUp,
  measure,
  peakMemory,
  printed,
  SNMPKIT,
  scratchFolder,
  start,
  tool,
} from './support/process.js';
import { megabytes, printTable } from './support/report.js';

const ROWS = 200_000;
const IF_ENTRY = '1.3.6.1.2.1.2.2.1';

interface Cell {
  readonly snmprec: string;
  readonly walk: string;
  readonly json: object;
}

const mac = (row: number): Buffer => Buffer.from([2, 0, 0, row >> 16, row >> 8, row]);

const COLUMNS: readonly (readonly [arc: number, name: string, cell: (row: number) => Cell])[] = [
  [
    2,
    'ifDescr',
    (row) => ({
      snmprec: `4|port ${row}`,
      walk: `STRING: port ${row}`,
      json: { type: 'OctetString', value: `port ${row}`, hex: Buffer.from(`port ${row}`).toString('hex') },
    }),
  ],
  [
    6,
    'ifPhysAddress',
    (row) => ({
      snmprec: `4x|${mac(row).toString('hex')}`,
      walk: `STRING: ${Array.from(mac(row), (octet) => octet.toString(16)).join(':')}`,
      json: { type: 'OctetString', value: null, hex: mac(row).toString('hex') },
    }),
  ],
  [
    8,
    'ifOperStatus',
    () => ({ snmprec: '2|1', walk: 'INTEGER: up(1)', json: { type: 'Integer', value: 1 } }),
  ],
  [10, 'ifInOctets', (row) => counter(row * 19_997)],
  [16, 'ifOutOctets', (row) => counter(row * 7919)],
];

function counter(value: number): Cell {
  return { snmprec: `65|${value}`, walk: `Counter32: ${value}`, json: { type: 'Counter32', value } };
}

function lines(format: (oid: string, name: string, cell: Cell) => string): string[] {
  return COLUMNS.flatMap(([arc, name, cell]) =>
    Array.from({ length: ROWS }, (_, at) =>
      format(`${IF_ENTRY}.${arc}.${at + 1}`, `IF-MIB::${name}.${at + 1}`, cell(at + 1)),
    ),
  );
}

export async function run(): Promise<void> {
  const snmprec = lines((oid, _, cell) => `${oid}|${cell.snmprec}\n`);
  const expected = Buffer.from(snmprec.join(''));
  const formats: Record<string, () => string[]> = {
    '.snmprec': () => snmprec,
    // A step that shares no factor with the count visits every line.
    '.snmprec, unsorted': () => snmprec.map((_, at) => snmprec[(at * 618_031) % snmprec.length]!),
    'saved walk, numeric': () => lines((oid, _, cell) => `.${oid} = ${cell.walk}\n`),
    'saved walk, named': () => lines((_, name, cell) => `${name} = ${cell.walk}\n`),
    'JSON Lines': () => lines((oid, name, cell) => `${JSON.stringify({ oid, name, ...cell.json })}\n`),
  };
  const path = join(scratchFolder(), 'recording');
  const rows = [['format', 'file', 'ready after', 'peak memory', 'snmpbulkwalk -Cr50']];
  for (const [format, make] of Object.entries(formats)) {
    writeFileSync(path, make().join(''));
    const started = performance.now();
    const agent = start([...SNMPKIT, 'agent', path, '--listen', 'udp:127.0.0.1:0']);
    const [, address] = await printed(agent, /listening on (\S+)\n/);
    const ready = `${((performance.now() - started) / 1000).toFixed(2)} s`;
    const memory = megabytes(peakMemory(agent.pid!));
    const replay = await measure([...SNMPKIT, 'walk', '-c', 'public', '--snmprec', address!]);
    if (!replay.stdout.equals(expected)) throw new Error(`${format} does not replay to the same objects`);
    const column = await measure([
      tool('snmpbulkwalk'),
      '-v2c',
      '-c',
      'public',
      '-Cr50',
      address!,
      `${IF_ENTRY}.10`,
    ]);
    rows.push([
      format,
      megabytes(statSync(path).size),
      ready,
      memory,
      `${Math.round(ROWS / column.seconds)} objects/s`,
    ]);
    await cleanUp();
  }
  printTable(`snmpkit agent with ${snmprec.length} objects`, rows);
}
