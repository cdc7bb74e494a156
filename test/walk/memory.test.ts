// Repeated walks of one agent, with what the walks before have learnt.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { hasPrefix } from '../../src/core/protocol/oid.js';
import { isMissing } from '../../src/core/protocol/value.js';
import { WalkMemory } from '../../src/core/walk/memory.js';
import { Device } from './device.js';
import { random, simulate } from './simulation.js';
import { count, E, INDEXES, names, randomTree, table } from './trees.js';

const ENTRY = [...E, 9, 1];
const BEHIND = table([...E, 9999, 1], 1, 100);

/** Checks that the walk gives the objects that the agent holds now. */
function run(memory, objects, roots, faults = {}, path = {}, options = {}) {
  const device = new Device([...objects, ...BEHIND], faults);
  const ranges = roots.map((root) => ({ root }));
  const result = simulate(device, ranges, path, { memory, retries: 9, ...options });
  expect(result.error).toBeUndefined();
  const wanted = objects.filter(({ oid }) => roots.some((root) => hasPrefix(oid, root)));
  expect(names(result.varbinds.filter(({ value }) => !isMissing(value))).join('\n')).toBe(
    names(wanted).join('\n'),
  );
  return { ...result, roundTrips: result.time / 10, asked: device.asked };
}

it('gives what a plain walk gives, whatever rows have come and gone', { timeout: 300_000 }, () => {
  const faults = fc.oneof(
    fc.constantFrom(
      {},
      {},
      { v1: true },
      { cap: 7 },
      { limit: 20 },
      { limit: 12, refusal: 'silence' },
      { width: 3 },
    ),
    fc.constantFrom({ astray: 5 }, { ghosts: true }),
  );
  const paths = fc.record({
    delay: fc.constantFrom(0.2, 10),
    jitter: fc.constantFrom(0, 30),
    loss: fc.constantFrom(0, 0.02),
  });
  const absences = fc.array(fc.constantFrom(0, 0.01, 0.2, 0.9, 1), { minLength: 2, maxLength: 4 });
  fc.assert(
    fc.property(fc.nat(), faults, paths, absences, fc.nat(3), (seed, fault, path, shares, skip) => {
      const { objects, leaves } = randomTree(seed, 2, 300);
      // An agent that goes astray at an OID that it does not hold does so at a bare column too.
      const isWhole = skip === 0 || fault.astray || fault.ghosts;
      const roots = isWhole ? [E.slice(0, -1)] : leaves.filter((_, at) => at % 4 >= skip - 1);
      const chance = random(seed);
      const memory = new WalkMemory();
      for (const share of shares) {
        const present = objects.filter(() => chance() >= share);
        const device = new Device(
          [...present, ...BEHIND, { oid: [1, 4, 0], value: { type: 'Null' } }],
          fault,
        );
        const ranges = roots.map((root) => ({ root }));
        const got = simulate(device, ranges, { ...path, seed }, { memory, retries: 9 });
        const wanted = device.objects.filter(({ oid }) => roots.some((root) => hasPrefix(oid, root)));
        expect(got.error).toBeUndefined();
        expect(names(got.varbinds).join('\n')).toBe(names(wanted).join('\n'));
      }
    }),
    { numRuns: Number(process.env.RUNS ?? 80) },
  );
});

it.each([0, 3])('reads one long column with index %i in an eighth of the round trips', (kind) => {
  const column = table(ENTRY, 1, 10_000, INDEXES[kind]);
  const memory = new WalkMemory();
  const first = run(memory, column, [[...ENTRY, 1]]);
  run(memory, column, [[...ENTRY, 1]]);
  const again = run(memory, column, [[...ENTRY, 1]]);
  expect(again.roundTrips).toBeLessThan(first.roundTrips / 7);
  expect(again.requests.length).toBeLessThan(first.requests.length * 1.15);
});

it('keeps most of the gain where a twentieth of the rows change between walks', () => {
  const column = table(ENTRY, 1, 10_500, INDEXES[3]);
  const chance = random(1);
  const memory = new WalkMemory();
  const [first, ...later] = count(4).map(
    () =>
      run(
        memory,
        column.filter(() => chance() > 0.05),
        [[...ENTRY, 1]],
      ).roundTrips,
  );
  expect(Math.max(...later)).toBeLessThan(first / 4.5);
});

it('reads a small table of many columns in one request', () => {
  const memory = new WalkMemory();
  const roots = count(20, 1).map((column) => [...ENTRY, column]);
  const walks = count(3).map(() => run(memory, table(ENTRY, 20, 2), roots));
  expect(walks.at(-1).requests).toHaveLength(1);
});

it.each([
  [[1, 3, 5], 48, 3],
  [[1, 2, 3], 50, 4],
])('reads columns %j of %i rows in %i requests', (columns, rows, requests) => {
  const memory = new WalkMemory();
  const roots = columns.map((column) => [...ENTRY, column]);
  const walks = count(3).map(() => run(memory, table(ENTRY, 6, rows), roots));
  expect(walks.at(-1).requests).toHaveLength(requests);
});

it('asks for little past the end, and starts only at OIDs that the agent gave', () => {
  const cells = table(ENTRY, 3, 200);
  const memory = new WalkMemory();
  run(memory, cells, [ENTRY]);
  let past = 0;
  const costOf = (oid) => {
    if (!hasPrefix(oid, ENTRY)) past++;
    return 0;
  };
  const { asked } = run(memory, cells, [ENTRY], {}, { costOf });
  expect(past).toBeLessThan(5);
  const held = new Set([ENTRY, ...cells.map(({ oid }) => oid)].map(String));
  expect(asked.filter((oid) => !held.has(`${oid}`))).toEqual([]);
});

it('does not try again what has failed', () => {
  const cells = table(ENTRY, 3, 24);
  const spoil = (varbinds) => varbinds.filter(({ oid }) => oid.at(-1) !== 24);
  const memory = new WalkMemory();
  run(memory, cells, [ENTRY], { spoil });
  const { requests } = run(memory, cells, [ENTRY], { spoil });
  expect(new Set(requests.map(({ request }) => request.type))).toEqual(new Set(['GetNextRequest']));
});

it('keeps a bounded number of lanes and of walks', () => {
  const memory = new WalkMemory();
  run(memory, table(ENTRY, 1, 40_000), [ENTRY]);
  const starts = memory.startsOf([{ root: ENTRY }]);
  expect(starts.length).toBeGreaterThan(128);
  expect(starts.length).toBeLessThanOrEqual(256);
  for (const arc of count(32, 20)) run(memory, [], [[...E, arc]]);
  expect(memory.startsOf([{ root: ENTRY }])).toEqual([]);
});
