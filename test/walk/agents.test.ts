// Agents that a GETNEXT walk reads rightly, and whose GETBULK is wrong or costly.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compareOids, hasPrefix } from '../../src/core/protocol/oid.js';
import { END_OF_MIB_VIEW } from '../../src/core/protocol/value.js';
import { Device } from './device.js';
import { simulate } from './simulation.js';
import { count, E, names, table } from './trees.js';

const numRuns = Number(process.env.RUNS ?? 60);
const ENTRY = [...E, 9, 1];
const BEHIND = table([...E, 10, 1], 1, 200);
const INVALID = { type: 'invalid', tag: 2, value: new Uint8Array() };

const walks = fc.record({
  columns: fc.integer({ min: 1, max: 8 }),
  rows: fc.oneof(fc.integer({ min: 3, max: 60 }), fc.constantFrom(10, 11, 31, 71, 121, 300)),
  subtrees: fc.constantFrom('table', 'columns', 'every other column'),
  stride: fc.constantFrom(1, 10),
  allowDisorder: fc.boolean(),
  delay: fc.constantFrom(0.2, 10),
});

/** Checks that the walk gives the cells that the agent holds. */
function run(
  { columns, rows, subtrees, delay, ...options },
  faults = {},
  path = {},
  change = (cells) => cells,
) {
  const chosen = count(columns, 1).filter((column) => subtrees === 'columns' || column % 2 === 1);
  const roots = subtrees === 'table' ? [[...E, 9]] : chosen.map((column) => [...ENTRY, column]);
  const cells = change(table(ENTRY, columns, rows));
  const ranges = roots.map((root) => ({ root }));
  const result = simulate(new Device([...cells, ...BEHIND], faults), ranges, { delay, ...path }, options);
  expect(result.error).toBeUndefined();
  const wanted = cells.filter(({ oid }) => roots.some((root) => hasPrefix(oid, root)));
  expect(names(result.varbinds).join('\n')).toBe(names(wanted).join('\n'));
  return { ...result, objects: wanted.length };
}

describe('a walk gives what GETNEXT gives', { timeout: 120_000 }, () => {
  const rowOf = ({ oid }) => (hasPrefix(oid, ENTRY) ? oid.at(-1) : 0);
  const replace = (varbinds, at, value) =>
    at < varbinds.length ? varbinds.with(at, { oid: varbinds[at].oid, value }) : varbinds;
  const faults = {
    'returns only the object asked for': (varbinds, oid) => [{ oid, value: varbinds[0].value }],
    'repeats an object': (varbinds, oid, { at }) =>
      varbinds.toSpliced(at, 0, { oid: varbinds[at - 1]?.oid ?? oid, value: INVALID }),
    'empties an INTEGER': (varbinds, _, { at }) => replace(varbinds, at, INVALID),
    'puts an exception in a cell': (varbinds, _, { at }) => replace(varbinds, at, { type: 'noSuchInstance' }),
    'ends the view early': (varbinds, oid, { at }) => [
      ...varbinds.slice(0, at),
      { oid: varbinds[at - 1]?.oid ?? oid, value: END_OF_MIB_VIEW },
    ],
    'drops the last row': (varbinds, _, { rows }) => varbinds.filter((cell) => rowOf(cell) !== rows),
    'drops the last row unless it comes first': (varbinds, _, { rows }) =>
      varbinds.filter((cell, at) => at === 0 || rowOf(cell) !== rows),
    'drops the last row of one column': (varbinds, _, { rows, at, columns }) =>
      varbinds.filter((cell) => rowOf(cell) !== rows || cell.oid.at(-2) !== 1 + (at % columns)),
    'drops the first row': (varbinds) => varbinds.filter((cell) => rowOf(cell) !== 1),
    'drops a row in the middle': (varbinds, _, { at }) => varbinds.filter((cell) => rowOf(cell) !== at + 2),
    'leaves out two results': (varbinds, _, { at }) => varbinds.toSpliced(at + 1, 2),
  };

  it.each(Object.keys(faults))('where GETBULK %s', (name) => {
    fc.assert(
      fc.property(walks, fc.constantFrom(0, 0, 4, 10, 25), fc.nat(9), (walk, above, at) => {
        const spoil = (varbinds, oid, size) =>
          size > above ? faults[name](varbinds, oid, { ...walk, at }) : varbinds;
        run(walk, { spoil });
      }),
      { numRuns },
    );
  });

  it('and keeps to GETBULK where GETNEXT returns the same invalid values', () => {
    const walk = { columns: 4, rows: 300, subtrees: 'table', delay: 10 };
    const change = (cells) => cells.map(({ oid, value }, at) => ({ oid, value: at % 7 ? value : INVALID }));
    expect(run(walk, {}, {}, change).requests.length).toBeLessThan(run(walk).requests.length + 12);
  });

  it('and goes on with smaller requests where those are right', () => {
    const spoil = (varbinds, _, size) => (size > 10 ? replace(varbinds, 0, INVALID) : varbinds);
    const { requests } = run({ columns: 1, rows: 1000, subtrees: 'table', delay: 10 }, { spoil });
    const sizes = requests.map(({ request }) => request.maxRepetitions).filter(Boolean);
    // The first check waits 250 ms for others to share its request, which is 25 replies on this link.
    expect(sizes.filter((size) => size > 10).length).toBeLessThanOrEqual(25);
    expect(sizes.filter((size) => size <= 10)).toEqual(Array(100).fill(10));
  });
});

describe('a walk finishes', { timeout: 120_000 }, () => {
  const isBehind = (oid) => compareOids(oid, [...E, 10]) > 0;

  it('and asks for little past its end, where the objects there are slow', () => {
    const costs = fc.constantFrom(30, 200, 500, 900, 2500, 5000);
    fc.assert(
      fc.property(walks, costs, fc.boolean(), (walk, cost, v1) => {
        // Beyond this, snmpbulkwalk fails too.
        fc.pre(v1 || cost * walk.stride < 5500);
        // Slow objects behind a few quick ones are met as those within the subtree are.
        fc.pre(walk.subtrees !== 'every other column' || walk.columns % 2 === 1);
        const costOf = (oid) => (isBehind(oid) ? cost : 0);
        const plain = run(walk, { v1 }, {});
        const { time } = run(walk, { v1 }, { costOf });
        // As long again as net-snmp takes, a look at the end, and its confirmation.
        const theirs =
          (plain.objects / (v1 ? 1 : walk.stride) + 8) * walk.delay + (v1 ? 1 : walk.stride) * cost;
        expect(time).toBeLessThan(2 * theirs + 4 * cost + 1000);
      }),
      { numRuns: numRuns * 3 },
    );
  });

  it('and does so too from a root that holds part of an index', () => {
    const root = [...ENTRY, 1, 7];
    const cells = count(35, 1).map((row) => ({
      oid: [...root, row],
      value: { type: 'Integer', value: row },
    }));
    const costOf = (oid) => (isBehind(oid) ? 300 : 0);
    const { varbinds, time } = simulate(new Device([...cells, ...BEHIND]), [{ root }], { costOf });
    expect(names(varbinds)).toEqual(names(cells));
    expect(time).toBeLessThan(2000);
  });

  it('where slow objects lie anywhere, and does not ask for them over and over', () => {
    const slow = fc.record({
      first: fc.nat(400),
      length: fc.integer({ min: 1, max: 150 }),
      cost: fc.constantFrom(40, 200, 450),
    });
    fc.assert(
      fc.property(
        walks,
        slow,
        fc.constantFrom(0, 1, 5),
        fc.boolean(),
        (walk, { first, length, cost }, retries, v1) => {
          const all = [...table(ENTRY, walk.columns, walk.rows), ...BEHIND];
          const slowOnes = new Set(all.slice(first, first + length).map(({ oid }) => `${oid}`));
          fc.pre(walk.stride === 1 || cost * 10 < 900 * (retries + 1));
          let asked = 0;
          const costOf = (oid) => (slowOnes.has(`${oid}`) && ++asked ? cost : 0);
          run({ ...walk, retries }, { v1 }, { costOf });
          expect(asked).toBeLessThan(length * 2 + 50);
        },
      ),
      { numRuns: numRuns * 3 },
    );
  });

  it('with no retry, where a request that it enlarged takes a little longer than the time-out', () => {
    const costOf = (oid) => (oid.at(-1) > 71 && oid.at(-1) < 80 && !isBehind(oid) ? 200 : 0);
    const { requests } = run({ columns: 1, rows: 200, subtrees: 'table', delay: 10 }, {}, { costOf });
    const cursors = requests.filter(({ request }) => request.varbinds[0].oid.at(-1) === 71);
    expect(cursors).toHaveLength(1);
  });
});
