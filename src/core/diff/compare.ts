import { sameBytes } from '../bytes.js';
import { compareOids, type Oid } from '../protocol/oid.js';
import type { Value, Varbind } from '../protocol/value.js';

/** An object that one side lacks, or that has another value there. */
export interface Difference {
  readonly oid: Oid;
  readonly a: Value | undefined;
  readonly b: Value | undefined;
}

/** Varbinds in the order of their OIDs, many at a time. */
export type Side = AsyncIterable<readonly Varbind[]>;

/** Reads both sides in step. If one fails, that is thrown: the rest of the other is never taken as different. */
export async function* compare(sideA: Side, sideB: Side): AsyncGenerator<Difference[]> {
  const a = new Cursor(sideA);
  const b = new Cursor(sideB);
  for (;;) {
    await Promise.all([a.fill(), b.fill()]);
    if (!a.current && !b.current) return;
    const differences: Difference[] = [];
    while (a.isReady && b.isReady && (a.current || b.current)) {
      const order = !a.current ? 1 : !b.current ? -1 : compareOids(a.current.oid, b.current.oid);
      const left = order <= 0 ? a.take() : undefined;
      const right = order >= 0 ? b.take() : undefined;
      if (left && right && sameValue(left.value, right.value)) continue;
      differences.push({ oid: (left ?? right)!.oid, a: left?.value, b: right?.value });
    }
    if (differences.length > 0) yield differences;
  }
}

function sameValue(a: Value, b: Value): boolean {
  if (a.type !== b.type) return false;
  if (!('value' in a && 'value' in b)) return true;
  if ('tag' in a && 'tag' in b && a.tag !== b.tag) return false;
  if (a.value instanceof Uint8Array) return sameBytes(a.value, b.value as Uint8Array);
  if (a.type === 'ObjectIdentifier') return compareOids(a.value, b.value as Oid) === 0;
  return Object.is(a.value, b.value);
}

/** Keeps one batch on order, so that neither agent waits for the other's round trip. */
class Cursor {
  readonly #batches: AsyncIterator<readonly Varbind[]>;
  #ordered: Promise<IteratorResult<readonly Varbind[]>>;
  #batch: readonly Varbind[] = [];
  #at = 0;
  #ended = false;

  constructor(side: Side) {
    this.#batches = side[Symbol.asyncIterator]();
    this.#ordered = this.#order();
  }

  get current(): Varbind | undefined {
    return this.#batch[this.#at];
  }

  /** Whether `current` is the next varbind, or its absence the end. */
  get isReady(): boolean {
    return this.#ended || this.#at < this.#batch.length;
  }

  take(): Varbind {
    return this.#batch[this.#at++]!;
  }

  async fill(): Promise<void> {
    while (!this.isReady) {
      const { done = false, value } = await this.#ordered;
      this.#ended = done;
      this.#batch = done ? [] : value;
      this.#at = 0;
      if (!done) this.#ordered = this.#order();
    }
  }

  #order(): Promise<IteratorResult<readonly Varbind[]>> {
    const next = this.#batches.next();
    next.catch(() => {}); // thrown when its turn comes
    return next;
  }
}
