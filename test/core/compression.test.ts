import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { decompress } from '../../src/core/compression.js';
import { has } from '../support/tools.js';

const MIB = 2 ** 20;
const text = Buffer.from(Array.from({ length: 30_000 }, (_, n) => `line ${n}\n`).join(''));

for (const [format, pack] of [
  ['gzip', gzipSync],
  ['bzip2', (input) => execFileSync('bzip2', ['-1'], { input })],
] as const) {
  describe.runIf(format === 'gzip' || has('bzip2'))(format, () => {
    it('is unpacked, also as several streams with zeros behind them', () => {
      const joined = Buffer.concat([pack(text), pack(Buffer.alloc(0)), pack(text), Buffer.alloc(9)]);
      expect(decompress(joined, MIB, 'a').equals(Buffer.concat([text, text]))).toBe(true);
    });

    it('is refused when cut short or damaged', () => {
      const packed = pack(text);
      for (const end of [20, -1000, -11, -10, -9, -1]) {
        expect(() => decompress(packed.subarray(0, end), MIB, 'a')).toThrow(
          `a is a ${format} file that is cut short`,
        );
      }
      packed[packed.length - 6] ^= 0xff;
      expect(() => decompress(packed, MIB, 'a')).toThrow('damaged');
    });

    it('unpacks to the limit and no further', () => {
      expect(decompress(pack(Buffer.alloc(2 * MIB)), 2 * MIB, 'a').length).toBe(2 * MIB);
      expect(() => decompress(pack(Buffer.alloc(2 * MIB + 1)), 2 * MIB, 'a')).toThrow('limit of 2 MiB');
    });
  });
}

it('leaves plain bytes alone, and names a format that it cannot unpack', () => {
  expect(decompress(Buffer.from('BZh9 is text'), MIB, 'a').toString()).toBe('BZh9 is text');
  expect(() => decompress(Buffer.from('fd377a585a0000', 'hex'), MIB, 'a')).toThrow('a is packed with xz');
});
