// The order in which people expect values: Gi0/2 before Gi0/10, and addresses by their numbers.
import { isIP } from 'node:net';
import { ipNumber } from '../ip.js';
import type { Scalar } from './field.js';

/** Values of one rank compare by `value`. */
export interface OrderKey {
  readonly rank: number;
  readonly value: Scalar;
}

const Rank = { number: 0, ipv4: 1, ipv6: 2, mac: 3, text: 4 } as const;
const DECIMAL = /^-?\d+(?:\.\d+)?$/;
const MAC = /^[\da-f]{2}(?::[\da-f]{2}){5}$/;

/** Slow to make, so only a run that compares text does. */
let collator: Intl.Collator | undefined;

export function orderKey(value: Scalar): OrderKey {
  if (typeof value !== 'string') return { rank: Rank.number, value };
  if (DECIMAL.test(value))
    return { rank: Rank.number, value: (value.includes('.') ? Number : BigInt)(value) };
  if (MAC.test(value)) return { rank: Rank.mac, value };
  const family = isIP(value);
  if (family === 0) return { rank: Rank.text, value };
  return { rank: family === 4 ? Rank.ipv4 : Rank.ipv6, value: ipNumber(value) };
}

export function compareKeys(a: OrderKey, b: OrderKey): number {
  if (a.rank !== b.rank) return a.rank - b.rank;
  if (a.rank !== Rank.text) return a.value < b.value ? -1 : a.value > b.value ? 1 : 0;
  collator ??= new Intl.Collator('en', { numeric: true, sensitivity: 'accent' });
  return collator.compare(`${a.value}`, `${b.value}`);
}
