import type { LocalNames } from '../../../core/tools/netstat/names.js';
import type { Socket, SocketEnd, SocketTable, SocketTableName } from '../../../core/tools/netstat/sockets.js';
import { alignCells } from '../writer.js';

export interface SocketStyle {
  readonly names: LocalNames;
  /** Long names stay whole. */
  readonly verbose: boolean;
  readonly listeners: boolean;
}

export const SOCKET_COLUMNS: readonly string[] = [
  'protocol',
  'family',
  'localAddress',
  'localPort',
  'remoteAddress',
  'remotePort',
  'state',
  'pid',
  'ifIndex',
];

/** Each has its heading and its width. */
const FIELDS = {
  local: ['Local Address', -27],
  remote: ['Remote Address', -27],
  state: ['State', 11],
  lastState: ['(state)', 0],
  pid: ['PID', 5],
  ifIndex: ['I/F', 4],
} as const;
type Field = keyof typeof FIELDS;

/** `suffix` follows the protocol in each line. The current tables have the version of IP there. */
const LAYOUTS: Record<SocketTableName, { title: string; suffix?: string; fields: readonly Field[] }> = {
  tcpConnectionTable: {
    title: 'Active Internet (tcp) Connections',
    fields: ['local', 'remote', 'state', 'pid'],
  },
  tcpListenerTable: { title: 'Listening Internet (tcp) Connections', fields: ['local', 'pid'] },
  udpEndpointTable: { title: 'Active Internet (udp) Connections', fields: ['local', 'remote', 'pid'] },
  tcpConnTable: {
    title: 'Active Internet (tcp) Connections',
    suffix: '',
    fields: ['local', 'remote', 'lastState'],
  },
  udpTable: { title: 'Active Internet (udp) Connections', suffix: '', fields: ['local'] },
  ipv6TcpConnTable: {
    title: 'Active Internet Connections',
    fields: ['local', 'remote', 'ifIndex', 'lastState'],
  },
  ipv6UdpTable: { title: 'Active Internet Connections', fields: ['local', 'ifIndex'] },
};

/** From 1. */
const STATES = [
  'CLOSED',
  'LISTEN',
  'SYNSENT',
  'SYNRECEIVED',
  'ESTABLISHED',
  'FINWAIT1',
  'FINWAIT2',
  'CLOSEWAIT',
  'LASTACK',
  'CLOSING',
  'TIMEWAIT',
];
const LONGEST_HOST = 18;
const LONGEST_SERVICE = 8;

export function socketLines({ name, protocol, sockets }: SocketTable, style: SocketStyle): string[] {
  const { title, suffix, fields } = LAYOUTS[name];
  const widths = [-5, ...fields.map((field) => FIELDS[field][1])];
  const cell = (socket: Socket, field: Field): string | number => {
    if (field === 'local' || field === 'remote') return formatEnd(socket[field]!, protocol, style);
    return field === 'pid' || field === 'ifIndex' ? (socket[field] ?? 0) : stateName(socket.state ?? 0);
  };
  return [
    title + (style.listeners && fields.includes('lastState') ? ' (including servers)' : ''),
    alignCells(['Proto', ...fields.map((field) => FIELDS[field][0])], widths),
    ...sockets.map((socket) => {
      const kind = protocol + (suffix ?? socket.local.address.family);
      return alignCells([kind, ...fields.map((field) => cell(socket, field))], widths);
    }),
  ];
}

export function socketRecords({ name, protocol, sockets }: SocketTable): object[] {
  const usualState = name === 'tcpListenerTable' ? 'LISTEN' : null;
  return sockets.map(({ local, remote, state, pid = null, ifIndex = null }) => ({
    protocol,
    family: local.address.family,
    localAddress: local.address.text,
    localPort: local.port,
    remoteAddress: remote?.address.text ?? null,
    remotePort: remote?.port ?? null,
    state: state === undefined ? usualState : stateName(state),
    pid,
    ifIndex,
  }));
}

function stateName(state: number): string {
  return STATES[state - 1] ?? `${state}`;
}

function formatEnd({ address, port }: SocketEnd, protocol: string, { names, verbose }: SocketStyle): string {
  const host = address.isAny ? '*' : (names.hosts.get(address.text) ?? address.text);
  const service = port === 0 ? '*' : (names.services.get(`${port}/${protocol}`) ?? `${port}`);
  return verbose
    ? `${host}.${service}`
    : `${host.slice(0, LONGEST_HOST)}.${service.slice(0, LONGEST_SERVICE)}`;
}
