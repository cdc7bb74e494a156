// ENTITY-SENSOR-MIB (RFC 3433), and vendors' tables of the same layout.
import { formatOid } from '../protocol/oid.js';
import { numberIn, trimmedTextIn } from './cells.js';
import {
  AMPERES,
  CELSIUS,
  FAN,
  type HealthReading,
  type Measure,
  reading,
  SENSOR,
  VOLTS,
  WATTS,
} from './probe.js';
import { type RowsOf, type TopicReader, table } from './reader.js';

export const SENSORS = table('entPhySensorTable', '1.3.6.1.2.1.99.1.1.1', {
  type: 1,
  scale: 2,
  precision: 3,
  value: 4,
  status: 5,
});
const ENTITY_NAMES = table('entPhysicalTable', '1.3.6.1.2.1.47.1.1.1.1', { description: 2, name: 7 });

/** By EntitySensorDataType. Cisco adds 14. */
const MEASURES: Readonly<Record<number, Measure>> = {
  3: VOLTS,
  4: VOLTS,
  5: AMPERES,
  6: WATTS,
  7: { kind: 'frequency', unit: 'Hz' },
  8: CELSIUS,
  9: { kind: 'humidity', unit: '%RH' },
  10: FAN,
  11: { kind: 'fan', unit: 'm³/min' },
  14: { kind: 'power', unit: 'dBm' },
};
/** The EntitySensorDataScale of plain units. Each step from it is a factor of 1000. */
const UNITS = 9;
const STATUS = { ok: 1, unavailable: 2, nonoperational: 3 };
/** What a sensor gives below and above its range. */
const OUT_OF_RANGE = 1e9;

/** By the dotted entPhysicalIndex. */
export async function readEntityNames(reader: TopicReader): Promise<Map<string, string | null>> {
  const [rows] = await reader.read(ENTITY_NAMES);
  return new Map(
    rows.map((row) => [formatOid(row.index), trimmedTextIn(row.name) ?? trimmedTextIn(row.description)]),
  );
}

export function sensorReadings(
  rows: RowsOf<typeof SENSORS>,
  entities: ReadonlyMap<string, string | null>,
): HealthReading[] {
  return rows.flatMap((row) => {
    const key = formatOid(row.index);
    const name = entities.get(key) ?? `Sensor ${key}`;
    const { kind, unit = null } = MEASURES[numberIn(row.type) ?? 0] ?? SENSOR;
    const [raw, status] = [numberIn(row.value), numberIn(row.status)];
    if (status === STATUS.nonoperational) return reading(kind, name, { status: 'critical' });
    if (status === STATUS.unavailable || raw === null || Math.abs(raw) >= OUT_OF_RANGE) return [];
    // A negative precision counts accurate digits, and moves no decimal point.
    const exponent = 3 * ((numberIn(row.scale) || UNITS) - UNITS) - Math.max(0, numberIn(row.precision) ?? 0);
    return reading(kind, name, { value: raw * 10 ** exponent, unit });
  });
}
