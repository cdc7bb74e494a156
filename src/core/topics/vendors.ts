// All that differs between vendors. Standard MIBs are asked first, so an entry holds only what they lack.
import { ENTERPRISES } from '../enterprises.js';
import { hasPrefix } from '../protocol/oid.js';
import type { ContextName } from '../session/security.js';
import type { Cell } from './cells.js';
import {
  AMPERES,
  BATTERY,
  CELSIUS,
  CPU,
  FAN,
  MEMORY,
  type Probe,
  probesIn,
  SENSOR,
  times,
  VOLTS,
  WATTS,
} from './probe.js';
import { type Table, type TopicReader, table } from './reader.js';

export type IdentityKey = 'model' | 'software' | 'serial';
/** The OID of an instance, or a pattern whose groups find the text in sysDescr. */
export type IdentitySource = string | RegExp;

export interface Vendor {
  /** The first source that has a value wins. */
  readonly identity?: Readonly<Partial<Record<IdentityKey, readonly IdentitySource[]>>>;
  /** By ifIndex. A row counts only if `applies`, where there is such a column, is 1. */
  readonly portVlans?: readonly Table<'vlan' | 'applies'>[];
  /** The VLAN of each filtering database. Without `fdb`, the index is the database's id. */
  readonly fdbVlans?: readonly Table<'vlan' | 'fdb'>[];
  /** For a bridge that has a context for each VLAN. The index of `vlans` ends in the VLAN, and 1 is in use and Ethernet. */
  readonly vlanContexts?: { readonly vlans: Table<'state' | 'type'>; name(vlan: number): ContextName };
  /** The ifIndex of each LLDP neighbour, where the index of lldpRemTable is one number and so holds no port. */
  readonly lldpPorts?: Table<'ifIndex'>;
  /** A table laid out as entPhySensorTable is. */
  readonly sensors?: { readonly name: string; readonly entry: string };
  readonly health?: readonly Probe[];
}

const E = ENTERPRISES.join('.');
export const SYS_OBJECT_ID = '1.3.6.1.2.1.1.2.0';

const ENVMON = { states: { 1: 'ok', 2: 'warning', 3: 'critical', 4: 'critical', 6: 'critical' } } as const;
const juniper = probesIn('jnxOperatingTable', `${E}.2636.3.1.13.1`);
const mikrotik = probesIn('mtxrHealth', `${E}.14988.1.1.3`);
const fortiGate = probesIn('fgSystemInfo', `${E}.12356.101.4.1`);
const fortiSwitch = probesIn('fsSystemInfo', `${E}.12356.106.4.1`);
const apcBattery = probesIn('upsAdvBattery', `${E}.318.1.1.1.2.2`);
const apcOutput = probesIn('upsAdvOutput', `${E}.318.1.1.1.4.2`);
const mgeBattery = probesIn('upsmgBattery', `${E}.705.1.5`);

/** By the enterprise number in sysObjectID. */
const VENDORS: Readonly<Record<number, Vendor>> = {
  // Cisco
  9: {
    identity: { software: [/Version ([^\s,]+)/], serial: [`${E}.9.3.6.3.0`] },
    portVlans: [
      table('vmMembershipTable', `${E}.9.9.68.1.2.2.1`, { vlan: 2 }),
      table('vlanTrunkPortTable', `${E}.9.9.46.1.6.1.1`, { vlan: 5, applies: 14 }),
    ],
    vlanContexts: {
      vlans: table('vtpVlanTable', `${E}.9.9.46.1.3.1.1`, { state: 2, type: 3 }),
      name: (vlan) => ({ communitySuffix: `@${vlan}`, context: `vlan-${vlan}` }),
    },
    sensors: { name: 'entSensorValueTable', entry: `${E}.9.9.91.1.1.1.1` },
    health: [
      probesIn('cpmCPUTotalTable', `${E}.9.9.109.1.1.1.1`)(CPU, 'CPU', { percent: 7 }),
      probesIn('lsystem', `${E}.9.2.1`)(CPU, 'CPU', { percent: 57 }),
      probesIn('ciscoMemoryPoolTable', `${E}.9.9.48.1.1.1`)(MEMORY, 'Pool', { name: 2, used: 5, free: 6 }),
      probesIn('cpmCPUTotalTable', `${E}.9.9.109.1.1.1.1`)(times(MEMORY, 1024), 'Memory', {
        used: 12,
        free: 13,
      }),
      probesIn('ciscoEnvMonTemperatureStatusTable', `${E}.9.9.13.1.3.1`)(
        CELSIUS,
        'Sensor',
        { name: 2, value: 3, status: 6 },
        ENVMON,
      ),
      probesIn('ciscoEnvMonFanStatusTable', `${E}.9.9.13.1.4.1`)(FAN, 'Fan', { name: 2, status: 3 }, ENVMON),
      probesIn('ciscoEnvMonSupplyStatusTable', `${E}.9.9.13.1.5.1`)(
        WATTS,
        'Supply',
        { name: 2, status: 3 },
        ENVMON,
      ),
    ],
  },
  // HP: switches and printers
  11: {
    identity: { model: [/PID:([^,]+)/], software: [/revision ([^\s,]+)/], serial: [/\bSN:([^,]+)/] },
    health: [
      probesIn('hpSwitchMiscStat', `${E}.11.2.14.11.5.1.9.6`)(CPU, 'CPU', { percent: 1 }),
      probesIn('hpLocalMemTable', `${E}.11.2.14.11.5.1.1.2.1.1.1`)(MEMORY, 'Memory', { total: 5, free: 6 }),
      probesIn('hpicfSensorTable', `${E}.11.2.14.11.1.2.6.1`)(
        SENSOR,
        'Sensor',
        { name: 7, status: 4 },
        { states: { 2: 'critical', 3: 'warning', 4: 'ok' } },
      ),
    ],
  },
  // Microsoft
  311: { identity: { software: [/Software: (.+?\(Build \d+.*\))/] } },
  // APC
  318: {
    identity: {
      model: [`${E}.318.1.1.1.1.1.1.0`, `${E}.318.1.1.12.1.5.0`, /\bMN: ?(\S+)/],
      software: [`${E}.318.1.1.1.1.2.1.0`, `${E}.318.1.1.12.1.3.0`],
      serial: [`${E}.318.1.1.1.1.2.3.0`, `${E}.318.1.1.12.1.6.0`, /\bSN: ?(\S+)/],
    },
    health: [
      apcBattery(BATTERY, 'Battery', { percent: 1, status: 4 }, { states: { 1: 'ok', 2: 'warning' } }),
      apcBattery({ kind: 'runtime', unit: 's', scale: 0.01 }, 'Battery', { value: 3 }),
      apcBattery(CELSIUS, 'Battery', { value: 2 }),
      apcOutput({ kind: 'load' }, 'Output', { percent: 3 }),
      apcOutput(VOLTS, 'Output', { value: 1 }),
      probesIn('upsAdvInput', `${E}.318.1.1.1.3.2`)(VOLTS, 'Input', { value: 1 }),
    ],
  },
  // MGE, now Eaton
  705: {
    identity: { serial: [`${E}.705.1.1.7.0`] },
    health: [
      mgeBattery(BATTERY, 'Battery', { percent: 2 }),
      mgeBattery({ kind: 'runtime', unit: 's' }, 'Battery', { value: 1 }),
    ],
  },
  // Juniper
  2636: {
    identity: {
      model: [/Inc\. (\S+)/, `${E}.2636.3.1.2.0`],
      software: [/JUNOS ([^\s,]+)/i],
      serial: [`${E}.2636.3.1.3.0`],
    },
    fdbVlans: [
      table('jnxL2aldVlanTable', `${E}.2636.3.48.1.3.1.1`, { vlan: 3, fdb: 5 }),
      table('jnxExVlanTable', `${E}.2636.3.40.1.5.1.5.1`, { vlan: 5 }),
    ],
    health: [
      // Only a part with memory, in column 15, has a processor.
      juniper(CPU, 'CPU', { name: 5, percent: 8, type: 15 }, { absentIfZero: 'type' }),
      juniper(MEMORY, 'Memory', { name: 5, percent: 11 }, { absentIfZero: 'percent' }),
      juniper(CELSIUS, 'Sensor', { name: 5, value: 7 }, { absentIfZero: 'value' }),
      juniper(
        SENSOR,
        'Part',
        { name: 5, status: 6 },
        { states: { 2: 'ok', 3: 'ok', 4: 'warning', 5: 'ok', 6: 'critical', 7: 'ok' } },
      ),
    ],
  },
  // VMware
  6876: { identity: { model: [`${E}.6876.1.1.0`], software: [`${E}.6876.1.2.0`] } },
  // net-snmp, whose sysDescr is that of uname
  8072: { identity: { software: [/^(\S+) \S+ (\d\S*)/] } },
  // Fortinet
  12356: {
    identity: {
      software: [`${E}.12356.101.4.1.1.0`, `${E}.12356.106.4.1.1.0`],
      serial: [`${E}.12356.100.1.1.1.0`, `${E}.12356.106.1.1.1.0`],
    },
    health: [
      fortiGate(CPU, 'CPU', { percent: 3 }),
      fortiGate(MEMORY, 'Memory', { percent: 4 }),
      fortiGate(
        { kind: 'disk', unit: 'B', scale: 2 ** 20 },
        'Disk',
        { used: 6, total: 7 },
        { absentIfZero: 'total' },
      ),
      probesIn('fgHwSensorTable', `${E}.12356.101.4.3.2.1`)(
        SENSOR,
        'Sensor',
        { name: 2, value: 3, status: 4 },
        { states: { 0: 'ok', 1: 'critical' } },
      ),
      fortiSwitch(CPU, 'CPU', { percent: 2 }),
      fortiSwitch(times(MEMORY, 1024), 'Memory', { used: 3, total: 4 }),
    ],
  },
  // MikroTik
  14988: {
    identity: {
      model: [/^RouterOS (.+)/],
      software: [`${E}.14988.1.1.4.4.0`],
      serial: [`${E}.14988.1.1.7.3.0`],
    },
    lldpPorts: table('mtxrNeighborTable', `${E}.14988.1.1.11.1.1`, { ifIndex: 8 }),
    health: [
      probesIn('mtxrGaugeTable', `${E}.14988.1.1.3.100.1`)(
        SENSOR,
        'Gauge',
        { name: 2, value: 3, type: 4 },
        { types: { 1: CELSIUS, 2: FAN, 3: times(VOLTS, 0.1), 4: times(AMPERES, 0.1), 5: times(WATTS, 0.1) } },
      ),
      // Named as the table names them, so that a device with both shows each once.
      mikrotik(times(VOLTS, 0.1), 'voltage', { value: 8 }),
      mikrotik(times(CELSIUS, 0.1), 'temperature', { value: 10 }),
      mikrotik(times(CELSIUS, 0.1), 'cpu-temperature', { value: 11 }),
    ],
  },
  // Arista
  30065: { identity: { model: [/running on an Arista Networks (\S+)/], software: [/EOS version (\S+)/] } },
  // Ubiquiti
  41112: { identity: { model: [`${E}.41112.1.6.3.3.0`], software: [`${E}.41112.1.6.3.6.0`] } },
};

export function vendorOf(sysObjectId: Cell): Vendor {
  const oid = sysObjectId?.type === 'ObjectIdentifier' ? sysObjectId.value : [];
  return (hasPrefix(oid, ENTERPRISES) && VENDORS[oid[ENTERPRISES.length]!]) || {};
}

export async function readVendor(reader: TopicReader): Promise<Vendor> {
  const [sysObjectId] = await reader.get([SYS_OBJECT_ID]);
  return vendorOf(sysObjectId);
}
