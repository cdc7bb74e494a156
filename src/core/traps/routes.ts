import { hasPrefix, type Oid } from '../protocol/oid.js';

/** `OID`, `OID*` or `OID.*`. The default route is the subtree of the empty OID. */
export interface Pattern {
  readonly oid: Oid;
  readonly reach: 'exact' | 'subtree' | 'below';
}

export interface Route<Target> {
  readonly pattern: Pattern;
  readonly target: Target;
}

export const ANY_TRAP: Pattern = { oid: [], reach: 'subtree' };

export function matches({ oid, reach }: Pattern, trapOid: Oid = []): boolean {
  if (!hasPrefix(trapOid, oid)) return false;
  return reach === 'subtree' || (reach === 'exact') === (trapOid.length === oid.length);
}

/** As in snmptrapd, of the routes that match only those with the longest OID are taken. */
export function chooseRoutes<Target>(routes: readonly Route<Target>[], trapOid: Oid | undefined): Target[] {
  let chosen: Target[] = [];
  let longest = 0;
  for (const { pattern, target } of routes) {
    if (pattern.oid.length < longest || !matches(pattern, trapOid)) continue;
    if (pattern.oid.length > longest) [chosen, longest] = [[], pattern.oid.length];
    chosen.push(target);
  }
  return chosen;
}
