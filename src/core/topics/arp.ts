import type { Oid } from '../protocol/oid.js';
import type { Session } from '../session/session.js';
import { ipAddressOf, labelIn, macIn } from './cells.js';
import { readPortNames } from './interfaces.js';
import { loadMakers } from './makers.js';
import { type Row, type Table, type TopicOptions, TopicReader, table } from './reader.js';

export const ARP_TYPES = ['other', 'invalid', 'dynamic', 'static', 'local'] as const;

export interface ArpEntry {
  /** IPv4 or IPv6. */
  address: string;
  mac: string;
  port: string | null;
  ifIndex: number;
  type: (typeof ARP_TYPES)[number] | null;
  maker: string | null;
}

type Binding = Omit<ArpEntry, 'port' | 'maker'>;

/** Each index starts with the ifIndex, and ends with the address. */
interface Source extends Table<'mac' | 'type'> {
  address(index: Oid): Oid;
  readonly types?: readonly Binding['type'][];
}

/** Many agents keep one IP version in the current table and the other in an older one, so all are read. */
const SOURCES: readonly Source[] = [
  { ...table('ipNetToPhysicalTable', '1.3.6.1.2.1.4.35.1', { mac: 4, type: 6 }), address: inetAddress },
  {
    ...table('ipNetToMediaTable', '1.3.6.1.2.1.4.22.1', { mac: 2, type: 4 }),
    address: (index) => index.slice(-4),
  },
  {
    ...table('ipv6NetToMediaTable', '1.3.6.1.2.1.55.1.12.1', { mac: 2, type: 3 }),
    address: (index) => index.slice(-16),
    types: ['other', 'dynamic', 'static', 'local'],
  },
];
const OLDEST: Source = {
  ...table('atTable', '1.3.6.1.2.1.3.1.1', { mac: 2 }),
  address: (index) => index.slice(-4),
};
/** By InetAddressType. A zone may follow the address. */
const ADDRESS_SIZES: Readonly<Record<number, readonly [address: number, withZone: number]>> = {
  1: [4, 4],
  2: [16, 16],
  3: [4, 8],
  4: [16, 20],
};

/** The IPv4 and IPv6 neighbours whose MAC address is known. */
export async function readArp(session: Session, options: TopicOptions = {}): Promise<ArpEntry[]> {
  const reader = new TopicReader(session, options);
  const bindings = await readBindings(reader);
  if (bindings.length === 0) return reader.nothing('ARP entries');
  const names = await readPortNames(
    reader,
    bindings.map(({ ifIndex }) => ifIndex),
  );
  const makerOf = await loadMakers();
  return bindings.map(({ address, mac, ifIndex, type }) => {
    return { address, mac, port: names.get(ifIndex) ?? null, ifIndex, type, maker: makerOf(mac) };
  });
}

/** IPv4 comes first. */
export async function readBindings(reader: TopicReader, { withTypes = true } = {}): Promise<Binding[]> {
  const tables = SOURCES.map((source) =>
    withTypes ? source : { ...source, columns: { mac: source.columns.mac! } },
  );
  const found = (await reader.read(...tables)).flatMap((rows, at) => bindingsOf(SOURCES[at]!, rows));
  if (found.length === 0) return bindingsOf(OLDEST, ...(await reader.read(OLDEST)));
  const unique = new Map<string, Binding>();
  for (const binding of found) {
    const key = `${binding.ifIndex} ${binding.address} ${binding.mac}`;
    if (!unique.has(key)) unique.set(key, binding);
  }
  return [...unique.values()].sort(
    (a, b) => Number(a.address.includes(':')) - Number(b.address.includes(':')),
  );
}

function bindingsOf(source: Source, rows: readonly Row<'mac' | 'type'>[]): Binding[] {
  return rows.flatMap((row) => {
    const address = ipAddressOf(source.address(row.index));
    const mac = macIn(row.mac);
    const type = labelIn(row.type, source.types ?? ARP_TYPES);
    return address && mac ? [{ address, mac, ifIndex: row.index[0]!, type }] : [];
  });
}

/** Counted from the end, as some agents leave out the length. */
function inetAddress(index: Oid): Oid {
  const [size, withZone] = ADDRESS_SIZES[index[1]!] ?? [0, 0];
  return index.length < withZone + 2 ? [] : index.slice(-withZone).slice(0, size);
}
