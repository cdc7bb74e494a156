import { type StdioOptions, spawn } from 'node:child_process';
import { SnmpError } from '../errors.js';
import type { ByteText } from '../mib/byte-text.js';
import { MEBIBYTE } from '../text-file.js';
import type { Destination } from './destination.js';
import type { Received } from './notification.js';
import { Queue } from './queue.js';

export interface HandlerOptions {
  /** The operator's own line, for the system's shell. Nothing of a notification is ever added to it. */
  readonly command: string;
  /** Where its standard output and standard error go. */
  readonly output: readonly [number | 'ignore', number | 'ignore'];
  input(notification: Received): ByteText;
  /** Awaited before each run: starting a process stops the event loop for milliseconds. */
  readingFirst(): Promise<void>;
  /** Told of a run that ended badly. It has had its notification all the same. */
  failed(problem: string): void;
  dropped(error: unknown): void;
}

/** A POSIX shell's statuses for a program that cannot be run, or found. */
const NOT_RUN = [126, 127];

/** Runs a program once for each notification, one at a time and in order. */
export function handler(options: HandlerOptions): Destination {
  return new Queue<ByteText>({
    // Its arguments may hold a secret.
    name: `traphandle ${/^"[^"]*"|\S*/.exec(options.command)![0]}`,
    stores: false,
    prepare: options.input,
    weigh: (text) => 4 * text.length,
    capacity: 16 * MEBIBYTE,
    batchSize: 1,
    dropped: options.dropped,
    async write([text], signal) {
      await options.readingFirst();
      if (signal.aborted) return undefined;
      const end = await run(options.command, text!, ['pipe', ...options.output]);
      if (NOT_RUN.includes(end as number)) throw new SnmpError('IO', `it could not be run (status ${end})`);
      if (end !== 0) options.failed(`it ended with ${typeof end === 'number' ? 'status ' : ''}${end}`);
      return undefined;
    },
  });
}

/** Resolves to the exit status, or the name of a signal. */
function run(command: string, input: ByteText, stdio: StdioOptions): Promise<number | string | null> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, { shell: true, stdio, windowsHide: true });
    child.on('error', reject).on('exit', (status, signal) => resolve(status ?? signal));
    // A handler need not read its input.
    child.stdin?.on('error', () => {}).end(input, 'latin1');
  });
}
