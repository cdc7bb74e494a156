import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';

/** Gives a range of a file's bytes as they were when it was opened, or fewer if they cannot be had. */
export type Snapshot = (start: number, end: number) => Buffer;

const READ_WHOLE_BELOW = 128 * 1024;
const closer = new FinalizationRegistry<number>((descriptor) => closeSync(descriptor));

/** A large file is kept open and read in parts, as a run needs little of it. It must only ever be replaced whole. */
export function openSnapshot(path: string): Snapshot {
  const descriptor = openSync(path, 'r');
  const { size } = fstatSync(descriptor);
  // Windows cannot replace a file that is open.
  if (size < READ_WHOLE_BELOW || process.platform === 'win32') {
    try {
      const bytes = readFileSync(descriptor);
      return (start, end) => bytes.subarray(start, end);
    } finally {
      closeSync(descriptor);
    }
  }
  const snapshot: Snapshot = (start, end) => {
    try {
      const bytes = Buffer.allocUnsafe(Math.min(end, size) - start);
      return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, start));
    } catch {
      return Buffer.alloc(0);
    }
  };
  closer.register(snapshot, descriptor);
  return snapshot;
}
