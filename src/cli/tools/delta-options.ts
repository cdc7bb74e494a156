import { MEBIBYTE } from '../../core/bytes.js';
import { readTextFile } from '../../core/text-file.js';
import type { DeltaLayout } from '../../output/tools/delta.js';
import { Failure, UsageError } from '../failure.js';
import { applicationOption, readLetters } from '../options/application.js';
import type { LettersOption } from '../options/letters.js';
import { outputFormat } from '../options/output.js';
import { letterNumber, MAX_SECONDS, type ToolOptions } from './options.js';

export interface DeltaSettings extends DeltaLayout {
  /** How many periods make a report, or 0 for a report without peaks each period. */
  readonly peaks: number;
  readonly oidsInRequest: number;
  /** Whether a request that the agent refused is left at that. */
  readonly asksOnce: boolean;
  /** Undefined for no sum. */
  readonly sumName: string | undefined;
  /** The OIDs of -CF, which come before the operands. */
  readonly listed: readonly string[];
}

const LETTERS = { plain: 'flkmsStT', worded: 'FLpPv' };

export const deltaOption: LettersOption = applicationOption(
  "p SECONDS: the period (1); t: per second, by the agent's clock; s: timestamps; k: with seconds; m: the maximum; " +
    'P N: the mean and peak of N periods; S: a sum; L NAME: its name; T: a table; l: to a file for each OID; ' +
    'F FILE: OIDs, one a line; v N: OIDs in a request (60); f: after an error, do not ask again for the rest',
  LETTERS,
);

export function deltaSettings(options: ToolOptions): DeltaSettings {
  const given = (options.C ?? []).flatMap(({ letters }) => [...letters]);
  const unknown = given.find((letter) => !(LETTERS.plain + LETTERS.worded).includes(letter));
  if (unknown)
    throw new Failure(`Bad -C options: ${unknown}`, {
      hint: 'Give the number as a separate argument: `-Cp 5`',
    });
  const letters = readLetters(options.C, LETTERS);
  if (letters.has('l') && outputFormat(options) !== 'text') {
    throw new UsageError('-Cl writes text to files, so it cannot be used with --json or --csv');
  }
  const period = letterNumber(letters, 'p', 1, MAX_SECONDS) ?? 1;
  const hasSeconds = letters.has('k') || period % 60 !== 0;
  const file = letters.get('F');
  return {
    period,
    perSecond: letters.has('t'),
    showsMax: letters.has('m'),
    isTable: letters.has('T'),
    timestamps: letters.has('s') ? (hasSeconds ? 'seconds' : 'minutes') : 'none',
    toFiles: letters.has('l'),
    peaks: letterNumber(letters, 'P', 0, Math.floor(MAX_SECONDS / period)) ?? 0,
    oidsInRequest: letterNumber(letters, 'v', 1) ?? 60,
    asksOnce: letters.has('f'),
    sumName: letters.has('S') ? (letters.get('L') ?? 'Sum') : undefined,
    listed: file === undefined ? [] : readList(file),
  };
}

function readList(path: string): string[] {
  const lines = readTextFile(path, 16 * MEBIBYTE).split(/[\r\n]+/);
  return lines.map((line) => line.trim()).filter((line) => line !== '' && !line.startsWith('#'));
}
