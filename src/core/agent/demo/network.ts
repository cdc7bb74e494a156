// What the switch knows of its network: VLANs, MAC addresses, ARP and LLDP.
import { parseOid } from '../../protocol/oid.js';
import type { ObjectTree } from '../tree.js';
import { isUp, type Port } from './interfaces.js';
import { gauge, integer, octets } from './values.js';

interface Host {
  readonly port: number;
  readonly mac: string;
  readonly address: string;
  /** For one that speaks LLDP. */
  readonly lldp?: { readonly name: string; readonly port: string; readonly description: string };
}

/** The ports of each VLAN. The others are in VLAN 1. */
const VLANS: Readonly<Record<number, readonly number[]>> = {
  10: [1, 2, 3, 4, 5, 6],
  20: [7, 9, 10, 14],
  30: [11, 12, 17],
};

const accessPoint = (name: string): Host['lldp'] => ({ name, port: 'eth0', description: 'Access point' });
const core = (name: string): Host['lldp'] => ({ name, port: 'Gi1/0/4', description: 'Core switch' });

/** The MAC addresses are made up, after real makers' prefixes. The IP addresses are for documentation (RFC 5737). */
const HOSTS: readonly Host[] = [
  { port: 1, mac: '00:14:22:00:53:01', address: '203.0.113.11' },
  { port: 2, mac: '00:14:22:00:53:02', address: '203.0.113.12' },
  { port: 3, mac: '00:25:90:00:53:03', address: '203.0.113.21' },
  { port: 4, mac: '00:25:90:00:53:04', address: '203.0.113.22' },
  { port: 5, mac: '00:11:32:00:53:05', address: '203.0.113.30' },
  { port: 6, mac: '00:50:56:00:53:06', address: '203.0.113.40' },
  { port: 6, mac: '02:00:00:00:0a:0b', address: '203.0.113.41' },
  { port: 7, mac: '00:80:77:00:53:07', address: '203.0.113.70' },
  { port: 9, mac: '24:a4:3c:00:53:09', address: '203.0.113.81', lldp: accessPoint('ap-lobby') },
  { port: 10, mac: '24:a4:3c:00:53:0a', address: '203.0.113.82', lldp: accessPoint('ap-floor-2') },
  { port: 11, mac: '00:40:8c:00:53:0b', address: '203.0.113.131' },
  { port: 12, mac: '00:40:8c:00:53:0c', address: '203.0.113.132' },
  { port: 14, mac: '3c:07:54:00:53:0e', address: '203.0.113.101' },
  { port: 17, mac: '00:c0:b7:00:53:11', address: '203.0.113.140' },
  { port: 23, mac: '00:1c:73:00:53:17', address: '192.0.2.1', lldp: core('core-1') },
  { port: 24, mac: '00:1c:73:00:53:18', address: '198.51.100.1', lldp: core('core-2') },
];

const IPV4 = 1;
const IPV6 = 2;
/** 2001:db8::/32 is for documentation too (RFC 3849). */
const IPV6_PREFIX = [0x20, 0x01, 0x0d, 0xb8, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
const LEARNED = 3;
const DYNAMIC = 3;

/** Hosts are known only while their port is up. */
export function addNetwork(tree: ObjectTree, ports: readonly Port[]): void {
  const hosts = (): Host[] => HOSTS.filter(({ port }) => isUp(ports[port - 1]!));
  addBridge(tree, ports, hosts);
  addArp(tree, hosts);
  addLldp(tree, hosts);
}

/** dot1dBasePortTable (RFC 4188), dot1qTpFdbTable and dot1qPortVlanTable (RFC 4363). */
function addBridge(tree: ObjectTree, ports: readonly Port[], hosts: () => Host[]): void {
  const byPort = { rows: () => ports, index: (port: Port) => port.number, sorted: true };
  const number = { get: (port: Port) => integer(port.number) };
  tree.table('1.3.6.1.2.1.17.1.4.1', { ...byPort, columns: { 1: number, 2: number } });
  tree.table('1.3.6.1.2.1.17.7.1.2.2.1', {
    rows: hosts,
    index: (host) => [vlanOf(host.port), ...macOf(host)],
    columns: { 2: { get: ({ port }) => integer(port) }, 3: { get: () => integer(LEARNED) } },
  });
  tree.table('1.3.6.1.2.1.17.7.1.4.5.1', {
    ...byPort,
    columns: { 1: { get: (port) => gauge(vlanOf(port.number)) } },
  });
}

/** ipNetToPhysicalTable (RFC 4293). The core switches have IPv6 too. */
function addArp(tree: ObjectTree, hosts: () => Host[]): void {
  const entriesOf = (host: Host): { host: Host; address: number[] }[] => [
    { host, address: [IPV4, 4, ...parseOid(host.address)] },
    ...(vlanOf(host.port) === 1 ? [{ host, address: [IPV6, 16, ...IPV6_PREFIX, host.port - 22] }] : []),
  ];
  tree.table('1.3.6.1.2.1.4.35.1', {
    rows: () => hosts().flatMap(entriesOf),
    index: ({ host, address }) => [host.port, ...address],
    columns: { 4: { get: ({ host }) => octets(macOf(host)) }, 6: { get: () => integer(DYNAMIC) } },
  });
}

/** lldpRemTable and lldpRemManAddrTable (IEEE 802.1AB). */
function addLldp(tree: ObjectTree, hosts: () => Host[]): void {
  const rows = (): Host[] => hosts().filter(({ lldp }) => lldp);
  const index = ({ port }: Host): number[] => [0, port, 1];
  const [macAddress, interfaceName, ifIndex] = [integer(4), integer(5), integer(2)];
  tree.table('1.0.8802.1.1.2.1.4.1.1', {
    rows,
    index,
    columns: {
      4: { get: () => macAddress },
      5: { get: (host) => octets(macOf(host)) },
      6: { get: () => interfaceName },
      7: { get: ({ lldp }) => octets(lldp!.port) },
      9: { get: ({ lldp }) => octets(lldp!.name) },
      10: { get: ({ lldp }) => octets(lldp!.description) },
    },
  });
  tree.table('1.0.8802.1.1.2.1.4.2.1', {
    rows,
    index: (host) => [...index(host), IPV4, 4, ...parseOid(host.address)],
    columns: { 3: { get: () => ifIndex } },
  });
}

function vlanOf(port: number): number {
  return Number(Object.entries(VLANS).find(([, members]) => members.includes(port))?.[0] ?? 1);
}

function macOf({ mac }: Host): number[] {
  return mac.split(':').map((digits) => Number.parseInt(digits, 16));
}
