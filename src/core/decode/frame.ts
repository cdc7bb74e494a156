// Wireshark and tcpdump give whole frames, so the message has to be found behind their headers.
import { asBuffer, toHex } from '../bytes.js';
import { formatIpv6 } from '../ipv6.js';

/** The bytes of one packet, and what the input says of them. */
export interface Capture {
  readonly bytes: Uint8Array;
  readonly label?: string | undefined;
}

/** Where in a frame the payload of UDP or TCP lies. */
export interface Payload {
  readonly start: number;
  readonly end: number;
  /** Such as `UDP 192.0.2.1:50000 > 192.0.2.2:161`. */
  readonly route: string;
}

const MESSAGE_START = /^30(?:[0-7].|80|81..|82.{4}|83.{6}|84.{8})0201(?:0[01]04|0330)/;
const TRANSPORTS: Readonly<Record<number, string>> = { 6: 'TCP', 17: 'UDP' };
const IP_ETHER_TYPES = [0x0800, 0x86dd];
const VLAN_ETHER_TYPES = [0x8100, 0x88a8];
/** The loopback header of BSD and Npcap: an address family, in the capturing machine's byte order. */
const LOOPBACK = /^(?:(?:02|18|1c|1e)000000|000000(?:02|18|1c|1e))/;

/** Whether the bytes open as an SNMP message does. */
export function startsMessage(bytes: Uint8Array): boolean {
  return MESSAGE_START.test(toHex(bytes.subarray(0, 10)));
}

/** Undefined unless the bytes are an IP packet, bare or behind a link's header, that starts UDP or TCP. */
export function unwrapFrame(bytes: Uint8Array): Payload | undefined {
  if (startsMessage(bytes)) return undefined;
  const frame = asBuffer(bytes);
  for (const start of ipStarts(frame)) {
    const payload = readIp(frame, start);
    if (payload) return payload;
  }
  return undefined;
}

function* ipStarts(frame: Buffer): Generator<number> {
  const typeAt = (at: number): number => (at + 2 <= frame.length ? frame.readUInt16BE(at) : 0);
  let ethernet = 12;
  while (VLAN_ETHER_TYPES.includes(typeAt(ethernet))) ethernet += 4;
  if (IP_ETHER_TYPES.includes(typeAt(ethernet))) yield ethernet + 2;
  // The two headers of Linux's `any` interface.
  if (IP_ETHER_TYPES.includes(typeAt(14))) yield 16;
  if (IP_ETHER_TYPES.includes(typeAt(0))) yield 20;
  if (LOOPBACK.test(frame.toString('hex', 0, 4))) yield 4;
  yield 0;
}

function readIp(frame: Buffer, at: number): Payload | undefined {
  const ip = frame.subarray(at);
  if (ip.length < 28) return undefined;
  const version = ip[0]! >> 4;
  if (version === 6) {
    const hosts = [8, 24].map((start) => `[${formatIpv6(ip.subarray(start, start + 16))}]`);
    return readTransport(frame, ip[6]!, at + 40, at + 40 + ip.readUInt16BE(4), hosts);
  }
  const header = (ip[0]! & 0xf) * 4;
  const isLaterFragment = (ip.readUInt16BE(6) & 0x1fff) !== 0;
  if (version !== 4 || header < 20 || isLaterFragment) return undefined;
  const hosts = [12, 16].map((start) => ip.subarray(start, start + 4).join('.'));
  return readTransport(frame, ip[9]!, at + header, at + ip.readUInt16BE(2), hosts);
}

function readTransport(
  frame: Buffer,
  protocol: number,
  at: number,
  ipEnd: number,
  hosts: readonly string[],
): Payload | undefined {
  const name = TRANSPORTS[protocol];
  const end = Math.min(ipEnd, frame.length);
  const start = at + (name === 'TCP' ? Math.max(20, ((frame[at + 12] ?? 0) >> 4) * 4) : 8);
  if (!name || start > end) return undefined;
  const route = hosts.map((host, n) => `${host}:${frame.readUInt16BE(at + 2 * n)}`).join(' > ');
  return { start, end, route: `${name} ${route}` };
}
