// All that differs between vendors. Standard MIBs are asked first, so an entry holds only what they lack.
import { ENTERPRISES } from '../protocol/well-known.js';
import {
  AMPERES,
  BATTERY,
  CELSIUS,
  CPU,
  FAN,
  MEMORY,
  probesIn,
  RUNTIME,
  SENSOR,
  times,
  VOLTS,
  WATTS,
} from './probe.js';
import { table } from './reader.js';
import type { Vendor } from './vendor.js';

const E = ENTERPRISES.join('.');

const IMM = `${E}.2.3.51.3.1`;
const ENVMON = { states: { 1: 'ok', 2: 'warning', 3: 'critical', 4: 'critical', 6: 'critical' } } as const;
const juniper = probesIn('jnxOperatingTable', `${E}.2636.3.1.13.1`);
const mikrotik = probesIn('mtxrHealth', `${E}.14988.1.1.3`);
const fortiGate = probesIn('fgSystemInfo', `${E}.12356.101.4.1`);
const fortiSwitch = probesIn('fsSystemInfo', `${E}.12356.106.4.1`);
const apcBattery = probesIn('upsAdvBattery', `${E}.318.1.1.1.2.2`);
const apcOutput = probesIn('upsAdvOutput', `${E}.318.1.1.1.4.2`);
const cyberBattery = probesIn('upsAdvanceBattery', `${E}.3808.1.1.1.2.2`);
const foundry = probesIn('snAgentGbl', `${E}.1991.1.1.2.1`);
const huawei = probesIn('hwEntityStateTable', `${E}.2011.5.25.31.1.1.1.1`, { byEntity: true });
const h3c = probesIn('hh3cEntityExtStateTable', `${E}.25506.2.6.1.1.1.1`, { byEntity: true });
const apcExactBattery = probesIn('upsHighPrecBattery', `${E}.318.1.1.1.2.3`);
const apcExactOutput = probesIn('upsHighPrecOutput', `${E}.318.1.1.1.4.3`);
const dellOs9 = probesIn('dellNetCpuUtilTable', `${E}.6027.3.26.1.4.4.1`);
const synology = probesIn('synoSystem', `${E}.6574.1`);
const synologyDisks = probesIn('diskTable', `${E}.6574.2.1.1`);
const synologyFans = probesIn('fan', `${E}.6574.1.4`);
const mgeBattery = probesIn('upsmgBattery', `${E}.705.1.5`);
const GOOD_OR_FAILED = { states: { 1: 'ok', 2: 'critical' } } as const;
const DELL_PRODUCT = `${E}.674.10895.3000.1.2.100`;
const QNAP = `${E}.24681.1.4.1.1.1.1`;
const QNAP_HEALTH = [
  probesIn('enclosureTable', `${QNAP}.1.2.1`)(CELSIUS, 'Enclosure', { name: 3, value: 7 }),
  probesIn('systemFanTable', `${QNAP}.2.2.1`)(FAN, 'Fan', { value: 5 }),
];

/** Broadcom's FASTPATH, which each vendor puts below its own number. */
function fastPath(inventory: string): Required<NonNullable<Vendor['identity']>> {
  return { model: [`${inventory}.3.0`], software: [`${inventory}.13.0`], serial: [`${inventory}.4.0`] };
}

/** By the enterprise number in sysObjectID. */
export const VENDORS: Readonly<Record<number, Vendor>> = {
  // Cisco
  9: {
    identity: { serial: [`${E}.9.3.6.3.0`] },
    portVlans: [
      table('vmMembershipTable', `${E}.9.9.68.1.2.2.1`, { vlan: 2 }),
      table('vlanTrunkPortTable', `${E}.9.9.46.1.6.1.1`, { vlan: 5, applies: 14 }),
    ],
    vlanContexts: {
      vlans: table('vtpVlanTable', `${E}.9.9.46.1.3.1.1`, { state: 2 }),
      reserved: [1002, 1003, 1004, 1005],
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
      // NX-OS and IOS XR have these in place of those above.
      probesIn('cefcFanTrayStatusTable', `${E}.9.9.117.1.4.1.1`, { byEntity: true })(
        FAN,
        'Fan',
        { status: 1 },
        { states: { 2: 'ok', 3: 'critical', 4: 'warning' } },
      ),
      probesIn('cefcFRUPowerStatusTable', `${E}.9.9.117.1.1.2.1`, { byEntity: true })(
        WATTS,
        'Supply',
        { status: 2 },
        { states: { 2: 'ok', 5: 'critical', 6: 'critical', 7: 'critical', 8: 'critical', 9: 'warning' } },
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
  // D-Link
  171: { identity: { model: [/\b(D[EGX]S-[\w-]+)/], serial: [`${E}.171.12.1.1.12.0`] } },
  // Microsoft
  311: { identity: { software: [/Software: (.+?\(Build \d+.*\))/] } },
  // APC
  318: {
    identity: {
      model: [`${E}.318.1.1.1.1.1.1.0`, `${E}.318.1.1.12.1.5.0`, /\bMN: ?(\S+)/],
      software: [`${E}.318.1.1.1.1.2.1.0`, `${E}.318.1.1.12.1.3.0`, /\bAF1: ?(\S+)/],
      serial: [`${E}.318.1.1.1.1.2.3.0`, `${E}.318.1.1.12.1.6.0`, /\bSN: ?(\S+)/],
    },
    health: [
      apcBattery(BATTERY, 'Battery', { percent: 1, status: 4 }, { states: { 1: 'ok', 2: 'warning' } }),
      apcBattery(times(RUNTIME, 0.01), 'Battery', { value: 3 }),
      apcBattery(CELSIUS, 'Battery', { value: 2 }),
      apcOutput({ kind: 'load' }, 'Output', { percent: 3 }),
      apcOutput(VOLTS, 'Output', { value: 1 }),
      probesIn('upsAdvInput', `${E}.318.1.1.1.3.2`)(VOLTS, 'Input', { value: 1 }),
      apcExactBattery(times(BATTERY, 0.1), 'Battery', { percent: 1 }),
      apcExactBattery(times(CELSIUS, 0.1), 'Battery', { value: 2 }),
      apcExactOutput({ kind: 'load', scale: 0.1 }, 'Output', { percent: 3 }),
      apcExactOutput(times(VOLTS, 0.1), 'Output', { value: 1 }),
      probesIn('upsHighPrecInput', `${E}.318.1.1.1.3.3`)(times(VOLTS, 0.1), 'Input', { value: 1 }),
      probesIn('rPDULoadStatusTable', `${E}.318.1.1.12.2.3.1.1`)(times(AMPERES, 0.1), 'Load', { value: 2 }),
    ],
  },
  // Dell: PowerConnect, N-series and OS10
  674: {
    identity: {
      model: [/System Type: ([\w-]+)/, `${DELL_PRODUCT}.1.0`],
      software: [/OS Version: ([\d.]*\d)/, `${DELL_PRODUCT}.4.0`],
      serial: [`${DELL_PRODUCT}.8.1.4.1`, `${DELL_PRODUCT}.8.1.2.1`],
    },
  },
  // MGE, now Eaton
  705: {
    identity: { serial: [`${E}.705.1.1.7.0`] },
    health: [mgeBattery(BATTERY, 'Battery', { percent: 2 }), mgeBattery(RUNTIME, 'Battery', { value: 1 })],
  },
  // Extreme Networks
  1916: {
    identity: { model: [/^Extreme\w+ \(([^)]+)\)/] },
    health: [
      probesIn('extremeSwMonitorCpu', `${E}.1916.1.32.1`)(CPU, 'CPU', { percent: 2 }),
      probesIn('extremeSystemCommon', `${E}.1916.1.1.1`)(CELSIUS, 'System', { value: 8 }),
      probesIn('extremeMemoryMonitorSystemTable', `${E}.1916.1.32.2.2.1`)(times(MEMORY, 1024), 'Memory', {
        total: 2,
        free: 3,
      }),
      probesIn('extremeFanStatusTable', `${E}.1916.1.1.1.9.1`)(
        FAN,
        'Fan',
        { status: 2, value: 4 },
        GOOD_OR_FAILED,
      ),
      probesIn('extremePowerSupplyTable', `${E}.1916.1.1.1.27.1`)(
        WATTS,
        'Supply',
        { status: 2 },
        { states: { 2: 'ok', 3: 'critical' } },
      ),
    ],
  },
  // Foundry, now Ruckus
  1991: { health: [foundry(CPU, 'CPU', { percent: 52 }), foundry(MEMORY, 'Memory', { percent: 53 })] },
  // Huawei. Its entity table has a row for every port too, and only a board uses memory.
  2011: {
    identity: {
      model: [/Version [\d.]+ \((\S+) V\d/],
      software: [/\b(V\d{3}R\w+)/],
      serial: [`${E}.2011.5.25.188.1.1.0`],
    },
    macs: table('hwDynFdbTable', `${E}.2011.5.25.42.2.1.3.1`, { ifIndex: 4 }),
    health: [
      huawei(CPU, 'CPU', { percent: 5, present: 7 }),
      huawei(MEMORY, 'Memory', { percent: 7, present: 7 }),
      huawei(CELSIUS, 'Sensor', { value: 11, present: 11 }),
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
      juniper(CPU, 'CPU', { name: 5, percent: 8, present: 15 }),
      juniper(MEMORY, 'Memory', { name: 5, percent: 11, present: 11 }),
      juniper(CELSIUS, 'Sensor', { name: 5, value: 7, present: 7 }),
      juniper(
        SENSOR,
        'Part',
        { name: 5, status: 6 },
        { states: { 2: 'ok', 3: 'ok', 4: 'warning', 5: 'ok', 6: 'critical', 7: 'ok' } },
      ),
    ],
  },
  // CyberPower
  3808: {
    health: [
      cyberBattery(BATTERY, 'Battery', { percent: 1 }),
      cyberBattery(times(RUNTIME, 0.01), 'Battery', { value: 4 }),
      probesIn('upsAdvanceOutput', `${E}.3808.1.1.1.4.2`)({ kind: 'load' }, 'Output', { percent: 3 }),
    ],
  },
  // Broadcom, as in Ubiquiti's EdgeSwitch
  4413: { identity: fastPath(`${E}.4413.1.1.1.1.1`) },
  // Netgear
  4526: { identity: fastPath(`${E}.4526.10.1.1.1`) },
  // Force10, now Dell's OS9
  6027: {
    identity: {
      model: [/Series: (\S+)/],
      software: [/Application Software Version: (\S+)/],
      serial: [`${DELL_PRODUCT}.8.1.4.1`],
    },
    health: [
      dellOs9(CPU, 'CPU', { percent: 4 }),
      dellOs9(MEMORY, 'Memory', { percent: 6 }),
      probesIn('chStackUnitUtilTable', `${E}.6027.3.10.1.2.9.1`)(CPU, 'CPU', { percent: 2 }),
    ],
  },
  // VMware
  6876: { identity: { model: [`${E}.6876.1.1.0`], software: [`${E}.6876.1.2.0`] } },
  // net-snmp, whose sysDescr is that of uname. Synology, QNAP and IBM keep its sysObjectID.
  8072: {
    identity: {
      model: [`${E}.6574.1.5.1.0`, `${QNAP}.1.2.1.3.1`, `${IMM}.5.2.1.5.0`],
      software: [`${E}.6574.1.5.3.0`, /^(\S+) \S+ (\d\S*)/],
      serial: [`${E}.6574.1.5.2.0`, `${QNAP}.1.2.1.4.1`, `${IMM}.5.2.1.3.0`],
    },
    health: [
      synology(CELSIUS, 'System', { value: 2 }),
      synology(SENSOR, 'System', { status: 1 }, GOOD_OR_FAILED),
      synology(WATTS, 'Power', { status: 3 }, GOOD_OR_FAILED),
      synologyFans(FAN, 'System fan', { status: 1 }, GOOD_OR_FAILED),
      synologyDisks(CELSIUS, 'Disk', { name: 2, value: 6 }),
      synologyDisks(
        SENSOR,
        'Disk',
        { name: 2, status: 5 },
        { states: { 1: 'ok', 2: 'ok', 3: 'ok', 4: 'critical', 5: 'critical' } },
      ),
      probesIn('raidTable', `${E}.6574.3.1.1`)(
        SENSOR,
        'RAID',
        { name: 2, status: 3 },
        { states: { 1: 'ok', 2: 'warning', 11: 'critical', 12: 'critical' } },
      ),
      ...QNAP_HEALTH,
      probesIn('tempTable', `${IMM}.1.2.1`)(CELSIUS, 'Sensor', { name: 2, value: 3 }),
      probesIn('voltTable', `${IMM}.2.2.1`)(times(VOLTS, 0.001), 'Sensor', { name: 2, value: 3 }),
    ],
  },
  // TP-Link
  11863: {
    identity: {
      model: [`${E}.11863.6.1.1.5.0`],
      software: [`${E}.11863.6.1.1.6.0`],
      serial: [`${E}.11863.6.1.1.8.0`],
    },
  },
  // Fortinet
  12356: {
    identity: {
      software: [`${E}.12356.101.4.1.1.0`, `${E}.12356.106.4.1.1.0`],
      serial: [`${E}.12356.100.1.1.1.0`, `${E}.12356.106.1.1.1.0`],
    },
    health: [
      fortiGate(CPU, 'CPU', { percent: 3 }),
      fortiGate(MEMORY, 'Memory', { percent: 4 }),
      fortiGate({ kind: 'disk', unit: 'B', scale: 2 ** 20 }, 'Disk', { used: 6, total: 7, present: 7 }),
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
  // Aruba's wireless controllers
  14823: { identity: { model: [/MODEL: ([^)]+)\)/] } },
  // MikroTik
  14988: {
    identity: {
      model: [/^RouterOS (.+?)(?: \d+\.\d\S* \(.*\))?$/],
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
  // QNAP
  24681: { identity: { model: [`${QNAP}.1.2.1.3.1`], serial: [`${QNAP}.1.2.1.4.1`] }, health: QNAP_HEALTH },
  // Palo Alto Networks
  25461: {
    identity: {
      model: [`${E}.25461.2.1.2.2.1.0`],
      software: [`${E}.25461.2.1.2.1.1.0`],
      serial: [`${E}.25461.2.1.2.1.3.0`],
    },
  },
  // H3C, and HPE's Comware
  25506: {
    health: [
      h3c(CPU, 'CPU', { percent: 6, present: 8 }),
      h3c(MEMORY, 'Memory', { percent: 8, present: 8 }),
      h3c(CELSIUS, 'Sensor', { value: 12, present: 12 }),
    ],
  },
  // Arista
  30065: { identity: { model: [/running on an Arista Networks (\S+)/] } },
  // Ubiquiti
  41112: { identity: { model: [`${E}.41112.1.6.3.3.0`], software: [`${E}.41112.1.6.3.6.0`] } },
  // Aruba's CX switches
  47196: { identity: { software: [/\b([A-Z]{2}\.\d\d\.\d\d\.\d{4})\b/] } },
};
