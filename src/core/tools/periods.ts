import { setTimeout as sleep } from 'node:timers/promises';
import { monotonic } from '../time.js';

/**
 * Yields 0 at once, then 1 to `count` a period apart. The time that the caller takes does not add up, and a
 * period that it overruns is not made up for.
 */
export async function* periods(seconds: number, count: number = Infinity): AsyncGenerator<number> {
  const start = monotonic();
  const period = seconds * 1000;
  for (let number = 0, due = start; ; number++) {
    yield number;
    if (number === count) return;
    // A timer may fire a little early, which must not bring the same period twice.
    due += period * Math.max(1, Math.ceil((monotonic() - due) / period));
    await sleep(Math.max(0, due - monotonic()));
  }
}

/** Waits until the local time of day is a multiple of `seconds`. */
export async function alignToClock(seconds: number): Promise<void> {
  const now = new Date();
  const sinceMidnight = now.getTime() - new Date(now).setHours(0, 0, 0, 0);
  await sleep(seconds * 1000 - (sinceMidnight % (seconds * 1000)));
}
