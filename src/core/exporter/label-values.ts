// Indexes and values as the text of a label. Dashboards match on that text, so it is snmp_exporter's to the
// letter, also where a device or a module is wrong: what is too short for its type is filled up with zeros.
import { isUtf8 } from 'node:buffer';
import { asBuffer, toHex } from '../bytes.js';
import { shortestFloat } from '../mib/values/display.js';
import { formatOctets, parseHint } from '../mib/values/hints.js';
import { formatOid, type Oid } from '../protocol/oid.js';
import type { Value } from '../protocol/value.js';
import type { EnumValues, Index, MetricType } from './module.js';

export interface DecodedIndex {
  readonly text: string;
  /** What it takes of the instance, with any length and zeros. */
  readonly arcs: Oid;
}

export interface ValueFormat {
  readonly type?: MetricType | undefined;
  readonly enumValues?: EnumValues | undefined;
  readonly displayHint?: string | undefined;
}

type IndexFormat = Pick<Index, 'type'> & Partial<Index>;
type Subtypes = Readonly<Record<number, MetricType>>;

/** By InetAddressType (RFC 4001 §3). */
const ADDRESS_TYPES: Subtypes = { 1: 'InetAddressIPv4', 2: 'InetAddressIPv6' };

/** The types whose form is told by a number that comes before them. */
export const SUBTYPES: Readonly<Partial<Record<MetricType, Subtypes>>> = {
  InetAddress: ADDRESS_TYPES,
  InetAddressMissingSize: ADDRESS_TYPES,
  // By LldpPortIdSubtype (IEEE 802.1AB).
  LldpPortId: {
    1: 'DisplayString',
    2: 'DisplayString',
    3: 'PhysAddress48',
    5: 'DisplayString',
    7: 'DisplayString',
  },
};

interface FixedForm {
  readonly size: number;
  text(arcs: Oid, names: EnumValues | undefined): string;
}

const NUMBER: FixedForm = { size: 1, text: (arcs) => `${arcs[0]}` };
/** Any other type is a string. */
const FIXED_FORMS: Readonly<Partial<Record<MetricType, FixedForm>>> = {
  gauge: NUMBER,
  counter: NUMBER,
  Integer: NUMBER,
  Integer32: NUMBER,
  EnumAsInfo: { size: 1, text: (arcs, names) => names?.get(arcs[0]!) ?? `${arcs[0]}` },
  PhysAddress48: { size: 6, text: (arcs) => arcs.map(hexByte).join(':') },
  InetAddressIPv4: { size: 4, text: (arcs) => arcs.join('.') },
  InetAddressIPv6: {
    size: 16,
    text: (arcs) => arcs.map((arc, at) => (at > 0 && at % 2 === 0 ? ':' : '') + hexByte(arc)).join(''),
  },
};

/** A device may give any number as a length, and that many zeros would follow. */
const MAX_INDEX_LENGTH = 257;

/** Reads one index from the start of `arcs`. */
export function decodeIndex(arcs: Oid, { type, fixedSize, implied, enumValues }: IndexFormat): DecodedIndex {
  if (SUBTYPES[type]) return decodeWithSubtype(arcs, type);
  const form = FIXED_FORMS[type];
  if (form) {
    const own = take(arcs, form.size);
    return { text: form.text(own, enumValues), arcs: own };
  }
  const size = implied ? arcs.length : fixedSize;
  const own = take(arcs, size || 1 + (arcs[0] ?? 0));
  return { text: stringText(Buffer.from(size ? own : own.slice(1)), type), arcs: own };
}

export function valueText(value: Value, format: ValueFormat): string {
  switch (value.type) {
    case 'OctetString':
    case 'Opaque':
    case 'BitString':
    case 'NsapAddress':
      return bytesText(value.value, format);
    case 'ObjectIdentifier':
      return formatOid(value.value);
    case 'OpaqueFloat':
      return decimalText(shortestFloat(value.value));
    case 'OpaqueDouble':
      return decimalText(value.value);
    case 'Null':
    case 'invalid':
    case 'noSuchObject':
    case 'noSuchInstance':
    case 'endOfMibView':
      return '';
    default:
      return (
        (format.type === 'EnumAsInfo' && format.enumValues?.get(Number(value.value))) || `${value.value}`
      );
  }
}

/** 0 for a value that is no number. */
export function numberOf(value: Value): number {
  const inner = 'value' in value ? value.value : undefined;
  return typeof inner === 'number' || typeof inner === 'bigint' ? Number(inner) : 0;
}

/** A subtype, a length and the contents are one index. With an unknown subtype, all of it is shown in hex. */
function decodeWithSubtype(arcs: Oid, type: MetricType): DecodedIndex {
  const hasLength = type !== 'InetAddressMissingSize';
  const head = take(arcs, hasLength ? 2 : 1);
  const subtype = SUBTYPES[type]![head[0]!];
  if (!subtype)
    return decodeIndex(arcs, { type: 'OctetString', fixedSize: 2 + head[1]!, implied: !hasLength });
  const contents = decodeIndex(arcs.slice(head.length), { type: subtype });
  return { text: contents.text, arcs: [...head, ...contents.arcs] };
}

function bytesText(bytes: Uint8Array, { type = 'OctetString', displayHint }: ValueFormat): string {
  const style = { padHex: true, netSnmp: false, fullHex: true };
  const hinted = displayHint ? formatOctets(parseHint(displayHint), bytes, style) : undefined;
  if (hinted !== undefined) return validUtf8(Buffer.from(hinted, 'latin1'));
  return FIXED_FORMS[type] || SUBTYPES[type]
    ? decodeIndex([...bytes], { type }).text
    : stringText(bytes, type);
}

function stringText(bytes: Uint8Array, type: MetricType): string {
  if (type === 'DisplayString') return validUtf8(bytes);
  return bytes.length === 0 ? '' : `0x${toHex(bytes).toUpperCase()}`;
}

/** One U+FFFD stands for each run of bytes that are not UTF-8. */
function validUtf8(bytes: Uint8Array): string {
  const text = asBuffer(bytes).toString();
  return isUtf8(bytes) ? text : text.replace(/\ufffd+/g, '\ufffd');
}

function take(arcs: Oid, count: number): Oid {
  const taken = arcs.slice(0, count);
  while (taken.length < Math.min(count, MAX_INDEX_LENGTH)) taken.push(0);
  return taken;
}

function hexByte(arc: number): string {
  return arc.toString(16).toUpperCase().padStart(2, '0');
}

/** With no exponent. */
function decimalText(value: number): string {
  if (Math.abs(value) === Infinity) return value > 0 ? '+Inf' : '-Inf';
  return value.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 21 });
}
