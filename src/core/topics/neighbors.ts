import { formatOid } from '../protocol/oid.js';
import type { Session } from '../session/session.js';
import {
  bytesIn,
  type Cell,
  identifierIn,
  ipAddressOf,
  macIn,
  numberIn,
  textIn,
  trimmedTextIn,
} from './cells.js';
import {
  BRIDGE_PORTS,
  bridgePortMap,
  IF_DESCRIPTIONS,
  IF_NAMES,
  namesOf,
  type PortNames,
} from './interfaces.js';
import { byIndex, NO_TABLE, type Row, type RowsOf, type TopicOptions, TopicReader, table } from './reader.js';
import { readVendor } from './vendors.js';

export interface Neighbor {
  /** The local port. */
  port: string | null;
  ifIndex: number | null;
  /** Its system name, or else its chassis ID. */
  remoteName: string | null;
  remotePort: string | null;
  /** Its management address. */
  remoteAddress: string | null;
  /** CDP's platform, or the first line of LLDP's system description. */
  platform: string | null;
  chassisId: string | null;
  protocols: ('lldp' | 'cdp')[];
}

type LocalPort = Pick<Neighbor, 'port' | 'ifIndex'>;

const LLDP = '1.0.8802.1.1.2.1';
const LLDP_PEERS = table('lldpRemTable', `${LLDP}.4.1.1`, {
  chassisType: 4,
  chassis: 5,
  portType: 6,
  port: 7,
  portDescription: 8,
  name: 9,
  description: 10,
});
const LLDP_ADDRESSES = table('lldpRemManAddrTable', `${LLDP}.4.2.1`, { subtype: 3 });
const LLDP_PORTS = table('lldpLocPortTable', `${LLDP}.3.7.1`, { type: 2, id: 3, description: 4 });
/** Other vendors have it too. */
const CDP_PEERS = table('cdpCacheTable', '1.3.6.1.4.1.9.9.23.1.2.1.1', {
  address: 4,
  name: 6,
  port: 7,
  platform: 8,
});

// LldpChassisIdSubtype and LldpPortIdSubtype
const CHASSIS_ID = { mac: 4, address: 5 };
const PORT_ID = { mac: 3, address: 4, name: 5, local: 7 };
/** By IANA's address family. */
const ADDRESS_SIZES: Readonly<Record<number, number>> = { 1: 4, 2: 16 };

/** LLDP and CDP neighbours. One that both protocols give under one name on one port is one entry. */
export async function readNeighbors(session: Session, options: TopicOptions = {}): Promise<Neighbor[]> {
  const reader = new TopicReader(session, options);
  const [lldp, cdp] = await reader.read(LLDP_PEERS, CDP_PEERS);
  if (lldp.length + cdp.length === 0) return reader.nothing('neighbors');
  const [ifNames, ifDescriptions] = (await reader.read(IF_NAMES, IF_DESCRIPTIONS)).map(namesOf) as [
    PortNames,
    PortNames,
  ];
  const names = new Map([...ifDescriptions, ...ifNames]);
  const ifIndexes = new Map([...ifDescriptions, ...ifNames].map(([ifIndex, name]) => [name, ifIndex]));
  const neighbors = lldp.length > 0 ? await readLldp(reader, lldp, names, ifIndexes) : [];
  const keyOf = ({ ifIndex, remoteName }: Neighbor): string => `${ifIndex} ${remoteName}`;
  const unpaired = new Map(neighbors.map((neighbor) => [keyOf(neighbor), neighbor]));
  for (const neighbor of cdp.map((row) => fromCdp(row, names))) {
    const twin = unpaired.get(keyOf(neighbor));
    unpaired.delete(keyOf(neighbor));
    if (twin) merge(twin, neighbor);
    else neighbors.push(neighbor);
  }
  return neighbors.sort((a, b) => (a.ifIndex ?? 0) - (b.ifIndex ?? 0));
}

async function readLldp(
  reader: TopicReader,
  peers: RowsOf<typeof LLDP_PEERS>,
  names: PortNames,
  ifIndexes: ReadonlyMap<string | null, number>,
): Promise<Neighbor[]> {
  const lacksPorts = peers.some(({ index }) => index.length === 1);
  const vendorPorts = (lacksPorts && (await readVendor(reader)).lldpPorts) || NO_TABLE;
  const [addresses, localRows, bridgePorts, vendorRows] = await reader.read(
    LLDP_ADDRESSES,
    LLDP_PORTS,
    BRIDGE_PORTS,
    vendorPorts,
  );
  const [locals, portsByPeer] = [byIndex(localRows), byIndex<Row<'ifIndex'>>(vendorRows)];
  const ifIndexOf = bridgePortMap(bridgePorts);
  const named = (ifIndex: number | null): LocalPort => ({ port: names.get(ifIndex ?? 0) ?? null, ifIndex });

  /** LLDP's port number should be a bridge port, but is often an ifIndex or neither. So names come first. */
  function localPort(number: number): LocalPort {
    const local = locals.get(`${number}`);
    const [type, id] = [numberIn(local?.type), textIn(local?.id)];
    const byName = ifIndexes.get(id) ?? ifIndexes.get(textIn(local?.description));
    if (byName !== undefined) return named(byName);
    if (type === PORT_ID.name && id !== null) return { port: id, ifIndex: null };
    const candidates = [type === PORT_ID.local ? Number(id) : null, ifIndexOf(number), number];
    const ifIndex = candidates.find((candidate) => candidate && names.has(candidate));
    return ifIndex
      ? named(ifIndex)
      : { port: idIn(local?.id, local?.type, PORT_ID) ?? `${number}`, ifIndex: null };
  }

  const addressOf = managementAddresses(addresses);
  // The index starts with a time mark, under several of which an agent may give the same row.
  const unique = new Map(peers.map((row) => [formatOid(row.index.slice(-2)), row]));
  return Array.from(unique, ([key, row]) => {
    const chassisId = idIn(row.chassis, row.chassisType, CHASSIS_ID);
    return {
      ...(row.index.length > 1
        ? localPort(row.index.at(-2)!)
        : named(numberIn(portsByPeer.get(key)?.ifIndex))),
      remoteName: textIn(row.name) ?? chassisId,
      remotePort: remotePortOf(row),
      remoteAddress: addressOf.get(key) ?? null,
      platform: firstLine(row.description),
      chassisId,
      protocols: ['lldp'],
    };
  });
}

/** By local port and remote index, IPv4 before IPv6. The address is in the index, with or without its length. */
function managementAddresses(rows: readonly Row<'subtype'>[]): Map<string, string> {
  const addresses = new Map<string, string>();
  for (const { index } of rows) {
    const [key, size] = [formatOid(index.slice(1, 3)), ADDRESS_SIZES[index[3]!]];
    const address = size && index.length >= size + 4 && ipAddressOf(index.slice(-size));
    if (address && !addresses.has(key)) addresses.set(key, address);
  }
  return addresses;
}

/** An address or a bare number says less than the port's description does. */
function remotePortOf(row: Row<'port' | 'portType' | 'portDescription'>): string | null {
  const id = idIn(row.port, row.portType, PORT_ID);
  const type = numberIn(row.portType);
  const isName = id !== null && type !== PORT_ID.mac && !(type === PORT_ID.local && /^\d{3,}$/.test(id));
  return isName ? id : (trimmedTextIn(row.portDescription) ?? id);
}

function idIn(cell: Cell, subtype: Cell, subtypes: typeof CHASSIS_ID): string | null {
  const type = numberIn(subtype);
  if (type === subtypes.mac) return macIn(cell) ?? identifierIn(cell);
  // After one octet for the address family.
  return (type === subtypes.address && ipAddressOf(bytesIn(cell)?.subarray(1) ?? null)) || identifierIn(cell);
}

function fromCdp(row: RowsOf<typeof CDP_PEERS>[number], names: PortNames): Neighbor {
  const ifIndex = row.index[0]!;
  const address = ipAddressOf(bytesIn(row.address));
  return {
    port: names.get(ifIndex) ?? null,
    ifIndex,
    remoteName: identifierIn(row.name),
    remotePort: identifierIn(row.port),
    remoteAddress: address === '0.0.0.0' ? null : address,
    platform: firstLine(row.platform),
    chassisId: null,
    protocols: ['cdp'],
  };
}

function merge(lldp: Neighbor, cdp: Neighbor): void {
  lldp.remotePort ??= cdp.remotePort;
  lldp.remoteAddress ??= cdp.remoteAddress;
  lldp.platform = cdp.platform ?? lldp.platform;
  lldp.protocols.push('cdp');
}

function firstLine(cell: Cell): string | null {
  return trimmedTextIn(cell)?.split(/\s*[\r\n]/, 1)[0] ?? null;
}
