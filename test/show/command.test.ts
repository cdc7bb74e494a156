import { describe, expect, it } from 'vitest';
import { Agent, serveAgent } from '../../src/index.js';
import { env } from '../fleet/support.js';
import { folder, netSnmp, run, SNMPKIT, snmpkit, words } from '../support/run.js';
import { startSnmpd } from '../support/snmpd.js';
import { which } from '../support/tools.js';
import { column, E, ifNames, MAC, MIB_2, madeBy, recording, snmprec } from './support.js';

const TOPICS = ['device', 'ports', 'macs', 'arp', 'neighbors', 'health'];
const cwd = folder({
  'odd.snmprec': snmprec(
    ifNames({ 1: '=1+1', 2: '\x1b[2Jtwo', 3: '交换机端口' }),
    column(`${MIB_2}.2.2.1.5`, { 1: { gauge: 5e9 / 2 }, 2: { gauge: 1e6 }, 3: { gauge: 1e6 } }),
  ),
  'states.snmprec': snmprec(
    madeBy(32473, 'A switch with a long description'),
    column(`${MIB_2}.2.2.1.7`, { 1: 1, 2: 2 }),
    column(`${MIB_2}.2.2.1.8`, { 1: 2, 2: 2 }),
  ),
  'bare.snmprec': snmprec(column(`${E}.32473.1`, { 0: 1 })),
  hosts: 'sim:odd.snmprec\nsim:demo\n',
  'one-fails': 'sim:demo\nsim:none.snmprec\n',
});
const show = (line) => snmpkit(words(`show ${line}`), { cwd, env });
const records = ({ stdout }) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

async function onTerminal(columns, line) {
  const command = `stty cols ${columns}; "$SNMPKIT" show ${line} 2>/dev/null`;
  const { stdout } = await run('script', ['-qec', command, '/dev/null'], {
    cwd,
    env: { ...env, SNMPKIT, NO_COLOR: '1' },
  });
  return stdout.trimEnd().split('\r\n');
}

it.each(TOPICS)('%s has rows on sim:demo, with the same keys in JSON and CSV', async (topic) => {
  const [json, csv] = await Promise.all([show(`${topic} sim:demo --json`), show(`${topic} sim:demo --csv`)]);
  const [headings, ...lines] = csv.stdout.trim().split('\r\n');
  expect([json.code, json.stderr, lines.length]).toEqual([0, '', records(json).length]);
  expect(headings.split(',').sort()).toEqual(Object.keys(records(json)[0]).sort());
});

it.each(TOPICS)('%s says which tables it asked a device without it for', async (topic) => {
  expect(await show(`${topic} sim:bare.snmprec`)).toEqual({
    code: 0,
    stdout: '',
    stderr: expect.stringMatching(/it was asked for .*\w+Table/),
  });
});

it('finds the port of a MAC address in any spelling', async () => {
  expect(records(await show('macs sim:demo --json --where mac=0200.0000.0A0B'))).toMatchObject([
    { mac: '02:00:00:00:0a:0b', port: 'Gi0/6', vlan: 10, address: '203.0.113.41' },
  ]);
});

it('finds the ports that it shows as disabled, which are down too', async () => {
  const states = async (condition) =>
    records(await show(`ports sim:states.snmprec --json --where ${condition}`)).map(({ index }) => index);
  expect(await Promise.all(['oper=disabled', 'oper=down', 'oper!=disabled'].map(states))).toEqual([
    [2],
    [1, 2],
    [1],
  ]);
});

it('measures traffic when a rate is named', async () => {
  const [first] = records(await show('ports sim:states.snmprec --json --sort -inRate'));
  expect(first).toHaveProperty('inRate', null);
}, 30_000);

it("wraps a device's long text below itself on a terminal, and not in a pipe", async () => {
  expect(await onTerminal(30, 'device sim:states.snmprec')).toEqual(
    expect.arrayContaining(['description  A switch with a', '             long description']),
  );
  expect((await show('device sim:states.snmprec')).stdout).toContain('A switch with a long description\n');
});

it('measures traffic', async () => {
  const [busiest] = records(
    await show('ports sim:demo --json --interval 0.2 --sort -inRate --where oper=up'),
  );
  expect(Math.min(busiest.inRate, busiest.outRate, busiest.utilization)).toBeGreaterThan(0);
});

it.each([
  ['macs sim:demo --where vlan=99', 0, ''],
  ['macs sim:demo --where vlan=99 --fail-on-missing', 2, ''],
  ['device sim:bare.snmprec --fail-on-missing', 2, 'it was asked for'],
  ['ports sim:demo --where state=up', 1, 'there are name, oper'],
  ['macs sim:demo 02:00:00:00:0a:0b', 1, '--where'],
  ['neighbours sim:demo', 1, 'Did you mean neighbors?'],
])('%s exits with %i', async (line, code, message) => {
  expect(await show(line)).toEqual({ code, stdout: '', stderr: expect.stringContaining(message) });
});

it("keeps a device's text inert, and lines up wide characters", async () => {
  expect((await show('ports sim:odd.snmprec --csv')).stdout).toContain("\r\n'=1+1,");
  const lines = (await show('ports sim:odd.snmprec')).stdout.split('\n').slice(2, 4);
  expect(lines.map((line) => line.split('-')[0])).toEqual(['\\x1b[2Jtwo  ', '交换机端口  ']);
});

it('prints what it has, names the VLAN that is silent, and fails', async () => {
  const vlans = column(`${E}.9.9.46.1.3.1.1.2`, { 1.1: 1, 1.7: 1 });
  const objects = recording(
    madeBy(9),
    vlans,
    ifNames({ 1: 'Gi1' }),
    column(`${MIB_2}.17.4.3.1.2`, { [MAC.a]: 1 }),
  );
  const server = await serveAgent(
    new Agent({ objects, communities: [{ name: 'secret' }, { name: 'secret@1' }] }),
    '127.0.0.1:0',
  );
  const result = await show(`macs -c secret -r 1 ${server.address} --json`).finally(() => server.close());
  expect([result.code, records(result)]).toMatchObject([1, [{ port: 'Gi1', vlan: 1 }]]);
  expect(result.stderr).toContain('cannot read VLAN 7');
  expect(result.stderr).not.toContain('secret');
});

describe('--hosts', () => {
  it('makes one table', async () => {
    const { stdout } = await show('ports --hosts hosts --where index=1');
    expect(stdout).toMatch(/^agent +name .*\nsim:demo +Gi0\/1 .*\nsim:odd.snmprec +=1\+1 .*\n$/);
  });

  it("repeats the row's name beside the agent in each box", async () => {
    const lines = await onTerminal(50, 'macs --hosts hosts --where mac=0200.0000.0a0b');
    const rows = lines.filter((line) => line.includes('sim:demo'));
    expect(rows.length).toBeGreaterThan(1);
    for (const row of rows) expect(row).toContain('02:00:00:00:0a:0b');
  });

  it('sorts across agents', async () => {
    const found = records(await show('ports --hosts hosts --json --sort speed'));
    expect([0, 2, -1].map((at) => found.at(at).agent)).toEqual([
      'sim:odd.snmprec',
      'sim:demo',
      'sim:odd.snmprec',
    ]);
  });

  it('gives a failure a line of its own', async () => {
    const result = await show('device --hosts one-fails --json --sort name');
    expect([result.code, records(result)]).toMatchObject([
      1,
      [
        { agent: 'sim:none.snmprec', error: { code: expect.any(String) } },
        { agent: 'sim:demo', name: 'demo-switch' },
      ],
    ]);
  });
});

describe.skipIf(!which('script'))('on a terminal', () => {
  it.each(['ports', 'ports --interval 0.01', 'macs', 'arp', 'neighbors', 'health'])(
    '%s fits 80 columns in one box',
    async (topic) => {
      const lines = await onTerminal(80, `${topic} sim:demo`);
      expect(lines.filter((line) => line.startsWith('┌'))).toHaveLength(1);
      expect(lines.filter((line) => line.length > 80)).toEqual([]);
    },
  );

  it('names the columns that have no room, and shows one that is sorted by', async () => {
    expect((await onTerminal(80, 'ports sim:demo')).at(-1)).toBe('24 rows; no room for index, mac');
    expect((await onTerminal(200, 'ports sim:demo')).at(-1)).toBe('24 rows');
    expect((await onTerminal(80, 'ports sim:demo --sort index'))[1]).toContain('index');
  });
});

it.skipIf(!which('snmpd') || !which('snmpwalk'))('agrees with net-snmp about a real snmpd', async () => {
  const { address } = await startSnmpd();
  const walked = await netSnmp('snmpwalk', words(`-v2c -c public -Oqv ${address} ${MIB_2}.31.1.1.1.1`));
  const ask = async (topic) => records(await show(`${topic} -c public ${address} --json`));
  expect((await ask('ports')).map(({ name }) => `"${name}"\n`).join('')).toBe(walked.stdout);
  expect(await ask('device')).toMatchObject([
    { name: 'test-agent', location: 'Shelf 2', vendor: 'net-snmp' },
  ]);
  expect((await ask('health')).map(({ kind }) => kind)).toContain('memory');
});
