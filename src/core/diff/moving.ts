// Values that differ between any two readings, and so say nothing about a change.
import type { Mib } from '../mib/model.js';
import { hasPrefix, type Oid } from '../protocol/oid.js';
import type { Value } from '../protocol/value.js';
import type { Difference } from './compare.js';

/** Clocks that are not TimeTicks: snmpEngineTime and hrSystemDate. */
const CLOCKS: readonly Oid[] = [
  [1, 3, 6, 1, 6, 3, 10, 2, 1, 3],
  [1, 3, 6, 1, 2, 1, 25, 1, 2],
];

/** Whether it is a counter or an uptime on each side that has it. */
export function isMoving({ oid, a, b }: Difference, mib: Mib): boolean {
  if (a && b && a.type !== b.type) return false;
  const { type }: Value = (a ?? b)!;
  if (type.includes('Counter') || CLOCKS.some((clock) => hasPrefix(oid, clock))) return true;
  if (type !== 'TimeTicks' && type !== 'Gauge32') return false;
  const { access, syntax } = mib.closest(oid);
  // RFC 4502 makes this counter a Gauge32. TimeTicks that can be written are a setting.
  if (type === 'Gauge32') return syntax?.convention === 'ZeroBasedCounter32';
  return access !== 'read-write' && access !== 'read-create';
}
