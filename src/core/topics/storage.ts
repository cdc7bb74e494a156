// Memory and disks, from HOST-RESOURCES-MIB (RFC 2790).
import { formatOid } from '../protocol/oid.js';
import { numberIn, trimmedTextIn, unsignedIn } from './cells.js';
import { type HealthKind, type HealthReading, reading } from './probe.js';
import { type RowsOf, table } from './reader.js';

export const STORAGE = table('hrStorageTable', '1.3.6.1.2.1.25.2.3.1', {
  type: 2,
  name: 3,
  unit: 4,
  size: 5,
  used: 6,
});

const RAM = 2;
const VIRTUAL_MEMORY = 3;
/** By the last sub-identifier of hrStorageType. Floppies and CDs are left out. */
const KINDS: Readonly<Record<number, HealthKind>> = {
  [RAM]: 'memory',
  [VIRTUAL_MEMORY]: 'swap',
  4: 'disk',
  5: 'disk',
  8: 'disk',
  9: 'disk',
  10: 'disk',
};
/** Use of this many units, above the size, means that the size has wrapped. */
const NEAR_WRAP = 2 ** 28;

interface Area {
  readonly type: number | undefined;
  readonly name: string;
  readonly used: number;
  /** Null where it has wrapped. */
  readonly size: number | null;
  readonly hasUnit: boolean;
}

export function storageReadings(rows: RowsOf<typeof STORAGE>): HealthReading[] {
  const areas = rows.flatMap(toArea);
  const hasSwap = areas.some(({ name }) => name === 'Swap space');
  return areas.flatMap((area) => {
    const { type = 0, name, size, hasUnit } = area;
    const kind = KINDS[type];
    // net-snmp's virtual memory is only the sum of its memory and its swap.
    if (!kind || size === 0 || (hasSwap && name === 'Virtual memory')) return [];
    const used = type === RAM && name === 'Physical memory' ? withoutCaches(area, areas) : area.used;
    if (hasUnit) return reading(kind, name, { value: used, total: size, unit: 'B' });
    return reading(kind, name, { percent: size && (100 * used) / size });
  });
}

function toArea(row: RowsOf<typeof STORAGE>[number]): Area[] {
  const [used, size, unit] = [unsignedIn(row.used), unsignedIn(row.size), numberIn(row.unit) ?? 0];
  // Some agents give -1 for what they do not know.
  if (size === null || numberIn(row.size) === -1) return [];
  const type = row.type?.type === 'ObjectIdentifier' ? row.type.value.at(-1) : undefined;
  if (used === null && KINDS[type ?? 0]) return [];
  const hasWrapped = used !== null && used > size && used >= NEAR_WRAP;
  const scale = Math.max(unit, 1);
  const name = trimmedTextIn(row.name)?.replace(/ Label:.*Serial Number \w+$/, '') ?? formatOid(row.index);
  return [
    { type, name, used: (used ?? size) * scale, size: hasWrapped ? null : size * scale, hasUnit: unit > 0 },
  ];
}

/** net-snmp counts the kernel's caches as in use, so that a healthy host would always look full. */
function withoutCaches({ used, size }: Area, areas: readonly Area[]): number {
  const find = (name: string): Area | undefined => areas.find((area) => area.name === name);
  const available = find('Available memory')?.size;
  if (available && size && available <= size) return size - available;
  const caches = (find('Memory buffers')?.used ?? 0) + (find('Cached memory')?.used ?? 0);
  return caches <= used ? used - caches : used;
}
