import { DecodeError, SnmpError } from '../errors.js';
import { decodeMessage, type Message } from '../protocol/message.js';
import type { Endpoint } from '../transport/address.js';
import { unpredictableId } from './ids.js';

/** Takes a message that carries its id. Returns why it is no answer, or undefined if it is one. */
export interface Waiter {
  readonly drops: Drops;
  offer(message: Message, bytes: Uint8Array, from: Endpoint): string | undefined;
}

/** The packets from one address that were no answer. */
export class Drops {
  count = 0;
  /** Why the latest was dropped. */
  reason = '';

  add(reason: string): void {
    this.count++;
    this.reason = reason;
  }
}

const SHORT_IDS = 0x7fff;

/** Hands each message to the request whose id it has, wherever it came from (RFC 3412 §4.2). */
export class Dispatcher {
  /** Packets that answered nothing. */
  dropped = 0;
  readonly #waiters = new Map<number, Waiter>();
  readonly #watched = new Map<string, { drops: Drops; watchers: number }>();

  /** An id that no other request has. A `short` one suits agents that keep only 16 bits. */
  register(waiter: Waiter, short: boolean): number {
    if (short && this.#waiters.size >= SHORT_IDS / 2) {
      throw new SnmpError('LIMIT_EXCEEDED', `16-bit ids allow ${SHORT_IDS >> 1} requests at once`);
    }
    for (;;) {
      const id = short ? unpredictableId() & SHORT_IDS : unpredictableId();
      if (id === 0 || this.#waiters.has(id)) continue;
      this.#waiters.set(id, waiter);
      return id;
    }
  }

  release(id: number): void {
    this.#waiters.delete(id);
  }

  /** Keeps what is dropped from an address, so that a time-out can report it. */
  watch(endpoint: Endpoint): Drops {
    const entry = this.#watched.get(keyOf(endpoint)) ?? { drops: new Drops(), watchers: 0 };
    entry.watchers++;
    this.#watched.set(keyOf(endpoint), entry);
    return entry.drops;
  }

  unwatch(endpoint: Endpoint): void {
    if (--this.#watched.get(keyOf(endpoint))!.watchers === 0) this.#watched.delete(keyOf(endpoint));
  }

  receive(bytes: Uint8Array, from: Endpoint): void {
    let message: Message;
    try {
      message = decodeMessage(bytes);
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      this.drop(from, `it is malformed (${error.message})`);
      return;
    }
    const waiter = this.#waiters.get(idOf(message));
    const reason = waiter ? waiter.offer(message, bytes, from) : 'its id matches no open request';
    if (reason !== undefined) this.drop(from, reason, waiter?.drops);
  }

  drop(
    from: Endpoint,
    reason: string,
    drops: Drops | undefined = this.#watched.get(keyOf(from))?.drops,
  ): void {
    this.dropped++;
    drops?.add(reason);
  }
}

function idOf(message: Message): number {
  if (message.version === '3') return message.msgId;
  return message.pdu.type === 'Trap' ? 0 : message.pdu.requestId;
}

function keyOf({ protocol, address, port }: Endpoint): string {
  return `${protocol} ${address} ${port}`;
}
