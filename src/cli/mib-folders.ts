// Turns the search path into plain folders, and says what is wrong with those that the user named.
import { existsSync, mkdtempSync, rmSync, type Stats, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SnmpError } from '../core/errors.js';
import type { UnpackedArchive } from '../core/mib/downloads/unpack.js';
import { defaultCache } from '../core/mib/load.js';
import { findModuleFolder, listFolder, readFileStart } from '../core/mib/store/mib-file.js';
import { fileError } from '../core/text-file.js';
import type { MibSettings } from './mib-settings.js';
import { asPath } from './options/mib.js';

type Warn = (problem: string) => void;

/** Each archive is replaced by a folder of its modules. */
export async function prepareFolders(
  { folders, checkedFolders, foldersSetting }: MibSettings,
  warn: Warn,
): Promise<string[]> {
  const prepared: string[] = [];
  for (const path of folders) {
    const warnIfChecked: Warn = checkedFolders.includes(path) ? warn : () => {};
    try {
      const stats = statSync(path, { throwIfNoEntry: false });
      const isArchive = stats?.isFile() && (await holdsArchive(path));
      const problem = !isArchive && checkedFolders.includes(path) && findProblem(path, stats);
      if (problem) warn(`${foldersSetting}: ${problem}`);
      prepared.push(isArchive ? await unpack(path, warn) : path);
    } catch (error) {
      if (error instanceof SnmpError) throw error;
      warnIfChecked(`${foldersSetting}: ${fileError('read', path, error).message}`);
    }
  }
  return prepared;
}

function findProblem(path: string, stats: Stats | undefined): string | undefined {
  if (!stats) return `there is no folder ${path}`;
  if (!stats.isDirectory())
    return `${path} is neither a folder nor an archive. Name a MIB file with -m +${asPath(path)}`;
  const found = findModuleFolder(path);
  if (found === path) return undefined;
  const command = `snmpkit mib add ${path}`;
  if (found !== undefined)
    return `the modules in ${path} are in subfolders, such as ${found}, which are not searched. Add them all with: ${command}`;
  const hasArchives = listFolder(path).some((name) => /\.(?:zip|tar|tgz|gz|bz2)$/i.test(name));
  return hasArchives
    ? `${path} holds archives, but no module. Add what is in them with: ${command}`
    : undefined;
}

async function holdsArchive(path: string): Promise<boolean> {
  const { isArchive } = await import('../core/mib/downloads/archive.js');
  return isArchive(readFileStart(path));
}

async function unpack(path: string, warn: Warn): Promise<string> {
  const { unpackArchive } = await import('../core/mib/downloads/unpack.js');
  const cache = defaultCache();
  const cached = cache && (await unpackArchive(path, join(cache, 'archives')).catch(unlessUnwritable));
  const { folder, problems }: UnpackedArchive = cached || (await unpackArchive(path, temporaryFolder()));
  for (const { message } of problems) warn(message);
  if (problems.length === 0 && !existsSync(folder)) warn(`${path} holds no MIB module`);
  return folder;
}

function unlessUnwritable(error: unknown): undefined {
  if (error instanceof SnmpError && error.code === 'IO') return undefined;
  throw error;
}

function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'snmpkit-mibs-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
