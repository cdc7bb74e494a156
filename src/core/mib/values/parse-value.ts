// The TYPE VALUE pairs of snmpset and snmptrap.

import { toByteText } from '../../byte-text.js';
import { fromHex, toBytes } from '../../bytes.js';
import { SnmpError } from '../../errors.js';
import type { Oid } from '../../protocol/oid.js';
import { NULL, type Value } from '../../protocol/value.js';
import type { BaseType, Mib, Syntax } from '../model.js';
import { allowedValues, inRanges, type NameRules, numberOfLabel, resolveOid } from '../names/resolve.js';
import { parseOctets } from './parse-octets.js';

export interface ValueRules extends NameRules {
  readonly ignoreHints?: boolean | undefined;
}

export const TYPE_LETTERS =
  'i INTEGER, u unsigned, t TimeTicks, a IpAddress, o OID, s string, x hex, d decimal bytes, b BITS, ' +
  'c Counter32, C Counter64, U unsigned 64-bit, I signed 64-bit, F float, D double, n NULL, = as the MIB says';

/**
 * Reads `text` as a value for the object at `oid`. `type` is one of net-snmp's letters, or `=` for the
 * type that the MIB gives. The message of an error is net-snmp's, without the object's name.
 */
export function parseValue(mib: Mib, oid: Oid, type: string, text: string, rules: ValueRules = {}): Value {
  const { syntax, name } = mib.closest(oid);
  const letter = type[0] === '=' ? syntax && TYPES[syntax.type].letter : type[0];
  if (type[0] === '=' && !letter) {
    throw refusal(
      'Bad variable type ("=")',
      `No loaded MIB gives this object's type. Name it: ${TYPE_LETTERS}.`,
    );
  }
  const reader = READERS[letter ?? ''];
  if (!reader) throw refusal(`Bad object type: ${letter ?? ''}`, `The types are ${TYPE_LETTERS}.`);
  const checked = rules.unchecked ? undefined : syntax;
  if (checked && reader.fits && !reader.fits.includes(checked.type)) {
    const { name: wanted, letter: right } = TYPES[checked.type];
    const advice = `${right ? `Use type ${right}, or = for the type that the MIB gives. ` : ''}${UNCHECKED}`;
    throw refusal(`Bad variable type (Type of attribute is ${wanted}, not ${reader.name})`, advice);
  }
  return reader.read({ text, name, syntax, checked, mib, rules });
}

interface Input {
  readonly text: string;
  readonly name: string;
  readonly syntax: Syntax | undefined;
  /** The syntax, unless checks are off. */
  readonly checked: Syntax | undefined;
  readonly mib: Mib;
  readonly rules: ValueRules;
}

interface Reader {
  readonly name?: string;
  /** The types that the letter may be used for: any, if there is no list. */
  readonly fits?: readonly BaseType[];
  read(input: Input): Value;
}

const UNCHECKED = '-Ir sends it without this check.';
const NO_MATCH = 'Value does not match DISPLAY-HINT';
const MAX_BIT = 65_535 * 8 - 1;

const TYPES: Readonly<Record<BaseType, { name: string; letter?: string }>> = {
  INTEGER: { name: 'INTEGER', letter: 'i' },
  Integer32: { name: 'Integer32', letter: 'i' },
  Unsigned32: { name: 'Unsigned32', letter: 'u' },
  UInteger32: { name: 'UInteger32', letter: '3' },
  Counter32: { name: 'Counter32', letter: 'c' },
  Counter64: { name: 'Counter64', letter: 'C' },
  Gauge32: { name: 'Gauge32', letter: 'u' },
  TimeTicks: { name: 'Timeticks', letter: 't' },
  'OCTET STRING': { name: 'OCTET STRING', letter: 's' },
  'OBJECT IDENTIFIER': { name: 'OBJECT IDENTIFIER', letter: 'o' },
  IpAddress: { name: 'IpAddress', letter: 'a' },
  NetworkAddress: { name: 'NetworkAddress' },
  NsapAddress: { name: 'NsapAddress' },
  Opaque: { name: 'Opaque' },
  BITS: { name: 'BITS', letter: 'b' },
  NULL: { name: 'Null' },
};

const STRING = { name: 'OCTET STRING', fits: ['OCTET STRING', 'BITS'] } as const;

const READERS: Readonly<Record<string, Reader>> = {
  i: { name: 'INTEGER', fits: ['INTEGER', 'Integer32'], read: readInteger },
  u: { name: 'Unsigned32', fits: ['Gauge32', 'Unsigned32'], read: unsigned('Gauge32') },
  3: { name: 'UInteger32', fits: ['UInteger32'], read: unsigned('UInteger32') },
  c: { name: 'Counter32', fits: ['Counter32'], read: unsigned('Counter32') },
  t: { name: 'Timeticks', fits: ['TimeTicks'], read: unsigned('TimeTicks') },
  C: { name: 'Counter64', fits: ['Counter64'], read: wide('Counter64') },
  U: { read: wide('OpaqueUint64') },
  I: { read: wide('OpaqueInt64') },
  F: { read: ({ text }) => ({ type: 'OpaqueFloat', value: Math.fround(readReal(text)) }) },
  D: { read: ({ text }) => ({ type: 'OpaqueDouble', value: readReal(text) }) },
  a: { name: 'IpAddress', fits: ['IpAddress'], read: readAddress },
  o: { name: 'OBJECT IDENTIFIER', fits: ['OBJECT IDENTIFIER'], read: readOid },
  s: { ...STRING, read: readString },
  x: { ...STRING, read: (input) => sized(input, readHex(input.text)) },
  d: { ...STRING, read: (input) => sized(input, readDecimal(input.text)) },
  b: { name: 'BITS', fits: ['BITS'], read: readBits },
  n: { read: () => NULL },
};

function readInteger({ text, name, syntax, checked }: Input): Value {
  if (text === '') throw badNotation(text, 'Give a whole number.');
  const value = /^\s*[-+]?\d+$/.test(text) ? Number(text) : numberOfLabel(syntax, text);
  const allowed = syntax && allowedValues(syntax);
  const advice = allowed
    ? `${name} takes ${allowed}.`
    : 'Give a whole number from -2147483648 to 2147483647.';
  if (value !== undefined && !inRanges(checked?.ranges, value)) {
    throw outOfRange(`${text} :: ${rangeList(checked!)}`, `${advice} ${UNCHECKED}`);
  }
  if (value === undefined || value < -(2 ** 31) || value >= 2 ** 32) throw outOfRange(text, advice);
  return { type: 'Integer', value: value || 0 };
}

function unsigned(type: 'Gauge32' | 'UInteger32' | 'Counter32' | 'TimeTicks'): Reader['read'] {
  return ({ text }) => ({ type, value: Number(BigInt.asUintN(32, readWhole(text, 32n))) });
}

function wide(type: 'Counter64' | 'OpaqueUint64' | 'OpaqueInt64'): Reader['read'] {
  const wrap = type === 'OpaqueInt64' ? BigInt.asIntN : BigInt.asUintN;
  return ({ text }) => ({ type, value: wrap(64, readWhole(text, 64n)) });
}

/** Scripts write -1 for all ones, so whatever fits in `bits`, signed or not, is taken. */
function readWhole(text: string, bits: bigint): bigint {
  const advice = `Give a whole number that fits in ${bits} bits.`;
  if (!/^\s*[-+]?\d+$/.test(text)) throw badNotation(text, advice);
  const value = BigInt(text);
  if (value >= 1n << bits || value < -(1n << (bits - 1n))) throw outOfRange(text, advice);
  return value;
}

function readReal(text: string): number {
  const [, sign, special] =
    /^\s*([-+]?)(?:(inf(?:inity)?|nan)|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)$/i.exec(text) ?? [];
  if (sign === undefined) throw badNotation(text, 'Give a number, such as 12.5 or 1e-3.');
  return special ? Number(`${sign}${/^i/i.test(special) ? 'Infinity' : 'NaN'}`) : Number(text);
}

/** As inet_aton(3) reads one: the last of up to four numbers fills the octets that are left. */
function readAddress({ text }: Input): Value {
  const parts = text
    .trimEnd()
    .split('.')
    .map((part) => (/^0[0-7]+$/.test(part) ? `0o${part}` : part));
  const numbers = parts.map((part) => (/^(0|[1-9]\d*|0o\d+|0x[\da-f]+)$/i.test(part) ? Number(part) : NaN));
  const last = numbers.pop()!;
  const left = 4 - numbers.length;
  if (left < 1 || !(last < 256 ** left) || !numbers.every((number) => number < 256)) {
    throw badNotation(text, 'Give an IPv4 address, such as 192.0.2.1.');
  }
  for (let shift = left - 1; shift >= 0; shift--) numbers.push((last >>> (shift * 8)) & 0xff);
  return { type: 'IpAddress', value: numbers.join('.') };
}

function readOid({ text, mib, rules }: Input): Value {
  try {
    return { type: 'ObjectIdentifier', value: resolveOid(mib, text, rules) };
  } catch (error) {
    if (!(error instanceof SnmpError) || error.code !== 'UNKNOWN_NAME') throw error;
    throw refusal(error.message.slice(`${text}: `.length), error.hint);
  }
}

function readString(input: Input): Value {
  const { text, syntax, rules } = input;
  const hint = rules.ignoreHints ? undefined : syntax?.hint;
  const hinted = hint === undefined ? undefined : parseOctets(hint, toByteText(text));
  if (hinted === 'overflow') {
    // net-snmp would drop the high bits, and so write a value that nobody asked for.
    const sizes = syntax!.ranges ? ` :: ${rangeList(syntax!)}` : '';
    throw outOfRange(
      NO_MATCH + sizes,
      `A number is too large for its part of "${hint}". -Ih sends the text as it is.`,
    );
  }
  return hinted ? sized(input, hinted, NO_MATCH) : sized(input, toBytes(text));
}

function sized({ name, checked }: Input, value: Uint8Array, problem = 'Bad string length'): Value {
  if (inRanges(checked?.ranges, value.length)) return { type: 'OctetString', value };
  const form = checked!.hint ? `, written as "${checked!.hint}"` : '';
  const advice = `${name} takes ${allowedValues(checked!)} bytes${form}, and this is ${value.length}. ${UNCHECKED}`;
  throw outOfRange(`${problem} :: ${rangeList(checked!)}`, advice);
}

function readHex(text: string): Uint8Array {
  const bytes = fromHex(text);
  if (!bytes) throw badNotation(text, 'Give pairs of hex digits, such as "0A FF 00".');
  return bytes;
}

function readDecimal(text: string): Uint8Array {
  const words = text.split(/[\s.]+/).filter(Boolean);
  if (words.every((word) => /^\d+$/.test(word) && Number(word) <= 0xff))
    return Uint8Array.from(words, Number);
  throw badNotation(text, 'Give numbers from 0 to 255, such as "10 255 0".');
}

function readBits({ text, name, syntax }: Input): Value {
  const bits = (text.match(/[^ ,\t]+/g) ?? []).map((word) => {
    const bit = /^(0[0-7]*|[1-9]\d*|0x[\da-f]+)$/i.test(word)
      ? Number(word.replace(/^0(?=\d)/, '0o'))
      : numberOfLabel(syntax, word);
    if (bit !== undefined && bit <= MAX_BIT) return bit;
    throw outOfRange(word, syntax?.enums ? `${name} has ${allowedValues(syntax)}.` : 'Give numbers of bits.');
  });
  // RFC 3417 §8: the string has room for every bit that has a name.
  const highest = [...bits, ...(syntax?.enums?.keys() ?? [])].reduce((a, b) => Math.max(a, b), -1);
  const value = new Uint8Array((Math.min(highest, MAX_BIT) >> 3) + 1);
  for (const bit of bits) value[bit >> 3]! |= 0x80 >> (bit & 7);
  return { type: 'OctetString', value };
}

function rangeList({ ranges = [] }: Syntax): string {
  return `{${ranges.map(({ low, high }) => (low === high ? `(${low})` : `(${low}..${high})`)).join(', ')}}`;
}

function badNotation(text: string, hint: string): SnmpError {
  return refusal(`Bad value notation (${text})`, hint);
}

function outOfRange(detail: string, hint: string): SnmpError {
  return refusal(`Value out of range (${detail})`, hint);
}

function refusal(message: string, hint: string | undefined): SnmpError {
  return new SnmpError('INVALID_VALUE', message, { hint });
}
