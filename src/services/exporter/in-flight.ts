import { SnmpError } from '../../core/errors.js';

/** One target may take this share of the places, so that a dead one cannot take them all. */
const TARGET_SHARE = 1 / 4;

export class TooManyScrapes extends SnmpError {
  constructor(problem: string) {
    super('LIMIT_EXCEEDED', problem, { hint: 'Raise --max-scrapes, or share the targets among exporters.' });
  }
}

/** Bounds the scrapes that are under way. One past the limit is refused, since in a queue it would only time out. */
export class InFlight {
  count = 0;
  readonly #most: number;
  readonly #byTarget = new Map<string, number>();

  constructor(most: number) {
    this.#most = most;
  }

  async run(target: string, scrape: () => Promise<void>): Promise<void> {
    const ofTarget = this.#byTarget.get(target) ?? 0;
    if (this.count >= this.#most) throw new TooManyScrapes(`${this.count} scrapes are under way already`);
    if (ofTarget >= this.#most * TARGET_SHARE) {
      throw new TooManyScrapes(`${ofTarget} scrapes of this target are under way already`);
    }
    this.#change(target, 1);
    try {
      await scrape();
    } finally {
      this.#change(target, -1);
    }
  }

  #change(target: string, by: number): void {
    this.count += by;
    const ofTarget = (this.#byTarget.get(target) ?? 0) + by;
    if (ofTarget > 0) this.#byTarget.set(target, ofTarget);
    else this.#byTarget.delete(target);
  }
}
