// One entry of a list of hosts: an agent's address, or a CIDR range.
import { isIPv4, isIPv6 } from 'node:net';
import { SnmpError } from '../errors.js';
import { formatIp, ipBytes, ipNumber } from '../ip.js';
import { parseAddress, targetKind } from '../transport/address.js';

export interface Range {
  readonly size: number;
  at(offset: number): string;
}

/** The transport, the address, the length of the prefix inside or outside the brackets, and the port. */
const CIDR = /^((?:udp|tcp)\w*:|ipv6:)?(?:\[([^\]/]*)\/(\d+)\]|\[?([^\]/]*)\]?\/(\d+))(:\d+)?$/i;

/** With `isDevice`, as in a row of an inventory, both addresses of a /31 or /127 are an interface's. */
export function parseEntry(word: string, isDevice = false): string | Range {
  // What follows the first word is not quoted, as some tools keep a community there.
  const more = word.search(/[\s,;]/);
  if (more >= 0)
    refuse(`expected one address or range, but more follows "${word.slice(0, Math.min(more, 60))}"`);
  if (word.includes('@'))
    refuse('a community or user does not go before an @: write auth=NAME after the address');
  if (word.length > 300) refuse('the line is too long to be an address');
  if (word.includes('/') && targetKind(word) !== 'unix') return parseRange(word, isDevice);
  const { protocol, host, port } = parseAddress(word);
  if (protocol === 'unix') return word;
  if (port === 0) refuse(`bad address "${word}": no agent can be at port 0`);
  // The system's resolver would read 10.1 as 10.0.0.1, and 010.0.0.1 as 8.0.0.1.
  if (/^[\d.*-]+$/.test(host) && !isIPv4(host)) {
    refuse(`"${host}" is not an IPv4 address, which is four numbers from 0 to 255 with no leading zeros`);
  }
  if (host.includes(':') ? !isIPv6(host) : /[^\p{L}\p{M}\p{N}._-]/u.test(host)) {
    refuse(`"${host}" is not a host name or IP address`);
  }
  return word;
}

export function* agentsOf(entry: string | Range): Generator<string> {
  if (typeof entry === 'string') yield entry;
  else for (let offset = 0; offset < entry.size; offset++) yield entry.at(offset);
}

function parseRange(word: string, isDevice: boolean): string | Range {
  const [, transport = '', inner, innerLength, outer, outerLength, port = ''] = CIDR.exec(word) ?? [];
  const address = inner ?? outer ?? '';
  const six = isIPv6(address) && !address.includes('%');
  if (!six && !isIPv4(address)) refuse(`"${word}" is not a CIDR range`);
  const bits = six ? 128 : 32;
  const hostBits = bits - Number(innerLength ?? outerLength);
  if (hostBits < 0) refuse(`"${word}" is not a CIDR range: a prefix is at most ${bits} bits long`);
  const agentAt = (number: bigint): string => {
    const host = formatIp(ipBytes(number, six ? 6 : 4));
    return `${transport}${six && (transport || port) ? `[${host}]` : host}${port}`;
  };
  const given = ipNumber(address);
  parseEntry(agentAt(given));
  // 192.0.2.7/24 is how an interface's address is written, and nobody asked for its neighbours.
  if (given % (1n << BigInt(hostBits)) !== 0n || (isDevice && hostBits === 1)) return agentAt(given);
  // The first address names the network, and in IPv4 the last is its broadcast. RFC 3021 and 6164 use both of a pair.
  const skipped = hostBits > 1 ? 1 : 0;
  const at = (offset: number): string => agentAt(given + BigInt(skipped + offset));
  return { size: 2 ** hostBits - skipped * (six ? 1 : 2), at };
}

function refuse(problem: string): never {
  throw new SnmpError('INVALID_ADDRESS', problem);
}
