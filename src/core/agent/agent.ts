import { randomBytes } from 'node:crypto';
import { asBuffer, sameBytes, toBytes } from '../bytes.js';
import { DecodeError, SnmpError } from '../errors.js';
import { ErrorStatus } from '../protocol/error-status.js';
import {
  type CommunityMessage,
  decodeMessage,
  encodeMessage,
  isAtLeast,
  LEAST_MAX_SIZE,
  type Message,
  type SecurityLevel,
  type V3Message,
} from '../protocol/message.js';
import type { BulkPdu, Pdu, StandardPdu } from '../protocol/pdu.js';
import { type Clock, monotonic } from '../time.js';
import { MAX_MESSAGE_SIZE } from '../transport/address.js';
import { LocalEngine } from '../usm/local-engine.js';
import type { ReportKind } from '../usm/reports.js';
import { levelOf, type User } from '../usm/user.js';
import { isCounter64, Operation, type Result, TOO_BIG, V1_STATUS } from './operation.js';
import type { AgentRequest, ObjectSource } from './source.js';

export interface AgentCommunity {
  readonly name: string | Uint8Array;
  readonly write?: boolean | undefined;
  /** The context that it reads. The default one, '', unless given. */
  readonly context?: string | undefined;
}

export interface AgentUser extends User {
  readonly write?: boolean | undefined;
  /** The least that a request must have. The most that the user's keys allow, unless given. */
  readonly level?: SecurityLevel | undefined;
}

export interface AgentOptions {
  /** The objects of the default context, or a function that gives each context's. */
  readonly objects: ObjectSource | ((context: string) => ObjectSource | undefined);
  readonly communities?: readonly AgentCommunity[] | undefined;
  readonly users?: readonly AgentUser[] | undefined;
  /** A new random one unless given. Whoever gives one must raise `engineBoots` at each start. */
  readonly engineId?: Uint8Array | undefined;
  readonly engineBoots?: number | undefined;
  /** The largest reply in bytes, from 484. What a datagram can carry, unless given. */
  readonly maxSize?: number | undefined;
  /** A GETBULK that asks for more repetitions gets this many. */
  readonly maxRepetitions?: number | undefined;
  /** Called with what a getter or setter threw. The manager gets genErr or commitFailed. */
  readonly onError?: ((error: unknown) => void) | undefined;
  /** Milliseconds, for the SNMPv3 engine's time. */
  readonly now?: Clock | undefined;
}

type Command = StandardPdu | BulkPdu;

/** Who asks, and how the answer goes back. */
interface Caller {
  readonly request: AgentRequest;
  readonly source: ObjectSource;
  readonly access: 'none' | 'read' | 'write';
  readonly maxSize: number;
  /** No less than what a reply takes beside its varbinds. */
  readonly overhead: number;
  encode(pdu: Pdu): Uint8Array;
}

/** RFC 3411 §5: the enterprise number for examples (RFC 5612), then the mark for "octets follow". */
const ENGINE_ID_PREFIX = Uint8Array.of(0x80, 0x00, 0x7e, 0xd9, 0x05);
/** Tags, lengths and numbers at their longest, and for SNMPv3 a salt and a block of padding. */
const COMMUNITY_OVERHEAD = 36;
const V3_OVERHEAD = 108;

/** An SNMP agent with no socket in it: a request's bytes go in, and the reply's come out. */
export class Agent {
  readonly #options: AgentOptions;
  readonly #maxSize: number;
  readonly #engine: LocalEngine<AgentUser>;
  readonly #communities = new Map<string, AgentCommunity>();
  /** SETs run one at a time, so that none is checked against a state that another is changing. */
  #lastSet: Promise<unknown> = Promise.resolve();
  /** An agent is no receiver, but a simulated one is where every command is tried out. */
  protected readonly answersInforms: boolean = false;
  readonly #onError = (error: unknown): void => this.#options.onError?.(error);

  constructor(options: AgentOptions) {
    const { maxSize = MAX_MESSAGE_SIZE.udp, maxRepetitions = 1, engineBoots = 1, now = monotonic } = options;
    checkRange('maxSize', maxSize, LEAST_MAX_SIZE, MAX_MESSAGE_SIZE.tcp);
    checkRange('maxRepetitions', maxRepetitions, 1, 2 ** 31 - 1);
    checkRange('engineBoots', engineBoots, 0, 2 ** 31 - 1);
    this.#options = options;
    this.#maxSize = maxSize;
    const engineId = options.engineId ?? Buffer.concat([ENGINE_ID_PREFIX, randomBytes(8)]);
    this.#engine = new LocalEngine({ engineId, engineBoots, users: options.users ?? [], maxSize, now });
    for (const community of options.communities ?? []) {
      this.#communities.set(communityKey(toBytes(community.name)), community);
    }
  }

  get engineId(): Uint8Array {
    return this.#engine.engineId;
  }

  /** Undefined where SNMP wants silence: damage, an unknown community, a PDU that is no request. */
  async handle(bytes: Uint8Array, maxSize: number = this.#maxSize): Promise<Uint8Array | undefined> {
    let message: Message;
    try {
      message = decodeMessage(bytes);
    } catch (error) {
      if (error instanceof DecodeError) return undefined;
      throw error;
    }
    const limit = Math.min(maxSize, this.#maxSize);
    return message.version === '3'
      ? this.#handleV3(message, bytes, limit)
      : this.#handleCommunity(message, limit);
  }

  #handleCommunity(
    { version, community, pdu }: CommunityMessage,
    maxSize: number,
  ): Promise<Uint8Array | undefined> | undefined {
    const known = this.#communities.get(communityKey(community));
    if (!known || !this.#answers(pdu)) return undefined;
    // RFC 3584 §4.2.2.1: in SNMPv1 these are errors of syntax.
    const isNewer = pdu.type === 'GetBulkRequest' || pdu.type === 'InformRequest';
    if (version === '1' && (isNewer || pdu.varbinds.some((v) => isCounter64(v.value)))) {
      return undefined;
    }
    const { context = '', write } = known;
    const source = this.#sourceFor(context);
    if (!source) return undefined;
    return this.#answer(pdu, {
      request: { version, context, user: undefined },
      source,
      access: write ? 'write' : 'read',
      maxSize,
      overhead: COMMUNITY_OVERHEAD + community.length,
      encode: (response) => encodeMessage({ version, community, pdu: response }),
    });
  }

  #handleV3(
    message: V3Message,
    bytes: Uint8Array,
    maxSize: number,
  ): Promise<Uint8Array | undefined> | Uint8Array | undefined {
    const received = this.#engine.receive(message, bytes);
    if (!received.accepted) return received.report;
    const { user, pdu, contextEngineId, contextName, keys } = received;
    const report = (reason: ReportKind): Uint8Array | undefined =>
      this.#engine.refuse(reason, { ...message, data: received }, keys).report;
    const ours = contextEngineId.length === 0 || sameBytes(contextEngineId, this.engineId);
    if (!this.#answers(pdu) || !(ours || pdu.type === 'InformRequest')) return report('unknownPduHandler');
    const context = asBuffer(contextName).toString();
    const source = this.#sourceFor(context);
    if (!source) return report('unknownContext');
    const allowed = isAtLeast(message.level, user.level ?? levelOf(user));
    const echoed = [message.engineId, message.userName, message.authParameters, contextEngineId, contextName];
    return this.#answer(pdu, {
      request: { version: '3', context, user: user.name },
      source,
      access: allowed ? (user.write ? 'write' : 'read') : 'none',
      maxSize: Math.min(maxSize, Math.max(message.maxSize, LEAST_MAX_SIZE)),
      overhead: echoed.reduce((sum, field) => sum + field.length, V3_OVERHEAD),
      encode: (response) => this.#engine.respond(received, response),
    });
  }

  #answers(pdu: Pdu): pdu is Command {
    if (pdu.type === 'InformRequest') return this.answersInforms;
    return pdu.type.startsWith('Get') || pdu.type === 'SetRequest';
  }

  #sourceFor(context: string): ObjectSource | undefined {
    const { objects } = this.#options;
    if (typeof objects !== 'function') return context === '' ? objects : undefined;
    try {
      return objects(context);
    } catch (error) {
      this.#onError(error);
      return undefined;
    }
  }

  async #answer(pdu: Command, caller: Caller): Promise<Uint8Array | undefined> {
    for (const result of [await this.#perform(pdu, caller), TOO_BIG]) {
      let bytes: Uint8Array;
      try {
        bytes = caller.encode(response(pdu, result, caller.request));
      } catch (error) {
        // The request held something that can be read and not written back.
        if (error instanceof SnmpError) return undefined;
        throw error;
      }
      if (bytes.length <= caller.maxSize) return bytes;
    }
    return undefined;
  }

  #perform(pdu: Command, caller: Caller): Result | Promise<Result> {
    const { source, request, access, maxSize, overhead } = caller;
    if (access === 'none') return { status: 'authorizationError', index: 0 };
    if (pdu.type === 'InformRequest') return pdu.varbinds;
    // The reply to a read is measured once it is made, so only what must be decided before that is estimated.
    const room = pdu.type === 'GetRequest' || pdu.type === 'GetNextRequest' ? maxSize : maxSize - overhead;
    const operation = new Operation(source, request, room, this.#onError);
    if (pdu.type === 'GetBulkRequest') {
      const maxRepetitions = Math.min(pdu.maxRepetitions, this.#options.maxRepetitions ?? Infinity);
      return operation.getBulk({ ...pdu, maxRepetitions });
    }
    if (pdu.type === 'GetRequest') return operation.get(pdu.varbinds);
    if (pdu.type === 'GetNextRequest') return operation.getNext(pdu.varbinds);
    if (access === 'read' && pdu.varbinds.length > 0) return { status: 'noAccess', index: 1 };
    const result = this.#lastSet.then(() => operation.set(pdu.varbinds));
    this.#lastSet = result.catch(() => {});
    return result;
  }
}

function response({ requestId, varbinds }: Command, result: Result, { version }: AgentRequest): Pdu {
  if (!('status' in result)) {
    return { type: 'Response', requestId, errorStatus: 0, errorIndex: 0, varbinds: result };
  }
  const status = (version === '1' && V1_STATUS[result.status]) || result.status;
  return {
    type: 'Response',
    requestId,
    errorStatus: ErrorStatus[status],
    errorIndex: result.index,
    // RFC 3416 §4.2.1 empties the list, and RFC 1157 §4.1.2 does not.
    varbinds: status === 'tooBig' && version !== '1' ? [] : varbinds,
  };
}

function communityKey(community: Uint8Array): string {
  return asBuffer(community).toString('latin1');
}

function checkRange(name: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new SnmpError('INVALID_ARGUMENT', `${name} is a whole number from ${least} to ${most}, not ${value}`);
}
