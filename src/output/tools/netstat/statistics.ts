import { formatOid } from '../../../core/protocol/oid.js';
import type { Counter, Statistics } from '../../../core/tools/netstat/statistics.js';
import { alignCells } from '../writer.js';

export const STATISTICS_COLUMNS: readonly string[] = ['protocol', 'oid', 'label', 'count'];

export function statisticsLines(statistics: Statistics, hidesZeros: boolean): string[] {
  const { protocol, isCurrent, counters, messages } = statistics;
  const shown = (list: readonly Counter[]): Counter[] =>
    list.filter(({ count }) => (count === undefined ? isCurrent : count > 0n || !hidesZeros));
  const lines = [
    `${protocol}:`,
    ...shown(counters).map(({ label, count = '-' }) =>
      alignCells([count, label.replace('(s)', count === 1n ? '' : 's')], [14]),
    ),
  ];
  if (!messages) return lines;
  const { received, sent } = messages;
  if (!isCurrent) {
    const histogram = (title: string, list: readonly Counter[]): string[] => [
      `    ${title} Histogram:`,
      ...shown(list).map(({ label, count }) => `        ${label}: ${count}`),
    ];
    return [...lines, ...histogram('Input', received), ...histogram('Output', sent)];
  }
  const rows = received
    .map(({ label, count = 0n }, at) => [count, sent[at]!.count ?? 0n, label] as const)
    .filter(([input, output]) => !hidesZeros || input + output > 0n);
  const table = [['input', 'output', 'type'], ...rows].map((cells) => alignCells(cells, [15, 10]));
  return [...lines, `     ${protocol} histogram:`, ...table];
}

export function statisticsRecords(
  { protocol, counters, messages }: Statistics,
  hidesZeros: boolean,
): object[] {
  const labelled = (list: readonly Counter[] = [], suffix: string): Counter[] =>
    list.map((counter) => ({ ...counter, label: `${counter.label} ${suffix}` }));
  return [...counters, ...labelled(messages?.received, 'received'), ...labelled(messages?.sent, 'sent')]
    .filter(({ count }) => !hidesZeros || count)
    .map(({ oid, label, count }) => ({
      protocol,
      oid: formatOid(oid),
      label: label.replace('(s)', 's'),
      count: count?.toString() ?? null,
    }));
}
