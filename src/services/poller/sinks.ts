// Chooses where samples go. What only some runs need is loaded when they do.
import { withoutShortFlags } from '../../core/hints.js';
import type { NatsSettings } from '../../core/nats/settings.js';
import type { Job } from '../../core/poll/job.js';
import { eachSample, type PollResult, sampleOid } from '../../core/poll/result.js';
import type { Endpoint } from '../../core/transport/address.js';
import { canRedraw, LiveScreen } from '../../output/live.js';
import { Priority } from '../../output/logger.js';
import { resultCsv, resultJson } from '../../output/poll/records.js';
import { type PollSink, textSink } from '../../output/poll/sink.js';
import type { OutputFormat } from '../../output/printer.js';
import { stdout } from '../../output/sink.js';
import { loadPalette, terminalWidth } from '../../output/terminal.js';

export interface SinkSettings {
  readonly format: OutputFormat;
  /** The value of `--color`. */
  readonly color: string | undefined;
  readonly once: boolean;
  readonly nats: NatsSettings | undefined;
  /** Where to serve `/metrics`. */
  readonly prometheus: Endpoint | undefined;
  readonly log: LogLine;
}

/** Logs one line. */
type LogLine = (priority: number, text: string) => void;

const FRAME_MS = 250;
/** A reader that stalls makes every job late at once. */
const MAX_LATE_NAMED = 10;

export async function openSinks(jobs: readonly Job[], settings: SinkSettings): Promise<PollSink[]> {
  const { format, once, nats, prometheus, log } = settings;
  // A worker sees only some of each job's polls, so it prints them only when asked to.
  if (format === 'text' && nats) return [messageSink(log)];
  const sinks = prometheus ? [await prometheusSink(prometheus, log)] : [];
  if (format === 'text' && !prometheus && canRedraw()) {
    const charts = await chartSink(jobs, settings);
    // Messages would scribble over live charts, which show failures themselves.
    return once ? [charts, messageSink(log)] : [charts];
  }
  if (format === 'csv') sinks.push(textSink(stdout, resultCsv(jobs, stdout)));
  else if (format === 'json' || !prometheus) sinks.push(textSink(stdout, resultJson));
  return [...sinks, messageSink(log)];
}

async function prometheusSink(local: Endpoint, log: LogLine): Promise<PollSink> {
  const { Metrics } = await import('../../output/poll/metrics.js');
  const { listenHttp, sendMetrics, sendText } = await import('../http-server.js');
  const metrics = new Metrics();
  const server = await listenHttp(local, async (request, response) => {
    if (request.url?.split('?')[0] === '/metrics') await sendMetrics(request, response, metrics.families());
    else sendText(response, 404, 'The metrics are at /metrics.\n');
  });
  log(Priority.info, `serving ${server.origin}/metrics`);
  return {
    write: (result) => metrics.write(result),
    skipped: (job, polls) => metrics.skipped(job, polls),
    close: server.close,
  };
}

async function chartSink(jobs: readonly Job[], { once, color }: SinkSettings): Promise<PollSink> {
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
export function messageSink(log: LogLine): PollSink {
  const troubles = new Map<Job, string>();
  const late = new Set<Job>();
  const logJob = (priority: number, job: Job, text: string): void => log(priority, `${job.name}: ${text}`);
  return {
    write(result) {
      const { job, error, missing } = result;
      const trouble = error?.message ?? (missing > 0 ? `${missing}` : undefined);
      if (trouble === troubles.get(job)) return;
      const hint = withoutShortFlags(error?.hint);
      if (error) logJob(Priority.error, job, hint ? `${error.message}. ${hint}` : error.message);
      else if (missing > 0) logJob(Priority.warning, job, describeMissing(result));
      else logJob(Priority.info, job, 'up, with every value');
      if (trouble === undefined) troubles.delete(job);
      else troubles.set(job, trouble);
    },
    skipped(job) {
      if (late.size > MAX_LATE_NAMED || late.has(job) || troubles.has(job)) return;
      late.add(job);
      if (late.size > MAX_LATE_NAMED) log(Priority.warning, 'more jobs run late too');
      else logJob(Priority.warning, job, 'a poll ended after the next was due, so that one is skipped');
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
