import { Command, CommanderError, type Option } from 'commander';
import { isDirective } from '../config/snmp-conf/directives.js';
import { editDistance } from '../core/edit-distance.js';
import type { CommandSpec, Invocation } from './command.js';
import { UsageError } from './failure.js';
import { allOptions } from './options/general.js';
import { LettersOption, WORD_SEPARATOR } from './options/letters.js';

export interface Arguments {
  readonly options: Record<string, unknown>;
  readonly operands: readonly string[];
}

/** Parses a command line as getopt and net-snmp do. `--directive=value` arrives as the option `-Y`. */
export function parseArguments(
  spec: CommandSpec,
  invocation: Invocation,
  argv: readonly string[],
): Arguments {
  const options = allOptions(spec);
  const { flags, operands } = sortWords(options, spec, invocation, argv);
  return { options: readFlags(flags, options), operands };
}

function readFlags(flags: readonly string[], options: readonly Option[]): Arguments['options'] {
  const command = new Command()
    .helpOption(false)
    .allowExcessArguments()
    .exitOverride()
    .configureOutput({ outputError: () => {} });
  for (const option of options) command.addOption(option);
  try {
    return command.parse(flags, { from: 'user' }).opts();
  } catch (error) {
    throw error instanceof CommanderError ? new UsageError(error.message.replace(/^error: /, '')) : error;
  }
}

/**
 * Separates the options from the operands, and spells each option on its own, with all the words that it takes
 * as one argument. That is all that getopt does and commander does not.
 */
function sortWords(
  options: readonly Option[],
  { optionsFirst, configuresItself }: CommandSpec,
  { name, compat }: Invocation,
  argv: readonly string[],
): { flags: string[]; operands: string[] } {
  const words = [...argv];
  const flags: string[] = [];
  const operands: string[] = [];
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const flag = word.startsWith('--') && word.split('=', 1)[0];
    const long = flag && options.find((option) => option.long === flag);
    if (optionsFirst && operands.length > 0) {
      // Our own long options may still follow, but not where a value belongs: after its type letter.
      if (long && !valueIsNext(operands)) flags.push(...longFlag(word, long, words));
      else operands.push(word);
    } else if (word === '--') {
      operands.push(...words.splice(0));
    } else if (long) {
      flags.push(...longFlag(word, long, words));
    } else if (flag) {
      // A misspelt --where=… would only be warned of. A command with files of its own has further directives.
      const isSetting = word.includes('=') && (configuresItself || !isMisspelt(flag, options));
      const directive = compat || isSetting || isDirective(word.slice(2));
      flags.push(...(directive ? ['-Y', word.slice(2)] : [flag]));
    } else if (word.startsWith('-') && word !== '-') {
      flags.push(...shortFlags(name, word, options, words));
    } else {
      operands.push(word);
    }
  }
  return { flags, operands };
}

/** Whether a flag is no directive, and one letter away from an option. */
function isMisspelt(flag: string, options: readonly Option[]): boolean {
  return !isDirective(flag.slice(2)) && options.some(({ long }) => long && editDistance(flag, long) <= 1);
}

/** After a type letter. A value may look like one too, as in `s x`, so two in a row cancel out. */
function valueIsNext(operands: readonly string[]): boolean {
  return operands.reduce((afterType, word) => !afterType && /^[a-z=]$/i.test(word), false);
}

function longFlag(word: string, option: Option, words: string[]): string[] {
  if (word.includes('=')) return [word];
  // An optional argument is the next word only if that is one of its choices, and so no operand.
  const takesNext = option.required || option.argChoices?.includes(words[0] ?? '');
  return takesNext ? [word, take(words, word)] : [word];
}

function shortFlags(name: string, word: string, options: readonly Option[], words: string[]): string[] {
  const flags: string[] = [];
  for (let at = 1; at < word.length; at++) {
    // net-snmp also takes each of its SNMPv3 options behind a 3: -3u is -u.
    if (word[at] === '3' && /^3[aAeElnuxXZ]/.test(word.slice(at))) at++;
    const flag = `-${word[at]}`;
    const option = options.find(({ short }) => short === flag);
    // The rest of the word is not quoted, as it may be a secret.
    if (!option) throw unknownOption(name, flag);
    flags.push(flag);
    if (!option.required) continue;
    const argument =
      word.slice(at + 1) || take(words, flag, `${name}: option requires an argument -- '${word[at]}'`);
    const count = option instanceof LettersOption ? option.countWords(argument) : 0;
    const missing = flag === '-C' ? `Bad -C${argument.at(-1)} option: no argument given` : undefined;
    const more = Array.from({ length: count }, () => take(words, `${flag}${argument}`, missing));
    return [...flags, [argument, ...more].join(WORD_SEPARATOR)];
  }
  return flags;
}

function unknownOption(name: string, flag: string): UsageError {
  const retired = 'Warning: -p option is no longer used - specify the remote host as HOST:PORT';
  return new UsageError(
    `unknown option '${flag}'`,
    flag === '-p' ? retired : `${name}: invalid option -- '${flag[1]}'`,
  );
}

function take(words: string[], flag: string, inNetSnmpWords?: string): string {
  const word = words.shift();
  if (word === undefined) throw new UsageError(`option '${flag}' needs an argument`, inNetSnmpWords);
  return word;
}
