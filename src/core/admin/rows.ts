// What it takes to create and change rows of the tables that configure an agent.

import { toBytes } from '../bytes.js';
import type { Oid } from '../protocol/oid.js';
import type { Value, Varbind } from '../protocol/value.js';

/** RFC 2579 */
export const RowStatus = {
  active: 1,
  notInService: 2,
  createAndGo: 4,
  createAndWait: 5,
  destroy: 6,
} as const;

export interface RowAddress {
  readonly entry: Oid;
  readonly index: Oid;
}

/** Text, bytes or an OID as a part of an index: its length, then itself (RFC 2578 §7.7). */
export function indexPart(part: string | Uint8Array | Oid): Oid {
  const numbers = typeof part === 'string' ? toBytes(part) : part;
  return [numbers.length, ...numbers];
}

export function cellOid({ entry, index }: RowAddress, column: number): Oid {
  return [...entry, column, ...index];
}

/** A number is sent as an INTEGER, text and bytes as an OCTET STRING, and a list as an OID. */
export function cell(row: RowAddress, column: number, value: number | string | Uint8Array | Oid): Varbind {
  return { oid: cellOid(row, column), value: typed(value) };
}

function typed(value: number | string | Uint8Array | Oid): Value {
  if (typeof value === 'number') return { type: 'Integer', value };
  if (typeof value === 'string' || value instanceof Uint8Array)
    return { type: 'OctetString', value: toBytes(value) };
  return { type: 'ObjectIdentifier', value };
}
