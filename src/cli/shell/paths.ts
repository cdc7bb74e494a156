import { readdirSync, statSync } from 'node:fs';

/** What a half-typed path may become, for where the shell cannot tell that it is one. A folder ends in `/`. */
export function completePath(typed: string): string[] {
  const folder = typed.slice(0, typed.lastIndexOf('/') + 1);
  const start = typed.slice(folder.length);
  return namesIn(folder || '.')
    .filter((name) => name.startsWith(start) && (start !== '' || !name.startsWith('.')))
    .filter((name) => !/\p{Cc}/u.test(name))
    .map((name) => folder + name + (isFolder(folder + name) ? '/' : ''));
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
