import { constants, openSync, writeSync } from 'node:fs';

let descriptor: number | undefined;

/**
 * Writes what the pipe on standard output takes at once, and returns how much that was. Linux lets a pipe be
 * opened anew, and so be non-blocking for us and for nobody who shares it. Any trouble is left to the next write.
 */
export function writeUnblocked(bytes: Uint8Array): number {
  try {
    if (descriptor === undefined) {
      descriptor = -1;
      if (process.platform === 'linux')
        descriptor = openSync('/proc/self/fd/1', constants.O_WRONLY | constants.O_NONBLOCK);
    }
    return descriptor < 0 ? 0 : writeSync(descriptor, bytes);
  } catch {
    return 0;
  }
}
