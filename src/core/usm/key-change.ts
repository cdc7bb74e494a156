import { createHash, randomBytes } from 'node:crypto';
import { SnmpError } from '../errors.js';
import { AUTH_PROTOCOLS, type AuthProtocol } from './protocols.js';

/**
 * The KeyChange value (RFC 3414 §5) that turns `oldKey` into `newKey`: random bytes, then the new key hidden under
 * a chain of digests that only a holder of the old key can make. The hash is that of the user's authentication,
 * for a privacy key too.
 */
export function encodeKeyChange(
  protocol: AuthProtocol,
  oldKey: Uint8Array,
  newKey: Uint8Array,
  random: Uint8Array = randomBytes(oldKey.length),
): Uint8Array {
  if (oldKey.length !== newKey.length) {
    const problem = `the old key has ${oldKey.length} bytes and the new one ${newKey.length}`;
    throw new SnmpError('INVALID_ARGUMENT', `${problem}, but a key keeps its length`);
  }
  const mask: number[] = [];
  for (let digest = oldKey; mask.length < newKey.length; mask.push(...digest)) {
    digest = createHash(AUTH_PROTOCOLS[protocol].hash).update(digest).update(random).digest();
  }
  return Buffer.concat([random, Uint8Array.from(newKey, (byte, at) => byte ^ mask[at]!)]);
}
