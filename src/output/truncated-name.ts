import type { ByteText } from '../core/byte-text.js';
import { contentStart, fieldEnd } from '../core/mib/names/indexes.js';
import type { Namer } from '../core/mib/names/namer.js';
import type { Oid } from '../core/protocol/oid.js';

const LAST_ROOT = 2;

/**
 * Under -OX, net-snmp gives up at an index that holds an OID with no root, as Linux's inetCidrRoutePolicy
 * does. This is what it prints then, or undefined if `oid` has no such index. `names` writes the full form.
 */
export function truncatedName(oid: Oid, names: Namer): ByteText | undefined {
  const place = names.locate(oid);
  let at = place.indexStart;
  for (const field of place.index ?? []) {
    const end = fieldEnd(field, oid, at);
    if (end < 0) return undefined;
    const start = contentStart(field, at);
    if (field.kind === 'oid' && start < end && oid[start]! > LAST_ROOT) {
      const numbers = `.${oid.slice(start, end).join('.')}`;
      return `${names.format(oid.slice(0, at), place)}[${numbers.slice(0, -1)} [TRUNCATED]`;
    }
    at = end;
  }
  return undefined;
}
