// Chooses where samples go. Each sink loads only when it is used.

import type { Context } from '../../cli/command.js';
import { UsageError } from '../../cli/failure.js';
import { type OutputOptions, outputFormat } from '../../cli/options/output.js';
import type { Job } from '../../core/poll/job.js';
import { eachSample, type PollResult, sampleOid } from '../../core/poll/result.js';
import { hasTransport, parseAddress } from '../../core/transport/address.js';
import { resolveAddress } from '../../core/transport/resolve.js';
import { canRedraw, LiveScreen } from '../../output/live.js';
import { Priority } from '../../output/logger.js';
import { resultCsv, resultJson } from '../../output/poll/records.js';
import { type PollSink, textSink } from '../../output/poll/sink.js';
import { stdout } from '../../output/sink.js';
import { escapeLine, loadPalette, terminalWidth } from '../../output/terminal.js';

export interface SinkOptions extends OutputOptions {
  readonly once?: boolean;
  readonly nats?: string;
  readonly prometheus?: string;
}

const FRAME_MS = 250;
/** A reader that stalls makes every job late at once. */
const MOST_LATE_NAMED = 10;

export async function openSinks(context: Context<SinkOptions>, jobs: readonly Job[]): Promise<PollSink[]> {
  const { options } = context;
  const format = outputFormat(options);
  // A worker sees only some of each job's polls, so it prints them only when asked to.
  if (format === 'text' && options.nats !== undefined) return [messageSink(context)];
  const sinks = options.prometheus === undefined ? [] : [await prometheusSink(context, options.prometheus)];
  if (format === 'text' && sinks.length === 0 && canRedraw()) {
    const charts = await chartSink(options, jobs);
    // Messages would scribble over live charts, which tell of failures themselves.
    return options.once ? [charts, messageSink(context)] : [charts];
  }
  if (format === 'csv') sinks.push(textSink(stdout, resultCsv(jobs, stdout)));
  else if (format === 'json' || sinks.length === 0) sinks.push(textSink(stdout, resultJson));
  return [...sinks, messageSink(context)];
}

async function prometheusSink({ name, log }: Context, text: string): Promise<PollSink> {
  const address = parseAddress(text, -1);
  if (address.port < 0 || (hasTransport(text) && address.protocol !== 'tcp')) {
    throw new UsageError('--prometheus takes PORT or HOST:PORT.');
  }
  const { Metrics } = await import('../../output/poll/prometheus.js');
  const { serveMetrics } = await import('../../output/poll/metrics-server.js');
  const metrics = new Metrics();
  const server = await serveMetrics(metrics, await resolveAddress({ ...address, protocol: 'tcp' }));
  log.write(Priority.info, `${name}: serving ${server.url}\n`);
  return {
    write: (result) => metrics.write(result),
    skipped: (job, turns) => metrics.skipped(job, turns),
    close: server.close,
  };
}

async function chartSink({ once, color }: SinkOptions, jobs: readonly Job[]): Promise<PollSink> {
  const { Board } = await import('../../output/poll/board.js');
  const board = new Board(jobs, await loadPalette('stdout', color));
  if (once) {
    return {
      write: (result) => board.write(result),
      close: () => stdout.write(`${board.render(terminalWidth(), Infinity).join('\n')}\n`),
    };
  }
  const screen = new LiveScreen(board.render);
  let frame: NodeJS.Timeout | undefined;
  screen.draw();
  return {
    write(result) {
      board.write(result);
      frame ??= setTimeout(() => {
        frame = undefined;
        screen.draw();
      }, FRAME_MS);
    },
    close() {
      clearTimeout(frame);
      screen.close();
    },
  };
}

/** Logs what has changed about a job, so that a dead agent takes one line and not one for each poll. */
export function messageSink({ name, log }: Context): PollSink {
  const troubles = new Map<Job, string>();
  const late = new Set<Job>();
  const say = (priority: number, job: Job, text: string): void =>
    log.write(priority, `${escapeLine(`${name}: ${job.name}: ${text}`)}\n`);
  return {
    write(result) {
      const { job, error, missing } = result;
      const trouble = error?.message ?? (missing > 0 ? `${missing}` : undefined);
      if (trouble === troubles.get(job)) return;
      if (error) say(Priority.error, job, error.hint ? `${error.message}. ${error.hint}` : error.message);
      else if (missing > 0) say(Priority.warning, job, describeMissing(result));
      else say(Priority.info, job, 'up, with every value');
      if (trouble === undefined) troubles.delete(job);
      else troubles.set(job, trouble);
    },
    skipped(job) {
      if (late.size > MOST_LATE_NAMED || late.has(job) || troubles.has(job)) return;
      late.add(job);
      if (late.size > MOST_LATE_NAMED) log.write(Priority.warning, `${name}: more jobs run late too\n`);
      else say(Priority.warning, job, 'a poll ended after the next was due, so that one is left out');
    },
  };
}

function describeMissing(result: PollResult): string {
  const { types, counts, missing } = result;
  let first: string | undefined;
  eachSample(result, (row, dimension, at) => {
    if (counts[at] === null) first ??= `${sampleOid(row, dimension)} (${types[at]})`;
  });
  return `no number for ${first}${missing > 1 ? ` and ${missing - 1} more` : ''}`;
}
