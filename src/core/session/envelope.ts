import type { Message } from '../protocol/message.js';
import type { Pdu, StandardPdu } from '../protocol/pdu.js';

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
