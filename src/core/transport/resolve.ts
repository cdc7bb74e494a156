import { SnmpError, systemCode } from '../errors.js';
import { type Address, type Endpoint, isIpv4, unmapIpv4 } from './address.js';

/** Turns a host name into an IP address. */
export type Lookup = (host: string, family: 4 | 6 | undefined) => Promise<string>;

/** An address with no host is this machine. */
export async function resolveAddress(address: Address, lookup: Lookup = systemLookup): Promise<Endpoint> {
  const { protocol, family, port } = address;
  if (protocol === 'unix') return { protocol, family, address: address.host, port };
  const host = address.host || (family === 6 ? '::1' : '127.0.0.1');
  // Our IPv6 sockets carry no IPv4, so a mapped address is reached as what it stands for.
  const mapped = unmapIpv4(host);
  if (mapped) return { protocol, family: 4, address: mapped, port };
  const ip = family !== 6 && isIpv4(host) ? host : await lookup(host, family);
  return { protocol, family: ip.includes(':') ? 6 : 4, address: ip, port };
}

/** The system's resolver. Where a name has both, IPv4 wins, as it does in net-snmp. */
export async function systemLookup(host: string, family: 4 | 6 | undefined): Promise<string> {
  const { lookup } = await import('node:dns/promises');
  try {
    const found = await lookup(host, { family: family ?? 0, all: true });
    return (found.find((entry) => entry.family === 4) ?? found[0]!).address;
  } catch (cause) {
    throw unknownHost(host, family, cause);
  }
}

export function unknownHost(host: string, family: 4 | 6 | undefined, cause: unknown): SnmpError {
  const hint = ['EAI_AGAIN', 'ETIMEOUT'].includes(systemCode(cause) ?? '')
    ? 'The name server did not answer. Try again, or give the IP address.'
    : `The name has no ${family ? `IPv${family} ` : ''}address. Check its spelling, or give the IP address.`;
  return new SnmpError('UNKNOWN_HOST', `unknown host ${host}`, { cause, hint });
}
