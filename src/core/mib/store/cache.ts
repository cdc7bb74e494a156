// One cache file holds what is known of one folder. Anything wrong with it only means that files are parsed again.
import { readdirSync, rmSync, type Stats, statSync } from 'node:fs';
import { inFolder, writeAtomically } from '../../user-files.js';
import type { Outline, PackedModule } from '../tree/packed.js';
import { builtInModule } from './builtin.js';
import { Definers } from './definers.js';
import { hashText, IndexFile, IndexWriter, type Part } from './index-file.js';
import { openRangeReader } from './range-reader.js';

export interface FileRecord<Module> {
  readonly file: string;
  /** Differs whenever the file may have changed. Empty if that cannot be told yet. */
  readonly stamp: string;
  /** The modules that the file declares. */
  readonly declares: readonly string[];
  /** Undefined until a run needs one of them. A name stands for a module that repeats the built-in one. */
  modules: readonly (Module | string)[] | undefined;
}

export interface CachedModule extends Outline {
  readonly body: Part;
}

interface Summary {
  readonly key: string;
  readonly records: readonly FileRecord<CachedModule>[];
}

/** Its table gives the modules that define each name or type. */
export type Cache = IndexFile<Summary>;

const MAX_CACHE_FILES = 512;

/** Undefined if the file is absent, damaged or for another key. */
export function readCache(folder: string, key: string): Cache | undefined {
  try {
    const cache = new IndexFile<Summary>(openRangeReader(cachePath(folder, key)));
    return cache.summary.key === key ? cache : undefined;
  } catch {
    return undefined;
  }
}

export function writeCache(folder: string, key: string, records: readonly FileRecord<PackedModule>[]): void {
  const writer = new IndexWriter<Summary>();
  const definers = new Definers();
  function store(module: PackedModule | string): CachedModule | string {
    definers.add(typeof module === 'string' ? builtInModule(module)! : module);
    return typeof module === 'string' ? module : { ...module, body: writer.append(module.body) };
  }
  const stored = records
    .filter(({ stamp }) => stamp !== '')
    .map((record) => ({ ...record, modules: record.modules?.map(store) }));
  const bytes = writer.finish({ key, records: stored }, definers);
  try {
    writeAtomically(cachePath(folder, key), bytes);
    prune(folder);
  } catch {
    // A read-only or full disk costs only time.
  }
}

export function dropCache(folder: string, key: string): void {
  try {
    rmSync(cachePath(folder, key), { force: true });
  } catch {
    // It stays damaged, which costs only time.
  }
}

/**
 * The change time is in it because nothing can set that back. A file that changed within the last tick of its
 * file system's clock could change again unseen, so it gets no stamp.
 */
export function stampOf({ size, mtimeMs, ctimeMs, ino }: Stats, now: number): string {
  const tick = ctimeMs % 1000 === 0 ? 2000 : 20;
  if (Math.abs(now - ctimeMs) < tick) return '';
  return `${size} ${Math.round(mtimeMs)} ${Math.round(ctimeMs)} ${ino}`;
}

function cachePath(folder: string, key: string): string {
  return inFolder(folder, `${hashText(key).toString(16)}.bin`);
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
