// regex_extracts: numbers out of a device's text.
import type { RE2JS } from 're2js';
import type { RegexExtract } from './module.js';

/** A name takes all the letters and digits that follow, so `$1x` is not `${1}x`. */
const REFERENCE = /\$(?:\$|(\w+)|\{(\w+)\})/g;
const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const HEXADECIMAL = /^([-+]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([-+]?\d+)$/i;

type Matcher = ReturnType<RE2JS['matcher']>;

/** The number of the first extract that matches, and whose value is one. */
export function extractNumber(extracts: readonly RegexExtract[], text: string): number | undefined {
  for (const { regex, value } of extracts) {
    const matcher = regex.matcher(text);
    if (!matcher.find()) continue;
    const expanded = value.replace(REFERENCE, (whole, bare?: string, braced?: string) =>
      whole === '$$' ? '$' : groupText(regex, matcher, bare ?? braced!),
    );
    const number = parseGoFloat(expanded);
    if (number !== undefined) return number;
  }
  return undefined;
}

/** Empty for a group that does not exist, or that took no part in the match. */
function groupText(regex: RE2JS, matcher: Matcher, name: string): string {
  const named = regex.namedGroups();
  const group = /^(?:0|[1-9]\d*)$/.test(name) ? Number(name) : Object.hasOwn(named, name) ? named[name]! : -1;
  return group >= 0 && group <= regex.groupCount() ? (matcher.group(group) ?? '') : '';
}

/** As Go's `strconv.ParseFloat`, which takes no blanks, and refuses a number that is too large. */
function parseGoFloat(text: string): number | undefined {
  if (/^nan$/i.test(text)) return Number.NaN;
  if (/^[-+]?inf(?:inity)?$/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  const number = DECIMAL.test(text) ? Number(text) : parseHexadecimal(text);
  return Number.isFinite(number) ? number : undefined;
}

/** `0x${1}p0` is the one way to read a number that a device gives in hex. */
function parseHexadecimal(text: string): number {
  const [, sign, whole = '', fraction = '', exponent] = HEXADECIMAL.exec(text) ?? [];
  const size = Number.parseInt(whole + fraction, 16) * 2 ** (Number(exponent) - 4 * fraction.length);
  return sign === '-' ? -size : size;
}
