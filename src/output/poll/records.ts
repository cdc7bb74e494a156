// A poll as JSON Lines or CSV.
import { type Dimension, type Job, type Row, rowId } from '../../core/poll/job.js';
import { eachSample, type PollResult } from '../../core/poll/result.js';
import { errorRecord, RecordFormatter } from '../records.js';
import type { Sink } from '../sink.js';
import { memoize, roundValue } from './sink.js';

/** As everywhere in our JSON, these are decimal strings. */
const WIDE_TYPES: ReadonlySet<string> = new Set([
  'Counter64',
  'OpaqueCounter64',
  'OpaqueInt64',
  'OpaqueUint64',
]);
const CSV_COLUMNS = [
  'time',
  'job',
  'agent',
  'chart',
  'index',
  'dimension',
  'oid',
  'type',
  'raw',
  'value',
  'units',
];
const JSON_LINES = new RecordFormatter('json', [], { isTerminal: false });
const oidText = memoize(({ oid }: Dimension) => oid.join('.'));

interface SampleRecord {
  readonly labels: Readonly<Record<string, string | null>> | undefined;
  readonly [key: string]: unknown;
}

/** A line for each sample, and then one for the poll as a whole. */
export function resultJson(result: PollResult): string {
  const samples = sampleRecords(result);
  return JSON_LINES.lines([...samples, statusRecord(result, samples.length)]);
}

/** Gives a line for each sample and for each failure. Every label of any chart has a column. */
export function resultCsv(jobs: readonly Job[], destination: Sink): (result: PollResult) => string {
  const charts = [...new Set(jobs.map(({ plan }) => plan))].flatMap(({ tables }) => tables);
  const labels = new Set(charts.flatMap((chart) => chart.labels!.map(({ name }) => `labels.${name}`)));
  const formatter = new RecordFormatter('csv', [...CSV_COLUMNS, ...labels, 'error'], destination);
  return (result) => {
    const samples = sampleRecords(result).map(flattenLabels);
    return formatter.lines(result.error ? [...samples, statusRecord(result, samples.length)] : samples);
  };
}

function sampleRecords(result: PollResult): SampleRecord[] {
  const { job, types, counts, values } = result;
  const time = new Date(result.time).toISOString();
  const records: SampleRecord[] = [];
  eachSample(result, (row, dimension, at) => {
    const type = types[at]!;
    const count = counts[at];
    records.push({
      time,
      job: job.name,
      agent: job.agent,
      chart: rowId(row),
      index: row.index,
      labels: labelRecord(row),
      units: row.chart.units,
      dimension: dimension.name,
      oid: row.index ? `${oidText(dimension)}.${row.index}` : oidText(dimension),
      type,
      raw: count !== null && WIDE_TYPES.has(type) ? `${count}` : count,
      value: Number.isFinite(values[at]) ? roundValue(values[at]!) : null,
    });
  });
  return records;
}

function statusRecord({ time, job, error, duration, missing }: PollResult, samples: number): object {
  return {
    time: new Date(time).toISOString(),
    job: job.name,
    agent: job.agent,
    up: !error,
    duration: Math.round(duration * 1000) / 1e6,
    samples,
    missing,
    error: error && errorRecord(error),
  };
}

function labelRecord({ chart, labels }: Row): SampleRecord['labels'] {
  if (!labels?.length) return undefined;
  return Object.fromEntries(labels.map((text, at) => [chart.labels![at]!.name, text]));
}

function flattenLabels(record: SampleRecord): object {
  const cells = Object.entries(record.labels ?? {}).map(([name, text]) => [`labels.${name}`, text]);
  return { ...record, ...Object.fromEntries(cells) };
}
