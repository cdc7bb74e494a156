import { Failure, UsageError } from '../failure.js';
import { type Letters, LettersOption } from './letters.js';
import { parseCNumber } from './numbers.js';

/** Which -C letters a command has. */
export interface LetterKinds {
  readonly plain?: string;
  /** The plain letters of which a second use undoes the first. */
  readonly toggled?: string;
  /** Followed by a number, after which more letters may come: `-Cn1r4`. */
  readonly numbered?: string;
  /** Each takes the next word of the command line. */
  readonly worded?: string;
}

export function applicationOption(
  description: string,
  { plain = '', numbered = '', worded = '' }: LetterKinds,
): LettersOption {
  const option = new LettersOption(
    '-C <letters>',
    description,
    (letters) =>
      [...letters].filter((letter) => worded.includes(letter)).length +
      Number(numbered.includes(letters.at(-1)!)),
  );
  option.letters = plain + numbered + worded;
  return option;
}

/** Each letter that was given, with its number or word, or ''. */
export function readLetters(
  uses: readonly Letters[] = [],
  { plain = '', toggled = '', numbered = '', worded = '' }: LetterKinds,
): Map<string, string> {
  const given = new Map<string, string>();
  for (const use of uses) {
    const words = [...use.words];
    for (const [, letter, digits] of use.letters.matchAll(/(.)(\s*[-+]?(?:0x[\da-f]+|\d+))?/gis)) {
      if (numbered.includes(letter!)) given.set(letter!, checkCount(letter!, digits ?? words.shift()));
      else if (!(plain + worded).includes(letter!)) throw unknownLetter(letter!);
      else if (digits) throw unknownLetter(digits[0]!);
      else if (toggled.includes(letter!) && given.has(letter!)) given.delete(letter!);
      else given.set(letter!, worded.includes(letter!) ? words.shift()! : '');
    }
  }
  return given;
}

function unknownLetter(letter: string): Failure {
  return new Failure(`Unknown flag passed to -C: ${letter}`, { hint: '--help lists the letters of `-C`.' });
}

function checkCount(letter: string, text: string | undefined): string {
  const count = parseCNumber(text ?? '');
  if (Number.isInteger(count) && count >= 0 && count < 2 ** 31) return String(count);
  throw new UsageError(`-C${letter} needs a whole number from 0 to ${2 ** 31 - 1}, as in -C${letter}10`);
}
