import { BerReader } from '../ber/reader.js';
import { Tag } from '../ber/tag.js';
import { BerWriter } from '../ber/writer.js';
import { DecodeError } from '../errors.js';
import { type Pdu, readPdu, writePdu } from './pdu.js';

export type Version = '1' | '2c' | '3';
export type Message = CommunityMessage | V3Message;

/** From the least to the most secure. */
export const SECURITY_LEVELS = ['noAuthNoPriv', 'authNoPriv', 'authPriv'] as const;
export type SecurityLevel = (typeof SECURITY_LEVELS)[number];

export interface CommunityMessage {
  readonly version: '1' | '2c';
  readonly community: Uint8Array;
  readonly pdu: Pdu;
}

/** RFC 3412 §6, with the security parameters of RFC 3414 §2.4. */
export interface V3Message {
  readonly version: '3';
  readonly msgId: number;
  readonly maxSize: number;
  readonly level: SecurityLevel;
  readonly reportable: boolean;
  readonly engineId: Uint8Array;
  readonly engineBoots: number;
  readonly engineTime: number;
  readonly userName: Uint8Array;
  readonly authParameters: Uint8Array;
  readonly privParameters: Uint8Array;
  /** Bytes where it is encrypted. */
  readonly data: ScopedPdu | Uint8Array;
}

export interface ScopedPdu {
  readonly contextEngineId: Uint8Array;
  readonly contextName: Uint8Array;
  readonly pdu: Pdu;
}

/** RFC 3411 §5, SnmpEngineID and SnmpSecurityModel; RFC 3414 §2.4. */
export const MAX_ENGINE_ID = 32;
export const MAX_USER_NAME = 32;
const USM = 3;

const Flag = { auth: 1, priv: 2, reportable: 4 } as const;
const LEVEL_FLAGS = { noAuthNoPriv: 0, authNoPriv: Flag.auth, authPriv: Flag.auth | Flag.priv } as const;
/** RFC 3412 §6: every engine takes a message of this size. */
export const LEAST_MAX_SIZE = 484;

export const VERSION_NUMBERS = { '1': 0, '2c': 1, '3': 3 } as const;

export function isAtLeast(level: SecurityLevel, least: SecurityLevel): boolean {
  return LEVEL_FLAGS[level] >= LEVEL_FLAGS[least];
}

/** Bytes after the message are ignored. Strings in the result are views into `bytes`. */
export function decodeMessage(bytes: Uint8Array): Message {
  const reader = new BerReader(bytes);
  reader.enter(Tag.Sequence);
  const number = reader.integer();
  let message: Message;
  if (number === VERSION_NUMBERS['3']) {
    message = readV3(reader);
  } else if (number === VERSION_NUMBERS['1'] || number === VERSION_NUMBERS['2c']) {
    const version = number === VERSION_NUMBERS['1'] ? '1' : '2c';
    message = { version, community: reader.octets(), pdu: readPdu(reader) };
  } else {
    throw new DecodeError(`unknown SNMP version number ${number}`, reader.start);
  }
  reader.leave();
  return message;
}

export function encodeMessage(message: Message): Uint8Array {
  const writer = new BerWriter();
  const whole = writer.begin(Tag.Sequence);
  writer.integer(VERSION_NUMBERS[message.version]);
  if (message.version === '3') {
    writeV3(writer, message);
  } else {
    writer.octets(message.community);
    writePdu(writer, message.pdu);
  }
  writer.end(whole);
  return writer.finish();
}

/** Bytes after it, such as a block cipher's padding, are ignored. */
export function decodeScopedPdu(bytes: Uint8Array): ScopedPdu {
  return readScopedPdu(new BerReader(bytes));
}

export function encodeScopedPdu(scoped: ScopedPdu): Uint8Array {
  const writer = new BerWriter();
  writeScopedPdu(writer, scoped);
  return writer.finish();
}

/** What a digest covers: the message without any bytes after it, and where in it the digest lies. */
export function locateDigest(bytes: Uint8Array): { start: number; end: number; messageEnd: number } {
  const reader = new BerReader(bytes);
  reader.next();
  const messageEnd = reader.offset;
  reader.descend();
  for (let field = 0; field < 3; field++) reader.next();
  reader.descend();
  reader.enter(Tag.Sequence);
  for (let field = 0; field < 5; field++) reader.next();
  return { start: reader.contentStart, end: reader.contentEnd, messageEnd };
}

function readV3(reader: BerReader): V3Message {
  reader.enter(Tag.Sequence);
  const msgId = reader.integer();
  const maxSize = reader.integer();
  const flags = reader.octets()[0];
  const level = SECURITY_LEVELS.find((name) => flags !== undefined && LEVEL_FLAGS[name] === (flags & 3));
  if (!level) throw new DecodeError('msgFlags is empty, or asks for privacy alone', reader.start);
  const model = reader.integer();
  if (model !== USM) throw new DecodeError(`security model ${model} is not USM`, reader.start);
  reader.leave();

  reader.enter(Tag.OctetString);
  reader.enter(Tag.Sequence);
  const engineId = readBounded(reader, 'an engine ID', MAX_ENGINE_ID);
  const engineBoots = reader.integer();
  const engineTime = reader.integer();
  const userName = readBounded(reader, 'a user name', MAX_USER_NAME);
  const authParameters = reader.octets();
  const privParameters = reader.octets();
  reader.leave();
  reader.leave();

  return {
    version: '3',
    msgId,
    maxSize,
    level,
    reportable: (flags! & Flag.reportable) !== 0,
    engineId,
    engineBoots,
    engineTime,
    userName,
    authParameters,
    privParameters,
    data: reader.peek() === Tag.Sequence ? readScopedPdu(reader) : reader.octets(),
  };
}

function readBounded(reader: BerReader, what: string, limit: number): Uint8Array {
  const bytes = reader.octets();
  if (bytes.length > limit) throw new DecodeError(`${what} is longer than ${limit} bytes`, reader.start);
  return bytes;
}

function writeV3(writer: BerWriter, message: V3Message): void {
  const header = writer.begin(Tag.Sequence);
  writer.integer(message.msgId);
  writer.integer(message.maxSize);
  writer.octets(Uint8Array.of(LEVEL_FLAGS[message.level] | (message.reportable ? Flag.reportable : 0)));
  writer.integer(USM);
  writer.end(header);

  const wrapper = writer.begin(Tag.OctetString);
  const parameters = writer.begin(Tag.Sequence);
  writer.octets(message.engineId);
  writer.integer(message.engineBoots);
  writer.integer(message.engineTime);
  writer.octets(message.userName);
  writer.octets(message.authParameters);
  writer.octets(message.privParameters);
  writer.end(parameters);
  writer.end(wrapper);

  if (message.data instanceof Uint8Array) writer.octets(message.data);
  else writeScopedPdu(writer, message.data);
}

function readScopedPdu(reader: BerReader): ScopedPdu {
  reader.enter(Tag.Sequence);
  const scoped = {
    contextEngineId: reader.octets(),
    contextName: reader.octets(),
    pdu: readPdu(reader),
  };
  reader.leave();
  return scoped;
}

function writeScopedPdu(writer: BerWriter, scoped: ScopedPdu): void {
  const mark = writer.begin(Tag.Sequence);
  writer.octets(scoped.contextEngineId);
  writer.octets(scoped.contextName);
  writePdu(writer, scoped.pdu);
  writer.end(mark);
}
