import { readdirSync, readlinkSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { Endpoint } from '../transport/address.js';

// The columns of /proc/net/udp, in proc(5).
const LOCAL = 1;
const INODE = 9;
const DROPS = 12;

/**
 * Gives a reader of how many datagrams Linux has dropped at these sockets of ours for want of room. It gives
 * undefined on other systems, and the last count once the sockets are closed.
 */
export function watchKernelDrops(locals: readonly Endpoint[]): () => Promise<number | undefined> {
  const sockets = locals.filter(({ protocol }) => protocol === 'udp');
  const ports = sockets.map(({ port }) => port);
  const tables = [...new Set(sockets.map(({ family }) => `/proc/self/net/udp${family === 6 ? 6 : ''}`))];
  // Found now, as a process that has changed its user may no longer list its descriptors.
  const inodes = ownSockets();
  let last: number | undefined;
  return async () => {
    // Off the main thread: the kernel can take a tenth of a second to list its sockets.
    const texts = await Promise.all(tables.map((table) => readFile(table, 'latin1').catch(() => '')));
    const rows = texts
      .flatMap((text) => text.split('\n'))
      .map((line) => line.trim().split(/\s+/))
      .filter((row) => inodes.has(row[INODE]) && ports.includes(Number(`0x${row[LOCAL]!.slice(-4)}`)));
    const total = rows.reduce((sum, row) => sum + Number(row[DROPS]), 0);
    if (rows.length > 0) last = Math.max(last ?? 0, total);
    return last;
  };
}

function ownSockets(): Set<string | undefined> {
  const targets = (attempt(() => readdirSync('/proc/self/fd')) ?? []).map(
    (descriptor) => attempt(() => readlinkSync(`/proc/self/fd/${descriptor}`)) ?? '',
  );
  return new Set(targets.flatMap((target) => /^socket:\[(\d+)\]$/.exec(target)?.[1] ?? []));
}

function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
