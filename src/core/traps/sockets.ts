import { MEBIBYTE } from '../bytes.js';
import type { Packet } from '../session/client.js';
import { monotonic } from '../time.js';
import { type Endpoint, parseAddress, TRAP_PORT, wildcardAddress } from '../transport/address.js';
import type { UdpOptions } from '../transport/channel.js';
import { listen } from '../transport/listen.js';
import type { Listener, ListenOptions, MessageHandler } from '../transport/listener.js';
import { resolveAddress } from '../transport/resolve.js';
import { Backlog } from './backlog.js';
import type { Intake } from './intake.js';
import { watchKernelDrops } from './kernel-drops.js';

/** One that a service manager has bound for us. */
export interface OpenSocket extends Endpoint {
  readonly descriptor: number;
}

export interface SocketOptions extends UdpOptions, Pick<ListenOptions, 'onWarning'> {
  /** Each is read, and stands for the addresses that have its protocol and port, or its path. */
  readonly open?: readonly OpenSocket[] | undefined;
  /** Sees every packet as it is on the wire. */
  readonly tap?: ((packet: Omit<Packet, 'localPort'>, local: Endpoint) => void) | undefined;
}

export interface Sockets {
  readonly addresses: readonly Endpoint[];
  /** Undefined but on Linux, and with no UDP address. */
  kernelDrops(): Promise<number | undefined>;
  /** Resolves once what waits in the kernel has been handled, or soon anyway if more keeps coming. */
  catchUp(): Promise<void>;
  /** For the end: catches up, and then handles all that has been read, however long that takes. */
  drain(): Promise<void>;
  close(): Promise<void>;
}

/** About a second of a storm. Linux grants no more than net.core.rmem_max. */
const RECEIVE_BUFFER = 32 * MEBIBYTE;
const CATCH_UP_MS = 1000;

/** Feeds an intake from every address, or from none if one cannot be had. A port alone is all interfaces. */
export async function openSockets(
  addresses: readonly string[],
  intake: Intake,
  options: SocketOptions = {},
): Promise<Sockets> {
  const listeners: Listener[] = [];
  const backlog = new Backlog();
  const close = async (): Promise<void> => void (await Promise.all(listeners.map((each) => each.close())));
  try {
    const { open = [] } = options;
    for (const { descriptor, ...local } of open) {
      listeners.push(await listenOn(local, intake, backlog, options, descriptor));
    }
    for (const text of addresses) {
      const address = parseAddress(text, TRAP_PORT);
      const local = await resolveAddress({
        ...address,
        host: address.host || wildcardAddress(address.family),
      });
      const isOpen = open.some((socket) => standsFor(socket, local));
      if (!isOpen) listeners.push(await listenOn(local, intake, backlog, options));
    }
  } catch (error) {
    await close();
    throw error;
  }
  const locals = listeners.map(({ local }) => local);
  const kernelDrops = watchKernelDrops(locals);
  const catchUp = async (): Promise<void> => {
    const end = monotonic() + CATCH_UP_MS;
    for (let before = -1; (intake.counts.received !== before || !backlog.isEmpty) && monotonic() < end; ) {
      before = intake.counts.received;
      // Between two of these, the event loop has read its sockets.
      await new Promise(setImmediate);
      await new Promise(setImmediate);
    }
  };
  return {
    addresses: locals,
    kernelDrops,
    catchUp,
    drain: () => catchUp().then(() => backlog.handled()),
    async close() {
      await kernelDrops();
      await close();
      await backlog.handled();
    },
  };
}

function standsFor({ protocol, address, port }: OpenSocket, local: Endpoint): boolean {
  return (
    protocol === local.protocol && (protocol === 'unix' ? address === local.address : port === local.port)
  );
}

function listenOn(
  local: Endpoint,
  intake: Intake,
  backlog: Backlog,
  options: SocketOptions,
  descriptor?: number,
): Promise<Listener> {
  const { tap, receiveBuffer = RECEIVE_BUFFER, sendBuffer, onWarning } = options;
  const receive: MessageHandler = (bytes, from, to, reply) => intake.receive(bytes, from, to, reply);
  const handle = tap ? tapped(receive, tap) : receive;
  const later: MessageHandler = (bytes, from, to, reply) =>
    backlog.add(bytes.length, () => handle(bytes, from, to, reply));
  // A stream loses nothing by waiting in the kernel.
  return listen(local, local.protocol === 'udp' ? later : handle, {
    receiveBuffer,
    sendBuffer,
    descriptor,
    onWarning,
    onBrokenStream: (error, from) => intake.damaged(error, from),
  });
}

function tapped(handle: MessageHandler, tap: NonNullable<SocketOptions['tap']>): MessageHandler {
  return (bytes, remote, local, reply) => {
    tap({ direction: 'received', bytes, remote }, local);
    handle(bytes, remote, local, (answer) => {
      tap({ direction: 'sent', bytes: answer, remote }, local);
      reply(answer, remote);
    });
  };
}
