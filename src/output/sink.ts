import { fstatSync, write, writeSync } from 'node:fs';
import { systemCode } from '../core/errors.js';
import { fileError } from '../core/text-file.js';
import { isTerminal } from './is-terminal.js';
import { writeUnblocked } from './unblocked.js';

const CHUNK = 64 * 1024;
/** How far a writer may run ahead of a slow reader before `drained` makes it wait. */
const HIGH_WATER = 4 * CHUNK;
const IDLE_MS = 10;
const RETRY_MS = 2;
const READY = Promise.resolve();

/** The reader has gone, as `head` does. It is no failure of ours, so the program ends quietly. */
export class ClosedPipe extends Error {}

/**
 * Buffered output to a file descriptor.
 *
 * Files and terminals are written in place. A pipe that may be full is written from the thread pool, so that
 * a reader which stalls holds up neither sockets nor timers. A failed write is thrown by every later call.
 */
export class Sink {
  /** Lets a line of progress get out of the way. */
  beforeTerminalWrite: (() => void) | undefined;
  readonly #descriptor: number;
  readonly #label: string;
  #kind: 'file' | 'pipe' | 'terminal' | undefined;
  #chunk = Buffer.alloc(0);
  /** The chunk before. */
  #spare = this.#chunk;
  #start = 0;
  #end = 0;
  readonly #queue: Buffer[] = [];
  #queued = 0;
  #writing = false;
  #timer: NodeJS.Timeout | undefined;
  #waiters: (() => void)[] = [];
  #error: Error | undefined;

  /** `label` names the destination in an error. */
  constructor(descriptor: number, label: string) {
    this.#descriptor = descriptor;
    this.#label = label;
  }

  get isTerminal(): boolean {
    return this.#kindOf() === 'terminal';
  }

  get isPipe(): boolean {
    return this.#kindOf() === 'pipe';
  }

  /** Bytes that were written here and that the system has not taken yet. */
  get backlog(): number {
    return this.#queued + this.#end - this.#start;
  }

  /** With `latin1`, each character is one byte. */
  write(text: string, encoding: 'utf8' | 'latin1' = 'utf8'): void {
    const most = encoding === 'utf8' ? text.length * 3 : text.length;
    if (this.#end + most > this.#chunk.length) this.#nextChunk(most);
    if (this.#error) throw this.#error;
    this.#end += this.#chunk.write(text, this.#end, encoding);
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.#send(false);
    }, IDLE_MS);
  }

  /** Resolves once the reader is no longer far behind. */
  drained(): Promise<void> {
    return this.#queued <= HIGH_WATER && !this.#error ? READY : this.#until(HIGH_WATER);
  }

  /** Resolves once the system has taken everything. */
  flush(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#send(true);
    return this.#until(0);
  }

  /** Two chunks take turns, since V8 collects the whole heap for each 64 MB of new buffers. */
  #nextChunk(size: number): void {
    // A terminal's stream may still hold what it was given.
    const reusable = this.#queued === 0 && this.#spare.length >= size && !this.isTerminal;
    this.#send(false);
    const next = reusable ? this.#spare : Buffer.allocUnsafeSlow(Math.max(CHUNK, size * 2));
    this.#spare = this.#chunk;
    this.#chunk = next;
    this.#start = this.#end = 0;
  }

  async #until(queued: number): Promise<void> {
    while (this.#queued > queued) await new Promise<void>((resolve) => this.#waiters.push(resolve));
    if (this.#error) throw this.#error;
  }

  /** `inPlace` spares a short run the start of the thread pool. */
  #send(inPlace: boolean): void {
    if (this.#end === this.#start || this.#error) return;
    this.#queue.push(this.#chunk.subarray(this.#start, this.#end));
    this.#queued += this.#end - this.#start;
    this.#start = this.#end;
    if (!this.#writing) this.#pump(inPlace || this.#kindOf() !== 'pipe');
  }

  #pump(inPlace: boolean): void {
    this.#writing = false;
    while (this.#queue.length > 0 && !this.#writing) {
      const bytes = this.#queue[0]!;
      if (inPlace) {
        this.#writeInPlace(bytes);
        continue;
      }
      const taken = this.#descriptor === 1 ? writeUnblocked(bytes) : 0;
      if (taken > 0) {
        this.#taken(taken);
        continue;
      }
      this.#writing = true;
      write(this.#descriptor, bytes, (error, count) => {
        this.#writing = false;
        if (error) this.#failed(error);
        else this.#taken(count);
        if (!this.#writing) this.#pump(false);
      });
    }
    for (const wake of this.#waiters.splice(0)) wake();
  }

  #writeInPlace(bytes: Buffer): void {
    try {
      if (this.#descriptor === 1 && this.isTerminal) {
        this.beforeTerminalWrite?.();
        // Only Node's own stream turns UTF-8 into what a Windows console takes.
        process.stdout.write(bytes);
        this.#taken(bytes.length);
      } else {
        this.#taken(writeSync(this.#descriptor, bytes));
      }
    } catch (error) {
      this.#failed(error);
    }
  }

  #taken(count: number): void {
    const bytes = this.#queue[0]!;
    if (count < bytes.length) this.#queue[0] = bytes.subarray(count);
    else this.#queue.shift();
    this.#queued -= count;
  }

  #failed(error: unknown): void {
    const code = systemCode(error);
    // A full pipe that some other program made non-blocking.
    if (code === 'EAGAIN') {
      this.#writing = true;
      setTimeout(() => this.#pump(false), RETRY_MS);
      return;
    }
    const closed = code === 'EPIPE' || code === 'ECONNRESET' || code === 'EOF';
    this.#error = closed
      ? new ClosedPipe(`${this.#label} was closed`)
      : fileError('write', this.#label, error);
    this.#queue.length = this.#queued = 0;
  }

  #kindOf(): 'file' | 'pipe' | 'terminal' {
    this.#kind ??= isTerminal(this.#descriptor) ? 'terminal' : isFile(this.#descriptor) ? 'file' : 'pipe';
    return this.#kind;
  }
}

export const stdout: Sink = new Sink(1, 'standard output');

/** Writes pieces of text no faster than the reader takes them. */
export async function writeAll(sink: Sink, pieces: Iterable<string>): Promise<void> {
  let count = 0;
  for (const piece of pieces) {
    sink.write(piece);
    if (++count % 256 === 0) await sink.drained();
  }
}

function isFile(descriptor: number): boolean {
  try {
    const status = fstatSync(descriptor);
    return status.isFile() || status.isCharacterDevice();
  } catch {
    return false; // the write will say what is wrong
  }
}
