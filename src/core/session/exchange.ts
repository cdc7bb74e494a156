import { SnmpError } from '../errors.js';
import type { Message } from '../protocol/message.js';
import { MAX_DELAY, monotonic } from '../time.js';
import { type Endpoint, formatEndpoint } from '../transport/address.js';
import type { Channel } from '../transport/channel.js';
import { passesFilter, type SourceFilter } from '../transport/source-filter.js';
import { abortError, type Signal } from './abort.js';
import type { Dispatcher, Drops, Waiter } from './dispatcher.js';
import type { Answer, Envelope, Request } from './envelope.js';
import type { Pacer } from './pacer.js';

export interface ExchangeOptions {
  /** How long each attempt waits, in milliseconds. */
  readonly timeout: number;
  /** Attempts after the first. */
  readonly retries: number;
  readonly signal?: Signal | undefined;
  /** Gives what to send on each retry, which may ask for less. */
  readonly revise?: (() => Request) | undefined;
  /** Asked when an attempt's time is up. Gives the milliseconds to wait on, before a retry or the end. */
  readonly extraWait?: (() => number) | undefined;
}

export interface Reply extends Answer {
  /** Of the message, in bytes. */
  readonly size: number;
  readonly attempts: number;
  /** Milliseconds since the latest attempt went out. */
  readonly roundTrip: number;
}

export interface SessionStats {
  /** Messages sent, retries and discovery included. */
  sent: number;
  retries: number;
  timeouts: number;
}

/** What the requests of one session share. */
export interface Route {
  readonly channel: Channel;
  readonly dispatcher: Dispatcher;
  readonly drops: Drops;
  readonly pacer: Pacer | undefined;
  readonly inFlight: number | undefined;
  readonly strictSource: boolean;
  readonly sourceFilter: SourceFilter | undefined;
  readonly shortIds: boolean;
  readonly stats: SessionStats;
  readonly open: Set<Exchange>;
}

/** No answer came to any attempt. */
export class TimeoutError extends SnmpError {
  /** Whether the agent was silent already when asked for its SNMPv3 engine ID. */
  readonly discovering: boolean;

  constructor(message: string, hint: string | undefined, discovering = false) {
    super('TIMEOUT', message, { hint });
    this.discovering = discovering;
  }
}

/** What an exchange needs until it ends. */
interface Pending {
  readonly envelope: Envelope;
  readonly options: ExchangeOptions;
  readonly resolve: (reply: Reply) => void;
  readonly reject: (error: unknown) => void;
  timer: NodeJS.Timeout | undefined;
}

/** One request, from its first attempt to its answer. An answer to any of the attempts counts. */
export class Exchange implements Waiter {
  readonly drops: Drops;
  readonly #route: Route;
  readonly #dropsBefore: number;
  readonly #ids: number[] = [];
  #attempts = 0;
  #sentAt = 0;
  /** Dropped at the end: V8's outgrown tables of a Map keep their entries, and all they hold, until a full collection. */
  #pending: Pending | undefined;

  static run(route: Route, envelope: Envelope, options: ExchangeOptions): Promise<Reply> {
    return new Promise((resolve, reject) => {
      const pending = { envelope, options, resolve, reject, timer: undefined };
      const exchange = new Exchange(route, pending);
      route.open.add(exchange);
      options.signal?.addEventListener('abort', exchange);
      if (options.signal?.aborted) exchange.handleEvent();
      else exchange.#attempt(pending);
    });
  }

  private constructor(route: Route, pending: Pending) {
    this.#route = route;
    this.#pending = pending;
    this.drops = route.drops;
    this.#dropsBefore = route.drops.count;
  }

  offer(message: Message, bytes: Uint8Array, from: Endpoint): string | undefined {
    const { remote } = this.#route.channel;
    if (this.#route.strictSource && (from.address !== remote.address || from.port !== remote.port)) {
      return `it came from ${formatEndpoint(from)}`;
    }
    const { sourceFilter } = this.#route;
    if (sourceFilter && !passesFilter(from.address, sourceFilter))
      return `the source filter refuses ${from.address}`;
    const answer = this.#pending!.envelope.open(message, bytes, this.#ids[0]!);
    if (typeof answer === 'string') return answer;
    const { pdu, authentic } = answer;
    const roundTrip = monotonic() - this.#sentAt;
    this.#finish()?.resolve({
      pdu,
      message,
      authentic,
      size: bytes.length,
      attempts: this.#attempts,
      roundTrip,
    });
    return undefined;
  }

  /** Called by the signal. */
  handleEvent(): void {
    this.fail(abortError(this.#pending?.options.signal));
  }

  fail(error: unknown): void {
    this.#finish()?.reject(error);
  }

  #attempt(pending: Pending): void {
    const wait = this.#route.pacer?.reserve() ?? 0;
    if (wait > 0) pending.timer = setTimeout(() => this.#transmit(pending), wait);
    else this.#transmit(pending);
  }

  #transmit(pending: Pending): void {
    const route = this.#route;
    const ids = this.#ids;
    const { envelope, options } = pending;
    try {
      if (ids.length === 0 || envelope.newIdOnRetry)
        ids.push(route.dispatcher.register(this, route.shortIds));
      const revised = this.#attempts > 0 ? options.revise?.() : undefined;
      const bytes = envelope.encode(ids[ids.length - 1]!, ids[0]!, revised);
      route.stats.sent++;
      if (this.#attempts++ > 0) route.stats.retries++;
      this.#sentAt = monotonic();
      route.channel.send(bytes, (error) => error && this.fail(error));
      if (this.#pending) this.#wait(pending, options.timeout);
    } catch (error) {
      this.fail(error);
    }
  }

  #wait(pending: Pending, delay: number): void {
    // Timers run before sockets are read, so after a stall the answer may be waiting already.
    pending.timer = setTimeout(() => setImmediate(() => this.#expire()), Math.min(delay, MAX_DELAY));
  }

  #expire(): void {
    if (!this.#pending) return;
    const extra = this.#pending.options.extraWait?.() ?? 0;
    if (extra >= 1) {
      this.#wait(this.#pending, extra);
      return;
    }
    if (this.#attempts <= this.#pending.options.retries) {
      this.#attempt(this.#pending);
      return;
    }
    this.#route.stats.timeouts++;
    const dropped = this.drops.count - this.#dropsBefore;
    const came =
      dropped === 1 ? 'A reply came, but was dropped' : `${dropped} replies came, but were dropped`;
    const hint = dropped > 0 ? `${came}: ${this.drops.reason}.` : undefined;
    this.fail(new TimeoutError(`no response from ${formatEndpoint(this.#route.channel.remote)}`, hint));
  }

  /** Undefined if it has ended already. */
  #finish(): Pending | undefined {
    const pending = this.#pending;
    const route = this.#route;
    const ids = this.#ids;
    if (!pending) return undefined;
    this.#pending = undefined;
    route.open.delete(this);
    clearTimeout(pending.timer);
    pending.options.signal?.removeEventListener('abort', this);
    for (let at = 0; at < ids.length; at++) route.dispatcher.release(ids[at]!);
    return pending;
  }
}
