import { SnmpError } from '../errors.js';
import { ErrorStatus } from '../protocol/error-status.js';
import type { V3Message } from '../protocol/message.js';
import type { Oid } from '../protocol/oid.js';
import { nullVarbinds } from '../protocol/value.js';
import { Client, type ClientOptions } from '../session/client.js';
import type { Request } from '../session/envelope.js';
import type { Reply } from '../session/exchange.js';
import type { SessionOptions, Tracer } from '../session/options.js';
import type { Session } from '../session/session.js';
import { MAX_DELAY } from '../time.js';
import { NetworkError } from '../transport/network-error.js';
import type { Cause, Check, Step } from './findings.js';

/** What became of a request. An error is a time-out or a Report. */
export type Outcome = Reply | SnmpError;

export const INTERNET: Oid = [1, 3, 6, 1];
export const NO_ANSWER = 'no answer';
/** After silence, attempts wait this many times as long. */
const LONG_TIMEOUT_FACTOR = 4;

export function read(type: 'GetRequest' | 'GetNextRequest', oid: Oid): Request {
  return { type, errorStatus: 0, errorIndex: 0, varbinds: nullVarbinds([oid]) };
}

export function codeOf(outcome: Outcome): SnmpError['code'] | undefined {
  return outcome instanceof SnmpError ? outcome.code : undefined;
}

export function isDenied(outcome: Outcome): boolean {
  if (outcome instanceof SnmpError) return false;
  const { errorStatus } = outcome.pdu;
  return errorStatus === ErrorStatus.authorizationError || errorStatus === ErrorStatus.noAccess;
}

/** The network's errors are thrown: no other credentials would fare better. */
export function send(session: Session, request: Request): Promise<Outcome> {
  return session.request(request).catch((error: unknown) => {
    if (error instanceof SnmpError && !(error instanceof NetworkError)) return error;
    throw error;
  });
}

/** The requests to one agent, and the steps that come of them. It only ever reads. */
export class Examination {
  /** How long each attempt waits: as the user said, or longer once the agent has proved slow. */
  timeout: number;
  readonly usualTimeout: number;
  /** Of the first step that failed. */
  cause: Cause | undefined;
  /** Whether requests that should have been answered were not. */
  isLossy = false;
  /** In milliseconds, of the requests that were timed. */
  slowestReply = 0;
  lastSentBytes = 0;
  readonly #client: Client;
  readonly #onStep: (step: Step) => void;

  constructor(options: ClientOptions, timeout: number, onStep: (step: Step) => void) {
    this.#client = new Client({
      ...options,
      tap: (packet) => {
        if (packet.direction === 'sent') this.lastSentBytes = packet.bytes.length;
        options.tap?.(packet);
      },
    });
    this.timeout = this.usualTimeout = timeout;
    this.#onStep = onStep;
  }

  get longTimeout(): number {
    return Math.min(this.usualTimeout * LONG_TIMEOUT_FACTOR, MAX_DELAY);
  }

  passed(check: Check, detail: string, facts?: Step['facts']): void {
    this.#onStep({ check, status: 'ok', detail, facts });
  }

  warned(check: Check, detail: string, facts?: Step['facts']): void {
    this.#onStep({ check, status: 'warning', detail, facts });
  }

  /** A fault that the examination has found a way around. */
  corrected(check: Check, cause: Cause, detail: string, facts?: Step['facts']): void {
    this.cause ??= cause;
    this.#onStep({ check, status: 'failed', detail, cause, facts });
  }

  async withSession<Result>(
    options: SessionOptions,
    use: (session: Session) => Promise<Result>,
  ): Promise<Result> {
    const session = await this.#client.open({ ...options, timeout: options.timeout ?? this.timeout });
    try {
      return await use(session);
    } finally {
      session.close();
    }
  }

  /** Asks for the first object. */
  ask(options: SessionOptions): Promise<Outcome> {
    return this.withSession(options, (session) => send(session, read('GetNextRequest', INTERNET)));
  }

  /** SNMPv3 discovery alone, which needs no credentials (RFC 3414 §4). */
  async discover({
    agent,
    port,
    timeout,
    retries,
    strictSource,
    sourceFilter,
    shortIds,
    trace,
  }: SessionOptions): Promise<V3Message | SnmpError> {
    const stop = new AbortController();
    let found: V3Message | undefined;
    const watch: Tracer = (direction, message, scoped) => {
      trace?.(direction, message, scoped);
      if (direction === 'sent' || message.version !== '3' || message.engineId.length === 0) return;
      found = message;
      stop.abort();
    };
    const options = {
      agent,
      port,
      timeout,
      retries,
      strictSource,
      sourceFilter,
      shortIds,
      user: { name: '' },
      trace: watch,
    };
    const failure = await this.withSession(options, (session) =>
      session
        .request(read('GetNextRequest', INTERNET), { signal: stop.signal })
        .catch((error: unknown) => error),
    );
    if (found) return found;
    if (failure instanceof SnmpError && !(failure instanceof NetworkError)) return failure;
    throw failure;
  }
}
