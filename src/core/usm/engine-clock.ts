import type { Clock } from '../time.js';

export interface EngineTime {
  readonly engineBoots: number;
  /** Seconds since the last boot. */
  readonly engineTime: number;
}

/** RFC 3414 §2.2.3 */
export const TIME_WINDOW = 150;
/** Boots and time stop here, and an engine that has booted this often is never in time (RFC 3414 §2.2.2). */
export const MAX_ENGINE_COUNT: number = 2 ** 31 - 1;

/** What we know of an engine's boots and time, running on between messages (RFC 3414 §2.3). */
export class EngineClock {
  readonly #now: Clock;
  #known: EngineTime = { engineBoots: 0, engineTime: 0 };
  #knownAt: number;
  #trusted = false;

  constructor(now: Clock) {
    this.#now = now;
    this.#knownAt = now();
  }

  read(): EngineTime {
    const engineTime = this.#known.engineTime + Math.floor((this.#now() - this.#knownAt) / 1000);
    return { engineBoots: this.#known.engineBoots, engineTime: Math.min(engineTime, MAX_ENGINE_COUNT) };
  }

  /** Takes a time that nobody vouches for, which saves a round trip, unless an authentic one is known. */
  guess(time: EngineTime): boolean {
    if (!this.#trusted) this.#store(time);
    return !this.#trusted;
  }

  /** Takes a time even if it is earlier. */
  set(time: EngineTime): void {
    this.#store(time);
    this.#trusted = true;
  }

  /** Above zero if a time is later than the latest authentic one, or if there is none. Zero if it is the same. */
  compareToLatest({ engineBoots, engineTime }: EngineTime): number {
    if (!this.#trusted) return 1;
    return engineBoots - this.#known.engineBoots || engineTime - this.#known.engineTime;
  }

  /** Learns from an authentic message unless it is older, and says whether it is in time (RFC 3414 §3.2.7b). */
  observe(time: EngineTime): boolean {
    // The same time counts too, as in net-snmp: some devices never move theirs, and would be refused after 150 s.
    if (this.compareToLatest(time) >= 0) this.set(time);
    const ours = this.read();
    return (
      ours.engineBoots < MAX_ENGINE_COUNT &&
      time.engineBoots === ours.engineBoots &&
      time.engineTime >= ours.engineTime - TIME_WINDOW
    );
  }

  #store({ engineBoots, engineTime }: EngineTime): void {
    this.#known = { engineBoots, engineTime };
    this.#knownAt = this.#now();
  }
}
