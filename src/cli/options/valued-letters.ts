import { UsageError } from '../failure.js';
import { type Letters, LettersOption } from './letters.js';

/** An option whose `valued` letters take the rest of the word, or else the next word: `-Op.2` or `-Op .2`. */
export function valuedLettersOption(flags: string, description: string, valued: string): LettersOption {
  return new LettersOption(flags, description, (letters) =>
    valuedAt(letters, valued) === letters.length - 1 ? 1 : 0,
  );
}

/** Each letter of such an option in turn, with its value or ''. */
export function* valuedLetters(
  flag: string,
  uses: readonly Letters[] | undefined,
  valued: string,
): Generator<[letter: string, value: string]> {
  for (const { letters, words } of uses ?? []) {
    const at = valuedAt(letters, valued);
    for (const letter of letters.slice(0, at)) yield [letter, ''];
    if (at === letters.length) continue;
    const value = letters.slice(at + 1) || words[0];
    if (value === undefined) throw new UsageError(`Missing value for ${flag}${letters[at]}.`);
    yield [letters[at]!, value];
  }
}

function valuedAt(letters: string, valued: string): number {
  let at = 0;
  while (at < letters.length && !valued.includes(letters[at]!)) at++;
  return at;
}
