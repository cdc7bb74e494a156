import { asOid, type Oid } from './oid.js';

/** A value as it is on the wire. Decoded bytes are views into the message that they came in. */
export type Value =
  | {
      readonly type: 'Integer' | 'Counter32' | 'Gauge32' | 'TimeTicks' | 'UInteger32';
      readonly value: number;
    }
  | { readonly type: 'Counter64'; readonly value: bigint }
  | { readonly type: 'OctetString' | 'Opaque' | 'BitString' | 'NsapAddress'; readonly value: Uint8Array }
  | { readonly type: 'ObjectIdentifier'; readonly value: Oid }
  /** Dotted, as in 192.0.2.1. */
  | { readonly type: 'IpAddress'; readonly value: string }
  // Numbers that net-snmp and others wrap in an Opaque.
  | { readonly type: 'OpaqueFloat' | 'OpaqueDouble'; readonly value: number }
  | { readonly type: 'OpaqueCounter64' | 'OpaqueInt64' | 'OpaqueUint64'; readonly value: bigint }
  | { readonly type: 'Null' }
  | Missing
  /** An unknown tag, or contents that the tag does not allow. */
  | { readonly type: 'invalid'; readonly tag: number; readonly value: Uint8Array };

/** The three exceptions of RFC 3416 §3, which stand in for a value. */
export interface Missing {
  readonly type: 'noSuchObject' | 'noSuchInstance' | 'endOfMibView';
}

export interface Varbind {
  readonly oid: Oid;
  readonly value: Value;
}

export const NULL: Value = { type: 'Null' };
export const NO_SUCH_OBJECT: Missing = { type: 'noSuchObject' };
export const NO_SUCH_INSTANCE: Missing = { type: 'noSuchInstance' };
export const END_OF_MIB_VIEW: Missing = { type: 'endOfMibView' };

export function isMissing(value: Value): value is Missing {
  return value.type === 'endOfMibView' || value.type === 'noSuchInstance' || value.type === 'noSuchObject';
}

/** A caller in JavaScript may give dotted numbers for an OID that is a value, too. */
export function asValue(value: Value): Value {
  return value.type === 'ObjectIdentifier' ? { type: value.type, value: asOid(value.value) } : value;
}

/** The varbinds of a request that reads. */
export function nullVarbinds(oids: readonly Oid[]): Varbind[] {
  return oids.map((oid) => ({ oid, value: NULL }));
}
