import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { TrafficMeter } from '../../src/core/tools/netstat/interfaces.js';
import { startAgent } from '../agent/support.js';
import { freePort } from '../support/ports.js';
import { folder, link, run, snmpkit, words } from '../support/run.js';
import { AUTH_PASS, startSnmpd } from '../support/snmpd.js';
import { has } from '../support/tools.js';
import { compare, RECORDINGS, records, simulated } from './support.js';

describe.runIf(has('snmpget'))('beside the real programs', () => {
  let address;
  beforeAll(async () => {
    ({ address } = await startAgent([RECORDINGS]));
  });

  it.each([
    [0, 'snmpstatus -v2c -c full'],
    [0, 'snmpstatus -v1 -c holes'],
    [0, 'snmpstatus -v1 -c holes -Cf'],
    [0, 'snmpstatus -v2c -c bare'],
    [2, 'snmpstatus -v1 -c bare'],
    [1, 'snmpstatus -v2c -c absent -t0.05 -r0'],
    [0, 'snmpdf -v2c -c full'],
    [0, 'snmpdf -v2c -c full -Ch'],
    [0, 'snmpdf -v1 -c full -CHu'],
    [0, 'snmpdf -v2c -c holes'],
    [0, 'snmpdf -v2c -c old'],
    [1, 'snmpdf -v2c -c bare'],
    [1, 'snmpdf -v1 -c bare'],
    [1, 'snmpdf -v2c -c absent -t0.05 -r0'],
    [0, 'snmpnetstat -v2c -c full -Can'],
    [0, 'snmpnetstat -v2c -c full -Cnv -Cf inet6 -Cp tcp'],
    [0, 'snmpnetstat -v1 -c full -CanL'],
    [0, 'snmpnetstat -v1 -c holes -Can -Cp tcp'],
    [0, 'snmpnetstat -v2c -c full -CnL -Cf inet6'],
    [0, 'snmpnetstat -v2c -c old -Can'],
    [0, 'snmpnetstat -v2c -c full -Crn'],
    [0, 'snmpnetstat -v2c -c full -CrnL'],
    [0, 'snmpnetstat -v2c -c full -Cibdn'],
    [0, 'snmpnetstat -v2c -c full -Con -CI eth0'],
    [0, 'snmpnetstat -v2c -c old -Cin'],
    [0, 'snmpnetstat -v2c -c full -Cs'],
    [0, 'snmpnetstat -v1 -c full -Css'],
    [0, 'snmpnetstat -v2c -c full -CsL'],
    [0, 'snmpnetstat -v2c -c full -CsL -Cf inet6'],
    [0, 'snmpnetstat -v2c -c old -Cs -Cp icmp'],
    [0, 'snmpnetstat -v2c -c absent -t0.05 -r0 -Cin'],
    [1, 'snmpnetstat -v2c -c full -Cp sctp'],
    [1, 'snmpnetstat -v2c -c full -Cf ipx'],
    [1, 'snmpnetstat -v2c -c full -Cn -Cw 1 -CI eth9'],
  ])('exits with %i: %s', (code, line) => compare(code, `${line} ${address}`));
});

describe.runIf(has('snmpd', 'snmpget'))('on a real agent, over SNMPv3', () => {
  it('lists its own socket, and refuses an unknown user in the words of each program', async () => {
    const { address, port } = await startSnmpd();
    const sockets = await records(`netstat -u SHA -a SHA -A ${AUTH_PASS} -Cp udp ${address}`);
    expect(sockets).toContainEqual(expect.objectContaining({ localAddress: '127.0.0.1', localPort: port }));
    await compare(2, `snmpstatus -v3 -u stranger ${address}`);
    await compare(1, `snmpdf -v3 -u stranger ${address}`);
  });
});

describe('as subcommands', () => {
  it('status counts each packet once, and goes on past a missing column', async () => {
    const totals = { interfaces: 2, interfacesDown: 1, packetsOut: 35 * 10_100 };
    expect(await records(`status ${simulated('full')}`)).toMatchObject([
      { ...totals, description: 'A small host', uptime: 9012345, packetsIn: 23 * 10_100, ipIn: 3 },
    ]);
    expect(await records(`status ${simulated('holes')}`)).toMatchObject([
      { ...totals, packetsIn: 11 * 10_100, ipIn: null },
    ]);
  });

  it('df gives bytes, and null for a hole', async () => {
    expect(await records(`df ${simulated('holes')}`)).toMatchObject([
      { index: '1', description: 'Memory', size: 8_192_000_000, used: null, available: null, percent: null },
      { size: 8_192_000_000_000, available: 4096, percent: 99 },
    ]);
  });

  it('df reads a size past 2^31 as positive, and keeps a formula out of CSV', async () => {
    const cells = ['1.1|2|1', '3.1|4|=1+1', '4.1|2|2', '5.1|2|-2', '6.1|2|0'];
    const path = folder({ 'big.snmprec': cells.map((cell) => `1.3.6.1.2.1.25.2.3.1.${cell}\n`).join('') });
    expect((await snmpkit(['df', `sim:${join(path, 'big.snmprec')}`, '--csv'])).stdout).toBe(
      "index,description,size,used,available,percent\r\n1,'=1+1,8589934588,0,8589934588,0\r\n",
    );
  });

  it('netstat falls back to the older tables, and makes up no row or name', async () => {
    const old = simulated('old');
    expect(await records(`netstat -Ca ${old}`)).toMatchObject([
      { protocol: 'tcp', localPort: 22, state: 'LISTEN' },
      { remoteAddress: '192.0.2.9', remotePort: 40000, state: 'ESTABLISHED' },
      { protocol: 'udp', localPort: 161, remoteAddress: null },
    ]);
    expect(await records(`netstat -Cr ${old}`)).toMatchObject([
      {
        destination: '0.0.0.0',
        prefixLength: 0,
        gateway: '192.0.2.1',
        flags: 'UG',
        interface: 'The port eth0',
      },
    ]);
    expect(await records(`netstat -Ci ${old}`)).toMatchObject([
      { name: 'The port lo', address: null, packetsIn: 2300 },
      { name: 'The port eth0', address: '192.0.2.77', prefixLength: 24 },
    ]);
    expect((await records(`netstat -Cs -Cp ip ${old}`))[0]).toEqual({
      protocol: 'ip',
      oid: '1.3.6.1.2.1.4.3.0',
      label: 'total datagrams received',
      count: '3',
    });
    expect(await records(`netstat -Ca ${simulated('bare')}`)).toEqual([]);
  });

  it('netstat shows the traffic of an interval', async () => {
    const { stdout } = await snmpkit(words(`netstat -Cw 1 -CI eth0 --count 1 ${simulated('full')}`));
    expect(stdout.split('\n')).toEqual([
      '            input           eth0           output',
      '   packets  errs      bytes    packets  errs      bytes colls',
      '         0     0          0          0     0          0     0',
      '',
    ]);
  });

  it('the total of traffic is right when a counter wraps and an interface appears', async () => {
    const row = (index, value) => ({ index: [index], cells: [{ type: 'Counter32', value }] });
    const tables = [
      [row(1, 2 ** 32 - 50), row(2, 10)],
      [row(1, 50), row(2, 15), row(3, 999)],
    ];
    const meter = new TrafficMeter({ table: async () => tables.shift() }, ['bytesIn'], undefined);
    expect([await meter.read(), await meter.read()]).toEqual([undefined, { bytesIn: 105 }]);
  });

  it.each([
    ['-Cin -c x -t0.05 -r0 SILENT', 'Timeout'],
    ['-Cn -CI eth9 sim:demo', 'eth9: unknown interface'],
    ['-Cz sim:demo', 'Unknown flag passed to -C: z'],
    ['-Cw soon sim:demo', '-Cw needs a whole number'],
  ])('netstat %s fails', async (line, message) => {
    const result = await snmpkit(words(`netstat ${line.replace('SILENT', `127.0.0.1:${await freePort()}`)}`));
    expect(result).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining(message) });
  });
});

it('snmpnetstat names a letter that lacks its argument', async () => {
  expect(await run(link('snmpnetstat'), ['-CR'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Bad -CR option: no argument given'),
  });
});

it("snmptable -Ch gives a table's columns with no version and no user, as Telegraf asks for them", async () => {
  const args = words(`-m IF-MIB -Ch -Cl -c public 127.0.0.1:${await freePort()} IF-MIB::ifStackTable`);
  expect(await run(link('snmptable'), args)).toMatchObject({
    code: 0,
    stdout: 'ifStackStatus \nIF-MIB::ifStackTable: No entries\n',
  });
});
