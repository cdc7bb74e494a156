import { toBytes } from '../bytes.js';
import { SnmpError } from '../errors.js';
import { type CommunityMessage, decodeMessage, encodeMessage, type Message } from '../protocol/message.js';
import type { Answer, Request } from './envelope.js';
import type { ExchangeOptions, Reply } from './exchange.js';
import type { CommunityOptions, Tracer } from './options.js';
import { type ContextName, checkSize, type Security, type Transact, withId } from './security.js';

/** SNMPv1 and SNMPv2c. The community of a reply is not checked: agents and proxies rewrite it. */
export class CommunitySecurity implements Security {
  readonly version: '1' | '2c';
  readonly #community: Uint8Array;
  readonly #maxSize: number;
  readonly #trace: Tracer | undefined;

  constructor({ version = '2c', community, trace }: Omit<CommunityOptions, 'agent'>, maxSize: number) {
    if (community === undefined || (version !== '1' && version !== '2c')) {
      throw new SnmpError(
        'INVALID_ARGUMENT',
        "a session needs a user, or a community and version '1' or '2c'",
      );
    }
    this.version = version;
    this.#community = toBytes(community);
    this.#maxSize = maxSize;
    this.#trace = trace;
  }

  request(request: Request, options: ExchangeOptions, transact: Transact): Promise<Reply> {
    return transact(
      {
        newIdOnRetry: options.revise !== undefined,
        encode: (id, _, revised = request) => this.encode(revised, id),
        open: (message, bytes) => this.#open(message, bytes),
      },
      options,
    );
  }

  inContext({ communitySuffix }: ContextName): Security {
    const community = Buffer.concat([this.#community, toBytes(communitySuffix)]);
    return new CommunitySecurity({ version: this.version, community, trace: this.#trace }, this.#maxSize);
  }

  isInContext({ communitySuffix }: ContextName): boolean {
    return Buffer.from(this.#community).toString().endsWith(communitySuffix);
  }

  encode(request: Request, id: number): Uint8Array {
    const message: CommunityMessage = {
      version: this.version,
      community: this.#community,
      pdu: withId(request, id),
    };
    const bytes = checkSize(encodeMessage(message), this.#maxSize);
    this.#trace?.('sent', message);
    return bytes;
  }

  #open(message: Message, bytes: Uint8Array): Answer | string {
    this.#trace?.('received', decodeMessage(bytes));
    if (message.version !== this.version) return `it is SNMPv${message.version}`;
    const { pdu } = message;
    return pdu.type === 'Response' ? { pdu, message, authentic: false } : `it is a ${pdu.type}`;
  }
}
