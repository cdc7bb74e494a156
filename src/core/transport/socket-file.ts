// The file of a Unix socket, which stays behind when its program is killed. snmpd and snmptrapd always leave it.
import { lstatSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { systemCode } from '../errors.js';

/** Removes a socket that nothing listens on. One in use, and any other kind of file, stay for `bind` to refuse. */
export async function removeStaleSocket(path: string): Promise<void> {
  if (isSocketFile(path) && (await isRefused(path))) rmSync(path, { force: true });
}

export function isSocketFile(path: string): boolean {
  try {
    return lstatSync(path).isSocket();
  } catch {
    return false;
  }
}

/** Node takes a path that reads as a number for a port. */
export function socketPath(path: string): string {
  return Number.isNaN(Number(path)) ? path : `./${path}`;
}

function isRefused(path: string): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect({ path });
    socket.once('error', (error) => resolve(systemCode(error) === 'ECONNREFUSED'));
    socket.once('connect', () => socket.destroy()).once('close', () => resolve(false));
  });
}
