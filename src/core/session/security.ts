import { SnmpError } from '../errors.js';
import type { Version } from '../protocol/message.js';
import type { Pdu } from '../protocol/pdu.js';
import type { Envelope, Request } from './envelope.js';
import type { ExchangeOptions, Reply } from './exchange.js';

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
  isInContext(name: ContextName): boolean;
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
