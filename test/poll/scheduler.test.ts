import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { runEach, runSchedule } from '../../src/core/poll/scheduler.js';

beforeEach(() => void vi.useFakeTimers({ now: 0 }));
afterEach(() => void vi.useRealTimers());

const sleep = (ms: number) => new Promise<void>((done) => setTimeout(done, ms));

/** `takes` is how long each run of a task lasts. Starts are noted to the nearest 10 ms. */
function schedule(specs: { interval: number; takes?: number }[]) {
  const tasks = specs.map((spec) => ({ ...spec, starts: [] as number[], skipped: 0 }));
  const stop = new AbortController();
  const ended = runSchedule(tasks, {
    signal: stop.signal,
    async run(task) {
      task.starts.push(Math.round(Date.now() / 10) * 10);
      if (task.takes) await sleep(task.takes);
    },
    skipped(task, count) {
      task.skipped += count;
    },
  });
  return { tasks, stop, ended };
}

it('spreads the jobs of each interval over it', async () => {
  const { tasks } = schedule([1000, 1000, 3000, 1000, 1000, 3000].map((interval) => ({ interval })));
  await vi.advanceTimersByTimeAsync(1900);
  expect(tasks.map(({ starts }) => starts)).toEqual([
    [0, 1000],
    [250, 1250],
    [0],
    [500, 1500],
    [750, 1750],
    [1500],
  ]);
});

it('does not drift, however long a run takes', async () => {
  const { tasks } = schedule([{ interval: 1000, takes: 333 }]);
  await vi.advanceTimersByTimeAsync(500_500);
  expect([tasks[0]!.starts.length, tasks[0]!.starts.at(-1), tasks[0]!.skipped]).toEqual([501, 500_000, 0]);
});

it('never overlaps a job with itself, counts what it skips, and holds up no other', async () => {
  const { tasks } = schedule([{ interval: 1000, takes: 2500 }, { interval: 1000 }]);
  await vi.advanceTimersByTimeAsync(6100);
  expect(tasks[0]).toMatchObject({ starts: [0, 3000, 6000], skipped: 4 });
  expect(tasks[1]).toMatchObject({ starts: [500, 1500, 2500, 3500, 4500, 5500], skipped: 0 });
});

it('is not moved by a change of the date', async () => {
  const { tasks } = schedule([{ interval: 1000 }]);
  await vi.advanceTimersByTimeAsync(500);
  vi.setSystemTime(-3_600_000);
  await vi.advanceTimersByTimeAsync(2000);
  expect(tasks[0]!.starts).toHaveLength(3);
});

it('starts nothing after the abort', async () => {
  const { tasks, stop, ended } = schedule([{ interval: 1000, takes: 500 }, { interval: 1000 }]);
  await vi.advanceTimersByTimeAsync(100);
  stop.abort();
  await ended;
  await vi.advanceTimersByTimeAsync(5000);
  expect(tasks.map(({ starts }) => starts)).toEqual([[0], []]);
  expect(vi.getTimerCount()).toBe(0);
});

it('ends with the error of a run', async () => {
  const run = () => Promise.reject(new Error('the disk is full'));
  const ended = runSchedule([{ interval: 1000 }], { run, signal: new AbortController().signal });
  await Promise.all([expect(ended).rejects.toThrow('the disk is full'), vi.advanceTimersByTimeAsync(10)]);
});

it('runs each job once, in order, without waiting for the slow', async () => {
  const started: number[] = [];
  const tasks = Array.from({ length: 100 }, (_, n) => n);
  const ended = runEach(tasks, async (n) => {
    started.push(n);
    await sleep(10_000);
  });
  await vi.advanceTimersByTimeAsync(100);
  expect(started).toEqual(tasks);
  await vi.advanceTimersByTimeAsync(10_000);
  await ended;
});
