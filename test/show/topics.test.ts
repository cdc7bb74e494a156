import { describe, expect, it } from 'vitest';
import { readDevice } from '../../src/core/topics/device.js';
import { readHealth } from '../../src/core/topics/health.js';
import { readNeighbors } from '../../src/core/topics/neighbors.js';
import { readPorts } from '../../src/core/topics/ports.js';
import { ObjectTree } from '../../src/index.js';
import {
  bridgePorts,
  column,
  device,
  E,
  ifNames,
  MIB_2,
  madeBy,
  pick,
  rows,
  sessionWith,
} from './support.js';

const ENTITY = `${MIB_2}.47.1.1.1.1`;
const IF = `${MIB_2}.2.2.1`;
const IF_X = `${MIB_2}.31.1.1.1`;

describe('device', () => {
  const identify = async (...lines) => readDevice(await device(...lines));

  it('takes the chassis, and passes over its blanks and placeholders', async () => {
    const parts = rows(ENTITY, {
      1: { 5: 11, 13: 'stack' },
      1001: { 2: 'Box 48', 5: 3, 10: 'N/A', 11: 'FX12  ', 13: '' },
    });
    expect(await identify(madeBy(9, 'IOS Software, Version 15.2(4)E, RELEASE'), parts)).toMatchObject({
      vendor: 'Cisco',
      model: 'Box 48',
      software: '15.2(4)E',
      serial: 'FX12',
      uptime: 1000,
    });
  });

  it.each([
    [
      2636,
      'Juniper Networks, Inc. ex4300-48t Ethernet Switch, kernel JUNOS 18.4R2.7, Build',
      'ex4300-48t',
      '18.4R2.7',
    ],
    [
      30065,
      'Arista Networks EOS version 4.28.3M running on an Arista Networks DCS-7050SX',
      'DCS-7050SX',
      '4.28.3M',
    ],
    [
      2011,
      'VRP (R) software,Version 5.120 (AR1220 V200R003C01SPC900) Copyright',
      'AR1220',
      'V200R003C01SPC900',
    ],
    [
      6027,
      'Dell OS Operating System Version: 2.0 Application Software Version: 9.1(0.2) Series: S1 Copyright',
      'S1',
      '9.1(0.2)',
    ],
    [674, 'Dell OS10.\r\nOS Version: 10.5.1.2.\r\nSystem Type: S1-ON', 'S1-ON', '10.5.1.2'],
    [14988, 'RouterOS CCR1-2S+ 7.20.1 (stable)', 'CCR1-2S+', null],
    [14988, 'RouterOS hAP ac lite', 'hAP ac lite', null],
    [318, 'APC Card (MB:v4.0.0 PF:v6.0.0 AF1:v6.1.0 MN:AP1 HR:05)', 'AP1', 'v6.1.0'],
    [47196, 'Aruba JL1A 8000 GL.10.01.0002', null, 'GL.10.01.0002'],
    [8072, 'Linux host 6.1.0-9-amd64 #1 SMP x86_64', null, 'Linux 6.1.0-9-amd64'],
    [32473, 'Some switch, firmware v2.10, built today', null, 'v2.10'],
  ])("reads enterprise %i's sysDescr", async (enterprise, description, model, software) => {
    expect(await identify(madeBy(enterprise, description))).toMatchObject({ model, software });
  });

  it("names the vendor of an appliance that keeps net-snmp's sysObjectID", async () => {
    const model = column(`${E}.6574.1.5.1`, { 0: 'DS1' });
    expect((await identify(madeBy(8072), model)).vendor).toMatch(/^Synology/);
    expect((await identify(madeBy(8072))).vendor).toMatch(/^net-snmp/i);
  });

  it('names a printer by its first device, but not a PC with a print queue', async () => {
    const first = rows(`${MIB_2}.25.3.2.1`, { 1: { 2: { oid: `${MIB_2}.25.3.1.5` }, 3: 'Laser 9' } });
    expect((await identify(first, column(`${MIB_2}.43.11.1.1.9`, { 1.1: 40 }))).model).toBe('Laser 9');
    expect((await identify(first, madeBy(311))).model).toBeNull();
  });

  it.each([
    [42_950_673, 42_950_672],
    [30_000_000, 1000],
    [5, 1000],
  ])('with snmpEngineTime at %i, gives an uptime of %i', async (engineTime, uptime) => {
    expect((await identify(madeBy(9), column('1.3.6.1.6.3.10.2.1.3', { 0: engineTime }))).uptime).toBe(
      uptime,
    );
  });
});

describe('ports', () => {
  const ports = async (keys, ...lines) => pick(await readPorts(await device(...lines)), keys);

  it('takes ifDescr where ifName is empty, and leaves holes null', async () => {
    const table = rows(IF, {
      1: { 2: 'first', 8: 7, 14: { counter: 2 }, 20: { counter: 3 } },
      2: { 2: 'second\0', 8: 99 },
    });
    expect(await ports('index name oper errors', table, ifNames({ 1: 'e1', 2: '' }))).toEqual([
      [1, 'e1', 'lowerLayerDown', 5],
      [2, 'second', null, null],
    ]);
  });

  it.each([
    [1_544_000, 2, 1_544_000],
    [4_294_967_295, 100_000, 1e11],
    [1_410_065_408, 10_000, 1e10],
    [4_294_967_295, 0, null],
    [1e9, 1e9, 1e9],
  ])('makes ifSpeed %i and ifHighSpeed %i into %s bit/s', async (bits, megabits, speed) => {
    const lines = [rows(IF, { 1: { 5: { gauge: bits } } }), rows(IF_X, { 1: { 15: { gauge: megabits } } })];
    expect(await ports('speed', ...lines)).toEqual([[speed]]);
  });

  it('counts the last change across a wrap of sysUpTime', async () => {
    const table = rows(IF, { 1: { 9: { ticks: 40_000 } }, 2: { 9: { ticks: 2 ** 32 - 100 } } });
    expect(await ports('lastChange', madeBy(9), table)).toEqual([[600], [1001]]);
  });

  it("finds a PVID by the bridge port, and Cisco's native VLAN only on a trunk", async () => {
    const names = ifNames({ 1: 'a', 2: 'b' });
    const pvids = column(`${MIB_2}.17.7.1.4.5.1.1`, { 1: { gauge: 70 } });
    expect(await ports('vlan', names, bridgePorts({ 1: 2 }), pvids)).toEqual([[null], [70]]);
    const trunks = rows(`${E}.9.9.46.1.6.1.1`, { 1: { 5: 1, 14: 2 }, 2: { 5: 99, 14: 1 } });
    expect(await ports('vlan', madeBy(9), names, trunks, column(`${E}.9.9.68.1.2.2.1.2`, { 1: 10 }))).toEqual(
      [[10], [99]],
    );
  });

  it('measures by the 32-bit counter where the 64-bit one is stuck at 0, and gives no rate for one that went back', async () => {
    let falling = 1e6;
    const one = (value) => ({ get: () => value() });
    const table = (columns) => ({ rows: () => [1], index: (row) => row, columns });
    const objects = new ObjectTree()
      .table(
        IF,
        table({
          8: one(() => ({ type: 'Integer', value: 1 })),
          10: one(() => ({ type: 'Counter32', value: Math.floor(performance.now() * 1000) })),
          16: one(() => ({ type: 'Counter32', value: --falling })),
        }),
      )
      .table(IF_X, table({ 6: one(() => ({ type: 'Counter64', value: 0n })) }));
    const session = await sessionWith({ objects, communities: [{ name: 'public' }] });
    const [port] = await readPorts(session, { rateInterval: 50 });
    expect(port.inRate).toBeGreaterThan(0);
    expect(port.outRate).toBeNull();
    await expect(readPorts(session, { rateInterval: 0 })).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  });
});

describe('neighbors', () => {
  const LLDP = '1.0.8802.1.1.2.1';
  const NAMES = ifNames({ 3: 'three', 503: 'ge3', 504: 'ge4' });
  const peers = (byIndex) => rows(`${LLDP}.4.1.1`, byIndex);
  const neighbors = async (keys, ...lines) => pick(await readNeighbors(await device(NAMES, ...lines)), keys);

  it.each([
    [
      'a name in lldpLocPortTable',
      [rows(`${LLDP}.3.7.1`, { 3: { 2: 5, 3: 'ge4' } }), bridgePorts({ 3: 503 })],
      'ge4',
    ],
    ['an ifIndex there', [rows(`${LLDP}.3.7.1`, { 3: { 2: 7, 3: '504' } })], 'ge4'],
    ['the bridge port', [bridgePorts({ 3: 503 })], 'ge3'],
    ['the ifIndex', [], 'three'],
  ])('finds the local port by %s', async (_, lines, port) => {
    expect(await neighbors('port', peers({ '0.3.1': { 9: 'peer' } }), ...lines)).toEqual([[port]]);
  });

  it("finds MikroTik's, whose index has no port", async () => {
    const own = column(`${E}.14988.1.1.11.1.1.8`, { 1: 504 });
    expect(await neighbors('port remoteName', madeBy(14988), own, peers({ 1: { 9: 'peer' } }))).toEqual([
      ['ge4', 'peer'],
    ]);
  });

  it('reads IDs by their subtypes, and prefers a description to a port that is a MAC address', async () => {
    const table = peers({
      '0.3.1': { 4: 4, 5: 'ABCDEF', 6: 3, 7: 'ABCDEG', 8: 'eth0' },
      '0.3.2': { 4: 5, 5: { hex: '01c0000207' }, 6: 3, 7: 'ABCDEG' },
    });
    expect(await neighbors('remoteName remotePort', table)).toEqual([
      ['41:42:43:44:45:46', 'eth0'],
      ['192.0.2.7', '41:42:43:44:45:47'],
    ]);
  });

  it('lists a neighbour once, whatever its time marks and protocols', async () => {
    const cdp = rows(`${E}.9.9.23.1.2.1.1`, {
      3.1: { 4: { hex: 'c0000207' }, 6: 'peer' },
      3.2: { 6: 'other' },
    });
    const lldp = peers({ '0.3.1': { 9: 'peer' }, '900.3.1': { 9: 'peer' } });
    expect(await neighbors('remoteName remoteAddress protocols', lldp, cdp)).toEqual([
      ['peer', '192.0.2.7', ['lldp', 'cdp']],
      ['other', null, ['cdp']],
    ]);
  });

  it('joins the two protocols by a MAC address, and drops no name', async () => {
    const mac = { hex: '00005e00530a' };
    const cdp = rows(`${E}.9.9.23.1.2.1.1`, { 3.1: { 6: mac }, 3.2: { 6: 'nic0' } });
    const lldp = peers({ '0.3.1': { 4: 4, 5: mac, 9: 'one' }, '0.3.2': { 4: 7, 5: 'nic0', 9: 'two' } });
    expect(await neighbors('remoteName protocols', lldp, cdp)).toEqual([
      ['one', ['lldp', 'cdp']],
      ['two', ['lldp']],
      ['nic0', ['cdp']],
    ]);
  });

  it('reads LLDP-V2-MIB', async () => {
    const V2 = '1.3.111.2.802.1.1.13.1.4';
    const lines = [
      rows(`${V2}.1.1`, { '0.504.1.2': { 7: 5, 8: 'Et46', 10: 'peer' } }),
      column(`${V2}.2.1.3`, { '0.504.1.2.1.4.192.0.2.7': 2 }),
    ];
    expect(await neighbors('port remoteName remotePort remoteAddress', ...lines)).toEqual([
      ['ge4', 'peer', 'Et46', '192.0.2.7'],
    ]);
  });
});

describe('health', () => {
  const health = async (keys, ...lines) => pick(await readHealth(await device(...lines)), keys);
  const storage = (...areas) =>
    rows(
      `${MIB_2}.25.2.3.1`,
      Object.fromEntries(
        areas.map(([type, name, size, used], at) => [
          at + 1,
          { 2: { oid: `${MIB_2}.25.2.1.${type}` }, 3: name, 4: 4096, 5: size, 6: used },
        ]),
      ),
    );

  it('reads a size that has turned negative, and gives no percent of one that has wrapped', async () => {
    const disks = storage(
      [4, '/big', -(2 ** 30), 3 * 2 ** 28],
      [4, '/huge', 1000, 2 ** 30],
      [4, '/proc', 0, 0],
      [7, 'CD', 9, 9],
    );
    expect(await health('name percent total', disks)).toEqual([
      ['/big', 25, 3 * 2 ** 42],
      ['/huge', null, null],
    ]);
  });

  it("does not count Linux's caches as memory in use", async () => {
    const areas = storage(
      [2, 'Physical memory', 100, 95],
      [1, 'Memory buffers', 100, 5],
      [1, 'Cached memory', 50, 50],
    );
    expect(await health('kind percent', areas)).toEqual([['memory', 40]]);
  });

  it("reads a printer's levels, known or not", async () => {
    const supply = (name, capacity, level, unit = 7) => ({ 6: name, 7: unit, 8: capacity, 9: level });
    const supplies = rows(`${MIB_2}.43.11.1.1`, {
      1.1: supply('Black\0', 8000, 2000),
      1.2: supply('Cyan', -2, 30, 19),
      1.3: supply('Drum', -2, -3),
      1.4: supply('Waste', 100, -2),
    });
    expect(await health('name percent status', supplies)).toEqual([
      ['Black', 25, null],
      ['Cyan', 30, null],
      ['Drum', null, 'ok'],
      ['Waste', null, null],
    ]);
  });

  it('scales sensors, and names them by their entities', async () => {
    const sensor = (type, scale, precision, value, status = 1) => ({
      1: type,
      2: scale,
      3: precision,
      4: value,
      5: status,
    });
    const sensors = rows(`${MIB_2}.99.1.1.1`, {
      1: sensor(8, 9, 1, 419),
      2: sensor(4, 8, 0, 3300),
      3: sensor(10, 9, 0, 0, 3),
      4: sensor(8, 9, 0, 0, 2),
    });
    expect(await health('name value unit status', sensors, column(`${ENTITY}.7`, { 1: 'Inlet' }))).toEqual([
      ['Inlet', 41.9, '°C', null],
      ['Sensor 3', null, null, 'critical'],
      ['Sensor 2', 3.3, 'V', null],
    ]);
  });

  it("leaves out the parts that have no processor or sensor in H3C's table", async () => {
    const parts = rows(`${E}.25506.2.6.1.1.1.1`, {
      1: { 6: 0, 8: 0, 12: 65535 },
      192: { 6: 0, 8: 53, 12: 36 },
    });
    expect(
      await health('kind name percent value', madeBy(25506), parts, column(`${ENTITY}.7`, { 192: 'Board' })),
    ).toEqual([
      ['cpu', 'Board', 0, null],
      ['memory', 'Board', 53, null],
      ['temperature', 'Board', null, 36],
    ]);
  });

  it("takes a vendor's battery only where UPS-MIB has none", async () => {
    const own = [madeBy(318), column(`${E}.318.1.1.1.2.2.1`, { 0: { gauge: 55 } })];
    expect(await health('kind percent', ...own)).toEqual([['battery', 55]]);
    expect(await health('kind percent', ...own, column(`${MIB_2}.33.1.2.4`, { 0: 54 }))).toEqual([
      ['battery', 54],
    ]);
  });

  it("completes a battery's reading from a later source, here in tenths", async () => {
    const lines = [
      column(`${E}.318.1.1.1.2.2.4`, { 0: 2 }),
      column(`${E}.318.1.1.1.2.3.1`, { 0: { gauge: 555 } }),
    ];
    expect(await health('kind percent status', madeBy(318), ...lines)).toEqual([
      ['battery', 55.5, 'warning'],
    ]);
  });

  it.each([
    [
      "Synology's crashed disk",
      8072,
      rows(`${E}.6574.2.1.1`, { 0: { 2: 'Disk 1', 5: 5 } }),
      ['sensor', 'Disk 1', null, 'critical'],
    ],
    [
      "a Nexus's failed fan",
      9,
      [column(`${E}.9.9.117.1.4.1.1.1`, { 534: 3 }), rows(ENTITY, { 534: { 7: 'Tray 1' } })].flat(),
      ['fan', 'Tray 1', null, 'critical'],
    ],
    [
      "Extreme's memory, which is text",
      1916,
      rows(`${E}.1916.1.32.2.2.1`, { 1: { 2: '4000', 3: '1000' } }),
      ['memory', 'Memory', 75, null],
    ],
  ])('reads %s', async (_, enterprise, lines, expected) => {
    expect(await health('kind name percent status', madeBy(enterprise), lines)).toEqual([expected]);
  });

  it('gives the other tables, and an error, when the agent fails on one', async () => {
    const objects = new ObjectTree()
      .scalar(`${MIB_2}.25.3.3.1.2`, { type: 'Integer', value: 7 })
      .scalar(`${MIB_2}.25.4.1`, { type: 'Integer', value: 0 })
      .scalar(`${MIB_2}.99.1.1.1.3`, { type: 'Integer', value: 0 })
      .scalar(`${MIB_2}.99.1.1.1.4`, { get: () => 'genErr' });
    const session = await sessionWith({ objects, communities: [{ name: 'public' }] });
    const errors = [];
    const found = await readHealth(session, { onIncomplete: (error) => errors.push(error.message) });
    expect([pick(found, 'kind percent'), errors]).toEqual([
      [['cpu', 7]],
      [expect.stringContaining('cannot read entPhySensorTable')],
    ]);
    await expect(readHealth(session)).rejects.toMatchObject({ code: 'AGENT_ERROR' });
  });
});
