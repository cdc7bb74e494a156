import { existsSync, realpathSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { isBinary } from '../../runtime.js';

export interface Installation {
  readonly program: string;
  /** The paths of Node, best first. A single binary needs none. */
  readonly nodes: readonly string[];
  readonly windows: boolean;
}

export function findInstallation(): Installation {
  const windows = process.platform === 'win32';
  if (isBinary()) return { program: process.execPath, nodes: [], windows };
  // An upgrade may take this very Node away, as Homebrew's does, and leave the name by which PATH leads to it.
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => resolve(folder, 'node'))
    .filter((node) => existsSync(node) && realpathSync(node) === process.execPath);
  return {
    program: realpathSync(process.argv[1]!),
    nodes: [...new Set([process.execPath, ...onPath])],
    windows,
  };
}

/** What links in this folder need of the user, if they are to keep working. */
export function* installationWarnings({ program }: Installation, folder: string): Generator<string> {
  if (/[/\\]_npx[/\\]/.test(program)) {
    yield "the links point into npx's cache, which npm may empty. Install with npm install -g.";
  }
  // That script looks for the daemon by its executable, which is Node, or a binary that other commands share.
  if (realpathSync(folder) === '/usr/sbin' && existsSync('/etc/init.d/snmptrapd')) {
    yield '/etc/init.d/snmptrapd needs this line in /etc/default/snmptrapd to stop the receiver:\n' +
      "DAEMON=none START_ARGS='--startas /usr/sbin/snmptrapd'";
  }
}
