import { Option } from 'commander';

/** One use of an option such as -O or -C: `-Cw 60` is the letters `w` and the word `60`. */
export interface Letters {
  readonly letters: string;
  readonly words: readonly string[];
}

/** Joins the letters to their words on the way through commander. No argument can hold it. */
export const WORD_SEPARATOR = '\0';

/**
 * An option whose argument is a run of letters, some of which take the next word of the command line too.
 * It may be repeated, and its value is a `Letters[]`.
 */
export class LettersOption extends Option {
  /** How many of the following words belong to these letters. */
  readonly countWords: (letters: string) => number;
  /** Those that it takes, where that differs from one command to the next. */
  letters: string | undefined;

  constructor(flags: string, description: string, countWords: (letters: string) => number = () => 0) {
    super(flags, description);
    this.countWords = countWords;
    this.argParser((argument: string, earlier: Letters[] = []): Letters[] => {
      const [letters = '', ...words] = argument.split(WORD_SEPARATOR);
      return [...earlier, { letters, words }];
    });
  }
}
