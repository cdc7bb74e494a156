// What one poll leaves for the next: plain data that survives JSON and holds no secret, so a job can move.
import type { Plan, Row } from './job.js';
import { type Count, MS_PER_TICK, restarted } from './rate.js';

export interface Readings {
  readonly version: 1;
  /** The key of the plan, and the agent. Readings of anything else are not used. */
  readonly source: string;
  /** When the agent first answered, in milliseconds since 1970. */
  readonly time: number;
  /** The same moment on a monotonic clock, and which process that clock is of. */
  readonly steady: number;
  readonly clock: string;
  readonly uptime?: number | undefined;
  /** Polls since then that got no answer. */
  readonly missed: number;
  /** Each value in the order of the rows, and how many milliseconds after that moment it came. */
  readonly counts: readonly (Count | null)[];
  readonly delays: readonly number[];
  /** For each of the plan's tables, the indexes of its rows. */
  readonly indexes: readonly (readonly string[])[];
}

export type Moment = Pick<Readings, 'time' | 'steady' | 'clock' | 'uptime'>;

/** Past this, a 32-bit counter may have gone round unseen, so the next rate is a gap. */
const MAX_MISSED = 2;
const MAX_CLOCK_SKEW = 60_000;

/** What is left of the readings after a poll with no answer. */
export function afterSilence(readings: Readings | undefined): Readings | undefined {
  return readings && readings.missed < MAX_MISSED ? { ...readings, missed: readings.missed + 1 } : undefined;
}

/** In milliseconds. Undefined if the agent has restarted, so that there is no rate. */
export function elapsedSince(before: Moment, now: Moment): number | undefined {
  const elapsed = before.clock === now.clock ? now.steady - before.steady : acrossMachines(before, now);
  const moments = [
    { time: 0, uptime: before.uptime },
    { time: elapsed, uptime: now.uptime },
  ] as const;
  return elapsed > 0 && !restarted(...moments) ? elapsed : undefined;
}

/** Two machines' clocks may differ, and the agent's own is the one that both have seen. */
function acrossMachines(before: Moment, now: Moment): number {
  const byWall = now.time - before.time;
  const byAgent = ((now.uptime ?? Number.NaN) - (before.uptime ?? Number.NaN)) * MS_PER_TICK;
  return byAgent > 0 && Math.abs(byAgent - byWall) <= MAX_CLOCK_SKEW ? byAgent : byWall;
}

export function tableIndexes({ tables, rows: fixed }: Plan, rows: readonly Row[]): string[][] {
  if (tables.length === 0) return [];
  const indexes = new Map(tables.map((chart): [object, string[]] => [chart, []]));
  for (const { chart, index } of rows.slice(fixed.length)) indexes.get(chart)!.push(index ?? '');
  return [...indexes.values()];
}

/** Finds where a table row's values start in earlier readings, since rows come and go. */
export function tableFinder(plan: Plan, before: Readings): (row: Row) => number | undefined {
  let start = plan.oids.length - Number(plan.hasRates);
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
