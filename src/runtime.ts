// All that differs between the runtimes: Node.js, which also runs the pkg binary, and Bun, which runs the fast one.

import { readFileSync, writeFileSync } from 'node:fs';

interface BunFfi {
  toArrayBuffer(address: number, offset: number, length: number): ArrayBuffer;
}

const IS_BUN = process.versions.bun !== undefined;

/** Bun's BoringSSL has every cipher and hash that we use, but for this one. */
export const HAS_AES_192_CFB: boolean = !IS_BUN;

/** Whether this is a single binary, which is its own runtime and its own script. */
export function isBinary(): boolean {
  if (IS_BUN) return Reflect.get(globalThis, 'Bun').isStandaloneExecutable;
  return process.getBuiltinModule?.('node:sea')?.isSea() ?? false;
}

/** Puts the title in place of the arguments, and so of any secret, in what `ps` shows. */
export function setProcessTitle(title: string): void {
  process.title = title;
  // That does nothing in Bun, but Linux has other ways.
  if (!IS_BUN || process.platform !== 'linux') return;
  try {
    overwriteArguments(title);
    writeFileSync('/proc/self/comm', title);
  } catch (error) {
    // A chroot may have no /proc, and a binary with file capabilities may not write there.
    if (!(error instanceof Error && 'syscall' in error)) throw error;
  }
}

/** Fields 48 and 49 of proc_pid_stat(5) say where the arguments are in memory. */
function overwriteArguments(title: string): void {
  const stat = readFileSync('/proc/self/stat', 'latin1');
  // Field 2, the name, is in parentheses and may hold blanks.
  const fromThird = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  const [start = 0, end = 0] = fromThird.slice(48 - 3).map(Number);
  if (start === 0 || end <= start) return;
  const { toArrayBuffer } = process.getBuiltinModule('bun:ffi') as BunFfi;
  const memory = Buffer.from(toArrayBuffer(start, 0, end - start));
  memory.fill(0).write(title, 0, memory.length - 1);
}
