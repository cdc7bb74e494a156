import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { escapeBytes } from '../core/bytes.js';

const COMMAND_LINE = '/proc/self/cmdline';

/**
 * The program's arguments. Node reads them as UTF-8 and drops any other byte, which would spoil a value,
 * community or passphrase from a Latin-1 script. Where the system keeps the bytes, they are read again.
 */
export function programArguments(): string[] {
  const words = process.argv.slice(2);
  if (!words.some((word) => word.includes('\ufffd')) || !existsSync(COMMAND_LINE)) return words;
  const originals = readFileSync(COMMAND_LINE, 'latin1')
    .split('\0')
    .slice(-words.length - 1, -1);
  return words.map((word, n) => {
    const bytes = Buffer.from(originals[n] ?? '', 'latin1');
    return !isUtf8(bytes) && bytes.toString() === word ? escapeBytes(bytes) : word;
  });
}
