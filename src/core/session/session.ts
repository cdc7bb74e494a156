import { SnmpError } from '../errors.js';
import { AgentError, ErrorStatus } from '../protocol/error-status.js';
import type { Version } from '../protocol/message.js';
import { type OidLike, toOid } from '../protocol/oid.js';
import { existsInV1 } from '../protocol/pdu.js';
import { nullVarbinds, type Value, type Varbind } from '../protocol/value.js';
import { MAX_DELAY } from '../time.js';
import type { Endpoint } from '../transport/address.js';
import type { Request } from './envelope.js';
import {
  Exchange,
  type ExchangeOptions,
  type Reply,
  type Route,
  type SessionStats,
  TimeoutError,
} from './exchange.js';
import { unpredictableId } from './ids.js';
import type { RequestOptions } from './options.js';
import { readAll } from './read.js';
import type { ContextName, Security, Transact } from './security.js';

export interface BulkOptions extends RequestOptions {
  /** How many of the first OIDs get one successor only. 0 unless given. */
  readonly nonRepeaters?: number | undefined;
  /** 10 unless given. */
  readonly maxRepetitions?: number | undefined;
}

export interface RetryPolicy {
  /** How long each attempt waits, in milliseconds. */
  readonly timeout: number;
  readonly retries: number;
}

/** Requests to one agent, any number of them at once. */
export class Session implements RetryPolicy {
  readonly timeout: number;
  readonly retries: number;
  readonly #route: Route;
  readonly #security: Security;
  /** Shared with the sessions that `inContext` makes. */
  #state = { closed: false };
  readonly #transact: Transact = (envelope, options) =>
    this.#state.closed ? Promise.reject(closedError()) : Exchange.run(this.#route, envelope, options);

  /** Use `openSession`, or a Client. */
  constructor(route: Route, security: Security, { timeout, retries }: RetryPolicy) {
    this.#route = route;
    this.#security = security;
    this.timeout = timeout;
    this.retries = retries;
  }

  get version(): Version {
    return this.#security.version;
  }

  get remote(): Endpoint {
    return this.#route.channel.remote;
  }

  /** The port that requests leave from, or 0 where it is not known. */
  get localPort(): number {
    return this.#route.channel.localPort;
  }

  /** The most requests that a walk should have open, where its Client sets that. */
  get inFlight(): number | undefined {
    return this.#route.inFlight;
  }

  /** `dropped` counts the packets from this agent that were no answer. */
  get stats(): Readonly<SessionStats & { dropped: number }> {
    return { ...this.#route.stats, dropped: this.#route.drops.count };
  }

  /** The agent's engine ID, which is discovered if need be. Undefined in SNMPv1 and SNMPv2c. */
  async engineId(): Promise<Uint8Array | undefined> {
    return this.#security.engineId?.({ timeout: this.timeout, retries: this.retries }, this.#transact);
  }

  /** A session with another context of the same agent, over the same channel. Closing either closes both. */
  inContext(name: ContextName): Session {
    const session = new Session(this.#route, this.#security.inContext(name), this);
    session.#state = this.#state;
    return session;
  }

  isInContext(name: ContextName): boolean {
    return this.#security.isInContext(name);
  }

  /** One varbind for each OID, from as many requests as it takes. A missing value is a result, in v1 too. */
  get(oids: readonly OidLike[], options: RequestOptions = {}): Promise<Varbind[]> {
    return readAll(this, 'GetRequest', oids, options);
  }

  /** The successor of each OID, as `get` gives them. */
  getNext(oids: readonly OidLike[], options: RequestOptions = {}): Promise<Varbind[]> {
    return readAll(this, 'GetNextRequest', oids, options);
  }

  /** One GETBULK. The agent may return fewer varbinds than were asked for. */
  async getBulk(oids: readonly OidLike[], options: BulkOptions = {}): Promise<readonly Varbind[]> {
    const { nonRepeaters = 0, maxRepetitions = 10 } = options;
    const varbinds = nullVarbinds(oids.map(toOid));
    return this.ask({ type: 'GetBulkRequest', nonRepeaters, maxRepetitions, varbinds }, options);
  }

  /** One SET, which the agent applies whole or not at all. */
  async set(
    values: readonly { readonly oid: OidLike; readonly value: Value }[],
    options: RequestOptions = {},
  ): Promise<readonly Varbind[]> {
    const varbinds = values.map(({ oid, value }) => ({ oid: toOid(oid), value }));
    try {
      return await this.ask({ type: 'SetRequest', errorStatus: 0, errorIndex: 0, varbinds }, options);
    } catch (error) {
      if (!(error instanceof TimeoutError) || error.discovering) throw error;
      const hint = `The SET may still have been applied: get the values to see. ${error.hint ?? ''}`;
      throw new TimeoutError(`${error.message}; the SET may have been applied`, hint.trim());
    }
  }

  /** Sends any request, and gives the varbinds of its answer. An error-status is an AgentError. */
  async ask(request: Request, options: RequestOptions = {}): Promise<readonly Varbind[]> {
    const { errorStatus, errorIndex, varbinds } = (await this.request(request, options)).pdu;
    if (errorStatus === ErrorStatus.noError) return varbinds;
    const failed = varbinds[errorIndex - 1] ?? request.varbinds[errorIndex - 1];
    throw new AgentError(errorStatus, errorIndex, failed?.oid);
  }

  /** Sends any request, and gives its Response whatever the error-status. */
  async request(
    request: Request,
    options: Omit<RequestOptions, 'signal'> & Omit<ExchangeOptions, keyof RetryPolicy> = {},
  ): Promise<Reply> {
    this.#check(request);
    const { timeout, retries } = checkRetryPolicy(options, this);
    const { signal, revise, extraWait } = options;
    return await this.#security.request(
      request,
      { timeout, retries, signal, revise, extraWait },
      this.#transact,
    );
  }

  /** Sends a trap, which nothing answers. */
  async send(request: Request): Promise<void> {
    this.#check(request);
    const bytes = this.#security.encode(request, unpredictableId() & (this.#route.shortIds ? 0x7fff : -1));
    this.#route.stats.sent++;
    await new Promise<void>((resolve, reject) =>
      this.#route.channel.send(bytes, (error) => (error ? reject(error) : resolve())),
    );
  }

  /** Fails the requests that are still open. */
  close(): void {
    if (this.#state.closed) return;
    this.#state.closed = true;
    for (const exchange of this.#route.open) exchange.fail(closedError());
    this.#route.dispatcher.unwatch(this.remote);
    this.#route.channel.close();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.close();
  }

  #check(request: Request): void {
    if (this.#state.closed) throw closedError();
    if (this.version === '1' ? !existsInV1(request) : request.type === 'Trap') {
      throw new VersionError(this.version, request.type);
    }
  }
}

/** A PDU that the session's version of SNMP does not have. */
export class VersionError extends SnmpError {
  constructor(version: Version, type: string) {
    super('INVALID_ARGUMENT', `SNMPv${version} has no ${type} PDU`, { hint: 'Use another version of SNMP.' });
  }
}

export function checkRetryPolicy(given: Omit<RequestOptions, 'signal'>, fallback: RetryPolicy): RetryPolicy {
  const { timeout = fallback.timeout, retries = fallback.retries } = given;
  if (!(timeout > 0 && timeout <= MAX_DELAY)) {
    throw new SnmpError(
      'INVALID_ARGUMENT',
      `a time-out is above 0 and at most ${MAX_DELAY} ms, not ${timeout}`,
    );
  }
  if (!Number.isInteger(retries) || retries < 0) {
    throw new SnmpError('INVALID_ARGUMENT', `retries is a whole number from 0, not ${retries}`);
  }
  return { timeout, retries };
}

function closedError(): SnmpError {
  return new SnmpError('CLOSED', 'the session is closed');
}
