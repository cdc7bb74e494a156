import type { Clock } from '../time.js';

/** Spaces events evenly, so that no second holds more than `rate` of them. */
export class Pacer {
  readonly #gap: number;
  readonly #now: Clock;
  #next = Number.NEGATIVE_INFINITY;

  constructor(rate: number, now: Clock) {
    this.#gap = 1000 / rate;
    this.#now = now;
  }

  /** The milliseconds until the next free moment. */
  get backlog(): number {
    return Math.max(0, this.#next - this.#now());
  }

  /** Books the next free moment, and returns the milliseconds until it. */
  reserve(): number {
    const now = this.#now();
    const slot = Math.max(now, this.#next);
    this.#next = slot + this.#gap;
    return slot - now;
  }
}
