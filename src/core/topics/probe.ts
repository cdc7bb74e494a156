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
  /** The device's own verdict. */
  status: HealthState | null;
}

/** What a number measures, and what to multiply it by to get `unit`. */
export interface Measure {
  readonly kind: HealthKind;
  readonly unit?: string;
  readonly scale?: number;
}

/** `used`, `free` and `total` are sizes, of which any two will do. `type` picks one of `Probe.types`. */
export type ProbeColumn = 'name' | 'percent' | 'value' | 'used' | 'free' | 'total' | 'status' | 'type';

/** A table that gives one reading in each row. */
export interface Probe extends Table<ProbeColumn>, Measure {
  /** For a row that has no name. */
  readonly label: string;
  readonly types?: Readonly<Record<number, Measure>>;
  /** Values of `status`. A row with any other, and no number, is left out. */
  readonly states?: Readonly<Record<number, HealthState>>;
  /** A row with 0 in this column has no such sensor. */
  readonly absentIfZero?: ProbeColumn;
}

/** A reading, or none if it would say nothing. */
export function reading(kind: HealthKind, name: string, given: Partial<HealthReading>): HealthReading[] {
  const { value = null, total = null, unit = null, status = null } = given;
  const percent = given.percent ?? (value !== null && total ? (100 * value) / total : null);
  if (percent === null && value === null && status === null) return [];
  const numbers = { percent: percent && tidy(percent), value: value && tidy(value), total };
  return [{ kind, name, ...numbers, unit: value === null ? null : unit, status }];
}

export function probeReadings(probe: Probe, rows: readonly Row<ProbeColumn>[]): HealthReading[] {
  return rows.flatMap((row) => {
    if (probe.absentIfZero && !numberIn(row[probe.absentIfZero])) return [];
    const { kind, unit = null, scale = 1 } = probe.types?.[numberIn(row.type) ?? -1] ?? probe;
    const scaled = (number: number | null): number | null => number && number * scale;
    const [used, free, total] = [unsignedIn(row.used), unsignedIn(row.free), unsignedIn(row.total)];
    const hasFree = free !== null;
    const numbered = rows.length > 1 ? `${probe.label} ${formatOid(row.index)}` : probe.label;
    const percent = numberIn(row.percent);
    return reading(kind, trimmedTextIn(row.name) ?? numbered, {
      percent: percent !== null && percent >= 0 ? percent : null,
      value: scaled(numberIn(row.value) ?? used ?? (hasFree && total !== null ? total - free : null)),
      total: scaled(total ?? (hasFree && used !== null ? used + free : null)),
      unit,
      status: probe.states?.[numberIn(row.status) ?? -1] ?? null,
    });
  });
}

/** Makes the probes of one table, or of one group of scalars. */
export function probesIn(name: string, entry: string) {
  return (
    measure: Measure,
    label: string,
    columns: Probe['columns'],
    more: Pick<Probe, 'types' | 'states' | 'absentIfZero'> = {},
  ): Probe => ({ name, entry, label, columns, ...measure, ...more });
}

export const CPU: Measure = { kind: 'cpu' };
export const MEMORY: Measure = { kind: 'memory', unit: 'B' };
export const BATTERY: Measure = { kind: 'battery' };
export const CELSIUS: Measure = { kind: 'temperature', unit: '°C' };
export const FAN: Measure = { kind: 'fan', unit: 'rpm' };
export const VOLTS: Measure = { kind: 'voltage', unit: 'V' };
export const AMPERES: Measure = { kind: 'current', unit: 'A' };
export const WATTS: Measure = { kind: 'power', unit: 'W' };
export const SENSOR: Measure = { kind: 'sensor' };

export function times(measure: Measure, scale: number): Measure {
  return { ...measure, scale };
}
