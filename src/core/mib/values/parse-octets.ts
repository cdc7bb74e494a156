import type { ByteText } from '../../byte-text.js';
import { parseHint } from './hints.js';

const NUMBERS: Readonly<Record<string, readonly [pattern: RegExp, prefix: string]>> = {
  x: [/[\da-f]+/iy, '0x'],
  d: [/\d+/y, ''],
  o: [/[0-7]+/y, '0o'],
};
const MAX_NUMBER_OCTETS = 255;
const NO_OCTET = -1;

/**
 * The octets that a DISPLAY-HINT would show as `text`, or undefined if it would show none so.
 * `overflow` is for text of the right form with a number that its field cannot hold.
 */
export function parseOctets(hint: string, text: ByteText): Uint8Array | 'overflow' | undefined {
  const formats = parseHint(hint);
  const bytes: number[] = [];
  let at = 0;
  for (let step = 0; at < text.length; step++) {
    const { repeated, length, format, separator, terminator } = formats[Math.min(step, formats.length - 1)]!;
    const start = at;
    const countAt = repeated ? bytes.push(0) - 1 : -1;
    do {
      const stops = separator + terminator;
      const end =
        format === 'a' || format === 't'
          ? readCharacters(text, at, length, stops, bytes)
          : readNumber(text, at, length, format, stops, bytes);
      // With no terminator, a run ends where the text no longer fits it.
      if (end === undefined && repeated && !terminator && bytes[countAt]! > 0) break;
      if (end === undefined) return undefined;
      at = end;
      if (repeated && ++bytes[countAt]! > 0xff) return undefined;
      if (at === text.length || !separator || text[at] === terminator) break;
      if (text[at++] !== separator) return undefined;
    } while (repeated && at < text.length && text[at] !== terminator);
    if (text[at] === terminator) at++;
    if (at === start && step >= formats.length - 1) return undefined;
  }
  return bytes.includes(NO_OCTET) ? 'overflow' : Uint8Array.from(bytes);
}

function readCharacters(
  text: ByteText,
  start: number,
  length: number,
  stops: string,
  bytes: number[],
): number {
  let at = start;
  while (at < text.length && at - start < length && !stops.includes(text[at]!))
    bytes.push(text.charCodeAt(at++));
  return at;
}

function readNumber(
  text: ByteText,
  start: number,
  length: number,
  format: string,
  stops: string,
  bytes: number[],
): number | undefined {
  const [pattern, prefix] = NUMBERS[format] ?? [];
  if (!pattern || length > MAX_NUMBER_OCTETS) return undefined;
  if (length === 0) return start;
  pattern.lastIndex = start;
  let digits = pattern.exec(text)?.[0];
  if (digits === undefined) return undefined;
  if (format === 'x' && !stops) digits = digits.slice(0, length * 2);
  const value = BigInt(prefix + digits);
  if (value >> BigInt(length * 8)) bytes.push(NO_OCTET);
  for (let shift = length - 1; shift >= 0; shift--) bytes.push(Number((value >> BigInt(shift * 8)) & 0xffn));
  return start + digits.length;
}
