// A hint is written where the trouble is met, which knows neither the command nor what the user typed. So it makes
// each suggestion in a sentence of its own, and those that do not suit this run are left out here. Text in
// backticks is only quoted, as is another command with its flags.
import type { Option } from 'commander';
import type { CommandSpec } from './command.js';
import { allOptions } from './options/general.js';
import { type Letters, LettersOption } from './options/letters.js';

/** A command, and the options that it was given. */
export interface Call {
  readonly spec?: CommandSpec | undefined;
  readonly options: unknown;
}

export interface SuggestedFlag {
  /** `--from`, or the `-C` of `-Cc`. */
  readonly flag: string;
  /** The `c` of `-Cc`. */
  readonly letter: string;
  /** What follows, if it is a real value, as in `-m ALL` and `--from .1.3`. */
  readonly value: string | undefined;
}

const SENTENCE_END = /(?<=[.?]) (?=[A-Z`-]|snmpkit )/;
const FLAG = /(?<=^|[ (])(?:(--[a-z][a-z.-]*[a-z])|(-[A-Za-z])([A-Za-z]?))(?![\w-])(?: (ALL|[.\d]*\d))?/g;

/** The hint without each sentence that suggests a flag that the command lacks, or one that it was given. */
export function fitHint(hint: string | undefined, { spec, options }: Call): string | undefined {
  if (!hint || !spec) return hint;
  const declared = allOptions(spec);
  const isNew = (suggested: SuggestedFlag): boolean => {
    const option = declared.find(({ short, long }) => suggested.flag === short || suggested.flag === long);
    return option !== undefined && hasLetter(option, suggested) && !isGiven(option, suggested, options);
  };
  const kept = hint.split(SENTENCE_END).filter((sentence) => suggestedFlags(sentence).every(isNew));
  return kept.join(' ') || undefined;
}

export function suggestedFlags(hint: string): SuggestedFlag[] {
  return Array.from(hint.replace(/`[^`]*`/g, '').matchAll(FLAG), ([, long, short, letter = '', value]) => ({
    flag: (long ?? short)!,
    letter,
    value,
  }));
}

function hasLetter(option: Option, { letter }: SuggestedFlag): boolean {
  return !(option instanceof LettersOption) || (option.letters?.includes(letter) ?? true);
}

function isGiven(option: Option, { letter, value }: SuggestedFlag, options: unknown): boolean {
  const given = (options as Record<string, unknown>)[option.attributeName()];
  if (given === undefined || given === (option.negate || option.defaultValue)) return false;
  if (option instanceof LettersOption)
    return (given as Letters[]).some(({ letters }) => letters.includes(letter));
  return value === undefined || `${given}` === value;
}
