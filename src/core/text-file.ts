import { isUtf8 } from 'node:buffer';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { asBuffer, MEBIBYTE } from './bytes.js';
import { messageOf, SnmpError, systemCode } from './errors.js';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EISDIR: 'it is a folder',
  EEXIST: 'a file of that name already exists',
  EACCES: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'no space left on the device',
};

/** An error from `node:fs` as one that names the file and the cause. */
export function fileError(action: string, path: string, cause: unknown): SnmpError {
  if (cause instanceof SnmpError) return cause;
  const reason = REASONS[systemCode(cause) ?? ''] ?? messageOf(cause);
  return new SnmpError('IO', `cannot ${action} ${path}: ${reason}`, { cause });
}

/** Reads a file, a pipe, or standard input for `-`, and refuses one of more than `limit` bytes. */
export function readLimited(path: string, limit: number): Buffer {
  const label = path === '-' ? 'standard input' : path;
  let descriptor = 0;
  try {
    if (path !== '-') descriptor = openSync(path, 'r');
    const bytes = readAll(descriptor, limit);
    if (bytes) return bytes;
    throw new SnmpError('LIMIT_EXCEEDED', `${label} is larger than the limit of ${limit / MEBIBYTE} MiB`);
  } catch (error) {
    throw fileError('read', label, error);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

/** A text file as people save it: see `decodeText`. */
export function readTextFile(path: string, limit: number): string {
  return decodeText(readLimited(path, limit));
}

/** UTF-8, UTF-16 or UTF-32 with or without a BOM, else Latin-1. Every line ends in `\n`. */
export function decodeText(bytes: Uint8Array): string {
  const text = decodeCharacters(asBuffer(bytes));
  const start = text.charCodeAt(0) === 0xfeff ? 1 : 0;
  const body = text.slice(start, text.endsWith('\x1a') ? -1 : undefined); // DOS end-of-file mark
  return body.includes('\r') ? body.replace(/\r\r\n|\r\n?/g, '\n') : body;
}

function decodeCharacters(bytes: Buffer): string {
  const [a, b, c, d] = bytes;
  // Without a BOM, a wide encoding shows in the zero bytes of its first character.
  const little = (a === 0xff && b === 0xfe) || (a !== 0 && b === 0);
  if (little && c === 0 && d === 0) return decodeUtf32(bytes, true);
  if (a === 0 && b === 0 && (c === 0xfe || (c === 0 && d !== 0))) return decodeUtf32(bytes, false);
  if (little) return bytes.toString('utf16le');
  if ((a === 0xfe && b === 0xff) || (a === 0 && b !== 0)) {
    return Buffer.from(bytes.subarray(0, bytes.length & ~1))
      .swap16()
      .toString('utf16le');
  }
  const marked = a === 0xef && b === 0xbb && c === 0xbf;
  return bytes.toString(marked || isUtf8(bytes) ? 'utf8' : 'latin1');
}

function decodeUtf32(bytes: Buffer, little: boolean): string {
  let text = '';
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = little ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    text += String.fromCodePoint(point > 0x10ffff ? 0xfffd : point);
  }
  return text;
}

/** Undefined past the limit. A pipe has no size, so the buffer grows as it is read. */
function readAll(descriptor: number, limit: number): Buffer | undefined {
  const { size } = fstatSync(descriptor);
  if (size > limit) return undefined;
  let buffer = Buffer.allocUnsafe(size > 0 ? size + 1 : 65_536);
  let used = 0;
  for (;;) {
    const count = readWaiting(descriptor, buffer, used);
    if (count === 0) return buffer.subarray(0, used);
    used += count;
    if (used > limit) return undefined;
    if (used === buffer.length) buffer = Buffer.concat([buffer], Math.min(used * 2, limit + 1));
  }
}

/** A terminal or pipe that another program left non-blocking answers EAGAIN until it has data. */
function readWaiting(descriptor: number, buffer: Buffer, at: number): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer, at, buffer.length - at, null);
    } catch (error) {
      if (systemCode(error) === 'EOF') return 0; // a closed pipe on Windows
      if (systemCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}
