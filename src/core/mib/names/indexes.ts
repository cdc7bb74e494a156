// How a row's index is laid out in the sub-identifiers after a column (RFC 2578 §7.7).

import { hexPair } from '../../byte-text.js';
import type { Oid } from '../../protocol/oid.js';
import type { Value } from '../../protocol/value.js';
import type { BaseType, IndexPart, MibNode, Syntax } from '../model.js';

export type IndexKind = 'number' | 'string' | 'oid' | 'address' | 'networkAddress' | 'other';

/** One part of an INDEX clause, with all that is needed to read it. */
export interface IndexField {
  readonly name: string;
  readonly kind: IndexKind;
  readonly syntax: Syntax | undefined;
  readonly implied: boolean;
  /** In sub-identifiers, if it is the same in every row. */
  readonly size: number | undefined;
  /** An InetAddress whose InetAddressType comes just before it (RFC 4001 §4.1). */
  readonly typedAddress: boolean;
}

export interface IndexValue {
  readonly field: IndexField;
  readonly value: Value;
}

const KINDS: Readonly<Partial<Record<BaseType, IndexKind>>> = {
  INTEGER: 'number',
  Integer32: 'number',
  Unsigned32: 'number',
  UInteger32: 'number',
  Gauge32: 'number',
  Counter32: 'number',
  TimeTicks: 'number',
  'OCTET STRING': 'string',
  'OBJECT IDENTIFIER': 'oid',
  IpAddress: 'address',
  NetworkAddress: 'networkAddress',
};
const SIZES: Readonly<Partial<Record<IndexKind, number>>> = { number: 1, address: 4, networkAddress: 5 };
/** The octets of an address and of its zone, by InetAddressType. */
const INET_SIZES: readonly (readonly [number, number] | undefined)[] = [
  undefined,
  [4, 0],
  [16, 0],
  [4, 4],
  [16, 4],
];

const layouts = new WeakMap<readonly IndexPart[], readonly IndexField[]>();

/** The index of the row that `node` is, or lies below. */
export function indexFields(node: MibNode | undefined): readonly IndexField[] | undefined {
  while (node && !node.index) node = node.parent;
  const parts = node?.index;
  if (!parts) return undefined;
  let fields = layouts.get(parts);
  if (!fields) {
    fields = parts.map(toField);
    if (parts.every((part) => part.node)) layouts.set(parts, fields);
  }
  return fields;
}

/** Where the contents start of a field that starts at `at`: after its length, if it has one. */
export function contentStart(field: IndexField, at: number): number {
  return field.size === undefined && !field.implied ? at + 1 : at;
}

/** Where a field that starts at `at` ends, or -1 if the OID does not hold it. */
export function fieldEnd(field: IndexField, oid: Oid, at: number): number {
  if (field.kind === 'other' || at >= oid.length) return -1;
  if (field.kind === 'networkAddress' && oid[at] !== 1) return -1;
  const end = field.implied ? oid.length : at + (field.size ?? oid[at]! + 1);
  return end <= oid.length ? end : -1;
}

/** The values in `oid` from `start` on. Undefined unless they account for every sub-identifier exactly. */
export function decodeIndex(
  fields: readonly IndexField[],
  oid: Oid,
  start: number,
): IndexValue[] | undefined {
  const values: IndexValue[] = [];
  let at = start;
  for (const field of fields) {
    const end = field.implied && at === oid.length && at > start ? at : fieldEnd(field, oid, at);
    const value = end < 0 ? undefined : toValue(field, oid, contentStart(field, at), end);
    if (!value) return undefined;
    values.push({ field, value });
    at = end;
  }
  return at === oid.length ? values : undefined;
}

/** An InetAddress as net-snmp writes it, or undefined if the octets are no address of that type. */
export function formatInetAddress(type: number, octets: readonly number[]): string | undefined {
  const [size, zoneSize] = INET_SIZES[type] ?? [-1, 0];
  if (octets.length !== size + zoneSize || octets.some((octet) => octet > 0xff)) return undefined;
  const address = size === 4 ? octets.slice(0, 4).join('.') : octets.slice(0, 16).map(hexPair).join(':');
  return zoneSize ? `${address}%${octets.slice(size).reduce((zone, octet) => zone * 256 + octet)}` : address;
}

function toField({ name, node, implied: marked }: IndexPart): IndexField {
  const syntax = node?.syntax;
  const kind = (syntax && KINDS[syntax.type]) ?? 'other';
  const implied = marked && (kind === 'string' || kind === 'oid');
  const [range, another] = syntax?.ranges ?? [];
  const fixed = kind === 'string' && !implied && range && !another && range.low === range.high;
  const typedAddress = syntax?.convention === 'InetAddress' && followsAddressType(node!);
  return { name, kind, syntax, implied, size: fixed ? range.low : SIZES[kind], typedAddress };
}

function followsAddressType(node: MibNode): boolean {
  const siblings = node.parent?.children() ?? [];
  const before = siblings.findLast((sibling) => sibling.oid.at(-1)! < node.oid.at(-1)!);
  return before?.syntax?.convention === 'InetAddressType';
}

function toValue(field: IndexField, oid: Oid, start: number, end: number): Value | undefined {
  if (field.kind === 'number') return { type: 'Gauge32', value: oid[start]! };
  const arcs = oid.slice(field.kind === 'networkAddress' ? start + 1 : start, end);
  if (field.kind === 'oid') return { type: 'ObjectIdentifier', value: arcs };
  if (arcs.some((arc) => arc > 0xff)) return undefined;
  if (field.kind === 'string') return { type: 'OctetString', value: Buffer.from(arcs) };
  return { type: 'IpAddress', value: arcs.join('.') };
}
