/** The most rounds between two tries of a longer request. */
const LONGEST_PAUSE = 32;

/**
 * How many names one agent takes in a request. The limit falls when a request fails for its length. Since a
 * lost packet looks the same, it is doubled again from time to time, and less often the more that fails.
 */
export class RequestSize {
  #limit = Number.POSITIVE_INFINITY;
  /** The most names that were answered since the limit last fell. */
  #proven = Number.POSITIVE_INFINITY;
  #pause = 1;
  #roundsToWait = 0;

  get limit(): number {
    return this.#limit;
  }

  /** Whether this many names are more than an agent which has failed on length is known to take. */
  isUnproven(names: number): boolean {
    return names > this.#proven;
  }

  /** Called before a round of requests that would best have `wanted` names each. */
  startRound(wanted: number): void {
    if (wanted <= this.#limit || this.#roundsToWait-- > 0) return;
    this.#pause = Math.min(LONGEST_PAUSE, this.#pause * 2);
    this.#limit *= 2;
  }

  answered(names: number): void {
    if (!this.isUnproven(names)) return;
    this.#proven = names;
    this.#pause = 1;
  }

  /** A request failed for its length, and one of `names` should be tried. */
  lowerTo(names: number): void {
    // At the first failure, no length is known to work but one.
    this.#proven = Number.isFinite(this.#proven) ? Math.min(this.#proven, names) : 1;
    this.#limit = Math.min(this.#limit, names);
    this.#roundsToWait = this.#pause - 1;
  }
}
