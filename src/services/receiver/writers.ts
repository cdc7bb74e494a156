// Where a receiver's logs go. A write never holds up the sockets, says when it is out, and may fail alone.
import { constants, fstatSync, writeSync } from 'node:fs';
import { type FileHandle, open, truncate } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { systemCode } from '../../core/errors.js';
import { fileError } from '../../core/text-file.js';
import type { LogTarget } from '../../output/logger.js';
import { openSyslog } from '../../output/logger.js';
import { ClosedPipe } from '../../output/sink.js';

export interface LogWriter {
  readonly name: string;
  readonly isTerminal: boolean;
  /** Resolves once the system has the bytes. Writes keep their order. */
  write(bytes: Uint8Array, priority: number): Promise<void>;
  /** Follows a file that has been rotated. */
  reopen?(): Promise<void>;
  close?(): Promise<void>;
}

export type Stream = 'stdout' | 'stderr';

const streams: { [name in Stream]?: LogWriter } = {};
const LINE_FEED = 0x0a;
const FULL_PIPE_PAUSE = 2;

export async function openWriter(target: LogTarget, append: boolean): Promise<LogWriter | undefined> {
  if (target.kind === 'file') return fileWriter(target.path, append);
  if (target.kind === 'syslog') {
    const { send, close } = await openSyslog(target.facility, 'snmptrapd');
    return { name: 'syslog', isTerminal: false, write: (bytes, priority) => send(priority, bytes), close };
  }
  return target.kind === 'none' ? undefined : streamWriter(target.kind);
}

/** There is one for each stream, so that all who write to it keep their order. */
export function streamWriter(name: Stream): LogWriter {
  streams[name] ??= openStream(name);
  return streams[name];
}

function openStream(name: Stream): LogWriter {
  const stream = process[name];
  // Node's stream for a file takes a short write, as on a disk that fills, for a whole one.
  if (fstatSync(stream.fd).isFile()) {
    const write = wholeWrites((bytes) => writeSync(stream.fd, bytes));
    const serially = serializer(name);
    return { name, isTerminal: false, write: (bytes) => serially(() => write(bytes)) };
  }
  // The callback of the failed write gets the error too.
  stream.on('error', () => {});
  const failure = (error: Error): Error =>
    systemCode(error) === 'EPIPE' ? new ClosedPipe(`${name} was closed`) : fileError('write', name, error);
  return {
    name,
    isTerminal: stream.isTTY ?? false,
    write: (bytes) =>
      new Promise((resolve, reject) => {
        stream.write(bytes, (error) => (error ? reject(failure(error)) : resolve()));
      }),
  };
}

async function fileWriter(path: string, append: boolean): Promise<LogWriter> {
  let file: FileHandle;
  let isPipe = false;
  const serially = serializer(path);
  const write = wholeWrites(async (bytes) => (await file.write(bytes)).bytesWritten);
  const reopen = async (flags: string | number): Promise<void> => {
    const old = file;
    file = await open(path, flags);
    await old.close();
  };
  await serially(async () => {
    // Always in append mode, so that a file which is cut short under us gets no hole.
    file = await open(path, 'a');
    const status = await file.stat();
    if (!append && status.isFile()) await truncate(path);
    isPipe = status.isFIFO();
    // Node cannot exit while one of its threads is stuck in a write.
    if (isPipe) await reopen(constants.O_WRONLY | constants.O_NONBLOCK);
  });
  return {
    name: path,
    isTerminal: false,
    write: (bytes) => serially(() => write(bytes)),
    reopen: async () => (isPipe ? undefined : serially(() => reopen('a'))),
    close: () => serially(() => file.close()),
  };
}

/** Runs the steps on one file one after another. */
function serializer(name: string): (step: () => Promise<void>) => Promise<void> {
  let last = Promise.resolve();
  return (step) => {
    const done = last.then(step).catch((error: unknown) => Promise.reject(fileError('write', name, error)));
    last = done.catch(() => {});
    return done;
  };
}

/** Writes all the bytes or fails. A line that a failure cut short is ended, or it would spoil the next. */
function wholeWrites(
  writeSome: (bytes: Uint8Array) => number | Promise<number>,
): (bytes: Uint8Array) => Promise<void> {
  let isTorn = false;
  return async (bytes) => {
    let rest = isTorn ? Buffer.concat([Uint8Array.of(LINE_FEED), bytes]) : bytes;
    while (rest.length > 0) {
      try {
        const count = await writeSome(rest);
        isTorn = count < rest.length && rest[count - 1] !== LINE_FEED;
        rest = rest.subarray(count);
      } catch (error) {
        if (systemCode(error) !== 'EAGAIN') throw error;
        await sleep(FULL_PIPE_PAUSE);
      }
    }
  };
}
