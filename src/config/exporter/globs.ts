import { existsSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { SnmpError } from '../../core/errors.js';

/** Each file once. A glob may match nothing, as that of an empty drop-in folder does, if another has a file. */
export function findFiles(patterns: readonly string[], warn?: (line: string) => void): string[] {
  const matches = patterns.map(filesOf);
  const unmatched = patterns.filter((_, at) => matches[at]!.length === 0);
  if (unmatched.length > 0) {
    const problem = `no file matches ${unmatched.join(' or ')}`;
    if (unmatched.length === patterns.length) throw new SnmpError('IO', problem);
    warn?.(`warning: ${problem}`);
  }
  return [...new Map(matches.flat().map((path) => [resolve(path), path])).values()];
}

function filesOf(path: string): string[] {
  const pattern = path.replaceAll(sep, '/');
  if (existsSync(path) || !isDynamicPattern(pattern)) return [path];
  return globSync(pattern, { absolute: true, expandDirectories: false }).sort();
}
