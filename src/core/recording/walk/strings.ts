// Strings as net-snmp prints them. Each form may run over several lines.

import type { ByteText } from '../../byte-text.js';
import { fromHex, MEBIBYTE, toHex } from '../../bytes.js';
import type { MibNode } from '../../mib/model.js';
import { setBits } from '../../mib/values/display.js';
import { type Lines, refuse, shown, trimBlanks } from '../lines.js';
import { hexBytes } from '../values.js';

/** No message could carry more. */
export const MAX_STRING: number = 4 * MEBIBYTE;

/** One at a time, since a pattern that repeats runs out of stack on a long line. */
const PAIR = /[ \t]*([\da-f]{2})(?:[ \t]+|(?=\r|$))/giy;
const MORE_HEX = /^[ \t]*(?:[\da-f]{2}(?:[ \t\r]|$)(?!=)|[\da-f:-]{4,}[ \t\r]*$)/i;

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
    const joined = after === '' ? undefined : looseHex(line);
    if (joined) [digits, after] = [toHex(joined), ''];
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

/** The bytes of `001a`, `0x00 1A`, `00:1a` or `00-1A`. */
export function looseHex(text: ByteText): Uint8Array | undefined {
  return fromHex(text.replace(/\b0x/gi, '').replace(/(?<=[\da-f])[:.-](?=[\da-f])/gi, ' '));
}

/** As `looseHex`, for a value that might also be text. A tool turns to hex only for bytes that it cannot print. */
export function binaryHex(text: ByteText): Uint8Array | undefined {
  const bytes = /^\s*0x[\da-f]|^ {2}[\da-f]{2}\b|^(?:[\da-f]{2} ){3}|^(?:[\da-f]{2} ){1,2}$/i.test(text)
    ? looseHex(text)
    : undefined;
  return bytes?.some((byte) => byte < 0x20 || byte > 0x7e) ? bytes : undefined;
}

/** What stands between two quotes, for old versions and other tools, which escape none within. */
export function unquote(text: ByteText): ByteText | undefined {
  return /^"(.*)"$/s.exec(trimBlanks(text))?.[1];
}

/** RFC1213-MIB has no hint for PhysAddress, and the modules that followed it have. */
export function hintOf(node: MibNode | undefined): string | undefined {
  return node?.syntax?.hint ?? (node?.syntax?.convention === 'PhysAddress' ? '1x:' : undefined);
}

function nextHexLine(lines: Lines): ByteText | undefined {
  const back = lines.mark();
  let line = lines.next();
  while (line !== undefined && trimBlanks(line) === '') line = lines.next();
  if (line !== undefined && MORE_HEX.test(line)) return line;
  back();
  return undefined;
}
