import { BerReader } from '../ber/reader.js';
import { BerWriter } from '../ber/writer.js';
import { MEBIBYTE } from '../bytes.js';
import type { Oid } from '../protocol/oid.js';
import type { Varbind } from '../protocol/value.js';
import { readVarbinds, writeVarbinds } from '../protocol/value-codec.js';
import type { Check } from './verifier.js';

/** Batches shorter than this, such as GETNEXT gives, are given out together, up to MAX_JOINED varbinds. */
const SHORT = 8;
const MAX_JOINED = 128;
/** The memory that a decoded varbind takes, beside its bytes in the reply that it keeps in use. */
const DECODED_BYTES = 300;
/** The memory that the objects around an encoded batch take. */
const ENCODED_BYTES = 300;
/**
 * Results that come when this much waits will wait long, which is worth the work of encoding them. If many more
 * wait as objects, V8 takes all later ones for long-lived, and collects them late.
 */
const ENCODE_ABOVE = MEBIBYTE / 8;

/** Successive results of one lane. */
export interface Batch {
  readonly varbinds: readonly Varbind[];
  /** Their mean size on the wire, with their share of the message around them. */
  readonly bytesEach: number;
}

/** A batch as BER, in a tenth of the memory. */
interface EncodedBatch {
  readonly ber: Uint8Array;
  readonly bytesEach: number;
}

/** The memory that the backlogs of one walk take, roughly. */
export interface MemoryUse {
  bytes: number;
  /** Whether results may wait as BER, and so be given out as copies. */
  readonly compact?: boolean | undefined;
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
  #newest: (Batch | EncodedBatch | Hold)[] = [];
  #oldest: (Batch | EncodedBatch | Hold)[] = [];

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
    if (batch.varbinds.length === 0) return;
    this.length += batch.varbinds.length;
    const { bytes, compact } = this.#memoryUse;
    const entry = compact && bytes > ENCODE_ABOVE && suitsEncoding(batch) ? encode(batch) : batch;
    this.#memoryUse.bytes += weigh(entry);
    this.#newest.push(entry);
  }

  /** Takes over all that `earlier` holds. */
  prepend(earlier: Backlog): void {
    this.#oldest = this.#oldest.concat(earlier.#newest.reverse(), earlier.#oldest);
    this.length += earlier.length;
  }

  /** The oldest varbinds, of which there must be some that are not held. */
  take(): Batch {
    const first = this.#shift();
    if (first.varbinds.length >= SHORT) return first;
    const varbinds = [...first.varbinds];
    while (this.length > 0 && varbinds.length < MAX_JOINED && !this.isHeld)
      varbinds.push(...this.#shift().varbinds);
    return { varbinds, bytesEach: first.bytesEach };
  }

  clear(): void {
    for (const entry of [...this.#oldest.splice(0), ...this.#newest.splice(0)]) {
      if (!('checks' in entry)) this.#memoryUse.bytes -= weigh(entry);
    }
    this.length = 0;
  }

  #shift(): Batch {
    this.firstHold();
    const entry = this.#oldest.pop() as Batch | EncodedBatch;
    const batch = 'ber' in entry ? decode(entry) : entry;
    this.length -= batch.varbinds.length;
    this.#memoryUse.bytes -= weigh(entry);
    return batch;
  }
}

/** A short batch would save nothing, and an OID with no contents would come back as 0.0. */
function suitsEncoding({ varbinds }: Batch): boolean {
  const isEmptyOid = ({ value }: Varbind): boolean =>
    value.type === 'ObjectIdentifier' && value.value.length < 2;
  return varbinds.length >= SHORT && !varbinds.some(isEmptyOid);
}

function encode({ varbinds, bytesEach }: Batch): EncodedBatch {
  const writer = new BerWriter();
  writeVarbinds(writer, varbinds);
  // The copy has none of the writer's spare room.
  return { ber: new Uint8Array(writer.finish()), bytesEach };
}

function decode({ ber, bytesEach }: EncodedBatch): Batch {
  return { varbinds: readVarbinds(new BerReader(ber)), bytesEach };
}

function weigh(batch: Batch | EncodedBatch): number {
  if ('ber' in batch) return ENCODED_BYTES + batch.ber.length;
  return batch.varbinds.length * (DECODED_BYTES + Math.ceil(batch.bytesEach));
}
