import { closeSync, existsSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { NO_BYTES } from '../bytes.js';
import { decompress } from '../compression.js';
import { SnmpError } from '../errors.js';
import { fileError, readLimited } from '../text-file.js';
import { Lines } from './lines.js';
import { MAX_UNPACKED } from './load.js';

const EXTENSIONS = ['.snmprec', '.snmpwalk', '.walk', '.sapwalk', '.jsonl', '.ndjson'];
/** Files of these kinds may as well be notes, so their content decides. */
const MAYBE_EXTENSIONS = ['.txt', '.log', '.out', '.json', ''];
const COMPRESSED = /\.(?:gz|bz2)$/i;
const OBJECT_LINE =
  /^(?:[\w:.-]+\.\d+(?: += |\|\d|; Value)|\{"(?:oid|agent)":|(?:OID=|Name\/OID: |.* ms\) : )?\.?1\.3\.6\.1\.[\d.]+[ ,;])/m;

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
      const file = entry.name.replace(COMPRESSED, '');
      // `gzip -k` leaves a copy beside the recording.
      if (file !== entry.name && existsSync(join(folder, file))) continue;
      const name = prefix + file.slice(0, file.length - extname(file).length);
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
  const extension = extname(path.replace(COMPRESSED, '')).toLowerCase();
  const certain = EXTENSIONS.includes(extension);
  if (!(certain || MAYBE_EXTENSIONS.includes(extension)) || !statSync(path).isFile()) return false;
  return (
    certain || OBJECT_LINE.test(new Lines(COMPRESSED.test(path) ? unpack(path) : readStart(path)).sample)
  );
}

/** Nothing for a file that cannot be unpacked, which may as well be an old log. */
function unpack(path: string): Uint8Array {
  try {
    return decompress(readLimited(path, MAX_UNPACKED), MAX_UNPACKED, path);
  } catch (error) {
    if (error instanceof SnmpError) return NO_BYTES;
    throw error;
  }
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
