import { NO_BYTES, sameBytes, toBytes } from '../bytes.js';
import { SnmpError } from '../errors.js';
import {
  decodeMessage,
  LEAST_MAX_SIZE,
  type Message,
  type ScopedPdu,
  type SecurityLevel,
  type V3Message,
} from '../protocol/message.js';
import { isConfirmed } from '../protocol/pdu.js';
import { monotonic } from '../time.js';
import { EngineClock, type EngineTime } from '../usm/engine-clock.js';
import { type Keys, localizeUser } from '../usm/keys.js';
import { type Header, isAuthentic, seal, unseal } from '../usm/protect.js';
import { reportError, reportKind } from '../usm/reports.js';
import { checkEngineId, checkUser, levelOf } from '../usm/user.js';
import { unlessAborted } from './abort.js';
import type { Answer, Envelope, Request } from './envelope.js';
import { type ExchangeOptions, type Reply, TimeoutError } from './exchange.js';
import type { UserOptions } from './options.js';
import { type ContextName, checkSize, type Security, type Transact, withId } from './security.js';

/** What a session knows of its agent's engine. No other agent's session shares it: cloned agents share an ID. */
interface Engine {
  readonly id: Uint8Array;
  readonly userName: Uint8Array;
  readonly level: SecurityLevel;
  readonly keys: Keys;
  readonly clock: EngineClock;
  /** The largest message that it takes. */
  maxSize: number;
}

const PROBE: Request = { type: 'GetRequest', errorStatus: 0, errorIndex: 0, varbinds: [] };

/** SNMPv3 from the manager's side: discovery (RFC 3414 §4), the agent's clock, and Reports. */
export class UserSecurity implements Security {
  readonly version = '3';
  readonly #options: UserOptions;
  readonly #maxSize: number;
  readonly #contextName: Uint8Array;
  #engine: Engine | undefined;
  #discovery: Promise<Engine> | undefined;
  /** Some agents meet an engine ID that is no longer theirs with silence, and not with a Report. */
  #needsDiscovery = false;

  constructor(options: UserOptions, maxSize: number) {
    checkUser(options.user);
    this.#options = options;
    this.#maxSize = Math.max(LEAST_MAX_SIZE, Math.min(options.maxSize ?? maxSize, maxSize));
    this.#contextName = toBytes(options.context ?? '');
    if (options.engineId) this.#adopt(checkEngineId(options.engineId), options.engineTime);
  }

  async request(request: Request, options: ExchangeOptions, transact: Transact): Promise<Reply> {
    let engine =
      this.#engine && !this.#needsDiscovery ? this.#engine : await this.#discovered(options, transact);
    let resynchronized = false;
    let rediscovered = this.#options.engineId !== undefined;
    for (;;) {
      let reply: Reply;
      try {
        reply = await transact(this.#envelope(request, engine), options);
      } catch (error) {
        if (error instanceof TimeoutError && !this.#options.engineId) this.#needsDiscovery = true;
        throw error;
      }
      this.#needsDiscovery = false;
      if (reply.pdu.type === 'Response') return reply;
      const report = reply.message as V3Message;
      const isNew = report.engineId.length > 0 && !sameBytes(report.engineId, engine.id);
      if (isNew && !rediscovered) {
        rediscovered = true;
        engine = this.#adopt(report.engineId, report);
      } else if (reportKind(reply.pdu) === 'notInTimeWindow' && !resynchronized) {
        resynchronized = true;
        // It has the id of this very request, so it is no replay, even if the agent's time went back.
        if (reply.authentic) engine.clock.set(report);
        else if (!engine.clock.guess(report)) throw reportError(reply.pdu);
      } else {
        throw reportError(reply.pdu, this.#options.user.priv?.protocol);
      }
    }
  }

  async engineId(options: ExchangeOptions, transact: Transact): Promise<Uint8Array> {
    return (this.#engine ?? (await this.#discovered(options, transact))).id;
  }

  inContext({ context }: ContextName): Security {
    const security = new UserSecurity({ ...this.#options, context }, this.#maxSize);
    security.#engine = this.#engine;
    return security;
  }

  isInContext({ context }: ContextName): boolean {
    return sameBytes(this.#contextName, toBytes(context));
  }

  encode(request: Request, id: number): Uint8Array {
    if (!this.#engine) throw new SnmpError('INVALID_ARGUMENT', "an SNMPv3 trap needs its sender's engine ID");
    return this.#seal(request, this.#engine, id, id);
  }

  /** Requests made at once share one discovery. If the one that began it is aborted, another takes over. */
  #discovered(options: ExchangeOptions, transact: Transact): Promise<Engine> {
    if (!this.#discovery) {
      this.#discovery = this.#discover(options, transact).finally(() => {
        this.#discovery = undefined;
      });
      return this.#discovery;
    }
    const shared = this.#discovery.catch((error: unknown) => {
      if (!(error instanceof SnmpError && error.code === 'ABORTED')) throw error;
      return this.#discovered(options, transact);
    });
    return unlessAborted(shared, options.signal);
  }

  /** Whatever the answer is, it names the engine: some agents report an unknown user instead. */
  async #discover(options: ExchangeOptions, transact: Transact): Promise<Engine> {
    const clock = new EngineClock(() => 0);
    const level = 'noAuthNoPriv';
    const nobody: Engine = {
      id: NO_BYTES,
      userName: NO_BYTES,
      level,
      keys: {},
      clock,
      maxSize: this.#maxSize,
    };
    const reply = await transact(this.#envelope(PROBE, nobody), {
      ...options,
      revise: undefined,
    }).catch((error: unknown) => {
      throw error instanceof TimeoutError ? new TimeoutError(error.message, error.hint, true) : error;
    });
    const message = reply.message as V3Message;
    if (message.engineId.length === 0) throw new SnmpError('BAD_RESPONSE', 'the agent names no engine ID');
    const engine = this.#adopt(message.engineId, this.#options.engineTime ?? message);
    engine.maxSize = Math.max(LEAST_MAX_SIZE, message.maxSize);
    return engine;
  }

  #adopt(id: Uint8Array, time: EngineTime | undefined): Engine {
    if (!this.#engine || !sameBytes(id, this.#engine.id)) {
      const { user } = this.#options;
      this.#engine = {
        id: id.slice(),
        userName: toBytes(user.name),
        level: levelOf(user),
        keys: localizeUser(user, id),
        clock: new EngineClock(monotonic),
        maxSize: this.#maxSize,
      };
    }
    if (time) this.#engine.clock.guess(time);
    return this.#engine;
  }

  #envelope(request: Request, engine: Engine): Envelope {
    return {
      newIdOnRetry: true,
      encode: (id, firstId, revised = request) => this.#seal(revised, engine, id, firstId),
      open: (message, bytes, firstId) => this.#open(message, bytes, engine, firstId),
    };
  }

  #seal(request: Request, engine: Engine, msgId: number, requestId: number): Uint8Array {
    const { id: engineId, userName, level, keys, clock } = engine;
    const reportable = isConfirmed(request);
    const { engineBoots, engineTime } = clock.read();
    const header: Header = {
      msgId,
      maxSize: this.#maxSize,
      level,
      reportable,
      engineId,
      userName,
      engineBoots,
      engineTime,
    };
    const scoped: ScopedPdu = {
      contextEngineId: this.#options.contextEngineId ?? engineId,
      contextName: this.#contextName,
      pdu: withId(request, requestId),
    };
    const bytes = checkSize(seal(header, scoped, keys), Math.min(engine.maxSize, this.#maxSize));
    this.#options.trace?.('sent', decodeMessage(bytes), scoped);
    return bytes;
  }

  #open(message: Message, bytes: Uint8Array, engine: Engine, requestId: number): Answer | string {
    if (message.version !== '3') return `it is SNMPv${message.version}`;
    const ours = sameBytes(message.engineId, engine.id) && sameBytes(message.userName, engine.userName);
    const signed = message.level !== 'noAuthNoPriv';
    const authentic = signed && ours && isAuthentic(bytes, engine.keys);
    const isOpen = authentic || message.level !== 'authPriv';
    const scoped = isOpen ? unseal(message, engine.keys) : undefined;
    if (this.#options.trace) {
      const plain = decodeMessage(bytes) as V3Message;
      this.#options.trace('received', plain, scoped && unseal(plain, engine.keys));
    }
    // A Report may lack all security, and its request-id may be anything (RFC 3412 §7.1 and §7.2).
    if (scoped?.pdu.type === 'Report') return { pdu: scoped.pdu, message, authentic };

    if (!ours && engine.id.length > 0) return 'it is from another engine, or for another user';
    if (signed && !authentic) return 'its digest is wrong';
    if (!scoped) return 'it could not be decrypted';
    const { pdu } = scoped;
    if (pdu.type !== 'Response') return `it is a ${pdu.type}`;
    if (message.level !== engine.level) return `it is ${message.level}, and the request was ${engine.level}`;
    if (pdu.requestId !== requestId) return 'its request-id is wrong';
    if (authentic && !engine.clock.observe(message)) return 'it is outside the time window';
    engine.maxSize = Math.max(LEAST_MAX_SIZE, message.maxSize);
    return { pdu, message, authentic };
  }
}
