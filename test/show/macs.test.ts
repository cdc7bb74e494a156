import { describe, expect, it } from 'vitest';
import { readArp } from '../../src/core/topics/arp.js';
import { readMacs } from '../../src/core/topics/macs.js';
import {
  bridgePorts,
  column,
  device,
  E,
  ifNames,
  MAC,
  MIB_2,
  madeBy,
  pick,
  recording,
  rows,
  sessionWith,
} from './support.js';

const [A, B] = ['00:00:5e:00:53:0a', '00:00:5e:00:53:0b'];
const V6 = '32.1.13.184.0.0.0.0.0.0.0.0.0.0.0.1';
const vlanFdb = (ports) => column(`${MIB_2}.17.7.1.2.2.1.2`, ports);
const plainFdb = (ports) => column(`${MIB_2}.17.4.3.1.2`, ports);
const PORTS = [bridgePorts({ 1: 501, 2: 502 }), ifNames({ 1: 'lo', 501: 'ge1', 502: 'ge2' })].flat();
const macs = async (...lines) => pick(await readMacs(await device(...lines)), 'mac port vlan');

describe('macs', () => {
  it('goes from the bridge port to the ifIndex, and from the database to the VLAN', async () => {
    const vlans = column(`${MIB_2}.17.7.1.4.2.1.3`, {
      '0.70': { gauge: 2 },
      '0.80': { gauge: 3 },
      '0.81': { gauge: 3 },
    });
    expect(await macs(PORTS, vlans, vlanFdb({ [`2.${MAC.a}`]: 1, [`3.${MAC.b}`]: 2 }))).toEqual([
      [A, 'ge1', 70],
      [B, 'ge2', null],
    ]);
  });

  it("takes Juniper's VLAN from its own table, and never a database's id that is no VLAN", async () => {
    const vlans = rows(`${E}.2636.3.48.1.3.1.1`, { 2: { 3: 300, 5: 131072 } });
    const fdb = vlanFdb({ [`131072.${MAC.a}`]: 1, [`196608.${MAC.b}`]: 2 });
    expect(await macs(madeBy(2636), PORTS, vlans, fdb)).toEqual([
      [A, 'ge1', 300],
      [B, 'ge2', null],
    ]);
  });

  it('falls back on BRIDGE-MIB and ifDescr, and reads an index with a length octet', async () => {
    const names = column(`${MIB_2}.2.2.1.2`, { 7: 'Port 7\0' });
    expect(await macs(names, plainFdb({ [`6.${MAC.a}`]: 7 }))).toEqual([[A, 'Port 7', null]]);
  });

  it('does not take a bridge port that has no ifIndex for one', async () => {
    const found = await readMacs(
      await device(PORTS, ifNames({ 9: 'wrong' }), plainFdb({ [MAC.a]: 9, [MAC.b]: 0 })),
    );
    expect(pick(found, 'port bridgePort')).toEqual([
      [null, 9],
      [null, null],
    ]);
  });

  it('falls back on BRIDGE-MIB if Q-BRIDGE-MIB names no port', async () => {
    const own = vlanFdb({ [`1.${MAC.b}`]: 0 });
    expect(await macs(PORTS, own, plainFdb({ [MAC.a]: 1 }))).toEqual([[A, 'ge1', null]]);
    expect(await macs(PORTS, own)).toEqual([[B, null, 1]]);
  });

  it('follows port 0 on a bridge that has one', async () => {
    expect(await macs(PORTS, bridgePorts({ 0: 501 }), plainFdb({ [MAC.a]: 0 }))).toEqual([[A, 'ge1', null]]);
  });

  it.each([
    ['1.4.1.2', [[A, null]]],
    ['4.3.1.2', []],
  ])('guesses nothing when the agent fails on dot1dBridge.%s', async (failing, expected) => {
    const sound = recording(PORTS, plainFdb({ [MAC.a]: 1 }));
    const next = (oid, request) =>
      oid.join('.') === `${MIB_2}.17.${failing}` ? 'genErr' : sound.next(oid, request);
    const objects = { next, get: (oid, request) => sound.get(oid, request) };
    const [errors, warnings] = [[], []];
    const found = await readMacs(await sessionWith({ objects, communities: [{ name: 'public' }] }), {
      onIncomplete: (error) => errors.push(error.code),
      onWarning: (text) => warnings.push(text),
    });
    expect([pick(found, 'mac port'), errors, warnings]).toEqual([expected, ['AGENT_ERROR'], []]);
  });

  it("adds the VLANs of Huawei's table to the standard one", async () => {
    const own = column(`${E}.2011.5.25.42.2.1.3.1.4`, { [`${MAC.a}.100.1.48`]: 501 });
    expect(await macs(madeBy(2011), PORTS, own, plainFdb({ [MAC.a]: 1, [MAC.b]: 2 }))).toEqual([
      [B, 'ge2', null],
      [A, 'ge1', 100],
    ]);
  });

  it("gives a MAC's addresses, IPv4 first, and its maker", async () => {
    const hex = { hex: '00005e00530a' };
    const arp = [
      column(`${MIB_2}.4.35.1.4`, { [`1.2.16.${V6}`]: hex }),
      column(`${MIB_2}.4.22.1.2`, { '1.192.0.2.7': hex }),
    ];
    const [first, local] = await readMacs(
      await device(PORTS, ...arp, plainFdb({ [MAC.a]: 1, '2.0.0.0.0.1': 1 })),
    );
    expect(first).toMatchObject({ address: '192.0.2.7', addresses: ['192.0.2.7', '2001:db8::1'] });
    expect([first.maker, local.maker]).toEqual([expect.stringContaining('IANA'), null]);
  });
});

describe("a Cisco switch's VLANs", () => {
  const listed = column(`${E}.9.9.46.1.3.1.1.2`, { 1.1: 1, '1.10': 1, '1.20': 1, '1.30': 2, 1.1002: 1 });
  const base = [madeBy(9), listed, ifNames({ 501: 'Gi1', 502: 'Gi2' })];
  const bridge = (mac, ifIndex) => recording(...base, bridgePorts({ 1: ifIndex }), plainFdb({ [mac]: 1 }));
  const contexts = {
    '': bridge(MAC.a, 501),
    'vlan-1': bridge(MAC.a, 501),
    'vlan-10': bridge(MAC.b, 502),
    'vlan-20': recording(...base),
  };
  const user = { name: 'u', auth: { protocol: 'SHA', passphrase: 'a passphrase' } };
  const BOTH = [
    [A, 'Gi1', 1],
    [B, 'Gi2', 10],
  ];
  const open = (vlans, options = { community: 'public' }, objects = (context) => contexts[context]) =>
    sessionWith(
      {
        objects,
        communities: [
          { name: 'public' },
          ...vlans.map((vlan) => ({ name: `public@${vlan}`, context: `vlan-${vlan}` })),
        ],
        users: [user],
      },
      { ...options, timeout: 300, retries: 1 },
    );
  const read = async (session, options) => pick(await readMacs(await session, options), 'mac port vlan');

  it.each([{ community: 'public' }, { community: 'public', version: '1' }, { user }])(
    'are each read, but for the suspended and the reserved: %j',
    async (options) => expect(await read(open([1, 10, 20], options))).toEqual(BOTH),
  );

  it.each([{ community: 'public@10' }, { user, context: 'vlan-10' }])(
    'are not read if the user chose one: %j',
    async (options) => expect(await read(open([1, 10, 20], options))).toEqual([[B, 'Gi2', 10]]),
  );

  it('make the result incomplete if one is silent', async () => {
    const errors = [];
    expect(await read(open([1, 10]), { onIncomplete: (error) => errors.push(error) })).toEqual(BOTH);
    expect(errors).toMatchObject([{ code: 'TIMEOUT', message: expect.stringContaining('VLAN 20') }]);
    await expect(read(open([1, 10]))).rejects.toThrow('cannot read VLAN 20');
  });

  it('give a warning, without the community, if none answers', async () => {
    const warnings = [];
    expect(await read(open([]), { onWarning: (text) => warnings.push(text) })).toEqual([[A, 'Gi1', null]]);
    expect(warnings).toEqual([expect.stringMatching(/may be missing.* COMMUNITY@1\. Use a community/)]);
  });

  it('are not believed of an agent that ignores the context', async () => {
    expect(await read(open([1, 10, 20], undefined, () => contexts['']))).toEqual([[A, 'Gi1', null]]);
  });
});

describe('arp', () => {
  const arp = async (...lines) =>
    pick(await readArp(await device(ifNames({ 1: 'eth0' }), ...lines)), 'address mac port');
  const hex = { hex: '00005e00530a' };

  it.each([
    ['ipNetToPhysicalTable', '4.35.1.4', '1.1.4.192.0.2.7', '192.0.2.7'],
    ['an index without its length', '4.35.1.4', '1.1.192.0.2.7', '192.0.2.7'],
    ['an address with a zone', '4.35.1.4', `1.4.20.${V6}.0.0.0.1`, '2001:db8::1'],
    ['ipNetToMediaTable', '4.22.1.2', '1.192.0.2.7', '192.0.2.7'],
    ['ipv6NetToMediaTable', '55.1.12.1.2', `1.${V6}`, '2001:db8::1'],
    ['atTable', '3.1.1.2', '1.1.192.0.2.7', '192.0.2.7'],
  ])('reads %s', async (_, oid, index, address) => {
    expect(await arp(column(`${MIB_2}.${oid}`, { [index]: hex }))).toEqual([[address, A, 'eth0']]);
  });

  it('lists an entry of two tables once, and none that is unresolved', async () => {
    const older = {
      '1.192.0.2.7': hex,
      '1.192.0.2.8': { hex: '000000000000' },
      '1.192.0.2.9': '',
      '1.192.0.2.10': '00-00-5E-00-53-0B',
    };
    expect(
      await arp(column(`${MIB_2}.4.35.1.4`, { '1.1.4.192.0.2.7': hex }), column(`${MIB_2}.4.22.1.2`, older)),
    ).toEqual([
      ['192.0.2.7', A, 'eth0'],
      ['192.0.2.10', B, 'eth0'],
    ]);
  });
});
