import { join } from 'node:path';
import { expect } from 'vitest';
import { folder, link, netSnmp, run, snmpkit, words } from '../support/run.js';

const IPV6 = '32.1.13.184.17.17.34.34.51.51.68.68.85.85.102.102';
const ZEROS = Array(16).fill(0).join('.');
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, at) => from + at);

/** A small host with every table that the tools read, as [OID below mib-2, tag, value]. */
function objects() {
  const list = [
    ['1.1.0', 4, 'A small host'],
    ['1.3.0', 67, 9012345],
  ];
  const row = (entry, index, tag, cells) => {
    for (const [column, value] of Object.entries(cells))
      list.push([`${entry}.${column}.${index}`, tag, value]);
  };
  const counters = (columns, value) => Object.fromEntries(columns.map((column) => [column, value(column)]));
  for (const [index, name, status] of [
    [1, 'lo', 1],
    [2, 'eth0', 2],
  ]) {
    row('2.2.1', index, 4, { 2: `The port ${name}` });
    row('2.2.1', index, 2, { 1: index, 4: 1500, 8: status });
    row(
      '2.2.1',
      index,
      65,
      counters(range(10, 20), (column) => column * 100 ** index),
    );
    row('2.2.1', index, 66, { 21: 0 });
    row('31.1.1.1', index, 4, { 1: name });
  }
  row('4.20.1', '192.0.2.77', 2, { 2: 2 });
  row('4.20.1', '192.0.2.77', 64, { 3: '255.255.255.0' });
  for (const [group, columns] of Object.entries({
    4: [...range(3, 19), 23],
    5: range(1, 26),
    6: [...range(5, 12), 14, 15],
    7: range(1, 4),
  })) {
    row(
      group,
      0,
      65,
      counters(columns, (column) => column % 7),
    );
  }
  for (const version of [1, 2]) {
    row(
      '4.31.1.1',
      version,
      65,
      counters(range(3, 33), (column) => column * version),
    );
    row(
      '5.29.1',
      version,
      65,
      counters(range(2, 5), (column) => column - 2),
    );
    for (const type of [0, 3, 128]) row('5.30.1', `${version}.${type}`, 65, { 3: type, 4: 0 });
  }
  row(
    '55.1.6.1',
    1,
    65,
    counters(range(1, 20), (column) => column),
  );
  row(
    '56.1.1.1',
    1,
    65,
    counters(range(1, 34), (column) => column),
  );
  row('6.13.1', '0.0.0.0.22.0.0.0.0.0', 2, { 1: 2 });
  row('6.13.1', '192.0.2.77.22.192.0.2.9.40000', 2, { 1: 5 });
  row('6.16.1', `${IPV6}.22.${IPV6}.40000.2`, 2, { 6: 5 });
  row('6.19.1', '1.4.192.0.2.77.22.1.4.192.0.2.9.40000', 2, { 7: 5, 8: 810 });
  row('6.19.1', `2.16.${IPV6}.22.2.16.${IPV6}.40000`, 2, { 7: 11, 8: 0 });
  row('6.20.1', `2.16.${ZEROS}.22`, 66, { 4: 800 });
  row('7.5.1', '0.0.0.0.161', 64, { 1: '0.0.0.0' });
  row('7.7.1', '1.4.0.0.0.0.161.1.4.0.0.0.0.0.7', 66, { 8: 900 });
  row('4.21.1', '0.0.0.0', 2, { 2: 2, 8: 4, 9: 2 });
  row('4.21.1', '0.0.0.0', 64, { 7: '192.0.2.1', 11: '0.0.0.0' });
  row('4.24.4.1', '198.51.100.0.255.255.254.0.0.0.0.0.0', 2, { 5: 2, 6: 3, 7: 2 });
  row('4.24.7.1', '1.4.0.0.0.0.0.2.0.0.1.4.192.0.2.1', 2, { 7: 2, 8: 4, 9: 4, 10: 1, 11: 64500, 12: 1 });
  row('4.24.7.1', `2.16.${IPV6}.128.2.0.0.2.16.${ZEROS}`, 2, { 7: 1, 8: 3, 9: 2, 10: 1, 11: 0, 12: 1 });
  for (const [index, name, unit, size, used] of [
    [1, 'Memory', 1024, 8_000_000, 123_456],
    [2, '/a/long/path/to/a/volume', 4096, 2_000_000_000, 1_999_999_999],
  ]) {
    row('25.2.3.1', index, 2, { 1: index, 4: unit, 5: size, 6: used });
    row('25.2.3.1', index, 4, { 3: name });
  }
  return list.map(([oid, tag, value]) => `1.3.6.1.2.1.${oid}|${tag}|${value}`);
}

const DSK_TABLE = ['1.1|2|1', '2.1|4|/', '6.1|2|5000', '8.1|2|3000'].map(
  (rest) => `1.3.6.1.4.1.2021.9.1.${rest}`,
);
const without = (...subtrees) =>
  [
    ...objects().filter((line) => !subtrees.some((oid) => line.startsWith(`1.3.6.1.2.1.${oid}`))),
    ...DSK_TABLE,
  ].join('\n');

/** Each is served under its name as the community. `old` has only the tables of RFC 1213. */
export const RECORDINGS = folder({
  'full.snmprec': without(),
  'old.snmprec': without(
    '4.24.',
    '4.31.',
    '5.29.',
    '5.30.',
    '6.16.',
    '6.19.',
    '6.20.',
    '7.7.',
    '25.',
    '31.',
    '55.',
    '56.',
  ),
  'holes.snmprec': without('4.3.0', '2.2.1.12.', '25.2.3.1.6.1', '6.19.1.8.2.'),
  'bare.snmprec': '1.3.6.1.2.1.1.1.0|4|Nothing else\n1.3.6.1.2.1.1.3.0|67|1',
});

export const simulated = (name) => `sim:${join(RECORDINGS, `${name}.snmprec`)}`;

const mib = (name, entry, columns) =>
  `${name} DEFINITIONS ::= BEGIN\n${Object.entries(columns)
    .map(([column, number]) => `${column} OBJECT IDENTIFIER ::= { iso ${entry} ${number} }\n`)
    .join('')}END\n`;

/** The real snmpdf finds its columns by their names. */
const MIBDIRS = folder({
  'HOST-RESOURCES-MIB.txt': mib('HOST-RESOURCES-MIB', '3 6 1 2 1 25 2 3 1', {
    hrStorageIndex: 1,
    hrStorageDescr: 3,
    hrStorageAllocationUnits: 4,
    hrStorageSize: 5,
    hrStorageUsed: 6,
  }),
  'UCD-SNMP-MIB.txt': mib('UCD-SNMP-MIB', '3 6 1 4 1 2021 9 1', {
    dskIndex: 1,
    dskPath: 2,
    dskTotal: 6,
    dskUsed: 8,
  }),
});

/** Runs a line under net-snmp's name, with both programs. They must agree, and give this exit code. */
export async function compare(code, line) {
  const [tool, ...args] = words(line);
  const results = await Promise.all([run(link(tool), args), netSnmp(tool, args, { env: { MIBDIRS } })]);
  const [ours, theirs] = results.map((result) => ({
    ...result,
    stdout: result.stdout.replace(/(->\[0\.0\.0\.0\]:)[1-9]\d+/, '$1PORT'),
  }));
  expect(ours).toEqual(theirs);
  expect(ours.code).toBe(code);
  return ours;
}

/** The records that a line of snmpkit prints with --json. */
export async function records(line) {
  const { code, stdout, stderr } = await snmpkit([...words(line), '--json']);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return stdout
    .split('\n')
    .filter(Boolean)
    .map((text) => JSON.parse(text));
}
