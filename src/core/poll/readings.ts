// What one poll of a job leaves for the next. Workers share it as JSON.
import type { Baseline } from '../sampling/rates.js';
import type { Plan, Row } from './job.js';

/** Its values are in the order of the rows. */
export interface Readings extends Baseline {
  readonly version: 1;
  /** The key of the plan, and the agent. Readings of anything else are not used. */
  readonly source: string;
  /** For each of the plan's tables, the indexes of its rows. */
  readonly indexes: readonly (readonly string[])[];
}

export function tableIndexes({ tables, rows: fixed }: Plan, rows: readonly Row[]): string[][] {
  if (tables.length === 0) return [];
  const indexes = new Map(tables.map((chart): [object, string[]] => [chart, []]));
  for (const { chart, index } of rows.slice(fixed.length)) indexes.get(chart)!.push(index ?? '');
  return [...indexes.values()];
}

/** Finds where a table row's values start in earlier readings, since rows come and go. */
export function tableFinder(plan: Plan, before: Readings): (row: Row) => number | undefined {
  let start = plan.oids.length;
  const tables = new Map<object, Map<string, number>>();
  for (const [at, chart] of plan.tables.entries()) {
    const starts = new Map<string, number>();
    for (const index of before.indexes[at] ?? []) {
      starts.set(index, start);
      start += chart.dimensions.length;
    }
    tables.set(chart, starts);
  }
  return ({ chart, index }) => tables.get(chart)!.get(index ?? '');
}
