import { readdirSync, readlinkSync } from 'node:fs';
import type { Endpoint } from '../transport/address.js';
import { listSockets } from './socket-table.js';

/**
 * Gives a reader of how many datagrams Linux has dropped at these sockets of ours for want of room. It gives
 * undefined on other systems, and the last count once the sockets are closed.
 */
export function watchKernelDrops(locals: readonly Endpoint[]): () => Promise<number | undefined> {
  const sockets = locals.filter(({ protocol }) => protocol === 'udp');
  const ports = sockets.map(({ port }) => port);
  // Found now, as a process that has changed its user may no longer list its descriptors.
  const inodes = ownSockets();
  let last: number | undefined;
  return async () => {
    const rows = (await listSockets(sockets)).filter(
      ({ inode, port }) => inodes.has(inode) && ports.includes(port),
    );
    const total = rows.reduce((sum, { drops }) => sum + drops, 0);
    if (rows.length > 0) last = Math.max(last ?? 0, total);
    return last;
  };
}

function ownSockets(): Set<string> {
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
