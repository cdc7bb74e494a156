import { MEBIBYTE, toBytes } from '../bytes.js';
import { decompress } from '../compression.js';
import { SnmpError } from '../errors.js';
import { loadMibs } from '../mib/load.js';
import type { Mib } from '../mib/model.js';
import { readLimited } from '../text-file.js';
import { type Clock, monotonic } from '../time.js';
import type { EntryReader, Warn } from './format.js';
import { jsonLinesReader } from './json-lines.js';
import { isBlankOrComment, Lines } from './lines.js';
import { type Recording, RecordingBuilder } from './recording.js';
import { snmprecReader } from './snmprec.js';
import { WalkReader } from './walk/reader.js';
import { Warnings } from './warnings.js';

export interface RecordingOptions {
  /** Gives the modules for a saved walk's names and hints, if it is one. The built-in ones unless given. */
  readonly mib?: (() => Mib) | undefined;
  /** Lets a SET change any object, and not only those of the writecache variation. */
  readonly writable?: boolean | undefined;
  /** Told of each line that cannot be read, while the rest is. Without it, or with no rest, they are thrown. */
  readonly onBadLine?: ((error: SnmpError, line: number) => void) | undefined;
  /** Told of what may not be served as the device had it. */
  readonly onWarning?: ((message: string) => void) | undefined;
  /** Milliseconds, for the numeric variation. */
  readonly now?: Clock | undefined;
}

const MAX_RECORDING = 1024 * MEBIBYTE;
/** Lower, so that a small file that unpacks without end is refused soon. */
export const MAX_UNPACKED: number = 256 * MEBIBYTE;
export const MAX_LISTED = 10;
/** With this many bad lines and no object yet, the file is something else. */
const MAX_BAD_START = 10_000;
/** A NUL before any value could have started. */
const BINARY = /^[^|=\n]{0,64}\0/;
const FORMATS =
  'A recording is an .snmprec file, the saved output of snmpwalk, or that of `snmpkit walk --json`.';

/** Reads an .snmprec file, saved snmpwalk output or JSON Lines. Its content tells which, also under gzip or bzip2. */
export function loadRecording(path: string, options: RecordingOptions = {}): Recording {
  return read(readLimited(path, MAX_RECORDING), path === '-' ? 'standard input' : path, options);
}

/** As `loadRecording`, for what a file would hold. */
export function parseRecording(content: string | Uint8Array, options: RecordingOptions = {}): Recording {
  return read(toBytes(content), 'the recording', options);
}

function read(file: Uint8Array, name: string, options: RecordingOptions): Recording {
  const content = decompress(file, MAX_UNPACKED, name);
  const lines = new Lines(content);
  if (BINARY.test(lines.sample)) {
    throw new SnmpError('INVALID_FILE', `${name} is not text`, {
      hint: FORMATS,
    });
  }
  const builder = new RecordingBuilder(content.length + 256);
  const problems: SnmpError[] = [];
  const where = (line: number, text: string): string => `${name}, line ${line}: ${text}`;
  const warnings = new Warnings();
  const warn: Warn = (text, line = lines.number) => warnings.add(text, line);
  const tell = (): void => {
    for (const { text, line } of warnings) options.onWarning?.(where(line, text));
  };
  let reader: EntryReader | undefined;
  for (let bad = 0; options.onBadLine ? builder.count > 0 || bad < MAX_BAD_START : bad <= MAX_LISTED; ) {
    let number = lines.number + 1;
    try {
      const line = lines.next();
      if (line === undefined) break;
      if (isBlankOrComment(line)) continue;
      number = lines.number;
      reader ??= chooseReader(lines, line, options, warn);
      const entry = reader(line);
      if (entry) builder.add(entry.oid, entry.value, number);
    } catch (cause) {
      if (!(cause instanceof SnmpError)) throw cause;
      const error = new SnmpError('INVALID_FILE', where(number, cause.message), { hint: cause.hint, cause });
      if (cause.code === 'LIMIT_EXCEEDED') throw new SnmpError(cause.code, error.message);
      options.onBadLine?.(error, number);
      if (bad++ <= MAX_LISTED) problems.push(error);
    }
  }
  if (builder.count === 0) tell();
  if (problems.length > 0 && !(options.onBadLine && builder.count > 0))
    throw combine(problems, builder.count);
  if (builder.count === 0) throw new SnmpError('INVALID_FILE', `${name} holds no objects`, { hint: FORMATS });
  const nonUtf8 = lines.findNonUtf8();
  if (nonUtf8) warn('this is not UTF-8, and its bytes are served as they are', nonUtf8);
  const { recording, replaced } = builder.finish(options.writable);
  if (replaced.count > 0) {
    const others = replaced.count > 1 ? `; the same goes for ${replaced.count - 1} more` : '';
    warn(`a later line gives this OID another value, and wins${others}`, replaced.firstLine);
  }
  tell();
  return recording;
}

/** The first line that is plainly of one format decides, so that a bad first line is reported as that. */
function chooseReader(
  lines: Lines,
  first: string,
  { mib = loadMibs, now = monotonic }: RecordingOptions,
  warn: Warn,
): EntryReader {
  const firstObject = /^[ \t]*(?:(\{)|([\d.]+[ \t]*\|)|[^#\s].{0,999}? = )/m;
  const [, json, snmprec] = firstObject.exec(first) ?? firstObject.exec(lines.sample) ?? [];
  if (json) return jsonLinesReader();
  if (snmprec) return snmprecReader(now, warn);
  const reader = new WalkReader(lines, mib, warn);
  return (line) => reader.read(line);
}

function combine(problems: readonly SnmpError[], objects: number): SnmpError {
  const listed = problems.slice(0, MAX_LISTED).map(({ message }) => message);
  if (problems.length > MAX_LISTED) listed.push('Further lines are not listed.');
  const hint = problems[0]!.hint ?? (objects === 0 ? FORMATS : 'Correct the line, or put a # before it.');
  return new SnmpError('INVALID_FILE', listed.join('\n'), { hint, cause: problems[0] });
}
