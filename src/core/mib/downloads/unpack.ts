// An archive in the search path is unpacked once, into a folder that then stands in for it.
import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { SnmpError } from '../../errors.js';
import { fileError } from '../../text-file.js';
import { writeAtomically } from '../../user-files.js';
import { stampOf } from '../store/cache.js';
import { fileNameOf } from '../store/module-text.js';
import { readDownload } from './download.js';

const KEPT_ARCHIVES = 16;

export interface UnpackedArchive {
  /** It has the newest revision of each module, or does not exist if there is none. */
  readonly folder: string;
  readonly problems: readonly SnmpError[];
}

/** `parent` holds the folders of the last few archives. */
export async function unpackArchive(path: string, parent: string): Promise<UnpackedArchive> {
  const stamp = stampOf(statSync(path), Date.now());
  const lasting = join(parent, stamp.replaceAll(' ', '-'));
  if (stamp !== '' && existsSync(lasting)) return { folder: lasting, problems: [] };
  const { modules, problems } = await readDownload([path]);
  const folder = join(parent, randomUUID());
  for (const module of modules) writeAtomically(join(folder, fileNameOf(module)), module.text);
  if (modules.length > 0) prune(parent);
  // A later run must meet the same problems, and report them too.
  if (stamp === '' || modules.length === 0 || problems.length > 0) return { folder, problems };
  try {
    renameSync(folder, lasting);
  } catch (cause) {
    // Another run may have been quicker.
    if (!existsSync(lasting)) throw fileError('write', lasting, cause);
    rmSync(folder, { recursive: true });
  }
  return { folder: lasting, problems };
}

function prune(parent: string): void {
  const folders = readdirSync(parent).map((name) => {
    const path = join(parent, name);
    return { path, time: statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0 };
  });
  for (const { path } of folders.sort((a, b) => b.time - a.time).slice(KEPT_ARCHIVES)) {
    rmSync(path, { recursive: true, force: true });
  }
}
