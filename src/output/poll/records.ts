// A poll as JSON Lines or CSV. A sample's record has three parts: its poll, its series, and its value.
import { type Dimension, type Job, type Row, rowId } from '../../core/poll/job.js';
import { eachSample, type PollResult, sampleOid } from '../../core/poll/result.js';
import { jsonLine, jsonMembers } from '../json.js';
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

/** A line for each sample, and then one for the poll as a whole. */
export function resultJson(result: PollResult): string {
  const poll = jsonMembers(pollFields(result));
  let text = '';
  let samples = 0;
  eachSample(result, (row, dimension, at) => {
    text += `{${poll},${seriesJson(row, dimension)},${jsonMembers(valueFields(result, at))}}\n`;
    samples++;
  });
  return text + jsonLine(statusRecord(result, samples));
}

/** Gives a line for each sample and for each failure. Every label of any chart has a column. */
export function resultCsv(jobs: readonly Job[], destination: Sink): (result: PollResult) => string {
  const charts = [...new Set(jobs.map(({ plan }) => plan))].flatMap(({ tables }) => tables);
  const labels = new Set(charts.flatMap((chart) => chart.labels!.map(({ name }) => `labels.${name}`)));
  const formatter = new RecordFormatter('csv', [...CSV_COLUMNS, ...labels, 'error'], destination);
  return (result) => {
    const poll = pollFields(result);
    const records: object[] = [];
    eachSample(result, (row, dimension, at) => {
      const labelCells = labelsOf(row, 'labels.');
      records.push({ ...poll, ...seriesFields(row, dimension), ...labelCells, ...valueFields(result, at) });
    });
    if (result.error) records.push(statusRecord(result, records.length));
    return formatter.lines(records);
  };
}

function pollFields({ time, job }: PollResult): object {
  return { time: new Date(time).toISOString(), job: job.name, agent: job.agent };
}

function seriesFields(row: Row, dimension: Dimension): object {
  return {
    chart: rowId(row),
    index: row.index,
    labels: labelsOf(row),
    units: row.chart.units,
    dimension: dimension.name,
    oid: sampleOid(row, dimension),
  };
}

function valueFields({ types, counts, values }: PollResult, at: number): object {
  const type = types[at]!;
  const count = counts[at];
  return {
    type,
    raw: count !== null && WIDE_TYPES.has(type) ? `${count}` : count,
    value: Number.isFinite(values[at]) ? roundValue(values[at]!) : null,
  };
}

function statusRecord(result: PollResult, samples: number): object {
  const { error, duration, missing } = result;
  return {
    ...pollFields(result),
    up: !error,
    duration: Math.round(duration * 1000) / 1e6,
    samples,
    missing,
    error: error && errorRecord(error),
  };
}

function labelsOf({ chart, labels }: Row, prefix = ''): Record<string, string | null> | undefined {
  if (!labels?.length) return undefined;
  return Object.fromEntries(labels.map((text, at) => [prefix + chart.labels![at]!.name, text]));
}

const fixedSeries = memoize(
  (row: Row) => new Map(row.chart.dimensions.map((each) => [each, jsonMembers(seriesFields(row, each))])),
);

/** Encoding is a third of a poll's time, so it is done once for a row that is the same at each poll. */
function seriesJson(row: Row, dimension: Dimension): string {
  return row.chart.labels ? jsonMembers(seriesFields(row, dimension)) : fixedSeries(row).get(dimension)!;
}
