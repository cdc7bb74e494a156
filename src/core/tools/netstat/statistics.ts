import type { Oid } from '../../protocol/oid.js';
import { MIB_2 } from '../../protocol/well-known.js';
import { type AgentReader, bigintOf, type Cell } from '../reader.js';
import type { Family } from './address.js';
import { ICMP_TYPES } from './icmp-types.js';
import * as labels from './labels.js';

export const PROTOCOLS = ['tcp', 'udp', 'ip', 'ip6', 'icmp', 'icmp6'] as const;
export type Protocol = (typeof PROTOCOLS)[number];

export interface Counter {
  /** A column's, where the count is a sum over interfaces. */
  readonly oid: Oid;
  /** `(s)` stands for the plural's ending. */
  readonly label: string;
  readonly count: bigint | undefined;
}

export interface Statistics {
  readonly protocol: Protocol;
  /** Whether it is from the tables of RFC 4293, which are laid out in their own way. */
  readonly isCurrent: boolean;
  readonly counters: readonly Counter[];
  /** For ICMP, the messages of each type. The two lists are in step. */
  readonly messages?: { readonly received: readonly Counter[]; readonly sent: readonly Counter[] };
}

/** Undefined where there is nothing to show, not even a heading. */
export async function readStatistics(
  reader: AgentReader,
  protocol: Protocol,
  legacy: boolean,
): Promise<Statistics | undefined> {
  if (protocol === 'tcp' || protocol === 'udp') {
    const counters = await (protocol === 'tcp'
      ? readGroup(reader, 6, labels.TCP)
      : readGroup(reader, 7, labels.UDP));
    return counters && { protocol, isCurrent: false, counters };
  }
  const family = protocol.endsWith('6') ? 6 : 4;
  const isIcmp = protocol.startsWith('icmp');
  if (!legacy) {
    const current = await (isIcmp ? readIcmp(reader, family) : readIp(reader, family));
    if (reader.asNetSnmp || hasCounts(current.counters)) return { protocol, isCurrent: true, ...current };
  }
  const older = await (isIcmp ? readLegacyIcmp(reader, family) : readLegacyIp(reader, family));
  return older && { protocol, isCurrent: false, ...older };
}

type Counts = Pick<Statistics, 'counters' | 'messages'>;

async function readIp(reader: AgentReader, family: Family): Promise<Counts> {
  const entry = [...MIB_2, 4, 31, 1, 1];
  const counters = await readRow(reader, entry, labels.IP, family);
  // snmpnetstat tries a 32-bit twin only after an error, which a missing value is only in SNMPv1.
  const triesTwins = !reader.asNetSnmp || reader.session.version === '1';
  if (!triesTwins || counters.every(({ count }) => count !== undefined)) return { counters };
  const narrow = labels.IP.map(
    ([n, label]) => [n - Number(labels.WIDE_IP_COLUMNS.includes(n)), label] as const,
  );
  const twins = await readRow(reader, entry, narrow, family);
  return { counters: counters.map((counter, at) => (counter.count === undefined ? twins[at]! : counter)) };
}

async function readIcmp(reader: AgentReader, family: Family): Promise<Counts> {
  const counters = await readRow(reader, [...MIB_2, 5, 29, 1], labels.ICMP, family);
  const [input, output] = [3, 4].map((column) => [...MIB_2, 5, 30, 1, column, versionOf(family)]);
  const inputs = await reader.column(input!);
  if (!inputs) return { counters };
  const outputs = (await reader.column(output!)) ?? [];
  const types = [...new Set([...inputs, ...outputs].map(({ index }) => index[0]!))].sort((a, b) => a - b);
  const countersOf = (column: Oid, cells: readonly Cell[]): Counter[] =>
    types.map((type) => ({
      oid: [...column, type],
      label: ICMP_TYPES[family][type] ?? `type ${type}`,
      count: bigintOf(cells.find(({ index }) => index[0] === type)?.value),
    }));
  return { counters, messages: { received: countersOf(input!, inputs), sent: countersOf(output!, outputs) } };
}

async function readLegacyIp(reader: AgentReader, family: Family): Promise<Counts | undefined> {
  const counters = await (family === 4
    ? readGroup(reader, 4, labels.LEGACY_IP)
    : readSums(reader, [...MIB_2, 55, 1, 6, 1], labels.LEGACY_IP6));
  return counters && { counters };
}

async function readLegacyIcmp(reader: AgentReader, family: Family): Promise<Counts | undefined> {
  const types = labels.LEGACY_ICMP_TYPES[family];
  const all = [...labels.LEGACY_ICMP_IN, ...types, ...labels.LEGACY_ICMP_OUT, ...types];
  const numbered = all.map((label, at) => [at + 1, label] as const);
  const read = await (family === 4
    ? readGroup(reader, 5, numbered)
    : readSums(reader, [...MIB_2, 56, 1, 1, 1], numbered));
  if (!read) return undefined;
  const [received, sent] = [read.slice(0, all.length / 2), read.slice(all.length / 2)];
  const totals = labels.LEGACY_ICMP_IN.length;
  return {
    counters: [...received.splice(0, totals), ...sent.splice(0, totals)],
    messages: { received, sent },
  };
}

async function readGroup(
  reader: AgentReader,
  group: number,
  list: labels.Labels,
): Promise<Counter[] | undefined> {
  const oids = list.map(([number]) => [...MIB_2, group, number, 0]);
  const values = await reader.get(oids);
  if (!values || (!values.some(Boolean) && reader.losesAll(values))) return undefined;
  return list.map(([, label], at) => ({ oid: oids[at]!, label, count: bigintOf(values[at]) }));
}

async function readRow(
  reader: AgentReader,
  entry: Oid,
  list: labels.Labels,
  family: Family,
): Promise<Counter[]> {
  const oids = list.map(([number]) => [...entry, number, versionOf(family)]);
  const values = await reader.get(oids);
  return list.map(([, label], at) => ({ oid: oids[at]!, label, count: bigintOf(values?.[at]) }));
}

/** The older IPv6 tables have a row for each interface. */
async function readSums(
  reader: AgentReader,
  entry: Oid,
  list: labels.Labels,
): Promise<Counter[] | undefined> {
  const oids = list.map(([number]) => [...entry, number]);
  const rows = await reader.table(oids);
  if (rows.length === 0) return undefined;
  return list.map(([, label], at) => ({
    oid: oids[at]!,
    label,
    count: rows.reduce((sum, { cells }) => sum + (bigintOf(cells[at]) ?? 0n), 0n),
  }));
}

/** InetVersion (RFC 4001) */
function versionOf(family: Family): number {
  return family === 4 ? 1 : 2;
}

function hasCounts(counters: readonly Counter[]): boolean {
  return counters.some(({ count }) => count !== undefined);
}
