import { messageOf, SnmpError } from '../errors.js';
import { MAX_DELAY, monotonic } from '../time.js';
import { type Endpoint, MAX_MESSAGE_SIZE, parseAddress, wildcardAddress } from '../transport/address.js';
import type { Channel, UdpOptions } from '../transport/channel.js';
import { type Lookup, resolveAddress } from '../transport/resolve.js';
import { SharedUdpSocket } from '../transport/udp.js';
import { abortError, unlessAborted } from './abort.js';
import { CommunitySecurity } from './community-security.js';
import { Dispatcher } from './dispatcher.js';
import type { Route } from './exchange.js';
import type { SessionOptions } from './options.js';
import { Pacer } from './pacer.js';
import type { Security } from './security.js';
import { checkRetryPolicy, type RetryPolicy, Session } from './session.js';

export interface ClientOptions extends UdpOptions {
  /** The most messages a second, over all sessions and with retries. */
  readonly rate?: number | undefined;
  /** The IP address to send from, and the UDP port. */
  readonly localAddress?: string | undefined;
  readonly localPort?: number | undefined;
  /** How many UDP sockets to spread sessions over, as each holds only so many unread replies. 1 unless given. */
  readonly sockets?: number | undefined;
  /** The most requests that a walk has open, unless its own options say otherwise. */
  readonly inFlight?: number | undefined;
  /** Stands in for the system's resolver. */
  readonly lookup?: Lookup | undefined;
  /** Sees every packet as it is on the wire. */
  readonly tap?: ((packet: Packet) => void) | undefined;
}

export interface Packet {
  readonly direction: 'sent' | 'received';
  readonly bytes: Uint8Array;
  readonly remote: Endpoint;
  readonly localPort: number;
}

/** As in net-snmp. */
const DEFAULT_RETRY_POLICY: RetryPolicy = { timeout: 1000, retries: 5 };

let shared: Client | undefined;

/** Opens a session on sockets that all sessions opened this way share. */
export function openSession(options: SessionOptions): Promise<Session> {
  shared ??= new Client();
  return shared.open(options);
}

/** Opens sessions that share UDP sockets, by default one for each IP version. Its last session closes a socket. */
export class Client {
  readonly #options: ClientOptions;
  readonly #dispatcher = new Dispatcher();
  readonly #pacer: Pacer | undefined;
  readonly #sockets: Record<4 | 6, SharedUdpSocket[]> = { 4: [], 6: [] };
  #opened = 0;

  constructor(options: ClientOptions = {}) {
    const { rate } = options;
    if (rate !== undefined && !(rate > 0)) {
      throw new SnmpError('INVALID_ARGUMENT', `a rate is above 0, not ${rate}`);
    }
    this.#options = options;
    this.#pacer = rate === undefined ? undefined : new Pacer(rate, monotonic);
  }

  /** Packets that answered no request. */
  get dropped(): number {
    return this.#dispatcher.dropped;
  }

  /** Milliseconds that a message sent now would be held back under `rate`. */
  get backlog(): number {
    return this.#pacer?.backlog ?? 0;
  }

  /** Looks the name up, and connects unless it is UDP. Nothing is sent until the first request. */
  async open(options: SessionOptions): Promise<Session> {
    const policy = checkRetryPolicy(options, DEFAULT_RETRY_POLICY);
    const channel = await this.#connect(options, policy);
    try {
      const security = await makeSecurity(options, MAX_MESSAGE_SIZE[channel.remote.protocol]);
      const route: Route = {
        channel: this.#tapped(channel),
        dispatcher: this.#dispatcher,
        drops: this.#dispatcher.watch(channel.remote),
        pacer: this.#pacer,
        inFlight: this.#options.inFlight,
        strictSource: options.strictSource ?? false,
        sourceFilter: options.sourceFilter,
        shortIds: options.shortIds ?? false,
        stats: { sent: 0, retries: 0, timeouts: 0 },
        open: new Set(),
      };
      return new Session(route, security, policy);
    } catch (error) {
      channel.close();
      throw error;
    }
  }

  readonly #receive = (bytes: Uint8Array, remote: Endpoint, localPort = 0): void => {
    this.#options.tap?.({ direction: 'received', bytes, remote, localPort });
    this.#dispatcher.receive(bytes, remote);
  };

  async #connect(
    { agent, port, signal }: SessionOptions,
    { timeout, retries }: RetryPolicy,
  ): Promise<Channel> {
    if (typeof agent === 'function') return agent(this.#receive);
    if (agent?.startsWith('sim:')) {
      const hint = `Use connect('${agent}'), whose result has a \`session\`.`;
      throw new SnmpError('INVALID_ADDRESS', `bad address "${agent}": a session needs a real agent`, {
        hint,
      });
    }
    const address = parseAddress(agent ?? '', port);
    if (address.protocol !== 'unix' && !(address.port > 0 && address.port <= 0xffff)) {
      throw new SnmpError(
        'INVALID_ADDRESS',
        `bad address "${agent}": no agent can be at port ${address.port}`,
      );
    }
    const remote = await unlessAborted(resolveAddress(address, this.#options.lookup), signal);
    const { family } = remote;
    const { localAddress, localPort = 0 } = this.#options;
    const source = localAddress?.includes(':') === (family === 6) ? localAddress : undefined;
    if (remote.protocol === 'udp') {
      const sockets = this.#sockets[family === 6 ? 6 : 4];
      const local = { ...remote, address: source ?? wildcardAddress(family), port: localPort };
      const at = localPort === 0 ? this.#opened++ % (this.#options.sockets || 1) : 0;
      sockets[at] ??= new SharedUdpSocket(local, this.#options, this.#receive);
      return sockets[at].channel(remote);
    }
    const { connectStream } = await import('../transport/stream-channel.js');
    return connectStream(remote, {
      connectTimeout: Math.min(timeout * (retries + 1), MAX_DELAY),
      localAddress: source,
      signal,
      receive: this.#receive,
      onDamage: (error) => this.#dispatcher.drop(remote, messageOf(error)),
    }).catch((error: unknown) => {
      throw signal?.aborted ? abortError(signal) : error;
    });
  }

  #tapped(channel: Channel): Channel {
    const { tap } = this.#options;
    if (!tap) return channel;
    const { remote, localPort } = channel;
    const send: Channel['send'] = (bytes, sent) => {
      tap({ direction: 'sent', bytes, remote, localPort });
      channel.send(bytes, sent);
    };
    return { remote, localPort, send, close: () => channel.close() };
  }
}

async function makeSecurity(options: SessionOptions, maxSize: number): Promise<Security> {
  if (!('user' in options)) return new CommunitySecurity(options, maxSize);
  // Loaded here, so that a run with a community never loads crypto.
  const { UserSecurity } = await import('./user-security.js');
  return new UserSecurity(options, maxSize);
}
