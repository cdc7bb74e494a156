import { createSocket, type Socket } from 'node:dgram';
import { MEBIBYTE } from '../bytes.js';
import type { Endpoint } from './address.js';
import type { Channel, UdpOptions } from './channel.js';
import { NetworkError } from './network-error.js';

type UdpReceiver = (bytes: Uint8Array, from: Endpoint, localPort: number) => void;

/** Room for a burst of replies from many agents. */
const RECEIVE_BUFFER = 4 * MEBIBYTE;

export interface BindOptions extends UdpOptions {
  /** A socket that is bound already, to take in place of a new one. */
  readonly descriptor?: number | undefined;
  /** SO_REUSEADDR */
  readonly sharesPort?: boolean | undefined;
}

/** Binds a socket that sends to IP addresses only, and so never waits for a name look-up. */
export function bindUdp(local: Endpoint, options: BindOptions = {}): Promise<Socket> {
  const { family, address, port } = local;
  const { descriptor: fd, sharesPort = false } = options;
  const socket = createSocket({
    type: family === 6 ? 'udp6' : 'udp4',
    ipv6Only: family === 6,
    reuseAddr: sharesPort,
    lookup: (ip, _, found) => found(null, ip, family === 6 ? 6 : 4),
  });
  return new Promise((resolve, reject) => {
    let isBound = false;
    socket.on('error', (error) => {
      // Later, an error is about one datagram: an ICMP message on Windows, say.
      if (isBound) return;
      socket.close();
      reject(new NetworkError('bind to', local, error));
    });
    socket.on('listening', () => {
      isBound = true;
      resize((size) => socket.setRecvBufferSize(size), options.receiveBuffer ?? RECEIVE_BUFFER);
      if (options.sendBuffer) resize((size) => socket.setSendBufferSize(size), options.sendBuffer);
      resolve(socket);
    });
    socket.bind(fd === undefined ? { address, port, exclusive: true } : { fd });
  });
}

/** One socket for any number of agents. It is open while it has channels, and never keeps a process alive. */
export class SharedUdpSocket {
  readonly #local: Endpoint;
  readonly #options: UdpOptions;
  readonly #receive: UdpReceiver;
  #opening: Promise<Socket> | undefined;
  #channels = 0;

  constructor(local: Endpoint, options: UdpOptions, receive: UdpReceiver) {
    this.#local = local;
    this.#options = options;
    this.#receive = receive;
  }

  async channel(remote: Endpoint): Promise<Channel> {
    this.#channels++;
    this.#opening ??= this.#open();
    const socket = await this.#opening.catch((error: unknown) => {
      this.#release();
      throw error;
    });
    return {
      remote,
      localPort: socket.address().port,
      send: (bytes, sent) =>
        socket.send(bytes, remote.port, remote.address, (error) =>
          sent(error ? new NetworkError('send to', remote, error) : undefined),
        ),
      close: () => this.#release(socket),
    };
  }

  async #open(): Promise<Socket> {
    const { family } = this.#local;
    const socket = await bindUdp(this.#local, this.#options);
    const localPort = socket.address().port;
    socket.on('message', (bytes, { address, port }) =>
      this.#receive(bytes, { protocol: 'udp', family, address, port }, localPort),
    );
    return socket.unref();
  }

  #release(socket?: Socket): void {
    if (--this.#channels > 0) return;
    this.#opening = undefined;
    socket?.close();
  }
}

/** Linux caps a size that is too large, and macOS refuses it. */
function resize(set: (size: number) => void, wanted: number): void {
  for (let size = wanted; size >= 1; size = Math.floor(size / 2)) {
    try {
      set(size);
      return;
    } catch {}
  }
}
