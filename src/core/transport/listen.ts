import { SnmpError, systemCode } from '../errors.js';
import { type Endpoint, formatEndpoint, isWildcard } from './address.js';
import type { Listener, ListenOptions, MessageHandler } from './listener.js';
import { NetworkError } from './network-error.js';
import { isSocketFile } from './socket-file.js';
import { listenStream } from './stream-listener.js';
import { bindUdp } from './udp.js';
import { udpListener } from './udp-listener.js';
import { WildcardListener } from './wildcard-listener.js';

const FIRST_UNPRIVILEGED_PORT = 1024;

/** Listens on one address, and keeps the process alive until it is closed. */
export async function listen(
  local: Endpoint,
  handle: MessageHandler,
  options: ListenOptions = {},
): Promise<Listener> {
  try {
    return await (local.protocol === 'udp' ? listenUdp : listenStream)(local, handle, options);
  } catch (error) {
    if (!(error instanceof NetworkError)) throw error;
    const { cause, message } = error;
    throw new SnmpError('NETWORK', message, { cause, hint: bindHint(local, systemCode(cause)) });
  }
}

async function listenUdp(local: Endpoint, handle: MessageHandler, options: ListenOptions): Promise<Listener> {
  const socket = await bindUdp(local, options);
  const { address, port } = socket.address();
  // A service manager may have tied its socket to one interface, and more sockets would get round that.
  if (!isWildcard(address) || options.descriptor !== undefined) return udpListener(socket, handle, options);
  // This socket shares its port with none, so binding it has shown that the port is free.
  await new Promise<void>((resolve) => socket.close(resolve));
  return WildcardListener.open({ ...local, port }, handle, options);
}

function bindHint(local: Endpoint, code: string | undefined): string | undefined {
  if (local.protocol === 'unix') {
    if (code !== 'EADDRINUSE')
      return "The socket's folder must exist, and this user must be able to write to it.";
    return isSocketFile(local.address)
      ? 'Another program listens on that socket. Stop it, or pick another path.'
      : 'A file of that name already exists. Move it, or pick another path.';
  }
  if (code === 'EADDRINUSE') {
    return `Another program listens on port ${local.port}. Stop it, or pick another port; 0 picks a free one.`;
  }
  if (code === 'EACCES' && local.port < FIRST_UNPRIVILEGED_PORT) {
    const other = formatEndpoint({ ...local, port: local.port + 10_000 });
    return `A port below 1024 needs root, or CAP_NET_BIND_SERVICE on Linux. Or listen on a higher one, such as ${other}.`;
  }
  if (code === 'EADDRNOTAVAIL' || code === 'EAFNOSUPPORT') {
    return `${local.address} is not an address of this machine. Give one that is, or 0.0.0.0 for all of them.`;
  }
  return undefined;
}
