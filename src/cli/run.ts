import { Config, splitWords } from '../config/snmp-conf/config.js';
import { listDirectives } from '../config/snmp-conf/directives.js';
import { Complaints, loadConfig } from '../config/snmp-conf/load.js';
import { editDistance } from '../core/edit-distance.js';
import { SnmpError } from '../core/errors.js';
import { openLogger, STDERR_LOGGER } from '../output/logger.js';
import { stdout } from '../output/sink.js';
import { writeStderr } from '../output/stderr.js';
import { setProcessTitle } from '../runtime.js';
import { NET_SNMP_VERSION, VERSION } from '../version.js';
import { parseArguments } from './arguments.js';
import type { CommandSpec, Context, Invocation, Registry, RegistryEntry } from './command.js';
import { Exit, Failure, UsageError } from './failure.js';
import { commandHelp, groupHelp, programHelp, usageLine } from './help.js';
import { findLinkCall } from './link-call.js';
import { chooseMibs } from './mibs.js';
import type { GeneralOptions } from './options/general.js';
import { parseLogTarget } from './options/logging.js';
import type { MibOptions } from './options/mib.js';
import { type Reporter, report } from './report.js';

interface Choice extends Invocation {
  readonly spec: CommandSpec;
  readonly argv: readonly string[];
  readonly linkDefaults?: Config;
}

/** Runs a command line, and resolves to its exit code. `paths` are those by which the program was called. */
export async function runProgram(
  commands: Registry,
  paths: readonly string[],
  argv: readonly string[],
): Promise<number> {
  let reporter: Reporter = { name: 'snmpkit', compat: false, log: STDERR_LOGGER, options: {} };
  let choice: Choice | undefined;
  let code: number = Exit.ok;
  try {
    choice = await choose(commands, paths, argv);
    if (choice) {
      setProcessTitle(choice.name);
      reporter = { ...reporter, ...choice };
      const parsed = parseArguments(choice.spec, choice, choice.argv);
      reporter = { ...reporter, options: parsed.options };
      const answered = answerInquiry(choice, parsed.options);
      let partial = false;
      const markPartial = (): void => {
        partial = true;
      };
      const context =
        answered === undefined ? { ...(await configure(choice, parsed)), commands, markPartial } : undefined;
      reporter = context ?? reporter;
      code = answered ?? (await choice.spec.run(context!));
      if (partial) code = choice.spec.errorExit ?? (code || Exit.failure);
    }
    await stdout.flush();
  } catch (error) {
    // All that came before goes out first. If that fails too, the first error is the one to report.
    await stdout.flush().catch(() => {});
    const failed = await report(reporter, error);
    // A closed pipe is no failure, and leaves the code as the command set it.
    if (failed) code = choice?.spec.errorExit ?? failed;
    if (error instanceof UsageError && choice) {
      writeStderr(`${usageLine(choice.name, choice.spec)}\nSee ${choice.name} --help.\n`);
    }
  }
  return reporter.log.close().then(
    () => code,
    async (error: unknown) => code || report({ ...reporter, log: STDERR_LOGGER }, error),
  );
}

/** Undefined where the arguments ask for no command, and have been answered. */
async function choose(
  commands: Registry,
  paths: readonly string[],
  argv: readonly string[],
): Promise<Choice | undefined> {
  const link = findLinkCall(commands, paths, argv);
  if (link) return { ...link, compat: true, spec: (await link.entry.load()).command as CommandSpec };

  const [word, ...rest] = argv[0] === 'help' ? [...argv.slice(1), '--help'] : argv;
  if (word === '-V' || word === '--version') return void stdout.write(`snmpkit ${VERSION}\n`);
  const entry = pick(commands, word, 'snmpkit', () => programHelp(commands));
  if (!entry) return undefined;
  const name = `snmpkit ${word}`;
  const { command } = await entry.load();
  if ('run' in command) return { name, compat: false, spec: command, argv: rest };
  const spec = pick(command.subcommands, rest[0], name, () => groupHelp(name, command));
  return spec && { name: `${name} ${rest[0]}`, compat: false, spec, argv: rest.slice(1) };
}

function pick<T extends RegistryEntry | CommandSpec>(
  choices: Readonly<Record<string, T>>,
  word: string | undefined,
  name: string,
  help: () => string,
): T | undefined {
  if (word === undefined) throw new Failure(help().trimEnd());
  if (['-h', '--help', '--help-all'].includes(word)) return void stdout.write(help());
  if (Object.hasOwn(choices, word)) return choices[word];
  const problem = word.startsWith('-') ? 'the command comes before its options' : `unknown command "${word}"`;
  const known = Object.keys(choices);
  const near = known.filter((command) => mayMean(word.toLowerCase(), command, choices[command]!));
  const advice =
    near.length > 0
      ? `Did you mean ${near.join(' or ')}?`
      : `The commands of ${name} are: ${known.join(', ')}`;
  throw new SnmpError('INVALID_ARGUMENT', `${problem}. ${advice}`);
}

/** A typo, the start of the command, or net-snmp's name for it. */
function mayMean(word: string, command: string, entry: RegistryEntry | CommandSpec): boolean {
  if ('links' in entry && Object.hasOwn(entry.links ?? {}, word)) return true;
  return (word.length > 2 && command.startsWith(word)) || editDistance(word, command) <= 1;
}

/** Answers -h, -V and -H on the stream, and with the exit code, that net-snmp does. */
function answerInquiry({ name, compat, spec }: Choice, options: GeneralOptions): number | undefined {
  const say = (text: string): void => (compat ? writeStderr(text) : stdout.write(text));
  if (options.help || options.helpAll) {
    say(commandHelp(name, spec, options.helpAll ?? false));
    return compat ? Exit.failure : Exit.ok;
  }
  if (options.version) say(compat ? `NET-SNMP version: ${NET_SNMP_VERSION}\n` : `snmpkit ${VERSION}\n`);
  else if (options.H && !spec.configuresItself) say(listDirectives());
  else return undefined;
  return Exit.ok;
}

async function configure(
  { name, compat, spec, linkDefaults = new Config() }: Choice,
  { options, operands }: { options: GeneralOptions & MibOptions; operands: readonly string[] },
): Promise<Omit<Context, 'commands' | 'markPartial'>> {
  const bare = {
    name,
    compat,
    spec,
    options,
    operands,
    linkDefaults,
    config: new Config(),
    log: STDERR_LOGGER,
  };
  if (spec.configuresItself) return { ...bare, mibs: await chooseMibs({ ...bare, options: {} }) };
  const complaints = new Complaints();
  const config = loadConfig(options.Y, complaints.add);
  const configured = config.all('logOption').map(({ value }) => {
    const [letters = '', ...words] = splitWords(value);
    return { letters, words };
  });
  const targets = [...(options.L ?? []), ...configured].map(parseLogTarget);
  const log = await openLogger(targets, name).catch((error: unknown) => {
    // A log file that cannot be opened does not stop net-snmp's tools.
    if (compat) return STDERR_LOGGER;
    throw error;
  });
  complaints.flush(log, compat);
  const context = { ...bare, config, log };
  return { ...context, mibs: await chooseMibs(context) };
}
