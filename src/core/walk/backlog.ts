import type { Oid } from '../protocol/oid.js';
import type { Varbind } from '../protocol/value.js';
import { type Batch, DECODED_BYTES, decoded, VarbindList } from '../protocol/varbind-list.js';
import type { Check } from './verifier.js';

/** Batches shorter than this, such as GETNEXT gives, are given out together, up to MOST_JOINED varbinds. */
const SHORT = 8;
const MOST_JOINED = 128;

/** The memory that the backlogs of one walk take, roughly. */
export interface MemoryUse {
  bytes: number;
}

/** Keeps back a GETBULK reply, and all after it, until its checks have passed. */
export interface Hold {
  /** What the reply was asked for. */
  readonly cursor: Oid;
  readonly size: number;
  readonly checks: readonly Check[];
}

/** A lane's results, until it is their turn to be printed. */
export class Backlog {
  /** Varbinds that wait. */
  length = 0;
  readonly #memoryUse: MemoryUse;
  /** Two stacks make the queue, as shifting a long array moves all of it. */
  #newest: (Batch | Hold)[] = [];
  #oldest: (Batch | Hold)[] = [];

  constructor(memoryUse: MemoryUse) {
    this.#memoryUse = memoryUse;
  }

  get isHeld(): boolean {
    return this.firstHold() !== undefined;
  }

  /** The hold that keeps the oldest varbinds back, if its checks have yet to pass. */
  firstHold(): Hold | undefined {
    for (;;) {
      if (this.#oldest.length === 0) this.#oldest = this.#newest.splice(0).reverse();
      const entry = this.#oldest.at(-1);
      if (!entry || !('checks' in entry)) return undefined;
      if (!entry.checks.every(({ passed }) => passed)) return entry;
      this.#oldest.pop();
    }
  }

  hold(hold: Hold): void {
    if (hold.checks.length > 0) this.#newest.push(hold);
  }

  /** What is added at once is taken at once. */
  add(batch: Batch): void {
    if (batch.length === 0) return;
    this.length += batch.length;
    this.#memoryUse.bytes += weigh(batch);
    this.#newest.push(batch);
  }

  /** Takes over all that `earlier` holds. */
  prepend(earlier: Backlog): void {
    this.#oldest = this.#oldest.concat(earlier.#newest.reverse(), earlier.#oldest);
    this.length += earlier.length;
  }

  /** The oldest varbinds, of which there must be some that are not held. */
  take(): Batch {
    const first = this.#shift();
    if (first.length >= SHORT) return first;
    const joined: Varbind[] = [...decoded(first)];
    while (this.length > 0 && joined.length < MOST_JOINED && !this.isHeld)
      joined.push(...decoded(this.#shift()));
    return joined;
  }

  clear(): void {
    for (const entry of [...this.#oldest.splice(0), ...this.#newest.splice(0)]) {
      if (!('checks' in entry)) this.#memoryUse.bytes -= weigh(entry);
    }
    this.length = 0;
  }

  #shift(): Batch {
    this.firstHold();
    const batch = this.#oldest.pop() as Batch;
    this.length -= batch.length;
    this.#memoryUse.bytes -= weigh(batch);
    return batch;
  }
}

function weigh(batch: Batch): number {
  return batch instanceof VarbindList ? batch.weight : batch.length * DECODED_BYTES;
}
