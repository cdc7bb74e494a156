import { Option } from 'commander';
import type { CommandSpec, Context } from '../cli/command.js';
import { Exit, Failure, UsageError } from '../cli/failure.js';
import { openAuthFile } from '../cli/options/auth-file.js';
import { connectionOptions } from '../cli/options/connection.js';
import { collect } from '../cli/options/general.js';
import { mibOptions } from '../cli/options/mib.js';
import { natsOptions, natsSettings } from '../cli/options/nats.js';
import { colorOption, csvOption, jsonOption } from '../cli/options/output.js';
import { type PollOptions, pollerSettings } from '../cli/options/poller.js';
import type { Auth } from '../config/auths.js';
import { SnmpError } from '../core/errors.js';
import { loadJobs } from '../core/poll/file/load.js';
import type { Job } from '../core/poll/job.js';
import { plural } from '../core/words.js';
import { YamlFileError } from '../core/yaml/file.js';
import { Priority } from '../output/logger.js';
import { stdout } from '../output/sink.js';
import { escapeLine } from '../output/terminal.js';
import { pollOnce, pollUntil } from '../services/poller/run.js';
import { stopSignal } from '../services/stop-signal.js';

/** The job file says all the rest. */
const CONNECTION_FLAGS = ['--auth-file', '--rate', '--strict-source', '--trace'];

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
    new Option('--check', 'only check the file, and fail on likely mistakes too'),
    new Option('--once', 'poll each job once, and exit'),
    new Option('--job <name>', 'only this job; may be repeated').argParser(collect),
    new Option('--auth <name>', 'named credentials, for the jobs that have none of their own'),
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
        `${escapeLine(operands[0]!)}: ${jobs.length} ${plural(jobs.length, 'job')}, no mistakes\n`,
      );
      return Exit.ok;
    }
    if (jobs.length === 0) return Exit.ok;
    const settings = { ...(await pollerSettings(context)), nats };
    if (!options.once) {
      await pollUntil(stopSignal(), jobs, settings);
      return Exit.ok;
    }
    const { failed, refused, incomplete } = await pollOnce(jobs, settings);
    if (failed > 0) return Exit.failure;
    return refused > 0 || (options.failOnMissing && incomplete > 0) ? Exit.agentError : Exit.ok;
  },
};

function readJobs(context: Context<PollOptions>, path: string): Job[] {
  const { auth } = context.options;
  const find = (name: string): Auth => openAuthFile(context).get(name);
  try {
    return loadJobs(path, {
      mib: context.mibs.open({ netSnmpTypes: false }),
      environment: process.env,
      auths: { find, fallback: auth === undefined ? undefined : find(auth) },
      strict: context.options.check,
      warn: (line) => context.log.write(Priority.warning, `${escapeLine(line)}\n`),
    });
  } catch (cause) {
    throw cause instanceof YamlFileError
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
