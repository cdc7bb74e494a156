// The switch's chassis, sensors, processor and storage.
import type { ObjectTree } from '../tree.js';
import type { Uptime } from './interfaces.js';
import { integer, objectId, octets } from './values.js';

const CHASSIS = { index: 1, name: 'Chassis' };
const CLASSES = { chassis: 3, sensor: 8 };
/** EntitySensorDataType. */
const TYPES = { voltsDC: 4, watts: 6, celsius: 8, rpm: 10 };
/** The EntitySensorDataScale of plain units. */
const UNITS = 9;
const OK = 1;

/** A value has `precision` decimals, and swings about its mean. */
const SENSORS = [
  { index: 11, name: 'Inlet temperature', type: TYPES.celsius, precision: 0, mean: 24, swing: 1 },
  { index: 12, name: 'CPU temperature', type: TYPES.celsius, precision: 0, mean: 47, swing: 3 },
  { index: 13, name: 'Fan 1', type: TYPES.rpm, precision: 0, mean: 5400, swing: 120 },
  { index: 14, name: 'Power supply', type: TYPES.watts, precision: 0, mean: 62, swing: 4 },
  { index: 15, name: '12 V rail', type: TYPES.voltsDC, precision: 1, mean: 121, swing: 1 },
];

/** `type` is below hrStorageTypes, and sizes are in KiB. */
const STORAGE = [
  { index: 1, type: 2, name: 'Main memory', size: 1_048_576, used: 398_460 },
  { index: 2, type: 4, name: 'flash:', size: 262_144, used: 167_772 },
];

export function addHardware(tree: ObjectTree, uptime: Uptime): void {
  const about = (mean: number, swing: number): number => Math.round(mean + swing * Math.sin(uptime() / 20));
  const ofChassis = (text: string) => ({
    get: (part: typeof CHASSIS) => octets(part === CHASSIS ? text : ''),
  });

  // entPhysicalTable (RFC 6933)
  tree.table('1.3.6.1.2.1.47.1.1.1.1', {
    rows: () => [CHASSIS, ...SENSORS],
    index: ({ index }) => index,
    columns: {
      2: { get: ({ name }) => octets(name) },
      4: { get: (part) => integer(part === CHASSIS ? 0 : CHASSIS.index) },
      5: { get: (part) => integer(part === CHASSIS ? CLASSES.chassis : CLASSES.sensor) },
      7: { get: ({ name }) => octets(name) },
      10: ofChassis('4.2.1'),
      11: ofChassis('DEMO0001'),
      12: ofChassis('snmpkit'),
      13: ofChassis('DS-24G'),
    },
  });
  // entPhySensorTable (RFC 3433)
  tree.table('1.3.6.1.2.1.99.1.1.1', {
    rows: () => SENSORS,
    index: ({ index }) => index,
    columns: {
      1: { get: ({ type }) => integer(type) },
      2: { get: () => integer(UNITS) },
      3: { get: ({ precision }) => integer(precision) },
      4: { get: ({ mean, swing }) => integer(about(mean, swing)) },
      5: { get: () => integer(OK) },
    },
  });
  // hrStorageTable and hrProcessorTable (RFC 2790)
  tree.table('1.3.6.1.2.1.25.2.3.1', {
    rows: () => STORAGE,
    index: ({ index }) => index,
    columns: {
      1: { get: (area) => integer(area.index) },
      2: { get: ({ type }) => objectId(1, 3, 6, 1, 2, 1, 25, 2, 1, type) },
      3: { get: ({ name }) => octets(name) },
      4: { get: () => integer(1024) },
      5: { get: ({ size }) => integer(size) },
      6: { get: ({ used }) => integer(used) },
    },
  });
  tree.table('1.3.6.1.2.1.25.3.3.1', {
    rows: () => [{ index: 1 }],
    index: ({ index }) => index,
    columns: { 2: { get: () => integer(about(14, 6)) } },
  });
}
