import { hexPair } from './byte-text.js';

const OCTETS = 6;
const BY_OCTET = /^[\da-f]{1,2}([:. -])(?:[\da-f]{1,2}\1){4}[\da-f]{1,2}$/;
const IN_GROUPS = /^(?:(?:0x)?[\da-f]{12}|[\da-f]{4}([:.-])[\da-f]{4}\1[\da-f]{4}|[\da-f]{6}[:-][\da-f]{6})$/;

/** As `02:00:00:00:0a:0b`. Undefined unless these are six octets. */
export function formatMac(octets: ArrayLike<number>): string | undefined {
  const list = Array.from(octets);
  return list.length === OCTETS && list.every((octet) => octet <= 0xff)
    ? list.map(hexPair).join(':')
    : undefined;
}

/** From any usual spelling, such as `0200.0000.0A0B`, `020000-000a0b` or `2:0:0:0:a:b`, to that of `formatMac`. */
export function parseMac(spelling: string): string | undefined {
  const text = spelling.trim().toLowerCase();
  const separator = BY_OCTET.exec(text)?.[1];
  if (separator) return formatMac(text.split(separator).map((digits) => Number.parseInt(digits, 16)));
  return IN_GROUPS.test(text) ? formatMac(Buffer.from(text.replace(/^0x|[:.-]/g, ''), 'hex')) : undefined;
}
