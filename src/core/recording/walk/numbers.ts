// Numbers as net-snmp prints them: with labels, DISPLAY-HINTs and units.
import type { Syntax } from '../../mib/model.js';
import { numberOfLabel } from '../../mib/names/resolve.js';
import { refuse, shown } from '../lines.js';

const RADIXES: Readonly<Record<string, readonly [digits: RegExp, prefix: string]>> = {
  x: [/^[\da-f]{1,16}$/, '0x'],
  o: [/^[0-7]{1,22}$/, '0o'],
  b: [/^[01]{32}$/, '0b'],
};

/** The decimal digits of `5`, `up(1)`, `up`, `-21.5 degrees` or `ff`. `syntax` is what the writer knew of it. */
export function parseNumber(text: string, syntax: Syntax | undefined, signed: boolean): string {
  const blank = text.indexOf(' ');
  const word = blank < 0 ? text : text.slice(0, blank);
  // Units are words, so `1 234` is a number that someone has grouped.
  if (blank >= 0 && /^ \d{3}(?: \d{3})*$/.test(text.slice(blank)))
    refuse(`${shown(text)} is not a whole number`);
  const [digits, prefix] = RADIXES[syntax?.hint?.[0] ?? ''] ?? [];
  if (digits?.test(word)) return `${(signed ? BigInt.asIntN : BigInt.asUintN)(32, BigInt(prefix + word))}`;
  if (/^-?\d+$/.test(word)) return word;
  // The hint d-N puts a point before the last N digits.
  if (/^-?\d*\.\d+$/.test(word)) return word.replace('.', '');
  const number = /^[^( ]+ ?\((-?\d+)\)(?: |$)/.exec(text)?.[1] ?? numberOfLabel(syntax, word);
  return `${number ?? refuse(`${shown(text)} is not a number, nor a label that a loaded module gives it`)}`;
}

/** The hundredths in `Timeticks: (99) 0:00:00.99`, `2 days, 3:04:05.06`, `2:3:04:05.06`, `1 second (100)` or `99`. */
export function parseTicks(text: string): string | undefined {
  const exact = /^(?:Timeticks: |\d[\w ,.:]* )?\((\d+)\)|^(\d+)(?:$| \()/.exec(text);
  if (exact) return exact[1] ?? exact[2];
  const clock = /^(?:(\d+)(?::| days?, ))?(\d+):(\d\d):(\d\d)\.(\d\d)(?: |$)/.exec(text);
  if (!clock) return undefined;
  return `${[1, 24, 60, 60, 100].reduce((sum, factor, at) => sum * factor + Number(clock[at + 1] ?? 0), 0)}`;
}
