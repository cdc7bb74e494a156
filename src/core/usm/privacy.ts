import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import { HAS_AES_192_CFB } from '../../runtime.js';
import { aesCfb } from './cfb.js';
import type { EngineTime } from './engine-clock.js';
import type { Keys } from './keys.js';
import { PRIV_PROTOCOLS } from './protocols.js';

type PrivKey = NonNullable<Keys['priv']>;

const SALT_BYTES = 8;
const DES_BLOCK = 8;

/**
 * One 64-bit counter from a random start serves every key, so no salt repeats (RFC 3826 §3.1.2.1). For DES,
 * RFC 3414 §8.1.1.1 builds it from the sender's own boots, which a manager does not keep.
 */
let lastSalt: Uint8Array | undefined;
/** A cipher copies its IV, so one serves all. */
const AES_IV = new DataView(new ArrayBuffer(16));
const AES_IV_BYTES = new Uint8Array(AES_IV.buffer);
const AES_NAMES: Readonly<Record<number, string>> = {
  16: 'aes-128-cfb',
  24: 'aes-192-cfb',
  32: 'aes-256-cfb',
};

export function encrypt(
  priv: PrivKey,
  time: EngineTime,
  plain: Uint8Array,
): { data: Uint8Array; salt: Uint8Array } {
  const salt = nextSalt();
  if (lacksCipher(priv)) return { data: aesCfb('encrypt', priv.key, aesIv(time, salt), plain), salt };
  const cipher = startCipher(createCipheriv, priv, time, salt);
  if (!isDes(priv)) return { data: cipher.update(plain), salt };
  const padded = Buffer.concat([plain], Math.ceil(plain.length / DES_BLOCK) * DES_BLOCK);
  return { data: cipher.setAutoPadding(false).update(padded), salt };
}

/** The result may end in padding. Undefined if the salt or the length cannot be right. */
export function decrypt(
  priv: PrivKey,
  time: EngineTime,
  data: Uint8Array,
  salt: Uint8Array,
): Uint8Array | undefined {
  if (salt.length !== SALT_BYTES || (isDes(priv) && data.length % DES_BLOCK !== 0)) return undefined;
  if (lacksCipher(priv)) return aesCfb('decrypt', priv.key, aesIv(time, salt), data);
  const decipher = startCipher(createDecipheriv, priv, time, salt);
  return (isDes(priv) ? decipher.setAutoPadding(false) : decipher).update(data);
}

function nextSalt(): Uint8Array {
  lastSalt ??= new Uint8Array(randomBytes(SALT_BYTES));
  for (let at = SALT_BYTES - 1; at >= 0; at--) if (++lastSalt[at]! <= 0xff) break;
  return new Uint8Array(lastSalt);
}

function isDes(priv: PrivKey): boolean {
  return PRIV_PROTOCOLS[priv.protocol].cipher === 'des';
}

function lacksCipher(priv: PrivKey): boolean {
  return !HAS_AES_192_CFB && !isDes(priv) && priv.key.length === 24;
}

function startCipher<Cipher>(
  create: (name: string, key: Uint8Array, iv: Uint8Array) => Cipher,
  priv: PrivKey,
  time: EngineTime,
  salt: Uint8Array,
): Cipher {
  const { key } = priv;
  if (isDes(priv)) {
    const iv = salt.map((octet, at) => octet ^ key[key.length - DES_BLOCK + at]!);
    // OpenSSL 3 has no single DES without a flag, but triple DES with one key three times is the same cipher.
    return create('des-ede3-cbc', Buffer.alloc(3 * DES_BLOCK, key.subarray(0, -DES_BLOCK)), iv);
  }
  return create(AES_NAMES[key.length]!, key, aesIv(time, salt));
}

function aesIv(time: EngineTime, salt: Uint8Array): Uint8Array {
  AES_IV.setUint32(0, time.engineBoots);
  AES_IV.setUint32(4, time.engineTime);
  AES_IV_BYTES.set(salt, 8);
  return AES_IV_BYTES;
}
