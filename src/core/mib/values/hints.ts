// DISPLAY-HINT (RFC 2579 §3.1), from values to text.
import { type ByteText, byteText, hexPair, quotable } from '../../byte-text.js';
import { toHex } from '../../bytes.js';

/** One octet-format specification. */
export interface OctetFormat {
  /** The first octet says how often the format applies. */
  readonly repeated: boolean;
  readonly length: number;
  readonly format: string;
  readonly separator: string;
  readonly terminator: string;
}

export interface HintStyle {
  /** Two hex digits for each octet. */
  readonly padHex: boolean;
  /** Two capital hex digits for each octet, in a field of any length. */
  readonly fullHex?: boolean;
  /**
   * net-snmp's habits: a field cut short is filled up with zero octets, eight octets are signed, text
   * that holds a NUL is escaped, the last format reads its repeat count only once, and no 0 stands
   * before a decimal point.
   */
  readonly netSnmp: boolean;
}

const OCTET_FORMAT = /(\*?)(\d*)(.?)([^*\dxdoa]?)([^*\dxdoa]?)/gs;
const parsedHints = new Map<string, readonly OctetFormat[]>();

export function parseHint(hint: string): readonly OctetFormat[] {
  let formats = parsedHints.get(hint);
  if (!formats) {
    const matches = [...(hint || 'd').matchAll(OCTET_FORMAT)].filter(([whole]) => whole !== '');
    formats = matches.map(([, star, digits, format, separator, terminator]) => ({
      repeated: star === '*',
      length: digits ? Number(digits) : 1,
      format: format!,
      separator: separator!,
      terminator: terminator!,
    }));
    parsedHints.set(hint, formats);
  }
  return formats;
}

/** Whether the hint shows every octet as a character. */
export function isTextHint(hint: string): boolean {
  return parseHint(hint).every(({ format, repeated }) => !repeated && (format === 'a' || format === 't'));
}

/** Undefined if the octets reach a part of the hint that makes no sense. */
export function formatOctets(
  formats: readonly OctetFormat[],
  bytes: Uint8Array,
  style: HintStyle,
): ByteText | undefined {
  const last = formats.length - 1;
  let text = '';
  let at = 0;
  for (let step = 0; at < bytes.length; step++) {
    const { repeated, length: stated, format, separator, terminator } = formats[Math.min(step, last)]!;
    // The last format applies until the octets run out, so it must take at least one.
    const length = step >= last ? stated || 1 : stated;
    const times = repeated && !(style.netSnmp && step > last) ? bytes[at++]! : 1;
    for (let done = 0; done < times && at < bytes.length; done++) {
      if (format === 'a' || format === 't') {
        const field = byteText(bytes, at, Math.min(at + length, bytes.length));
        text += style.netSnmp && field.includes('\0') ? quotable(bytes.subarray(at, at + length)) : field;
      } else if (format === 'x' && style.fullHex) {
        text += toHex(bytes.subarray(at, at + length)).toUpperCase();
      } else if (format === 'x' && length === 1 && (style.padHex || (!separator && step >= last))) {
        // With nothing between them, single digits could not be told apart.
        text += hexPair(bytes[at]!);
      } else if (format === 'x' || format === 'd' || format === 'o') {
        text += formatField(bytes, at, length, format, style.netSnmp);
      } else {
        return undefined;
      }
      at += length;
      if (at < bytes.length || (separator === ']' && formats[0]!.length === 0)) text += separator;
    }
    if (at < bytes.length) text += terminator;
  }
  return text;
}

export function formatInteger(hint: string, value: number, style: HintStyle): string {
  switch (hint[0]) {
    case 'x':
    case 'o':
      return BigInt.asUintN(64, BigInt(value)).toString(hint[0] === 'x' ? 16 : 8);
    case 'b':
      return (value >>> 0).toString(2).padStart(32, '0');
    case 'd':
      return hint[1] === '-' ? withPoint(value, Number.parseInt(hint.slice(2), 10), style) : `${value}`;
    default:
      return `${value}`;
  }
}

const MAX_PLACES = 255;

function withPoint(value: number, places: number, style: HintStyle): string {
  if (!(places > 0 && places <= MAX_PLACES)) return `${value}`;
  const digits = `${Math.abs(value)}`.padStart(style.netSnmp ? places : places + 1, '0');
  return `${value < 0 ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

function formatField(
  bytes: Uint8Array,
  start: number,
  length: number,
  format: string,
  netSnmp: boolean,
): string {
  const radix = format === 'x' ? 16 : format === 'd' ? 10 : 8;
  const end = netSnmp ? start + length : Math.min(start + length, bytes.length);
  if (length <= 6) {
    let value = 0;
    for (let at = start; at < end; at++) value = value * 256 + (bytes[at] ?? 0);
    return radix === 10 ? `${value}` : value.toString(radix);
  }
  let value = 0n;
  for (let at = netSnmp ? Math.max(start, end - 8) : start; at < end; at++) {
    value = (value << 8n) | BigInt(bytes[at] ?? 0);
  }
  return (netSnmp && radix === 10 ? BigInt.asIntN(64, value) : value).toString(radix);
}
