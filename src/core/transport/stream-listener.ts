import { once } from 'node:events';
import { accessSync } from 'node:fs';
import { type AddressInfo, createServer, type Server, type Socket } from 'node:net';
import { dirname } from 'node:path';
import { SnmpError } from '../errors.js';
import type { Endpoint } from './address.js';
import { Framer } from './framing.js';
import {
  type Listener,
  type ListenOptions,
  localFor,
  type MessageHandler,
  type Reply,
  senderOf,
} from './listener.js';
import { NetworkError } from './network-error.js';
import { removeStaleSocket, socketPath } from './socket-file.js';

/** Each may hold a message of up to 1 MiB. */
const MAX_CONNECTIONS = 256;

/** Listens on TCP or on a Unix socket, whose file Node removes on closing. */
export async function listenStream(
  wanted: Endpoint,
  handle: MessageHandler,
  options: ListenOptions,
): Promise<Listener> {
  const limit = options.maxConnections ?? MAX_CONNECTIONS;
  /** The one that has been silent longest comes first. */
  const connections = new Map<Socket, Endpoint>();
  const drop = (socket: Socket, from: Endpoint, error: unknown): void => {
    connections.delete(socket);
    socket.destroy();
    options.onBrokenStream?.(error, from);
  };

  const server = createServer({ noDelay: true, keepAlive: true });
  // Once it listens, an error is about one connection that could not be accepted.
  server.on('error', () => {});
  const local = await bind(server, wanted, options.descriptor).catch((error: unknown) => {
    throw new NetworkError('bind to', wanted, error);
  });
  server.on('connection', (socket) => {
    const from =
      local.protocol === 'unix'
        ? local
        : senderOf(local, socket.remoteAddress ?? '', socket.remotePort ?? 0, options);
    const to = localFor(from, local);
    const framer = new Framer();
    const reply: Reply = (bytes) => {
      // A peer that does not read its replies is not read either.
      if (socket.writable && !socket.write(bytes)) socket.pause();
    };
    if (connections.size >= limit) {
      const [idlest, itsPeer] = connections.entries().next().value!;
      drop(idlest, itsPeer, new SnmpError('LIMIT_EXCEEDED', `more than ${limit} connections`));
    }
    connections.set(socket, from);
    socket.on('data', (chunk: Buffer) => {
      if (connections.delete(socket)) connections.set(socket, from);
      try {
        framer.push(chunk, (message) => handle(message, from, to, reply));
      } catch (error) {
        drop(socket, from, error);
      }
    });
    socket.on('drain', () => socket.resume());
    socket.on('error', () => {});
    socket.on('close', () => {
      if (!connections.delete(socket) || !framer.isMidMessage) return;
      options.onBrokenStream?.(new SnmpError('MALFORMED', 'the connection ended within a message'), from);
    });
  });

  return {
    local,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        for (const socket of connections.keys()) socket.destroy();
      }),
  };
}

/** Resolves to the address that it got. */
async function bind(server: Server, local: Endpoint, descriptor: number | undefined): Promise<Endpoint> {
  if (descriptor !== undefined) {
    server.listen({ fd: descriptor });
  } else if (local.protocol === 'unix') {
    const path = socketPath(local.address);
    // Node reports a missing folder as a lack of permission.
    accessSync(dirname(path));
    await removeStaleSocket(path);
    server.listen({ path, exclusive: true });
  } else {
    server.listen({ host: local.address, port: local.port, ipv6Only: local.family === 6, exclusive: true });
  }
  await once(server, 'listening');
  if (local.protocol === 'unix') return local;
  const { address, port } = server.address() as AddressInfo;
  return { ...local, address, port };
}
