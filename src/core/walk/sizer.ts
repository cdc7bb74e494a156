/** How fast the size may grow from one reply to the next. */
const GROWTH = 2;
const LEAST_GROWTH = 1.25;
/** Replies to wait before a size that has failed twice is approached again. Silence costs a whole time-out. */
const PAUSE = { refusal: 4, silence: 32 } as const;
const LONGEST_PAUSE = 4096;

export type FailureKind = keyof typeof PAUSE;

/**
 * How many objects to ask for at a time. One failure may be a lost packet, so the size grows straight back.
 * A size that fails again is approached by halves, after ever longer pauses.
 */
export class Sizer {
  size: number;
  #most: number;
  /** The last size that was answered, and the one that failed. */
  #good = 0;
  #bad = Infinity;
  #strikes = 0;
  #pause = 0;
  #isGrowing = true;
  #answeredSinceStrike = true;

  constructor(first: number, most: number) {
    this.size = Math.min(first, most);
    this.#most = most;
  }

  /** The size that it is heading for. */
  get reach(): number {
    return this.#bad === Infinity && this.#isGrowing ? this.#most : this.size;
  }

  /** For now, as replies have become slow. */
  shrinkTo(size: number): void {
    this.size = Math.max(Math.min(this.size, size), 1);
  }

  /** For good. */
  limitTo(most: number): void {
    this.#most = Math.max(Math.min(this.#most, most), 1);
    this.shrinkTo(most);
  }

  /** `headroom` is how many times longer the reply might have taken without nearing the time-out. */
  answered(asked: number, headroom: number): void {
    this.#answeredSinceStrike = true;
    this.#good = asked;
    this.#isGrowing = headroom >= GROWTH;
    if (asked >= this.#bad) {
      this.#bad = Infinity;
      this.#strikes = this.#pause = 0;
    }
    if (this.#pause > 0) {
      this.#pause--;
    } else if (headroom >= 1) {
      const grown = Math.ceil(asked * Math.min(Math.max(headroom, LEAST_GROWTH), GROWTH));
      const wary = this.#strikes > 1 ? Math.ceil((asked + this.#bad) / 2) : Infinity;
      this.size = Math.max(this.size, Math.min(grown, wary, this.#most));
    }
  }

  /** `again` if a larger request from the same place has just failed. */
  failed(asked: number, kind: FailureKind, again: boolean): void {
    // Requests that were open together fail together, and count as one.
    if (asked > this.size || asked === 1) return;
    this.size = this.#good > asked / 2 && this.#good < asked ? this.#good : asked >> 1;
    this.#bad = again ? Math.min(this.#bad, asked) : asked;
    if (again || !this.#answeredSinceStrike) return;
    this.#answeredSinceStrike = false;
    if (++this.#strikes > 1) this.#pause = Math.min(PAUSE[kind] * 4 ** (this.#strikes - 2), LONGEST_PAUSE);
  }
}
