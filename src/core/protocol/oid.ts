import { SnmpError } from '../errors.js';

/** Sub-identifiers, each below 2^32. */
export type Oid = readonly number[];
/** An OID, or its dotted numbers. */
export type OidLike = Oid | string;

// RFC 2578 §3.5
export const MAX_OID_LENGTH = 128;
export const MAX_ARC = 0xffff_ffff;

/** Reads dotted numbers, with or without a leading dot. */
export function parseOid(text: string): Oid {
  const oid: number[] = [];
  let arc = -1;
  for (let at = text.startsWith('.') ? 1 : 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : 0x2e;
    if (code >= 0x30 && code <= 0x39) {
      arc = (arc < 0 ? 0 : arc * 10) + code - 0x30;
    } else if (code === 0x2e && arc >= 0) {
      oid.push(arc);
      arc = -1;
    } else {
      throw new SnmpError('INVALID_OID', `"${text}" is not a numeric OID`);
    }
  }
  return checkOid(oid);
}

export function toOid(oid: OidLike): Oid {
  return typeof oid === 'string' ? parseOid(oid) : checkOid(oid);
}

/** `toOid` for code that runs for each varbind: an array is taken as it is. */
export function asOid(oid: OidLike): Oid {
  return typeof oid === 'string' ? parseOid(oid) : oid;
}

/** Refuses what is past SNMP's limits. */
export function checkOid(oid: Oid): Oid {
  if (oid.length > MAX_OID_LENGTH) {
    const problem = `an OID of ${oid.length} sub-identifiers is past the limit of ${MAX_OID_LENGTH}`;
    throw new SnmpError('INVALID_OID', problem);
  }
  for (const arc of oid) {
    if (arc >>> 0 !== arc) {
      throw new SnmpError('INVALID_OID', `sub-identifier ${arc} is not a whole number from 0 to ${MAX_ARC}`);
    }
  }
  return oid;
}

/** Dotted numbers, with no leading dot. */
export function formatOid(oid: OidLike): string {
  return asOid(oid).join('.');
}

/** The order of a walk: negative if `first` comes first, zero if they are equal. */
export function compareOids(first: OidLike, second: OidLike): number {
  const a = asOid(first);
  const b = asOid(second);
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) if (a[i] !== b[i]) return a[i]! - b[i]!;
  return a.length - b.length;
}

/** How many sub-identifiers two OIDs have in common at their start. */
export function sharedLength(a: Oid, b: Oid): number {
  const most = Math.min(a.length, b.length);
  let length = 0;
  while (length < most && a[length] === b[length]) length++;
  return length;
}

/** Whether `oid` is `prefix` or lies below it. */
export function hasPrefix(oid: Oid, prefix: Oid): boolean {
  if (oid.length < prefix.length) return false;
  for (let i = prefix.length - 1; i >= 0; i--) if (oid[i] !== prefix[i]) return false;
  return true;
}
