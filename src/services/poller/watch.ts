// The loop of `watch`: a round at each interval, until the count is reached or it is stopped.
import { setTimeout as sleep } from 'node:timers/promises';
import { SnmpError } from '../../core/errors.js';
import { isMissing } from '../../core/protocol/value.js';
import { monotonic } from '../../core/time.js';
import type { Round, Watcher } from '../../core/watch/watcher.js';
import { stdout } from '../../output/sink.js';
import type { WatchPrinter } from '../../output/watch/lines.js';

export interface WatchSettings {
  /** In milliseconds. */
  readonly interval: number;
  /** Of rounds. It may be Infinity. */
  readonly count: number;
  readonly signal: AbortSignal;
}

export interface WatchSummary {
  /** Every round was read, and the agent failed on no object. */
  complete: boolean;
  /** Whether the agent lacked none of the objects, some in some round, or all from the start. */
  missing: 'none' | 'some' | 'all';
}

/** A first round that brings nothing ends the run, as the cause is most likely a mistake. */
export async function runWatch(
  watcher: Watcher,
  printer: WatchPrinter,
  { interval, count, signal }: WatchSettings,
): Promise<WatchSummary> {
  const summary: WatchSummary = { complete: true, missing: 'none' };
  let due = monotonic();
  for (let done = 0; done < count && !signal.aborted; done++) {
    try {
      const round = await watcher.read();
      if (done === 0 && isEmpty(round)) return { ...summary, missing: 'all' };
      if (round.samples.some(({ value }) => isMissing(value))) summary.missing = 'some';
      if (round.error) summary.complete = false;
      printer.round(new Date(), round);
    } catch (error) {
      if (signal.aborted) return { ...summary, complete: summary.complete && done > 0 };
      if (done === 0 || !(error instanceof SnmpError)) throw error;
      summary.complete = false;
      printer.failure(new Date(), error);
    }
    await stdout.flush();
    // After a late round, those that are overdue are left out, so that rounds never bunch up.
    due += interval * Math.max(1, Math.ceil((monotonic() - due) / interval));
    if (done + 1 < count) await sleep(Math.max(0, due - monotonic()), undefined, { signal }).catch(() => {});
  }
  return summary;
}

/** Throws if the round is empty because the agent failed. */
function isEmpty({ samples, error }: Round): boolean {
  if (!samples.every(({ value }) => isMissing(value))) return false;
  if (error) throw error;
  return true;
}
