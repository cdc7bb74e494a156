import { setImmediate as nextTurn } from 'node:timers/promises';
import { SnmpError } from '../../core/errors.js';
import { monotonic } from '../../core/time.js';

/** One target may take this share of the places, so that a dead one cannot take them all. */
const TARGET_SHARE = 1 / 4;

export class TooManyScrapes extends SnmpError {
  constructor(problem: string, hint = 'Raise --max-scrapes, or share the targets among exporters.') {
    super('LIMIT_EXCEEDED', problem, { hint });
  }
}

/** Bounds the scrapes that are under way. One past the limit is refused, since in a queue it would only time out. */
export class InFlight {
  count = 0;
  readonly #most: number;
  readonly #byTarget = new Map<string, number>();
  #lastTurn = Promise.resolve();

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

  /**
   * One scrape starts in each turn of the event loop, which is no wait while there is time to spare. Without it,
   * those under way finish first, where all would otherwise hold their values and time out together. One that has
   * waited for half of its `seconds` is refused, since the work on it would likely be lost.
   */
  async turn(seconds = Infinity): Promise<void> {
    const since = monotonic();
    this.#lastTurn = this.#lastTurn.then(() => nextTurn());
    await this.#lastTurn;
    if ((monotonic() - since) / 1000 < seconds / 2) return;
    throw new TooManyScrapes('the exporter is short of CPU', 'Share the targets among exporters.');
  }

  #change(target: string, by: number): void {
    this.count += by;
    const ofTarget = (this.#byTarget.get(target) ?? 0) + by;
    if (ofTarget > 0) this.#byTarget.set(target, ofTarget);
    else this.#byTarget.delete(target);
  }
}
