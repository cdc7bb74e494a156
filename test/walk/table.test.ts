import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BerReader } from '../../src/core/ber/reader.js';
import { compareOids } from '../../src/core/protocol/oid.js';
import { readVarbinds } from '../../src/core/protocol/value-codec.js';
import { RowJoiner } from '../../src/core/walk/row-joiner.js';
import { joinRows } from '../../src/core/walk/table.js';
import { encodeVarbinds } from '../core/helpers.js';
import { E, table } from './trees.js';

const COLUMNS = [3, 1, 2].map((column) => [...E, 1, column]);

it('joins cells that come in any order by their raw index', () => {
  const index = fc.array(fc.constantFrom(0, 1, 2, 2 ** 32 - 1), { maxLength: 3 });
  const cells = fc.array(fc.record({ column: fc.nat(2), index }), { maxLength: 80, size: 'max' });
  const options = fc.record({ compact: fc.boolean(), unsorted: fc.boolean() });
  fc.assert(
    fc.property(cells, fc.boolean(), options, (given, isInOrder, options) => {
      if (isInOrder) given.sort((a, b) => a.column - b.column || compareOids(a.index, b.index));
      const joiner = new RowJoiner(COLUMNS, options);
      const wanted = new Map();
      for (const [at, { column, index }] of given.entries()) {
        const value = { type: 'Integer', value: at };
        joiner.add([{ oid: [...COLUMNS[column], ...index], value }]);
        if (!wanted.has(`${index}`)) wanted.set(`${index}`, { index, cells: COLUMNS.map(() => undefined) });
        wanted.get(`${index}`).cells[column] = value;
      }
      const rows = [...wanted.values()];
      if (!options.unsorted) rows.sort((a, b) => compareOids(a.index, b.index));
      expect([...joiner.batches(7)].flat()).toEqual(rows);
    }),
  );
});

it('holds every value that an agent can send unchanged in its compact form', () => {
  const tags = fc.constantFrom(2, 3, 4, 5, 6, 0x24, 0x40, 0x41, 0x42, 0x43, 0x44, 0x46, 0x47, 0x4f, 0x81);
  const contents = fc.oneof(
    fc.uint8Array(),
    fc.constant(Buffer.from('9f78047fc00000', 'hex')),
    fc.constant(new Uint8Array(200).fill(1)),
  );
  fc.assert(
    fc.property(tags, contents, (tag, bytes) => {
      const sent = { oid: [...COLUMNS[0], 1], value: { type: 'invalid', tag, value: bytes } };
      const [cell] = readVarbinds(new BerReader(encodeVarbinds([sent])));
      const joiner = new RowJoiner(COLUMNS, { compact: true });
      joiner.add([cell]);
      expect(joiner.batches(1).next().value[0].cells[0]).toEqual(cell.value);
    }),
    { numRuns: 2000 },
  );
});

it('gives the cells that came before a limit or a failure, and then throws', async () => {
  const cells = table([...E, 1], 3, 2);
  const rows = [];
  const read = async () => {
    for await (const batch of joinRows([cells.slice(0, 3), cells.slice(3)], COLUMNS, { maxCells: 5 }))
      rows.push(...batch);
  };
  await expect(read()).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
  expect(rows.map(({ cells }) => cells.filter(Boolean).length)).toEqual([2, 1]);
});
