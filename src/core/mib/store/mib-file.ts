import { closeSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { MEBIBYTE } from '../../bytes.js';
import { readTextFile } from '../../text-file.js';
import { findHeaders } from '../smi/headers.js';
import { type ParseOptions, parseModules } from '../smi/parser.js';
import type { ModuleFile } from '../tree/module.js';

export const MAX_MIB_BYTES: number = 64 * MEBIBYTE;
/** In a search that only serves a message. */
const MAX_FILES_TRIED = 500;

export function readMibText(path: string): string {
  return readTextFile(path, MAX_MIB_BYTES);
}

/** Enough to tell its format. */
export function readFileStart(path: string): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    const bytes = Buffer.alloc(512);
    return bytes.subarray(0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}

export function moduleFile(path: string, options?: ParseOptions): ModuleFile {
  return { path, parse: () => parseModules(readMibText(path), options) };
}

/** The names in a folder that may be MIB files, in order. */
export function listFolder(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => !isHiddenOrBackup(name))
    .sort();
}

export function isHiddenOrBackup(name: string): boolean {
  return name[0] === '.' || name[0] === '#' || name.endsWith('~');
}

/** The folder itself if a file of it declares a module, or else the nearest such folder below it. */
export function findModuleFolder(top: string): string | undefined {
  const folders = [top];
  let tried = 0;
  for (const folder of folders) {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (isHiddenOrBackup(entry.name)) continue;
      if (folder !== top && ++tried > MAX_FILES_TRIED) return undefined;
      if (entry.isDirectory()) folders.push(join(folder, entry.name));
      else if (declaresModule(join(folder, entry.name))) return folder;
    }
  }
  return undefined;
}

function declaresModule(path: string): boolean {
  try {
    return statSync(path).isFile() && findHeaders(readMibText(path)).length > 0;
  } catch {
    return false;
  }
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
