export const MEBIBYTE: number = 2 ** 20;
export const NO_BYTES: Uint8Array = new Uint8Array(0);

/** The same memory, with Buffer's methods. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A byte that is not UTF-8 travels in text as a lone low surrogate, which no real text holds (as in PEP 383). */
const ESCAPED_BYTE = /([\udc80-\udcff])/u;

/** Text becomes UTF-8; bytes stay as they are. */
export function toBytes(data: string | Uint8Array): Uint8Array {
  if (typeof data !== 'string') return data;
  if (data.isWellFormed()) return Buffer.from(data);
  return Buffer.concat(
    data.split(ESCAPED_BYTE).map((part, n) => Buffer.from(part, n % 2 ? 'latin1' : 'utf8')),
  );
}

/** Text that `toBytes` turns back into the same bytes, whatever their encoding. */
export function escapeBytes(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte < 0x80 ? byte : 0xdc00 + byte)).join('');
}

export function toHex(bytes: Uint8Array): string {
  return asBuffer(bytes).toString('hex');
}

/** Reads pairs of hex digits, with an optional `0x` and blanks between pairs. Anything else gives undefined. */
export function fromHex(text: string): Uint8Array | undefined {
  const digits = text.trim().replace(/^0x/i, '');
  if (/[^\da-f\s]/i.test(digits)) return undefined;
  const groups = digits.split(/\s+/);
  return groups.some((group) => group.length % 2) ? undefined : Buffer.from(groups.join(''), 'hex');
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
