// The counters that netstat shows, under the labels that scripts for snmpnetstat match, typos included.

/** A counter's number in its group or row, and its label. `(s)` stands for the plural's ending. */
export type Labels = readonly (readonly [number: number, label: string])[];

/** The tcp group (RFC 4022) */
export const TCP: Labels = [
  [5, 'active open(s)'],
  [6, 'passive open(s)'],
  [7, 'failed attempt(s)'],
  [8, 'reset(s) of established connections'],
  [9, 'currently established connection(s)'],
  [10, 'segment(s) received'],
  [11, 'segment(s) sent'],
  [12, 'segment(s) retransmitted'],
  [14, 'invalid segment(s) received'],
  [15, 'reset(s) sent'],
];

/** The udp group (RFC 4113) */
export const UDP: Labels = [
  [1, 'total datagram(s) received'],
  [2, 'datagram(s) to invalid port'],
  [3, 'datagram(s) dropped due to errors'],
  [4, 'output datagram request(s)'],
];

/** ipSystemStatsTable (RFC 4293) */
export const IP: Labels = [
  [4, 'datagrams input'],
  [6, 'octets received'],
  [7, 'hdr errors input'],
  [8, 'no routes input'],
  [9, 'address errors input'],
  [10, 'unknown protocol input'],
  [13, 'input datagrams forwarded'],
  [11, 'truncated datagrams input'],
  [14, 'input reassembly required'],
  [15, 'input reassemled OK'],
  [16, 'input reassembly failed'],
  [17, 'input datagrams discarded'],
  [19, 'input datagrams received'],
  [21, 'output datagram requests'],
  [22, 'output no route'],
  [24, 'datagrams forwarded'],
  [25, 'output datagrams discarded'],
  [26, 'output datagrams fragmentation required'],
  [27, 'output datagrams fragmented'],
  [28, 'output fragmentation failed'],
  [29, 'fragments created'],
  [31, 'datagrams transmitted'],
  [33, 'octets transmitted'],
];

/** Those of `IP` that have 64 bits. Each follows its 32-bit twin. */
export const WIDE_IP_COLUMNS: readonly number[] = [4, 6, 13, 19, 21, 24, 31, 33];

/** icmpStatsTable (RFC 4293) */
export const ICMP: Labels = [
  [2, 'input messages'],
  [3, 'input errors'],
  [4, 'output messages'],
  [5, 'output errors'],
];

/** The ip group (RFC 1213) */
export const LEGACY_IP: Labels = [
  [3, 'total datagram(s) received'],
  [4, 'datagram(s) with header errors'],
  [5, 'datagram(s) with an invalid destination address'],
  [6, 'datagram(s) forwarded'],
  [7, 'datagram(s) with unknown protocol'],
  [8, 'datagram(s) discarded'],
  [9, 'datagram(s) delivered'],
  [10, 'output datagram request(s)'],
  [11, 'output datagram(s) discarded'],
  [12, 'datagram(s) with no route'],
  [14, 'fragment(s) received'],
  [15, 'datagram(s) reassembled'],
  [16, 'reassembly failure(s)'],
  [17, 'datagram(s) fragmented'],
  [18, 'fragmentation failure(s)'],
  [19, 'fragment(s) created'],
  [23, 'route(s) discarded'],
];

/** ipv6IfStatsTable (RFC 2465) */
export const LEGACY_IP6: Labels = [
  [1, 'total datagram(s) received'],
  [2, 'datagram(s) with header errors'],
  [3, 'oversized datagram(s)'],
  [4, 'datagram(s) with no route'],
  [5, 'datagram(s) with an invalid destination address'],
  [6, 'datagram(s) with unknown protocol'],
  [7, 'short datagram(s) discarded'],
  [8, 'datagram(s) discarded'],
  [9, 'datagram(s) delivered'],
  [10, 'datagram(s) forwarded'],
  [11, 'output datagram request(s)'],
  [12, 'output datagram(s) discarded'],
  [13, 'datagram(s) fragmented'],
  [14, 'fragmentation failure(s)'],
  [15, 'fragment(s) created'],
  [16, 'fragment(s) received'],
  [17, 'datagram(s) reassembled'],
  [18, 'reassembly failure(s)'],
  [19, 'multicast datagram(s) received'],
  [20, 'multicast datagram(s) transmitted'],
];

/** In the older ICMP objects, these two come before the counts of each type of message received. */
export const LEGACY_ICMP_IN: readonly string[] = [
  'total message(s) received',
  'message(s) dropped due to errors',
];
export const LEGACY_ICMP_OUT: readonly string[] = [
  'output message request(s)',
  'output message(s) discarded',
];

/** The types of message in the icmp group (RFC 1213) and in ipv6IfIcmpTable (RFC 2466), in order. */
export const LEGACY_ICMP_TYPES: Readonly<Record<4 | 6, readonly string[]>> = {
  4: [
    'Destination unreachable',
    'Time Exceeded',
    'Parameter Problem',
    'Source Quench',
    'Redirect',
    'Echo Request',
    'Echo Reply',
    'Timestamp Request',
    'Timestamp Reply',
    'Address Mask Request',
    'Address Mask Reply',
  ],
  6: [
    'Destination unreachable',
    'Admin Prohibit',
    'Time Exceeded',
    'Parameter Problem',
    'Too Big',
    'Echo Request',
    'Echo Reply',
    'Router Solicit',
    'Router Advert',
    'Neighbor Solicit',
    'Neighbor Advert',
    'Redirect',
    'Group Member Request',
    'Group Member Reply',
    'Group Member Reduce',
  ],
};
