import { readdirSync, readlinkSync } from 'node:fs';
import { type Endpoint, isWildcard } from '../transport/address.js';
import { listSockets, type SocketRow } from './socket-table.js';

/**
 * Gives a reader of how many datagrams Linux has dropped at these sockets of ours for want of room. It gives
 * undefined on other systems, and the last count once the sockets are closed.
 */
export function watchKernelDrops(locals: readonly Endpoint[]): () => Promise<number | undefined> {
  const sockets = locals.filter(({ protocol }) => protocol === 'udp');
  // Found now, as a process that has changed its user may no longer list its descriptors.
  const inodes = ownSockets();
  // A wildcard listener has its port to itself, and opens more sockets on it as addresses come.
  const isOurs = ({ inode, port, family }: SocketRow): boolean =>
    sockets.some(
      (local) =>
        local.port === port && local.family === family && (isWildcard(local.address) || inodes.has(inode)),
    );
  /** By inode. A socket that has closed keeps its count. */
  const counts = new Map<string, number>();
  return async () => {
    for (const { inode, drops } of (await listSockets(sockets)).filter(isOurs)) {
      counts.set(inode, Math.max(drops, counts.get(inode) ?? 0));
    }
    return counts.size > 0 ? [...counts.values()].reduce((sum, drops) => sum + drops) : undefined;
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
