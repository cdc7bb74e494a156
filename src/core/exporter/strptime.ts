// Reads a time by a pattern of strptime(3), with English names.
import { type CalendarTime, unixTime } from './timestamps.js';

interface Parsed extends CalendarTime {
  half?: 'am' | 'pm';
  century?: number;
  unix?: number;
}

interface Conversion {
  /** Anchored at the start. */
  readonly form: RegExp;
  /** Undefined for a number that is out of range. */
  read(text: string): Partial<Parsed> | undefined;
}

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const DAYS = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ');

const SHORTHANDS: Readonly<Record<string, string>> = {
  c: '%a %b %e %H:%M:%S %Y',
  D: '%m/%d/%y',
  x: '%m/%d/%y',
  F: '%Y-%m-%d',
  T: '%H:%M:%S',
  X: '%H:%M:%S',
  R: '%H:%M',
  r: '%I:%M:%S %p',
  v: '%e-%b-%Y',
  n: ' ',
  t: ' ',
};

const MONTH = named(MONTHS, (at) => ({ month: at + 1 }));
const WEEKDAY = named(DAYS, () => ({}));
const HALF = named(['am', 'pm'], (at) => ({ half: at === 0 ? 'am' : 'pm' }));
const DAY = numeric(1, 31, (day) => ({ day }));
const HOUR = numeric(0, 23, (hour) => ({ hour }));
const CLOCK_HOUR = numeric(1, 12, (hour) => ({ hour }));

const CONVERSIONS: Readonly<Record<string, Conversion>> = {
  Y: numeric(0, 9999, (year) => ({ year })),
  y: numeric(0, 99, (year) => ({ year: year + (year < 69 ? 2000 : 1900) })),
  C: numeric(0, 99, (century) => ({ century })),
  m: numeric(1, 12, (month) => ({ month })),
  b: MONTH,
  B: MONTH,
  h: MONTH,
  d: DAY,
  e: DAY,
  j: numeric(1, 366, (day) => ({ month: 1, day })),
  a: WEEKDAY,
  A: WEEKDAY,
  u: numeric(1, 7, () => ({})),
  w: numeric(0, 6, () => ({})),
  H: HOUR,
  k: HOUR,
  I: CLOCK_HOUR,
  l: CLOCK_HOUR,
  p: HALF,
  P: HALF,
  M: numeric(0, 59, (minute) => ({ minute })),
  S: numeric(0, 60, (second) => ({ second })),
  f: { form: /^\d{1,9}/, read: () => ({}) },
  s: { form: /^-?\d{1,15}/, read: (text) => ({ unix: Number(text) }) },
  z: { form: /^(?:Z|[-+]\d\d(?::?\d\d)?)/, read: (text) => ({ offset: offsetOf(text) }) },
  // The same letters name different zones, so they are passed over, as in the C library.
  Z: { form: /^[a-z]+/i, read: () => ({}) },
  '%': { form: /^%/, read: () => ({}) },
};

/** Seconds since 1970, in UTC unless the text has an offset. Undefined unless all of the text fits the pattern. */
export function strptime(text: string, pattern: string): number | undefined {
  const time: Parsed = { year: 1900, month: 1, day: 1, hour: 0, minute: 0, second: 0, offset: 0 };
  const expanded = pattern.replace(/%(.)/g, (whole, letter: string) => SHORTHANDS[letter] ?? whole);
  let rest = text;
  for (const [literal, letter] of expanded.matchAll(/%[-_0^EO:]?(.)|./gs)) {
    if (letter !== undefined) {
      const conversion = CONVERSIONS[letter];
      const found = conversion?.form.exec(rest)?.[0];
      const fields = found && conversion!.read(found);
      if (!fields) return undefined;
      Object.assign(time, fields);
      rest = rest.slice(found.length);
    } else if (/\s/.test(literal)) {
      rest = rest.trimStart();
    } else if (rest.startsWith(literal)) {
      rest = rest.slice(1);
    } else {
      return undefined;
    }
  }
  if (time.half) time.hour = (time.hour % 12) + (time.half === 'pm' ? 12 : 0);
  if (time.century !== undefined) time.year = time.century * 100 + (time.year % 100);
  return rest.trim() === '' ? (time.unix ?? unixTime(time)) : undefined;
}

function numeric(least: number, most: number, fields: (value: number) => Partial<Parsed>): Conversion {
  return {
    form: new RegExp(`^ *\\d{1,${`${most}`.length}}`),
    read: (text) => (Number(text) >= least && Number(text) <= most ? fields(Number(text)) : undefined),
  };
}

/** Each name whole, or its first three letters. */
function named(names: readonly string[], fields: (at: number) => Partial<Parsed>): Conversion {
  return {
    form: new RegExp(`^(?:${names.map((name) => `${name}|${name.slice(0, 3)}`).join('|')})`, 'i'),
    read: (text) => fields(names.findIndex((name) => name.startsWith(text.toLowerCase()))),
  };
}

function offsetOf(text: string): number {
  const digits = text.replace(/\D/g, '');
  return (Number(digits.slice(0, 2)) * 60 + Number(digits.slice(2))) * (text.startsWith('-') ? -1 : 1);
}
