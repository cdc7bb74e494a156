// What listeners of every transport have in common.
import { type Endpoint, unmapIpv4 } from './address.js';
import type { UdpOptions } from './channel.js';

/** Sends a message back the way that one came. It may be called later; once the way is closed it does nothing. */
export type Reply = (bytes: Uint8Array, to: Endpoint) => void;

/** Takes each whole message, and must not throw. `reply` is made once for a socket, so it takes `from` back. */
export type MessageHandler = (bytes: Uint8Array, from: Endpoint, local: Endpoint, reply: Reply) => void;

export interface ListenOptions extends UdpOptions {
  /** A socket that is bound already, to take in place of a new one. */
  readonly descriptor?: number | undefined;
  /** Past this many connections, the one that has been silent longest is closed. */
  readonly maxConnections?: number | undefined;
  /** Called when a connection ends badly: its stream made no sense or broke off, or it had to make room. */
  readonly onBrokenStream?: ((error: unknown, from: Endpoint) => void) | undefined;
  /** Called when a wildcard listener cannot answer from one of the machine's addresses. */
  readonly onWarning?: ((problem: string) => void) | undefined;
}

export interface Listener {
  /** With the port that the system picked, where 0 was asked for. */
  readonly local: Endpoint;
  close(): Promise<void>;
}

/**
 * Who sent a message. A socket from a service manager may be dual-stack, and shows an IPv4 sender as
 * `::ffff:a.b.c.d`. Our own IPv6 sockets carry no IPv4, so on them such an address is forged and stays as it is.
 */
export function senderOf(
  { protocol, family }: Endpoint,
  address: string,
  port: number,
  { descriptor }: ListenOptions,
): Endpoint {
  const ipv4 = descriptor === undefined ? undefined : unmapIpv4(address);
  return ipv4 ? { protocol, family: 4, address: ipv4, port } : { protocol, family, address, port };
}

/** A socket's own address, in the IP version of a sender. */
export function localFor(sender: Endpoint, local: Endpoint): Endpoint {
  if (sender.family === local.family) return local;
  return { ...local, family: 4, address: unmapIpv4(local.address) ?? '0.0.0.0' };
}
