// Strings as net-snmp prints them. Each form may run over several lines.
import type { ByteText } from '../../byte-text.js';
import { setBits } from '../../mib/values/display.js';
import { type Lines, refuse, shown, trimBlanks } from '../lines.js';
import { hexBytes } from '../values.js';

/** No message could carry more. */
export const MAX_STRING: number = 4 * 2 ** 20;

/** One at a time, since a pattern that repeats runs out of stack on a long line. */
const PAIR = /[ \t]*([\da-f]{2})(?:[ \t]+|(?=\r|$))/giy;

/**
 * What stands between the quote that opens `first` and the one that ends a line, or stands before `units`.
 * Undefined, with no line taken, if the text is not of that form.
 */
export function readQuoted(first: ByteText, lines: Lines, units = ''): ByteText | undefined {
  const back = lines.mark();
  let text = '';
  for (let line: ByteText | undefined = first.slice(1); line !== undefined; line = lines.next()) {
    let end = line.indexOf('"');
    if (line.includes('\\')) {
      for (end = 0; end < line.length && line[end] !== '"'; ) end += line[end] === '\\' ? 2 : 1;
    }
    if (end >= 0 && end < line.length) {
      const after = trimBlanks(line.slice(end + 1));
      if (after !== '' && after !== units) break;
      return (text + line.slice(0, end)).replace(/\\(["\\])/g, '$1');
    }
    text += `${line}\n`;
    if (text.length > MAX_STRING) break;
  }
  back();
  return undefined;
}

/** Pairs of hex digits on this line and those after it. Gives them, and what follows them. */
export function readHex(first: ByteText, lines: Lines): { hex: string; after: ByteText } {
  let hex = '';
  for (let line = first; ; ) {
    let digits = '';
    let end = 0;
    for (const [whole, pair] of line.matchAll(PAIR)) {
      digits += pair;
      end += whole.length;
    }
    let after = line.slice(end).replace(/^[ \t]+/, '');
    hex += digits;
    if (after[0] === '[') {
      // -OT adds the same bytes as text, line ends and all.
      const width = digits.length / 2 + 2;
      while (after.length < width) after += `\n${lines.next() ?? ''}`;
      after = after.slice(width);
    }
    if (trimBlanks(after) !== '') return { hex, after: trimBlanks(after) };
    const next = nextHexLine(lines);
    if (next === undefined) return { hex, after: '' };
    line = next;
  }
}

/** `C0 40 a(0) b(1) 9`: the bytes, and then each bit that is set. A bit's number may look like a byte. */
export function readBits(first: ByteText, lines: Lines): Uint8Array {
  const { hex, after } = readHex(first, lines);
  const bytes = hexBytes(hex);
  const listed = after === '' ? 0 : after.split(/ +/).length;
  let set = 0;
  for (let length = 0; length <= bytes.length; length++) {
    if (set === bytes.length - length + listed) return bytes.subarray(0, length);
    set += setBits(bytes.subarray(length, length + 1)).length;
  }
  return listed === 0 ? bytes : refuse(`the bits of ${shown(first)} are not those of its bytes`);
}

/** The bytes of `00 1A `, which -Oq puts in quotes as it does text. */
export function quickHex(text: ByteText): Uint8Array | undefined {
  return /^[\dA-F]{2} /.test(text) && text.replace(/[\dA-F]{2} \n?/g, '') === '' ? hexBytes(text) : undefined;
}

function nextHexLine(lines: Lines): ByteText | undefined {
  const back = lines.mark();
  let line = lines.next();
  while (line !== undefined && trimBlanks(line) === '') line = lines.next();
  if (line !== undefined && /^[ \t]*[\da-f]{2}(?:[ \t\r]|$)(?!=)/i.test(line)) return line;
  back();
  return undefined;
}
