import { BerReader } from '../ber/reader.js';
import { CONSTRUCTED, makeTag, Tag } from '../ber/tag.js';
import type { BerWriter } from '../ber/writer.js';
import { asBuffer } from '../bytes.js';
import { DecodeError, SnmpError } from '../errors.js';
import { asOid, toOid } from './oid.js';
import {
  END_OF_MIB_VIEW,
  NO_SUCH_INSTANCE,
  NO_SUCH_OBJECT,
  NULL,
  type Value,
  type Varbind,
} from './value.js';

/** RFC 2578 §7.1 and RFC 3416 §3. BitString, NsapAddress and UInteger32 are from RFC 1442. */
export const ValueTag = {
  Integer: Tag.Integer,
  BitString: Tag.BitString,
  OctetString: Tag.OctetString,
  Null: Tag.Null,
  ObjectIdentifier: Tag.ObjectIdentifier,
  IpAddress: 0x40,
  Counter32: 0x41,
  Gauge32: 0x42,
  TimeTicks: 0x43,
  Opaque: 0x44,
  NsapAddress: 0x45,
  Counter64: 0x46,
  UInteger32: 0x47,
  noSuchObject: 0x80,
  noSuchInstance: 0x81,
  endOfMibView: 0x82,
} as const;

/** The tags inside an Opaque, from draft-perkins-opaque-01. */
const OpaqueTag = {
  OpaqueCounter64: makeTag('context', 0x76),
  OpaqueFloat: makeTag('context', 0x78),
  OpaqueDouble: makeTag('context', 0x79),
  OpaqueInt64: makeTag('context', 0x7a),
  OpaqueUint64: makeTag('context', 0x7b),
} as const;

export function readVarbinds(reader: BerReader): Varbind[] {
  const varbinds: Varbind[] = [];
  reader.enter(Tag.Sequence);
  while (!reader.atEnd) varbinds.push(readVarbind(reader));
  reader.leave();
  return varbinds;
}

function readVarbind(reader: BerReader): Varbind {
  reader.enter(Tag.Sequence);
  const varbind = { oid: reader.oid(), value: readValue(reader) };
  reader.leave();
  return varbind;
}

/** A value that its tag does not allow is `invalid`, so that it does not cost the rest of its message. */
export function readValue(reader: BerReader): Value {
  const tag = reader.next();
  return interpret(reader, tag) ?? { type: 'invalid', tag, value: reader.contents() };
}

export function writeVarbinds(writer: BerWriter, varbinds: readonly Varbind[]): void {
  const list = writer.begin(Tag.Sequence);
  for (const varbind of varbinds) writeVarbind(writer, varbind);
  writer.end(list);
}

export function writeVarbind(writer: BerWriter, { oid, value }: Varbind): void {
  const mark = writer.begin(Tag.Sequence);
  writer.oid(asOid(oid));
  writeValue(writer, value);
  writer.end(mark);
}

export function writeValue(writer: BerWriter, value: Value): void {
  switch (value.type) {
    case 'Null':
    case 'noSuchObject':
    case 'noSuchInstance':
    case 'endOfMibView':
      writer.empty(ValueTag[value.type]);
      break;
    case 'Integer':
      writer.integer(value.value);
      break;
    case 'Counter32':
    case 'Gauge32':
    case 'TimeTicks':
    case 'UInteger32':
      if (value.value < 0) throw unfit(value);
      writer.integer(value.value, ValueTag[value.type]);
      break;
    case 'Counter64':
      writer.bigInteger(checked64(value), ValueTag.Counter64);
      break;
    case 'OctetString':
    case 'Opaque':
    case 'BitString':
    case 'NsapAddress':
      if (!(value.value instanceof Uint8Array)) throw unfit(value, 'anything but a Uint8Array');
      writer.octets(value.value, ValueTag[value.type]);
      break;
    case 'ObjectIdentifier':
      writer.oid(toOid(value.value));
      break;
    case 'IpAddress':
      writer.octets(ipAddressBytes(value.value), ValueTag.IpAddress);
      break;
    case 'OpaqueFloat':
    case 'OpaqueDouble': {
      const bytes = Buffer.allocUnsafe(value.type === 'OpaqueFloat' ? 4 : 8);
      if (value.type === 'OpaqueFloat') bytes.writeFloatBE(value.value);
      else bytes.writeDoubleBE(value.value);
      const mark = writer.begin(ValueTag.Opaque);
      writer.octets(bytes, OpaqueTag[value.type]);
      writer.end(mark);
      break;
    }
    case 'OpaqueCounter64':
    case 'OpaqueInt64':
    case 'OpaqueUint64': {
      const mark = writer.begin(ValueTag.Opaque);
      writer.bigInteger(checked64(value), OpaqueTag[value.type]);
      writer.end(mark);
      break;
    }
    case 'invalid':
      writer.octets(value.value, value.tag);
      break;
    default:
      throw new SnmpError('INVALID_VALUE', `${(value as Value).type} is not a type of value`);
  }
}

function interpret(reader: BerReader, tag: number): Value | undefined {
  switch (tag) {
    case ValueTag.Integer:
      return number('Integer', reader.asInteger());
    case ValueTag.OctetString:
      return { type: 'OctetString', value: reader.contents() };
    case ValueTag.Counter32:
      return number('Counter32', reader.asUnsigned());
    case ValueTag.Gauge32:
      return number('Gauge32', reader.asUnsigned());
    case ValueTag.TimeTicks:
      return number('TimeTicks', reader.asUnsigned());
    case ValueTag.Counter64:
      return big('Counter64', reader.asUnsigned64());
    case ValueTag.ObjectIdentifier: {
      const value = reader.asOid();
      return value && { type: 'ObjectIdentifier', value };
    }
    case ValueTag.IpAddress: {
      const { bytes, contentStart: at, contentEnd } = reader;
      if (contentEnd - at !== 4) return undefined;
      return { type: 'IpAddress', value: `${bytes[at]}.${bytes[at + 1]}.${bytes[at + 2]}.${bytes[at + 3]}` };
    }
    case ValueTag.Null:
      return reader.contentEnd === reader.contentStart ? NULL : undefined;
    case ValueTag.noSuchObject:
      return NO_SUCH_OBJECT;
    case ValueTag.noSuchInstance:
      return NO_SUCH_INSTANCE;
    case ValueTag.endOfMibView:
      return END_OF_MIB_VIEW;
    case ValueTag.Opaque: {
      const value = reader.contents();
      return unlessDamaged(() => readWrapped(new BerReader(value))) ?? { type: 'Opaque', value };
    }
    case ValueTag.UInteger32:
      return number('UInteger32', reader.asUnsigned());
    case ValueTag.BitString:
      return { type: 'BitString', value: reader.contents() };
    case ValueTag.NsapAddress:
      return { type: 'NsapAddress', value: reader.contents() };
    case ValueTag.OctetString | CONSTRUCTED: {
      const whole = new BerReader(reader.bytes.subarray(reader.start, reader.offset));
      return unlessDamaged(() => ({ type: 'OctetString', value: whole.octets() }));
    }
    default:
      return undefined;
  }
}

function readWrapped(inner: BerReader): Value | undefined {
  if (inner.peek() !== (OpaqueTag.OpaqueFloat & 0xff)) return undefined;
  const tag = inner.next();
  if (!inner.atEnd) return undefined;
  const bytes = asBuffer(inner.contents());
  switch (tag) {
    case OpaqueTag.OpaqueFloat:
      return bytes.length === 4 ? { type: 'OpaqueFloat', value: bytes.readFloatBE() } : undefined;
    case OpaqueTag.OpaqueDouble:
      return bytes.length === 8 ? { type: 'OpaqueDouble', value: bytes.readDoubleBE() } : undefined;
    case OpaqueTag.OpaqueCounter64:
      return big('OpaqueCounter64', inner.asUnsigned64());
    case OpaqueTag.OpaqueUint64:
      return big('OpaqueUint64', inner.asUnsigned64());
    case OpaqueTag.OpaqueInt64:
      return big('OpaqueInt64', inner.asInteger64());
    default:
      return undefined;
  }
}

function unlessDamaged(read: () => Value | undefined): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof DecodeError) return undefined;
    throw error;
  }
}

type ValueOf<T> = Extract<Value, { value: T }>;

function number(type: ValueOf<number>['type'], value: number | undefined): Value | undefined {
  return value === undefined ? undefined : { type, value };
}

function big(type: ValueOf<bigint>['type'], value: bigint | undefined): Value | undefined {
  return value === undefined ? undefined : { type, value };
}

function checked64(value: ValueOf<bigint>): bigint {
  if (typeof value.value !== 'bigint') throw unfit(value, 'anything but a bigint');
  const cut = value.type === 'OpaqueInt64' ? BigInt.asIntN : BigInt.asUintN;
  if (cut(64, value.value) !== value.value) throw unfit(value);
  return value.value;
}

function ipAddressBytes(text: string): Uint8Array {
  const parts = /^\d{1,3}(\.\d{1,3}){3}$/.test(text) ? text.split('.').map(Number) : [];
  if (parts.length !== 4 || parts.some((part) => part > 255)) throw unfit({ type: 'IpAddress', value: text });
  return Uint8Array.from(parts);
}

function unfit(value: { type: string; value: unknown }, what = String(value.value)): SnmpError {
  return new SnmpError('INVALID_VALUE', `the type ${value.type} cannot hold ${what}`);
}
