import { expect, it } from 'vitest';
import { Backlog } from '../../src/core/traps/backlog.js';
import { until } from './support.js';

const turn = () => new Promise(setImmediate);

it('holds datagrams for as long as more come in, and then handles them in order', async () => {
  const backlog = new Backlog();
  const handled: number[] = [];
  for (let n = 0; n < 100; n++) {
    backlog.add(100, () => handled.push(n));
    await turn();
  }
  expect(handled).toEqual([]);
  await until(() => backlog.isEmpty);
  expect(handled).toEqual([...Array(100).keys()]);
});

it('handles the oldest at once when it is full, and drops none', async () => {
  const backlog = new Backlog(25_000);
  const handled: number[] = [];
  for (let n = 0; n < 5; n++) backlog.add(10_000, () => handled.push(n));
  expect(handled).toEqual([0, 1, 2]);
  await backlog.handled();
  expect(handled).toEqual([0, 1, 2, 3, 4]);
});

it('leaves the logs time to write while it is emptied, and is not held up by what comes later', async () => {
  const backlog = new Backlog(1_000_000);
  let turns = 0;
  const turnsUsed = new Set<number>();
  for (let n = 0; n < 1000; n++) backlog.add(100, () => turnsUsed.add(turns));
  let isHandled = false;
  backlog.handled().then(() => (isHandled = true));
  for (; !isHandled; turns++) {
    backlog.add(100, () => {});
    await turn();
  }
  expect(turnsUsed.size).toBeGreaterThan(10);
  expect(backlog.isEmpty).toBe(false);
});
