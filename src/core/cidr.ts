// Ranges of IP addresses.
import { isIP } from 'node:net';
import { ADDRESS_BITS, type IpFamily, ipNumber } from './ip.js';

/** `ADDRESS/BITS` as it was written: the prefix may be too long, and the address may have bits set beyond it. */
export interface Cidr {
  readonly family: IpFamily;
  readonly address: bigint;
  readonly bits: number;
}

/** The addresses that, under the mask, are `base`. */
export interface Network {
  readonly family: IpFamily;
  readonly base: bigint;
  readonly mask: bigint;
}

/** A bare address is a range of one. Any other text gives undefined. */
export function parseCidr(text: string): Cidr | undefined {
  const [, address = '', length] = /^([^/]+)(?:\/(\d+))?$/.exec(text) ?? [];
  const family = isIP(address);
  if (family !== 4 && family !== 6) return undefined;
  return { family, address: ipNumber(address), bits: Number(length ?? ADDRESS_BITS[family]) };
}

/** Undefined if the prefix is longer than an address. */
export function networkOf({ family, address, bits }: Cidr): Network | undefined {
  if (bits > ADDRESS_BITS[family]) return undefined;
  const mask = prefixMask(family, bits);
  return { family, base: address & mask, mask };
}

export function everyAddress(family: IpFamily): Network {
  return { family, base: 0n, mask: 0n };
}

/** The mask whose first `bits` bits are set. */
export function prefixMask(family: IpFamily, bits: number): bigint {
  return ((1n << BigInt(bits)) - 1n) << BigInt(ADDRESS_BITS[family] - bits);
}

/** An address of the other IP version is outside it. */
export function isInNetwork(address: string, { family, base, mask }: Network): boolean {
  if (address.includes(':') !== (family === 6)) return false;
  return mask === 0n || (ipNumber(address) & mask) === base;
}
