// Linux's lists of sockets: /proc/net/udp and its kin, in proc(5).
import { readFile } from 'node:fs/promises';
import type { Endpoint } from '../transport/address.js';

export type SocketKind = Pick<Endpoint, 'protocol' | 'family'>;

export interface SocketRow extends SocketKind {
  readonly port: number;
  readonly inode: string;
  /** Datagrams for which there was no room. */
  readonly drops: number;
}

/** Number, references, protocol, flags, type, state, inode and path. */
const UNIX_STREAM = /^\S+ \S+ \S+ \S+ 0001 \S+ +(\d+) (.+)$/gm;
const LOCAL = 1;
const INODE = 9;
const DROPS = 12;

/** Empty on other systems. It is off the main thread: the kernel can take a tenth of a second to make a list. */
export async function listSockets(kinds: readonly SocketKind[]): Promise<SocketRow[]> {
  const tables = new Map(kinds.map((kind) => [kind.protocol + (kind.family === 6 ? '6' : ''), kind]));
  const lists = [...tables].map(async ([table, { protocol, family }]) => {
    const text = await readFile(`/proc/self/net/${table}`, 'latin1').catch(() => '');
    const rows = text
      .trimEnd()
      .split('\n')
      .slice(1)
      .map((line) => line.trim().split(/\s+/));
    return rows.map((row) => ({
      protocol,
      family,
      port: Number(`0x${row[LOCAL]!.slice(-4)}`),
      inode: row[INODE]!,
      drops: Number(row[DROPS]),
    }));
  });
  return (await Promise.all(lists)).flat();
}

/** The paths of Unix stream sockets, by inode. Empty on other systems. */
export async function listUnixSockets(): Promise<Map<string, string>> {
  const text = await readFile('/proc/self/net/unix', 'utf8').catch(() => '');
  return new Map(Array.from(text.matchAll(UNIX_STREAM), ([, inode, path]) => [inode!, path!]));
}
