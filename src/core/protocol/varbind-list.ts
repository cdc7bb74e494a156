// A walk's replies are mostly rows of one column, and wait a while to be printed. Decoded, each varbind takes
// ten times its size, and the garbage collector copies it twice. So they are checked, and then left as BER.
import { BerReader } from '../ber/reader.js';
import { Tag } from '../ber/tag.js';
import { asBuffer } from '../bytes.js';
import { MAX_ARC } from './oid.js';
import type { Varbind } from './value.js';
import { readValue, readVarbind, ValueTag } from './value-codec.js';

/** Varbinds in either form. Both have `length`, `at` and `slice`. */
export type Batch = readonly Varbind[] | VarbindList;

export function decoded(batch: Batch): readonly Varbind[] {
  return batch instanceof VarbindList ? batch.decode() : batch;
}

/** What the slices of one list share. */
interface Source {
  readonly bytes: Uint8Array;
  /** By varbind: where it starts. */
  readonly starts: readonly number[];
  /** By varbind: the last arc of a row, or NO_ROW. */
  readonly arcs: readonly number[];
  /** All of them, once they are kept. */
  kept: Varbind[] | undefined;
}

const NO_ROW = -1;
/** What the objects around a source's bytes take, those of a slice, and its head and tail. */
const SOURCE_BYTES = 500;
const SLICE_BYTES = 80;
const ENDS_BYTES = 500;
/** What a decoded varbind takes. */
export const DECODED_BYTES = 300;

/** Filled in for each list, and then copied, so that a list holds no room to spare. */
const STARTS: number[] = [];
const ARCS: number[] = [];
let latest: { readonly source: Source; readonly reader: BerReader } | undefined;

/**
 * Varbinds that are decoded when they are asked for, which cannot fail. A row is one that has the tag and the
 * OID of the varbind before it, but for a higher last arc.
 */
export class VarbindList {
  readonly length: number;
  readonly #source: Source;
  readonly #first: number;
  /** Each step of a walk looks at these two. */
  #head: Varbind | undefined;
  #tail: Varbind | undefined;

  /** Takes and refuses just what `readVarbinds` does. */
  static read(reader: BerReader): VarbindList {
    let count = 0;
    let head: Varbind | undefined;
    let text: string | undefined;
    reader.enter(Tag.Sequence);
    const end = reader.contentEnd;
    while (!reader.atEnd) {
      const start = reader.offset;
      const varbind = readVarbind(reader);
      const { oid } = varbind;
      head ??= varbind;
      STARTS[count] = start;
      ARCS[count++] = NO_ROW;
      // The first two arcs share one number.
      if (reader.atEnd || oid.length <= 2) continue;
      text ??= asBuffer(reader.bytes).toString('latin1');
      count = skipRows(reader, text, end, count, oid[oid.length - 1]!);
    }
    reader.leave();
    const starts = STARTS.slice(0, count);
    const source = { bytes: reader.bytes, starts, arcs: ARCS.slice(0, count), kept: undefined };
    const list = new VarbindList(source, 0, count);
    if (count > 1) list.#head = head;
    return list;
  }

  private constructor(source: Source, first: number, length: number) {
    this.#source = source;
    this.#first = first;
    this.length = length;
  }

  /** The memory that it keeps in use, roughly. */
  get weight(): number {
    const { bytes, starts, kept } = this.#source;
    const own = this.length > 1 ? SLICE_BYTES + ENDS_BYTES : SLICE_BYTES;
    const each = (kept ? DECODED_BYTES : 0) + 16 + (SOURCE_BYTES + bytes.length) / starts.length;
    return own + Math.ceil(this.length * each);
  }

  /** The mean size of a varbind on the wire, with its share of the message around it. */
  get bytesEach(): number {
    return this.#source.bytes.length / this.#source.starts.length;
  }

  /** Decodes a whole list, before it is sliced. From then on it and its slices give these very varbinds. */
  keep(): void {
    this.#source.kept = this.decode();
    this.#head = this.#tail = undefined;
  }

  /** `index` is below `length`, and counts from the end if it is negative. */
  at(index: number): Varbind {
    const place = index < 0 ? this.length + index : index;
    // A walk without GETBULK holds a slice for each varbind.
    if (this.length === 1) return this.#decodeAt(0);
    if (place === 0) {
      this.#head ??= this.#decodeAt(place);
      return this.#head;
    }
    if (place < this.length - 1) return this.#decodeAt(place);
    this.#tail ??= this.#decodeAt(place);
    return this.#tail;
  }

  /** Neither bound is negative, or past `length`. */
  slice(start: number, end: number = this.length): VarbindList {
    return end - start === this.length
      ? this
      : new VarbindList(this.#source, this.#first + start, end - start);
  }

  /** The first varbind from `index` on that is no row, or `length`. */
  endOfRows(index: number): number {
    const end = this.#source.arcs.indexOf(NO_ROW, this.#first + index);
    return end < 0 ? this.length : Math.min(end - this.#first, this.length);
  }

  /** `endOfRows`, up to the first row whose tag and length do not show that it holds a valid value. */
  endOfValidRows(index: number): number {
    const { bytes, starts } = this.#source;
    const end = this.endOfRows(index);
    for (let at = index; at < end; at++) {
      const offset = starts[this.#first + at]!;
      if (!isSurelyValid(bytes, offset + 4 + bytes[offset + 3]!)) return at;
    }
    return end;
  }

  /** Of a slice that is all rows: their last arcs. */
  arcs(): number[] {
    return this.#source.arcs.slice(this.#first, this.#first + this.length);
  }

  /**
   * Of such a slice: each value with nothing around it, as a number, or a string's bytes as Latin-1. Undefined
   * for one that is invalid, or of another type.
   */
  bareValues(): (number | bigint | string | undefined)[] {
    const { bytes, starts } = this.#source;
    const reader = readerOf(this.#source);
    const values = new Array<number | bigint | string | undefined>(this.length);
    let text: string | undefined;
    for (let at = 0, first = this.#first; at < values.length; at++) {
      const offset = starts[first + at]!;
      reader.offset = offset + 4 + bytes[offset + 3]!;
      const tag = reader.next();
      if (tag === ValueTag.Integer) values[at] = reader.asInteger();
      else if (tag === ValueTag.Counter32 || tag === ValueTag.Gauge32) values[at] = reader.asUnsigned();
      else if (tag === ValueTag.Counter64) values[at] = reader.asUnsigned64();
      else if (tag === ValueTag.OctetString) {
        text ??= asBuffer(bytes).toString('latin1');
        values[at] = text.slice(reader.contentStart, reader.contentEnd);
      }
    }
    return values;
  }

  decode(): Varbind[] {
    const { bytes, starts, arcs, kept } = this.#source;
    if (kept) return kept.slice(this.#first, this.#first + this.length);
    const reader = readerOf(this.#source);
    const varbinds: Varbind[] = [];
    for (let at = this.#first, end = at + this.length; at < end; at++) {
      const offset = starts[at]!;
      if (at === this.#first || arcs[at] === NO_ROW) {
        reader.offset = offset;
        varbinds.push(readVarbind(reader));
        continue;
      }
      const oid = varbinds[varbinds.length - 1]!.oid.slice();
      oid[oid.length - 1] = arcs[at]!;
      reader.offset = offset + 4 + bytes[offset + 3]!;
      varbinds.push({ oid, value: readValue(reader) });
    }
    return varbinds;
  }

  #decodeAt(place: number): Varbind {
    if (this.#source.kept) return this.#source.kept[this.#first + place]!;
    const reader = readerOf(this.#source);
    reader.offset = this.#source.starts[this.#first + place]!;
    return readVarbind(reader);
  }
}

/** Of the value at `offset`, which has a short length. */
function isSurelyValid(bytes: Uint8Array, offset: number): boolean {
  const length = bytes[offset + 1]!;
  const significant = bytes[offset + 2] === 0 ? length - 1 : length;
  switch (bytes[offset]) {
    case ValueTag.OctetString:
      return true;
    case ValueTag.Integer:
    case ValueTag.Counter32:
    case ValueTag.Gauge32:
    case ValueTag.TimeTicks:
      return length > 0 && significant <= 4;
    case ValueTag.Counter64:
      return length > 0 && significant <= 8;
    case ValueTag.IpAddress:
      return length === 4;
    default:
      return false;
  }
}

/** Calls come in runs for one source, and a reader for each would take more memory than its bytes. */
function readerOf(source: Source): BerReader {
  if (latest?.source !== source) latest = { source, reader: new BerReader(source.bytes) };
  return latest.reader;
}

/**
 * Notes the rows that follow the last varbind of `count`, whose last arc is `arc`, and gives the new count.
 * It takes only short lengths that add up exactly and lie within `end`, and leaves all else to the reader.
 * `text` is the reader's bytes: one call compares a stretch of a string, where bytes take a loop.
 */
function skipRows(reader: BerReader, text: string, end: number, count: number, arc: number): number {
  const { bytes, tag } = reader;
  const { Sequence, ObjectIdentifier } = Tag;
  const model = STARTS[count - 1]!;
  if (bytes[model] !== Sequence || bytes[model + 2] !== ObjectIdentifier) return count;
  if (bytes[model + 1]! > 0x7f || bytes[model + 3]! > 0x7f) return count;
  let stemEnd = model + 3 + bytes[model + 3]!;
  while (bytes[stemEnd - 1]! > 0x7f) stemEnd--;
  const stem = text.slice(model + 4, stemEnd);
  const arcAt = stemEnd - model;
  let at = reader.offset;
  for (;;) {
    const length = bytes[at + 1]!;
    const next = at + 2 + length;
    const value = at + 4 + bytes[at + 3]!;
    if (!(next <= end) || length > 0x7f || value + 2 + bytes[value + 1]! !== next) break;
    if (bytes[at] !== Sequence || bytes[at + 2] !== ObjectIdentifier || bytes[value] !== tag) break;
    let position = at + arcAt;
    let octet = bytes[position]!;
    let higher = octet & 0x7f;
    while (octet > 0x7f) {
      octet = bytes[++position]!;
      higher = higher * 128 + (octet & 0x7f);
    }
    if (position + 1 !== value || higher <= arc || higher > MAX_ARC || !text.startsWith(stem, at + 4)) break;
    STARTS[count] = at;
    ARCS[count++] = arc = higher;
    at = next;
  }
  reader.offset = at;
  return count;
}
