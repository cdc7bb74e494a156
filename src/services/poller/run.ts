// The three ways to run jobs: once, on a schedule, or shared with other workers.
import { setFlagsFromString } from 'node:v8';
import { shareOfReplies } from '../../core/fleet/fleet.js';
import type { NatsSettings } from '../../core/nats/settings.js';
import type { Job } from '../../core/poll/job.js';
import { Poller } from '../../core/poll/poller.js';
import type { Readings } from '../../core/poll/readings.js';
import type { PollResult } from '../../core/poll/result.js';
import { runEach, runSchedule } from '../../core/poll/scheduler.js';
import { Client, type ClientOptions } from '../../core/session/client.js';
import type { SessionOptions } from '../../core/session/options.js';
import { concurrentLookup } from '../../core/transport/concurrent-lookup.js';
import { Priority } from '../../output/logger.js';
import { resultJson } from '../../output/poll/records.js';
import type { PollSink } from '../../output/poll/sink.js';
import { openSinks, type SinkSettings } from './sinks.js';

export interface PollerSettings extends SinkSettings {
  readonly client: ClientOptions;
  /** Adds to a job's options what the job file does not say. */
  sessionOptions(session: Job['session']): Promise<SessionOptions>;
}

/** How many jobs ended in each way. A job may count under `incomplete` and one of the others. */
export interface PollSummary {
  /** The agent could not be read. */
  failed: number;
  /** It answered with an error-status. */
  refused: number;
  /** It gave no number for a value. */
  incomplete: number;
}

/** Each socket has a buffer of its own for replies that wait to be read. */
const SOCKETS = 16;

export async function pollOnce(jobs: readonly Job[], settings: PollerSettings): Promise<PollSummary> {
  const summary = { failed: 0, refused: 0, incomplete: 0 };
  await withPoller(jobs, settings, (poller, sink) =>
    runEach(jobs, async (job) => {
      const { result } = await poller.poll(job);
      if (result.error) summary[result.error.code === 'AGENT_ERROR' ? 'refused' : 'failed']++;
      if (result.missing > 0) summary.incomplete++;
      await sink.write(result);
    }),
  );
  return summary;
}

export function pollUntil(
  signal: AbortSignal,
  jobs: readonly Job[],
  settings: PollerSettings,
): Promise<void> {
  return withPoller(jobs, settings, (poller, sink) =>
    settings.nats
      ? pollShared(signal, jobs, poller, sink, settings.nats, settings)
      : pollAlone(signal, jobs, poller, sink),
  );
}

/** All of a run's sinks as one. */
interface Sinks {
  write(result: PollResult): Promise<void>;
  skipped(job: Job, polls: number): void;
}

async function withPoller(
  jobs: readonly Job[],
  settings: PollerSettings,
  run: (poller: Poller, sinks: Sinks) => Promise<void>,
): Promise<void> {
  // Where all jobs start together, their walks share what the sockets can hold.
  const inFlight = settings.once ? shareOfReplies(jobs.length) : undefined;
  const client = new Client({ ...settings.client, sockets: SOCKETS, inFlight, lookup: concurrentLookup() });
  const poller = new Poller(async (session) => client.open(await settings.sessionOptions(session)));
  const sinks: PollSink[] = await openSinks(jobs, settings);
  try {
    await run(poller, {
      write: async (result) => void (await Promise.all(sinks.map((sink) => sink.write(result)))),
      skipped(job, polls) {
        for (const sink of sinks) sink.skipped?.(job, polls);
      },
    });
  } finally {
    // Emptied, so that a poll which is cut short now is not taken for a failure.
    const closing = sinks.splice(0).map((sink) => sink.close?.());
    poller.close();
    await Promise.all(closing);
  }
}

function pollAlone(signal: AbortSignal, jobs: readonly Job[], poller: Poller, sinks: Sinks): Promise<void> {
  const kept = new Map<Job, Readings | undefined>();
  // V8 would let the heap grow to four times what is in use before it collects.
  setFlagsFromString('--heap-growing-percent=50');
  return runSchedule(jobs, {
    signal,
    async run(job) {
      const { result, readings } = await poller.poll(job, kept.get(job));
      kept.set(job, readings);
      await sinks.write(result);
    },
    skipped: sinks.skipped,
  });
}

async function pollShared(
  signal: AbortSignal,
  jobs: readonly Job[],
  poller: Poller,
  sinks: Sinks,
  nats: NatsSettings,
  { log }: PollerSettings,
): Promise<void> {
  const { runWorker } = await import('../../core/nats/worker.js');
  await runWorker(jobs, {
    settings: nats,
    poller,
    signal,
    toJsonLines: resultJson,
    deliver: sinks.write,
    skipped: sinks.skipped,
    log: (text) => log(Priority.warning, text),
  });
}
