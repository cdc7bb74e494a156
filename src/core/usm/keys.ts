import { createHash } from 'node:crypto';
import { BoundedMap } from '../bounded-map.js';
import { toBytes, toHex } from '../bytes.js';
import { AUTH_PROTOCOLS, type AuthProtocol, PRIV_PROTOCOLS, type PrivProtocol } from './protocols.js';
import type { Secret, User } from './user.js';

/** A user's keys for one engine. */
export interface Keys {
  readonly auth?: { readonly protocol: AuthProtocol; readonly key: Uint8Array };
  readonly priv?: { readonly protocol: PrivProtocol; readonly key: Uint8Array };
}

const EXPANDED_BYTES = 1_048_576;
const PIECE_BYTES = 32_768;
const masterKeys = new BoundedMap<string, Uint8Array>(4096);

export function localizeUser({ auth, priv }: User, engineId: Uint8Array): Keys {
  if (!auth) return {};
  const keys = { auth: { protocol: auth.protocol, key: localKey(auth.protocol, auth, engineId) } };
  if (!priv) return keys;
  const key = fitKey(auth.protocol, priv.protocol, localKey(auth.protocol, priv, engineId), engineId);
  return { ...keys, priv: { protocol: priv.protocol, key } };
}

/** RFC 3414 A.2. The hash is slow on purpose, so each passphrase is hashed once for all agents. */
export function masterKey(protocol: AuthProtocol, passphrase: string | Uint8Array): Uint8Array {
  const bytes = toBytes(passphrase);
  return masterKeys.obtain(`${protocol} ${toHex(bytes)}`, () => hashPassphrase(protocol, bytes));
}

/** RFC 3414 §2.6 */
export function localizeKey(protocol: AuthProtocol, master: Uint8Array, engineId: Uint8Array): Uint8Array {
  return digest(protocol, Buffer.concat([master, engineId, master]));
}

function localKey(protocol: AuthProtocol, secret: Secret, engineId: Uint8Array): Uint8Array {
  if ('localizedKey' in secret) return secret.localizedKey;
  const master = 'masterKey' in secret ? secret.masterKey : masterKey(protocol, secret.passphrase);
  return localizeKey(protocol, master, engineId);
}

/** Cuts or lengthens a localized key to what the cipher takes. */
function fitKey(auth: AuthProtocol, priv: PrivProtocol, short: Uint8Array, engineId: Uint8Array): Uint8Array {
  const { keyBytes, extension } = PRIV_PROTOCOLS[priv];
  if (short.length >= keyBytes) return short.subarray(0, keyBytes);
  // One round is enough: the shortest digest is half of the longest key.
  const more =
    extension === 'reeder' ? localizeKey(auth, hashPassphrase(auth, short), engineId) : digest(auth, short);
  return Buffer.concat([short, more], keyBytes);
}

function hashPassphrase(protocol: AuthProtocol, passphrase: Uint8Array): Uint8Array {
  // In pieces, since a megabyte of fresh memory takes longer to get than to hash.
  const piece = Buffer.alloc(passphrase.length * Math.ceil(PIECE_BYTES / passphrase.length), passphrase);
  const hash = createHash(AUTH_PROTOCOLS[protocol].hash);
  for (let left = EXPANDED_BYTES; left > 0; left -= piece.length) hash.update(piece.subarray(0, left));
  return hash.digest();
}

function digest(protocol: AuthProtocol, bytes: Uint8Array): Uint8Array {
  return createHash(AUTH_PROTOCOLS[protocol].hash).update(bytes).digest();
}
