import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import {
  Client,
  connect,
  Device,
  loadMibs,
  openReceiver,
  openSession,
  readDevice,
  readPorts,
} from '../../src/index.js';
import { folder, netSnmp } from '../support/run.js';
import { AUTH_PASS, E, PRIV_PASS, startSnmpd } from '../support/snmpd.js';
import { which } from '../support/tools.js';

const recorded = (lines, options?) =>
  connect(`sim:${join(folder({ 'a.snmprec': `${lines.join('\n')}\n` }), 'a.snmprec')}`, options);

async function collect(readings) {
  const all = [];
  for await (const reading of readings) all.push(reading);
  return all;
}

describe.skipIf(!which('snmpd') || !which('snmpget'))('with a real snmpd', () => {
  let address: string;
  beforeAll(async () => {
    ({ address } = await startSnmpd());
  });
  const user = {
    name: 'SHA-256_AES',
    auth: { protocol: 'SHA-256', passphrase: AUTH_PASS },
    priv: { protocol: 'AES', passphrase: PRIV_PASS },
  };

  it.each([{ community: 'public', version: '1' }, { community: 'public' }, { user }])(
    'gets by name, with null for what is missing (%#)',
    async (options) => {
      await using device = await connect(address, options);
      const names = ['sysName', 'SNMPv2-MIB::sysLocation.0', 'ifDescr.999999', `.${E}.1.1.0`, 'ifType.1'];
      expect(await device.get(names)).toEqual(['test-agent', 'Shelf 2', null, -42, 'softwareLoopback']);
    },
  );

  it('walks what snmpwalk walks', async () => {
    await using device = await connect(address, { community: 'public' });
    const { stdout } = await netSnmp('snmpwalk', ['-v2c', '-cpublic', '-Onq', address, '1.3.6.1.2.1.1']);
    const oids = (await collect(device.walk('system'))).map(({ oid }) => `.${oid}`);
    expect(oids).toEqual(stdout.match(/^\.1\.3\S+/gm));
  });

  it('reads columns of two tables as one', async () => {
    await using device = await connect(address, { user });
    const [first] = await device.table('ifTable', { columns: ['ifName', 'ifType'] });
    expect(first).toEqual({ instance: '1', ifIndex: 1, ifName: 'lo', ifType: 'softwareLoopback' });
  });

  it('sets plain and exact values in one request', async () => {
    await using device = await connect(address, { community: 'private' });
    await device.set({ sysContact: 'Zoë', [`${E}.2.1.0`]: { type: 'Integer', value: 5 } });
    const args = ['-v2c', '-cpublic', '-Oqvx', address, '1.3.6.1.2.1.1.4.0', `${E}.2.1.0`];
    expect((await netSnmp('snmpget', args)).stdout).toBe('"5A 6F C3 AB "\n5\n');
    await expect(device.set('sysName', 'x')).rejects.toMatchObject({ status: 'notWritable' });
  });

  it('reads a topic from a device or from a session', async () => {
    await using session = await openSession({ agent: address, community: 'public' });
    expect(await readDevice(session)).toMatchObject({ name: 'test-agent', location: 'Shelf 2' });
    expect(await readPorts(new Device(session))).toContainEqual(expect.objectContaining({ name: 'lo' }));
  });

  it("uses a client's sockets", async () => {
    const directions = [];
    const client = new Client({ tap: ({ direction }) => directions.push(direction) });
    await using device = await connect(address, { community: 'public', client });
    await device.get('sysName');
    expect(directions).toEqual(['sent', 'received']);
  });
});

describe('plain values', () => {
  /** A name, a recording's line, its plain form, and another value of the same type. */
  const VALUES = [
    ['sysName.0', '1.3.6.1.2.1.1.5.0|4x|c3a9', 'é', '4|x'],
    ['sysObjectID.0', '1.3.6.1.2.1.1.2.0|6|1.3.6.1.4.1.9', '1.3.6.1.4.1.9', '6|1.3'],
    ['ifAdminStatus.1', '1.3.6.1.2.1.2.2.1.7.1|2|2', 'down', '2|1'],
    ['ifType.1', '1.3.6.1.2.1.2.2.1.3.1|2|9999', 9999, '2|1'],
    ['ifLastChange.1', '1.3.6.1.2.1.2.2.1.9.1|67|4200', 4200, '67|1'],
    ['ifSpeed.1', '1.3.6.1.2.1.2.2.1.5.1|66|4294967295', 4294967295, '66|1'],
    ['ifHCInOctets.1', '1.3.6.1.2.1.31.1.1.1.6.1|70|18446744073709551615', '18446744073709551615', '70|1'],
    ['ifPhysAddress.1', '1.3.6.1.2.1.2.2.1.6.1|4x|020000000a0b', '02:00:00:00:0a:0b', '4x|00'],
    ['ifPhysAddress.2', '1.3.6.1.2.1.2.2.1.6.2|4|ABCDEF', '41:42:43:44:45:46', '4x|00'],
    ['ipAdEntNetMask.192.0.2.1', '1.3.6.1.2.1.4.20.1.3.192.0.2.1|64|255.0.0.0', '255.0.0.0', '64|0.0.0.0'],
    ['lldpLocSysCapEnabled.0', '1.0.8802.1.1.2.1.3.6.0|4x|28', 'bridge router', '4x|00'],
    ['hrSystemDate.0', '1.3.6.1.2.1.25.1.2.0|4x|07ea03020e031b01', '2026-3-2,14:3:27.1', '4x|00'],
    ['snmpEngineID.0', '1.3.6.1.6.3.10.2.1.1.0|4x|80007ed904ff', '80 00 7E D9 04 FF', '4x|00'],
  ];

  it.each(VALUES)('%s is read as one, and set from it', async (name, line, plain, other) => {
    await using device = await recorded([line]);
    const { value, exact } = await device.get(name, { details: true });
    expect(value).toBe(plain);

    await using copy = await recorded([`${line.split('|')[0]}|${other}`]);
    await copy.set(name, plain);
    expect((await copy.get(name, { details: true })).exact).toEqual(exact);
  });

  it('takes a boolean for a TruthValue', async () => {
    await using device = await recorded(['1.3.6.1.2.1.31.1.1.1.16.1|2|1']);
    await device.set('ifPromiscuousMode.1', false);
    expect(await device.get('ifPromiscuousMode.1')).toBe('false');
  });

  it("decodes a row's index, and leaves a hole null", async () => {
    await using device = await recorded(['1.3.6.1.2.1.17.4.3.1.2.2.0.0.0.10.11|2|7']);
    expect(await device.table('dot1dTpFdbTable')).toEqual([
      {
        instance: '2.0.0.0.10.11',
        dot1dTpFdbAddress: '02:00:00:00:0a:0b',
        dot1dTpFdbPort: 7,
        dot1dTpFdbStatus: null,
      },
    ]);
    const [row] = await device.table('dot1dTpFdbTable', { details: true });
    expect(row).toMatchObject({ dot1dTpFdbPort: { value: 7, exact: { type: 'Integer', value: 7 } } });
  });

  it.each([
    ['1.3.6.1.2.1.17.4.3.1.2.2.0.0.0.10.11', { dot1dTpFdbAddress: '02:00:00:00:0a:0b' }],
    ['1.3.6.1.2.1.4.34.1.3.1.4.192.0.2.1', { ipAddressAddrType: 'ipv4', ipAddressAddr: '192.0.2.1' }],
  ])('names %s so that set finds the same row', async (oid, index) => {
    await using device = await recorded([`${oid}|2|7`]);
    const [reading] = await collect(device.walk());
    expect(reading.index).toEqual(index);
    await device.set(reading.name, 8);
    expect(await device.get(oid)).toBe(8);
  });

  it('walks a single value, as snmpwalk does', async () => {
    await using device = await connect('sim:demo');
    expect(await collect(device.walk('sysName.0'))).toMatchObject([{ value: 'demo-switch' }]);
    expect(await collect(device.walk('sysName.1'))).toEqual([]);
  });

  it("takes names from the caller's MIBs", async () => {
    const mibs = folder({
      'ACME-MIB': `ACME-MIB DEFINITIONS ::= BEGIN IMPORTS OBJECT-TYPE, enterprises FROM SNMPv2-SMI;
        acmeFan OBJECT-TYPE SYNTAX INTEGER { on(1) } MAX-ACCESS read-only STATUS current DESCRIPTION ""
        ::= { enterprises 32473 1 } END`,
    });
    const mib = loadMibs({ folders: [mibs], modules: ['ACME-MIB'], cache: false });
    await using device = await recorded([`${E}.1.0|2|1`], { mib });
    expect(await device.get('acmeFan')).toBe('on');
  });
});

it('gives each connection to a simulated agent its own copy', async () => {
  await using first = await connect('sim:demo');
  await using second = await connect('sim:demo');
  await first.set('sysName', 'other');
  expect([await first.get('sysName'), await second.get('sysName')]).toEqual(['other', 'demo-switch']);
});

describe('await using', () => {
  it('closes a device and its session', async () => {
    const device = await connect('sim:demo');
    {
      await using _ = device;
    }
    await expect(device.get('sysName')).rejects.toMatchObject({ code: 'CLOSED' });
  });

  it('closes a session', async () => {
    const { session } = await connect('sim:demo');
    {
      await using _ = session;
    }
    await expect(session.get([E])).rejects.toMatchObject({ code: 'CLOSED' });
  });

  it("frees a receiver's port", async () => {
    const options = { communities: ['public'], onNotification() {} };
    const first = await openReceiver({ ...options, addresses: ['127.0.0.1:0'] });
    const { port } = first.addresses[0];
    {
      await using _ = first;
    }
    await using second = await openReceiver({ ...options, addresses: [`127.0.0.1:${port}`] });
    expect(second.addresses[0].port).toBe(port);
  });
});

describe('a mistake gets an error that names it', () => {
  it.each([
    [(device) => device.get('sysNme'), 'UNKNOWN_NAME', 'Did you mean sysName?'],
    [(device) => device.get('sysN.me'), 'UNKNOWN_NAME', 'sysN.me'],
    [(device) => device.get('ifDescr'), 'INVALID_ARGUMENT', 'ifDescr.1'],
    [(device) => device.get('ifTable'), 'INVALID_ARGUMENT', 'not a single value'],
    [(device) => device.get(), 'INVALID_ARGUMENT', 'a name is a string'],
    [(device) => device.table('system'), 'UNKNOWN_NAME', 'a table named "system"'],
    [(device) => device.set('ifAdminStatus.1', 'dwn'), 'INVALID_VALUE', 'up(1), down(2)'],
    [(device) => device.set('ifSpeed.1', -1), 'INVALID_VALUE', 'out of range'],
    [(device) => device.set('ifMtu.1', 2 ** 31), 'INVALID_VALUE', 'out of range'],
    [(device) => device.set('ifMtu.1', 1.5), 'INVALID_VALUE', '1.5'],
    [(device) => device.set('ifPhysAddress.1', 'hello'), 'INVALID_VALUE', 'not of the form'],
    [(device) => device.set('sysName'), 'INVALID_VALUE', 'not undefined'],
    [(device) => device.set(`${E}.1.0`, 1), 'INVALID_VALUE', "{ type: 'Integer', value: 1 }"],
    [(device) => device.set([{ oid: E, value: 1 }]), 'INVALID_ARGUMENT', 'values by name'],
    [(device) => device.session.get(E), 'INVALID_ARGUMENT', 'an array of OIDs'],
    [() => connect({ agent: 'sim:demo' }), 'INVALID_ARGUMENT', 'takes an address'],
    [() => connect('127.0.0.1', 'public'), 'INVALID_ARGUMENT', "{ community: 'public' }"],
    [() => connect('127.0.0.1'), 'INVALID_ARGUMENT', 'a community or a user'],
    [() => connect('sim:demo', { version: 1 }), 'INVALID_ARGUMENT', "the string '1'"],
    [() => connect('sim:demo', { version: '3' }), 'INVALID_ARGUMENT', 'needs a user'],
    [() => connect('127.0.0.1', { version: '1', user: { name: 'a' } }), 'INVALID_ARGUMENT', 'a community'],
    [() => connect('127.0.0.1', { user: 'monitor' }), 'INVALID_ARGUMENT', 'an object with a name'],
    [() => openSession({ agent: 'sim:demo', community: 'a' }), 'INVALID_ADDRESS', "connect('sim:demo')"],
  ])('%s', async (mistake, code, text) => {
    await using device = await connect('sim:demo');
    const error = await mistake(device).catch((thrown) => thrown);
    expect([error?.code, `${error?.message} ${error?.hint}`]).toEqual([code, expect.stringContaining(text)]);
  });
});
