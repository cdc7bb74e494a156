// Where a receiver's logs go. A write never holds up the sockets, says when it is out, and may fail alone.
import { type FileHandle, open, truncate } from 'node:fs/promises';
import { systemCode } from '../../core/errors.js';
import { fileError } from '../../core/text-file.js';
import { ClosedPipe } from '../../output/sink.js';
import { openSyslog } from '../logger.js';
import type { LogTarget } from '../options/logging.js';

export interface Outlet {
  readonly name: string;
  readonly isTerminal: boolean;
  /** Resolves once the system has the bytes. Writes keep their order. */
  write(bytes: Uint8Array, priority: number): Promise<void>;
  /** Follows a file that has been rotated. */
  reopen?(): Promise<void>;
  close?(): Promise<void>;
}

export async function openOutlet(target: LogTarget, append: boolean): Promise<Outlet | undefined> {
  if (target.kind === 'file') return fileOutlet(target.path, append);
  if (target.kind === 'syslog') {
    const { send, close } = await openSyslog(target.facility, 'snmptrapd');
    return { name: 'syslog', isTerminal: false, write: (bytes, priority) => send(priority, bytes), close };
  }
  return target.kind === 'none' ? undefined : streamOutlet(target.kind);
}

export function streamOutlet(name: 'stdout' | 'stderr'): Outlet {
  const stream = process[name];
  // The failed write is told, too.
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

async function fileOutlet(path: string, append: boolean): Promise<Outlet> {
  let file: FileHandle;
  let last: Promise<unknown> = Promise.resolve();
  const inTurn = (step: () => Promise<unknown>): Promise<void> => {
    const done = last.then(step).then(
      () => {},
      (error: unknown) => Promise.reject(fileError('write', path, error)),
    );
    last = done.catch(() => {});
    return done;
  };
  await inTurn(async () => {
    // Always in append mode, so that a file which is cut short under us gets no hole.
    file = await open(path, 'a');
    if (!append && (await file.stat()).isFile()) await truncate(path);
  });
  return {
    name: path,
    isTerminal: false,
    write: (bytes) => inTurn(() => file.appendFile(bytes)),
    reopen: () =>
      inTurn(async () => {
        const old = file;
        file = await open(path, 'a');
        await old.close();
      }),
    close: () => inTurn(() => file.close()),
  };
}
