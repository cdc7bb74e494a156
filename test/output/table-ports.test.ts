// Tables of the built-in MIBs: ports' names, and what a terminal gets.
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { drawBoxes } from '../../src/output/table/box.js';
import { PLAIN } from '../../src/output/terminal.js';
import { wrap } from '../../src/output/text-width.js';
import { onTerminal } from '../fleet/support.js';
import { folder, snmpkit, words } from '../support/run.js';
import { has } from '../support/tools.js';

const LLDP = '1.0.8802.1.1.2.1.4.1.1';
const MIB2 = '1.3.6.1.2.1';
const RECORDING = `${LLDP}.5.0.1.1|4x|020000000a0b
${LLDP}.12.0.1.1|4x|28
${MIB2}.2.2.1.1.1|2|1
${MIB2}.2.2.1.1.2|2|2
${MIB2}.2.2.1.2.1|4|GigabitEthernet0/1
${MIB2}.2.2.1.2.2|4|Vlan2
${MIB2}.2.2.1.3.1|2|6
${MIB2}.2.2.1.4.1|2|1500
${MIB2}.2.2.1.5.1|66|1000000000
${MIB2}.2.2.1.6.1|4x|020000000a0b
${MIB2}.2.2.1.7.1|2|1
${MIB2}.2.2.1.8.1|2|1
${MIB2}.4.20.1.2.192.0.2.1|2|2
${MIB2}.4.20.1.2.192.0.2.2|2|9
${MIB2}.4.20.1.3.192.0.2.1|64|255.255.255.0
${MIB2}.4.35.1.4.1.1.4.192.0.2.9|4x|020000000a0b
${MIB2}.17.1.4.1.2.5|2|1
${MIB2}.17.2.15.1.3.5|2|5
${MIB2}.17.4.3.1.2.2.0.0.0.10.11|2|5
${MIB2}.17.7.1.2.2.1.2.1.2.0.0.0.10.11|2|5
${MIB2}.17.7.1.2.2.1.2.1.2.0.0.0.10.12|2|2
${MIB2}.31.1.1.1.1.1|4|Gi0/1
${MIB2}.31.1.2.1.3.2.1|2|1
`;
const agent = `sim:${join(folder({ 'sw.snmprec': RECORDING }), 'sw.snmprec')}`;
const table = (line) => snmpkit(['table', agent, ...words(line)], { env: { MIBS: undefined } });

describe('--port-names', () => {
  it.each([
    ['ipAddrTable --columns ipAdEntIfIndex', 'port,ipAdEntIfIndex Vlan2,2 ?,9'],
    ['ipAddrTable --columns ipAdEntNetMask', 'port,ipAdEntNetMask Vlan2,255.255.255.0'],
    ['ipAddrTable --columns ipAdEntIfIndex --where port=vlan2', 'port,ipAdEntIfIndex Vlan2,2'],
    ['ifTable --columns ifIndex --sort -port', 'port,ifIndex Vlan2,2 Gi0/1,1'],
    ['dot1dTpFdbTable --columns dot1dTpFdbPort --where port=Gi0/1', 'port,dot1dTpFdbPort Gi0/1,5'],
    ['dot1qTpFdbTable --columns dot1qTpFdbPort', 'port,dot1qTpFdbPort Gi0/1,5 ?,2'],
    ['dot1dStpPortTable --columns dot1dStpPortState', 'port,dot1dStpPortState Gi0/1,forwarding'],
    ['ifStackTable', 'ifStackHigherLayerPort,ifStackLowerLayerPort,ifStackStatus Vlan2,Gi0/1,active'],
    [
      'dot1dBasePortTable --columns dot1dBasePortIfIndex,dot1dStpPortState -Ci',
      'index,port,dot1dBasePortIfIndex,dot1dStpPortState 5,Gi0/1,1,forwarding',
    ],
  ])('%s', async (line, text) => {
    const { stdout, code } = await table(`${line} --port-names -Cf ,`);
    expect([code, stdout.match(/.+/g).slice(1).join(' ')]).toEqual([0, text]);
  });

  it("adds a key to JSON, whose MACs keep net-snmp's form", async () => {
    const { stdout } = await table('ipNetToPhysicalTable --port-names --json');
    expect(JSON.parse(stdout)).toMatchObject({
      port: { value: 'Gi0/1' },
      ipNetToPhysicalPhysAddress: { display: '2:0:0:0:a:b' },
    });
  });

  it('is refused for a table with no ifIndex', async () => {
    const stderr = expect.stringContaining('sysORTable holds no ifIndex');
    expect(await table('sysORTable --port-names')).toEqual({ code: 1, stdout: '', stderr });
  });
});

it.each([
  ['lldpRemTable', 'lldpRemSysCapEnabled=router', 'lldpRemSysCapEnabled=telephone'],
  ['lldpRemTable', 'lldpRemChassisId=0200.0000.0a0b', 'lldpRemChassisId=0200.0000.0a0c'],
  ['dot1dTpFdbTable', 'dot1dTpFdbAddress=02-00-00-00-0A-0B', 'dot1dTpFdbAddress~0c'],
  [
    'ipNetToPhysicalTable',
    'ipNetToPhysicalNetAddress=192.0.2.8/29',
    'ipNetToPhysicalNetAddress=192.0.2.0/29',
  ],
])('%s has a row with %s, and none with %s', async (name, met, unmet) => {
  const count = async (condition) =>
    (await table(`${name} --json --where ${condition}`)).stdout.split('\n').length - 1;
  expect([await count(met), await count(unmet)]).toEqual([1, 0]);
});

describe.skipIf(!has('script'))('boxes', () => {
  const boxes = async (line) => (await onTerminal(`table ${agent} ${line}`).ended).stdout;

  it.each(['ifTable', 'lldpRemTable', 'dot1dTpFdbTable'])('keep the zeros of a MAC in %s', async (name) => {
    expect(await boxes(name)).toContain(' 02:00:00:00:0a:0b ');
  });

  it('decode BITS, unless -O asks otherwise', async () => {
    expect(await boxes('lldpRemTable')).toContain(' bridge router ');
    expect(await boxes('lldpRemTable -Oe')).toContain(' 2 4 ');
    expect(await boxes('lldpRemTable -Ox')).toContain('"28 "');
  });

  it("repeat the row's name", async () => {
    const parts = (await boxes('ifTable')).split('┌').slice(1);
    expect(parts.length).toBeGreaterThan(1);
    for (const part of parts) expect(part).toMatch(/│ +1 │ GigabitEthernet0\/1 │/);
  });
});

it('lines up wide characters and combining marks', async () => {
  const cells = { 本地: 4, ที่นี่: 2, 'e\u0301': 1, '👨‍🔬': 2, '⚠️': 2 };
  const rows = Object.keys(cells).map((text) => [text]);
  const lines = [...(await drawBoxes({ keys: 1, headings: ['text'], rows }, 80, PLAIN))];
  expect(lines.slice(1, -1)).toEqual(
    Object.entries(cells).map(([text, width]) => `│ ${text}${' '.repeat(4 - width)} │\n`),
  );
});

it('wraps no character apart', () => {
  expect(wrap('e\u0301e\u0301e\u0301', 3, ({ length }) => length)).toEqual(Array(3).fill('e\u0301'));
});
