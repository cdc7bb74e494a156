import { fstatSync } from 'node:fs';

/** Whether standard output (1) or error (2) is a terminal. A run into a pipe or a file is spared loading node:tty. */
export function isTerminal(descriptor: number): boolean {
  if (descriptor !== 1 && descriptor !== 2) return false;
  if (process.platform !== 'win32' && !fstatSync(descriptor).isCharacterDevice()) return false;
  return (descriptor === 1 ? process.stdout : process.stderr).isTTY === true;
}
