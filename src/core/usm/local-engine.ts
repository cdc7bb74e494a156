import { BoundedMap } from '../bounded-map.js';
import { NO_BYTES, sameBytes, toBytes, toHex } from '../bytes.js';
import { isAtLeast, type ScopedPdu, type SecurityLevel, type V3Message } from '../protocol/message.js';
import { isConfirmed, type Pdu } from '../protocol/pdu.js';
import type { Clock } from '../time.js';
import { EngineClock, MAX_ENGINE_COUNT, TIME_WINDOW } from './engine-clock.js';
import { type Keys, localizeUser } from './keys.js';
import { isAuthentic, seal, unseal } from './protect.js';
import { REPORTS, type ReportKind } from './reports.js';
import { SenderClock } from './sender-clock.js';
import { checkEngineId, checkUser, levelOf, type User } from './user.js';

export interface EngineUser extends User {
  /** Without one the user is valid for every engine, but for those that have their own user of this name. */
  readonly engineId?: Uint8Array | undefined;
}

export interface LocalEngineOptions<U extends EngineUser> {
  readonly engineId: Uint8Array;
  readonly engineBoots: number;
  readonly users: readonly U[];
  /** The largest message that this engine takes. */
  readonly maxSize: number;
  readonly now: Clock;
  /** For a receiver of traps, whose senders are authoritative themselves (RFC 3414 §1.5.1). */
  readonly acceptsOtherEngines?: boolean;
}

export interface Accepted<U> extends ScopedPdu {
  readonly accepted: true;
  readonly user: U;
  readonly message: V3Message;
  readonly keys: Keys;
}

export interface Refused {
  readonly accepted: false;
  readonly reason: ReportKind;
  /** The Report to send back, where one is due. */
  readonly report: Uint8Array | undefined;
}

const REMEMBERED_ENGINES = 65_536;

/**
 * The SNMPv3 engine of an agent or a receiver, with no socket in it: checks what comes in as RFC 3414 §3.2
 * says, answers discovery, and protects what goes out. Which level a user needs is its caller's rule.
 */
export class LocalEngine<U extends EngineUser = EngineUser> {
  readonly engineId: Uint8Array;
  readonly clock: EngineClock;
  readonly #options: LocalEngineOptions<U>;
  readonly #counters = new Map<ReportKind, number>();
  readonly #users = new Map<string, U>();
  /** Both fill only from authentic messages, so that a stranger cannot push real senders out. */
  #keys = new BoundedMap<string, Keys>(REMEMBERED_ENGINES);
  readonly #clocks = new BoundedMap<string, SenderClock>(REMEMBERED_ENGINES);

  constructor(options: LocalEngineOptions<U>) {
    this.#options = options;
    this.engineId = checkEngineId(options.engineId);
    this.clock = new EngineClock(options.now);
    this.clock.set({ engineBoots: options.engineBoots, engineTime: 0 });
    this.setUsers(options.users);
  }

  /** How many senders' clocks were forgotten to stay within bounds. */
  get forgottenClocks(): number {
    return this.#clocks.evicted;
  }

  /** Replaces the users, and keeps the clocks. */
  setUsers(users: readonly U[]): void {
    users.forEach(checkUser);
    this.#users.clear();
    this.#keys = new BoundedMap(REMEMBERED_ENGINES);
    for (const user of users) this.#users.set(userKey(user.engineId ?? NO_BYTES, toBytes(user.name)), user);
  }

  /** `bytes` is what `message` was decoded from. */
  receive(message: V3Message, bytes: Uint8Array): Accepted<U> | Refused {
    const own = sameBytes(message.engineId, this.engineId);
    if (!own && (!this.#options.acceptsOtherEngines || message.engineId.length === 0)) {
      return this.refuse('unknownEngineId', message);
    }
    const name = userKey(message.engineId, message.userName);
    const user = this.#users.get(name) ?? this.#users.get(userKey(NO_BYTES, message.userName));
    // Some senders set the reportable flag on traps, so another engine's ID is known by its users alone.
    if (!user)
      return this.refuse(own || !message.reportable ? 'unknownUserName' : 'unknownEngineId', message);
    if (!isAtLeast(levelOf(user), message.level)) return this.refuse('unsupportedSecLevel', message);

    let keys: Keys = {};
    if (message.level !== 'noAuthNoPriv') {
      keys = this.#keys.get(name) ?? localizeUser(user, message.engineId);
      if (!isAuthentic(bytes, keys)) return this.refuse('wrongDigest', message);
      this.#keys.set(name, keys);
      const inTime = own ? this.#isInOwnTime(message) : this.#isInSenderTime(message);
      if (!inTime) return this.refuse('notInTimeWindow', message, own ? keys : undefined);
    }
    const scoped = unseal(message, keys);
    if (!scoped) return this.refuse('decryptionError', message);
    if (!own && isConfirmed(scoped.pdu)) return this.refuse('unknownEngineId', message);
    const { contextEngineId, contextName, pdu } = scoped;
    return { accepted: true, user, message, keys, contextEngineId, contextName, pdu };
  }

  /** Encodes the answer to an accepted message, at its level and in its context. */
  respond({ message, keys, contextEngineId, contextName }: Accepted<U>, pdu: Pdu): Uint8Array {
    return this.#seal(message, message.level, { contextEngineId, contextName, pdu }, keys);
  }

  /** Counts a refusal. With `keys` the Report is signed, so that its sender can trust the time in it. */
  refuse(reason: ReportKind, message: V3Message, keys?: Keys): Refused {
    const count = (this.#counters.get(reason) ?? 0) + 1;
    this.#counters.set(reason, count);
    const refused = message.data instanceof Uint8Array ? undefined : message.data.pdu;
    // RFC 3412 §6.4: the flag counts only where the PDU cannot be read.
    if (!(refused ? isConfirmed(refused) : message.reportable)) {
      return { accepted: false, reason, report: undefined };
    }
    const pdu: Pdu = {
      type: 'Report',
      requestId: refused && 'requestId' in refused ? refused.requestId : MAX_ENGINE_COUNT,
      errorStatus: 0,
      errorIndex: 0,
      varbinds: [{ oid: [...REPORTS[reason].counter, 0], value: { type: 'Counter32', value: count >>> 0 } }],
    };
    const scoped = { contextEngineId: this.engineId, contextName: NO_BYTES, pdu };
    const report = this.#seal(message, keys?.auth ? 'authNoPriv' : 'noAuthNoPriv', scoped, keys ?? {});
    return { accepted: false, reason, report };
  }

  #seal({ msgId, userName }: V3Message, level: SecurityLevel, scoped: ScopedPdu, keys: Keys): Uint8Array {
    const { engineId, maxSize } = this.#options;
    const header = { msgId, maxSize, level, reportable: false, engineId, userName, ...this.clock.read() };
    return seal(header, scoped, keys);
  }

  /** RFC 3414 §3.2.7a */
  #isInOwnTime(message: V3Message): boolean {
    const { engineBoots, engineTime } = this.clock.read();
    return (
      engineBoots < MAX_ENGINE_COUNT &&
      message.engineBoots === engineBoots &&
      Math.abs(message.engineTime - engineTime) <= TIME_WINDOW
    );
  }

  /** Kept by engine ID and not by address, or a replay from elsewhere would start a clock of its own. */
  #isInSenderTime(message: V3Message): boolean {
    return this.#clocks
      .obtain(toHex(message.engineId), () => new SenderClock(this.#options.now))
      .observe(message);
  }
}

function userKey(engineId: Uint8Array, name: Uint8Array): string {
  return `${toHex(engineId)} ${toHex(name)}`;
}
