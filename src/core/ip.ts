// An IP address as text, as bytes and as a number.
import { toHex } from './bytes.js';

export type IpFamily = 4 | 6;

export const ADDRESS_BITS: Readonly<Record<IpFamily, number>> = { 4: 32, 6: 128 };

/** Sixteen bytes are an IPv6 address, and four an IPv4 one. */
export function formatIp(bytes: Uint8Array): string {
  return bytes.length === 16 ? formatIpv6(bytes) : bytes.join('.');
}

/** Of the first sixteen bytes. */
export function formatIpv6(bytes: Uint8Array): string {
  return canonicalIpv6(toHex(bytes.subarray(0, 16)).replace(/.{4}(?!$)/g, '$&:'));
}

/** In the short form of RFC 5952 §4, which is how a URL names a host, and a socket a sender. */
export function canonicalIpv6(address: string): string {
  return new URL(`http://[${withoutZone(address)}]`).hostname.slice(1, -1);
}

/** `address` must be a valid one. */
export function ipNumber(address: string): bigint {
  if (!address.includes(':'))
    return BigInt(address.split('.').reduce((sum, octet) => sum * 256 + Number(octet), 0));
  const [head = [], tail = []] = canonicalIpv6(address)
    .split('::')
    .map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return BigInt(`0x${groups.map((group) => group.padStart(4, '0')).join('')}`);
}

export function ipBytes(value: bigint, family: IpFamily): Uint8Array {
  return Buffer.from(value.toString(16).padStart(ADDRESS_BITS[family] / 4, '0'), 'hex');
}

export function withoutZone(address: string): string {
  return address.includes('%') ? address.slice(0, address.indexOf('%')) : address;
}
