import { setMaxListeners } from 'node:events';
import { MEBIBYTE } from '../bytes.js';
import { SnmpError } from '../errors.js';
import type { Completion, Destination } from './destination.js';
import type { Received } from './notification.js';

export interface QueueOptions<Item> {
  readonly name: string;
  readonly stores: boolean;
  /** What waits in place of the notification, such as its line of JSON. */
  prepare(notification: Received): Item;
  /** About how many bytes of memory an item holds. */
  weigh(item: Item): number;
  /** The weight that may wait. 32 MiB unless given. */
  readonly capacity?: number;
  /** The most items in one write, and the weight at which no more are added to it. */
  readonly batchSize: number;
  readonly batchWeight?: number;
  /** How long a trap may wait for others to share its write, in milliseconds. An inform does not wait. */
  readonly linger?: number;
  /**
   * Stores a batch, with any retries of its own; the next write starts after it. Resolves to the items that
   * were not stored, if any, and rejects if none was. `signal` aborts when the queue gives up on closing.
   */
  write(batch: readonly Item[], signal: AbortSignal): Promise<Failed<Item> | undefined>;
  /** Called for every drop. */
  dropped(error: unknown): void;
  /** Runs last, on closing. */
  release?(): Promise<void> | void;
}

export interface Failed<Item> {
  readonly items: ReadonlySet<Item>;
  readonly error: unknown;
}

interface Entry<Item> {
  readonly item: Item;
  readonly weight: number;
  readonly done: Completion | undefined;
}

const CAPACITY = 32 * MEBIBYTE;
const ENTRY_WEIGHT = 256;
const FULL = new SnmpError('LIMIT_EXCEEDED', 'its queue is full');
const GIVEN_UP = new SnmpError('ABORTED', 'the receiver stopped first');

/** A bounded queue before a writer. When it is full, the newest notification is the one to go. */
export class Queue<Item> implements Destination {
  readonly name: string;
  readonly stores: boolean;
  readonly counts = { delivered: 0, dropped: 0 };
  readonly #options: QueueOptions<Item>;
  readonly #abort = new AbortController();
  /** Entries arrive at the end of one, and leave from the end of the other, which is reversed. */
  #arrived: Entry<Item>[] = [];
  #leaving: Entry<Item>[] = [];
  #inFlight: Entry<Item>[] = [];
  #weight = 0;
  #urgent = 0;
  #timer: NodeJS.Timeout | undefined;
  #writing: Promise<void> | undefined;

  constructor(options: QueueOptions<Item>) {
    this.name = options.name;
    this.stores = options.stores;
    this.#options = options;
    // Each item of a batch may listen.
    setMaxListeners(0, this.#abort.signal);
  }

  take(notification: Received, done?: Completion): void {
    try {
      if (this.#abort.signal.aborted) throw GIVEN_UP;
      if (this.#weight >= (this.#options.capacity ?? CAPACITY)) throw FULL;
      const item = this.#options.prepare(notification);
      // An inform is also kept whole, for its answer.
      const weight = this.#options.weigh(item) + ENTRY_WEIGHT + (done ? weighNotification(notification) : 0);
      this.#weight += weight;
      this.#arrived.push({ item, weight, done });
    } catch (error) {
      this.#drop(done, error);
      return;
    }
    if (done) this.#urgent++;
    this.#schedule();
  }

  async close(deadline: AbortSignal): Promise<void> {
    const late = new Promise((resolve) => deadline.addEventListener('abort', resolve, { once: true }));
    while (this.#weight > 0 && !deadline.aborted) await Promise.race([this.#start(), late]);
    clearTimeout(this.#timer);
    this.#abort.abort(GIVEN_UP);
    const left = [...this.#inFlight.splice(0), ...this.#leaving.splice(0), ...this.#arrived.splice(0)];
    for (const { done } of left) this.#drop(done, GIVEN_UP);
    await this.#options.release?.();
  }

  get #waiting(): number {
    return this.#arrived.length + this.#leaving.length;
  }

  #schedule(): void {
    if (this.#writing || this.#waiting === 0) return;
    const { batchSize, linger } = this.#options;
    if (!linger || this.#urgent > 0 || this.#waiting >= batchSize) this.#start();
    else this.#timer ??= setTimeout(() => this.#start(), linger);
  }

  /** Waits for the end of this turn of the event loop, in which more datagrams may be read. */
  #start(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#writing ??= new Promise(setImmediate).then(async () => {
      do await this.#writeBatch();
      while (this.#waiting >= this.#options.batchSize);
      this.#writing = undefined;
      this.#schedule();
    });
    return this.#writing;
  }

  async #writeBatch(): Promise<void> {
    this.#inFlight = this.#nextBatch();
    if (this.#inFlight.length === 0) return;
    const batch = this.#inFlight.map(({ item }) => item);
    let failed: Failed<Item> | undefined;
    try {
      failed = await this.#options.write(batch, this.#abort.signal);
    } catch (error) {
      failed = { items: new Set(batch), error };
    }
    for (const { item, weight, done } of this.#inFlight.splice(0)) {
      this.#weight -= weight;
      if (done) this.#urgent--;
      if (failed?.items.has(item)) {
        this.#drop(done, failed.error);
      } else {
        this.counts.delivered++;
        done?.(true);
      }
    }
  }

  #nextBatch(): Entry<Item>[] {
    const { batchSize, batchWeight = CAPACITY } = this.#options;
    const batch: Entry<Item>[] = [];
    for (let weight = 0; batch.length < batchSize && weight < batchWeight; ) {
      if (this.#leaving.length === 0) [this.#leaving, this.#arrived] = [this.#arrived.reverse(), []];
      const entry = this.#leaving.pop();
      if (!entry) break;
      batch.push(entry);
      weight += entry.weight;
    }
    return batch;
  }

  #drop(done: Completion | undefined, error: unknown): void {
    this.counts.dropped++;
    this.#options.dropped(error);
    done?.(false);
  }
}

/** For a queue that holds notifications themselves: decoded, a message takes many times its size. */
export function weighNotification({ size, pdu }: Received): number {
  return 800 + 2 * size + 300 * pdu.varbinds.length;
}
