import { asBuffer } from './bytes.js';

/** In the short form of RFC 5952, which is the one that a URL's host has. */
export function formatIpv6(bytes: Uint8Array): string {
  const groups = asBuffer(bytes)
    .toString('hex', 0, 16)
    .replace(/.{4}(?!$)/g, '$&:');
  return new URL(`http://[${groups}]`).hostname.slice(1, -1);
}
