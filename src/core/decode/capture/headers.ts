// Follows a frame's headers, through tags and tunnels, to the payload of the innermost UDP or TCP.
import { formatIpv6 } from '../../ip.js';
import { startsMessage } from '../packet.js';
import { type Contents, CUT_HEADERS, type Fragment } from './contents.js';
import {
  attempt,
  type Cursor,
  guess,
  type Layer,
  next,
  other,
  reachesIp,
  skip,
  u8,
  u16,
  u32,
  unreadable,
} from './cursor.js';

/** Each guess at what follows MPLS multiplies the work. */
const MAX_MPLS_STACKS = 3;

const encrypted = (protocol: string): Contents => unreadable(`encrypted with ${protocol}`);
/** A header of `length` bytes that names the next by an EtherType. */
const typed =
  (typeAt: number, length: number): Layer =>
  (cursor) =>
    next(byEtherType(u16(cursor, typeAt)), cursor, length);

const ethernet = typed(12, 14);
const vlan = typed(2, 4);
const linuxCooked = typed(14, 16);
const linuxCooked2 = typed(0, 20);

/** By LINKTYPE_ number. */
const LINKS: Readonly<Record<number, Layer>> = {
  0: skip(4, ip),
  1: ethernet,
  9: ppp,
  12: ip,
  14: ip,
  50: ppp,
  101: ip,
  104: typed(2, 4),
  108: skip(4, ip),
  113: linuxCooked,
  228: ip,
  229: ip,
  276: linuxCooked2,
};

const ETHER_TYPES: ReadonlyMap<number, Layer> = new Map([
  [0x0800, ip],
  [0x0806, () => other('ARP')],
  [0x6558, ethernet],
  [0x8100, vlan],
  [0x86dd, ip],
  [0x880b, ppp],
  [0x8847, mpls],
  [0x8848, mpls],
  [0x8864, skip(6, ppp, 'PPPoE')],
  [0x88a8, vlan],
  [0x88cc, () => other('LLDP')],
  [0x88e5, () => encrypted('MACsec')],
  [0x88e7, skip(4, ethernet, 'PBB')],
  [0x8909, typed(6, 8)], // Cisco's TrustSec tag
  [0x8926, typed(4, 6)], // VN-Tag
  [0x9100, vlan],
  [0x9200, vlan],
]);

/** Those that may lead to SNMP. */
const IP_PROTOCOLS: Readonly<Record<number, Layer>> = {
  0: ipv6Extension,
  4: skip(0, ip, 'IP'),
  6: tcp,
  17: udp,
  41: skip(0, ip, 'IP'),
  43: ipv6Extension,
  44: ipv6Fragment,
  47: gre,
  50: () => encrypted('IPsec'),
  51: (cursor) => next(byIpProtocol(u8(cursor, 0)), cursor, (u8(cursor, 1) + 2) * 4),
  60: ipv6Extension,
  97: skip(2, ethernet, 'EtherIP'),
  137: mpls,
  143: skip(0, ethernet, 'IP'),
};

/** By destination port. Linux used 8472 before VXLAN had a port of its own. */
const UDP_TUNNELS: Readonly<Record<number, Layer>> = {
  4500: (cursor) => (cursor.end - cursor.at > 8 && u32(cursor, 0) !== 0 ? encrypted('IPsec') : other('UDP')),
  4754: gre,
  4789: skip(8, ethernet, 'VXLAN'),
  4790: (cursor) => next(u8(cursor, 3) === 3 ? ethernet : ip, cursor, 8, 'VXLAN'),
  6081: (cursor) => next(byEtherType(u16(cursor, 2)), cursor, 8 + (u8(cursor, 0) & 0x3f) * 4, 'Geneve'),
  6635: mpls,
  8472: skip(8, ethernet, 'VXLAN'),
};

/** Without a link type that we know, as in a hex dump, the usual ones are tried. */
export function readHeaders(bytes: Buffer, linkType?: number): Contents {
  const cursor = { bytes, at: 0, end: Number.POSITIVE_INFINITY, depth: 0, hosts: [], tunnels: [] };
  const link = LINKS[linkType ?? -1];
  if (link) return attempt(link, cursor);
  const loopback = /^(?:(?:02|18|1c|1e)000000|000000(?:02|18|1c|1e))/.test(bytes.toString('hex', 0, 4));
  const found = guess([ethernet, linuxCooked, linuxCooked2, loopback ? skip(4, ip) : ip], cursor);
  return reachesIp(found) ? found : unreadable(`of link type ${linkType}, which is not read`);
}

/** For the bytes that fragments made up, or for the first of them. */
export function readDatagram(bytes: Buffer, { protocol, hosts, tunnels }: Fragment, end: number): Contents {
  return attempt(byIpProtocol(protocol), { bytes, at: 0, end, depth: tunnels.length, hosts, tunnels });
}

function byEtherType(type: number): Layer {
  // Up to 1500 it is a length, and LLC follows.
  if (type <= 1500)
    return (cursor) =>
      u32(cursor, 0) === 0xaaaa0300 && u16(cursor, 4) === 0 ? typed(6, 8)(cursor) : other('LLC');
  return ETHER_TYPES.get(type) ?? (() => other(`EtherType 0x${type.toString(16).padStart(4, '0')}`));
}

function byIpProtocol(protocol: number): Layer {
  return (
    IP_PROTOCOLS[protocol] ??
    (() => other(protocol === 1 || protocol === 58 ? 'ICMP' : `IP protocol ${protocol}`))
  );
}

/** RFC 1661 §6.5 and §6.6: the address and control bytes, and a protocol's first byte, may be left out. */
function ppp(cursor: Cursor): Contents {
  const at = u16(cursor, 0) === 0xff03 ? 2 : 0;
  const size = u8(cursor, at) & 1 ? 1 : 2;
  const protocol = size === 1 ? u8(cursor, at) : u16(cursor, at);
  if (protocol === 0x21 || protocol === 0x57) return next(ip, cursor, at + size);
  return protocol === 0x281 ? next(mpls, cursor, at + size) : other('PPP');
}

/** Nothing names what follows the labels: IP, or a pseudowire's Ethernet with or without a control word (RFC 4385). */
function mpls(cursor: Cursor): Contents {
  if (cursor.tunnels.filter((name) => name === 'MPLS').length >= MAX_MPLS_STACKS) return other('MPLS');
  let length = 4;
  while (!(u8(cursor, length - 2) & 1)) length += 4;
  const first = u8(cursor, length) >> 4;
  const layers =
    first === 0 ? [skip(4, ethernet), ethernet] : first === 4 || first === 6 ? [ip, ethernet] : [ethernet];
  return next((inner) => guess(layers, inner), cursor, length, 'MPLS');
}

/** RFC 2784 and 2890, PPTP's acknowledgement number (RFC 2637), and draft-foschiano-erspan. */
function gre(cursor: Cursor): Contents {
  const flags = u16(cursor, 0);
  const type = u16(cursor, 2);
  const length = 4 + 4 * [0xc000, 0x2000, 0x1000, 0x0080].filter((flag) => flags & flag).length;
  // Type I has neither a sequence number nor a header of its own.
  if (type === 0x88be) return next(ethernet, cursor, length + (flags & 0x1000 ? 8 : 0), 'ERSPAN');
  if (type === 0x22eb) {
    const bits = u16(cursor, length + 10);
    return next(((bits >> 10) & 0x1f) === 2 ? ip : ethernet, cursor, length + (bits & 1 ? 20 : 12), 'ERSPAN');
  }
  // A keepalive has nothing behind its header.
  return cursor.at + length >= cursor.end ? other('GRE') : next(byEtherType(type), cursor, length, 'GRE');
}

function ip(cursor: Cursor): Contents {
  const { bytes, at } = cursor;
  const version = u8(cursor, 0) >> 4;
  const header = version === 6 ? 40 : (u8(cursor, 0) & 0xf) * 4;
  if ((version !== 4 && version !== 6) || header < 20) return unreadable('with a damaged IP header');
  const protocol = u8(cursor, version === 6 ? 6 : 9);
  const length = u16(cursor, version === 6 ? 4 : 2);
  // A sender whose network card cuts the segments leaves the length at zero.
  const end = length === 0 ? Math.min(cursor.end, bytes.length) : at + length + (version === 6 ? header : 0);
  if (end < at + header) return unreadable('with a damaged IP header');
  if (version === 6) {
    if (at + header > bytes.length) return CUT_HEADERS;
    const hosts = [8, 24].map((start) => `[${formatIpv6(bytes.subarray(at + start, at + start + 16))}]`);
    return next(byIpProtocol(protocol), { ...cursor, end, hosts }, header);
  }
  const hosts = [12, 16].map((start) => bytes.subarray(at + start, at + start + 4).join('.'));
  const bits = u16(cursor, 6);
  const layer = fragment(protocol, u16(cursor, 4), (bits & 0x1fff) * 8, !(bits & 0x2000));
  return next(layer, { ...cursor, end, hosts }, header);
}

function ipv6Extension(cursor: Cursor): Contents {
  return next(byIpProtocol(u8(cursor, 0)), cursor, (u8(cursor, 1) + 1) * 8);
}

function ipv6Fragment(cursor: Cursor): Contents {
  const bits = u16(cursor, 2);
  return next(fragment(u8(cursor, 0), u32(cursor, 4), bits & 0xfff8, !(bits & 1)), cursor, 8);
}

function fragment(protocol: number, id: number, offset: number, isLast: boolean): Layer {
  if ((offset === 0 && isLast) || !(protocol in IP_PROTOCOLS)) return byIpProtocol(protocol);
  return ({ bytes, at, end, hosts, tunnels }) => {
    const length = Math.max(end - at, 0);
    return {
      kind: 'fragment',
      hosts,
      tunnels,
      id,
      protocol,
      offset,
      isLast,
      length,
      bytes: bytes.subarray(at, end),
    };
  };
}

function udp(cursor: Cursor): Contents {
  const tunnel = UDP_TUNNELS[u16(cursor, 2)];
  // A manager may happen to listen on a tunnel's port.
  const isSnmp = startsMessage(cursor.bytes.subarray(cursor.at + 8));
  return tunnel && !isSnmp ? next(tunnel, cursor, 8) : payload('UDP', cursor, 8, 0);
}

function tcp(cursor: Cursor): Contents {
  return payload('TCP', cursor, Math.max(20, (u8(cursor, 12) >> 4) * 4), u32(cursor, 4));
}

function payload(protocol: 'UDP' | 'TCP', cursor: Cursor, header: number, sequence: number): Contents {
  const { bytes, at, end, hosts, tunnels } = cursor;
  if (at + header > end) return unreadable(`with a damaged ${protocol} header`);
  const ports = [u16(cursor, 0), u16(cursor, 2)];
  return { kind: 'payload', protocol, hosts, ports, tunnels, bytes, start: at + header, end, sequence };
}
