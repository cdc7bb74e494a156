import { createHmac, timingSafeEqual } from 'node:crypto';
import { NO_BYTES } from '../bytes.js';
import { DecodeError } from '../errors.js';
import {
  decodeScopedPdu,
  encodeMessage,
  encodeScopedPdu,
  locateDigest,
  type ScopedPdu,
  type V3Message,
} from '../protocol/message.js';
import type { Keys } from './keys.js';
import { decrypt, encrypt } from './privacy.js';
import { AUTH_PROTOCOLS } from './protocols.js';

export type Header = Omit<V3Message, 'version' | 'authParameters' | 'privParameters' | 'data'>;

const ZEROS = new Uint8Array(AUTH_PROTOCOLS['SHA-512'].macBytes);

/** Encodes a message, encrypted and signed as its level says (RFC 3414 §3.1). The keys must suffice. */
export function seal(header: Header, scoped: ScopedPdu, keys: Keys): Uint8Array {
  const auth = header.level === 'noAuthNoPriv' ? undefined : keys.auth!;
  const secret =
    header.level === 'authPriv' ? encrypt(keys.priv!, header, encodeScopedPdu(scoped)) : undefined;
  const bytes = encodeMessage({
    version: '3',
    msgId: header.msgId,
    maxSize: header.maxSize,
    level: header.level,
    reportable: header.reportable,
    engineId: header.engineId,
    engineBoots: header.engineBoots,
    engineTime: header.engineTime,
    userName: header.userName,
    authParameters: auth ? ZEROS.subarray(0, AUTH_PROTOCOLS[auth.protocol].macBytes) : NO_BYTES,
    privParameters: secret?.salt ?? NO_BYTES,
    data: secret?.data ?? scoped,
  });
  if (auth) bytes.set(mac(auth, bytes), locateDigest(bytes).start);
  return bytes;
}

/** Whether the digest in an encoded SNMPv3 message is the one that these keys give. */
export function isAuthentic(bytes: Uint8Array, { auth }: Keys): boolean {
  const { start, end, messageEnd } = locateDigest(bytes);
  if (!auth || end - start !== AUTH_PROTOCOLS[auth.protocol].macBytes) return false;
  const blanked = Buffer.from(bytes.subarray(0, messageEnd)).fill(0, start, end);
  return timingSafeEqual(mac(auth, blanked), bytes.subarray(start, end));
}

/** The scoped PDU, decrypted if the level says so. Undefined where the key or the data is wrong. */
export function unseal(message: V3Message, { priv }: Keys): ScopedPdu | undefined {
  const { data } = message;
  if (!(data instanceof Uint8Array)) return message.level === 'authPriv' ? undefined : data;
  if (!priv || message.level !== 'authPriv') return undefined;
  const plain = decrypt(priv, message, data, message.privParameters);
  try {
    return plain && decodeScopedPdu(plain);
  } catch (error) {
    if (error instanceof DecodeError) return undefined;
    throw error;
  }
}

function mac({ protocol, key }: NonNullable<Keys['auth']>, bytes: Uint8Array): Uint8Array {
  const { hash, macBytes } = AUTH_PROTOCOLS[protocol];
  return createHmac(hash, key).update(bytes).digest().subarray(0, macBytes);
}
