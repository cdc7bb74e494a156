import { isUtf8 } from 'node:buffer';
import { asBuffer, toBytes } from './bytes.js';

/**
 * Text in which each character is one byte. net-snmp copies a device's bytes to its output whatever
 * their encoding, so its formats are built in this form and written as Latin-1.
 */
export type ByteText = string;

/** What a letter stands for after a backslash, in C and in Python. */
export const CONTROL_ESCAPES: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

const BEYOND_ASCII = /[\x80-\uffff]/;
/** Filled in as they are used, since most runs print no hex. */
const HEX_PAIRS = new Array<string | undefined>(256);
const SPACED_PAIRS = new Array<string | undefined>(256);

export function toByteText(text: string): ByteText {
  return BEYOND_ASCII.test(text) ? byteText(toBytes(text)) : text;
}

/** Reads the bytes as UTF-8 if they are that, and else as Latin-1. */
export function fromByteText(text: ByteText): string {
  if (!BEYOND_ASCII.test(text)) return text;
  const bytes = Buffer.from(text, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : text;
}

export function byteText(bytes: Uint8Array, start = 0, end: number = bytes.length): ByteText {
  return asBuffer(bytes).toString('latin1', start, end);
}

/** Two lower-case digits. */
export function hexPair(byte: number): string {
  HEX_PAIRS[byte] ??= byte.toString(16).padStart(2, '0');
  return HEX_PAIRS[byte];
}

/** Upper-case pairs, each followed by a blank. */
export function spacedHex(bytes: Uint8Array, start = 0, end: number = bytes.length): string {
  let text = '';
  for (let at = start; at < end; at++) {
    const byte = bytes[at]!;
    SPACED_PAIRS[byte] ??= `${hexPair(byte).toUpperCase()} `;
    text += SPACED_PAIRS[byte];
  }
  return text;
}

/** Whether every byte is printable ASCII or white space. */
export function isAsciiText(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; at++) if (!isText(bytes[at]!)) return false;
  return true;
}

/** As it stands between net-snmp's quotes: a dot for each byte that is not text, and `"` and `\` escaped. */
export function quotable(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at]!;
    const character = isText(byte) ? String.fromCharCode(byte) : '.';
    text += character === '"' || character === '\\' ? `\\${character}` : character;
  }
  return text;
}

function isText(byte: number): boolean {
  return byte <= 0x7e && (byte >= 0x20 || (byte >= 0x09 && byte <= 0x0d));
}
