import { formatMac } from '../mac.js';
import type { Session } from '../session/session.js';
import { readBindings } from './arp.js';
import { labelIn, numberIn } from './cells.js';
import { BRIDGE_PORTS, bridgePortMap, readPortNames } from './interfaces.js';
import { loadMakers } from './makers.js';
import { readVendor } from './read-vendor.js';
import { NO_TABLE, type Row, type Table, type TopicOptions, TopicReader, table } from './reader.js';
import type { Vendor } from './vendor.js';
import { readEachVlan } from './vlan-contexts.js';

export const MAC_STATES = ['other', 'invalid', 'learned', 'self', 'mgmt'] as const;

export interface MacEntry {
  mac: string;
  /** Null where the bridge names no port, as for its own addresses. */
  port: string | null;
  ifIndex: number | null;
  /** The bridge's own number for the port. */
  bridgePort: number | null;
  vlan: number | null;
  /** The first of `addresses`. */
  address: string | null;
  /** From the device's own ARP and IPv6 neighbour tables, IPv4 first. */
  addresses: string[];
  maker: string | null;
  status: (typeof MAC_STATES)[number] | null;
}

export interface MacOptions extends TopicOptions {
  /** False reads only the standard tables in the session's own context, and no vendor's for each VLAN. */
  readonly perVlan?: boolean | undefined;
}

type Forwarding = Pick<MacEntry, 'mac' | 'ifIndex' | 'bridgePort' | 'vlan' | 'status'>;

const VLAN_FDB = table('dot1qTpFdbTable', '1.3.6.1.2.1.17.7.1.2.2.1', { port: 2, status: 3 });
const PLAIN_FDB = table('dot1dTpFdbTable', '1.3.6.1.2.1.17.4.3.1', { port: 2, status: 3 });
const VLANS = table('dot1qVlanCurrentTable', '1.3.6.1.2.1.17.7.1.4.2.1', { fdb: 3 });
const MAX_VLAN = 4094;

/** A bridge's forwarding table, with an entry for each MAC address in each VLAN. */
export async function readMacs(session: Session, options: MacOptions = {}): Promise<MacEntry[]> {
  const reader = new TopicReader(session, options);
  const vendor = await readVendor(reader);
  let entries = await readVlanBridge(reader, vendor);
  // A table that names no port, as with only the bridge's own addresses, answers nothing.
  if (!entries.some(({ bridgePort }) => bridgePort)) {
    const older = await readPlainBridges(reader, options.perVlan === false ? {} : vendor);
    if (older.length > 0) entries = older;
  }
  if (entries.length === 0) return reader.nothing('MAC table');

  const names = await readPortNames(
    reader,
    entries.map(({ ifIndex }) => ifIndex),
  );
  const addressesByMac = new Map<string, Set<string>>();
  for (const { mac, address } of await readBindings(reader, { withTypes: false })) {
    addressesByMac.set(mac, (addressesByMac.get(mac) ?? new Set<string>()).add(address));
  }
  const makerOf = await loadMakers();
  return entries.map(({ mac, ifIndex, bridgePort, vlan, status }) => {
    const addresses = [...(addressesByMac.get(mac) ?? [])];
    const port = names.get(ifIndex ?? 0) ?? null;
    return {
      mac,
      port,
      ifIndex,
      bridgePort,
      vlan,
      address: addresses[0] ?? null,
      addresses,
      maker: makerOf(mac),
      status,
    };
  });
}

/** Q-BRIDGE-MIB. Its rows are by filtering database, whose id need not be that of a VLAN (RFC 4363). */
async function readVlanBridge(reader: TopicReader, { fdbVlans = [] }: Vendor): Promise<Forwarding[]> {
  const [rows] = await reader.read(VLAN_FDB);
  if (rows.length === 0) return [];
  const [ports, current, ...others] = await reader.read(BRIDGE_PORTS, VLANS, ...fdbVlans);
  const vlans = new Map<number | null, number | null>();
  for (const row of current) {
    const [fdb, vlan] = [numberIn(row.fdb), row.index.at(-1)!];
    // VLANs that share a database do not tell in which of them an address is.
    vlans.set(fdb, vlans.has(fdb) && vlans.get(fdb) !== vlan ? null : vlan);
  }
  for (const row of others.flat()) vlans.set(numberIn(row.fdb) ?? row.index[0]!, numberIn(row.vlan));
  return entriesOf(rows, bridgePortMap(reader, ports), (fdb) => {
    const vlan = vlans.has(fdb) ? vlans.get(fdb) : fdb;
    return vlan && vlan <= MAX_VLAN ? vlan : null;
  });
}

/** BRIDGE-MIB knows no VLANs. A vendor may tell them in a table of its own, or give each a bridge. */
async function readPlainBridges(reader: TopicReader, vendor: Vendor): Promise<Forwarding[]> {
  const own = await readPlainBridge(reader);
  const withVlans = [
    ...(await readVendorTable(reader, vendor)),
    ...(await readVlanBridges(reader, vendor, own)),
  ];
  const known = new Set(withVlans.map(placeOf));
  return [...own.filter((entry) => !known.has(placeOf(entry))), ...withVlans];
}

async function readVendorTable(reader: TopicReader, { macs = NO_TABLE }: Vendor): Promise<Forwarding[]> {
  const [rows] = await reader.read<[Table<'ifIndex'>]>(macs);
  return rows.flatMap(({ index, ifIndex }) => {
    const mac = formatMac(index.slice(0, 6));
    if (!mac) return [];
    return [
      {
        mac,
        ifIndex: numberIn(ifIndex) || null,
        bridgePort: null,
        vlan: index[6] || null,
        status: 'learned',
      },
    ];
  });
}

async function readVlanBridges(
  reader: TopicReader,
  { vlanContexts }: Vendor,
  own: readonly Forwarding[],
): Promise<Forwarding[]> {
  if (!vlanContexts) return [];
  const bridges = [...(await readEachVlan(reader, vlanContexts, readPlainBridge))].sort(([a], [b]) => a - b);
  const ownPlaces = own.map(placeOf).join();
  const ignoresContext =
    bridges.length > 1 && bridges.every(([, each]) => each.map(placeOf).join() === ownPlaces);
  return ignoresContext ? [] : bridges.flatMap(([vlan, each]) => each.map((entry) => ({ ...entry, vlan })));
}

async function readPlainBridge(reader: TopicReader): Promise<Forwarding[]> {
  const [rows] = await reader.read(PLAIN_FDB);
  if (rows.length === 0) return [];
  const [ports] = await reader.read(BRIDGE_PORTS);
  return entriesOf(rows, bridgePortMap(reader, ports), () => null);
}

function entriesOf(
  rows: readonly Row<'port' | 'status'>[],
  ifIndexOf: (port: number | null) => number | null,
  vlanOf: (fdb: number) => number | null,
): Forwarding[] {
  return rows.flatMap(({ index, port, status }) => {
    // Counted from the end, as some agents put a length before the address.
    const mac = formatMac(index.slice(-6));
    if (!mac) return [];
    return [
      {
        mac,
        ifIndex: ifIndexOf(numberIn(port)),
        bridgePort: numberIn(port) || null,
        vlan: vlanOf(index[0]!),
        status: labelIn(status, MAC_STATES),
      },
    ];
  });
}

function placeOf({ mac, ifIndex }: Forwarding): string {
  return `${mac} ${ifIndex}`;
}
