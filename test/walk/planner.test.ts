// What a walk costs, counted in round trips and requests on a simulated link.
import { describe, expect, it } from 'vitest';
import { loadMibs } from '../../src/core/mib/load.js';
import { parseOid } from '../../src/core/protocol/oid.js';
import { isMissing } from '../../src/core/protocol/value.js';
import { Backlog } from '../../src/core/walk/backlog.js';
import { firstRows } from '../../src/core/walk/sample.js';
import { Device } from './device.js';
import { ALLOWANCE, simulate } from './simulation.js';
import { count, E, INDEXES, names, randomTree, table } from './trees.js';

const LARGE = randomTree(3, 30, 300);

/** Also checks that the walk found every object. */
function run(objects, faults = {}, path = {}, options = {}) {
  const after = { oid: [1, 4, 0], value: { type: 'Null' } };
  const result = simulate(new Device([...objects, after], faults), [{ root: [1, 3] }], path, options);
  expect(result.error).toBeUndefined();
  expect(result.varbinds.length).toBe(objects.length);
  expect(result.varbinds.every(({ oid }, at) => oid.join() === objects[at].oid.join())).toBe(true);
  return {
    ...result,
    roundTrips: result.time / (path.delay ?? 10),
    sizes: result.requests.flatMap(({ request }) => request.maxRepetitions ?? []),
    widest: Math.max(...result.requests.map(({ inFlight }) => inFlight)),
  };
}

describe('round trips', () => {
  it('are 25 times fewer than at 10 objects each, for under 25% more requests than one lane takes', () => {
    const { roundTrips, requests, widest } = run(LARGE.objects);
    expect(roundTrips).toBeLessThan(LARGE.objects.length / 10 / 25);
    expect(requests.length).toBeLessThan(run(LARGE.objects, {}, {}, { inFlight: 1 }).requests.length * 1.25);
    expect(widest).toBe(8);
  });

  it('are 30 times fewer over v1 than at one object each', () => {
    expect(run(LARGE.objects, { v1: true }).roundTrips).toBeLessThan(LARGE.objects.length / 30);
  });

  it.each(INDEXES.map((index, at) => [at, index]))(
    'are shared out over one huge table with index %i',
    (_, index) => {
      const objects = table([...E, 9, 1], 16, 600, index);
      expect(run(objects).roundTrips).toBeLessThan(run(objects, {}, {}, { inFlight: 1 }).roundTrips / 4.5);
    },
  );

  it('are fewer where a MIB tells what the OIDs alone leave open', () => {
    const ifXTable = table(parseOid('1.3.6.1.2.1.31.1.1.1'), 8, 3000);
    const mib = loadMibs({ modules: ['IF-MIB'] });
    expect(run(ifXTable).roundTrips).toBeLessThan(135);
    expect(run(ifXTable, {}, {}, { mib }).roundTrips).toBeLessThan(75);
  });

  it("are net-snmp's at most on a small walk, and one to confirm its end", () => {
    for (const size of count(130)) {
      const objects = LARGE.objects.slice(0, size);
      expect(run(objects, {}, {}, { stride: 10 }).roundTrips).toBeLessThanOrEqual(Math.floor(size / 10) + 2);
      expect(run(objects).roundTrips).toBeLessThanOrEqual(size + 2);
      expect(run(objects, { v1: true }).roundTrips).toBeLessThanOrEqual(size + 1);
    }
  });

  it('are few for a small table, however many columns it has', () => {
    const roots = count(20, 1).map((column) => ({ root: [...E, 1, column] }));
    const { varbinds, requests } = simulate(new Device(table([...E, 1], 21, 2)), roots, {}, { stride: 10 });
    expect([varbinds.length, requests.length]).toEqual([40, 5]);
  });

  it('are about one a row for a table without GETBULK, however many columns it has', () => {
    const entry = parseOid('1.3.6.1.2.1.2.2.1');
    const ranges = count(22, 1).map((column) => ({ root: [...entry, column] }));
    const options = { bulk: false, byRows: true, mib: loadMibs({ modules: ['IF-MIB'] }) };
    const { batches, time, requests } = simulate(new Device(table(entry, 23, 100)), ranges, {}, options);
    expect(batches.map(({ length }) => length)).toEqual(count(100).fill(22));
    expect(Math.max(time / 10, requests.length)).toBeLessThan(107);
  });

  it('stay few on a link whose delay varies', () => {
    expect(run(LARGE.objects, {}, { delay: 10, jitter: 10 }).time).toBeLessThan(
      run(LARGE.objects, {}, { delay: 15 }).time * 1.3,
    );
  });
});

it('makes up no index in a table of one column, whose rows look like columns', () => {
  const objects = table([...E, 9, 1], 1, 1500, (row) => [1 + (row >> 7), 1 + (row & 127)]);
  const device = new Device(objects);
  expect(simulate(device, [{ root: E }]).varbinds).toHaveLength(objects.length + 1);
  expect(device.asked.filter((oid) => oid.length > E.length + 3 && !device.holds(oid))).toEqual([]);
});

describe('the size of a request', () => {
  it('grows by steps from 10 to 50, and past that only when told', () => {
    const objects = table([1, 3, 9, 1], 1, 2000);
    expect(new Set(run(objects).sizes)).toEqual(new Set([10, 20, 40, 50]));
    expect(new Set(run(objects, {}, {}, { maxRepetitions: 200 }).sizes)).toEqual(new Set([200]));
  });

  it('keeps a reply within one datagram', () => {
    const value = { type: 'OctetString', value: new Uint8Array(60) };
    const { requests } = run(table([...E, 9, 1], 1, 1000).map(({ oid }) => ({ oid, value })));
    const sizes = requests.filter(({ request }) => request.maxRepetitions).map(({ bytes }) => bytes);
    expect(Math.max(...sizes)).toBeGreaterThan(1350);
    expect(Math.max(...sizes)).toBeLessThanOrEqual(1472);
  });

  it('grows back after a loss', () => {
    const { sizes } = run(
      table([1, 3, 9, 1], 1, 600),
      {},
      { drops: (number) => number === 6 },
      { inFlight: 1 },
    );
    expect(sizes.slice(0, 7)).toEqual([10, 20, 40, 50, 50, 25, 50]);
  });

  it('settles under a limit that the agent keeps silent about, at the cost of a few time-outs', () => {
    const { sizes, time } = run(LARGE.objects, { limit: 20, refusal: 'silence' });
    expect(sizes.filter((size) => size >= 16 && size <= 20).length).toBeGreaterThan(sizes.length * 0.7);
    expect(time).toBeLessThan(15_000);
  });

  it('stays small enough for a slow device to answer in time', () => {
    const { requests } = run(LARGE.objects.slice(0, 2000), {}, { cost: 40 });
    expect(Math.max(...requests.map(({ request }) => request.maxRepetitions ?? 1)) * 40).toBeLessThan(1000);
  });
});

describe('the window', () => {
  it('shows a device that is short of CPU one request at a time', () => {
    expect(run(LARGE.objects, {}, { delay: 1, cost: 1, queue: 0 })).toMatchObject({ widest: 1, overruns: 0 });
  });

  it.each([20, 50, 150])('hides a delay of %i ms without overrunning such a device', (delay) => {
    const { overruns, time } = run(LARGE.objects, {}, { delay, cost: 1, queue: 1 });
    expect(overruns).toBeLessThanOrEqual(2);
    expect(time).toBeLessThan(LARGE.objects.length * 1.5);
  });

  it('does not put off finding that an agent has died, when a loss has just narrowed it', () => {
    const { objects } = randomTree(3, 12, 300);
    for (const last of count(8, 24)) {
      // Slow replies are still on their way when the first loss is noticed.
      const drops = (number: number) => number === 15 || number > last;
      const path = { delay: 300, jitter: 60, drops };
      const { error, time, heard } = simulate(new Device(objects), [{ root: E }], path, { retries: 2 });
      expect(error.code).toBe('TIMEOUT');
      expect(time - heard).toBeLessThan(3200 + ALLOWANCE);
    }
  });

  it('wakes a near agent with several requests at once, and still finds in time that it has died', () => {
    const { requests } = run(LARGE.objects, {}, { delay: 0.2, jitter: 0.1 });
    expect(new Set(requests.map(({ at }) => at)).size).toBeLessThan(requests.length / 2);
    for (const last of count(12, 60)) {
      const path = { delay: 0.2, jitter: 0.1, drops: (number: number) => number > last };
      const { error, time, heard } = simulate(new Device(LARGE.objects), [{ root: E }], path, { retries: 2 });
      expect(error.code).toBe('TIMEOUT');
      expect(time - heard).toBeLessThan(3010 + ALLOWANCE);
    }
  });

  it('keeps to inFlight', () => {
    expect(run(LARGE.objects, {}, {}, { inFlight: 3 }).widest).toBe(3);
  });
});

describe('a backlog', () => {
  const cells = table([...E, 9, 1], 10, 5);

  it('counts the memory of long values, until they are taken', () => {
    const memoryUse = { bytes: 0 };
    const backlog = new Backlog(memoryUse);
    backlog.add({ varbinds: cells, bytesEach: 1400 });
    expect(memoryUse.bytes / backlog.length).toBeGreaterThan(1400);
    expect(backlog.take().varbinds).toEqual(cells);
    expect([memoryUse.bytes, backlog.length]).toEqual([0, 0]);
  });

  it.each([
    ['in under 50 bytes each', cells, 50],
    [
      'whole, with an OID that has no contents',
      [...cells, { oid: E, value: { type: 'ObjectIdentifier', value: [0] } }],
      400,
    ],
  ])('holds very many varbinds %s', (_, varbinds, most) => {
    const memoryUse = { bytes: 0, compact: true };
    const backlog = new Backlog(memoryUse);
    for (const _ of count(2000)) backlog.add({ varbinds, bytesEach: 25 });
    expect(memoryUse.bytes / backlog.length).toBeLessThan(most);
    const taken = count(2000).map(() => backlog.take());
    expect(taken.at(-1)).toEqual({ varbinds, bytesEach: 25 });
    expect([memoryUse.bytes, backlog.length]).toEqual([0, 0]);
  });

  it("gives out GETNEXT's single varbinds together, after those of the lane before", () => {
    const memoryUse = { bytes: 0 };
    const [earlier, later] = [new Backlog(memoryUse), new Backlog(memoryUse)];
    for (const [at, cell] of cells.entries())
      (at < 20 ? earlier : later).add({ varbinds: [cell], bytesEach: 60 });
    later.prepend(earlier);
    expect(later.take().varbinds).toEqual(cells);
    expect(memoryUse.bytes).toBe(0);
  });
});

describe('a sample', () => {
  async function sample(objects, mib) {
    const { varbinds, requests } = simulate(
      new Device(objects),
      [{ root: [1, 3] }],
      {},
      { skipRows: true, mib },
    );
    const kept = [];
    for await (const batch of firstRows([varbinds.filter(({ value }) => !isMissing(value))], mib))
      kept.push(...batch);
    return { kept: names(kept), requests: requests.length };
  }

  it('takes about a request a column, with a MIB', async () => {
    const objects = table(parseOid('1.3.6.1.2.1.31.1.1.1'), 19, 1000);
    const { kept, requests } = await sample(objects, loadMibs({ modules: ['IF-MIB'] }));
    expect(kept).toEqual(names(objects.filter(({ oid }) => oid.at(-1) === 1)));
    expect(requests).toBeLessThan(40);
  });

  it('does not take two groups of scalars for two columns', async () => {
    const value = { type: 'Gauge32', value: 7 };
    const objects = [1, 2, 3].flatMap((group) =>
      [1, 2].map((arc) => ({ oid: [...E, 1, group, arc, 0], value })),
    );
    expect((await sample(objects, undefined)).kept).toEqual(names(objects));
  });

  it('misses no scalar and no column without one', async () => {
    const { objects, leaves } = LARGE;
    const firsts = leaves.flatMap(
      (leaf) => objects.find(({ oid }) => leaf.every((arc, at) => oid[at] === arc)) ?? [],
    );
    const { kept } = await sample(objects, undefined);
    expect(names(firsts).filter((name) => !kept.includes(name))).toEqual([]);
    expect(kept.length).toBeLessThan(firsts.length * 1.1);
  });
});
