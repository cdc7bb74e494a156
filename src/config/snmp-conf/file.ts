import { existsSync, readdirSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { MEBIBYTE } from '../../core/bytes.js';
import { messageOf } from '../../core/errors.js';
import { fileError, readTextFile } from '../../core/text-file.js';
import { type Directive, splitWords } from './config.js';
import { findConfigFiles } from './search-path.js';

/** A line of one of net-snmp's configuration files. */
export interface Line extends Directive {
  /** The kind of file that it is meant for, which `[snmp]` and the like switch. */
  readonly section: string;
  /** The name as it was written. */
  readonly token: string;
  /** Whether it is a `--directive=value`, which is meant for any kind of file. */
  readonly isArgument?: boolean;
}

/**
 * Reports a line that cannot be used. The message never quotes a value, which may be a secret.
 * `directive` is the name of a line that is left out before its value is looked at.
 */
export type Complain = (
  place: string,
  severity: 'Warning' | 'Error',
  message: string,
  directive?: string,
) => void;

export interface ReadOptions {
  readonly complain: Complain;
  /** The sections that the program has. Any unless given. */
  readonly sections?: readonly string[];
  /** Takes the place of `findIncluded`. */
  readonly findIncluded?: typeof findIncluded;
}

const MAX_BYTES = 16 * MEBIBYTE;
/** An include path can be spelt in endless ways, so depth ends a circle that names do not show. */
const MAX_DEPTH = 16;
/** net-snmp warns of a directive that it does not know. Behind this, it sees a comment, and we see the directive. */
const OURS_ONLY = /^#snmpkit:\s*/i;
const LINE = /^(?:\[([^\]]*)\]\s*)?(\S*)\s*(.*)$/s;
const INCLUDES = ['includefile', 'includedir', 'includesearch'];

/** Reads a file in the syntax of snmp_config(5), with the files that it includes. */
export function readConfigFile(
  path: string,
  section: string,
  options: ReadOptions,
  including: readonly string[] = [],
): Line[] {
  const { complain, sections } = options;
  const lines: Line[] = [];
  let current = section;
  for (const [n, text] of readTextFile(path, MAX_BYTES).split('\n').entries()) {
    const place = `${path}: line ${n + 1}`;
    const [, written, word = '', value = ''] = LINE.exec(text.trim().replace(OURS_ONLY, ''))!;
    const switched = written?.toLowerCase();
    // The spelling is net-snmp's. As there, the lines after such a heading stay in the section that they were in.
    if (switched !== undefined && sections?.includes(switched) === false) {
      complain(place, 'Error', `No handlers regestered for type ${written}.`);
      continue;
    }
    const blank = word === '' || word.startsWith('#');
    if (blank && switched) current = switched;
    if (blank) continue;
    const token = splitWords(word)[0]!;
    const name = token.toLowerCase();
    const line = { name, token, value, place, section: switched ?? current };
    if (name.startsWith('[')) {
      complain(
        place,
        'Error',
        `no matching ']' for type ${token.slice(1)}.`,
        splitWords(value)[0]?.toLowerCase(),
      );
    } else if (value === '' || value.startsWith('#')) {
      complain(
        place,
        'Error',
        `Blank line following ${token.replace(/=.*/, '=...')} token.`,
        name.split('=')[0],
      );
    } else if (INCLUDES.includes(name)) {
      for (const included of include(line, [...including, path], options)) lines.push(included);
    } else {
      lines.push(line);
    }
  }
  return lines;
}

/** The files that an include line of the file `from` stands for. Undefined where what it names is not there. */
export function findIncluded({ name, value }: Line, from: string): string[] | undefined {
  if (name === 'includesearch') {
    const found = findConfigFiles(value.replace(/\.conf$/, ''));
    return found.length > 0 ? found : undefined;
  }
  const target = relativeTo(from, value);
  if (!existsSync(target)) return undefined;
  if (name === 'includefile') return [target];
  return readdirSync(target)
    .filter(isConfFile)
    .sort()
    .map((file) => join(target, file));
}

/** Whether includeDir takes a file of this name. */
export function isConfFile(name: string): boolean {
  return name.endsWith('.conf') && !name.startsWith('.');
}

function include(line: Line, including: readonly string[], options: ReadOptions): Line[] {
  const { name, value, place, section } = line;
  const from = including.at(-1)!;
  const problems: string[] = [];
  let lines: Line[] = [];
  try {
    const found = (options.findIncluded ?? findIncluded)(line, from);
    if (!found) problems.push(notFound(line, from));
    lines = (found ?? []).flatMap((path) => {
      if (!including.includes(path) && including.length <= MAX_DEPTH)
        return readConfigFile(path, section, options, including);
      problems.push(`Included file '${path}' includes itself.`);
      return [];
    });
  } catch (error) {
    problems.push(messageOf(fileError('read', relativeTo(from, value), error)));
  }
  for (const problem of problems) options.complain(place, 'Error', problem, name);
  return lines;
}

function notFound({ name, value }: Line, from: string): string {
  if (name === 'includedir') return `Can't open include dir '${value}'.`;
  if (name === 'includefile') return `Included file '${relativeTo(from, value)}' not found.`;
  return `Included config '${value}' not found.`;
}

function relativeTo(file: string, path: string): string {
  return isAbsolute(path) ? path : join(dirname(file), path);
}
