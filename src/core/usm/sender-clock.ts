import { BoundedMap } from '../bounded-map.js';
import { toHex } from '../bytes.js';
import type { V3Message } from '../protocol/message.js';
import type { Clock } from '../time.js';
import { EngineClock, TIME_WINDOW } from './engine-clock.js';

const REMEMBERED_MESSAGES = 64;

/**
 * The clock of an engine that sends traps. Some never move their time, so a message with the latest time is
 * in time however late it comes. A replay of that message has the same time too, but its digest gives it away.
 */
export class SenderClock {
  readonly #now: Clock;
  readonly #clock: EngineClock;
  /** When each message with the latest time first came, by its digest. */
  #arrivals = new BoundedMap<string, number>(REMEMBERED_MESSAGES);

  constructor(now: Clock) {
    this.#now = now;
    this.#clock = new EngineClock(now);
  }

  /** Learns from an authentic message, and says whether it is in time. */
  observe(message: V3Message): boolean {
    const order = this.#clock.compareToLatest(message);
    // A device with no clock at all sends 0, and may well send the very same bytes after each start.
    if (order < 0 || message.engineTime === 0) return this.#clock.observe(message);
    if (order > 0) this.#arrivals = new BoundedMap(REMEMBERED_MESSAGES);
    const digest = toHex(message.authParameters);
    const firstArrival = this.#arrivals.get(digest);
    if (firstArrival !== undefined) return this.#now() - firstArrival <= TIME_WINDOW * 1000;
    if (!this.#clock.observe(message)) return false;
    this.#arrivals.set(digest, this.#now());
    return true;
  }
}
