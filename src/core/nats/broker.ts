// The connection to NATS, made again whenever it is lost.
//
// The client's own reconnecting is off. It throws away what was published in between and leaves those requests
// to time out, and a broker that comes back may have lost its streams. So here there is one way to recover from
// anything: close the connection, which fails its requests at once, make a new one, and set it up afresh.
import { setTimeout as sleep } from 'node:timers/promises';
import { type JetStreamClient, type JetStreamManager, jetstream } from '@nats-io/jetstream';
import { connect, type NatsConnection } from '@nats-io/transport-node';
import { SnmpError } from '../errors.js';
import { monotonic } from '../time.js';
import { type Credentials, readCredentials, securityOptions } from './credentials.js';
import { connectFailure, isNoResponders, isOverloaded, isPermanent, isReset, reasonOf } from './failures.js';
import type { NatsSettings, Server } from './settings.js';

/** One connection. */
export interface Link {
  readonly connection: NatsConnection;
  readonly client: JetStreamClient;
  readonly manager: JetStreamManager;
  readonly settings: NatsSettings;
  /** Logs for the operator, without repeating itself. */
  log(text: string): void;
  /** Ends this connection, so that another is made. */
  abandon(reason: unknown): void;
}

const TIMEOUT = 5000;
/** The client gives a server up at the third ping without an answer. */
const PING_INTERVAL = 3000;
const FIRST_PAUSE = 100;
const MAX_PAUSE = 1000;
/** A server that refuses our certificate closes at once, and its reset may overtake the reason. */
const RESETS_AT_START = 8;
const REPEAT_LOG_AFTER = 60_000;
const MAX_LOGGED_TEXTS = 20;
const NO_JETSTREAM = new SnmpError('NETWORK', 'JetStream is not enabled', {
  hint: "Start nats-server with `-js`. Through a leaf node, name the hub's JetStream domain with --nats-domain.",
});
const CLOSED = new SnmpError('CLOSED', 'the connection to NATS was closed');

/** `Ready` is what `setUp` makes of each new link. */
export class Broker<Ready extends Link> {
  readonly #settings: NatsSettings;
  readonly #setUp: (link: Link) => Promise<Ready>;
  readonly #log: (text: string) => void;
  readonly #lastLogged = new Map<string, number>();
  #credentials: Credentials;
  /** The other members of the cluster, as the last server announced them. */
  #discovered: Server[] = [];
  #current: Ready | undefined;
  #waiting: (() => void)[] = [];
  #closed = false;
  #logsNextConnection = true;

  constructor(settings: NatsSettings, setUp: (link: Link) => Promise<Ready>, log: (text: string) => void) {
    this.#settings = settings;
    this.#setUp = setUp;
    this.#log = log;
    this.#credentials = readCredentials(settings.files);
  }

  /** Rejects if a server refuses us. A broker that is only away is waited for in the background. */
  async open(): Promise<void> {
    await this.#connectToAny(true);
    void this.#stayConnected();
  }

  /** Waits for a link that is set up. */
  async ready(): Promise<Ready> {
    while (!this.#closed) {
      if (this.#current) return this.#current;
      await new Promise<void>((resolve) => this.#waiting.push(resolve));
    }
    throw CLOSED;
  }

  /** Runs `request` on one link after another until it succeeds or is refused. It must be safe to repeat. */
  async withRetries<Result>(request: (link: Ready) => Promise<Result>): Promise<Result> {
    for (let pause = FIRST_PAUSE; ; pause = Math.min(2 * pause, MAX_PAUSE)) {
      const link = this.#current ?? (await this.ready());
      try {
        return await request(link);
      } catch (error) {
        if (isPermanent(error)) throw error;
        if (isOverloaded(error)) {
          this.log(`NATS: ${reasonOf(error)}; trying again`);
          await sleep(jittered(pause));
        } else {
          link.abandon(error);
        }
      }
    }
  }

  /** Sends what is buffered, if the server takes it soon. Whatever waits for a link is rejected. */
  async close(): Promise<void> {
    const connection = this.#current?.connection;
    this.#closed = true;
    this.#setCurrent(undefined);
    await Promise.race([connection?.flush().catch(() => {}), sleep(MAX_PAUSE, 0, { ref: false })]);
    void connection?.close();
  }

  /** Returns whether it logged: each text is logged once a minute, and only so many texts are. */
  log(text: string): boolean {
    const now = monotonic();
    for (const [old, time] of this.#lastLogged)
      if (now - time > REPEAT_LOG_AFTER) this.#lastLogged.delete(old);
    if (this.#lastLogged.has(text) || this.#lastLogged.size >= MAX_LOGGED_TEXTS) return false;
    this.#lastLogged.set(text, now);
    this.#log(text);
    return true;
  }

  async #stayConnected(): Promise<void> {
    for (let pause = FIRST_PAUSE; ; pause = Math.min(2 * pause, MAX_PAUSE)) {
      const since = monotonic();
      await this.#current?.connection.closed();
      if (monotonic() - since > MAX_PAUSE) pause = FIRST_PAUSE;
      await sleep(jittered(pause));
      if (this.#closed) return;
      try {
        this.#credentials = readCredentials(this.#settings.files);
      } catch {} // they may have been renewed, but after -u they may no longer be ours to read
      await this.#connectToAny(false);
    }
  }

  async #connectToAny(isFirst: boolean): Promise<void> {
    const servers = [...this.#settings.servers, ...this.#discovered];
    const start = Math.floor(Math.random() * servers.length);
    for (const server of [...servers.slice(start), ...servers.slice(0, start)]) {
      try {
        return await this.#connectDespiteResets(server, isFirst ? RESETS_AT_START : 0);
      } catch (error) {
        if (!isFirst || !isPermanent(error)) {
          this.#logFailure(server, error);
          continue;
        }
        const { code, hint } = error instanceof SnmpError ? error : new SnmpError('NETWORK', '');
        throw new SnmpError(code, `NATS at ${server.address}: ${reasonOf(error)}`, { hint });
      }
    }
  }

  #connectDespiteResets(server: Server, resets: number): Promise<void> {
    return this.#connectTo(server).catch((error: unknown) =>
      resets > 0 && isReset(error) ? this.#connectDespiteResets(server, resets - 1) : Promise.reject(error),
    );
  }

  async #connectTo(server: Server): Promise<void> {
    const connection = await connect({
      ...securityOptions(server, this.#settings, this.#credentials),
      servers: server.address,
      name: this.#settings.clientName,
      reconnect: false,
      timeout: TIMEOUT,
      pingInterval: PING_INTERVAL,
      // A stack trace for each request would cost more than the request.
      noAsyncTraces: true,
    }).catch((error: unknown) => Promise.reject(connectFailure(error)));
    try {
      const link = await this.#setUp(await this.#linkTo(server, connection));
      if (this.#closed || connection.isClosed()) throw new Error('the connection was lost');
      if (this.#logsNextConnection) this.#log(`connected to NATS at ${server.address}`);
      this.#logsNextConnection = false;
      this.#setCurrent(link);
      void this.#watch(server, link);
    } catch (error) {
      const isElsewhere = isNoResponders(error) && !connection.info?.jetstream;
      const failure = isElsewhere ? missingJetStream(connection, this.#settings) : error;
      void connection.close();
      throw failure;
    }
  }

  async #linkTo(server: Server, connection: NatsConnection): Promise<Link> {
    const { domain } = this.#settings;
    const client = jetstream(connection, { timeout: TIMEOUT, checkAPI: false, ...(domain && { domain }) });
    return {
      connection,
      client,
      manager: await client.jetstreamManager(),
      settings: this.#settings,
      log: (text) => void this.log(text),
      abandon: (reason) => {
        if (this.#current?.connection === connection) {
          this.#setCurrent(undefined);
          this.#logFailure(server, reason);
        }
        void connection.close();
      },
    };
  }

  async #watch(server: Server, { connection, abandon }: Link): Promise<void> {
    const discover = (): void => {
      const others = connection.info?.connect_urls ?? [];
      // They are given by address, and are taken to have the name and the login of the server that announced them.
      this.#discovered = others
        .filter((address) => !this.#settings.servers.some((given) => given.address === address))
        .map((address) => ({ ...server, address }));
    };
    discover();
    for await (const status of connection.status()) {
      if (status.type === 'update') discover();
      else if (status.type === 'error') this.log(`NATS at ${server.address}: ${reasonOf(status.error)}`);
      else if (status.type === 'disconnect' || status.type === 'close') abandon('the connection was lost');
    }
  }

  #setCurrent(link: Ready | undefined): void {
    this.#current = link;
    for (const wake of this.#waiting.splice(0)) wake();
  }

  #logFailure({ address }: Server, reason: unknown): void {
    if (this.#closed) return;
    if (this.log(`NATS at ${address}: ${reasonOf(reason)}; trying again`)) this.#logsNextConnection = true;
  }
}

/** So that not all clients come back at the same moment. */
function jittered(pause: number): number {
  return pause * (0.5 + Math.random() / 2);
}

/** For a server without JetStream that reaches none. A hub or another member of a cluster may yet come up. */
function missingJetStream({ info }: NatsConnection, { domain }: NatsSettings): Error {
  if (domain) return new Error(`no JetStream answers in the domain ${domain}`);
  return info?.cluster
    ? new Error('no JetStream answers (a leaf node may need --nats-domain)')
    : NO_JETSTREAM;
}
