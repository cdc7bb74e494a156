// gzip and bzip2, unpacked in memory up to a limit. Import this only where a file may need it: it loads two libraries.
import { gunzipSync } from 'node:zlib';
import bzip2 from 'seek-bzip';
import { asBuffer, MEBIBYTE } from './bytes.js';
import { SnmpError, systemCode } from './errors.js';

/** How each format opens, in hex. Those after the first two are only named, so that an error can say what to do. */
const SIGNATURES = {
  gzip: /^1f8b08/,
  bzip2: /^425a683[1-9](?:314159265359|177245385090)/,
  xz: /^fd377a585a00/,
  zstd: /^28b52ffd/,
  lz4: /^04224d18/,
  zip: /^504b0(?:304|506)/,
  '7z': /^377abcaf271c/,
  rar: /^526172211a07/,
} as const;

export type Compression = keyof typeof SIGNATURES;

export function compressionOf(bytes: Uint8Array): Compression | undefined {
  const start = asBuffer(bytes).toString('hex', 0, 10);
  return (Object.keys(SIGNATURES) as Compression[]).find((format) => SIGNATURES[format].test(start));
}

/**
 * The content of a gzip or bzip2 file, or the same bytes if they are not compressed. Refuses other formats, a
 * damaged file, and content of more than `limit` bytes. `label` names the file in an error.
 */
export function decompress(bytes: Uint8Array, limit: number, label: string): Buffer {
  const format = compressionOf(bytes);
  if (format === undefined) return asBuffer(bytes);
  if (format !== 'gzip' && format !== 'bzip2') {
    const hint = 'Only gzip and bzip2 can be read directly.';
    throw new SnmpError('INVALID_FILE', `${label} is packed with ${format}: unpack it first`, { hint });
  }
  try {
    return format === 'gzip'
      ? gunzipSync(bytes, { maxOutputLength: Math.max(limit, 1) })
      : bunzip(bytes, limit);
  } catch (cause) {
    const code = systemCode(cause);
    if (code === 'ERR_BUFFER_TOO_LARGE') {
      const size = `${Math.floor(limit / MEBIBYTE)} MiB`;
      throw new SnmpError('LIMIT_EXCEEDED', `${label} unpacks to more than the limit of ${size}`);
    }
    const problem = code === 'Z_BUF_ERROR' ? 'cut short' : 'damaged';
    throw new SnmpError('INVALID_FILE', `${label} is a ${format} file that is ${problem}`, { cause });
  }
}

/** Fails with zlib's codes. The library's own streams have no limit, and take a cut between blocks for the end. */
function bunzip(bytes: Uint8Array, limit: number): Buffer {
  let position = 0;
  const input = {
    readByte: (): number => bytes[position++] ?? fail('Z_BUF_ERROR'),
    read(buffer: Uint8Array, offset: number, length: number): number {
      for (let n = 0; n < length; n++) buffer[offset + n] = input.readByte();
      return length;
    },
  };
  let content = Buffer.allocUnsafe(Math.min(MEBIBYTE, limit));
  let size = 0;
  const output = {
    writeByte(byte: number): void {
      if (size >= limit) fail('ERR_BUFFER_TOO_LARGE');
      if (size === content.length) content = Buffer.concat([content], Math.min(size * 2, limit));
      content[size++] = byte;
    },
  };
  // pbzip2 writes one stream after another, and a tape or tar pads the last with zeros.
  while (bytes.subarray(position).some(Boolean)) bzip2.decode(input, output);
  return content.subarray(0, size);
}

function fail(code: string): never {
  throw Object.assign(new Error(code), { code });
}
