import type { Value } from '../protocol/value.js';
import type { Clock } from '../time.js';
import type { WalkReply } from '../walk/sequential.js';

/** When each value of a walk came. Its batches do not tell, as it holds values back until all before them have. */
export class Arrivals {
  first: number | undefined;
  readonly #now: Clock;
  readonly #times = new Map<Value | undefined, number>();

  constructor(now: Clock) {
    this.#now = now;
  }

  /** For the walk's options. */
  readonly onReply = ({ varbinds }: WalkReply): void => {
    const time = this.#now();
    this.first ??= time;
    for (const { value } of varbinds) this.#times.set(value, time);
  };

  /** 0 for a hole. */
  timeOf(value: Value | undefined): number {
    return this.#times.get(value) ?? 0;
  }
}
