// A recording's objects lie as BER in one buffer, an OID and then its value, with a sorted list of where each
// starts. That takes less memory than the file did, and none of it is work for the garbage collector.
import { type Change, firstPlace, type ObjectSource, type Refusal } from '../agent/source.js';
import { BerReader } from '../ber/reader.js';
import { BerWriter } from '../ber/writer.js';
import { sameBytes } from '../bytes.js';
import { SnmpError } from '../errors.js';
import { asOid, formatOid, hasPrefix, type Oid, type OidLike } from '../protocol/oid.js';
import {
  asValue,
  NO_SUCH_INSTANCE,
  NO_SUCH_OBJECT,
  NULL,
  type Value,
  type Varbind,
} from '../protocol/value.js';
import { readValue, writeValue } from '../protocol/value-codec.js';

/** An object whose value is worked out at each read, or may be written. */
export interface Variation {
  read(): Value;
  /** Present if it may be written. */
  readonly check?: (value: Value) => Refusal | undefined;
  /** The error that a request to read it gets. */
  readonly unreadable?: Refusal | undefined;
}

/** Variations are objects on the heap, which is far smaller than a recording may be. */
const MAX_VARIATIONS = 4_194_304;
const MAX_BYTES = 2 ** 31;

/** Takes objects in any order. Of two with one OID, the later wins. */
export class RecordingBuilder {
  readonly #writer: BerWriter;
  readonly #variations = new Map<number, Variation>();
  #starts: Uint32Array = new Uint32Array(1024);
  #lines: Uint32Array = new Uint32Array(1024);
  count = 0;

  constructor(capacity?: number) {
    this.#writer = new BerWriter(capacity);
  }

  /** Throws for what SNMP cannot carry, and is then as it was before. */
  add(oid: Oid, value: Value | Variation, line: number): void {
    const writer = this.#writer;
    const start = writer.length;
    if (start >= MAX_BYTES || this.#variations.size >= MAX_VARIATIONS) {
      const limits = `2 GiB of encoded objects, or ${MAX_VARIATIONS} variations`;
      throw new SnmpError('LIMIT_EXCEEDED', `a recording holds at most ${limits}`);
    }
    if (oid.length < 2) throw new SnmpError('INVALID_OID', `the OID ${formatOid(oid)} is too short`);
    checkEncodable(oid);
    if ('type' in value && value.type === 'ObjectIdentifier') checkEncodable(value.value);
    try {
      writer.oid(oid);
      writeValue(writer, 'read' in value ? NULL : value);
    } catch (error) {
      writer.length = start;
      throw error;
    }
    if ('read' in value) this.#variations.set(start, value);
    if (this.count === this.#starts.length) {
      this.#starts = doubled(this.#starts);
      this.#lines = doubled(this.#lines);
    }
    this.#lines[this.count] = line;
    this.#starts[this.count++] = start;
  }

  /** With `writable`, a SET may change any object. `replaced` tells of the values that lost to a later one. */
  finish(writable = false): { recording: Recording; replaced: { count: number; firstLine: number } } {
    const bytes = this.#writer.finish();
    const order = (a: number, b: number): number => compareEncoded(bytes, a, bytes, b);
    const placeOf = (start: number): number => firstPlace(this.count, (at) => this.#starts[at]! >= start);
    const encoded = (start: number): Uint8Array =>
      bytes.subarray(start, this.#starts[placeOf(start) + 1] || bytes.length);
    const replaced = { count: 0, firstLine: Infinity };
    let starts = this.#starts.slice(0, this.count);
    if (starts.some((start, place) => place > 0 && order(starts[place - 1]!, start) >= 0)) {
      starts.sort((a, b) => order(a, b) || a - b);
      starts = starts.filter((start, place, all) => {
        const later = all[place + 1];
        if (later === undefined || order(start, later)) return true;
        if (this.#variations.has(start) || !sameBytes(encoded(start), encoded(later))) {
          replaced.count++;
          replaced.firstLine = Math.min(replaced.firstLine, this.#lines[placeOf(start)]!);
        }
        return false;
      });
    }
    return { recording: new Recording(bytes, starts, this.#variations, writable), replaced };
  }
}

function doubled(numbers: Uint32Array): Uint32Array {
  const larger = new Uint32Array(numbers.length * 2);
  larger.set(numbers);
  return larger;
}

const scratch = new BerWriter();

/** The objects of a recorded device. Iterating gives them in OID order. What a SET writes stays in memory. */
export class Recording implements ObjectSource, Iterable<Varbind> {
  readonly #bytes: Uint8Array;
  readonly #starts: Uint32Array;
  readonly #variations: ReadonlyMap<number, Variation>;
  readonly #writable: boolean;
  readonly #written = new Map<number, Value>();
  /** A GETBULK goes on from the very OID that it was last given, which needs no search. */
  #lastOid: Oid | undefined;
  #lastPlace = 0;

  /** Use `loadRecording` or `parseRecording`. */
  constructor(
    bytes: Uint8Array,
    starts: Uint32Array,
    variations: ReadonlyMap<number, Variation>,
    writable: boolean,
  ) {
    this.#bytes = bytes;
    this.#starts = starts;
    this.#variations = variations;
    this.#writable = writable;
  }

  get size(): number {
    return this.#starts.length;
  }

  *[Symbol.iterator](): Iterator<Varbind> {
    for (let place = 0; place < this.size; place++) yield this.#at(place);
  }

  get(name: OidLike): Value | Refusal {
    const oid = asOid(name);
    const place = this.#find(oid);
    if (place >= 0) return this.#variationAt(place)?.unreadable ?? this.#at(place).value;
    // With no MIB to say what an object type is, an object with the same parent stands for one, as does one above.
    const parent = oid.slice(0, -1);
    const oidAt = (at: number): Oid | undefined => (at >= 0 && at < this.size ? this.#at(at).oid : undefined);
    const sibling = oidAt(this.#after(parent));
    const above = oidAt(this.#after(oid) - 1);
    const isKnown = (sibling && hasPrefix(sibling, parent)) || (above && hasPrefix(oid, above));
    return isKnown ? NO_SUCH_INSTANCE : NO_SUCH_OBJECT;
  }

  next(oid: OidLike): Varbind | Refusal | undefined {
    const place = oid === this.#lastOid ? this.#lastPlace + 1 : this.#after(asOid(oid));
    if (place >= this.size) return undefined;
    const refusal = this.#variationAt(place)?.unreadable;
    if (refusal) return refusal;
    const varbind = this.#at(place);
    this.#lastOid = varbind.oid;
    this.#lastPlace = place;
    return varbind;
  }

  prepare({ oid, value }: Varbind): Change | Refusal {
    const place = this.#find(asOid(oid));
    if (place < 0) return this.get(oid) === NO_SUCH_INSTANCE ? 'noCreation' : 'notWritable';
    const check = this.#variationAt(place)?.check;
    if (!check && !this.#writable) return 'notWritable';
    const old = this.#at(place).value;
    // An object that cannot be read may have been recorded with no value.
    if (old.type !== value.type && !(check && old === NULL)) return 'wrongType';
    const write = (next: Value) => (): void => void this.#written.set(place, next);
    return check?.(value) ?? { commit: write(asValue(value)), undo: write(old) };
  }

  #variationAt(place: number): Variation | undefined {
    return this.#variations.get(this.#starts[place]!);
  }

  #at(place: number): Varbind {
    const start = this.#starts[place]!;
    const reader = new BerReader(this.#bytes.subarray(start));
    const oid = reader.oid();
    return {
      oid,
      value: this.#written.get(place) ?? this.#variations.get(start)?.read() ?? readValue(reader),
    };
  }

  /** -1 where there is no such object. */
  #find(oid: Oid): number {
    const place = this.#after(oid) - 1;
    const found =
      place >= 0 && oid.length > 1 && !compareEncoded(this.#bytes, this.#starts[place]!, key(oid), 0);
    return found ? place : -1;
  }

  /** The place of the first object after `oid`. */
  #after(oid: Oid): number {
    const bytes = this.#bytes;
    const starts = this.#starts;
    // BER has no form for one arc, and the next OID that it has is that arc and 0.
    const short = oid.length < 2;
    const wanted = key(short ? [oid[0] ?? 0, 0] : oid);
    return firstPlace(
      this.size,
      (place) => compareEncoded(bytes, starts[place]!, wanted, 0) >= (short ? 0 : 1),
    );
  }
}

/** X.690 §8.19.4 packs the first two arcs into one number, so that 1.40 would come back as 2.0. */
function checkEncodable(oid: Oid): void {
  if (oid[0]! < 2 && oid[1]! >= 40) {
    throw new SnmpError('INVALID_OID', `the second number of the OID ${formatOid(oid)} is above 39`);
  }
}

/** Good until the next call. */
function key(oid: Oid): Uint8Array {
  scratch.length = 0;
  scratch.oid(oid);
  return scratch.finish();
}

/** As `compareOids`, for two OIDs as BerWriter writes them. */
function compareEncoded(a: Uint8Array, aStart: number, b: Uint8Array, bStart: number): number {
  const aLength = lengthAt(a, aStart);
  const bLength = lengthAt(b, bStart);
  let i = aStart + headerSize(aLength);
  let j = bStart + headerSize(bLength);
  for (const end = i + Math.min(aLength, bLength); i < end; i++, j++) {
    if (a[i] === b[j]) continue;
    // Of two arcs, the one with more octets is the greater.
    let ahead = 0;
    while (a[i + ahead]! & b[j + ahead]! & 0x80) ahead++;
    return (a[i + ahead]! & 0x80) - (b[j + ahead]! & 0x80) || a[i]! - b[j]!;
  }
  return aLength - bLength;
}

function lengthAt(bytes: Uint8Array, start: number): number {
  const first = bytes[start + 1]!;
  if (first < 0x80) return first;
  return first === 0x81 ? bytes[start + 2]! : bytes[start + 2]! * 256 + bytes[start + 3]!;
}

function headerSize(length: number): number {
  return length < 0x80 ? 2 : length < 0x100 ? 3 : 4;
}
