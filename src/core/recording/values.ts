// What the formats share in reading a value.

import type { ByteText } from '../byte-text.js';
import { fromHex } from '../bytes.js';
import { type Oid, parseOid } from '../protocol/oid.js';
import type { Value } from '../protocol/value.js';
import { refuse, shown } from './lines.js';

export type WholeType = Extract<Value, { value: bigint }>['type'] | keyof typeof SMALL_TYPES;

/** The least of each. Some agents send an INTEGER of 2^31 or more, so all go up to 2^32 - 1. */
const SMALL_TYPES = { Integer: -(2 ** 31), Counter32: 0, Gauge32: 0, TimeTicks: 0, UInteger32: 0 } as const;

export function wholeValue(type: WholeType, digits: string): Value {
  if (!/^[-+]?\d{1,40}$/.test(digits)) refuse(`${shown(digits)} is not a whole number`);
  if (isSmall(type)) {
    const value = Number(digits) || 0;
    if (value >= SMALL_TYPES[type] && value < 2 ** 32) return { type, value };
  } else {
    const value = BigInt(digits);
    if ((type === 'OpaqueInt64' ? BigInt.asIntN : BigInt.asUintN)(64, value) === value)
      return { type, value };
  }
  return refuse(`the type ${type} cannot hold ${digits}`);
}

export function floatValue(type: 'OpaqueFloat' | 'OpaqueDouble', text: string): Value {
  const value = Number(text.replace(/inf(?:inity)?$/i, 'Infinity') || Number.NaN);
  if (Number.isNaN(value) && !/^-?nan$/i.test(text)) refuse(`${shown(text)} is not a number`);
  return { type, value };
}

export function addressValue(text: string): Value {
  if (!/^\d{1,3}(?:\.\d{1,3}){3}$/.test(text)) refuse(`${shown(text)} is not an IPv4 address`);
  return { type: 'IpAddress', value: text };
}

export function octetsValue(text: ByteText): Value {
  return { type: 'OctetString', value: Buffer.from(text, 'latin1') };
}

export function hexBytes(text: string): Uint8Array {
  const bytes = Buffer.from(text, 'hex');
  if (bytes.length * 2 === text.length) return bytes;
  return fromHex(text) ?? refuse(`${shown(text)} is not pairs of hex digits`);
}

/** X.690 §8.1.2.4: the low five bits are all set where, and only where, a number follows. */
export function isTag(tag: number): boolean {
  return tag > 0 && (tag | 0) === tag && tag > 0xff === ((tag & 0x1f) === 0x1f);
}

export function isNumeric(text: string): boolean {
  return /^[\d.]+$/.test(text);
}

export function numericOid(text: string): Oid {
  return isNumeric(text) && text.length < 2000
    ? parseOid(text)
    : refuse(`${shown(text)} is not a numeric OID`);
}

function isSmall(type: WholeType): type is keyof typeof SMALL_TYPES {
  return type in SMALL_TYPES;
}
