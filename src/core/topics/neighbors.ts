import { parseMac } from '../mac.js';
import { formatOid, type Oid } from '../protocol/oid.js';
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
import { readVendor } from './read-vendor.js';
import { byIndex, NO_TABLE, type Row, type RowsOf, type TopicOptions, TopicReader, table } from './reader.js';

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
/** LLDP-V2-MIB. Its index has the ifIndex for the port, and after that a destination that we have no use for. */
const LLDP_2 = '1.3.111.2.802.1.1.13.1';
const LLDP_2_PEERS = table('lldpV2RemTable', `${LLDP_2}.4.1.1`, {
  chassisType: 5,
  chassis: 6,
  portType: 7,
  port: 8,
  portDescription: 9,
  name: 10,
  description: 11,
});
const LLDP_2_ADDRESSES = table('lldpV2RemManAddrTable', `${LLDP_2}.4.2.1`, { subtype: 3 });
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

/** LLDP and CDP neighbours. One that both protocols give under one name or MAC address on one port is one entry. */
export async function readNeighbors(session: Session, options: TopicOptions = {}): Promise<Neighbor[]> {
  const reader = new TopicReader(session, options);
  const [lldp, cdp] = await reader.read(LLDP_PEERS, CDP_PEERS);
  const [lldp2] = await reader.read<[typeof LLDP_2_PEERS]>(lldp.length > 0 ? NO_TABLE : LLDP_2_PEERS);
  if (lldp.length + lldp2.length + cdp.length === 0) return reader.nothing('neighbors');
  const [ifNames, ifDescriptions] = (await reader.read(IF_NAMES, IF_DESCRIPTIONS)).map(namesOf) as [
    PortNames,
    PortNames,
  ];
  const names = new Map([...ifDescriptions, ...ifNames]);
  const ifIndexes = new Map([...ifDescriptions, ...ifNames].map(([ifIndex, name]) => [name, ifIndex]));
  const neighbors = [
    ...(await readLldp(reader, lldp, names, ifIndexes)),
    ...(await readLldp2(reader, lldp2, names)),
  ];
  const known = new Map(
    neighbors.flatMap((each) =>
      [parseMac(each.chassisId ?? '') ?? each.remoteName, each.remoteName].map((name) => [
        `${each.ifIndex} ${name}`,
        each,
      ]),
    ),
  );
  for (const neighbor of cdp.map((row) => fromCdp(row, names))) {
    const twin = known.get(`${neighbor.ifIndex} ${neighbor.remoteName}`);
    if (twin && !twin.protocols.includes('cdp')) merge(twin, neighbor);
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
  if (peers.length === 0) return [];
  const lacksPorts = peers.some(({ index }) => index.length === 1);
  const vendorPorts = (lacksPorts && (await readVendor(reader)).lldpPorts) || NO_TABLE;
  const [addresses, localRows, bridgePorts, vendorRows] = await reader.read(
    LLDP_ADDRESSES,
    LLDP_PORTS,
    BRIDGE_PORTS,
    vendorPorts,
  );
  const [locals, portsByPeer] = [byIndex(localRows), byIndex<Row<'ifIndex'>>(vendorRows)];
  const ifIndexOf = bridgePortMap(reader, bridgePorts);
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

  return fromLldp(peers, addresses, (index) =>
    index.length > 1 ? localPort(index.at(-2)!) : named(numberIn(portsByPeer.get(formatOid(index))?.ifIndex)),
  );
}

async function readLldp2(
  reader: TopicReader,
  peers: RowsOf<typeof LLDP_PEERS>,
  names: PortNames,
): Promise<Neighbor[]> {
  if (peers.length === 0) return [];
  const [addresses] = await reader.read(LLDP_2_ADDRESSES);
  const withoutDestination = <Item extends Row<never>>(row: Item): Item => ({
    ...row,
    index: row.index.filter((_, at) => at !== 2),
  });
  return fromLldp(peers.map(withoutDestination), addresses.map(withoutDestination), ([, ifIndex = 0]) => ({
    port: names.get(ifIndex) ?? null,
    ifIndex,
  }));
}

function fromLldp(
  peers: RowsOf<typeof LLDP_PEERS>,
  addresses: readonly Row<'subtype'>[],
  portOf: (index: Oid) => LocalPort,
): Neighbor[] {
  const addressOf = managementAddresses(addresses);
  const unique = new Map<string, Neighbor>();
  for (const row of peers) {
    const key = formatOid(row.index.slice(-2));
    const chassisId = idIn(row.chassis, row.chassisType, CHASSIS_ID);
    const remoteName = textIn(row.name) ?? chassisId;
    // The index starts with a time mark, under several of which an agent may give the same row.
    unique.set(`${key} ${remoteName}`, {
      ...portOf(row.index),
      remoteName,
      remotePort: remotePortOf(row),
      remoteAddress: addressOf.get(key) ?? null,
      platform: firstLine(row.description),
      chassisId,
      protocols: ['lldp'],
    });
  }
  return [...unique.values()];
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
