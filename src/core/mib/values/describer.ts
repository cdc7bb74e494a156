// Varbinds as plain data: the shape of --json and --csv.
import { toHex } from '../../bytes.js';
import { formatIpv6 } from '../../ip.js';
import { asOid, type Oid } from '../../protocol/oid.js';
import { asValue, type Value, type Varbind } from '../../protocol/value.js';
import type { Mib, Syntax } from '../model.js';
import { decodeIndex, formatInetAddress, type IndexField, type IndexValue } from '../names/indexes.js';
import { Namer, NumberText } from '../names/namer.js';
import { type Definition, displayValue, shortestFloat, textOf } from './display.js';

export type PlainValue = string | number | null;
export type IndexRecord = Record<string, string | number>;

export interface ValueRecord {
  /** The type on the wire. */
  type: Value['type'];
  /** 64-bit numbers are decimal strings. Null for what is missing, invalid or not text. */
  value: PlainValue;
  /** Of an invalid value. */
  tag?: number | undefined;
  /** Of every type that is a string of bytes. */
  hex?: string | undefined;
  display: string;
}

export interface VarbindRecord extends ValueRecord {
  oid: string;
  name?: string | undefined;
  index?: IndexRecord | undefined;
}

/** Describes varbinds with the help of a MIB. It remembers what it has looked up, so keep one for many. */
export class Describer {
  readonly #names: Namer;
  /** OIDs that are values would make the other forget its column. */
  readonly #valueNames: Namer;
  readonly #numbers = new NumberText();
  readonly #nameOf = (oid: Oid): string => this.#valueNames.format(oid);

  constructor(mib: Mib) {
    this.#names = new Namer(mib);
    this.#valueNames = new Namer(mib);
  }

  /** A key that does not apply is undefined, so JSON leaves it out. */
  varbind(varbind: Varbind): VarbindRecord {
    const oid = asOid(varbind.oid);
    const value = asValue(varbind.value);
    const place = this.#names.locate(oid);
    const { node } = place;
    return {
      oid: this.#numbers.from(oid, 0).slice(1),
      name: node.module === undefined ? undefined : this.#names.format(oid, place),
      index: place.index && indexRecord(place.index, oid, place.indexStart),
      type: value.type,
      value: plainValue(value, node.syntax),
      tag: value.type === 'invalid' ? value.tag : undefined,
      hex: hexOf(value),
      display: displayValue(value, node, this.#nameOf),
    };
  }

  value(given: Value, definition: Definition): ValueRecord {
    const value = asValue(given);
    return {
      type: value.type,
      value: plainValue(value, definition.syntax),
      tag: value.type === 'invalid' ? value.tag : undefined,
      hex: hexOf(value),
      display: displayValue(value, definition, this.#nameOf),
    };
  }
}

/** The index in `oid` from `start` on, by the names of its parts. Undefined unless it decodes exactly. */
export function indexRecord(fields: readonly IndexField[], oid: Oid, start: number): IndexRecord | undefined {
  const parts = decodeIndex(fields, oid, start);
  if (!parts) return undefined;
  const record: IndexRecord = {};
  for (let at = 0; at < parts.length; at++)
    record[parts[at]!.field.name] = indexValue(parts[at]!, parts[at - 1]);
  return record;
}

export function plainValue(value: Value, syntax: Syntax | undefined): PlainValue {
  switch (value.type) {
    case 'Integer':
    case 'Counter32':
    case 'Gauge32':
    case 'TimeTicks':
    case 'UInteger32':
    case 'IpAddress':
      return value.value;
    case 'OctetString':
      return textOf(value.value, syntax);
    case 'ObjectIdentifier':
      return value.value.join('.');
    case 'Counter64':
    case 'OpaqueCounter64':
    case 'OpaqueInt64':
    case 'OpaqueUint64':
      return `${value.value}`;
    case 'OpaqueFloat':
      return Number.isFinite(value.value) ? shortestFloat(value.value) : null;
    case 'OpaqueDouble':
      return Number.isFinite(value.value) ? value.value : null;
    default:
      return null;
  }
}

function hexOf(value: Value): string | undefined {
  return 'value' in value && value.value instanceof Uint8Array ? toHex(value.value) : undefined;
}

function indexValue({ field, value }: IndexValue, before: IndexValue | undefined): string | number {
  if (value.type !== 'OctetString') return plainValue(value, undefined)!;
  const bytes = value.value;
  if (field.syntax?.convention === 'InetAddress' && before?.field.syntax?.convention === 'InetAddressType') {
    const address = formatInetAddress(Number(plainValue(before.value, undefined)), [...bytes]);
    if (address === undefined) return textOf(bytes, undefined) ?? displayValue(value, field, String);
    return bytes.length < 16 ? address : address.replace(/^[^%]+/, formatIpv6(bytes));
  }
  return displayValue(value, field, String);
}
