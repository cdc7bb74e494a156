// The latest poll of each job, as Prometheus metrics. Their names are fixed, and all that a user or a device
// has named is a label.
import { memoize } from '../../core/memoize.js';
import { type Dimension, type Job, type Row, rowId, snakeCase } from '../../core/poll/job.js';
import { eachSample, type PollResult } from '../../core/poll/result.js';
import { isCounter } from '../../core/sampling/values.js';
import { type LabelText, label, type MetricFamily, type MetricSample } from '../prometheus.js';
import { type PollSink, roundValue } from './sink.js';

interface JobState {
  readonly labels: LabelText;
  latest: PollResult | undefined;
  polls: number;
  errors: number;
  skipped: number;
}

type SamplesOf = (state: JobState, latest: PollResult) => MetricSample[];

const FAMILIES: readonly (readonly [name: string, help: string, samplesOf: SamplesOf])[] = [
  [
    'snmpkit_job_up',
    'Whether the latest poll ended without an error.',
    ofJob((_, { error }) => (error ? 0 : 1)),
  ],
  [
    'snmpkit_job_duration_seconds',
    'How long the latest poll took.',
    ofJob((_, { duration }) => duration / 1000),
  ],
  ['snmpkit_job_last_poll_timestamp_seconds', 'When it started.', ofJob((_, { time }) => time / 1000)],
  ['snmpkit_job_missing_values', 'Values for which it got no number.', ofJob((_, { missing }) => missing)],
  ['snmpkit_job_polls_total', 'Polls that have ended.', ofJob(({ polls }) => polls)],
  ['snmpkit_job_errors_total', 'Polls that have ended in an error.', ofJob(({ errors }) => errors)],
  ['snmpkit_job_skipped_total', 'Polls skipped because one ended late.', ofJob(({ skipped }) => skipped)],
  [
    'snmpkit_value',
    'A dimension that is not a counter, after its multiplier and divisor.',
    ofDimensions(false),
  ],
  ['snmpkit_count_total', 'A counter, as the agent sent it.', ofDimensions(true)],
];

export class Metrics implements PollSink {
  readonly #states = new Map<Job, JobState>();

  write(result: PollResult): void {
    const state = this.#stateOf(result.job);
    state.latest = result;
    state.polls++;
    if (result.error) state.errors++;
  }

  skipped(job: Job, polls: number): void {
    this.#stateOf(job).skipped += polls;
  }

  families(): MetricFamily[] {
    return FAMILIES.map(([name, help, samplesOf]) => ({
      name,
      help,
      type: name.endsWith('_total') ? 'counter' : 'gauge',
      samples: this.#samples(samplesOf),
    }));
  }

  *#samples(samplesOf: SamplesOf): Generator<MetricSample> {
    for (const state of this.#states.values()) if (state.latest) yield* samplesOf(state, state.latest);
  }

  #stateOf(job: Job): JobState {
    let state = this.#states.get(job);
    if (!state) {
      // Prometheus gives `job` a meaning of its own.
      const labels = label('job_name', job.name) + label('agent', job.agent);
      state = { labels, latest: undefined, polls: 0, errors: 0, skipped: 0 };
      this.#states.set(job, state);
    }
    return state;
  }
}

function ofJob(value: (state: JobState, latest: PollResult) => number): SamplesOf {
  return (state, latest) => [{ labels: state.labels, value: roundValue(value(state, latest)) }];
}

function ofDimensions(counters: boolean): SamplesOf {
  return (state, latest) => {
    const { types, counts, values } = latest;
    const samples: MetricSample[] = [];
    let current: { row: Row; labels: LabelText } | undefined;
    eachSample(latest, (row, dimension, at) => {
      const counting = dimension.incremental || isCounter({ type: types[at]! });
      if (counts[at] === null || counting !== counters) return;
      if (current?.row !== row) current = { row, labels: state.labels + rowLabels(row) };
      const labels = current.labels + dimensionLabel(dimension);
      // A multiplier may be negative, and a counter must not fall.
      if (counting) samples.push({ labels, value: counts[at]! });
      else if (Number.isFinite(values[at])) {
        samples.push({ labels: labels + label('units', row.chart.units), value: roundValue(values[at]!) });
      }
    });
    return samples;
  };
}

const dimensionLabel = memoize(({ name }: Dimension) => label('dimension', name));
const nameOf = memoize(({ name }: { name: string }) => snakeCase(name));
const fixedRowLabels = memoize(makeRowLabels);

/** The rows of a table are new at each poll, and remembering them would double what is kept. */
function rowLabels(row: Row): LabelText {
  return row.labels ? makeRowLabels(row) : fixedRowLabels(row);
}

function makeRowLabels(row: Row): LabelText {
  let text = label('chart', rowId(row)) + (row.index ? label('index', row.index) : '');
  row.labels?.forEach((value, at) => {
    if (value) text += label(nameOf(row.chart.labels![at]!), value);
  });
  return text;
}
