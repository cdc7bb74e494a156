import { formatIp } from '../../ip.js';
import type { Oid } from '../../protocol/oid.js';

export type Family = 4 | 6;

export interface IpAddress {
  readonly family: Family;
  /** With `%ZONE`, if it has one. */
  readonly text: string;
  /** All zeros, or not given. */
  readonly isAny: boolean;
}

export const ANY_ADDRESS: IpAddress = { family: 4, text: '0.0.0.0', isAny: true };

const ZONE_BYTES = 4;

/** From 4 or 16 bytes, and 4 more for a zone (RFC 4001 §3). */
export function ipAddress(octets: ArrayLike<number>): IpAddress {
  const size = octets.length >= 16 ? 16 : 4;
  const bytes = Buffer.alloc(size + ZONE_BYTES);
  bytes.set(Array.from(octets).slice(0, bytes.length));
  const address = bytes.subarray(0, size);
  const zone = bytes.readUInt32BE(size);
  return {
    family: size === 16 ? 6 : 4,
    text: formatIp(address) + (zone ? `%${zone}` : ''),
    isAny: !address.some(Boolean),
  };
}

/** Counts the ones, which is right even for the agents that send a mask's bytes in reverse. */
export function prefixLength(mask: readonly number[]): number {
  return maskBits(mask).replaceAll('0', '').length;
}

export function maskBits(mask: readonly number[]): string {
  return mask.map((octet) => octet.toString(2).padStart(8, '0')).join('');
}

export function octetsOf(dotted: string): number[] {
  return dotted.split('.').map(Number);
}

/** Takes the parts of a row's index one after another. One that is cut short reads as zeros. */
export class IndexReader {
  readonly #rest: number[];

  constructor(index: Oid) {
    this.#rest = [...index];
  }

  number(): number {
    return this.#rest.shift() ?? 0;
  }

  /** A part of fixed size, or one that follows its length. */
  octets(count: number = this.number()): number[] {
    return this.#rest.splice(0, count);
  }

  address(family: Family): IpAddress {
    return { ...ipAddress(this.octets(family === 6 ? 16 : 4)), family };
  }

  /** An InetAddressType and its InetAddress. */
  inetAddress(): IpAddress {
    const type = this.number();
    return { ...ipAddress(this.octets()), family: type === 2 || type === 4 ? 6 : 4 };
  }
}
