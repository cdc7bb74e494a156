// A reply must come from the address that was asked, or firewalls and connected sockets drop it. Node has no
// IP_PKTINFO to tell which that was, so each of the machine's addresses gets a socket beside the wildcard one.
// The system gives a datagram to the socket that matches best, which leaves the wildcard socket with the rest:
// broadcasts, unlisted addresses such as 127.1.2.3, and addresses that have no socket yet.
import { networkInterfaces } from 'node:os';
import { messageOf, systemCode } from '../errors.js';
import type { Endpoint } from './address.js';
import type { Listener, ListenOptions, MessageHandler } from './listener.js';
import { bindUdp } from './udp.js';
import { udpListener } from './udp-listener.js';

const SCAN_MS = 1000;
/** Leaves descriptors for logs and connections on a machine with very many addresses. */
const MAX_ADDRESSES = 512;

interface AddressSocket {
  /** Undefined if it could not be bound. */
  readonly listener: Listener | undefined;
  /** Kept while its address is away: the process may since have given up the right to bind it again. */
  readonly isFromStart: boolean;
  missedScans: number;
}

/** Listens on every address of one IP version. The port must be free, since these sockets would share it. */
export class WildcardListener implements Listener {
  readonly local: Endpoint;
  readonly #wildcard: Listener;
  readonly #handle: MessageHandler;
  readonly #options: ListenOptions;
  readonly #sockets = new Map<string, AddressSocket>();
  readonly #warned = new Set<string>();
  #scanning: Promise<void> | undefined;
  #timer: NodeJS.Timeout | undefined;

  static async open(local: Endpoint, handle: MessageHandler, options: ListenOptions): Promise<Listener> {
    const wildcard = await listenShared(local, handle, options);
    const listener = new WildcardListener(wildcard, handle, options);
    await listener.#scan(true);
    listener.#timer = setInterval(() => {
      listener.#scanning = listener.#scan(false);
    }, SCAN_MS);
    return listener;
  }

  constructor(wildcard: Listener, handle: MessageHandler, options: ListenOptions) {
    this.local = wildcard.local;
    this.#wildcard = wildcard;
    this.#handle = handle;
    this.#options = options;
  }

  async close(): Promise<void> {
    clearInterval(this.#timer);
    await this.#scanning;
    const listeners = [this.#wildcard, ...Array.from(this.#sockets.values(), ({ listener }) => listener)];
    await Promise.all(listeners.map((listener) => listener?.close()));
  }

  async #scan(isFromStart: boolean): Promise<void> {
    let addresses: Map<string, string>;
    try {
      addresses = machineAddresses(this.local.family);
    } catch (error) {
      this.#warnOnce(`cannot list this machine's addresses (${messageOf(error)})`);
      return;
    }
    for (const [key, socket] of this.#sockets) {
      socket.missedScans = addresses.has(key) ? 0 : socket.missedScans + 1;
      // Not at once, so that what waits in its buffer is still read and answered.
      if (socket.isFromStart || socket.missedScans < 2) continue;
      this.#sockets.delete(key);
      await socket.listener?.close();
    }
    for (const [key, address] of addresses) {
      if (this.#sockets.has(key)) continue;
      if (this.#sockets.size < MAX_ADDRESSES) await this.#add(key, address, isFromStart);
      else this.#warnOnce(`this machine has more than ${MAX_ADDRESSES} addresses`);
    }
  }

  async #add(key: string, address: string, isFromStart: boolean): Promise<void> {
    let listener: Listener | undefined;
    try {
      listener = await listenShared({ ...this.local, address }, this.#handle, this.#options);
    } catch (error) {
      // A new IPv6 address cannot be bound until it is known to be no duplicate, so the next scan tries again.
      if (systemCode((error as Error).cause) === 'EADDRNOTAVAIL') return;
      this.#warn(messageOf(error));
    }
    this.#sockets.set(key, { listener, isFromStart, missedScans: 0 });
  }

  #warnOnce(problem: string): void {
    if (!this.#warned.has(problem)) this.#warn(problem);
    this.#warned.add(problem);
  }

  #warn(problem: string): void {
    this.#options.onWarning?.(
      `${problem}. Messages still arrive, but a reply may come from a different address than the request went to`,
    );
  }
}

async function listenShared(
  local: Endpoint,
  handle: MessageHandler,
  options: ListenOptions,
): Promise<Listener> {
  const { receiveBuffer, sendBuffer } = options;
  return udpListener(await bindUdp(local, { receiveBuffer, sendBuffer, sharesPort: true }), handle, options);
}

/** Keyed with the interface's number, as a link-local socket does not outlive its interface. */
function machineAddresses(family: Endpoint['family']): Map<string, string> {
  const addresses = new Map<string, string>();
  for (const [name, entries = []] of Object.entries(networkInterfaces())) {
    for (const { address, scopeid, family: version } of entries) {
      if (version !== `IPv${family}`) continue;
      const zone = process.platform === 'win32' ? scopeid : name;
      addresses.set(`${address} ${scopeid}`, scopeid ? `${address}%${zone}` : address);
    }
  }
  return addresses;
}
