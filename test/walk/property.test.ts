import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { SnmpError } from '../../src/core/errors.js';
import { compareOids, hasPrefix, type Oid } from '../../src/core/protocol/oid.js';
import { isMissing, type Varbind } from '../../src/core/protocol/value.js';
import { Device, type Faults } from './device.js';
import { ALLOWANCE, random, simulate } from './simulation.js';
import { count, E, INDEXES, names, randomTree, table } from './trees.js';

/** One GETNEXT after another, over a perfect link. */
function plainWalk(device: Device, root: Oid, from = root, allowDisorder = false) {
  const varbinds: Varbind[] = [];
  for (let cursor = from; ; ) {
    const next = device.next(cursor);
    if (next === undefined) return { varbinds, code: 'TIMEOUT' };
    if (typeof next === 'number') return { varbinds, code: 'AGENT_ERROR' };
    if (!hasPrefix(next.oid, root)) return { varbinds };
    varbinds.push(next);
    if (isMissing(next.value)) return { varbinds };
    if (!allowDisorder && compareOids(next.oid, cursor) <= 0) return { varbinds, code: 'OID_NOT_INCREASING' };
    cursor = next.oid;
  }
}

function expectSame(got: ReturnType<typeof simulate>, want: ReturnType<typeof plainWalk>) {
  expect((got.error as SnmpError | undefined)?.code ?? got.error).toBe(want.code);
  expect(names(got.varbinds).join('\n')).toBe(names(want.varbinds).join('\n'));
}

const numRuns = Number(process.env.RUNS ?? 100);
const maybe = <T>(arbitrary: fc.Arbitrary<T>, freq = 2) => fc.option(arbitrary, { nil: undefined, freq });
const rarely = <T>(arbitrary: fc.Arbitrary<T>) =>
  fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });
const place = fc.integer({ min: 0, max: 999 });

const trees = fc.record({ seed: fc.nat(), modules: fc.integer({ min: 1, max: 8 }) });
const quirks = fc.record({
  v1: rarely(fc.constant(true)),
  refusal: fc.constantFrom('tooBig', 'genErr', 'empty', 'silence' as const),
  limit: rarely(fc.nat(40)),
  width: rarely(fc.integer({ min: 1, max: 20 })),
  cap: rarely(fc.integer({ min: 1, max: 30 })),
});
const paths = fc.record({
  delay: fc.constantFrom(0.2, 10, 150),
  jitter: fc.constantFrom(0, 5, 60),
  cost: fc.constantFrom(0, 0, 0.02, 1),
  // Never the same request often enough to use up its retries.
  drops: rarely(fc.integer({ min: 13, max: 60 }).map((every) => (count: number) => count % every === 0)),
  seed: fc.nat(),
});
const settings = fc.record({
  inFlight: maybe(fc.integer({ min: 1, max: 32 })),
  maxRepetitions: rarely(fc.integer({ min: 1, max: 100 })),
  retries: fc.constant(9),
});

describe('the fast walk', { timeout: 300_000 }, () => {
  it('gives what a plain walk gives, and fails where it fails', () => {
    const breaks = fc.record({
      astray: rarely(fc.integer({ min: 1, max: 40 })),
      ghosts: rarely(fc.constant(true)),
      failAt: rarely(place),
      dieAt: rarely(place),
      jump: rarely(fc.tuple(place, place)),
    });
    fc.assert(
      fc.property(trees, quirks, breaks, paths, settings, (tree, quirk, broken, path, options) => {
        const { objects } = randomTree(tree.seed, tree.modules);
        const at = (share?: number) => share && Math.floor((share / 1000) * objects.length);
        const jump = broken.jump?.map(at) as Faults['jump'];
        const faults = { ...quirk, ...broken, failAt: at(broken.failAt), dieAt: at(broken.dieAt), jump };
        const device = new Device(objects, faults);
        expectSame(simulate(device, [{ root: E }], path, options), plainWalk(device, E));
      }),
      { numRuns },
    );
  });

  it('follows an agent through tables that it sorts wrongly', () => {
    const stretches = fc.array(fc.tuple(place, fc.integer({ min: 2, max: 80 })), {
      minLength: 1,
      maxLength: 5,
    });
    fc.assert(
      fc.property(
        trees,
        quirks,
        stretches,
        paths,
        fc.boolean(),
        (tree, faults, reversed, path, allowDisorder) => {
          const { objects } = randomTree(tree.seed, tree.modules);
          for (const [share, length] of reversed) {
            const at = Math.floor((share / 1000) * objects.length);
            objects.splice(at, 0, ...objects.splice(at, length).reverse());
          }
          const device = new Device(objects, faults);
          const got = simulate(device, [{ root: E }], path, { allowDisorder, retries: 9 });
          expectSame(got, plainWalk(device, E, E, allowDisorder));
        },
      ),
      { numRuns: numRuns / 2 },
    );
  });

  it('ends with the reply in which a sequential walk meets an exception', () => {
    fc.assert(
      fc.property(trees, quirks, place, paths, fc.constantFrom(1, 10), (tree, quirk, share, path, stride) => {
        const { objects } = randomTree(tree.seed, tree.modules + 1);
        const at = Math.floor((share / 1000) * objects.length);
        const length = (Math.floor(at / stride) + 1) * stride;
        fc.pre(length <= objects.length);
        objects[at] = { oid: objects[at]!.oid, value: { type: 'noSuchInstance' } };
        const got = simulate(new Device(objects, quirk), [{ root: E }], path, { stride, retries: 9 });
        expectSame(got, { varbinds: objects.slice(0, length) });
      }),
      { numRuns: numRuns / 2 },
    );
  });

  it('resumes from any object', () => {
    fc.assert(
      fc.property(trees, quirks, place, paths, (tree, faults, share, path) => {
        const { objects } = randomTree(tree.seed, tree.modules);
        const from = objects[Math.floor((share / 1000) * objects.length)]?.oid;
        const device = new Device(objects, faults);
        expectSame(simulate(device, [{ root: E, from }], path, { retries: 9 }), plainWalk(device, E, from));
      }),
      { numRuns: numRuns / 4 },
    );
  });

  it('reads any choice of columns side by side', () => {
    fc.assert(
      fc.property(trees, quirks, fc.nat(4), paths, settings, (tree, faults, skip, path, options) => {
        const { objects, leaves } = randomTree(tree.seed, Math.ceil(tree.modules / 2));
        const roots = [...leaves.filter((_, at) => at % 5 >= skip), [...E, 9999, 1], [...E, 9999, 2]];
        const got = simulate(
          new Device(objects, faults),
          roots.map((root) => ({ root })),
          path,
          options,
        );
        const want = objects.filter(({ oid }) => roots.some((root) => hasPrefix(oid, root)));
        expect(names(got.varbinds.filter(({ value }) => !isMissing(value)))).toEqual(names(want));
        expect(got.error).toEqual(faults.v1 ? expect.objectContaining({ status: 'noSuchName' }) : undefined);
      }),
      { numRuns: numRuns / 2 },
    );
  });

  it('gives whole rows without GETBULK, from columns with holes and in any order', () => {
    const tables = fc.record({
      columns: fc.integer({ min: 1, max: 70 }),
      rows: fc.nat(60),
      index: fc.constantFrom(...INDEXES),
      holes: fc.constantFrom(0, 0.02, 0.8),
      isReversed: rarely(fc.constant(true)),
      failAt: rarely(place),
    });
    fc.assert(
      fc.property(tables, quirks, paths, settings, (shape, quirk, path, options) => {
        const chance = random(path.seed);
        const index = (row: number) => shape.index(shape.isReversed ? shape.rows - row : row);
        const cells = table([...E, 1], shape.columns, shape.rows, index).filter(
          () => chance() >= shape.holes,
        );
        const failAt = cells.length > 0 ? shape.failAt && shape.failAt % cells.length : undefined;
        const device = new Device(cells, { ...quirk, failAt });
        const ranges = count(shape.columns + 1, 1).map((column) => ({ root: [...E, 1, column] }));
        const mib = { closest: (oid: Oid) => ({ oid: oid.slice(0, E.length + 2), syntax: {} }) };
        const got = simulate(device, ranges, path, {
          ...options,
          mib,
          bulk: false,
          byRows: true,
          pastHoles: true,
        });

        const rowOf = ({ oid }: Varbind) => oid.slice(E.length + 2).join();
        const rows = got.batches.flatMap((batch) => [...new Set(batch.map(rowOf))]);
        const whole = cells.filter((cell) => failAt === undefined || rows.includes(rowOf(cell)));
        expect(rows).toEqual([...new Set(rows)]);
        expect(got.error?.status ?? got.error).toBe(
          failAt !== undefined ? 'genErr' : quirk.v1 && 'noSuchName',
        );
        if (failAt === undefined || !shape.isReversed)
          expect(names(got.varbinds).sort()).toEqual(names(whole).sort());
        expect(device.asked.filter((oid) => oid.length > E.length + 2 && !device.holds(oid))).toEqual([]);
      }),
      { numRuns },
    );
  });

  it('gives up on an agent that has died within the time that its retries and its largest request allow', () => {
    const deaths = fc.record({ after: fc.nat(80), retries: fc.integer({ min: 1, max: 5 }) });
    fc.assert(
      fc.property(trees, quirks, paths, deaths, (tree, faults, path, { after, retries }) => {
        const device = new Device(randomTree(tree.seed, tree.modules + 4, 300).objects, faults);
        const drops = (number: number) => number > after;
        const { time, heard } = simulate(device, [{ root: E }], { ...path, drops }, { retries });
        // Requests to an agent that seems slow are spaced, so the last may go out a moment after its last reply.
        expect(time - heard).toBeLessThan((retries + 1) * 1000 + 200 + (after > 0 ? ALLOWANCE + 1000 : 0));
      }),
      { numRuns },
    );
  });

  it('asks for no row index that the agent did not give, with no MIB to go by', () => {
    fc.assert(
      fc.property(trees, quirks, paths, (tree, faults, path) => {
        const { objects, leaves } = randomTree(tree.seed, tree.modules, 400);
        const device = new Device(objects, faults);
        simulate(device, [{ root: E }], path);
        const isInvented = (oid: Oid) =>
          !device.holds(oid) && leaves.some((leaf) => oid.length > leaf.length && hasPrefix(oid, leaf));
        expect(device.asked.filter(isInvented).map((oid) => oid.join('.'))).toEqual([]);
      }),
      { numRuns: numRuns / 2 },
    );
  });
});
