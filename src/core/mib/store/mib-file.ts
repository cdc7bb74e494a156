import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { MEBIBYTE, readTextFile } from '../../text-file.js';
import { findHeaders } from '../smi/headers.js';
import { type ParseOptions, parseModules } from '../smi/parser.js';
import type { ModuleFile } from '../tree/module.js';

export const MAX_MIB_BYTES: number = 64 * MEBIBYTE;

export function readMibText(path: string): string {
  return readTextFile(path, MAX_MIB_BYTES);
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
