// Globs as Go and the shell have them: `*`, `?` and `[a-z]`, each within one name.
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { SnmpError, systemCode } from '../../core/errors.js';
import { fileError } from '../../core/text-file.js';

const WILDCARD = /[*?[]/;

/** Each file once. A glob may match nothing, as that of an empty drop-in folder does, if another has a file. */
export function findFiles(patterns: readonly string[], warn?: (line: string) => void): string[] {
  const matches = patterns.map((pattern) => (WILDCARD.test(pattern) ? expand(pattern) : [pattern]));
  const unmatched = patterns.filter((_, at) => matches[at]!.length === 0);
  if (unmatched.length > 0) {
    const problem = `no file matches ${unmatched.join(' or ')}`;
    if (unmatched.length === patterns.length) throw new SnmpError('IO', problem);
    warn?.(`warning: ${problem}`);
  }
  return [...new Map(matches.flat().map((path) => [resolve(path), path])).values()];
}

function expand(pattern: string): string[] {
  if (existsSync(pattern)) return [pattern];
  if (!WILDCARD.test(pattern)) return [];
  const name = basename(pattern);
  const matcher = matcherOf(name);
  return expand(dirname(pattern)).flatMap((folder) =>
    namesIn(folder)
      // Editors and Kubernetes leave hidden files beside the real ones.
      .filter((each) => matcher.test(each) && (name.startsWith('.') || !each.startsWith('.')))
      .map((each) => join(folder, each)),
  );
}

function matcherOf(glob: string): RegExp {
  const source = glob.replace(/\[([!^]?)([^\]]+)\]|\W/g, (mark, negated?: string, members?: string) => {
    if (members) return `[${negated && '^'}${members}]`;
    return mark === '*' ? '.*' : mark === '?' ? '.' : `\\${mark}`;
  });
  try {
    return new RegExp(`^${source}$`, 's');
  } catch {
    throw new SnmpError('INVALID_ARGUMENT', `${glob} is not a valid glob: check what is between [ and ]`);
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    if (systemCode(error) === 'ENOTDIR') return [];
    throw fileError('read', folder, error);
  }
}
