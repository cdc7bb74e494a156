// Plain values from cells as agents really send them. Each gives null for a hole and for a wrong type.
import { byteText, fromByteText, hexPair } from '../byte-text.js';
import { formatIp } from '../ip.js';
import { formatMac, parseMac } from '../mac.js';
import { textOf } from '../mib/values/display.js';
import type { Value } from '../protocol/value.js';
import { countOf } from '../sampling/values.js';

export type Cell = Value | undefined;

export function bytesIn(cell: Cell): Uint8Array | null {
  return cell?.type === 'OctetString' ? cell.value : null;
}

/** Up to a C string's terminator, and null if it is blank. */
export function textIn(cell: Cell): string | null {
  const bytes = bytesIn(cell);
  const text = bytes ? fromByteText(byteText(beforeTerminator(bytes))) : '';
  return text.trim() === '' ? null : text;
}

/** Without the padding of a field of fixed width. */
export function trimmedTextIn(cell: Cell): string | null {
  return textIn(cell)?.trim() ?? null;
}

export function numberIn(cell: Cell): number | null {
  const count = countOf(cell);
  return count === null ? null : Number(count);
}

/** For a size that an agent counts past 2^31 in an Integer32, where it turns negative. */
export function unsignedIn(cell: Cell): number | null {
  const number = numberIn(cell);
  return number !== null && number < 0 ? number >>> 0 : number;
}

/** The label of an enumeration whose values run from 1. */
export function labelIn<Label>(cell: Cell, labels: readonly Label[]): Label | null {
  return labels[(numberIn(cell) ?? 0) - 1] ?? null;
}

/** From six octets, or from the text that some agents send in their place. All zeros are no address. */
export function macIn(cell: Cell): string | null {
  const mac = formatMac(bytesIn(cell) ?? []) ?? parseMac(textIn(cell) ?? '');
  return mac && mac !== '00:00:00:00:00:00' ? mac : null;
}

/** An identifier that may be text or bytes. Bytes are written as a MAC address is. */
export function identifierIn(cell: Cell): string | null {
  const bytes = bytesIn(cell);
  if (!bytes) return null;
  const text = bytes.subarray(0, bytes.findLastIndex((byte) => byte !== 0) + 1);
  return textOf(text, undefined) === null ? Array.from(bytes, hexPair).join(':') : textIn(cell);
}

/** An IPv4 or IPv6 address, by its length. */
export function ipAddressOf(octets: ArrayLike<number> | null): string | null {
  const list = Array.from(octets ?? []);
  if (list.some((octet) => octet > 0xff)) return null;
  return list.length === 4 || list.length === 16 ? formatIp(Uint8Array.from(list)) : null;
}

/** Without the noise that scaling a decimal leaves in a binary fraction. */
export function tidy(number: number): number {
  return Number.isInteger(number) ? number : Number(number.toPrecision(6));
}

function beforeTerminator(bytes: Uint8Array): Uint8Array {
  const end = bytes.indexOf(0);
  return end < 0 ? bytes : bytes.subarray(0, end);
}
