/**
 * The library is a folder:
 *
 *     library.json   the version of this layout
 *     modules/       the text of each module, in a file of its own
 *     index.bin      which of those files count, with their modules packed and linked
 *
 * A change writes new files, replaces the index in one step, and only then deletes old files, so a run sees all of
 * it or none. An index that is lost, damaged or from another release is made again from the files.
 */
import { existsSync, readFileSync } from 'node:fs';
import { SnmpError, systemCode } from '../../errors.js';
import { fileError } from '../../text-file.js';
import { inFolder, userFolder } from '../../user-files.js';

export const LIBRARY_VERSION = 1;

export const versionPath = (folder: string): string => inFolder(folder, 'library.json');
export const indexPath = (folder: string): string => inFolder(folder, 'index.bin');
export const modulesPath = (folder: string, ...file: string[]): string =>
  inFolder(folder, 'modules', ...file);

export function defaultLibrary(): string {
  return inFolder(userFolder('data'), 'mibs');
}

/** Throws if the folder has one that this release cannot read. */
export function hasLibrary(folder: string): boolean {
  const path = versionPath(folder);
  if (!existsSync(path)) return false;
  let version: unknown;
  try {
    version = JSON.parse(readFileSync(path, 'utf8'))?.version;
  } catch (cause) {
    if (systemCode(cause)) throw fileError('read', path, cause);
  }
  if (version === LIBRARY_VERSION) return true;
  if (typeof version === 'number' && version > LIBRARY_VERSION) {
    const problem = `the MIB library in ${folder} has version ${version}, and this snmpkit reads version ${LIBRARY_VERSION}`;
    throw new SnmpError('INVALID_FILE', problem, { hint: 'Update snmpkit.' });
  }
  throw new SnmpError('INVALID_FILE', `${path} is damaged: it should read {"version":${LIBRARY_VERSION}}`);
}
