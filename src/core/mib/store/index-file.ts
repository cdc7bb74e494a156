/**
 * The file format of the cache and of the library's index, made so that a run reads only what it uses:
 *
 *     checksum of the header | its length (4 bytes each) | header, as JSON | parts | directory
 *
 * A part is a text with its own checksum. Some parts are the buckets of a hash table, with a key and a JSON value
 * on each line. The directory has the start, end and checksum of each bucket, in 4 bytes each.
 */
import { isAscii } from 'node:buffer';
import { PACKED_FORMAT } from '../tree/packed.js';
import type { RangeReader } from './range-reader.js';

/** Where a text is after the header, and its checksum. */
export type Part = readonly [start: number, end: number, checksum: number];

interface Header<Summary> {
  readonly format: number;
  readonly summary: Summary;
  readonly directory: number;
  readonly bucketCount: number;
}

const PREAMBLE_BYTES = 8;
const DIRECTORY_ENTRY_BYTES = 12;
const KEYS_A_BUCKET = 16;

/** The file is cut short, altered, or in another format. */
export class DamagedIndex extends Error {}

/** Each method throws DamagedIndex rather than give anything but what was written. */
export class IndexFile<Summary> {
  /** What every reader needs. */
  readonly summary: Summary;
  readonly #bytes: RangeReader;
  readonly #partsStart: number;
  readonly #directoryStart: number;
  readonly #bucketCount: number;

  constructor(bytes: RangeReader) {
    const preamble = bytes(0, PREAMBLE_BYTES);
    if (preamble.length < PREAMBLE_BYTES) throw new DamagedIndex();
    const length = preamble.readUInt32LE(4);
    this.#bytes = bytes;
    this.#partsStart = PREAMBLE_BYTES + length;
    const header = JSON.parse(this.read([-length, 0, preamble.readInt32LE(0)])) as Header<Summary>;
    if (header.format !== PACKED_FORMAT) throw new DamagedIndex();
    this.summary = header.summary;
    this.#directoryStart = this.#partsStart + header.directory;
    this.#bucketCount = header.bucketCount;
  }

  read(part: Part): string {
    const bytes = this.#bytes(this.#partsStart + part[0], this.#partsStart + part[1]);
    if (checksum(bytes) !== part[2]) throw new DamagedIndex();
    return bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
  }

  get<Value>(key: string): Value | undefined {
    const start = this.#directoryStart + bucketOf(key, this.#bucketCount) * DIRECTORY_ENTRY_BYTES;
    const entry = this.#bytes(start, start + DIRECTORY_ENTRY_BYTES);
    if (entry.length < DIRECTORY_ENTRY_BYTES) throw new DamagedIndex();
    const text = this.read([entry.readUInt32LE(0), entry.readUInt32LE(4), entry.readInt32LE(8)]);
    const label = `\n${key}\t`;
    const at = /[\t\n]/.test(key) ? -1 : text.indexOf(label);
    return at < 0 ? undefined : JSON.parse(text.slice(at + label.length, text.indexOf('\n', at + 1)));
  }
}

export class IndexWriter<Summary> {
  readonly #parts: Buffer[] = [];
  #length = 0;

  append(text: string): Part {
    const bytes = Buffer.from(text);
    this.#parts.push(bytes);
    this.#length += bytes.length;
    return [this.#length - bytes.length, this.#length, checksum(bytes)];
  }

  finish(summary: Summary, table: ReadonlyMap<string, unknown>): Buffer {
    const lines = Array.from({ length: Math.floor(table.size / KEYS_A_BUCKET) + 1 }, (): string[] => []);
    for (const [key, value] of table)
      lines[bucketOf(key, lines.length)]!.push(`${key}\t${JSON.stringify(value)}`);
    const directory = Buffer.alloc(lines.length * DIRECTORY_ENTRY_BYTES);
    lines.forEach((bucket, number) => {
      this.append(`\n${bucket.join('\n')}\n`).forEach((field, at) => {
        directory.writeInt32LE(field, number * DIRECTORY_ENTRY_BYTES + at * 4);
      });
    });
    const fields: Header<Summary> = {
      format: PACKED_FORMAT,
      summary,
      directory: this.#length,
      bucketCount: lines.length,
    };
    const header = Buffer.from(JSON.stringify(fields));
    const bytes = Buffer.concat([Buffer.alloc(PREAMBLE_BYTES), header, ...this.#parts, directory]);
    bytes.writeInt32LE(checksum(header), 0);
    bytes.writeUInt32LE(header.length, 4);
    return bytes;
  }
}

/** FNV-1a. */
export function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

function bucketOf(key: string, count: number): number {
  return hashText(key) % count;
}

/** A multiplicative hash over 32-bit words. Loading node:crypto would take longer than all the rest. */
function checksum(bytes: Uint8Array): number {
  const aligned = bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes);
  const words = new Int32Array(aligned.buffer, aligned.byteOffset, aligned.length >>> 2);
  // Not 0 for no bytes, or a zeroed file would pass.
  let sum = ~bytes.length;
  for (let at = 0; at < words.length; at++) sum = Math.imul(sum ^ (sum >>> 15) ^ words[at]!, 0x2c1b3c6d);
  for (let at = words.length * 4; at < bytes.length; at++) sum = Math.imul(sum ^ bytes[at]!, 0x2c1b3c6d);
  return sum;
}
