import { spawn } from 'node:child_process';
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ByteText } from '../byte-text.js';
import { MEBIBYTE } from '../bytes.js';
import { SnmpError } from '../errors.js';
import type { Destination } from './destination.js';
import type { Received } from './notification.js';
import { Queue } from './queue.js';

type Write = (bytes: Uint8Array) => Promise<void>;

export interface HandlerOptions {
  /** The operator's own line, for the system's shell. Nothing of a notification is ever added to it. */
  readonly command: string;
  readonly environment: NodeJS.ProcessEnv;
  /** Take its standard output and standard error. Were it to inherit a pipe, our own writes would block. */
  readonly output: readonly [Write, Write] | undefined;
  /** Whether a run that exits with a status of its own has had its notification, as it has for snmptrapd. */
  readonly takesAnyStatus: boolean;
  input(notification: Received): ByteText;
  /** Awaited before each run: starting a process stops the event loop for milliseconds. */
  readingFirst(): Promise<void>;
  /** Called for a run that is slow, or that ended badly and counts all the same. */
  warn(problem: string): void;
  dropped(error: unknown): void;
}

/** A POSIX shell's statuses for a program that cannot be run, or found. */
const NOT_RUN = [126, 127];
/** A POSIX shell adds this to the number of the signal that ended its program. */
const SIGNALLED = 128;
const LAST_SIGNAL = 64;
const SLOW = 30_000;
/** A program that the handler left running may keep its output open for good. */
const LAST_OUTPUT = 20;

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
      const problem = `it has run for ${SLOW / 1000} s, and later notifications wait for it`;
      const slow = setTimeout(() => options.warn(problem), SLOW);
      const end = await run(options, text!).finally(() => clearTimeout(slow));
      if (end === 0) return undefined;
      if (typeof end !== 'number') throw new SnmpError('IO', `it was ended by ${end}`);
      if (NOT_RUN.includes(end)) throw new SnmpError('IO', `it could not be run (status ${end})`);
      const wasKilled = end > SIGNALLED && end <= SIGNALLED + LAST_SIGNAL;
      if (wasKilled || !options.takesAnyStatus) throw new SnmpError('IO', `it ended with status ${end}`);
      options.warn(`it ended with status ${end}`);
      return undefined;
    },
  });
}

/** Resolves to the exit status, or the name of a signal. */
async function run(options: HandlerOptions, input: ByteText): Promise<number | string | null> {
  const { command, environment: env, output } = options;
  const out = output ? 'pipe' : 'ignore';
  const child = spawn(command, { shell: true, stdio: ['pipe', out, out], env, windowsHide: true });
  const ended = new Promise<number | string | null>((resolve, reject) => {
    child.on('error', reject).on('exit', (status, signal) => resolve(status ?? signal));
  });
  // A handler need not read its input.
  child.stdin?.on('error', () => {}).end(input, 'latin1');
  const copies = output?.map((write, n) => copy([child.stdout, child.stderr][n], write, ended)) ?? [];
  return (await Promise.all([ended, ...copies]))[0];
}

/** Resolves once what the handler printed has been passed on. */
async function copy(from: Readable | null | undefined, write: Write, ended: Promise<unknown>): Promise<void> {
  let writing: Promise<void> | undefined;
  const all = async (): Promise<void> => {
    for await (const bytes of from ?? []) {
      writing = write(bytes).catch(() => {});
      await writing;
    }
  };
  const whole = all().catch(() => {});
  await ended;
  // The pause is followed by a reading of the pipe, however late its timer was.
  await Promise.race([whole, sleep(LAST_OUTPUT).then(() => new Promise(setImmediate))]);
  await writing;
}
