// What a frame turns out to hold behind its headers.

export type Contents = Payload | Fragment | OtherProtocol | Unreadable;

/** How the innermost IP packet travelled. */
export interface Path {
  /** The source and the destination. */
  readonly hosts: readonly string[];
  /** The outermost first. */
  readonly tunnels: readonly string[];
}

/** Of UDP or TCP. */
export interface Payload extends Path {
  readonly kind: 'payload';
  readonly protocol: 'UDP' | 'TCP';
  readonly ports: readonly number[];
  /** The frame, or the datagram that fragments made up. */
  readonly bytes: Buffer;
  readonly start: number;
  /** By the headers. It lies past the bytes where the frame was cut. */
  readonly end: number;
  /** TCP's sequence number. */
  readonly sequence: number;
}

export interface Fragment extends Path {
  readonly kind: 'fragment';
  readonly id: number;
  readonly protocol: number;
  readonly offset: number;
  readonly bytes: Buffer;
  /** By the header: more than there are bytes where the frame was cut. */
  readonly length: number;
  readonly isLast: boolean;
}

/** A protocol that is not known to carry SNMP. */
export interface OtherProtocol {
  readonly kind: 'other';
  readonly protocol: string;
}

/** It may hold SNMP. */
export interface Unreadable {
  readonly kind: 'unreadable';
  readonly reason: string;
}

export const CUT_HEADERS: Unreadable = { kind: 'unreadable', reason: 'cut short within the headers' };

/** Such as `UDP 192.0.2.1:50000 > 192.0.2.2:161 in VXLAN`. */
export function routeOf({ protocol, hosts, ports, tunnels }: Payload): string {
  const ends = `${protocol} ${hosts[0]}:${ports[0]} > ${hosts[1]}:${ports[1]}`;
  return [ends, ...tunnels.toReversed()].join(' in ');
}

export function dataOf({ bytes, start, end }: Payload): Buffer {
  return bytes.subarray(start, end);
}

export function usesSnmpPort({ ports }: Payload): boolean {
  return ports.includes(161) || ports.includes(162);
}
