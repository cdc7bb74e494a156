import { setFlagsFromString } from 'node:v8';
import { Option } from 'commander';
import type { CommandSpec, Context } from '../cli/command.js';
import { Exit, Failure, UsageError } from '../cli/failure.js';
import {
  type ConnectionOptions,
  clientOptions,
  connectionOptions,
  requestOptions,
} from '../cli/options/connection.js';
import { collect } from '../cli/options/general.js';
import { type MibOptions, mibOptions, openMib } from '../cli/options/mib.js';
import { type NatsOptions, natsOptions, natsSettings } from '../cli/options/nats.js';
import { colorOption, csvOption, jsonOption } from '../cli/options/output.js';
import { isSimulated, sessionOptions } from '../cli/query/open-agent.js';
import { SnmpError } from '../core/errors.js';
import { shareOfReplies } from '../core/fleet/fleet.js';
import type { NatsSettings } from '../core/nats/settings.js';
import { JobFileError, loadJobs } from '../core/poll/file/load.js';
import type { Job } from '../core/poll/job.js';
import { Poller } from '../core/poll/poller.js';
import type { Readings } from '../core/poll/readings.js';
import type { PollResult } from '../core/poll/result.js';
import { runEach, runSchedule } from '../core/poll/scheduler.js';
import { Client } from '../core/session/client.js';
import type { SessionOptions } from '../core/session/options.js';
import { concurrentLookup } from '../core/transport/concurrent-lookup.js';
import { Priority } from '../output/logger.js';
import { resultJson } from '../output/poll/records.js';
import type { PollSink } from '../output/poll/sink.js';
import { stdout } from '../output/sink.js';
import { escapeLine } from '../output/terminal.js';
import { openSinks, type SinkOptions } from '../services/poller/sinks.js';

interface PollOptions extends SinkOptions, MibOptions, ConnectionOptions, NatsOptions {
  readonly check?: boolean;
  readonly job?: readonly string[];
  readonly failOnMissing?: boolean;
}

/** The job file says all the rest. */
const CONNECTION_FLAGS = ['--rate', '--strict-source', '--trace'];
/** Each socket has a buffer of its own for replies that wait to be read. */
const SOCKETS = 16;

export const command: CommandSpec<PollOptions> = {
  operands: 'JOBS.yaml',
  description:
    "Polls the jobs in a file, each at its interval. The file is that of Netdata's go.d SNMP collector. " +
    'A terminal shows charts, and anything else gets JSON Lines.',
  examples: [
    'snmpkit poll jobs.yaml',
    'snmpkit poll jobs.yaml --check',
    'snmpkit poll jobs.yaml --once --json',
    'snmpkit poll jobs.yaml --prometheus 9116',
    'snmpkit poll jobs.yaml --nats nats://nats.example.net',
  ],
  options: [
    new Option('--check', 'only check the file, and fail on a likely slip too'),
    new Option('--once', 'poll each job once, and exit'),
    new Option('--job <name>', 'only this job; may be repeated').argParser(collect),
    new Option('--prometheus <address>', 'serve /metrics at [HOST:]PORT, on loopback unless HOST is given'),
    ...natsOptions('share the jobs and publish the samples through'),
    jsonOption,
    csvOption,
    colorOption,
    new Option('--fail-on-missing', 'with --once, exit with 2 if a value is missing').hideHelp(),
    ...connectionOptions.filter(({ long }) => long && CONNECTION_FLAGS.includes(long)),
    ...mibOptions,
  ],
  async run(context) {
    const { options, operands } = context;
    if (operands.length !== 1) throw new UsageError('Give one job file.');
    if (options.once && options.prometheus !== undefined) {
      throw new UsageError('--once and --prometheus cannot be used together.');
    }
    const nats = natsSettings(context);
    if (nats && (options.once || options.prometheus !== undefined)) {
      throw new UsageError(`--nats and ${options.once ? '--once' : '--prometheus'} cannot be used together.`);
    }
    const jobs = chooseJobs(readJobs(context, operands[0]!), options.job);
    if (options.check) {
      stdout.write(
        `${escapeLine(operands[0]!)}: ${jobs.length} ${jobs.length === 1 ? 'job' : 'jobs'}, no mistakes\n`,
      );
      return Exit.ok;
    }
    const poller = openPoller(context, options.once ? shareOfReplies(jobs.length) : undefined);
    const sinks = await openSinks(context, jobs);
    try {
      if (nats) return await pollShared(context, nats, jobs, poller, sinks);
      return await (options.once ? pollOnce(jobs, poller, sinks, options) : pollForever(jobs, poller, sinks));
    } finally {
      // Emptied, so that a poll which is cut short now is not taken for a failure.
      const closing = sinks.splice(0).map((sink) => sink.close?.());
      poller.close();
      await Promise.all(closing);
    }
  },
};

function readJobs(context: Context<PollOptions>, path: string): Job[] {
  try {
    return loadJobs(path, {
      mib: openMib(context, { netSnmpTypes: false }),
      environment: process.env,
      strict: context.options.check,
      warn: (line) => context.log.write(Priority.warning, `${escapeLine(line)}\n`),
    });
  } catch (cause) {
    throw cause instanceof JobFileError
      ? new Failure(cause.lines.map(escapeLine).join('\n'), { cause })
      : cause;
  }
}

function chooseJobs(jobs: Job[], names: readonly string[] | undefined): Job[] {
  const unknown = names?.find((wanted) => !jobs.some(({ name }) => name === wanted));
  if (unknown !== undefined)
    throw new SnmpError('INVALID_ARGUMENT', `the file has no job named "${unknown}"`);
  return names ? jobs.filter(({ name }) => names.includes(name)) : jobs;
}

/** `inFlight` bounds each walk, where all jobs start together. */
function openPoller(context: Context<PollOptions>, inFlight: number | undefined): Poller {
  const client = new Client({
    ...clientOptions(context),
    sockets: SOCKETS,
    inFlight,
    lookup: concurrentLookup(),
  });
  const general = requestOptions(context);
  return new Poller(async (session) =>
    client.open(isSimulated(session.agent) ? await simulated(context, session) : { ...general, ...session }),
  );
}

/** A simulated agent takes any credentials, so only the version and the context matter. */
function simulated(context: Context<PollOptions>, session: Job['session']): Promise<SessionOptions> {
  const flags = 'user' in session ? { v: '3', n: session.context } : { v: session.version };
  return sessionOptions({ ...context, options: { ...context.options, ...flags } }, session.agent);
}

async function pollOnce(
  jobs: readonly Job[],
  poller: Poller,
  sinks: readonly PollSink[],
  { failOnMissing }: PollOptions,
): Promise<number> {
  let exitCode: number = Exit.ok;
  await runEach(jobs, async (job) => {
    const { result } = await poller.poll(job);
    const { error, missing } = result;
    if (error && error.code !== 'AGENT_ERROR') exitCode = Exit.failure;
    else if (error || (failOnMissing && missing > 0)) exitCode ||= Exit.agentError;
    await deliver(result, sinks);
  });
  return exitCode;
}

async function pollForever(
  jobs: readonly Job[],
  poller: Poller,
  sinks: readonly PollSink[],
): Promise<number> {
  const kept = new Map<Job, Readings | undefined>();
  // V8 would let the heap grow to four times what is in use before it collects.
  setFlagsFromString('--heap-growing-percent=50');
  await runSchedule(jobs, {
    signal: stopSignal(),
    async run(job) {
      const { result, readings } = await poller.poll(job, kept.get(job));
      kept.set(job, readings);
      await deliver(result, sinks);
    },
    skipped: (job, turns) => tellSkipped(job, turns, sinks),
  });
  return Exit.ok;
}

async function pollShared(
  { name, log }: Context,
  settings: NatsSettings,
  jobs: readonly Job[],
  poller: Poller,
  sinks: readonly PollSink[],
): Promise<number> {
  const { runWorker } = await import('../core/nats/worker.js');
  await runWorker(jobs, {
    settings,
    poller,
    signal: stopSignal(),
    toJsonLines: resultJson,
    deliver: (result) => deliver(result, sinks),
    skipped: (job, turns) => tellSkipped(job, turns, sinks),
    say: (text) => log.write(Priority.warning, `${escapeLine(`${name}: ${text}`)}\n`),
  });
  return Exit.ok;
}

function stopSignal(): AbortSignal {
  const stop = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM']) process.once(name, () => stop.abort());
  return stop.signal;
}

function tellSkipped(job: Job, turns: number, sinks: readonly PollSink[]): void {
  for (const sink of sinks) sink.skipped?.(job, turns);
}

async function deliver(result: PollResult, sinks: readonly PollSink[]): Promise<void> {
  await Promise.all(sinks.map((sink) => sink.write(result)));
}
