import type { KV } from '@nats-io/kv';
import { monotonic } from '../time.js';

const KEY = 'clock';

/** The broker's time, in milliseconds since 1970. Workers go by it, so their own clocks need not agree. */
export class BrokerClock {
  #offset = Date.now() - monotonic();

  now(): number {
    return Math.round(monotonic() + this.#offset);
  }

  /**
   * The broker stamps a value at some moment between our writing it and our reading it back. The clock moves
   * only as far as that proves it wrong, so a slow round trip does no harm.
   */
  async set(bucket: KV): Promise<void> {
    const before = monotonic();
    const revision = await bucket.put(KEY, '');
    const entry = await bucket.get(KEY);
    // A replica may be behind.
    if (!entry || entry.revision < revision) return;
    const stamp = entry.created.getTime();
    this.#offset = Math.min(Math.max(this.#offset, stamp - monotonic()), stamp + 1 - before);
  }
}
