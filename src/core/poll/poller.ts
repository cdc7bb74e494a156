// Running one job once. When to do so, and where the readings stay in between, is the caller's affair.
import { randomBytes } from 'node:crypto';
import { byteText } from '../byte-text.js';
import { SnmpError } from '../errors.js';
import { shortestFloat } from '../mib/values/display.js';
import type { Value } from '../protocol/value.js';
import type { Session } from '../session/session.js';
import { monotonic } from '../time.js';
import { Collection } from './collect.js';
import type { Dimension, Job } from './job.js';
import { type Count, countOf, increase } from './rate.js';
import { afterSilence, elapsedSince, type Readings, tableFinder, tableIndexes } from './readings.js';
import type { PollResult } from './result.js';

export interface Poll {
  readonly result: PollResult;
  /** For the job's next poll, here or on another machine. */
  readonly readings: Readings | undefined;
}

const DECIMAL = /^\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?[\s\0]*$/i;
const MAX_DECIMAL = 64;

/** Polls jobs, and keeps each one's session open from one poll to the next. */
export class Poller {
  readonly #open: (options: Job['session']) => Promise<Session>;
  readonly #sessions = new Map<Job, Session>();
  readonly #clock = randomBytes(6).toString('base64url');

  constructor(open: (options: Job['session']) => Promise<Session>) {
    this.#open = open;
  }

  /** A failure of the agent or the network is in the result, and is not thrown. One poll of a job at a time. */
  async poll(job: Job, previous?: Readings, time: number = Date.now()): Promise<Poll> {
    const started = monotonic();
    const collection = await this.#collect(job);
    const duration = monotonic() - started;
    const { rows, error, uptime, torn, answeredAt: steady = started } = collection;
    const source = `${job.plan.key} ${job.agent}`;
    const before = !torn && previous?.version === 1 && previous.source === source ? previous : undefined;
    const moment = { time: time + Math.round(steady - started), steady, clock: this.#clock, uptime };
    const { delays, ...samples } = measure(job, collection, before, before && elapsedSince(before, moment));
    const result = { job, time, duration, error, rows, ...samples };
    if (torn || !job.plan.hasRates) return { result, readings: undefined };
    if (error && samples.types.length === 0) return { result, readings: afterSilence(before) };
    const indexes = tableIndexes(job.plan, rows);
    return {
      result,
      readings: { version: 1, source, ...moment, missed: 0, counts: samples.counts, delays, indexes },
    };
  }

  close(): void {
    for (const session of this.#sessions.values()) session.close();
    this.#sessions.clear();
  }

  async #collect(job: Job): Promise<Collection> {
    const collection = new Collection(job);
    let session = this.#sessions.get(job);
    try {
      session ??= await this.#open(job.session);
      this.#sessions.set(job, session);
      await collection.readFrom(session);
    } catch (error) {
      if (!(error instanceof SnmpError)) throw error;
      collection.error = error;
      // The next poll looks the name up and connects afresh.
      this.#sessions.delete(job);
      session?.close();
    }
    return collection;
  }
}

type Measured = Pick<PollResult, 'types' | 'counts' | 'values' | 'missing'> & Pick<Readings, 'delays'>;

/** `elapsed` is undefined where there can be no rates. */
function measure({ plan }: Job, collection: Collection, before?: Readings, elapsed?: number): Measured {
  const { rows, times, answeredAt = 0 } = collection;
  const types = collection.values.map((value) => value?.type);
  const numbers = collection.values.map(asNumber);
  const counts = numbers.map((value): Count | null => (value && countOf(value)) ?? null);
  const delays = times.map((time) => (time > answeredAt ? (time - answeredAt + 0.5) | 0 : 0));
  const values = counts.map((count) => (count === null ? Number.NaN : Number(count)));
  const sawUptime = before?.uptime !== undefined && collection.uptime !== undefined;
  const findRow = before && plan.tables.length > 0 ? tableFinder(plan, before) : undefined;

  function rate(at: number, earlier: number): number {
    const count = before?.counts[earlier] ?? undefined;
    if (elapsed === undefined || count === undefined || !numbers[at]) return Number.NaN;
    const span = elapsed + delays[at]! - before!.delays[earlier]!;
    return span > 0 ? ((increase(count, numbers[at], sawUptime) ?? Number.NaN) * 1000) / span : Number.NaN;
  }

  let start = 0;
  for (const row of rows) {
    const { dimensions, labels } = row.chart;
    const earlier = labels ? (findRow?.(row) ?? -Infinity) : start;
    let shares = false;
    for (let n = 0; n < dimensions.length && start + n < values.length; n++) {
      const { incremental, percentage, multiplier, divisor } = dimensions[n]!;
      const amount = incremental ? rate(start + n, earlier + n) : values[start + n]!;
      values[start + n] = (amount * multiplier) / divisor;
      shares ||= percentage;
    }
    if (shares) toPercentages(dimensions, values, start);
    start += dimensions.length;
  }
  const missing = counts.reduce<number>((sum, count, at) => sum + Number(count === null && !!types[at]), 0);
  return { types, counts, values, missing, delays };
}

function toPercentages(dimensions: readonly Dimension[], values: number[], start: number): void {
  const places = dimensions.flatMap(({ percentage }, n) => (percentage ? [start + n] : []));
  const total = places.reduce((sum, at) => sum + Math.abs(values[at] ?? Number.NaN), 0);
  for (const at of places) if (at < values.length) values[at] = total === 0 ? 0 : (values[at]! * 100) / total;
}

/** Many agents send a number as text, as net-snmp does its load averages. */
function asNumber(value: Value | undefined): Value | undefined {
  if (value?.type === 'OpaqueFloat') return { type: 'OpaqueDouble', value: shortestFloat(value.value) };
  if (value?.type !== 'OctetString') return value;
  const text = value.value.length <= MAX_DECIMAL ? byteText(value.value) : '';
  return DECIMAL.test(text) ? { type: 'OpaqueDouble', value: Number.parseFloat(text) } : undefined;
}
