// The latest results in Prometheus's text format, version 0.0.4.
// Metric names are fixed, and all that a user or a device has named is a label, so no name can be invalid.
import { type Dimension, type Job, type Row, rowId, snakeCase } from '../../core/poll/job.js';
import { isCounter } from '../../core/poll/rate.js';
import { eachSample, type PollResult } from '../../core/poll/result.js';
import { numberTexts, type PollSink, remember, tidy } from './sink.js';

interface JobState {
  readonly labels: string;
  latest: PollResult | undefined;
  polls: number;
  errors: number;
  skipped: number;
}

interface Family {
  readonly name: string;
  readonly help: string;
  lines(name: string, state: JobState, result: PollResult): string;
}

const FAMILIES: readonly Family[] = [
  ofJob('snmpkit_job_up', 'Whether the latest poll ended without an error.', (_, { error }) =>
    error ? 0 : 1,
  ),
  ofJob(
    'snmpkit_job_duration_seconds',
    'How long the latest poll took.',
    (_, { duration }) => duration / 1000,
  ),
  ofJob('snmpkit_job_last_poll_timestamp_seconds', 'When it started.', (_, { time }) => time / 1000),
  ofJob('snmpkit_job_missing_values', 'Values for which it got no number.', (_, { missing }) => missing),
  ofJob('snmpkit_job_polls_total', 'Polls that have ended.', ({ polls }) => polls),
  ofJob('snmpkit_job_errors_total', 'Polls that have ended in an error.', ({ errors }) => errors),
  ofJob('snmpkit_job_skipped_total', 'Turns lost because a poll ended late.', ({ skipped }) => skipped),
  {
    name: 'snmpkit_value',
    help: 'A dimension that is no counter, after its multiplier and divisor.',
    lines: (name, state, result) => sampleLines(name, state, result, false),
  },
  {
    name: 'snmpkit_count_total',
    help: 'A counter, as the agent sent it.',
    lines: (name, state, result) => sampleLines(name, state, result, true),
  },
];

const CHUNK = 64 * 1024;

export class Metrics implements PollSink {
  readonly #states = new Map<Job, JobState>();

  write(result: PollResult): void {
    const state = this.#stateOf(result.job);
    state.latest = result;
    state.polls++;
    if (result.error) state.errors++;
  }

  skipped(job: Job, turns: number): void {
    this.#stateOf(job).skipped += turns;
  }

  /** A piece at a time, since a million series are over 100 MB. */
  *text(): Generator<string> {
    let text = '';
    for (const { name, help, lines } of FAMILIES) {
      text += `# HELP ${name} ${help}\n# TYPE ${name} ${name.endsWith('_total') ? 'counter' : 'gauge'}\n`;
      for (const state of this.#states.values()) {
        if (state.latest) text += lines(name, state, state.latest);
        if (text.length < CHUNK) continue;
        yield text;
        text = '';
      }
    }
    yield text;
  }

  #stateOf(job: Job): JobState {
    let state = this.#states.get(job);
    if (!state) {
      // Prometheus gives `job` a meaning of its own.
      const labels = `job_name=${quote(job.name)},agent=${quote(job.agent)}`;
      state = { labels, latest: undefined, polls: 0, errors: 0, skipped: 0 };
      this.#states.set(job, state);
    }
    return state;
  }
}

function ofJob(name: string, help: string, value: (state: JobState, result: PollResult) => number): Family {
  return {
    name,
    help,
    lines: (_, state, result) => `${name}{${state.labels}} ${tidy(value(state, result))}\n`,
  };
}

function sampleLines(name: string, { labels }: JobState, result: PollResult, counters: boolean): string {
  const { types, counts, values } = result;
  const lead = `${name}{${labels}`;
  let texts: string[] | undefined;
  let text = '';
  eachSample(result, (row, dimension, at) => {
    const counting = dimension.incremental || isCounter({ type: types[at]! });
    if (counts[at] === null || counting !== counters) return;
    // A multiplier may be negative, and a counter must not fall.
    texts ??= numberTexts(counting ? counts : values.map(tidy));
    if (counting) text += `${lead}${rowLabels(row)}${dimensionLabel(dimension)}} ${texts[at]}\n`;
    else if (Number.isFinite(values[at])) {
      const units = `,units=${quote(row.chart.units)}`;
      text += `${lead}${rowLabels(row)}${dimensionLabel(dimension)}${units}} ${texts[at]}\n`;
    }
  });
  return text;
}

const dimensionLabel = remember(({ name }: Dimension) => `,dimension=${quote(name)}`);
const labelName = remember(({ name }: { name: string }) => snakeCase(name));
const fixedRowLabels = remember(makeRowLabels);

/** The rows of a table are new at each poll, and remembering them would double what is kept. */
function rowLabels(row: Row): string {
  return row.labels ? makeRowLabels(row) : fixedRowLabels(row);
}

function makeRowLabels(row: Row): string {
  let text = `,chart=${quote(rowId(row))}${row.index ? `,index="${row.index}"` : ''}`;
  row.labels?.forEach((label, at) => {
    if (label) text += `,${labelName(row.chart.labels![at]!)}=${quote(label)}`;
  });
  return text;
}

function quote(text: string): string {
  return `"${text.replace(/[\\"\n]/g, (character) => (character === '\n' ? '\\n' : `\\${character}`))}"`;
}
