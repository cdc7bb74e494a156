// Running one job once. The caller decides when, and where the readings stay in between.
import { SnmpError } from '../errors.js';
import { afterSilence, newClockName, Rates } from '../sampling/rates.js';
import { Snapshot } from '../sampling/snapshot.js';
import { AdaptiveGet } from '../session/adaptive-get.js';
import type { Session } from '../session/session.js';
import { monotonic } from '../time.js';
import { WalkMemory } from '../walk/memory.js';
import { Collector } from './collect.js';
import type { Dimension, Job, Plan, Row } from './job.js';
import { type Readings, tableFinder, tableIndexes } from './readings.js';
import type { PollResult } from './result.js';

export interface Poll {
  readonly result: PollResult;
  /** For the job's next poll, here or on another machine. */
  readonly readings: Readings | undefined;
}

/** Polls jobs, and keeps each one's session open from one poll to the next. */
export class Poller {
  readonly #open: (options: Job['session']) => Promise<Session>;
  readonly #sessions = new Map<Job, Session>();
  /** By agent, so that its jobs learn from each other. */
  readonly #getters = new Map<string, AdaptiveGet>();
  /** By job, since other credentials may see other rows. */
  readonly #walkMemories = new Map<Job, WalkMemory>();
  readonly #clock = newClockName();

  constructor(open: (options: Job['session']) => Promise<Session>) {
    this.#open = open;
  }

  /** A failure of the agent or the network is in the result, and is not thrown. One poll of a job at a time. */
  async poll(job: Job, previous?: Readings, time: number = Date.now()): Promise<Poll> {
    const { plan, agent } = job;
    const started = monotonic();
    const snapshot = new Snapshot({
      getter: this.#getterOf(agent),
      maxNames: job.maxRequestSize,
      now: monotonic,
    });
    const collector = new Collector(job, snapshot);
    const error = (await this.#collect(job, collector)) ?? snapshot.error;
    const duration = monotonic() - started;

    const { rows } = collector;
    const { counts, uptime, torn, answeredAt: steady = started } = snapshot;
    const source = `${plan.key} ${agent}`;
    const before = previous?.version === 1 && previous.source === source ? previous : undefined;
    const moment = { time: time + Math.round(steady - started), steady, clock: this.#clock, uptime };
    const rates = new Rates(snapshot, moment, before);
    const values = chartValues(plan, rows, counts, rates, before);
    const types = snapshot.values.map((value) => value?.type);
    const missing = counts.reduce<number>((sum, count, at) => sum + Number(count === null && !!types[at]), 0);
    const result = { job, time, duration, error, rows, types, counts, values, missing };
    if (torn || !plan.hasRates) return { result, readings: undefined };
    if (error && types.length === 0) return { result, readings: afterSilence(before) };
    return { result, readings: { version: 1, source, ...rates.baseline, indexes: tableIndexes(plan, rows) } };
  }

  close(): void {
    for (const session of this.#sessions.values()) session.close();
    this.#sessions.clear();
  }

  #getterOf(agent: string): AdaptiveGet {
    if (!this.#getters.has(agent)) this.#getters.set(agent, new AdaptiveGet());
    return this.#getters.get(agent)!;
  }

  #walkMemoryOf(job: Job): WalkMemory | undefined {
    if (job.plan.tables.length > 0 && !this.#walkMemories.has(job))
      this.#walkMemories.set(job, new WalkMemory());
    return this.#walkMemories.get(job);
  }

  /** Resolves to the error that cut the poll short, if one did. */
  async #collect(job: Job, collector: Collector): Promise<SnmpError | undefined> {
    let session = this.#sessions.get(job);
    try {
      session ??= await this.#open(job.session);
      this.#sessions.set(job, session);
      await collector.readFrom(session, this.#walkMemoryOf(job));
      return undefined;
    } catch (error) {
      if (!(error instanceof SnmpError)) throw error;
      // The next poll looks the name up and connects afresh.
      this.#sessions.delete(job);
      session?.close();
      return error;
    }
  }
}

/** Each count after its dimension's algorithm, multiplier and divisor. NaN for a gap. */
function chartValues(
  plan: Plan,
  rows: readonly Row[],
  counts: PollResult['counts'],
  rates: Rates,
  before: Readings | undefined,
): number[] {
  const values = counts.map((count) => (count === null ? Number.NaN : Number(count)));
  const findRow = before && plan.tables.length > 0 ? tableFinder(plan, before) : undefined;
  let start = 0;
  for (const row of rows) {
    const { dimensions, labels } = row.chart;
    const earlier = labels ? findRow?.(row) : start;
    let shares = false;
    for (let n = 0; n < dimensions.length && start + n < values.length; n++) {
      const { incremental, percentage, multiplier, divisor } = dimensions[n]!;
      const at = start + n;
      const amount = incremental
        ? rates.measure(at, earlier === undefined ? undefined : earlier + n)
        : values[at];
      values[at] = ((amount ?? Number.NaN) * multiplier) / divisor;
      shares ||= percentage;
    }
    if (shares) toPercentages(dimensions, values, start);
    start += dimensions.length;
  }
  return values;
}

function toPercentages(dimensions: readonly Dimension[], values: number[], start: number): void {
  const places = dimensions.flatMap(({ percentage }, n) => (percentage ? [start + n] : []));
  const total = places.reduce((sum, at) => sum + Math.abs(values[at] ?? Number.NaN), 0);
  for (const at of places) if (at < values.length) values[at] = total === 0 ? 0 : (values[at]! * 100) / total;
}
