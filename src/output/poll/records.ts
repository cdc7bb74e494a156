// A poll as JSON Lines or CSV. A sample's record has four parts: its poll, its row, its dimension, and its value.
import { memoize } from '../../core/memoize.js';
import { type Dimension, type Job, type Row, rowId } from '../../core/poll/job.js';
import { eachSample, type PollResult, sampleOid } from '../../core/poll/result.js';
import { jsonLine, jsonMembers } from '../json.js';
import { errorRecord, RecordFormatter } from '../records.js';
import type { Sink } from '../sink.js';
import { roundValue } from './sink.js';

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

/**
 * A line for each sample, and then one for the poll as a whole. Encoding each line whole would take half of a poll's
 * time, so what lines share is encoded once. An OID and a type have nothing to escape.
 */
export function resultJson(result: PollResult): string {
  const poll = jsonMembers(pollFields(result));
  let text = '';
  let samples = 0;
  let current: { row: Row; json: string } | undefined;
  eachSample(result, (row, dimension, at) => {
    if (current?.row !== row) current = { row, json: rowJson(row) };
    const { type, raw, value } = valueFields(result, at);
    text += `{${poll},${current.json},${dimensionJson(dimension)},"oid":"${sampleOid(row, dimension)}",`;
    text += `"type":"${type}","raw":${JSON.stringify(raw)},"value":${JSON.stringify(value)}}\n`;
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
      const series = { ...rowFields(row), dimension: dimension.name, oid: sampleOid(row, dimension) };
      records.push({ ...poll, ...series, ...labelsOf(row, 'labels.'), ...valueFields(result, at) });
    });
    if (result.error) records.push(statusRecord(result, records.length));
    return formatter.lines(records);
  };
}

function pollFields({ time, job }: PollResult): object {
  return { time: new Date(time).toISOString(), job: job.name, agent: job.agent };
}

function rowFields(row: Row): object {
  return { chart: rowId(row), index: row.index, labels: labelsOf(row), units: row.chart.units };
}

function valueFields(
  { types, counts, values }: PollResult,
  at: number,
): Record<'type' | 'raw' | 'value', unknown> {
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
  const named: Record<string, string | null> = {};
  for (const [at, { name }] of chart.labels!.entries()) named[prefix + name] = labels[at]!;
  return named;
}

const dimensionJson = memoize(({ name }: Dimension) => jsonMembers({ dimension: name }));
const fixedRowJson = memoize((row: Row) => jsonMembers(rowFields(row)));

/** The rows of a table are new at each poll, so there is no use in remembering them. */
function rowJson(row: Row): string {
  return row.labels ? jsonMembers(rowFields(row)) : fixedRowJson(row);
}
