import { type Job, rowId } from '../../core/poll/job.js';
import { eachSample, type PollResult, sampleOid } from '../../core/poll/result.js';
import { type CsvCell, csvLine } from '../csv.js';
import type { Sink } from '../sink.js';
import { escapeControls } from '../terminal.js';
import { type PollSink, textSink, tidy } from './sink.js';

const SAMPLE_COLUMNS = ['chart', 'index', 'dimension', 'oid', 'type', 'raw', 'value', 'units'];

/** A record for each sample and for each failure. Every label of any chart has a column. */
export function csvSink(sink: Sink, jobs: readonly Job[]): PollSink {
  const charts = [...new Set(jobs.map(({ plan }) => plan))].flatMap(({ tables }) => tables);
  const labels = [...new Set(charts.flatMap((chart) => chart.labels!.map(({ name }) => name)))];
  const columns = [...SAMPLE_COLUMNS, ...labels.map((name) => `labels.${name}`)];
  sink.write(csvLine(['time', 'job', 'agent', ...columns, 'error']));

  return textSink(sink, (result: PollResult) => {
    const { job, error, types, counts, values } = result;
    const lead = [new Date(result.time).toISOString(), job.name, job.agent];
    let text = '';
    eachSample(result, (row, dimension, at) => {
      const { chart, index } = row;
      const value = Number.isFinite(values[at]) ? tidy(values[at]!) : null;
      const cells: CsvCell[] = [rowId(row), index, dimension.name, sampleOid(row, dimension), types[at]];
      const texts = labels.map(
        (name) => row.labels?.[chart.labels!.findIndex((label) => label.name === name)],
      );
      text += csvLine([...lead, ...cells, counts[at], value, chart.units, ...texts, null]);
    });
    if (error) text += csvLine([...lead, ...columns.map(() => null), `${error.code}: ${error.message}`]);
    return sink.isTerminal ? escapeControls(text) : text;
  });
}
