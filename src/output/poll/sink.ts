import type { Job } from '../../core/poll/job.js';
import type { PollResult } from '../../core/poll/result.js';
import type { Sink } from '../sink.js';

/** Where the results of polls go. */
export interface PollSink {
  /** The job's next poll waits for the promise, which is how a slow reader holds the poller back. */
  write(result: PollResult): void | Promise<void>;
  skipped?(job: Job, turns: number): void;
  close?(): void;
}

/** Writes one result at a time, each once the reader has caught up, so that text never piles up in memory. */
export function textSink(sink: Sink, format: (result: PollResult) => string): PollSink {
  let turn = Promise.resolve();
  return {
    write(result) {
      turn = turn.then(() => {
        sink.write(format(result));
        return sink.drained();
      });
      return turn;
    },
  };
}

/** Works a text out once for each object. */
export function remember<Key extends object, Text>(make: (key: Key) => Text): (key: Key) => Text {
  const made = new WeakMap<Key, Text>();
  return (key) => {
    let text = made.get(key);
    if (text === undefined) {
      text = make(key);
      made.set(key, text);
    }
    return text;
  };
}

/** Six decimals or six digits, whichever says more. The rest is noise from our clock and from division. */
export function tidy(value: number): number {
  if (Number.isInteger(value) || Math.abs(value) >= 1e9) return value + 0;
  return Math.abs(value) >= 1 ? Math.round(value * 1e6) / 1e6 : Number(value.toPrecision(6));
}
