import { hasPrefix, type Oid } from './oid.js';

/** Objects whose values are secrets: snmpCommunityName, snmpTrapCommunity, and the USM's users and keys. */
const SECRET_OBJECTS = [
  [1, 3, 6, 1, 6, 3, 18, 1, 1, 1, 2],
  [1, 3, 6, 1, 6, 3, 18, 1, 4],
  [1, 3, 6, 1, 6, 3, 15, 1, 2, 2],
];

export function holdsSecret(oid: Oid): boolean {
  return SECRET_OBJECTS.some((object) => hasPrefix(oid, object));
}
