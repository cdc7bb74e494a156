import { SnmpError } from '../errors.js';
import type { Message, Version } from '../protocol/message.js';
import type { Pdu, StandardPdu } from '../protocol/pdu.js';
import type { ExchangeOptions, Reply } from './exchange.js';

/** A message that answers a request. */
export interface Answer {
  readonly pdu: StandardPdu;
  readonly message: Message;
  readonly authentic: boolean;
}

/** How one request is encoded, and how its answer is told from other messages. */
export interface Envelope {
  /** RFC 3412 §6.2 wants a new msgID for each retry. A request-id stays, so that it shows a repeat. */
  readonly newIdOnRetry: boolean;
  /** `firstId` is the request-id. `request` stands in for the first attempt's. */
  encode(id: number, firstId: number, request?: Request): Uint8Array;
  /** The answer, or why this message is none. */
  open(message: Message, bytes: Uint8Array, firstId: number): Answer | string;
}

/** A PDU that has no request-id yet. */
export type Request = Pdu extends infer Each ? (Each extends Pdu ? Omit<Each, 'requestId'> : never) : never;

export type Transact = (envelope: Envelope, options: ExchangeOptions) => Promise<Reply>;

/** One of an agent's contexts, as each version of SNMP names it. */
export interface ContextName {
  /** Follows the community, as in `public@10`. */
  readonly communitySuffix: string;
  /** In SNMPv3. */
  readonly context: string;
}

/** What differs between a community and an SNMPv3 user. */
export interface Security {
  readonly version: Version;
  /** Resolves to a Response, and never to a Report. */
  request(request: Request, options: ExchangeOptions, transact: Transact): Promise<Reply>;
  /** The agent's engine ID, where the version of SNMP has one. */
  engineId?(options: ExchangeOptions, transact: Transact): Promise<Uint8Array>;
  /** The same credentials, for another context. */
  inContext(name: ContextName): Security;
  /** Encodes a PDU that gets no answer. */
  encode(request: Request, id: number): Uint8Array;
}

export function checkSize(message: Uint8Array, limit: number): Uint8Array {
  if (message.length <= limit) return message;
  throw new SnmpError('LIMIT_EXCEEDED', `a message of ${message.length} bytes is past the limit of ${limit}`);
}

export function withId(request: Request, requestId: number): Pdu {
  if (request.type === 'Trap') return request;
  // Spelt out, here and in a message's header: V8 is slow to make and to read a spread with more fields.
  const { varbinds } = request;
  if (request.type !== 'GetBulkRequest') {
    const { type, errorStatus, errorIndex } = request;
    return { type, requestId, errorStatus, errorIndex, varbinds };
  }
  const { type, nonRepeaters, maxRepetitions } = request;
  return { type, requestId, nonRepeaters, maxRepetitions, varbinds };
}
