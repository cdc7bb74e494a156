import { formatOid } from '../protocol/oid.js';
import type { Session } from '../session/session.js';
import { numberIn, trimmedTextIn } from './cells.js';
import {
  BATTERY,
  CELSIUS,
  FAN,
  HEALTH_KINDS,
  type HealthKind,
  type HealthReading,
  MEMORY,
  type Probe,
  probeReadings,
  probesIn,
  RUNTIME,
  reading,
  times,
  VOLTS,
} from './probe.js';
import { readVendor } from './read-vendor.js';
import { NO_TABLE, type RowsOf, type TopicOptions, TopicReader, table } from './reader.js';
import { readEntityNames, SENSORS, sensorReadings } from './sensors.js';
import { STORAGE, storageReadings } from './storage.js';

const PROCESSORS = table('hrProcessorTable', '1.3.6.1.2.1.25.3.3.1', { load: 2 });
const SUPPLIES = table('prtMarkerSuppliesTable', '1.3.6.1.2.1.43.11.1.1', {
  name: 6,
  unit: 7,
  capacity: 8,
  level: 9,
});
/** RFC 3805: a level of -3 says that some is left, and the unit 19 is percent. */
const SOME_LEFT = -3;
const PERCENT = 19;

const UCD = '1.3.6.1.4.1.2021';
const upsBattery = probesIn('upsBattery', '1.3.6.1.2.1.33.1.2');
const upsOutput = probesIn('upsOutputTable', '1.3.6.1.2.1.33.1.4.4.1');
const ucdMemory = probesIn('memory', `${UCD}.4`);

/** UPS-MIB (RFC 1628), then what any device built on net-snmp may have, whatever its sysObjectID. */
const COMMON_PROBES: readonly Probe[] = [
  upsBattery(
    BATTERY,
    'Battery',
    { percent: 4, status: 1 },
    { states: { 2: 'ok', 3: 'warning', 4: 'critical' } },
  ),
  upsBattery(times(RUNTIME, 60), 'Battery', { value: 3 }),
  upsBattery(CELSIUS, 'Battery', { value: 7, present: 7 }),
  upsOutput({ kind: 'load' }, 'Output', { percent: 5 }),
  probesIn('upsInputTable', '1.3.6.1.2.1.33.1.3.3.1')(VOLTS, 'Input', { value: 3 }),
  upsOutput(VOLTS, 'Output', { value: 2 }),
  probesIn('laTable', `${UCD}.10.1`)({ kind: 'load' }, 'Load', { name: 2, value: 3 }),
  probesIn('lmTempSensorsTable', `${UCD}.13.16.2.1`)(times(CELSIUS, 0.001), 'Sensor', { name: 2, value: 3 }),
  probesIn('lmFanSensorsTable', `${UCD}.13.16.3.1`)(FAN, 'Fan', { name: 2, value: 3 }),
];
const LAST_RESORTS: readonly Probe[] = [
  ucdMemory(times(MEMORY, 1024), 'Memory', { total: 5, free: 6 }),
  ucdMemory({ kind: 'swap', unit: 'B', scale: 1024 }, 'Swap', { total: 3, free: 4, present: 3 }),
  probesIn('dskTable', `${UCD}.9.1`)({ kind: 'disk', unit: 'B', scale: 1024 }, 'Disk', {
    name: 2,
    total: 6,
    used: 8,
    percent: 9,
  }),
];
/** Every source of these tells of the same things, so only the first counts. */
const FROM_ONE_SOURCE: readonly HealthKind[] = ['cpu', 'memory', 'swap', 'disk', 'battery', 'runtime'];

/** CPU, memory, disks, sensors, batteries and a printer's supplies, as far as the device tells of them. */
export async function readHealth(session: Session, options: TopicOptions = {}): Promise<HealthReading[]> {
  const reader = new TopicReader(session, options);
  const vendor = await readVendor(reader);
  const probes = [...COMMON_PROBES, ...(vendor.health ?? [])];
  const vendorSensors = vendor.sensors ? { ...SENSORS, ...vendor.sensors } : NO_TABLE;
  const [processors, storage, supplies, sensors, moreSensors, ...probed] = await reader.read(
    PROCESSORS,
    STORAGE,
    SUPPLIES,
    SENSORS,
    vendorSensors,
    ...probes,
  );
  const entitySensors = sensors.length > 0 ? sensors : moreSensors;
  const needsEntities =
    entitySensors.length > 0 || probed.some((rows, at) => probes[at]!.byEntity && rows.length > 0);
  const entities = needsEntities ? await readEntityNames(reader) : new Map();
  const found = combine([
    processorReadings(processors),
    storageReadings(storage),
    supplies.flatMap(supplyReading),
    sensorReadings(entitySensors, entities),
    ...probed.map((rows, at) => probeReadings(probes[at]!, rows, entities)),
  ]);
  const lacking = LAST_RESORTS.filter(({ kind }) => !found.some((each) => each.kind === kind));
  const more = (await reader.read(...lacking)).flatMap((rows, at) =>
    probeReadings(lacking[at]!, rows, entities),
  );
  const readings = [...found, ...more].sort(
    (a, b) => HEALTH_KINDS.indexOf(a.kind) - HEALTH_KINDS.indexOf(b.kind),
  );
  return readings.length > 0 ? readings : reader.nothing('health readings');
}

/** Leaves out what an earlier source has told, but takes a percentage or a status that it lacked. */
function combine(sources: readonly HealthReading[][]): HealthReading[] {
  const keyOf = ({ kind, name }: HealthReading): string =>
    FROM_ONE_SOURCE.includes(kind) ? kind : `${kind} ${name}`;
  const told = new Set<string>();
  const byName = new Map<string, HealthReading>();
  return sources.flatMap((readings) => {
    for (const { kind, name, percent, status } of readings) {
      const earlier = byName.get(`${kind} ${name}`);
      if (!earlier) continue;
      earlier.percent ??= percent;
      earlier.status ??= status;
    }
    const fresh = readings.filter((each) => !told.has(keyOf(each)));
    for (const each of fresh) {
      told.add(keyOf(each));
      byName.set(`${each.kind} ${each.name}`, each);
    }
    return fresh;
  });
}

function processorReadings(rows: RowsOf<typeof PROCESSORS>): HealthReading[] {
  const loads = rows.map(({ load }) => numberIn(load) ?? -1).filter((load) => load >= 0);
  if (loads.length === 0) return [];
  const percent = loads.reduce((sum, load) => sum + load) / loads.length;
  return reading('cpu', loads.length === 1 ? 'CPU' : `Mean of ${loads.length} CPUs`, { percent });
}

function supplyReading(row: RowsOf<typeof SUPPLIES>[number]): HealthReading[] {
  const name = trimmedTextIn(row.name) ?? `Supply ${formatOid(row.index)}`;
  const level = numberIn(row.level) ?? -1;
  const stated = numberIn(row.capacity) ?? -1;
  const capacity = stated <= 0 && numberIn(row.unit) === PERCENT ? 100 : stated;
  if (level >= 0 && capacity > 0) return reading('supply', name, { percent: (100 * level) / capacity });
  // A supply whose level is unknown is still listed.
  const status = level === 0 ? 'critical' : level === SOME_LEFT || level > 0 ? 'ok' : null;
  return [{ kind: 'supply', name, percent: null, value: null, total: null, unit: null, status }];
}
