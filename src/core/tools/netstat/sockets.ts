import type { Oid } from '../../protocol/oid.js';
import { NULL } from '../../protocol/value.js';
import { MIB_2 } from '../../protocol/well-known.js';
import { type AgentReader, type Cell, numberOf } from '../reader.js';
import { ANY_ADDRESS, type Family, IndexReader, type IpAddress } from './address.js';

export interface SocketEnd {
  readonly address: IpAddress;
  readonly port: number;
}

export interface Socket {
  readonly local: SocketEnd;
  readonly remote?: SocketEnd | undefined;
  readonly state?: number | undefined;
  readonly pid?: number | undefined;
  readonly ifIndex?: number | undefined;
}

/** The first three are those of RFC 4022 and RFC 4113, which hold both versions of IP. */
export type SocketTableName =
  | 'tcpConnectionTable'
  | 'tcpListenerTable'
  | 'udpEndpointTable'
  | 'tcpConnTable'
  | 'udpTable'
  | 'ipv6TcpConnTable'
  | 'ipv6UdpTable';

export interface SocketTable {
  readonly name: SocketTableName;
  readonly protocol: Protocol;
  readonly sockets: readonly Socket[];
}

export interface SocketOptions {
  readonly protocols: readonly Protocol[];
  readonly family: Family | undefined;
  readonly listeners: boolean;
  readonly legacy: boolean;
  readonly maxRepetitions: number | undefined;
}

type Protocol = 'tcp' | 'udp';

const TCP_CONNECTION_ENTRY: Oid = [...MIB_2, 6, 19, 1];
const LISTEN = 2;
const MAX_REPETITIONS = 32;
const NOWHERE: SocketEnd = { address: ANY_ADDRESS, port: 0 };

export async function* readSockets(reader: AgentReader, options: SocketOptions): AsyncGenerator<SocketTable> {
  const { family, legacy } = options;
  for (const protocol of options.protocols) {
    const tables = legacy ? [] : await currentTables(reader, protocol, options.listeners);
    // snmpnetstat's manual promises the older tables where these are missing, but it never reads them unasked.
    if (legacy || (!reader.asNetSnmp && tables.every(({ sockets }) => sockets.length === 0))) {
      if (family !== 6) tables.push(await legacyTable(reader, protocol, 4, options));
      if (family === 6 || (!family && !reader.asNetSnmp)) {
        tables.push(await legacyTable(reader, protocol, 6, options));
      }
    }
    for (const table of tables) {
      const sockets = table.sockets.filter(({ local }) => !family || local.address.family === family);
      // snmpnetstat prints the headings of two tables before it looks at the family.
      const hasHeadings =
        reader.asNetSnmp && (table.name === 'tcpListenerTable' || table.name === 'udpEndpointTable');
      if ((hasHeadings ? table.sockets : sockets).length > 0) yield { ...table, sockets };
    }
  }
}

async function currentTables(
  reader: AgentReader,
  protocol: Protocol,
  listeners: boolean,
): Promise<SocketTable[]> {
  const socketOf = ({ index, value }: Cell, hasRemote: boolean): Socket => {
    // snmpnetstat reads no further in an index whose address is of unknown type.
    const parts = new IndexReader(reader.asNetSnmp && index[0] === 0 ? [] : index);
    const end = (): SocketEnd => ({ address: parts.inetAddress(), port: parts.number() });
    return { local: end(), remote: hasRemote ? end() : undefined, pid: numberOf(value) };
  };
  if (protocol === 'udp') {
    const cells = await readColumn(reader, [...MIB_2, 7, 7, 1, 8]);
    return [{ name: 'udpEndpointTable', protocol, sockets: cells.map((cell) => socketOf(cell, true)) }];
  }
  const states = await readColumn(reader, [...TCP_CONNECTION_ENTRY, 7]);
  const pids = await reader.get(states.map(({ index }) => [...TCP_CONNECTION_ENTRY, 8, ...index]));
  if (!pids) return [];
  const sockets = states.map(({ index, value }, at) => ({
    ...socketOf({ index, value: pids[at] ?? NULL }, true),
    state: numberOf(value),
  }));
  // snmpnetstat stops at a connection that has closed since the walk.
  if (reader.losesAll(pids))
    return [{ name: 'tcpConnectionTable', protocol, sockets: sockets.slice(0, pids.indexOf(undefined)) }];
  const listening = listeners ? await readColumn(reader, [...MIB_2, 6, 20, 1, 4]) : [];
  return [
    { name: 'tcpConnectionTable', protocol, sockets },
    { name: 'tcpListenerTable', protocol, sockets: listening.map((cell) => socketOf(cell, false)) },
  ];
}

async function legacyTable(
  reader: AgentReader,
  protocol: Protocol,
  family: Family,
  { listeners, maxRepetitions }: SocketOptions,
): Promise<SocketTable> {
  const socketOf = ({ index, value }: Cell): Socket => {
    const parts = new IndexReader(index);
    const end = (): SocketEnd => ({ address: parts.address(family), port: parts.number() });
    const ends =
      protocol === 'tcp' ? { local: end(), remote: end(), state: numberOf(value) } : { local: end() };
    return { ...ends, ifIndex: family === 6 ? parts.number() : undefined };
  };
  if (protocol === 'tcp') {
    const repetitions = maxRepetitions ?? (reader.asNetSnmp ? MAX_REPETITIONS : undefined);
    const cells =
      family === 4
        ? ((await reader.column([...MIB_2, 6, 13, 1, 1], repetitions)) ?? [])
        : await readColumn(reader, [...MIB_2, 6, 16, 1, 6]);
    const sockets = cells.map(socketOf).filter(({ state }) => listeners || state !== LISTEN);
    return { name: family === 4 ? 'tcpConnTable' : 'ipv6TcpConnTable', protocol, sockets };
  }
  if (family === 4) {
    return {
      name: 'udpTable',
      protocol,
      sockets: (await readColumn(reader, [...MIB_2, 7, 5, 1, 1])).map(socketOf),
    };
  }
  // snmpnetstat walks a column that cannot be read, and takes the end of its OID for a port and an interface.
  const cells = await readColumn(reader, [...MIB_2, 7, 6, 1, reader.asNetSnmp ? 1 : 3]);
  const phantom = { local: { address: { ...NOWHERE.address, family }, port: 1 }, ifIndex: 1 };
  const sockets = cells.map((cell) => (cell.index.length > 0 ? socketOf(cell) : phantom));
  return { name: 'ipv6UdpTable', protocol, sockets };
}

/** For an empty table, snmpnetstat prints one row of zeros. */
async function readColumn(reader: AgentReader, column: Oid): Promise<Cell[]> {
  const cells = await reader.column(column);
  return reader.asNetSnmp && cells?.length === 0 ? [{ index: [], value: NULL }] : (cells ?? []);
}
