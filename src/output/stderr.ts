import { writeSync } from 'node:fs';
import { systemCode } from '../core/errors.js';

/** Writes at once, so that a message is out before the program ends. Where stderr fails, nobody can be told. */
export function writeStderr(text: string): void {
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length; ) {
    try {
      at += writeSync(2, bytes, at);
    } catch (error) {
      if (systemCode(error) !== 'EAGAIN') return;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}
