import type { Tuning } from './tuning.js';

/**
 * In milliseconds. An agent that answers sooner than NEAR mostly waits for us, and waking it costs more than a
 * request does. So it gets its requests in bursts, for which replies are gathered no longer than GATHER.
 */
const NEAR = 1;
const GATHER = 2;

export class Bursts {
  /** The time before which no request goes out while others are open, or 0. */
  readyAt = 0;
  #isGathering = false;

  /** Called for each request that ends, with the number that are still open. */
  closed(open: number, { quickest, window }: Tuning): void {
    this.#isGathering = quickest < NEAR && open * 3 > window.size;
    if (!this.#isGathering) this.readyAt = 0;
  }

  /** Called before requests are chosen. */
  update(now: number): void {
    if (this.#isGathering) this.readyAt ||= now + GATHER;
    if (now < this.readyAt) return;
    this.#isGathering = false;
    this.readyAt = 0;
  }
}
