import { readdirSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { MEBIBYTE, readTextFile } from '../../text-file.js';
import { inFolder } from '../../user-files.js';
import { findHeaders } from '../smi/headers.js';
import { parseModules } from '../smi/parser.js';
import { dropCache, type FileRecord, readCache, writeCache } from './cache.js';
import { detached, type PackedModule, pack } from './packed.js';

export interface ShelfOptions {
  /** Where parsed files are kept, or false for nowhere. */
  readonly cache: string | false;
  readonly commentsToLineEnd: boolean;
  /** Every file will be needed, so each is parsed as it is first read. */
  readonly eager: boolean;
  /** Told of a file that cannot be read. */
  onError(error: unknown): void;
}

const MAX_MIB_BYTES: number = 64 * MEBIBYTE;
const IF_THERE = { throwIfNoEntry: false } as const;

export function readMibText(path: string): string {
  return readTextFile(path, MAX_MIB_BYTES);
}

/** The names in a folder that may be MIB files, in order. Editors' backups and hidden files are not. */
export function listFolder(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => name[0] !== '.' && name[0] !== '#' && !name.endsWith('~'))
    .sort();
}

/** net-snmp's message for a missing module gives the line at which it left the last file of its search path. */
export function lastHeaderLine(folders: readonly string[]): number {
  for (const folder of folders.toReversed()) {
    try {
      const text = readMibText(resolve(folder, listFolder(folder).at(-1) ?? ''));
      return text.slice(0, findHeaders(text)[0]?.body ?? 0).split('\n').length;
    } catch {
      // This folder has no file to read, so the one before it counts.
    }
  }
  return 0;
}

/** The MIB files of one folder, or one file by itself, and their cache. */
export class Shelf {
  /** By file name, in order. */
  readonly records = new Map<string, FileRecord>();
  readonly #prefix: string;
  readonly #key: string;
  readonly #options: ShelfOptions;
  #changed = false;

  /** Undefined if there is no such folder, as is usual for most of a search path. */
  static ofFolder(folder: string, options: ShelfOptions): Shelf | undefined {
    try {
      if (!statSync(folder, IF_THERE)) return undefined;
      return new Shelf(folder, folder, listFolder(folder), options);
    } catch {
      return undefined;
    }
  }

  static ofFile(path: string, options: ShelfOptions): Shelf {
    return new Shelf(path, dirname(path), [basename(path)], { ...options, eager: true });
  }

  private constructor(source: string, folder: string, files: readonly string[], options: ShelfOptions) {
    this.#prefix = inFolder(folder);
    this.#key = `${options.commentsToLineEnd ? 'c' : ''}:${resolve(source)}`;
    this.#options = options;
    const cached =
      options.cache && files.length > 0
        ? readCache(options.cache, this.#key, (file) => this.#mend(file))
        : undefined;
    const now = Date.now();
    const statOptions = { throwIfNoEntry: source !== folder };
    for (const file of files) {
      try {
        const stats = statSync(this.#prefix + file, statOptions);
        const regular = stats?.isFile();
        if (!stats || (source === folder && !regular)) continue;
        const stamp = regular ? stampOf(stats, now) : '';
        const record = cached?.get(file);
        this.records.set(file, record?.stamp === stamp ? record : this.#scan(file, stamp));
      } catch (error) {
        options.onError(error);
      }
    }
  }

  pathOf(file: string): string {
    return this.#prefix + file;
  }

  modulesOf(file: string): readonly PackedModule[] {
    const record = this.records.get(file)!;
    try {
      record.modules ??= this.#parse(readMibText(this.pathOf(file)));
    } catch (error) {
      this.#options.onError(error);
    }
    return record.modules ?? [];
  }

  save(): void {
    if (this.#changed && this.#options.cache) writeCache(this.#options.cache, this.#key, this.records);
    this.#changed = false;
  }

  #scan(file: string, stamp: string): FileRecord {
    const text = readMibText(this.pathOf(file));
    this.#changed = true;
    if (!this.#options.eager)
      return { stamp, declares: detached(findHeaders(text).map(({ name }) => name)), modules: undefined };
    const modules = this.#parse(text);
    return { stamp, declares: modules.map(({ outline }) => outline[0]), modules };
  }

  /** The next run makes the cache anew. */
  #mend(file: string): PackedModule[] {
    if (this.#options.cache) dropCache(this.#options.cache, this.#key);
    return this.#parse(readMibText(this.pathOf(file)));
  }

  #parse(text: string): PackedModule[] {
    this.#changed = true;
    return parseModules(text, this.#options).map(pack);
  }
}

/**
 * The change time is in it because nothing can set that back. A file that changed within the last tick of its
 * file system's clock could change again unseen, so it gets no stamp.
 */
function stampOf(stats: Stats, now: number): string {
  const { size, mtimeMs, ctimeMs, ino } = stats;
  const tick = ctimeMs % 1000 === 0 ? 2000 : 20;
  if (Math.abs(now - ctimeMs) < tick) return '';
  return `${size} ${Math.round(mtimeMs)} ${Math.round(ctimeMs)} ${ino}`;
}
