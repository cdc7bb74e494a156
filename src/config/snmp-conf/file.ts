import { existsSync, readdirSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { messageOf } from '../../core/errors.js';
import { fileError, MEBIBYTE, readTextFile } from '../../core/text-file.js';
import type { Directive } from './config.js';
import { findConfigFiles } from './search-path.js';

/** A line of one of net-snmp's configuration files. */
export interface Line extends Directive {
  /** The kind of file that it is meant for, which `[snmp]` and the like switch. */
  readonly section: string;
  /** The name as it was written. */
  readonly token: string;
}

/** Told of a line that cannot be used. The message never quotes a value, which may be a secret. */
export type Complain = (place: string, severity: 'Warning' | 'Error', message: string) => void;

/** net-snmp warns of a directive that it does not know. Behind this, it sees a comment, and we see the directive. */
const OURS_ONLY = /^#snmpkit:\s*/i;
const MAX_BYTES = 16 * MEBIBYTE;

/** Reads a file in the syntax of snmp_config(5), with the files that it includes. */
export function readConfigFile(
  path: string,
  section: string,
  complain: Complain,
  including: readonly string[] = [],
): Line[] {
  const lines: Line[] = [];
  let current = section;
  for (const [n, text] of readTextFile(path, MAX_BYTES).split('\n').entries()) {
    const place = `${path}: line ${n + 1}`;
    const [, switched, token, value] = /^(?:\[([^\]]*)\]\s*)?(\S*)\s*(.*)$/s.exec(
      text.trim().replace(OURS_ONLY, ''),
    )!;
    const blank = token === '' || token!.startsWith('#');
    if (blank && switched) current = switched.toLowerCase();
    if (blank) continue;
    const name = token!.toLowerCase();
    const line = { name, token: token!, value: value!, place, section: switched?.toLowerCase() ?? current };
    if (name.startsWith('[')) {
      complain(place, 'Error', `no matching ']' for type ${token!.slice(1)}.`);
    } else if (value === '' || value!.startsWith('#')) {
      complain(place, 'Error', `Blank line following ${token!.replace(/=.*/, '=...')} token.`);
    } else if (['includefile', 'includedir', 'includesearch'].includes(name)) {
      for (const included of include(line, [...including, path], complain)) lines.push(included);
    } else {
      lines.push(line);
    }
  }
  return lines;
}

/** An include path can be spelt in endless ways, so depth ends a circle that names do not show. */
const MAX_DEPTH = 16;

function include({ name, value, place, section }: Line, including: string[], complain: Complain): Line[] {
  const target = isAbsolute(value) ? value : join(dirname(including.at(-1)!), value);
  const refuse = (message: string): Line[] => {
    complain(place, 'Error', message);
    return [];
  };
  const found =
    name === 'includesearch' ? findConfigFiles(value.replace(/\.conf$/, '')) : [target].filter(existsSync);
  if (found.length === 0) {
    if (name === 'includedir') return refuse(`Can't open include dir '${value}'.`);
    return refuse(
      name === 'includefile'
        ? `Included file '${target}' not found.`
        : `Included config '${value}' not found.`,
    );
  }
  try {
    return (name === 'includedir' ? confFilesIn(target) : found).flatMap((path) =>
      including.includes(path) || including.length > MAX_DEPTH
        ? refuse(`Included file '${path}' includes itself.`)
        : readConfigFile(path, section, complain, including),
    );
  } catch (error) {
    return refuse(messageOf(fileError('read', target, error)));
  }
}

function confFilesIn(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => name.endsWith('.conf') && !name.startsWith('.'));
  return names.sort().map((name) => join(folder, name));
}
