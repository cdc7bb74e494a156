/**
 * One cache file holds what is known of one folder:
 *
 *     checksum (4 bytes) | length of the index (4 bytes) | index, as JSON | each module's names and facts
 *
 * Anything wrong with it, or with the cache folder, only means that files are parsed again.
 */
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../../user-files.js';
import type { Outline, PackedModule } from './packed.js';

export interface FileRecord {
  /** Differs whenever the file may have changed. Empty if that cannot be told yet. */
  readonly stamp: string;
  /** The modules that the file declares. */
  readonly declares: readonly string[];
  /** Undefined until a run needs one of them. */
  modules: readonly PackedModule[] | undefined;
}

type StoredModule = readonly [outline: Outline, namesAt: number, factsAt: number, end: number];
type StoredFile = readonly [
  file: string,
  stamp: string,
  declares: readonly string[],
  modules: StoredModule[] | 0,
];
type Index = readonly [format: number, key: string, files: readonly StoredFile[]];

/** Raise it with any change to the packed form, or to what the parser makes of a text. */
const FORMAT = 2;
const HEADER_BYTES = 8;
const MAX_CACHE_FILES = 512;

export function readCache(folder: string, key: string): Map<string, FileRecord> {
  const records = new Map<string, FileRecord>();
  try {
    const bytes = readFileSync(cachePath(folder, key));
    if (bytes.readInt32LE(0) !== checksum(bytes.subarray(4))) return records;
    const bodyAt = HEADER_BYTES + bytes.readUInt32LE(4);
    const [format, storedKey, files] = JSON.parse(bytes.toString('utf8', HEADER_BYTES, bodyAt)) as Index;
    if (format !== FORMAT || storedKey !== key) return records;
    const body = bytes.subarray(bodyAt);
    for (const file of files) {
      const modules = file[3] === 0 ? undefined : file[3].map((stored) => new CachedModule(body, stored));
      records.set(file[0], { stamp: file[1], declares: file[2], modules });
    }
  } catch {
    records.clear();
  }
  return records;
}

export function writeCache(folder: string, key: string, records: ReadonlyMap<string, FileRecord>): void {
  const chunks: Buffer[] = [];
  let length = 0;
  const append = (text: string): number => {
    chunks.push(Buffer.from(text));
    length += chunks.at(-1)!.length;
    return length;
  };
  const store = ({ outline, names, facts }: PackedModule): StoredModule => [
    outline,
    length,
    append(names),
    append(facts),
  ];
  const files: StoredFile[] = [];
  for (const [file, { stamp, declares, modules }] of records) {
    if (stamp !== '') files.push([file, stamp, declares, modules?.map(store) ?? 0]);
  }
  const index = Buffer.from(JSON.stringify([FORMAT, key, files] satisfies Index));
  const bytes = Buffer.concat([Buffer.alloc(HEADER_BYTES), index, ...chunks]);
  bytes.writeUInt32LE(index.length, 4);
  bytes.writeInt32LE(checksum(bytes.subarray(4)), 0);
  try {
    writeAtomically(cachePath(folder, key), bytes);
    prune(folder);
  } catch {
    // A read-only or full disk costs only time.
  }
}

class CachedModule implements PackedModule {
  readonly outline: Outline;
  private readonly body: Buffer;
  private readonly stored: StoredModule;

  constructor(body: Buffer, stored: StoredModule) {
    this.outline = stored[0];
    this.body = body;
    this.stored = stored;
  }

  get names(): string {
    return this.body.toString('utf8', this.stored[1], this.stored[2]);
  }

  get facts(): string {
    return this.body.toString('utf8', this.stored[2], this.stored[3]);
  }
}

function cachePath(folder: string, key: string): string {
  return join(folder, `${(checksum(Buffer.from(key)) >>> 0).toString(16)}.bin`);
}

/** Folders come and go, so the oldest half of the files goes when there are too many. */
function prune(folder: string): void {
  const names = readdirSync(folder).filter((name) => /^[\da-f]+\.bin/.test(name));
  if (names.length <= MAX_CACHE_FILES) return;
  const files = names.map((name) => ({
    path: join(folder, name),
    time: statSync(join(folder, name)).mtimeMs,
  }));
  files.sort((a, b) => b.time - a.time);
  for (const { path } of files.slice(MAX_CACHE_FILES / 2)) rmSync(path, { force: true });
}

/** A multiplicative hash over 32-bit words. Loading node:crypto would take longer than all the rest. */
function checksum(bytes: Uint8Array): number {
  const aligned = bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes);
  const words = new Int32Array(aligned.buffer, aligned.byteOffset, aligned.length >>> 2);
  let sum = bytes.length;
  for (let at = 0; at < words.length; at++) sum = Math.imul(sum ^ (sum >>> 15) ^ words[at]!, 0x2c1b3c6d);
  for (let at = words.length * 4; at < bytes.length; at++) sum = Math.imul(sum ^ bytes[at]!, 0x2c1b3c6d);
  return sum;
}
