// What a job file comes to. Jobs with the same charts share one plan.
import type { Syntax } from '../mib/model.js';
import type { Oid } from '../protocol/oid.js';
import type { SessionOptions } from '../session/options.js';

/** In one poll of one job. */
export const MAX_JOB_VALUES = 262_144;

export interface Job {
  /** Unique in its file. */
  readonly name: string;
  /** The address as samples name it: with its port, unless that is the usual one. */
  readonly agent: string;
  /** In milliseconds. */
  readonly interval: number;
  /** Holds the secrets. */
  readonly session: SessionOptions & { readonly agent: string };
  readonly maxRequestSize: number;
  readonly maxRepetitions: number | undefined;
  readonly plan: Plan;
}

export interface Plan {
  /** Differs where the charts do, and is the same on every machine where they do not. */
  readonly key: string;
  readonly charts: readonly Chart[];
  /** The rows that are known without asking the agent. */
  readonly rows: readonly Row[];
  /** One for each dimension of each of those rows. */
  readonly oids: readonly Oid[];
  readonly hasRates: boolean;
  /** The charts whose rows the agent decides, and every column that they need. */
  readonly tables: readonly Chart[];
  readonly columns: readonly Oid[];
}

export type ChartType = 'line' | 'area' | 'stacked';

export interface Chart {
  readonly id: string;
  readonly title: string;
  readonly units: string;
  readonly family: string;
  readonly type: ChartType;
  readonly priority: number;
  readonly range: readonly [first: number, last: number] | undefined;
  /** Only a chart of whole columns has these, though the list may be empty. */
  readonly labels: readonly LabelColumn[] | undefined;
  readonly dimensions: readonly Dimension[];
}

export interface LabelColumn {
  readonly name: string;
  readonly oid: Oid;
  readonly syntax: Syntax | undefined;
}

export interface Dimension {
  readonly name: string;
  /** Without a row's index. */
  readonly oid: Oid;
  readonly incremental: boolean;
  /** The value is this dimension's share of its row, in percent. */
  readonly percentage: boolean;
  readonly multiplier: number;
  readonly divisor: number;
}

/** A chart, one number of its range, or one row of its table. It has a value for each dimension. */
export interface Row {
  readonly chart: Chart;
  /** What follows each dimension's OID, in dotted numbers. */
  readonly index: string | undefined;
  /** The text in each of the chart's label columns, or null for a hole. */
  readonly labels: readonly (string | null)[] | undefined;
}

export function rowId({ chart, index }: Row): string {
  return chart.range ? `${chart.id}_${index}` : chart.id;
}

export function rowTitle({ chart, index }: Row): string {
  return chart.range ? `${chart.title} ${index}` : chart.title;
}

/** `ifName` as `if_name`, which is how Prometheus wants a label. */
export function snakeCase(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replaceAll('-', '_')
    .toLowerCase();
}
