// Every file of a vendor's download, through its folders and archives.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { MEBIBYTE } from '../../bytes.js';
import { SnmpError } from '../../errors.js';
import { fileError, readLimited } from '../../text-file.js';
import { isHiddenOrBackup, readFileStart } from '../store/mib-file.js';
import { isArchive, MAX_ARCHIVE_BYTES, MAX_ENTRIES, openArchive } from './archive.js';

/** All that one archive unpacks to, with the archives in it. */
const MAX_UNPACKED_BYTES = 1024 * MEBIBYTE;
const MAX_NESTING = 8;

export interface DownloadedFile {
  /** An archive stands in it like a folder. */
  readonly path: string;
  /** An error if it cannot be read or unpacked. Of a file that is too large to be a MIB file, only the start. */
  readonly content: Buffer | SnmpError;
}

/** What one archive has been found to hold. */
interface Total {
  readonly path: string;
  bytes: number;
  entries: number;
}

/** In the order of their names. Throws for a path that does not exist, and for an archive that is past a limit. */
export function* filesBelow(path: string, visited = new Set<string>()): Generator<DownloadedFile> {
  const stats = path === '-' ? undefined : orFileError(path, () => statSync(path, { bigint: true }));
  if (!stats?.isDirectory()) {
    const isHuge =
      stats && stats.size > MAX_ARCHIVE_BYTES && !isArchive(orFileError(path, () => readFileStart(path)));
    const read = (): Buffer => (isHuge ? readFileStart(path) : readLimited(path, MAX_ARCHIVE_BYTES));
    yield* unpack(path, read, { path, bytes: 0, entries: 0 }, 0);
    return;
  }
  // Links may lead in a circle.
  const identity = `${stats.dev} ${stats.ino}`;
  if (visited.has(identity)) return;
  visited.add(identity);
  for (const name of orFileError(path, () => readdirSync(path)).sort()) {
    if (!isHiddenOrBackup(name)) yield* orProblem(join(path, name), filesInFolder(join(path, name), visited));
  }
}

/** A pipe or a device is read only if the user names it. */
function* filesInFolder(path: string, visited: Set<string>): Generator<DownloadedFile> {
  const stats = orFileError(path, () => statSync(path, { throwIfNoEntry: false }));
  if (stats?.isFile() || stats?.isDirectory()) yield* filesBelow(path, visited);
}

function unpack(path: string, read: () => Buffer, total: Total, depth: number): Generator<DownloadedFile> {
  function* files(): Generator<DownloadedFile> {
    const content = read();
    if (!isArchive(content)) return yield { path, content };
    if (depth >= MAX_NESTING)
      throw pastLimit(`${total.path} has archives within archives past the limit of ${MAX_NESTING} deep`);
    const entries = openArchive(content, path);
    count(total, entries);
    for (const { name, read } of entries.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
      // macOS adds a hidden twin of each file, and a download of a repository has its own hidden folders.
      if (name.split('/').some((part) => !/^\.*$/.test(part) && isHiddenOrBackup(part))) continue;
      yield* unpack(name ? `${path}/${name.replace(/^\.\//, '')}` : path, read, total, depth + 1);
    }
  }
  return orProblem(path, files());
}

/** Before any entry is unpacked, so that a refusal comes quickly. */
function count(total: Total, entries: readonly { size: number }[]): void {
  for (const { size } of entries) {
    total.bytes += size;
    if (size > MAX_ARCHIVE_BYTES)
      throw pastLimit(
        `${total.path} holds a file that is larger than the limit of ${MAX_ARCHIVE_BYTES / MEBIBYTE} MiB`,
      );
  }
  total.entries += entries.length;
  if (total.bytes > MAX_UNPACKED_BYTES)
    throw pastLimit(`${total.path} unpacks to more than the limit of ${MAX_UNPACKED_BYTES / MEBIBYTE} MiB`);
  if (total.entries > MAX_ENTRIES)
    throw pastLimit(`${total.path} holds more than the limit of ${MAX_ENTRIES} files`);
}

function pastLimit(problem: string): SnmpError {
  return new SnmpError('LIMIT_EXCEEDED', problem, {
    hint: 'Unpack the modules that you need, and name their folder.',
  });
}

/** One file that cannot be read does not stop the others. */
function* orProblem(path: string, files: Iterable<DownloadedFile>): Generator<DownloadedFile> {
  try {
    yield* files;
  } catch (error) {
    if (!(error instanceof SnmpError) || error.code === 'LIMIT_EXCEEDED') throw error;
    yield { path, content: error };
  }
}

function orFileError<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    throw fileError('read', path, cause);
  }
}
