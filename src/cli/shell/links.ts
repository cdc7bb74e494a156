import {
  linkSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { SnmpError } from '../../core/errors.js';
import { fileError } from '../../core/text-file.js';
import { type LinkSwitch, linkArgument } from '../link-call.js';
import type { Installation } from './installation.js';

/** A file by which the program runs under another name. */
export interface Link {
  readonly file: string;
  readonly kind: 'symbolic' | 'hard' | 'script';
  /** The path that it leads to, or its text. */
  readonly content: string;
}

/** Marks a script as ours to replace. */
const MARK = 'Written by snmpkit link.';
const MAX_SCRIPT_BYTES = 16 * 1024;

/** A binary takes plain links. To carry switches, or to find Node with no PATH as under cron, a link is a script. */
export function planLink(name: string, switches: readonly LinkSwitch[], installation: Installation): Link {
  const { program, nodes, windows } = installation;
  const isPlain = nodes.length === 0 && switches.length === 0;
  const argument = linkArgument(name, switches);
  if (!windows) {
    if (isPlain) return { file: name, kind: 'symbolic', content: program };
    return { file: name, kind: 'script', content: shellScript(installation, argument) };
  }
  // Windows allows symbolic links only to administrators.
  if (isPlain) return { file: `${name}.exe`, kind: 'hard', content: program };
  if (nodes.length > 0)
    return { file: `${name}.cmd`, kind: 'script', content: batchFile(installation, argument) };
  throw new SnmpError('INVALID_ARGUMENT', `on Windows, add "${switches[0]} yes" to snmp.conf instead`);
}

/** Creates all of them, or none if another program's file is in the way. Returns their paths. */
export function createLinks(
  folder: string,
  links: readonly Link[],
  program: string,
  force: boolean,
): string[] {
  const pathOf = ({ file }: Link): string => join(folder, file);
  try {
    mkdirSync(folder, { recursive: true });
    for (const link of links) checkFree(pathOf(link), force || isOurs(pathOf(link), program));
    for (const link of links) create(pathOf(link), link);
  } catch (error) {
    throw fileError('create links in', folder, error);
  }
  return links.map(pathOf);
}

function shellScript({ program, nodes }: Installation, argument: string): string {
  const quote = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;
  const command = `${quote(program)} ${argument} "$@"`;
  if (nodes.length === 0) return `#!/bin/sh\n# ${MARK}\nexec ${command}\n`;
  const findNode = `for node in ${nodes.map(quote).join(' ')} node; do [ -x "$node" ] && break; done`;
  return `#!/bin/sh\n# ${MARK}\n${findNode}\nexec "$node" ${command}\n`;
}

function batchFile({ program, nodes }: Installation, argument: string): string {
  const words = [nodes[0]!, program, argument].map((word) => `"${word.replaceAll('%', '%%')}"`);
  return `@rem ${MARK}\r\n@${words.join(' ')} %*\r\n`;
}

function isOurs(path: string, program: string): boolean {
  try {
    const [found, ours] = [statSync(path, { bigint: true }), statSync(program, { bigint: true })];
    if (found.ino === ours.ino && found.dev === ours.dev) return true;
    return found.isFile() && found.size < MAX_SCRIPT_BYTES && readFileSync(path, 'utf8').includes(MARK);
  } catch {
    return false;
  }
}

function checkFree(path: string, mayReplace: boolean): void {
  const found = lstatSync(path, { throwIfNoEntry: false });
  if (!found || (mayReplace && !found.isDirectory())) return;
  const problem = found.isDirectory() ? 'is a folder' : 'exists, and only --force replaces it';
  throw new SnmpError('IO', `${path} ${problem}. Nothing was changed.`);
}

function create(path: string, { kind, content }: Link): void {
  rmSync(path, { force: true });
  if (kind === 'script') writeFileSync(path, content, { mode: 0o755 });
  else if (kind === 'hard') linkSync(content, path);
  else symlinkSync(content, path);
}
