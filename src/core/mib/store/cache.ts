/**
 * One cache file holds what is known of one folder:
 *
 *     checksum of the index | its length (4 bytes each) | index, as JSON | each module's names and facts | all marks
 *
 * Each part has its own checksum, so a run checks only what it uses. Anything wrong with it, or with the
 * cache folder, only means that files are parsed again.
 */
import { isAscii } from 'node:buffer';
import { readdirSync, rmSync, statSync } from 'node:fs';
import { SnmpError } from '../../errors.js';
import { inFolder, writeAtomically } from '../../user-files.js';
import { checksum, fingerprintOf } from './checksum.js';
import { marksOf, mayHold } from './marks.js';
import type { Outline, PackedModule } from './packed.js';
import { openSnapshot } from './snapshot.js';

export interface FileRecord {
  /** Differs whenever the file may have changed. Empty if that cannot be told yet. */
  readonly stamp: string;
  /** The modules that the file declares. */
  readonly declares: readonly string[];
  /** Undefined until a run needs one of them. */
  modules: readonly PackedModule[] | undefined;
}

/** Parses the file again, when a part of its entry proves to be damaged. */
export type Mend = (file: string) => readonly PackedModule[];

/** Where some bytes are after the index, and their checksum. */
type Part = readonly [start: number, end: number, checksum: number];
type StoredModule = readonly [
  outline: Outline,
  marksStart: number,
  marksEnd: number,
  names: Part,
  facts: Part,
  fingerprint: number,
];
type StoredFile = readonly [
  file: string,
  stamp: string,
  declares: readonly string[],
  modules: StoredModule[] | 0,
];
type Index = readonly [format: number, key: string, marks: Part, files: readonly StoredFile[]];

/** Raise it with any change to the packed form, or to what the parser makes of a text. */
export const FORMAT = 6;
const HEADER_BYTES = 8;
const MAX_CACHE_FILES = 512;

export function readCache(folder: string, key: string, mend: Mend): Map<string, FileRecord> {
  return readCacheFile(cachePath(folder, key), key, mend);
}

export function writeCache(folder: string, key: string, records: ReadonlyMap<string, FileRecord>): void {
  const bytes = encodeCache(key, records);
  try {
    writeAtomically(cachePath(folder, key), bytes);
    prune(folder);
  } catch {
    // A read-only or full disk costs only time.
  }
}

/** Empty if the file is absent, damaged or for another key. Of a `trusted` one, only the length is checked. */
export function readCacheFile(
  path: string,
  key: string,
  mend: Mend,
  trusted = false,
): Map<string, FileRecord> {
  const records = new Map<string, FileRecord>();
  try {
    const bytes = openSnapshot(path);
    const header = bytes(0, HEADER_BYTES);
    const bodyAt = HEADER_BYTES + header.readUInt32LE(4);
    const read: Body['read'] = (part) => {
      const text = bytes(bodyAt + part[0], bodyAt + part[1]);
      const isSound = trusted ? text.length === part[1] - part[0] : checksum(text) === part[2];
      return isSound ? text.toString(isAscii(text) ? 'latin1' : 'utf8') : undefined;
    };
    const index = read([HEADER_BYTES - bodyAt, 0, header.readInt32LE(0)]);
    const [format, storedKey, marks, files] = JSON.parse(index ?? '[]') as Index;
    if (format !== FORMAT || storedKey !== key) return records;
    const body = new Body(read, marks, mend);
    files.forEach((file) => {
      const modules =
        file[3] === 0 ? undefined : file[3].map((stored) => new CachedModule(body, file[0], stored));
      records.set(file[0], { stamp: file[1], declares: file[2], modules });
    });
  } catch {
    records.clear();
  }
  return records;
}

export function encodeCache(key: string, records: ReadonlyMap<string, FileRecord>): Uint8Array {
  const chunks: Buffer[] = [];
  let length = 0;
  let marks = '';
  const append = (text: string): Part => {
    const chunk = Buffer.from(text);
    chunks.push(chunk);
    length += chunk.length;
    return [length - chunk.length, length, checksum(chunk)];
  };
  const store = (module: PackedModule): StoredModule => {
    const { outline, names, facts } = module;
    const start = marks.length;
    marks += marksOf(names);
    const parts = [append(names), append(facts)] as const;
    return [outline, start, marks.length, ...parts, fingerprintOf(module, [parts[0][2], parts[1][2]])];
  };
  const files: StoredFile[] = [];
  for (const [file, { stamp, declares, modules }] of records) {
    if (stamp !== '') files.push([file, stamp, declares, modules?.map(store) ?? 0]);
  }
  const index = Buffer.from(JSON.stringify([FORMAT, key, append(marks), files] satisfies Index));
  const bytes = Buffer.concat([Buffer.alloc(HEADER_BYTES), index, ...chunks]);
  bytes.writeInt32LE(checksum(index), 0);
  bytes.writeUInt32LE(index.length, 4);
  return bytes;
}

class Body {
  /** Undefined if the part is damaged. */
  readonly read: (part: Part) => string | undefined;
  readonly mend: Mend;
  readonly #marksPart: Part;
  #decoded: string | undefined | null = null;

  constructor(read: Body['read'], marks: Part, mend: Mend) {
    this.read = read;
    this.#marksPart = marks;
    this.mend = mend;
  }

  get marks(): string | undefined {
    if (this.#decoded === null) this.#decoded = this.read(this.#marksPart);
    return this.#decoded;
  }
}

class CachedModule implements PackedModule {
  readonly outline: Outline;
  readonly #body: Body;
  readonly #file: string;
  readonly #stored: StoredModule;
  #mended: PackedModule | undefined;

  constructor(body: Body, file: string, stored: StoredModule) {
    this.outline = stored[0];
    this.#body = body;
    this.#file = file;
    this.#stored = stored;
  }

  get names(): string {
    return this.#body.read(this.#stored[3]) ?? this.#mend().names;
  }

  get facts(): string {
    return this.#body.read(this.#stored[4]) ?? this.#mend().facts;
  }

  get fingerprint(): number {
    return this.#stored[5];
  }

  mayDefine(name: string): boolean {
    const { marks } = this.#body;
    return mayHold(marks?.slice(this.#stored[1], this.#stored[2]) ?? marksOf(this.#mend().names), name);
  }

  #mend(): PackedModule {
    this.#mended ??= this.#body.mend(this.#file).findLast(({ outline }) => outline[0] === this.outline[0]);
    if (!this.#mended) throw new SnmpError('INVALID_FILE', `${this.#file} changed while it was in use`);
    return this.#mended;
  }
}

function cachePath(folder: string, key: string): string {
  return inFolder(folder, `${(checksum(Buffer.from(key)) >>> 0).toString(16)}.bin`);
}

export function dropCache(folder: string, key: string): void {
  try {
    rmSync(cachePath(folder, key), { force: true });
  } catch {
    // It stays damaged, which costs only time.
  }
}

/** Folders come and go, so the oldest half of the files goes when there are too many. */
function prune(folder: string): void {
  const names = readdirSync(folder).filter((name) => /^[\da-f]+\.bin/.test(name));
  if (names.length <= MAX_CACHE_FILES) return;
  const files = names.map((name) => ({
    path: inFolder(folder, name),
    time: statSync(inFolder(folder, name)).mtimeMs,
  }));
  files.sort((a, b) => b.time - a.time);
  for (const { path } of files.slice(MAX_CACHE_FILES / 2)) rmSync(path, { force: true });
}
