import { closeSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { SnmpError } from '../errors.js';
import { fileError } from '../text-file.js';
import { Lines } from './lines.js';

const EXTENSIONS = ['.snmprec', '.snmpwalk', '.walk', '.jsonl', '.ndjson'];
/** Files of these kinds may as well be notes, so their content decides. */
const MAYBE_EXTENSIONS = ['.txt', '.log', '.out', '.json', ''];
const OBJECT_LINE = /^(?:[\w:.-]+\.\d+(?: = |\|\d)|\{"(?:oid|agent)":)/m;

export function isFolder(path: string): boolean {
  try {
    return path !== '-' && statSync(path).isDirectory();
  } catch (error) {
    throw fileError('read', path, error);
  }
}

/** The paths of the recordings in a folder and below it, by name: `lab/router` for lab/router.snmprec. */
export function findRecordings(folder: string): Map<string, string> {
  const found = new Map<string, string>();
  collect(folder, '', found);
  if (found.size > 0) return found;
  const hint = `The name of a recording ends in ${EXTENSIONS.join(', ')} or .txt.`;
  throw new SnmpError('INVALID_FILE', `${folder} holds no recordings`, { hint });
}

function collect(folder: string, prefix: string, found: Map<string, string>): void {
  let path = folder;
  try {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.name.startsWith('.')) continue;
      path = join(folder, entry.name);
      if (entry.isDirectory()) collect(path, `${prefix}${entry.name}/`, found);
      if (!isRecording(path)) continue;
      const name = prefix + entry.name.slice(0, entry.name.length - extname(path).length);
      if (found.has(name)) {
        throw new SnmpError('INVALID_FILE', `${found.get(name)} and ${path} would both be served as ${name}`);
      }
      found.set(name, path);
    }
  } catch (error) {
    throw fileError('read', path, error);
  }
}

function isRecording(path: string): boolean {
  const extension = extname(path).toLowerCase();
  const certain = EXTENSIONS.includes(extension);
  if (!(certain || MAYBE_EXTENSIONS.includes(extension)) || !statSync(path).isFile()) return false;
  return certain || OBJECT_LINE.test(new Lines(readStart(path)).sample);
}

function readStart(path: string): Uint8Array {
  const start = Buffer.alloc(16_384);
  const descriptor = openSync(path, 'r');
  try {
    return start.subarray(0, readSync(descriptor, start));
  } finally {
    closeSync(descriptor);
  }
}
