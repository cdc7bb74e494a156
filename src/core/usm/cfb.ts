import { createCipheriv } from 'node:crypto';

const BLOCK = 16;

/**
 * AES in 128-bit cipher feedback mode (RFC 3826 §3.1.3 and §3.1.4), for a runtime that lacks it for this length
 * of key. Each block is XORed with the encryption of the ciphertext before it, and the first with that of the IV.
 */
export function aesCfb(
  direction: 'encrypt' | 'decrypt',
  key: Uint8Array,
  iv: Uint8Array,
  input: Uint8Array,
): Uint8Array {
  const ecb = createCipheriv(`aes-${key.length * 8}-ecb`, key, null);
  const output = Buffer.alloc(input.length);
  const ciphertext = direction === 'encrypt' ? output : input;
  for (let start = 0; start < input.length; start += BLOCK) {
    const stream = ecb.update(start === 0 ? iv : ciphertext.subarray(start - BLOCK, start));
    const end = Math.min(start + BLOCK, input.length);
    for (let at = start; at < end; at++) output[at] = input[at]! ^ stream[at - start]!;
  }
  return output;
}
