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

/** A file by which the program runs under another name. */
export interface Link {
  readonly file: string;
  readonly kind: 'symbolic' | 'hard' | 'text';
  /** The path that it leads to, or its text. */
  readonly content: string;
}

interface Installation {
  readonly program: string;
  readonly binary: boolean;
  readonly windows: boolean;
}

/** Windows allows symbolic links only to administrators, and runs no script by its first line. */
export function planLinks(names: readonly string[], { program, binary, windows }: Installation): Link[] {
  return names.flatMap((name): Link[] => {
    if (!windows) return [{ file: name, kind: 'symbolic', content: program }];
    if (binary) return [{ file: `${name}.exe`, kind: 'hard', content: program }];
    return [
      { file: `${name}.cjs`, kind: 'text', content: `require(${JSON.stringify(program)});\n` },
      { file: `${name}.cmd`, kind: 'text', content: `@node "%~dp0${name}.cjs" %*\r\n` },
    ];
  });
}

/** Creates all of them, or none if one is in the way. Returns their paths. */
export function createLinks(folder: string, links: readonly Link[], force: boolean): string[] {
  const pathOf = ({ file }: Link): string => join(folder, file);
  try {
    mkdirSync(folder, { recursive: true });
    const wanted = links.filter((link) => !isInPlace(pathOf(link), link));
    for (const link of wanted) checkFree(pathOf(link), force);
    for (const link of wanted) create(pathOf(link), link);
  } catch (error) {
    throw fileError('create links in', folder, error);
  }
  return links.map(pathOf);
}

function isInPlace(path: string, { kind, content }: Link): boolean {
  try {
    if (kind === 'text') return readFileSync(path, 'utf8') === content;
    const [found, program] = [path, content].map((each) => statSync(each, { bigint: true }));
    return found!.ino === program!.ino && found!.dev === program!.dev;
  } catch {
    return false;
  }
}

function checkFree(path: string, force: boolean): void {
  const found = lstatSync(path, { throwIfNoEntry: false });
  if (!found || (force && !found.isDirectory())) return;
  const problem = found.isDirectory() ? 'is a folder' : 'exists, and only --force replaces it';
  throw new SnmpError('IO', `${path} ${problem}. Nothing was changed.`);
}

function create(path: string, { kind, content }: Link): void {
  rmSync(path, { force: true });
  if (kind === 'text') writeFileSync(path, content);
  else if (kind === 'hard') linkSync(content, path);
  else symlinkSync(content, path);
}
