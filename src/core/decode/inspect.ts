// Tells what a packet holds: SNMP messages, other BER, or damage.
import { BerReader } from '../ber/reader.js';
import { Tag, tagClass } from '../ber/tag.js';
import { sameBytes, toBytes } from '../bytes.js';
import { DecodeError, type SnmpError } from '../errors.js';
import { decodeMessage, type Message } from '../protocol/message.js';
import type { Pdu } from '../protocol/pdu.js';
import type { User } from '../usm/user.js';
import { type Packet, startsMessage } from './packet.js';
import { checkSecurity, type SecurityCheck } from './security.js';
import { type Element, readTree, shifted } from './tree.js';

export type Decoded = DecodedMessage | DecodedTree;

interface Located {
  readonly label: string | undefined;
  /** From the start of the packet, headers included. */
  readonly offset: number;
  readonly size: number;
  readonly error: SnmpError | undefined;
}

export interface DecodedMessage extends Located {
  readonly message: Message;
  /** Undefined where it stays encrypted. */
  readonly pdu: Pdu | undefined;
  /** Undefined where there were no credentials to try. */
  readonly security: SecurityCheck | undefined;
  /** Bytes after the message, which receivers ignore. */
  readonly trailing: number;
}

export interface DecodedTree extends Located {
  readonly elements: readonly Element[];
}

const TRAP_V1 = 0xa4;

/** A user with an empty name stands for any. */
export function* inspect(packet: Packet, user: User | undefined): Generator<Decoded> {
  const { label, payload, cut } = packet;
  const end = payload?.end ?? packet.bytes.length;
  for (let offset = payload?.start ?? 0; offset < end; ) {
    const rest = packet.bytes.subarray(offset, end);
    const size = firstSize(rest);
    const message = tryMessage(rest, offset);
    if (message instanceof DecodeError) {
      const bytes = startsMessage(rest.subarray(size)) ? rest.subarray(0, size) : rest;
      const { elements, damage } = readTree(bytes, offset);
      const error =
        (bytes === rest ? cut : undefined) ?? damage ?? (hasMessageShape(elements[0]!) ? message : undefined);
      yield { label, offset, size: bytes.length, elements, error };
      offset += bytes.length;
    } else {
      // A TCP stream, or a file, may hold one message after another.
      const trailing = rest[size] === Tag.Sequence ? 0 : rest.length - size;
      yield { label, offset, size, trailing, message, ...open(message, rest, user) };
      offset += size + trailing;
    }
  }
}

function open(
  message: Message,
  bytes: Uint8Array,
  user: User | undefined,
): Pick<DecodedMessage, 'pdu' | 'security' | 'error'> {
  if (message.version !== '3') return { pdu: message.pdu, security: undefined, error: undefined };
  const isTheirs = user?.auth && (user.name === '' || sameBytes(toBytes(user.name), message.userName));
  const security =
    isTheirs && message.level !== 'noAuthNoPriv' ? checkSecurity(message, bytes, user) : undefined;
  const scoped = message.data instanceof Uint8Array ? security?.scoped : message.data;
  return { pdu: scoped?.pdu, security, error: security?.error };
}

function tryMessage(bytes: Uint8Array, base: number): Message | DecodeError {
  try {
    return decodeMessage(bytes);
  } catch (error) {
    return shifted(error, base);
  }
}

function firstSize(bytes: Uint8Array): number {
  const reader = new BerReader(bytes);
  try {
    reader.next();
    return reader.offset;
  } catch {
    return bytes.length;
  }
}

/** Tells a message with a wrong field from other BER. An EC private key, for one, opens just as SNMPv2c does. */
function hasMessageShape({ tag, children = [] }: Element): boolean {
  const [version, second, third] = children;
  if (tag !== Tag.Sequence || version?.tag !== Tag.Integer) return false;
  if (second?.tag === Tag.Sequence) return second.children?.length === 4 && third?.tag === Tag.OctetString;
  if (second?.tag !== Tag.OctetString || !third || tagClass(third.tag) !== 'context') return false;
  return third.tag === TRAP_V1 || (third.children?.length ?? 0) > 1;
}
