// IP addresses as numbers, and tests of a sender's address.

export type IpFamily = 4 | 6;

/** The addresses that, under the mask, are `base`. */
export interface Network {
  readonly family: IpFamily;
  readonly base: bigint;
  readonly mask: bigint;
}

/** net-snmp's sourceFilterType and sourceFilterAddress. */
export interface SourceFilter {
  /** Whether the addresses are the only ones to pass, or the only ones not to. */
  readonly accepts: boolean;
  readonly addresses: ReadonlySet<string>;
}

export const ADDRESS_BITS: Readonly<Record<IpFamily, number>> = { 4: 32, 6: 128 };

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
  return mask === 0n || (addressValue(address) & mask) === base;
}

export function passesFilter(address: string, { accepts, addresses }: SourceFilter): boolean {
  return addresses.has(withoutZone(address)) === accepts;
}

/** `address` must be a valid one. */
export function addressValue(address: string): bigint {
  if (!address.includes(':'))
    return BigInt(address.split('.').reduce((sum, octet) => sum * 256 + Number(octet), 0));
  const [head = [], tail = []] = canonicalIpv6(address)
    .split('::')
    .map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return BigInt(`0x${groups.map((group) => group.padStart(4, '0')).join('')}`);
}

/** As RFC 5952 §4 writes it, which is how a socket names a sender. */
export function canonicalIpv6(address: string): string {
  return new URL(`http://[${withoutZone(address)}]`).hostname.slice(1, -1);
}

function withoutZone(address: string): string {
  return address.includes('%') ? address.slice(0, address.indexOf('%')) : address;
}
