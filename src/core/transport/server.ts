import type { AddressInfo, Socket } from 'node:net';
import { SnmpError, systemCode } from '../errors.js';
import { type Endpoint, formatEndpoint } from './address.js';
import { Framer } from './framing.js';
import type { UdpOptions } from './link.js';
import { NetworkError } from './link.js';
import { bindUdp } from './udp.js';

/** Sends a message back the way that one came. It may be called later; once the way is closed it does nothing. */
export type Reply = (bytes: Uint8Array, to: Endpoint) => void;

/** Takes each whole message, and must not throw. `reply` is made once for a socket, so it takes `from` back. */
export type MessageHandler = (bytes: Uint8Array, from: Endpoint, reply: Reply) => void;

export interface ListenOptions extends UdpOptions {
  /** A socket that is bound already, to take in place of a new one. */
  readonly descriptor?: number | undefined;
  /** Past this many TCP connections, the one that has been silent longest is closed. */
  readonly maxConnections?: number | undefined;
  /** Called when a TCP connection ends badly: its stream made no sense or broke off, or it had to make room. */
  readonly dropped?: ((error: unknown, from: Endpoint) => void) | undefined;
}

export interface Listener {
  /** With the port that the system picked, where 0 was asked for. */
  readonly local: Endpoint;
  /** The bytes that the system granted for datagrams that wait to be read. Undefined over TCP. */
  readonly receiveBuffer: number | undefined;
  close(): Promise<void>;
}

/** Each may hold a message of up to 1 MiB. */
const MAX_CONNECTIONS = 256;
const FIRST_UNPRIVILEGED_PORT = 1024;

/** Listens on one UDP or TCP address, and keeps the process alive until it is closed. */
export async function listen(
  local: Endpoint,
  handle: MessageHandler,
  options: ListenOptions = {},
): Promise<Listener> {
  try {
    return await (local.protocol === 'udp' ? listenUdp : listenTcp)(local, handle, options);
  } catch (error) {
    if (!(error instanceof NetworkError)) throw error;
    const { cause, message } = error;
    throw new SnmpError('NETWORK', message, { cause, hint: bindHint(local, systemCode(cause)) });
  }
}

async function listenUdp(local: Endpoint, handle: MessageHandler, options: ListenOptions): Promise<Listener> {
  const { family } = local;
  const socket = await bindUdp(local, options, options.descriptor);
  let closing: Promise<void> | undefined;
  const reply: Reply = (bytes, to) => {
    // RFC 768 lets a sender give port 0, to which Node refuses to send.
    if (!closing && to.port !== 0) socket.send(bytes, to.port, to.address);
  };
  socket.on('message', (bytes, { address, port }) =>
    handle(bytes, { protocol: 'udp', family, address, port }, reply),
  );
  return {
    local: boundTo(local, socket.address()),
    receiveBuffer: socket.getRecvBufferSize(),
    // Node hands a datagram to the system a tick after `send`, and the last reply should still leave.
    close: () => (closing ??= new Promise((resolve) => setImmediate(() => socket.close(resolve)))),
  };
}

async function listenTcp(local: Endpoint, handle: MessageHandler, options: ListenOptions): Promise<Listener> {
  const { createServer } = await import('node:net');
  const { family } = local;
  const limit = options.maxConnections ?? MAX_CONNECTIONS;
  /** The one that has been silent longest comes first. */
  const connections = new Map<Socket, Endpoint>();
  const drop = (socket: Socket, from: Endpoint, error: unknown): void => {
    connections.delete(socket);
    socket.destroy();
    options.dropped?.(error, from);
  };

  const server = createServer({ noDelay: true, keepAlive: true }, (socket) => {
    const { remoteAddress: address = '', remotePort: port = 0 } = socket;
    const from: Endpoint = { protocol: 'tcp', family, address, port };
    const framer = new Framer();
    const reply: Reply = (bytes) => {
      // A peer that does not read its replies is not read either.
      if (socket.writable && !socket.write(bytes)) socket.pause();
    };
    if (connections.size >= limit) {
      const [idlest, itsPeer] = connections.entries().next().value!;
      drop(idlest, itsPeer, new SnmpError('LIMIT_EXCEEDED', `more than ${limit} TCP connections`));
    }
    connections.set(socket, from);
    socket.on('data', (chunk: Buffer) => {
      if (connections.delete(socket)) connections.set(socket, from);
      try {
        framer.push(chunk, (message) => handle(message, from, reply));
      } catch (error) {
        drop(socket, from, error);
      }
    });
    socket.on('drain', () => socket.resume());
    socket.on('error', () => {});
    socket.on('close', () => {
      if (!connections.delete(socket) || !framer.isMidMessage) return;
      options.dropped?.(new SnmpError('MALFORMED', 'the connection ended within a message'), from);
    });
  });

  await new Promise<void>((resolve, reject) => {
    // Once it listens, an error is about one connection that could not be accepted.
    server.on('error', (error) => reject(new NetworkError('bind to', local, error)));
    const place = { host: local.address, port: local.port, ipv6Only: family === 6, exclusive: true };
    server.listen(options.descriptor === undefined ? place : { fd: options.descriptor }, resolve);
  });
  return {
    local: boundTo(local, server.address() as AddressInfo),
    receiveBuffer: undefined,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        for (const socket of connections.keys()) socket.destroy();
      }),
  };
}

function boundTo(local: Endpoint, { address, port }: AddressInfo): Endpoint {
  return { ...local, address, port };
}

function bindHint(local: Endpoint, code: string | undefined): string | undefined {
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
