import { type ByteText, toByteText } from '../../core/byte-text.js';
import type { Family } from '../../core/tools/netstat/address.js';
import { PROTOCOLS } from '../../core/tools/netstat/statistics.js';
import { Failure, UsageError } from '../failure.js';
import { LettersOption } from '../options/letters.js';
import { letterNumber, MAX_SECONDS, type ToolContext } from './options.js';

export interface NetstatSettings {
  /** The letters that take no argument, each as often as it was given. */
  readonly letters: string;
  readonly family: Family | undefined;
  readonly protocol: string | undefined;
  readonly interfaceName: ByteText | undefined;
  /** In seconds, or 0. */
  readonly interval: number;
  readonly maxRepetitions: number | undefined;
}

/** Plain letters, then perhaps one whose argument is the rest of the word, or else the next word. */
const LETTERS = /^([^fpIwR]*)(?:(.)(.*))?$/s;
/** net-snmp takes g and m, and does nothing with them. */
const UNKNOWN_LETTER = /[^abdgiLmnorsv]/;
const FAMILIES: ReadonlyMap<string, Family> = new Map([
  ['inet', 4],
  ['inet6', 6],
]);

export const netstatOption: LettersOption = new LettersOption(
  '-C <letters>',
  'a: listeners too; r: routes; i: interfaces, with b: bytes too, o: bytes only, d: drops; I NAME: one interface; ' +
    'w SECONDS: traffic at this interval; s: statistics; ss: without zeros; p PROTOCOL; f inet|inet6; ' +
    'n: numbers for names; v: whole names; L: the older tables; R N: max-repetitions',
  (letters) => Number(LETTERS.exec(letters)![3] === ''),
);

export function netstatSettings({ name, options }: ToolContext): NetstatSettings {
  let letters = '';
  const values = new Map<string, string>();
  for (const use of options.C ?? []) {
    const [, plain, valued, rest] = LETTERS.exec(use.letters)!;
    letters += plain;
    if (valued) values.set(valued, rest || use.words[0]!);
  }
  const [unknown] = UNKNOWN_LETTER.exec(letters) ?? [];
  if (unknown) throw new UsageError(`Unknown flag passed to -C: ${unknown}`);
  const [family, protocol, interfaceName] = ['f', 'p', 'I'].map((letter) => values.get(letter));
  if (family !== undefined && !FAMILIES.has(family)) {
    throw new Failure(`${name}: ${family}: unknown address family`, { hint: 'It is inet or inet6.' });
  }
  if (protocol !== undefined && ![...PROTOCOLS, 'tcp6', 'udp6'].includes(protocol.toLowerCase())) {
    throw new Failure(`${name}: ${protocol}: unknown protocol`, {
      hint: `It is one of ${PROTOCOLS.join(', ')}.`,
    });
  }
  return {
    letters,
    family: FAMILIES.get(family ?? ''),
    protocol: protocol?.toLowerCase(),
    interfaceName: interfaceName && toByteText(interfaceName),
    interval: letterNumber(values, 'w', 0, MAX_SECONDS) ?? 0,
    maxRepetitions: letterNumber(values, 'R', 1),
  };
}
