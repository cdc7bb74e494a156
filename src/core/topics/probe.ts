// A health reading, and the data that says where an agent keeps one.
import { formatOid } from '../protocol/oid.js';
import { numberIn, tidy, trimmedTextIn, unsignedIn } from './cells.js';
import type { Row, Table } from './reader.js';

/** In the order in which they are shown. */
export const HEALTH_KINDS = [
  ...['cpu', 'load', 'memory', 'swap', 'disk', 'battery', 'runtime', 'supply'],
  ...['temperature', 'humidity', 'fan', 'power', 'voltage', 'current', 'frequency', 'sensor'],
] as const;
export const HEALTH_STATES = ['ok', 'warning', 'critical'] as const;

export type HealthKind = (typeof HEALTH_KINDS)[number];
export type HealthState = (typeof HEALTH_STATES)[number];

export interface HealthReading {
  kind: HealthKind;
  name: string;
  /** How much is in use. Of a battery or a printer's supply, how much is left. */
  percent: number | null;
  /** In `unit`. Of memory and disks, the bytes in use. */
  value: number | null;
  /** In `unit`. */
  total: number | null;
  unit: string | null;
  /** The device's own assessment. */
  status: HealthState | null;
}

/** What a number measures, and what to multiply it by to get `unit`, or percent if there is none. */
export interface Measure {
  readonly kind: HealthKind;
  readonly unit?: string;
  readonly scale?: number;
}

/**
 * `used`, `free` and `total` are sizes, of which any two will do. `type` picks one of `Probe.types`.
 * A row whose `present` is 0 has no such sensor.
 */
export type ProbeColumn =
  'name' | 'percent' | 'value' | 'used' | 'free' | 'total' | 'status' | 'type' | 'present';

/** A table that gives one reading in each row. */
export interface Probe extends Table<ProbeColumn>, Measure {
  /** For a row that has no name. */
  readonly label: string;
  readonly types?: Readonly<Record<number, Measure>>;
  /** Values of `status`. A row with any other, and no number, is left out. */
  readonly states?: Readonly<Record<number, HealthState>>;
  /** The index is an entPhysicalIndex, whose entity names the row. */
  readonly byEntity?: boolean;
}

/** Agents give such a temperature, as 65535, where there is no sensor. */
const IMPOSSIBLE_CELSIUS = 1000;

/** A reading, or none if it would say nothing. */
export function reading(kind: HealthKind, name: string, given: Partial<HealthReading>): HealthReading[] {
  const { value = null, total = null, unit = null, status = null } = given;
  const percent = given.percent ?? (value !== null && total ? (100 * value) / total : null);
  if (percent === null && value === null && status === null) return [];
  if (kind === 'temperature' && Math.abs(value ?? 0) >= IMPOSSIBLE_CELSIUS) return [];
  const numbers = { percent: percent && tidy(percent), value: value && tidy(value), total };
  return [{ kind, name, ...numbers, unit: value === null ? null : unit, status }];
}

/** `entities` are names, by the dotted entPhysicalIndex. */
export function probeReadings(
  probe: Probe,
  all: readonly Row<ProbeColumn>[],
  entities: ReadonlyMap<string, string | null>,
): HealthReading[] {
  const rows = all.filter((row) => !('present' in probe.columns) || numberIn(row.present));
  return rows.flatMap((row) => {
    const { kind, unit = null, scale = 1 } = probe.types?.[numberIn(row.type) ?? -1] ?? probe;
    const scaled = (number: number | null): number | null => number && number * scale;
    const [used, free, total] = [unsignedIn(row.used), unsignedIn(row.free), unsignedIn(row.total)];
    const hasFree = free !== null;
    const key = formatOid(row.index);
    const name = probe.byEntity ? entities.get(key) : trimmedTextIn(row.name);
    const percent = numberIn(row.percent);
    return reading(kind, name ?? (rows.length > 1 ? `${probe.label} ${key}` : probe.label), {
      percent: percent !== null && percent >= 0 ? percent * (unit ? 1 : scale) : null,
      value: scaled(numberIn(row.value) ?? used ?? (hasFree && total !== null ? total - free : null)),
      total: scaled(total ?? (hasFree && used !== null ? used + free : null)),
      unit,
      status: probe.states?.[numberIn(row.status) ?? -1] ?? null,
    });
  });
}

/** Makes the probes of one table, or of one group of scalars. */
export function probesIn(name: string, entry: string, common: Pick<Probe, 'byEntity'> = {}) {
  return (
    measure: Measure,
    label: string,
    columns: Probe['columns'],
    more: Pick<Probe, 'types' | 'states'> = {},
  ): Probe => ({ name, entry, label, columns, ...common, ...measure, ...more });
}

export const CPU: Measure = { kind: 'cpu' };
export const MEMORY: Measure = { kind: 'memory', unit: 'B' };
export const BATTERY: Measure = { kind: 'battery' };
export const RUNTIME: Measure = { kind: 'runtime', unit: 's' };
export const CELSIUS: Measure = { kind: 'temperature', unit: '°C' };
export const FAN: Measure = { kind: 'fan', unit: 'rpm' };
export const VOLTS: Measure = { kind: 'voltage', unit: 'V' };
export const AMPERES: Measure = { kind: 'current', unit: 'A' };
export const WATTS: Measure = { kind: 'power', unit: 'W' };
export const SENSOR: Measure = { kind: 'sensor' };

export function times(measure: Measure, scale: number): Measure {
  return { ...measure, scale };
}
