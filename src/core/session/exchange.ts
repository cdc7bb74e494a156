import { SnmpError } from '../errors.js';
import type { Message } from '../protocol/message.js';
import { monotonic } from '../time.js';
import { type Endpoint, formatEndpoint } from '../transport/address.js';
import type { Link } from '../transport/link.js';
import { abortError } from './abort.js';
import type { Dispatcher, Drops, Waiter } from './dispatcher.js';
import type { Pacer } from './pacer.js';
import type { Answer, Envelope, Request } from './security.js';

export interface ExchangeOptions {
  /** How long each attempt waits, in milliseconds. */
  readonly timeout: number;
  /** Attempts after the first. */
  readonly retries: number;
  readonly signal?: AbortSignal | undefined;
  /** Gives what to send on each retry, which may ask for less. */
  readonly revise?: (() => Request) | undefined;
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
  readonly link: Link;
  readonly dispatcher: Dispatcher;
  readonly drops: Drops;
  readonly pacer: Pacer | undefined;
  readonly inFlight: number | undefined;
  readonly strictSource: boolean;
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

/** One request, from its first attempt to its answer. An answer to any of the attempts counts. */
export class Exchange implements Waiter {
  readonly drops: Drops;
  readonly result: Promise<Reply>;
  private readonly route: Route;
  private readonly envelope: Envelope;
  private readonly options: ExchangeOptions;
  private readonly dropsBefore: number;
  private readonly ids: number[] = [];
  private attempts = 0;
  private sentAt = 0;
  private timer: NodeJS.Timeout | undefined;
  private resolve!: (reply: Reply) => void;
  private reject!: (error: unknown) => void;

  constructor(route: Route, envelope: Envelope, options: ExchangeOptions) {
    this.route = route;
    this.envelope = envelope;
    this.options = options;
    this.drops = route.drops;
    this.dropsBefore = route.drops.count;
    this.result = new Promise((resolve, reject) => {
      this.resolve = resolve;
      this.reject = reject;
    });
    route.open.add(this);
    options.signal?.addEventListener('abort', this);
    if (options.signal?.aborted) this.handleEvent();
    else this.attempt();
  }

  offer(message: Message, bytes: Uint8Array, from: Endpoint): string | undefined {
    const { remote } = this.route.link;
    if (this.route.strictSource && (from.address !== remote.address || from.port !== remote.port)) {
      return `it came from ${formatEndpoint(from)}`;
    }
    const answer = this.envelope.open(message, bytes, this.ids[0]!);
    if (typeof answer === 'string') return answer;
    this.finish();
    const { pdu, authentic } = answer;
    const roundTrip = monotonic() - this.sentAt;
    this.resolve({ pdu, message, authentic, size: bytes.length, attempts: this.attempts, roundTrip });
    return undefined;
  }

  /** Called by the signal. */
  handleEvent(): void {
    this.fail(abortError(this.options.signal));
  }

  fail(error: unknown): void {
    this.finish();
    this.reject(error);
  }

  private attempt(): void {
    const wait = this.route.pacer?.reserve() ?? 0;
    if (wait > 0) this.timer = setTimeout(() => this.transmit(), wait);
    else this.transmit();
  }

  private transmit(): void {
    const { route, envelope, ids } = this;
    try {
      if (ids.length === 0 || envelope.newIdOnRetry)
        ids.push(route.dispatcher.register(this, route.shortIds));
      const revised = this.attempts > 0 ? this.options.revise?.() : undefined;
      const bytes = envelope.encode(ids.at(-1)!, ids[0]!, revised);
      route.stats.sent++;
      if (this.attempts++ > 0) route.stats.retries++;
      this.sentAt = monotonic();
      // Timers run before sockets are read, so after a stall the answer may be waiting already.
      this.timer = setTimeout(() => setImmediate(() => this.expire()), this.options.timeout);
      route.link.send(bytes, (error) => error && this.fail(error));
    } catch (error) {
      this.fail(error);
    }
  }

  private expire(): void {
    if (!this.route.open.has(this)) return;
    if (this.attempts <= this.options.retries) {
      this.attempt();
      return;
    }
    this.route.stats.timeouts++;
    const dropped = this.drops.count - this.dropsBefore;
    const came =
      dropped === 1 ? 'A reply came, but was dropped' : `${dropped} replies came, but were dropped`;
    const hint = dropped > 0 ? `${came}: ${this.drops.reason}.` : undefined;
    this.fail(new TimeoutError(`no response from ${formatEndpoint(this.route.link.remote)}`, hint));
  }

  private finish(): void {
    if (!this.route.open.delete(this)) return;
    clearTimeout(this.timer);
    this.options.signal?.removeEventListener('abort', this);
    for (const id of this.ids) this.route.dispatcher.release(id);
  }
}
