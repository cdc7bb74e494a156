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
  const word = withoutUnits(text);
  const [digits, prefix] = RADIXES[syntax?.hint?.[0] ?? ''] ?? [];
  if (digits?.test(word)) return `${(signed ? BigInt.asIntN : BigInt.asUintN)(32, BigInt(prefix + word))}`;
  // The hint d-N puts a point before the last N digits.
  return /^-?\d*\.\d+$/.test(word) ? word.replace('.', '') : parseUnhinted(text, syntax);
}

/** As `parseNumber`, where no hint was applied. A point is then a spreadsheet's, and may mean anything. */
export function parseUnhinted(text: string, syntax: Syntax | undefined): string {
  const word = withoutUnits(text);
  if (/^-?\d+$/.test(word)) return word;
  if (/^0x[\da-f]{1,16}$/i.test(word)) return `${BigInt(word)}`;
  if (/^-?\d[\d.,]*(?:e[+-]?\d+)?$/i.test(word)) refuse(`${shown(text)} is not a whole number`);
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

function withoutUnits(text: string): string {
  const blank = text.indexOf(' ');
  if (blank < 0) return text;
  // Units are words, so `1 234` is a number that someone has grouped.
  if (/^ \d{3}(?: \d{3})*(?:[.,]\d+)?$/.test(text.slice(blank)))
    refuse(`${shown(text)} is not a whole number`);
  if (/\.\d+ = /.test(text)) refuse(`${shown(text)} holds another object, as if two lines were joined`);
  return text.slice(0, blank);
}
