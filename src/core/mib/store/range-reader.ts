import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

/** Gives a range of a file's bytes as they were when it was opened, or fewer if they cannot be had. */
export type RangeReader = (start: number, end: number) => Buffer;

const READ_WHOLE_BELOW = 128 * 1024;
const closer = new FinalizationRegistry<number>((descriptor) => closeSync(descriptor));

/** A large file is kept open and read in parts, as a run needs little of it. It must only ever be replaced whole. */
export function openRangeReader(path: string): RangeReader {
  const descriptor = openSync(path, 'r');
  const { size } = fstatSync(descriptor);
  const read: RangeReader = (start, end) => {
    try {
      const bytes = Buffer.allocUnsafe(Math.min(end, size) - start);
      const count = readSync(descriptor, bytes, 0, bytes.length, start);
      return count === bytes.length ? bytes : bytes.subarray(0, count);
    } catch {
      return Buffer.alloc(0);
    }
  };
  // Windows cannot replace a file that is open.
  if (size < READ_WHOLE_BELOW || process.platform === 'win32') {
    const bytes = read(0, size);
    closeSync(descriptor);
    return (start, end) => bytes.subarray(start, end);
  }
  closer.register(read, descriptor);
  return read;
}
