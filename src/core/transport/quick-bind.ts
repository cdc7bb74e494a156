// Socket.bind loads cluster, child_process and net even for an exclusive socket, which is a tenth of a short
// run. It skips them for a handle that is bound already, as child_process passes one. Node does not document
// that, so wherever it is not as expected, the caller binds in the usual way.
import { type BindOptions, createSocket, type Socket } from 'node:dgram';

interface Handle {
  bind(address: string, port: number, flags: number): number;
  recvStart(): number;
}

/** Binds an IPv4 socket to any address and a free port, or returns false and leaves it as it was. */
export function bindQuickly(socket: Socket): boolean {
  // Without a look-up of its own, it would load node:dns.
  const donor = createSocket({ type: 'udp4', lookup() {} });
  const handle = Object.getOwnPropertySymbols(donor)
    .map((key) => (Reflect.get(donor, key) as { handle?: Partial<Handle> } | undefined)?.handle)
    .find((each) => each?.recvStart);
  if (handle?.bind?.('0.0.0.0', 0, 0) !== 0) {
    donor.close();
    return false;
  }
  socket.bind(handle as BindOptions);
  return true;
}
