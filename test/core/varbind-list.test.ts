import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decodeReply } from '../../src/core/protocol/message.js';
import { readVarbinds } from '../../src/core/protocol/value-codec.js';
import { VarbindList } from '../../src/core/protocol/varbind-list.js';
import { BerReader, decodeMessage } from '../../src/index.js';
import { CAPTURED, E, encodeVarbinds, hex, listOf, tlv } from './helpers.js';

const arc = fc.oneof(fc.nat(300), fc.constantFrom(16383, 16384, 2 ** 28, 2 ** 31, 2 ** 32 - 1));
const values = fc.constantFrom(
  (n) => ({ type: 'Integer', value: (n % 70_000) - 200 }),
  (n) => ({ type: 'Counter32', value: n }),
  (n) => ({ type: 'OctetString', value: new Uint8Array(n % 140).fill(n) }),
  () => ({ type: 'noSuchInstance' }),
);
const column = fc
  .tuple(
    fc.constantFrom([1], [1, 3], [...E, 1], [...E, 2, 200]),
    fc.array(arc, { maxLength: 8 }),
    values,
    fc.boolean(),
  )
  .map(([stem, arcs, value, sorted]) =>
    (sorted ? arcs.toSorted((a, b) => a - b) : arcs).map((last) => ({
      oid: [...stem, last],
      value: value(last),
    })),
  );
const encoded = fc.array(column, { maxLength: 4 }).map((columns) => encodeVarbinds(columns.flat()));

function outcome(read) {
  try {
    return { varbinds: read() };
  } catch (error) {
    return { error: `${error.name} ${error.message}` };
  }
}

function expectAsReadVarbinds(bytes) {
  const want = outcome(() => readVarbinds(new BerReader(bytes)));
  const got = outcome(() => VarbindList.read(new BerReader(bytes)));
  expect(got.error).toBe(want.error);
  if (got.error) return;
  const list = got.varbinds;
  const text = (varbinds) =>
    JSON.stringify(varbinds, (_, value) => (typeof value === 'bigint' ? `${value}` : value));
  expect(text(list.decode())).toBe(text(want.varbinds));
  expect(text(want.varbinds.map((_, at) => list.at(at)))).toBe(text(want.varbinds));
  const half = list.length >> 1;
  expect(text(list.slice(half).decode())).toBe(text(want.varbinds.slice(half)));
  const rows = want.varbinds.flatMap(({ oid }, at) =>
    list.endOfRows(at) > at ? [[want.varbinds[at - 1].oid, oid]] : [],
  );
  const follows = ([before, oid]) =>
    `${before.slice(0, -1)}` === `${oid.slice(0, -1)}` && oid.at(-1) > before.at(-1);
  expect(rows.filter((pair) => !follows(pair))).toEqual([]);
}

it('reads what readVarbinds reads, and refuses what it refuses, whichever bytes are changed', () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 6, 0x30, 0x3f, 0x80, 0x81));
  const property = fc.property(
    encoded,
    fc.array(fc.tuple(fc.nat(), byte), { maxLength: 3 }),
    (bytes, edits) => {
      for (const [at, value] of edits) bytes[at % bytes.length] = value;
      expectAsReadVarbinds(bytes);
    },
  );
  fc.assert(property, { numRuns: 10_000 });
});

it.each([
  ['a long length', '308107 0603 2b0601 0500'],
  ['a long length of the OID', '3008 068103 2b0601 0500'],
  ['a tag in its long form', '3f1006 0602 2b06 0500'],
  ['no length', '3080 0603 2b0601 0500 0000'],
  ['an empty OID', '3004 0600 0500'],
])('is not misled by a varbind with %s', (_, odd) => {
  const row = (last) => tlv('30', tlv('06', '2b06', last), '0500');
  expectAsReadVarbinds(hex(tlv('30', odd, row('02'), row('03'), odd, row('04'))));
});

it('refuses a row whose last arc is past 2^32, or that runs past its list', () => {
  const row = (last) => tlv('30', tlv('06', '2b06', last), '0500');
  expect(() => VarbindList.read(new BerReader(hex(tlv('30', row('01'), row('9080808000')))))).toThrow(
    /limit/,
  );
  expect(() => VarbindList.read(new BerReader(hex(`3011${row('01')}${row('02')}`)))).toThrow(/past the/);
});

it('ends a run of rows at another column, another type or a step back', () => {
  const cell = (column, row, type = 'Integer') => ({ oid: [...E, column, row], value: { type, value: 1 } });
  const list = listOf([
    cell(1, 1),
    cell(1, 127),
    cell(1, 128),
    cell(2, 129),
    cell(2, 130, 'Gauge32'),
    cell(2, 9, 'Gauge32'),
  ]);
  expect([1, 4, 5].map((at) => list.endOfRows(at))).toEqual([3, 4, 5]);
  expect([list.slice(1, 3).arcs(), list.slice(1, 3).bareValues()]).toEqual([
    [127, 128],
    [1, 1],
  ]);
});

it("gives the varbinds of net-snmp's reply", () => {
  const { pdu } = decodeReply(CAPTURED.response, () => true);
  expect(pdu.list).toBeInstanceOf(VarbindList);
  expect(pdu.varbinds).toEqual(decodeMessage(CAPTURED.response).pdu.varbinds);
});
