import type { Option } from 'commander';
import { filterHint, type SuggestedFlag } from '../core/hints.js';
import type { CommandSpec } from './command.js';
import { allOptions } from './options/general.js';
import { type Letters, LettersOption } from './options/letters.js';

/** A command, and the options that it was given. */
export interface Call {
  readonly spec?: CommandSpec | undefined;
  readonly options: unknown;
}

/** The hint without each sentence that suggests a flag that the command lacks, or one that it was given. */
export function fitHint(hint: string | undefined, { spec, options }: Call): string | undefined {
  if (!hint || !spec) return hint;
  const declared = allOptions(spec);
  const isNew = (suggested: SuggestedFlag): boolean => {
    const option = declared.find(({ short, long }) => suggested.flag === short || suggested.flag === long);
    return option !== undefined && hasLetter(option, suggested) && !isGiven(option, suggested, options);
  };
  return filterHint(hint, isNew);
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
