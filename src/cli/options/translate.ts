import { Option } from 'commander';
import { LISTING_LETTERS } from '../../output/mib/listing.js';
import { Failure, UsageError } from '../failure.js';
import { type Letters, LettersOption } from './letters.js';

export interface TranslateOptions {
  readonly T?: readonly Letters[];
  readonly w?: string;
}

/** What -T and -w ask for. */
export interface Reports {
  /** The last of the letters that cover a whole tree. */
  readonly whole: 'drawing' | 'dump' | 'listing' | undefined;
  readonly letters: string;
  readonly details: boolean;
  readonly search: boolean;
  readonly width: number;
}

export const translateOptions: readonly Option[] = [
  new LettersOption(
    '-T <letters>',
    'report: d the definition, p a tree, B every name that matches a pattern; ' +
      'with no OID, every object as z name and OID, o numbers, s names, l both, t types, a assignments',
  ),
  new Option('-w <width>', 'wrap -Td and -Tp at this width'),
];

export function chooseReports({ T = [], w }: TranslateOptions): Reports {
  const letters = T.map((use) => use.letters).join('');
  let whole: Reports['whole'];
  for (const letter of letters) {
    if (LISTING_LETTERS.includes(letter)) whole = 'listing';
    else if (letter === 'p' || letter === 'a') whole = letter === 'p' ? 'drawing' : 'dump';
    else if (letter !== 'd' && letter !== 'B')
      throw new UsageError(`Invalid -T<lostpad> character: ${letter}`);
  }
  const width = w === undefined ? Infinity : Number.parseInt(w, 10);
  if (!(width > 0)) throw new Failure(`Invalid width specification: ${w}`);
  return { whole, letters, details: letters.includes('d'), search: letters.includes('B'), width };
}
