import { BerReader } from '../ber/reader.js';
import { Tag } from '../ber/tag.js';
import { DecodeError, SnmpError } from '../errors.js';
import { MAX_MESSAGE_SIZE } from './address.js';

/** Cuts a stream into messages, by their own BER lengths (RFC 3430 §2.1). */
export class Framer {
  #chunks: Uint8Array[] = [];
  #held = 0;
  /** Nothing is looked at again until this many bytes are held. */
  #needed = 2;

  /** Whether a part of a message has come. */
  get isMidMessage(): boolean {
    return this.#held > 0;
  }

  /** Calls `deliver` for each message that is now whole. After an error the stream cannot be read on. */
  push(chunk: Uint8Array, deliver: (message: Uint8Array) => void): void {
    this.#chunks.push(chunk);
    this.#held += chunk.length;
    while (this.#held >= this.#needed) {
      const bytes = this.#chunks.length === 1 ? this.#chunks[0]! : Buffer.concat(this.#chunks);
      this.#chunks = [bytes];
      this.#needed = measure(bytes);
      if (this.#needed > MAX_MESSAGE_SIZE.tcp) {
        throw new SnmpError('LIMIT_EXCEEDED', 'a message in a stream is larger than the limit of 1 MiB');
      }
      if (this.#needed > this.#held) return;
      const size = this.#needed;
      this.#held -= size;
      this.#chunks = this.#held > 0 ? [bytes.subarray(size)] : [];
      this.#needed = 2;
      deliver(bytes.subarray(0, size));
    }
  }
}

/** The size of the first message or, where that is not known yet, more than there is. */
function measure(bytes: Uint8Array): number {
  if (bytes[0] !== Tag.Sequence) throw new DecodeError('the stream holds no SNMP message', 0);
  const first = bytes[1]!;
  if (first < 0x80) return 2 + first;
  if (first === 0x80) return measureIndefinite(bytes);
  const header = 2 + (first & 0x7f);
  if (bytes.length < header) return header;
  return header + bytes.subarray(2, header).reduce((length, octet) => length * 256 + octet, 0);
}

/** Each try reads it all again, so a sender that trickles one gets only a datagram's worth. */
function measureIndefinite(bytes: Uint8Array): number {
  const reader = new BerReader(bytes);
  try {
    reader.next();
    return reader.offset;
  } catch (error) {
    if (bytes.length > MAX_MESSAGE_SIZE.udp) throw error;
    return bytes.length + 1;
  }
}
