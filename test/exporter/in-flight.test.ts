import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { InFlight } from '../../src/services/exporter/in-flight.js';

it('starts one scrape in each turn of the event loop', async () => {
  const inFlight = new InFlight(10);
  let started = 0;
  const all = Promise.all(Array.from({ length: 10 }, () => inFlight.turn().then(() => started++)));
  await nextTurn();
  expect(started).toBeLessThan(2);
  await all;
  expect(started).toBe(10);
});

it('refuses a scrape that has waited for half of its time', async () => {
  const inFlight = new InFlight(10);
  const turns = Promise.allSettled([inFlight.turn(0.02), inFlight.turn(3600)]);
  // The process is busy for 15 ms.
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 15);
  expect(await turns).toMatchObject([
    { reason: { message: 'the exporter is short of CPU' } },
    { status: 'fulfilled' },
  ]);
});
