import { connect, type Socket } from 'node:net';
import type { SnmpError } from '../errors.js';
import type { Endpoint } from './address.js';
import type { Channel, MessageCallback } from './channel.js';
import { Framer } from './framing.js';
import { NetworkError } from './network-error.js';
import { socketPath } from './socket-file.js';

export interface StreamOptions {
  /** How long a connection may take, in milliseconds. */
  readonly connectTimeout: number;
  readonly localAddress?: string | undefined;
  readonly signal?: AbortSignal | undefined;
  readonly receive: MessageCallback;
  /** Called when the stream makes no sense, after which the connection is closed. */
  readonly onDamage: (error: unknown) => void;
}

/** A channel over TCP or a Unix socket. If the agent closes the connection, the next message opens another. */
export async function connectStream(remote: Endpoint, options: StreamOptions): Promise<Channel> {
  let current = open(remote, options);
  await current.connected;
  return {
    remote,
    localPort: 0,
    send(bytes: Uint8Array, sent: (error?: SnmpError) => void): void {
      if (!current.socket.writable) current = open(remote, { ...options, signal: undefined });
      const { socket, connected } = current;
      // A write to a connection that is just going is a lost message, which a retry covers.
      connected.then(() => socket.write(bytes, () => sent()), sent);
    },
    close: () => current.socket.destroy(),
  };
}

function open(remote: Endpoint, options: StreamOptions): { socket: Socket; connected: Promise<void> } {
  const { address: host, port } = remote;
  const tcp = { host, port, localAddress: options.localAddress, noDelay: true };
  const socket = connect(remote.protocol === 'unix' ? { path: socketPath(host) } : tcp).unref();
  const framer = new Framer();
  socket.on('data', (chunk: Buffer) => {
    try {
      framer.push(chunk, (message) => options.receive(message, remote));
    } catch (error) {
      options.onDamage(error);
      socket.destroy();
    }
  });
  const connected = new Promise<void>((resolve, reject) => {
    const giveUp = (): unknown => socket.destroy(Object.assign(new Error(), { code: 'ETIMEDOUT' }));
    const timer = setTimeout(giveUp, options.connectTimeout);
    options.signal?.addEventListener('abort', giveUp);
    const stopWaiting = (): void => {
      clearTimeout(timer);
      options.signal?.removeEventListener('abort', giveUp);
    };
    socket.once('connect', resolve).once('connect', stopWaiting).once('close', stopWaiting);
    socket.on('error', (error) => reject(new NetworkError('connect to', remote, error)));
  });
  return { socket, connected };
}
