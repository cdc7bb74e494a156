// Scrapes modules, and remembers what makes the next scrape of a target faster. Nothing that it remembers
// changes a result, so any of it may be forgotten.
import { MEBIBYTE } from '../bytes.js';
import { AdaptiveGet } from '../session/adaptive-get.js';
import type { SessionOptions } from '../session/options.js';
import type { Session } from '../session/session.js';
import { WalkMemory } from '../walk/memory.js';
import type { Module } from './module.js';
import { type Reading, readModule } from './read.js';

export interface ScrapeRequest {
  /** The same for every scrape with this agent, module, credentials and context. */
  readonly key: string;
  readonly module: Module;
  readonly session: SessionOptions;
  readonly signal: AbortSignal;
}

export interface Packets {
  sent: number;
  retried: number;
}

export type Scrape = Reading & { readonly packets: Packets };

interface Remembered {
  readonly memory: WalkMemory;
  readonly getter: AdaptiveGet;
  /** It knows the SNMPv3 engine and its keys. A scrape takes it, so that the packets it counts are its own. */
  idle: Session | undefined;
  /** The most values that a scrape has read. */
  values: number;
}

/** What is remembered of a target, in bytes: at the least, for each value that it gave, and at the most. */
const WEIGHT = { least: 6000, each: 12, most: 300_000 };
const MAX_WEIGHT = 128 * MEBIBYTE;

export class Scraper {
  readonly #open: (options: SessionOptions) => Promise<Session>;
  readonly #packets: Packets;
  readonly #maxWeight: number;
  /** The longest unused first. */
  readonly #targets = new Map<string, Remembered>();
  #weight = 0;
  #isClosed = false;

  /** It adds to `packets` those of every scrape, failed ones too. */
  constructor(open: (options: SessionOptions) => Promise<Session>, packets: Packets, maxWeight = MAX_WEIGHT) {
    this.#open = open;
    this.#packets = packets;
    this.#maxWeight = maxWeight;
  }

  get remembered(): number {
    return this.#targets.size;
  }

  async scrape({ key, module, session: options, signal }: ScrapeRequest): Promise<Scrape> {
    const target = this.#targets.get(key) ?? unknownTarget();
    const { idle, memory, getter } = target;
    target.idle = undefined;
    const { timeoutMs: timeout, retries, useUnconnectedUdpSocket } = module.walkParameters;
    const session =
      idle ??
      (await this.#open({ ...options, timeout, retries, strictSource: !useUnconnectedUdpSocket, signal }));
    const before = session.stats;
    const packets = (): Packets => ({
      sent: session.stats.sent - before.sent,
      retried: session.stats.retries - before.retries,
    });
    let reading: Reading | undefined;
    try {
      reading = await readModule(session, module, { memory, getter, signal });
      return { ...reading, packets: packets() };
    } finally {
      this.#packets.sent += packets().sent;
      this.#packets.retried += packets().retried;
      // A connection that was left open would hold a descriptor here, and one of the agent's few.
      const keeps = session.remote.protocol === 'udp' && !this.#isClosed;
      if (!keeps) session.close();
      const values = Math.max(target.values, reading?.values.size ?? 0);
      this.#remember(key, { memory, getter, idle: keeps ? session : undefined, values });
    }
  }

  /** Scrapes that are under way go on to their end. */
  close(): void {
    this.#isClosed = true;
    for (const key of this.#targets.keys()) this.#forget(key);
  }

  #remember(key: string, target: Remembered): void {
    this.#forget(key);
    this.#targets.set(key, target);
    this.#weight += weightOf(target);
    while (this.#weight > this.#maxWeight) this.#forget(this.#targets.keys().next().value!);
  }

  #forget(key: string): void {
    const target = this.#targets.get(key);
    if (!target) return;
    target.idle?.close();
    this.#targets.delete(key);
    this.#weight -= weightOf(target);
  }
}

function unknownTarget(): Remembered {
  return { memory: new WalkMemory(), getter: new AdaptiveGet(), idle: undefined, values: 0 };
}

function weightOf({ values }: Remembered): number {
  return Math.min(WEIGHT.least + WEIGHT.each * values, WEIGHT.most);
}
