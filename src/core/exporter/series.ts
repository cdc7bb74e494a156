// Turns what a scrape has read into the series of a module's metrics.
import { NO_BYTES } from '../bytes.js';
import { compareOids, formatOid, hasPrefix, type Oid } from '../protocol/oid.js';
import type { Value } from '../protocol/value.js';
import { extractNumber } from './extract.js';
import { numberOf, valueText } from './label-values.js';
import { cellText, type Labels, rowLabels } from './labels.js';
import type { Metric, Module } from './module.js';
import { strptime } from './strptime.js';
import { readDateAndTime, readNtpTimestamp } from './timestamps.js';
import type { Values } from './values.js';

export interface Family {
  readonly name: string;
  readonly help: string;
  readonly type: 'counter' | 'gauge';
  readonly series: readonly Series[];
}

export interface Series {
  /** The columns of a row share one object. */
  readonly labels: Labels;
  readonly value: number;
}

export interface SeriesOptions {
  /** Keeps a Counter64 below 2^53, where a float still counts in ones. Prometheus takes the wrap for a reset. */
  readonly wrapsCounters: boolean;
}

interface Cell {
  readonly instance: Oid;
  readonly labels: Labels;
  readonly value: Value;
}

/** The columns of a table are labelled alike, and so have the same `layout`. */
interface Column {
  readonly metric: Metric;
  readonly layout: number;
}

const columnsByModule = new WeakMap<Module, readonly Column[]>();

export function familiesOf(module: Module, values: Values, options: SeriesOptions): Family[] {
  const columns = columnsByModule.get(module) ?? columnsOf(module);
  columnsByModule.set(module, columns);
  const rowsByLayout: Map<number | string, Labels>[] = [];
  return columns.flatMap(({ metric, layout }) => {
    rowsByLayout[layout] ??= new Map();
    const rows = rowsByLayout[layout];
    const cells = values.under(metric.oid).map(({ oid, value }): Cell => {
      const instance = oid.slice(metric.oid.length);
      const key = instance.length === 1 ? instance[0]! : formatOid(instance);
      let labels = rows.get(key);
      if (!labels) {
        labels = rowLabels(metric, instance, values);
        rows.set(key, labels);
      }
      return { instance, labels, value };
    });
    return cells.length > 0 ? familiesOfMetric(metric, cells, values, options) : [];
  });
}

/** An object belongs to one metric: that with the shortest OID, and of those the last. */
function columnsOf({ metrics }: Module): Column[] {
  const layouts = new Map<string, number>();
  const columns: Column[] = [];
  for (const metric of metrics.toReversed().sort((a, b) => compareOids(a.oid, b.oid))) {
    const before = columns.at(-1);
    if (before && hasPrefix(metric.oid, before.metric.oid)) continue;
    const key = JSON.stringify([metric.indexes, metric.lookups], (_, part: unknown) =>
      part instanceof Map ? [...part] : part,
    );
    if (!layouts.has(key)) layouts.set(key, layouts.size);
    columns.push({ metric, layout: layouts.get(key)! });
  }
  return columns;
}

function familiesOfMetric(
  metric: Metric,
  cells: readonly Cell[],
  values: Values,
  { wrapsCounters }: SeriesOptions,
): Family[] {
  const { name, help, type } = metric;
  switch (type) {
    case 'counter':
    case 'gauge':
    case 'Float':
    case 'Double':
      return [numbers(metric, cells, ({ value }) => sampleOf(value, wrapsCounters))];
    case 'DateAndTime':
      return [numbers(metric, cells, ({ value }) => readDateAndTime(bytesOf(value)))];
    case 'NTPTimeStamp':
      return [numbers(metric, cells, ({ value }) => readNtpTimestamp(bytesOf(value)))];
    case 'ParseDateAndTime':
      return [numbers(metric, cells, ({ value }) => parseTime(value, metric))];
    case 'EnumAsInfo': {
      const series = cells.map((cell) => withState(metric, cell, stateOf(metric, cell), true));
      return [gauge(`${name}_info`, `${help} (${type})`, series)];
    }
    case 'EnumAsStateSet':
    case 'Bits': {
      const series = cells.flatMap((cell) => (type === 'Bits' ? bits(metric, cell) : states(metric, cell)));
      return [gauge(name, `${help} (${type})`, series)];
    }
    default:
      return strings(metric, cells, ({ value, instance }) => cellText(value, metric, instance, values));
  }
}

/** A cell that holds no number has no series. */
function numbers(metric: Metric, cells: readonly Cell[], read: (cell: Cell) => number | undefined): Family {
  const { name, help, type, scale, offset } = metric;
  const series: Series[] = [];
  for (const cell of cells) {
    const number = read(cell);
    if (number !== undefined) series.push({ labels: cell.labels, value: number * scale + offset });
  }
  return { name, help, type: type === 'counter' ? 'counter' : 'gauge', series };
}

/** The text goes into a label with the metric's own name, unless there are numbers to extract from it. */
function strings(metric: Metric, cells: readonly Cell[], textOf: (cell: Cell) => string): Family[] {
  const { name, help, regexExtracts } = metric;
  if (regexExtracts.size === 0) {
    const labelled = cells.map((cell) => ({ ...cell, labels: withLabel(cell.labels, name, textOf(cell)) }));
    return [numbers(metric, labelled, () => 1)];
  }
  return Array.from(regexExtracts, ([suffix, extracts]) => {
    // snmp_exporter does not scale these, and dashboards make up for that.
    const unscaled = { ...metric, scale: 1, offset: 0 };
    const { series } = numbers(unscaled, cells, (cell) => extractNumber(extracts, textOf(cell)));
    return gauge(name + suffix, `${help} (regex extracted)`, series);
  });
}

function states(metric: Metric, cell: Cell): Series[] {
  const current = stateOf(metric, cell);
  const all = new Set([current, ...metric.enumValues.values()]);
  return Array.from(all, (state) => withState(metric, cell, state, state === current));
}

/** Bit 0 is the highest of the first byte (RFC 3417 §8). */
function bits(metric: Metric, cell: Cell): Series[] {
  if (cell.value.type !== 'OctetString') return [];
  const bytes = cell.value.value;
  return Array.from(metric.enumValues, ([bit, state]) =>
    withState(metric, cell, state, ((bytes[bit >> 3] ?? 0) & (0x80 >> (bit & 7))) !== 0),
  );
}

function stateOf({ enumValues }: Metric, { value }: Cell): string {
  const number = Math.trunc(numberOf(value));
  return enumValues.get(number) ?? `${number}`;
}

function withState({ name }: Metric, { labels }: Cell, state: string, holds: boolean): Series {
  return { labels: new Map(labels).set(name, state), value: holds ? 1 : 0 };
}

/** An index or a lookup of that name has the text already. */
function withLabel(labels: Labels, name: string, text: string): Labels {
  return labels.has(name) ? labels : new Map(labels).set(name, text);
}

function gauge(name: string, help: string, series: readonly Series[]): Family {
  return { name, help, type: 'gauge', series };
}

function sampleOf(value: Value, wrapsCounters: boolean): number | undefined {
  if (value.type === 'invalid') return undefined;
  return value.type === 'Counter64' && wrapsCounters
    ? Number(BigInt.asUintN(53, value.value))
    : numberOf(value);
}

function parseTime(value: Value, { datetimePattern = '' }: Metric): number | undefined {
  const text = valueText(value, { type: 'DisplayString' });
  return text === '' ? undefined : strptime(text, datetimePattern);
}

function bytesOf(value: Value): Uint8Array {
  return value.type === 'OctetString' ? value.value : NO_BYTES;
}
