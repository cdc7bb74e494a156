import { SnmpError } from '../errors.js';
import { Tag, tagNumber } from './tag.js';

/**
 * Writes BER with definite, minimal lengths.
 *
 * `begin` leaves one octet for a length, and `end` moves the contents up if the length needs more.
 * Only the few outer elements of a message are ever that long.
 */
export class BerWriter {
  /** Bytes written so far. Setting it back undoes what was written since. */
  length = 0;
  #buffer: Buffer;

  constructor(capacity = 256) {
    this.#buffer = Buffer.allocUnsafe(capacity);
  }

  /** A view of what was written. */
  finish(): Uint8Array {
    return this.#buffer.subarray(0, this.length);
  }

  /** Opens an element, and returns the mark that `end` takes. */
  begin(tag: number): number {
    this.#reserve(7);
    this.#buffer[this.length++] = tag & 0xff;
    if (tag > 0xff) this.#base128(tagNumber(tag));
    return ++this.length;
  }

  end(mark: number): void {
    const size = this.length - mark;
    if (size < 0x80) {
      this.#buffer[mark - 1] = size;
      return;
    }
    const extra = (39 - Math.clz32(size)) >> 3;
    this.#reserve(extra);
    this.#buffer.copyWithin(mark + extra, mark, this.length);
    this.#buffer[mark - 1] = 0x80 | extra;
    this.#buffer.writeUIntBE(size, mark, extra);
    this.length += extra;
  }

  /** Bytes that are BER already. */
  raw(bytes: Uint8Array): void {
    this.#reserve(bytes.length);
    this.#buffer.set(bytes, this.length);
    this.length += bytes.length;
  }

  empty(tag: number): void {
    this.end(this.begin(tag));
  }

  octets(bytes: Uint8Array, tag: number = Tag.OctetString): void {
    const mark = this.begin(tag);
    this.raw(bytes);
    this.end(mark);
  }

  /** From -2^31 to 2^32 - 1. */
  integer(value: number, tag: number = Tag.Integer): void {
    if ((value | 0) !== value && value >>> 0 !== value) {
      throw new SnmpError('INVALID_VALUE', `${value} is not a whole number of 32 bits`);
    }
    const size = (40 - Math.clz32(value < 0 ? ~value : value)) >> 3;
    const mark = this.begin(tag);
    this.#reserve(size);
    if (size === 5) this.#buffer[this.length++] = 0;
    for (let shift = Math.min(size, 4) * 8 - 8; shift >= 0; shift -= 8) {
      this.#buffer[this.length++] = value >> shift;
    }
    this.end(mark);
  }

  bigInteger(value: bigint, tag: number = Tag.Integer): void {
    const mark = this.begin(tag);
    const size = ((value < 0n ? ~value : value).toString(2).length >> 3) + 1;
    this.#reserve(size);
    for (let shift = size * 8 - 8; shift >= 0; shift -= 8) {
      this.#buffer[this.length++] = Number((value >> BigInt(shift)) & 0xffn);
    }
    this.end(mark);
  }

  /** BER has no form for fewer than two arcs. As net-snmp does, we write the one that there is as it is. */
  oid(oid: readonly number[], tag: number = Tag.ObjectIdentifier): void {
    for (let n = 0; n < oid.length; n++) if (oid[n]! >>> 0 !== oid[n]) throw notAnOid(oid);
    const first = oid[0] ?? 0;
    if (first > 2) {
      throw new SnmpError('INVALID_OID', `the OID ${oid.join('.')} does not start with 0, 1 or 2`);
    }
    const mark = this.begin(tag);
    this.#reserve(oid.length * 5 + 1);
    this.#base128(oid.length < 2 ? first : first * 40 + oid[1]!);
    const buffer = this.#buffer;
    for (let n = 2; n < oid.length; n++) {
      const arc = oid[n]!;
      if (arc < 0x80) buffer[this.length++] = arc;
      else this.#base128(arc);
    }
    this.end(mark);
  }

  #base128(value: number): void {
    let unit = 1;
    while (unit * 128 <= value) unit *= 128;
    for (; unit > 1; unit /= 128) this.#buffer[this.length++] = 0x80 | ((value / unit) & 0x7f);
    this.#buffer[this.length++] = value & 0x7f;
  }

  #reserve(size: number): void {
    if (this.length + size <= this.#buffer.length) return;
    const larger = Buffer.allocUnsafe(Math.max(this.#buffer.length * 2, this.length + size));
    this.#buffer.copy(larger, 0, 0, this.length);
    this.#buffer = larger;
  }
}

function notAnOid(given: unknown): SnmpError {
  const hint = typeof given === 'string' ? 'parseOid reads dotted numbers.' : undefined;
  return new SnmpError('INVALID_OID', `${given} is not an array of whole numbers below 2^32`, { hint });
}
