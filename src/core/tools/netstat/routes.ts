import type { ByteText } from '../../byte-text.js';
import type { Oid } from '../../protocol/oid.js';
import type { Value } from '../../protocol/value.js';
import { IF_DESCR, IF_NAME, MIB_2 } from '../../protocol/well-known.js';
import type { TableRow } from '../../walk/table.js';
import { type AgentReader, columnsOf, isIn, numberOf, textOf } from '../reader.js';
import {
  type Family,
  IndexReader,
  type IpAddress,
  ipAddress,
  maskBits,
  octetsOf,
  prefixLength,
} from './address.js';

export interface Route {
  readonly destination: IpAddress;
  readonly prefixLength: number;
  readonly isHost: boolean;
  readonly gateway: IpAddress;
  readonly ifIndex: number | undefined;
  readonly interfaceName: ByteText | undefined;
  /** Whether the gateway is another machine. */
  readonly isRemote: boolean;
  /** Whether an ICMP redirect made it. */
  readonly isRedirect: boolean;
  readonly nextHopAs?: number | undefined;
}

export type RouteTableName = keyof typeof TABLES;

export interface RouteTable {
  readonly name: RouteTableName;
  readonly routes: readonly Route[];
}

interface Layout {
  /** The interface, the type and the protocol, then those that `locate` takes. */
  readonly columns: readonly Oid[];
  locate(
    index: IndexReader,
    cells: readonly (Value | undefined)[],
  ): {
    destination: IpAddress;
    prefixLength: number;
    mask?: number[];
    gateway: IpAddress;
    nextHopAs?: number | undefined;
  };
}

const REMOTE = 4;
const ICMP = 4;

const TABLES = {
  // RFC 4292
  inetCidrRouteTable: {
    columns: columnsOf([...MIB_2, 4, 24, 7, 1], [7, 8, 9, 11, 10, 12]),
    locate(index, [nextHopAs]) {
      const network = { destination: index.inetAddress(), prefixLength: index.number() };
      index.octets(); // inetCidrRoutePolicy
      const gateway = index.inetAddress();
      return { ...network, gateway, nextHopAs: numberOf(nextHopAs) || undefined };
    },
  },
  // RFC 2096
  ipCidrRouteTable: {
    columns: columnsOf([...MIB_2, 4, 24, 4, 1], [5, 6, 7]),
    locate(index) {
      const destination = index.address(4);
      const mask = index.octets(4);
      index.number(); // ipCidrRouteTos
      return { destination, mask, prefixLength: prefixLength(mask), gateway: index.address(4) };
    },
  },
  // RFC 1213
  ipRouteTable: {
    columns: columnsOf([...MIB_2, 4, 21, 1], [2, 8, 9, 7, 11]),
    locate: (index, [nextHop, mask]) => ({
      destination: index.address(4),
      prefixLength: prefixLength(addressOctets(mask)),
      gateway: ipAddress(addressOctets(nextHop)),
    }),
  },
  // RFC 2465
  ipv6RouteTable: {
    columns: columnsOf([...MIB_2, 55, 1, 11, 1], [4, 6, 7, 5, 11, 14]),
    locate: (index, [nextHop]) => ({
      destination: index.address(6),
      prefixLength: index.number(),
      gateway: ipAddress(addressOctets(nextHop)),
    }),
  },
} satisfies Record<string, Layout>;

/** The current table, or the older ones if it is empty or `legacy` is set. */
export async function* readRoutes(
  reader: AgentReader,
  family: Family | undefined,
  legacy: boolean,
): AsyncGenerator<RouteTable> {
  const names = new Map<number, ByteText | undefined>();
  const read = async (name: RouteTableName): Promise<RouteTable> => {
    const layout: Layout = TABLES[name];
    const routes: Route[] = [];
    for (const { index, cells } of await readRows(reader, layout.columns)) {
      const [ifIndex, type, protocol] = cells.map(numberOf);
      const { mask, ...place } = layout.locate(new IndexReader(index), cells.slice(3));
      if (family && place.destination.family !== family) continue;
      if (ifIndex !== undefined && !names.has(ifIndex)) names.set(ifIndex, await readName(reader, ifIndex));
      const interfaceName = ifIndex === undefined ? undefined : names.get(ifIndex);
      const isHost = place.prefixLength === (place.destination.family === 4 ? 32 : 128);
      // snmpnetstat counts up to a mask's last one.
      if (mask && reader.asNetSnmp) place.prefixLength = maskBits(mask).lastIndexOf('1') + 1;
      routes.push({
        ...place,
        isHost,
        ifIndex,
        interfaceName,
        isRemote: type === REMOTE,
        isRedirect: protocol === ICMP,
      });
    }
    return { name, routes };
  };
  const current = legacy ? undefined : await read('inetCidrRouteTable');
  if (current?.routes.length) return yield current;
  if (family !== 6) {
    const table = await read('ipCidrRouteTable');
    // snmpnetstat never gets as far as the oldest table.
    yield table.routes.length > 0 || reader.asNetSnmp ? table : await read('ipRouteTable');
  }
  if (family !== 4) yield await read('ipv6RouteTable');
}

/** snmpnetstat leaves out a row that lacks one of its columns. */
async function readRows(reader: AgentReader, columns: readonly Oid[]): Promise<TableRow[]> {
  if (!reader.asNetSnmp) return reader.table(columns);
  const rows: TableRow[] = [];
  for await (const reply of reader.steps(columns)) {
    if (!columns.every((column, at) => reply[at] && isIn(reply[at], column))) continue;
    rows.push({ index: reply[0]!.oid.slice(columns[0]!.length), cells: reply.map(({ value }) => value) });
  }
  return rows;
}

async function readName(reader: AgentReader, ifIndex: number): Promise<ByteText | undefined> {
  const get = async (column: Oid): Promise<ByteText | undefined> =>
    textOf((await reader.get([[...column, ifIndex >>> 0]]))?.[0]);
  // snmpnetstat tries ifDescr only after an error, which a missing ifName is only in SNMPv1.
  if (!reader.asNetSnmp) return (await get(IF_NAME)) || get(IF_DESCR);
  if (reader.session.version !== '1') return get(IF_NAME);
  return (await get(IF_NAME)) ?? (await get(IF_DESCR)) ?? `if${ifIndex}`;
}

function addressOctets(value: Value | undefined): number[] {
  if (value?.type === 'IpAddress') return octetsOf(value.value);
  return value?.type === 'OctetString' ? [...value.value] : [];
}
