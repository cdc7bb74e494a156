import type { Varbind } from '../protocol/value.js';
import { type Batch, DECODED_BYTES, decoded, VarbindList } from '../protocol/varbind-list.js';

/** Batches shorter than this, such as GETNEXT gives, are given out together, up to MOST_JOINED varbinds. */
const SHORT = 8;
const MOST_JOINED = 128;

/** The memory that the backlogs of one walk take, roughly. */
export interface MemoryUse {
  bytes: number;
}

/** A lane's results, until it is their turn to be printed. */
export class Backlog {
  /** Varbinds that wait. */
  length = 0;
  readonly #memoryUse: MemoryUse;
  /** Two stacks make the queue, as shifting a long array moves all of it. */
  #newest: Batch[] = [];
  #oldest: Batch[] = [];

  constructor(memoryUse: MemoryUse) {
    this.#memoryUse = memoryUse;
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

  /** The oldest varbinds, of which there must be some. */
  take(): Batch {
    const first = this.#shift();
    if (first.length >= SHORT) return first;
    const joined: Varbind[] = [...decoded(first)];
    while (this.length > 0 && joined.length < MOST_JOINED) joined.push(...decoded(this.#shift()));
    return joined;
  }

  clear(): void {
    while (this.length > 0) this.#shift();
  }

  #shift(): Batch {
    if (this.#oldest.length === 0) this.#oldest = this.#newest.splice(0).reverse();
    const batch = this.#oldest.pop()!;
    this.length -= batch.length;
    this.#memoryUse.bytes -= weigh(batch);
    return batch;
  }
}

function weigh(batch: Batch): number {
  return batch instanceof VarbindList ? batch.weight : batch.length * DECODED_BYTES;
}
