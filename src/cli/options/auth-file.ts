// The user's file of named credentials.
import { existsSync, statSync } from 'node:fs';
import { AuthFile } from '../../config/auths.js';
import { SnmpError } from '../../core/errors.js';
import { inFolder, userFolder } from '../../core/user-files.js';
import { YamlFile } from '../../core/yaml/file.js';
import { Priority } from '../../output/logger.js';
import { escapeLine } from '../../output/terminal.js';
import type { Context } from '../command.js';

type Source = Pick<Context<{ readonly authFile?: string }>, 'name' | 'options' | 'log'>;

const DEFAULT_NAMES = ['auths.yml', 'auths.yaml'];
const READABLE_BY_OTHERS = 0o044;

/** Read once, and so warned of once, however many agents a run has. */
const opened = new Map<string, AuthFile>();

/** The file that --auth-file names, else SNMPKIT_AUTH_FILE, else the default one. */
export function openAuthFile({ name, options, log }: Source): AuthFile {
  const chosen = options.authFile ?? (process.env.SNMPKIT_AUTH_FILE || '');
  const known = opened.get(chosen);
  if (known) return known;
  const warn = (text: string): void => log.write(Priority.warning, `${escapeLine(`${name}: ${text}`)}\n`);
  const path = chosen || defaultPath();
  const file = YamlFile.load(path);
  if (othersCanRead(path)) warn(`warning: other users can read ${path}; chmod 600 keeps it private`);
  const auths = new AuthFile(file, process.env, warn);
  opened.set(chosen, auths);
  return auths;
}

function defaultPath(): string {
  const paths = DEFAULT_NAMES.map((name) => inFolder(userFolder('config'), name));
  const path = paths.find(existsSync);
  if (path) return path;
  throw new SnmpError(
    'INVALID_ARGUMENT',
    `named credentials are read from ${paths[0]}, which does not exist`,
    {
      hint: 'Write it, as in: auths: { lab: { community: SECRET } }. --auth-file FILE names another.',
    },
  );
}

/** Windows has no such modes, and a pipe's say nothing. */
function othersCanRead(path: string): boolean {
  if (process.platform === 'win32' || path === '-') return false;
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats?.isFile() === true && (stats.mode & READABLE_BY_OTHERS) !== 0;
}
