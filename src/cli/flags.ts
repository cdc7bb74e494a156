import { Command, type CommanderError } from 'commander';
import { UsageError } from './failure.js';
import type { Option } from './options/option.js';

type Values = Record<string, unknown>;

/** The value of each option that is given. In `flags`, each option is a word, and its argument the next. */
export function readFlags(flags: readonly string[], options: readonly Option[]): Values {
  return readPlainFlags(flags, options) ?? readWithCommander(flags, options);
}

/**
 * Loading commander is a tenth of what we add to a short run, and net-snmp's letters need none of it.
 * Undefined for any other option, and for an error, which commander puts into words.
 */
export function readPlainFlags(flags: readonly string[], options: readonly Option[]): Values | undefined {
  const values: Values = {};
  for (let at = 0; at < flags.length; at++) {
    const flag = flags[at]!;
    const option = options.find(({ short }) => short === flag);
    if (!option?.isPlain) return undefined;
    const letter = flag[1]!;
    const { required, parseArg } = option;
    try {
      if (required) values[letter] = parseArg ? parseArg(flags[++at]!, values[letter] as never) : flags[++at];
      else values[letter] = true;
    } catch {
      return undefined;
    }
  }
  return values;
}

export function readWithCommander(flags: readonly string[], options: readonly Option[]): Values {
  const command = new Command()
    .helpOption(false)
    .allowExcessArguments()
    .exitOverride()
    .configureOutput({ outputError: () => {} });
  for (const option of neededFor(flags, options)) command.addOption(option.build());
  try {
    command.parse(flags, { from: 'user' });
  } catch (error) {
    const { code, message } = error as Partial<CommanderError>;
    throw code?.startsWith('commander.') ? new UsageError(message!.replace(/^error: /, '')) : error;
  }
  return command.opts();
}

/** commander is slow to take an option in. It needs one that is not given only to suggest it. */
function neededFor(flags: readonly string[], options: readonly Option[]): readonly Option[] {
  const given = flags.map((flag) => flag.split('=', 1)[0]!);
  const needed = options.filter(({ short, long }) => given.includes(short!) || given.includes(long!));
  const isUnknown = (flag: string): boolean =>
    flag.startsWith('--') && !needed.some(({ long }) => long === flag);
  return given.some(isUnknown) ? options : needed;
}
