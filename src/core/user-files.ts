import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { systemCode } from './errors.js';
import { fileError } from './text-file.js';

const FOLDERS = {
  config: { variable: 'XDG_CONFIG_HOME', unix: '.config', darwin: '.config' },
  cache: { variable: 'XDG_CACHE_HOME', unix: '.cache', darwin: 'Library/Caches' },
  state: { variable: 'XDG_STATE_HOME', unix: '.local/state', darwin: 'Library/Application Support' },
  data: { variable: 'XDG_DATA_HOME', unix: '.local/share', darwin: 'Library/Application Support' },
} as const;

/** As `join`, but it leaves the folder as it was given, which is much quicker in a short run. */
export function inFolder(folder: string, ...names: string[]): string {
  return folder + (folder === '' || folder.endsWith(sep) ? '' : sep) + names.join(sep);
}

/** What `homedir` gives, without loading node:os where $HOME says it. */
export function homeFolder(): string {
  return (process.platform !== 'win32' && process.env.HOME) || homedir();
}

/**
 * Where this user's snmpkit keeps what it can rebuild (cache) and what it cannot (state), and where it finds what
 * the user added (data) and wrote (config).
 */
export function userFolder(kind: keyof typeof FOLDERS): string {
  const { variable, unix, darwin } = FOLDERS[kind];
  const chosen = process.env[variable];
  if (chosen) return inFolder(chosen, 'snmpkit');
  if (process.platform === 'win32') {
    return join(process.env.LOCALAPPDATA ?? join(homedir(), 'AppData', 'Local'), 'snmpkit', kind);
  }
  return inFolder(homeFolder(), process.platform === 'darwin' ? darwin : unix, 'snmpkit');
}

/** Readers see the old file or the new one, never a part. A `durable` file also survives a power cut. */
export function writeAtomically(path: string, data: string | Uint8Array, { durable = false } = {}): void {
  const temporary = `${path}.${process.pid}.${Math.random().toString(36).slice(2)}.tmp`;
  let created = false;
  try {
    makeFolder(dirname(path));
    const descriptor = openSync(temporary, 'wx', 0o600);
    created = true;
    try {
      writeFileSync(descriptor, data);
      if (durable) fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, path);
  } catch (error) {
    if (created) rmSync(temporary, { force: true });
    throw fileError('write', path, error);
  }
}

/** Node's own recursive mkdir never returns where a folder that exists answers ENOENT, as /proc does. */
function makeFolder(path: string): void {
  if (existsSync(path)) return;
  if (dirname(path) !== path) makeFolder(dirname(path));
  try {
    mkdirSync(path, { mode: 0o700 });
  } catch (error) {
    if (systemCode(error) !== 'EEXIST') throw error;
  }
}
