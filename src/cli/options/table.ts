import { Option } from 'commander';
import { toByteText } from '../../core/byte-text.js';
import type { TableLayout } from '../../output/table/text.js';
import { UsageError } from '../failure.js';
import { type Letters, LettersOption } from './letters.js';

export interface TableOptions {
  readonly C?: readonly Letters[];
  readonly columns?: readonly string[];
  readonly portNames?: boolean;
}

export interface TableSettings extends TableLayout {
  readonly brief: boolean;
  readonly headingsOnly: boolean;
  readonly noBulk: boolean;
  /** Repetitions of a GETBULK, or rows that are printed at a time with GETNEXT. */
  readonly repetitions: number | undefined;
}

export const tableOptions: readonly Option[] = [
  new LettersOption(
    '-C <letters>',
    'i show the index, b brief headings, H no headings, h headings only, l align left, f TEXT separator, ' +
      'w N line width, c N cell width, B no GETBULK, r N repetitions',
    (letters) =>
      splitLetters(letters).filter(([letter, attached]) => 'cfrw'.includes(letter) && !attached).length,
  ),
  new Option(
    '--columns <names>',
    'only these columns, which may be of any table with the same index',
  ).argParser((names: string, earlier: readonly string[] = []) => [
    ...earlier,
    ...names.split(/[\s,]+/).filter(Boolean),
  ]),
  new Option('--port-names', "add the port's name for each ifIndex or bridge port in a row"),
];

const SWITCHES = {
  b: 'brief',
  B: 'noBulk',
  h: 'headingsOnly',
  H: 'noHeadings',
  i: 'showIndex',
  l: 'left',
} as const;
const NUMBERS = { c: 'cellWidth', r: 'repetitions', w: 'lineWidth' } as const;
const CELL_WIDTHS = [3, 65_535] as const;

/** net-snmp takes a letter's value from the next word only. Under our own name `-Cr50` works too. */
export function tableSettings(options: TableOptions, compat: boolean): TableSettings {
  if (options.columns?.length === 0) throw new UsageError('--columns names no column.');
  const settings = {
    ...{ brief: false, noBulk: false, headingsOnly: false, noHeadings: false, showIndex: false, left: false },
    ...{ cellWidth: 0, lineWidth: 0, repetitions: undefined as number | undefined },
    separator: undefined as string | undefined,
  };
  for (const { letters, words } of options.C ?? []) {
    const following = [...words];
    for (const [letter, attached] of splitLetters(letters)) {
      if (attached && compat) throw new UsageError(`Bad option after -C: ${attached[0]}`);
      if (letter in SWITCHES) {
        settings[SWITCHES[letter as keyof typeof SWITCHES]] = true;
        continue;
      }
      if (letter !== 'f' && !(letter in NUMBERS)) throw new UsageError(`Bad option after -C: ${letter}`);
      const value = attached || following.shift();
      if (value === undefined) throw new UsageError(`Bad -C${letter} option: no argument given`);
      if (letter === 'f') settings.separator = toByteText(value);
      else settings[NUMBERS[letter as keyof typeof NUMBERS]] = toCount(letter, value);
    }
  }
  return settings;
}

function splitLetters(letters: string): [letter: string, attached: string][] {
  return Array.from(letters.matchAll(/[crw]\d+|f[^a-zA-Z]+|./gs), ([match]) => [match[0]!, match.slice(1)]);
}

function toCount(letter: string, value: string): number {
  const count = Number.parseInt(value, 10);
  const [least, most] = letter === 'c' ? CELL_WIDTHS : [1, 2 ** 31 - 1];
  if (count >= least && count <= most) return count;
  throw new UsageError(`Bad -C${letter} option: ${value}`);
}
