// Walks under a time-out that is far longer than the agent needs, as the exporter's are.
import { expect, it } from 'vitest';
import { WalkMemory } from '../../src/core/walk/memory.js';
import { Device } from './device.js';
import { simulate } from './simulation.js';
import { count, E, names, table } from './trees.js';

const ENTRY = [...E, 9, 1];
const OBJECTS = table(ENTRY, 20, 50);
const POLICY = { timeout: 5000, retries: 3, retriesEarly: true };

function walker(faults = {}) {
  const memory = new WalkMemory();
  const device = new Device([...OBJECTS, ...table([...E, 99, 1], 1, 100)], faults);
  return (path = {}, options = {}) =>
    simulate(device, [{ root: ENTRY }], path, { ...POLICY, memory, ...options });
}

it.each([
  ['is silent above 25 repetitions', { limit: 25, refusal: 'silence' }, {}],
  ['drops what it has to queue', {}, { cost: 0.05, queue: 0 }],
  ['is behind a link that loses packets', {}, { loss: 0.03 }],
])('an agent that %s never costs a whole time-out', (_, faults, path) => {
  const walk = walker(faults);
  for (const seed of count(20, 1)) {
    const { varbinds, time } = walk({ ...path, seed, loss: seed > 1 ? path.loss : 0 });
    expect(names(varbinds)).toEqual(names(OBJECTS));
    expect(time).toBeLessThan(POLICY.timeout);
  }
});

it('an agent that is slow in one place is soon asked nothing twice', () => {
  const walk = walker();
  const path = { costOf: (oid) => (oid.at(-2) === 7 && oid.at(-1) === 20 ? 900 : 0) };
  const retries = count(4).map(() => {
    const { requests, varbinds } = walk(path);
    expect(names(varbinds)).toEqual(names(OBJECTS));
    const firstOids = requests.map(({ request }) => `${request.varbinds[0].oid}`);
    return firstOids.length - new Set(firstOids).size;
  });
  expect(retries.slice(2)).toEqual([0, 0]);
});

it('an agent that has died gets all the time that the retries allow, and no more', () => {
  const walk = walker();
  const never = walker()({ loss: 1 });
  expect([never.time, never.requests.length]).toEqual([20_000, 4]);
  walk();
  const since = walk({ loss: 1 });
  expect([since.error.code, since.time]).toEqual(['TIMEOUT', 20_000]);
});
