import { createCipheriv } from 'node:crypto';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { aesCfb } from '../../src/core/usm/cfb.js';

const bytes = (length) => fc.uint8Array({ minLength: length, maxLength: length });

it("agrees with OpenSSL's AES-192-CFB in both directions, at any length", () => {
  const property = fc.property(
    bytes(24),
    bytes(16),
    fc.uint8Array({ maxLength: 70, size: 'max' }),
    (key, iv, plain) => {
      const expected = createCipheriv('aes-192-cfb', key, iv).update(plain);
      expect(aesCfb('encrypt', key, iv, plain)).toEqual(expected);
      expect(aesCfb('decrypt', key, iv, expected)).toEqual(Buffer.from(plain));
    },
  );
  fc.assert(property);
});
