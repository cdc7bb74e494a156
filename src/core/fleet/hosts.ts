// A list of agents: one address or CIDR range a line.

import { isIPv4, isIPv6 } from 'node:net';
import { SnmpError } from '../errors.js';
import { formatIpv6 } from '../ipv6.js';
import { parseAddress, targetKind } from '../transport/address.js';
import { addressValue } from '../transport/ip.js';

const MAX_AGENTS = 1_048_576;

export interface HostsOptions {
  /** Names the list in an error. */
  readonly label?: string | undefined;
  /** Lines that match are taken as they are: the caller has its own ways to reach them. */
  readonly verbatim?: RegExp | undefined;
}

/** Ranges are spelled out only as they are read. */
export interface Hosts extends Iterable<string> {
  readonly size: number;
}

interface Range {
  readonly size: number;
  at(offset: number): string;
}

const FORMS = 'A line holds one agent, such as sw1.example.net, 192.0.2.1:1161, or the range 192.0.2.0/24.';
/** The transport, the address, the length of the prefix inside or outside the brackets, and the port. */
const CIDR = /^((?:udp|tcp)\w*:|ipv6:)?(?:\[([^\]/]*)\/(\d+)\]|\[?([^\]/]*)\]?\/(\d+))(:\d+)?$/i;
/** What pasting from a web page or joining files leaves behind. */
const INVISIBLE = /[\u00ad\u200b-\u200f\u2060\ufeff]/g;

/** Checks every line before it returns. `#` starts a comment. */
export function parseHosts(text: string, { label = 'hosts', verbatim }: HostsOptions = {}): Hosts {
  const entries: (string | Range)[] = [];
  let size = 0;
  for (const [at, line] of text.split(/\r\n?|\n/).entries()) {
    const word = withoutDecoration(line);
    if (word === '') continue;
    const place = `${label}: line ${at + 1}`;
    try {
      entries.push(verbatim?.test(word) ? word : parseEntry(word));
    } catch (cause) {
      if (!(cause instanceof SnmpError)) throw cause;
      throw new SnmpError('INVALID_FILE', `${place}: ${cause.message}`, { hint: FORMS, cause });
    }
    const entry = entries.at(-1)!;
    size += typeof entry === 'string' ? 1 : entry.size;
    if (size > MAX_AGENTS) {
      const hint = 'Split the list, or use a narrower range.';
      throw new SnmpError('LIMIT_EXCEEDED', `${place}: past the limit of 1,048,576 agents in one run`, {
        hint,
      });
    }
  }
  return {
    size,
    *[Symbol.iterator]() {
      for (const entry of entries) {
        if (typeof entry === 'string') yield entry;
        else for (let offset = 0; offset < entry.size; offset++) yield entry.at(offset);
      }
    },
  };
}

/** A spreadsheet saves one column with quotes, and with separators for the empty cells beside it. */
function withoutDecoration(line: string): string {
  const bare = line.replace(INVISIBLE, '').split(/(?:^|\s)"?#/, 1)[0]!;
  let end = bare.length;
  while (end > 0 && /[\s,;]/.test(bare[end - 1]!)) end--;
  const word = bare.slice(0, end).trimStart();
  return /^(["']).*\1$/.test(word) ? word.slice(1, -1).trim() : word;
}

function parseEntry(word: string): string | Range {
  // What follows the first word is not quoted, as some tools keep a community there.
  const more = word.search(/[\s,;]/);
  if (more >= 0)
    refuse(`expected one address or range, but more follows "${word.slice(0, Math.min(more, 60))}"`);
  if (word.includes('@')) refuse('a community or user goes in hosts/NAME.conf, and not before an @');
  if (word.length > 300) refuse('the line is too long to be an address');
  if (word.includes('/') && targetKind(word) !== 'unix') return parseRange(word);
  const { protocol, host, port } = parseAddress(word);
  if (protocol === 'unix') return word;
  if (port === 0) refuse(`bad address "${word}": no agent can be at port 0`);
  // The system's resolver would read 10.1 as 10.0.0.1, and 010.0.0.1 as 8.0.0.1.
  if (/^[\d.*-]+$/.test(host) && !isIPv4(host)) {
    refuse(`"${host}" is no IPv4 address, which is four numbers from 0 to 255 with no leading zeros`);
  }
  if (host.includes(':') ? !isIPv6(host) : /[^\p{L}\p{M}\p{N}._-]/u.test(host)) {
    refuse(`"${host}" is no host name or IP address`);
  }
  return word;
}

function parseRange(word: string): Range {
  const [, transport = '', inner, innerLength, outer, outerLength, port = ''] = CIDR.exec(word) ?? [];
  const address = inner ?? outer ?? '';
  const six = isIPv6(address) && !address.includes('%');
  if (!six && !isIPv4(address)) refuse(`"${word}" is no CIDR range`);
  const bits = six ? 128 : 32;
  const hostBits = bits - Number(innerLength ?? outerLength);
  if (hostBits < 0) refuse(`"${word}" is no CIDR range: a prefix is at most ${bits} bits long`);
  // The first address names the network, and in IPv4 the last is its broadcast. RFC 3021 and 6164 use both of a pair.
  const skipped = hostBits > 1 ? 1 : 0;
  const first = (addressValue(address) & -(1n << BigInt(hostBits))) + BigInt(skipped);
  const at = (offset: number): string => {
    const host = toAddress(first + BigInt(offset), six);
    return `${transport}${six && (transport || port) ? `[${host}]` : host}${port}`;
  };
  parseEntry(at(0));
  return { size: 2 ** hostBits - skipped * (six ? 1 : 2), at };
}

function toAddress(number: bigint, six: boolean): string {
  const bytes = Buffer.from(number.toString(16).padStart(six ? 32 : 8, '0'), 'hex');
  return six ? formatIpv6(bytes) : bytes.join('.');
}

function refuse(problem: string): never {
  throw new SnmpError('INVALID_ADDRESS', problem);
}
