// A value as a person would say it: with its label, hint and units, and without net-snmp's type and quotes.
import { isUtf8 } from 'node:buffer';
import { fromByteText, hexPair, spacedHex } from '../../byte-text.js';
import { asBuffer } from '../../bytes.js';
import { formatIpv6 } from '../../ip.js';
import type { Oid } from '../../protocol/oid.js';
import type { Value } from '../../protocol/value.js';
import { plural } from '../../words.js';
import type { Syntax } from '../model.js';
import { formatInteger, formatOctets, type HintStyle, isTextHint, parseHint } from './hints.js';

/** What a MIB says about an object. A MibNode is one. */
export interface Definition {
  readonly syntax: Syntax | undefined;
  readonly units?: string | undefined;
}

export const MISSING_TEXT = {
  noSuchObject: 'No Such Object available on this agent at this OID',
  noSuchInstance: 'No Such Instance currently exists at this OID',
  endOfMibView: 'No more variables left in this MIB View (It is past the end of the MIB tree)',
} as const;

const RFC_STYLE: HintStyle = { padHex: false, netSnmp: false };
/** Conventions that hold bytes, and have no hint to say so. */
const BINARY_CONVENTIONS = new Set([
  'PhysAddress',
  'MacAddress',
  'PortList',
  'BridgeId',
  'SnmpEngineID',
  'TAddress',
]);
/** Spelt out, as a Unicode property is slow to load. */
const CONTROL = /[^\t\n\r -~\xa0-\uffff]/;

/** `nameOf` names a value that is an OID. */
export function displayValue(
  value: Value,
  { syntax, units }: Definition,
  nameOf: (oid: Oid) => string,
): string {
  switch (value.type) {
    case 'Integer':
    case 'Gauge32':
    case 'UInteger32':
      return withUnits(displayNumber(value.value, syntax), units);
    case 'TimeTicks':
      return formatTicks(value.value);
    case 'OctetString':
      return withUnits(displayOctets(value.value, syntax), units);
    case 'Opaque':
    case 'BitString':
    case 'NsapAddress':
      return spacedHex(value.value).trimEnd();
    case 'ObjectIdentifier':
      return nameOf(value.value);
    case 'IpAddress':
      return value.value;
    case 'OpaqueFloat':
      return withUnits(`${shortestFloat(value.value)}`, units);
    case 'Null':
      return 'NULL';
    case 'invalid':
      return invalidText(value.tag, value.value);
    case 'noSuchObject':
    case 'noSuchInstance':
    case 'endOfMibView':
      return MISSING_TEXT[value.type];
    default:
      return withUnits(`${value.value}`, units);
  }
}

/** The text in an OCTET STRING, or null where the MIB or the bytes say that it holds none. */
export function textOf(bytes: Uint8Array, syntax: Syntax | undefined): string | null {
  let end = bytes.length;
  if (syntax?.hint !== undefined && syntax.type === 'OCTET STRING') {
    if (!isTextHint(syntax.hint)) return null;
    // Many agents send a C string with its terminator.
    while (bytes[end - 1] === 0) end--;
  } else if (syntax?.type === 'BITS' || BINARY_CONVENTIONS.has(syntax?.convention ?? '')) {
    return null;
  } else if (syntax?.convention === 'InetAddress' && (end === 4 || end === 16)) {
    return null;
  }
  const text = asBuffer(bytes).toString('utf8', 0, end);
  return CONTROL.test(text) || (text.includes('\ufffd') && !isUtf8(bytes)) ? null : text;
}

/** `1 day, 2:03:04.05`, or when `compact` `1:2:03:04.05`. */
export function formatTicks(ticks: number, compact = false): string {
  const seconds = Math.floor(ticks / 100);
  const days = Math.floor(seconds / 86_400);
  const hours = Math.floor(seconds / 3600) % 24;
  const clock = `${hours}:${twoDigits(Math.floor(seconds / 60) % 60)}:${twoDigits(seconds % 60)}.${twoDigits(ticks % 100)}`;
  if (compact) return `${days}:${clock}`;
  return days === 0 ? clock : `${days} ${plural(days, 'day')}, ${clock}`;
}

/** The numbers of the bits that are set. */
export function setBits(bytes: Uint8Array): number[] {
  const bits: number[] = [];
  for (let bit = 0; bit < bytes.length * 8; bit++) if (bytes[bit >> 3]! & (0x80 >> (bit & 7))) bits.push(bit);
  return bits;
}

export function invalidText(tag: number, bytes: Uint8Array): string {
  const name = tag > 0xff ? tag.toString(16) : hexPair(tag);
  return `Invalid value (tag 0x${name.toUpperCase()}): ${spacedHex(bytes).trimEnd() || 'no bytes'}`;
}

/** The shortest decimal that is the same 32-bit float: 0.1, not 0.10000000149011612. */
export function shortestFloat(value: number): number {
  for (let digits = 1; digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

function displayNumber(value: number, syntax: Syntax | undefined): string {
  if (!syntax || syntax.type === 'BITS' || syntax.type === 'OCTET STRING') return `${value}`;
  const label = syntax.enums?.get(value);
  if (label !== undefined) return `${label}(${value})`;
  return syntax.hint ? formatInteger(syntax.hint, value, RFC_STYLE) : `${value}`;
}

function displayOctets(bytes: Uint8Array, syntax: Syntax | undefined): string {
  if (syntax?.type === 'BITS') {
    const labelled = (bit: number): string =>
      syntax.enums?.has(bit) ? `${syntax.enums.get(bit)}(${bit})` : `${bit}`;
    return setBits(bytes).map(labelled).join(' ');
  }
  const text = textOf(bytes, syntax);
  if (text !== null) return text;
  if (syntax?.convention === 'InetAddress' && bytes.length === 4) return bytes.join('.');
  if (syntax?.convention === 'InetAddress' && bytes.length === 16) return formatIpv6(bytes);
  const hint = syntax?.type === 'OCTET STRING' ? syntax.hint : undefined;
  const hinted = hint === undefined ? undefined : formatOctets(parseHint(hint), bytes, RFC_STYLE);
  return hinted === undefined ? spacedHex(bytes).trimEnd() : fromByteText(hinted);
}

function withUnits(text: string, units: string | undefined): string {
  return units && text ? `${text} ${units}` : text;
}

function twoDigits(number: number): string {
  return number < 10 ? `0${number}` : `${number}`;
}
