import type { Socket } from 'node:dgram';
import { type Endpoint, MAPPED_PREFIX } from './address.js';
import {
  type Listener,
  type ListenOptions,
  localFor,
  type MessageHandler,
  type Reply,
  senderOf,
} from './listener.js';

/** Reads one bound socket, and answers from it. */
export function udpListener(socket: Socket, handle: MessageHandler, options: ListenOptions): Listener {
  const { address, family, port } = socket.address();
  const local: Endpoint = { protocol: 'udp', family: family === 'IPv6' ? 6 : 4, address, port };
  let closing: Promise<void> | undefined;
  const reply: Reply = (bytes, to) => {
    // RFC 768 lets a sender give port 0, to which Node refuses to send.
    if (closing || to.port === 0) return;
    socket.send(bytes, to.port, to.family === local.family ? to.address : MAPPED_PREFIX + to.address);
  };
  socket.on('message', (bytes, remote) => {
    const from = senderOf(local, remote.address, remote.port, options);
    handle(bytes, from, localFor(from, local), reply);
  });
  return {
    local,
    // Node hands a datagram to the system a tick after `send`, and the last reply should still leave.
    close: () => (closing ??= new Promise((resolve) => setImmediate(() => socket.close(resolve)))),
  };
}
