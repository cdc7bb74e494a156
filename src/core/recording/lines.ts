import { isUtf8 } from 'node:buffer';
import { type ByteText, fromByteText } from '../byte-text.js';
import { asBuffer, MEBIBYTE } from '../bytes.js';
import { SnmpError } from '../errors.js';
import { decodeText } from '../text-file.js';

const LF = 0x0a;
const CR = 0x0d;
const BOM = '\xef\xbb\xbf';
/** Room for a value as large as a message, in hex and as text. */
const MAX_LINE = 16 * MEBIBYTE;
const SAMPLE = 65_536;
/** A line that ends in a number, so that what follows the number is the file's doing and not the device's. */
const AFTER_NUMBER =
  /(?:\|(?:2|6[5-7]|70)\||= (?:INTEGER|Gauge32|Counter\d\d): |^\.1\.[\d.]+ (?=\d))[\w()-]+([ \t]*)(\r?)\n/gm;

/** Of bytes, up to but without `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/**
 * A recording's lines. They stay bytes, since a device's strings are in no known encoding, and they are cut
 * one at a time, since a recording may be longer than a string can be.
 */
export class Lines {
  /** Of the line that was last taken, from 1. */
  number = 0;
  /** Rewrites each line, or drops it by giving undefined. */
  filter: (line: ByteText) => ByteText | undefined = (line) => line;
  readonly #bytes: Buffer;
  readonly #ending: number;
  /** Unless the file's own lines end in CRLF, a CR is part of a device's string. */
  readonly #crlf: boolean;
  /** Blanks that were added to every line. */
  readonly #padding: string;
  #at = 0;
  #gap: Span | undefined;

  constructor(content: Uint8Array) {
    let bytes = asBuffer(content);
    const wide = bytes[0]! >= 0xfe || bytes.subarray(0, 2).includes(0);
    if (wide) bytes = Buffer.from(decodeText(bytes));
    if (bytes.at(-1) === 0x1a) bytes = bytes.subarray(0, -1); // DOS end-of-file mark
    this.#bytes = bytes;
    this.#ending = bytes.includes(LF) ? LF : CR;
    const { sample } = this;
    const ends = [...sample.matchAll(AFTER_NUMBER)];
    this.#crlf = !/(?:^|[^\r])\n/.test(sample) || ends.some(([, , cr]) => cr);
    const padding = ends[0]?.[1] ?? '';
    const whole = sample.split('\n').slice(0, -1).map(withoutCr);
    this.#padding = whole.every((line) => line === '' || line.endsWith(padding)) ? padding : '';
  }

  /** The number of the first line that is not UTF-8, if there is one. */
  findNonUtf8(): number | undefined {
    if (isUtf8(this.#bytes)) return undefined;
    for (let number = 1, at = 0; ; number++) {
      const end = this.#bytes.indexOf(this.#ending, at);
      if (end < 0 || !isUtf8(this.#bytes.subarray(at, end))) return number;
      at = end + 1;
    }
  }

  /** Reads on as if the bytes that `find` picks were not there. Gives the number of the line where they start. */
  skip(find: (bytes: Buffer) => Span | undefined): number | undefined {
    this.#gap = find(this.#bytes);
    return this.#gap && this.#countEnds({ start: 0, end: this.#gap.start }) + 1;
  }

  /** The start of the file, for telling its form. */
  get sample(): ByteText {
    return this.#bytes.toString('latin1', 0, SAMPLE).replace(BOM, '');
  }

  /** Without its line end. Undefined at the end of the file. */
  next(): ByteText | undefined {
    for (let line = this.#take(); line !== undefined; line = this.#take()) {
      const kept = this.filter(line);
      if (kept !== undefined) return kept;
    }
    return undefined;
  }

  #take(): ByteText | undefined {
    const bytes = this.#bytes;
    const at = this.#at;
    const gap = this.#gap;
    if (at >= bytes.length) return undefined;
    const found = bytes.indexOf(this.#ending, at);
    const end = found < 0 ? bytes.length : found;
    this.#at = end + 1;
    this.number++;
    if (gap && at <= gap.start && gap.start <= end) {
      this.#at = gap.end;
      this.number += this.#countEnds(gap) - 1;
      return bytes.toString('latin1', at, gap.start) + (this.#take() ?? '');
    }
    if (end - at > MAX_LINE) {
      throw new SnmpError(
        'LIMIT_EXCEEDED',
        `the line is longer than the limit of ${MAX_LINE / MEBIBYTE} MiB`,
      );
    }
    let line = bytes.toString('latin1', at, this.#crlf && bytes[end - 1] === CR ? end - 1 : end);
    if (this.#padding && line.endsWith(this.#padding)) line = line.slice(0, -this.#padding.length);
    // Files that were joined have a byte-order mark at the start of each.
    return bytes[at] === 0xef && line.startsWith(BOM) ? line.slice(BOM.length) : line;
  }

  /** Returns a way back to this place. */
  mark(): () => void {
    const { number } = this;
    const at = this.#at;
    return () => {
      this.#at = at;
      this.number = number;
    };
  }

  #countEnds({ start, end }: Span): number {
    let count = 0;
    for (let at = start; at < end; at++) if (this.#bytes[at] === this.#ending) count++;
    return count;
  }
}

/** `trim` would also take 0xA0, which may be the last byte of a character. */
export function trimBlanks(text: ByteText): ByteText {
  let start = 0;
  let end = text.length;
  while (start < end && isBlank(text.charCodeAt(start))) start++;
  while (end > start && isBlank(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

export function withoutCr(text: ByteText): ByteText {
  let end = text.length;
  while (text.charCodeAt(end - 1) === CR) end--;
  return text.slice(0, end);
}

export function isBlankOrComment(line: ByteText): boolean {
  return /^[ \t\r]*(?:#|$)/.test(line);
}

/** A piece of a line for a message: short, and with nothing in it that a terminal would act on. */
export function shown(text: ByteText): string {
  return JSON.stringify(fromByteText(text.length > 60 ? `${text.slice(0, 57)}...` : text)).replace(
    /\p{Cc}/gu,
    '?',
  );
}

/** Gives up on a line. */
export function refuse(problem: string, hint?: string): never {
  throw new SnmpError('INVALID_FILE', problem, { hint });
}

function isBlank(code: number): boolean {
  return code === 0x20 || code === 0x09 || code === CR;
}
