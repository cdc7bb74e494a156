import type { Job } from '../../core/poll/job.js';
import type { PollResult } from '../../core/poll/result.js';
import type { Sink } from '../sink.js';

/** Where the results of polls go. */
export interface PollSink {
  /** The job's next poll waits for the promise, which is how a slow reader holds the poller back. */
  write(result: PollResult): void | Promise<void>;
  skipped?(job: Job, polls: number): void;
  /** Resolves once all that was given to `write` has been passed on. */
  close?(): void | Promise<void>;
}

/** Each write to a pipe takes a turn of the event loop, so results that have had to wait go out together. */
const BATCH = 256 * 1024;

/** Makes text only once the reader has caught up, so that it never piles up in memory. */
export function textSink(
  sink: Pick<Sink, 'write' | 'drained'>,
  format: (result: PollResult) => string,
): PollSink {
  const waiting = new Set<PollResult>();
  let writing = Promise.resolve();

  function writeSome(): Promise<void> {
    let text = '';
    for (const result of waiting) {
      text += format(result);
      waiting.delete(result);
      if (text.length >= BATCH) break;
    }
    sink.write(text);
    return sink.drained();
  }

  return {
    write(result) {
      waiting.add(result);
      writing = writing.then(() => (waiting.has(result) ? writeSome() : undefined));
      return writing;
    },
    close: () => writing,
  };
}

/** Six decimals or six digits, whichever says more. The rest is noise from our clock and from division. */
export function roundValue(value: number): number {
  if (Number.isInteger(value) || !(Math.abs(value) < 1e9)) return value;
  return Math.abs(value) >= 1 ? Math.round(value * 1e6) / 1e6 : Number(value.toPrecision(6));
}
