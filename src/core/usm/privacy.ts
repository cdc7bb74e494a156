import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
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
let lastSalt: bigint | undefined;

export function encrypt(
  priv: PrivKey,
  time: EngineTime,
  plain: Uint8Array,
): { data: Uint8Array; salt: Uint8Array } {
  lastSalt = BigInt.asUintN(64, (lastSalt ?? randomBytes(SALT_BYTES).readBigUInt64BE()) + 1n);
  const salt = Buffer.allocUnsafe(SALT_BYTES);
  salt.writeBigUInt64BE(lastSalt);
  const cipher = createCipheriv(...cipherArguments(priv, time, salt));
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
  return createDecipheriv(...cipherArguments(priv, time, salt))
    .setAutoPadding(false)
    .update(data);
}

function isDes(priv: PrivKey): boolean {
  return PRIV_PROTOCOLS[priv.protocol].cipher === 'des';
}

function cipherArguments(
  priv: PrivKey,
  time: EngineTime,
  salt: Uint8Array,
): [string, Uint8Array, Uint8Array] {
  const { key } = priv;
  if (isDes(priv)) {
    const iv = salt.map((octet, at) => octet ^ key[key.length - DES_BLOCK + at]!);
    // OpenSSL 3 has no single DES without a flag, but triple DES with one key three times is the same cipher.
    return ['des-ede3-cbc', Buffer.alloc(3 * DES_BLOCK, key.subarray(0, -DES_BLOCK)), iv];
  }
  const iv = Buffer.allocUnsafe(16);
  iv.writeUInt32BE(time.engineBoots >>> 0, 0);
  iv.writeUInt32BE(time.engineTime >>> 0, 4);
  iv.set(salt, 8);
  return [`aes-${key.length * 8}-cfb`, key, iv];
}
