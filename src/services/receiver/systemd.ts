// What snmptrapd's usual units expect of it: sd_listen_fds(3) and sd_notify(3).
import { spawn } from 'node:child_process';
import { fstatSync } from 'node:fs';
import { SnmpError } from '../../core/errors.js';
import { wildcardAddress } from '../../core/transport/address.js';
import { listSockets, listUnixSockets, type SocketKind } from '../../core/traps/socket-table.js';
import type { OpenSocket } from '../../core/traps/sockets.js';

const FIRST_DESCRIPTOR = 3;
const KINDS = (['udp', 'tcp'] as const).flatMap((protocol) =>
  ([4, 6] as const).map((family): SocketKind => ({ protocol, family })),
);

/** Those of a socket unit. */
export async function passedSockets(): Promise<OpenSocket[]> {
  const { LISTEN_PID, LISTEN_FDS } = process.env;
  if (LISTEN_PID !== `${process.pid}`) return [];
  // Node has to be told what kind of socket a descriptor is.
  const rows = await listSockets(KINDS);
  const paths = await listUnixSockets();
  return Array.from({ length: Number(LISTEN_FDS) }, (_, n): OpenSocket => {
    const descriptor = FIRST_DESCRIPTOR + n;
    const inode = `${fstatSync(descriptor).ino}`;
    const path = paths.get(inode);
    if (path) return { protocol: 'unix', family: undefined, address: path, port: 0, descriptor };
    const row = rows.find((each) => each.inode === inode);
    if (!row)
      throw new SnmpError('NETWORK', `socket ${n + 1} of the socket unit is not UDP, TCP or a Unix stream`);
    const { protocol, family, port } = row;
    return { protocol, family, address: wildcardAddress(family), port, descriptor };
  });
}

/** Node cannot open the manager's datagram socket, so systemd-notify does. */
export function tellSystemdReady(warn: (problem: string) => void): void {
  if (!process.env.NOTIFY_SOCKET) return;
  spawn('systemd-notify', ['--ready'], { stdio: 'ignore' }).on('error', () =>
    warn('cannot tell systemd that it is ready: the program systemd-notify is missing'),
  );
}
