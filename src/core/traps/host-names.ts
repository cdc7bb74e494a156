import { BoundedMap } from '../bounded-map.js';
import { MEBIBYTE } from '../bytes.js';
import { monotonic } from '../time.js';
import type { Destination } from './destination.js';
import type { Received } from './notification.js';
import { weighNotification } from './queue.js';

/** Turns an IP address into a name, or rejects. */
export type ReverseLookup = (address: string) => Promise<string>;

/** How long a notification waits for a name, which is less than an inform's usual time-out. */
const MAX_WAIT = 500;
const LIFETIME = 10 * 60_000;
const REMEMBERED = 65_536;
const MAX_LOOKUPS = 256;
const MAX_HELD_WEIGHT = 8 * MEBIBYTE;

/** Senders' names, looked up beside the reading. Where a name is slow to come, a notification goes without. */
export class HostNames {
  readonly #lookup: ReverseLookup;
  readonly #known = new BoundedMap<string, { name: string | undefined; expires: number }>(REMEMBERED);
  /** By address, what waits for its first answer, in order. */
  readonly #held = new Map<string, { weight: number; go: () => void }[]>();
  #heldWeight = 0;
  #lookups = 0;

  constructor(lookup: ReverseLookup = systemLookup) {
    this.#lookup = lookup;
  }

  nameOf(address: string): string | undefined {
    return this.#known.get(address)?.name;
  }

  /** A destination that gets each notification once the addresses that `wanted` gives have been looked up. */
  before(destination: Destination, wanted: (notification: Received) => readonly string[]): Destination {
    const { name, stores, counts } = destination;
    return {
      name,
      stores,
      counts,
      take: (notification, done) =>
        this.#whenKnown(wanted(notification), notification, () => destination.take(notification, done)),
      close: (deadline) => {
        for (const address of this.#held.keys()) this.#release(address);
        return destination.close(deadline);
      },
    };
  }

  #whenKnown(addresses: readonly string[], notification: Received, go: () => void): void {
    for (const address of addresses) {
      this.#refresh(address);
      if (this.#heldWeight > MAX_HELD_WEIGHT) this.#release(address);
    }
    const held = addresses.map((address) => this.#held.get(address)).find(Boolean);
    if (!held) return void go();
    const weight = weighNotification(notification);
    this.#heldWeight += weight;
    held.push({ weight, go: () => this.#whenKnown(addresses, notification, go) });
  }

  /** An old name serves while the new one is looked up. */
  #refresh(address: string): void {
    const known = this.#known.get(address);
    const now = monotonic();
    if ((known && known.expires > now) || this.#lookups >= MAX_LOOKUPS) return;
    const entry = { name: known?.name, expires: now + LIFETIME };
    this.#known.set(address, entry);
    if (!known && !this.#held.has(address)) this.#held.set(address, []);
    const timer = setTimeout(() => this.#release(address), MAX_WAIT).unref();
    this.#lookups++;
    this.#lookup(address)
      .catch(() => undefined)
      .then((name) => {
        entry.name = name;
        this.#lookups--;
        clearTimeout(timer);
        this.#release(address);
      });
  }

  #release(address: string): void {
    const held = this.#held.get(address) ?? [];
    this.#held.delete(address);
    for (const { weight } of held) this.#heldWeight -= weight;
    for (const { go } of held) go();
  }
}

/** The system's resolver, so the hosts file counts too. */
async function systemLookup(address: string): Promise<string> {
  const { lookupService } = await import('node:dns/promises');
  return (await lookupService(address, 0)).hostname;
}
