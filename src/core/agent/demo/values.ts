import type { Value } from '../../protocol/value.js';
import type { Refusal } from '../source.js';

export const integer = (value: number): Value => ({ type: 'Integer', value });
export const gauge = (value: number): Value => ({ type: 'Gauge32', value });
export const counter32 = (value: number): Value => ({ type: 'Counter32', value: value >>> 0 });
export const counter64 = (value: number): Value => ({ type: 'Counter64', value: BigInt(Math.floor(value)) });
export const ticks = (seconds: number): Value => ({ type: 'TimeTicks', value: (seconds * 100) >>> 0 });
export const ipAddress = (value: string): Value => ({ type: 'IpAddress', value });
export const objectId = (...value: number[]): Value => ({ type: 'ObjectIdentifier', value });
export const octets = (value: string | number[]): Value => ({
  type: 'OctetString',
  value: Buffer.from(value),
});

export function checkLength(value: Value, most: number): Refusal | undefined {
  return value.type === 'OctetString' && value.value.length <= most ? undefined : 'wrongLength';
}

/** For an enumeration whose values run from 1. */
export function checkChoice(value: Value, choices: number): Refusal | undefined {
  return value.type === 'Integer' && value.value >= 1 && value.value <= choices ? undefined : 'wrongValue';
}
