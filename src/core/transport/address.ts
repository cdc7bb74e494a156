import { SnmpError } from '../errors.js';

export type Protocol = 'udp' | 'tcp' | 'unix';

/** An address as a user gives it. */
export interface Address {
  readonly protocol: Protocol;
  /** Undefined where either will do, and for a Unix socket. */
  readonly family: 4 | 6 | undefined;
  /** A name, an IP address or a Unix socket's path. Empty where only a port was given. */
  readonly host: string;
  /** 0 for a Unix socket. */
  readonly port: number;
}

/** An address once its name has been looked up. */
export interface Endpoint {
  readonly protocol: Protocol;
  /** Undefined for a Unix socket. */
  readonly family: 4 | 6 | undefined;
  /** An IP address, or a Unix socket's path. Both ends of a Unix socket go by that path. */
  readonly address: string;
  readonly port: number;
}

export const AGENT_PORT = 161;
export const TRAP_PORT = 162;

/** What an IPv4 datagram can carry, and what we take over a stream. */
export const MAX_MESSAGE_SIZE: Readonly<Record<Protocol, number>> = {
  udp: 65_507,
  tcp: 1_048_576,
  unix: 1_048_576,
};

/** An IPv4 address in IPv6's form starts with this (RFC 4291 §2.5.5.2). */
export const MAPPED_PREFIX = '::ffff:';

const PREFIX = /^(?:(udp|tcp)(6|v6|ipv6)?|(ipv6)):/i;
const UNSUPPORTED = /^(ipx|aal5pvc|pvc|ssh|d?tls(?:tcp|udp)?6?):(?!\d+$)/i;
/** `unix:161` is a host of that name. */
const UNIX_PREFIX = /^(?:unix:(?!\d+$)|(?=\/))/i;
/** What fits in a sockaddr_un. Node would cut a longer path short, and so reach another socket. */
const MAX_PATH_BYTES = process.platform === 'linux' ? 107 : 103;
const FORMS = 'An address looks like HOST, HOST:PORT, tcp:HOST:PORT, udp6:[IPV6]:PORT or unix:PATH.';

/** Reads net-snmp's `[TRANSPORT:]HOST[:PORT]`, `unix:PATH` and `/PATH`. An IPv6 address with a port is in brackets. */
export function parseAddress(text: string, defaultPort: number = AGENT_PORT): Address {
  const refuse = (problem: string): SnmpError =>
    new SnmpError('INVALID_ADDRESS', `bad address "${text}": ${problem}`, { hint: FORMS });
  const unsupported = UNSUPPORTED.exec(text);
  if (unsupported) throw refuse(`the transport ${unsupported[1]} is not supported`);
  if (UNIX_PREFIX.test(text)) {
    const path = text.replace(UNIX_PREFIX, '');
    if (!/^\P{Cc}+$/u.test(path)) throw refuse('that is not a path');
    if (Buffer.byteLength(path) > MAX_PATH_BYTES)
      throw refuse(`a socket's path is at most ${MAX_PATH_BYTES} bytes long`);
    return { protocol: 'unix', family: undefined, host: path, port: 0 };
  }

  const [prefix = '', name, six, onlySix] = PREFIX.exec(text) ?? [];
  const [host, port] = splitPort(text.slice(prefix.length));
  if (text === '' || /[\s[\]@/]|[^ -~\xa0-\uffff]/.test(host))
    throw refuse('that is not a host name or IP address');
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 0xffff)) {
    throw refuse('a port is a number from 0 to 65535');
  }
  return {
    protocol: name?.toLowerCase() === 'tcp' ? 'tcp' : 'udp',
    family: six || onlySix || host.includes(':') ? 6 : name ? 4 : undefined,
    host,
    port: port === undefined ? defaultPort : Number(port),
  };
}

export function hasTransport(text: string): boolean {
  return PREFIX.test(text) || UNIX_PREFIX.test(text);
}

/**
 * What a target names, whether or not the rest of it is well formed. Only `network` stays clear of this
 * machine's files: `sim:` reads a recording, and an `alias:` of snmp.conf may stand for anything.
 */
export function targetKind(text: string): 'network' | 'unix' | 'sim' | 'alias' {
  if (text.startsWith('sim:')) return 'sim';
  if (/^alias:/i.test(text)) return 'alias';
  return UNIX_PREFIX.test(text) ? 'unix' : 'network';
}

/** In a form that `parseAddress` reads. */
export function formatEndpoint({ protocol, family, address, port }: Endpoint): string {
  if (protocol === 'unix') return `unix:${address}`;
  return family === 6 ? `${protocol}6:[${address}]:${port}` : `${protocol}:${address}:${port}`;
}

/** Four numbers up to 255, with no leading zeros. */
export function isIpv4(text: string): boolean {
  const parts = text.split('.');
  return parts.length === 4 && parts.every((part) => `${Number(part) & 0xff}` === part);
}

/** The IPv4 address that `::ffff:a.b.c.d` stands for. Undefined for any other text. */
export function unmapIpv4(address: string): string | undefined {
  const rest = address.slice(MAPPED_PREFIX.length);
  return address.toLowerCase().startsWith(MAPPED_PREFIX) && isIpv4(rest) ? rest : undefined;
}

/** The address that stands for all of a machine's. */
export function wildcardAddress(family: Address['family']): string {
  return family === 6 ? '::' : '0.0.0.0';
}

export function isWildcard(address: string): boolean {
  return address === '0.0.0.0' || address === '::';
}

function splitPort(text: string): [host: string, port: string | undefined] {
  if (/^\d+$/.test(text)) return ['', text];
  const bracketed = /^\[([^\]]*)\](?::(.*))?$/.exec(text);
  if (bracketed) return [bracketed[1]!, bracketed[2]];
  const parts = text.split(':');
  // Without brackets, the end of an IPv6 address is a port only where it cannot be one of its groups.
  const hasPort = parts.length === 2 || parts.length === 9 || /:\d{5,}$/.test(text);
  return hasPort ? [parts.slice(0, -1).join(':'), parts.at(-1)] : [text, undefined];
}
