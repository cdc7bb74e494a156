import { DecodeError } from '../errors.js';
import { CONSTRUCTED, formatTag, HIGH_TAG, isConstructed, Tag } from './tag.js';

export const MAX_NESTING = 32;
const MAX_ARCS = 128; // RFC 2578 §3.5
const UINT32 = 2 ** 32;

/**
 * Reads BER, and is the one place that checks bounds.
 *
 * `next` steps over one element and makes it the current one, whose contents the `as…` methods then
 * interpret. `enter` and `leave` narrow the reader to a constructed element, so that nothing inside it can
 * read past its end. One reader serves a whole message, and allocates only the values that it returns.
 */
export class BerReader {
  readonly bytes: Uint8Array;
  /** Where the next element starts. */
  offset = 0;
  /** The current element: its tag, where it starts, and where its contents lie. */
  tag = 0;
  start = 0;
  contentStart = 0;
  contentEnd = 0;

  #end: number;
  /** For each element entered, the end of its parent and the offset after it. */
  readonly #outer: number[] = [];
  #depth = 0;

  constructor(bytes: Uint8Array) {
    // Views of a plain Uint8Array are several times cheaper to make than those of a Buffer.
    this.bytes =
      bytes.constructor === Uint8Array ? bytes : new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#end = bytes.length;
  }

  get atEnd(): boolean {
    return this.offset >= this.#end;
  }

  /** The first identifier octet of the next element, if there is one. */
  peek(): number | undefined {
    return this.atEnd ? undefined : this.bytes[this.offset];
  }

  /** Steps over the next element, and returns its tag. */
  next(): number {
    const { bytes, offset } = this;
    const tag = bytes[offset]!;
    const length = bytes[offset + 1]!;
    const end = offset + 2 + length;
    if (!(end <= this.#end) || length > 0x7f || (tag & HIGH_TAG) === HIGH_TAG)
      return this.#nextLong(this.#depth);
    this.start = offset;
    this.contentStart = offset + 2;
    this.contentEnd = this.offset = end;
    this.tag = tag;
    return tag;
  }

  /** `next` for an element at `start` that is cut short: its contents are all that is left. */
  salvage(start: number): void {
    this.start = this.offset = start;
    this.tag = this.#readTag();
    this.#readLength();
    this.contentStart = this.offset;
    this.contentEnd = this.offset = this.#end;
  }

  expect(tag: number): void {
    if (this.next() !== tag) throw this.unexpected(`tag ${formatTag(tag)}`);
  }

  /** Reads on inside the next element, which must have this tag. */
  enter(tag: number): void {
    this.expect(tag);
    this.descend();
  }

  /** Reads on inside the current element. */
  descend(): void {
    if (this.#depth >= MAX_NESTING) throw tooDeep(this.start);
    this.#outer[this.#depth * 2] = this.#end;
    this.#outer[this.#depth * 2 + 1] = this.offset;
    this.#depth++;
    this.offset = this.contentStart;
    this.#end = this.contentEnd;
  }

  /** Reads on after the element last entered, all of which must have been read. */
  leave(): void {
    if (!this.atEnd) throw new DecodeError('unexpected bytes after the last field', this.offset);
    this.#depth--;
    this.#end = this.#outer[this.#depth * 2]!;
    this.offset = this.#outer[this.#depth * 2 + 1]!;
  }

  /** The next element, an INTEGER of at most 32 bits, signed or not. */
  integer(): number {
    this.expect(Tag.Integer);
    const value = this.asInteger();
    if (value === undefined) throw new DecodeError('an INTEGER is empty or too large', this.start);
    return value;
  }

  /** The next element, an OCTET STRING. */
  octets(): Uint8Array {
    if ((this.next() & ~CONSTRUCTED) !== Tag.OctetString) throw this.unexpected('an OCTET STRING');
    return this.asOctets();
  }

  /** The next element, an OBJECT IDENTIFIER. */
  oid(): number[] {
    this.expect(Tag.ObjectIdentifier);
    const oid = this.asOid();
    if (oid) return oid;
    const problem = `an OID is cut short, or past the limit of ${MAX_ARCS} sub-identifiers below 2^32`;
    throw new DecodeError(problem, this.start);
  }

  unexpected(wanted: string): DecodeError {
    return new DecodeError(`expected ${wanted} but found tag ${formatTag(this.tag)}`, this.start);
  }

  /** The contents, as a view. */
  contents(): Uint8Array {
    return this.bytes.subarray(this.contentStart, this.contentEnd);
  }

  /** The contents, with the segments of a constructed string joined (X.690 §8.7.3). */
  asOctets(): Uint8Array {
    if (!isConstructed(this.tag)) return this.contents();
    const segments: Uint8Array[] = [];
    this.descend();
    while (!this.atEnd) segments.push(this.octets());
    this.leave();
    return new Uint8Array(Buffer.concat(segments));
  }

  /** Two's complement, from -2^31 to 2^32 - 1. */
  asInteger(): number | undefined {
    const { bytes, contentStart, contentEnd } = this;
    if (contentStart === contentEnd) return undefined;
    let value = (bytes[contentStart]! << 24) >> 24;
    for (let at = contentStart + 1; at < contentEnd; at++) value = value * 256 + bytes[at]!;
    return value >= -(2 ** 31) && value < UINT32 ? value : undefined;
  }

  /** Below 2^32. Many agents leave out the zero octet that a set top bit needs, so no value is negative. */
  asUnsigned(): number | undefined {
    const { bytes, contentStart, contentEnd } = this;
    if (contentStart === contentEnd) return undefined;
    let value = 0;
    for (let at = contentStart; at < contentEnd; at++) value = value * 256 + bytes[at]!;
    return value < UINT32 ? value : undefined;
  }

  /** Below 2^64, read as `asUnsigned` does. */
  asUnsigned64(): bigint | undefined {
    const { bytes, contentStart, contentEnd } = this;
    if (contentStart === contentEnd) return undefined;
    let high = 0;
    let low = 0;
    let at = contentStart;
    for (; at < contentEnd - 4; at++) high = high * 256 + bytes[at]!;
    for (; at < contentEnd; at++) low = low * 256 + bytes[at]!;
    if (high < 2 ** 21) return BigInt(high * UINT32 + low);
    return high < UINT32 ? (BigInt(high) << 32n) | BigInt(low) : undefined;
  }

  /** Two's complement, of at most 64 bits. */
  asInteger64(): bigint | undefined {
    const length = this.contentEnd - this.contentStart;
    return length > 0 && length <= 8 ? BigInt.asIntN(length * 8, this.asUnsigned64()!) : undefined;
  }

  /** Empty contents, which some agents send for the zero OID, give [0]. */
  asOid(): number[] | undefined {
    const { bytes, contentStart, contentEnd } = this;
    if (contentStart === contentEnd) return [0];
    if (bytes[contentEnd - 1]! > 0x7f) return undefined;
    const oid: number[] = [];
    let arc = 0;
    for (let at = contentStart; at < contentEnd; at++) {
      const octet = bytes[at]!;
      arc = arc * 128 + (octet & 0x7f); // `<<` would turn 2^31 and above negative
      if (octet > 0x7f) continue;
      if (oid.length === 0) {
        // The first two arcs share a number (X.690 §8.19.4).
        const first = arc < 40 ? 0 : arc < 80 ? 1 : 2;
        oid.push(first);
        arc -= first * 40;
      }
      if (arc >= UINT32 || oid.push(arc) > MAX_ARCS) return undefined;
      arc = 0;
    }
    return oid;
  }

  /** `next` for high tag numbers, for long and indefinite lengths, and for all that is cut short. */
  #nextLong(depth: number): number {
    const start = this.offset;
    const tag = this.#readTag();
    const length = this.#readLength();
    const contentStart = this.offset;
    if (length !== undefined) {
      const left = this.#end - contentStart;
      if (length > left) throw new DecodeError(`a length of ${length} is past the ${left} bytes left`, start);
      this.contentEnd = this.offset = contentStart + length;
    } else {
      if (!isConstructed(tag)) throw new DecodeError('a primitive value has an indefinite length', start);
      if (depth >= MAX_NESTING) throw tooDeep(start);
      while (this.peek() !== 0) this.#nextLong(depth + 1);
      this.contentEnd = this.offset++;
      if (this.#octet() !== 0) throw new DecodeError('a damaged end-of-contents mark', this.contentEnd);
    }
    this.start = start;
    this.contentStart = contentStart;
    this.tag = tag;
    return tag;
  }

  #readTag(): number {
    const start = this.offset;
    const first = this.#octet();
    if ((first & HIGH_TAG) !== HIGH_TAG) return first;
    let number = 0;
    for (let more = true; more; ) {
      const octet = this.#octet();
      number = number * 128 + (octet & 0x7f);
      if (number >= UINT32) throw new DecodeError('a tag number is too large', start);
      more = octet > 0x7f;
    }
    return number < HIGH_TAG ? (first & ~HIGH_TAG) | number : first + number * 256;
  }

  /** Undefined for an indefinite length. The long form may be longer than it needs to be (RFC 3417 §8). */
  #readLength(): number | undefined {
    const first = this.#octet();
    if (first < 0x80) return first;
    if (first === 0x80) return undefined;
    if (first === 0xff) throw new DecodeError('a reserved length octet', this.offset - 1);
    let length = 0;
    for (let left = first & 0x7f; left > 0; left--) length = length * 256 + this.#octet();
    return length;
  }

  #octet(): number {
    if (this.atEnd) throw new DecodeError('the data ends too early', this.offset);
    return this.bytes[this.offset++]!;
  }
}

function tooDeep(offset: number): DecodeError {
  return new DecodeError(`values are nested past the limit of ${MAX_NESTING}`, offset);
}
