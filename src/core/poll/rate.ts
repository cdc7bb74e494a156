// Rates from counters. All state is the caller's, and is plain data that survives JSON.
import type { Oid } from '../protocol/oid.js';
import type { Value } from '../protocol/value.js';

export const SYS_UP_TIME: Oid = [1, 3, 6, 1, 2, 1, 1, 3, 0];

/** When an agent was read. */
export interface Moment {
  /** Milliseconds, on any one clock. */
  readonly time: number;
  /** Its sysUpTime, if it has one. */
  readonly uptime?: number | undefined;
}

/** A counter's reading: a number, or its decimal digits where a number would lose some. */
export type Count = number | string;

const WRAP_32 = 2 ** 32;
export const MS_PER_TICK = 10;
/** How far the agent's clock and ours may disagree about an interval: retries, and a tenth for drift. */
const SLACK_MS = 30_000;
const DRIFT = 0.1;

export function isCounter({ type }: Pick<Value, 'type'>): boolean {
  return type === 'Counter32' || type === 'Counter64' || type === 'OpaqueCounter64';
}

export function uptimeOf(value: Value): number | undefined {
  return value.type === 'TimeTicks' ? value.value : undefined;
}

/** What to keep of a value for the next `increase`. Undefined if it is no number. */
export function countOf(value: Value): Count | undefined {
  if (!('value' in value)) return undefined;
  if (typeof value.value === 'number') return Number.isFinite(value.value) ? value.value : undefined;
  if (typeof value.value !== 'bigint') return undefined;
  const number = Number(value.value);
  return Number.isSafeInteger(number) ? number : `${value.value}`;
}

/** Whether the agent started again between two readings, so that its counters did too. */
export function restarted(before: Moment, now: Moment): boolean {
  if (before.uptime === undefined || now.uptime === undefined || now.uptime === before.uptime) return false;
  const elapsed = now.time - before.time;
  // After a long silence, a new uptime may have passed the old one.
  if (now.uptime > before.uptime) return now.uptime * MS_PER_TICK < elapsed;
  // sysUpTime itself wraps after 497 days, and then it has moved as far as our clock has.
  const moved = (now.uptime + WRAP_32 - before.uptime) * MS_PER_TICK;
  return Math.abs(moved - elapsed) > SLACK_MS + elapsed * DRIFT;
}

/**
 * How far a value has risen, across a wrap. Undefined where it was reset instead.
 * `sawUptime` says that a restart has been ruled out by sysUpTime.
 */
export function increase(before: Count | undefined, value: Value, sawUptime: boolean): number | undefined {
  const now = countOf(value);
  if (before === undefined || now === undefined) return undefined;
  if (typeof before === 'number' && typeof now === 'number' && now >= before) return now - before;
  if (value.type === 'Counter32' || value.type === 'TimeTicks') {
    const wrapped = value.value + WRAP_32 - Number(before);
    // A busy link can go most of the way round in one interval, but so does a restart that we cannot see.
    return Number(before) < WRAP_32 && (sawUptime || wrapped < WRAP_32 / 2) ? wrapped : undefined;
  }
  if (!('value' in value) || typeof value.value !== 'bigint') return undefined;
  if (typeof before === 'number' && !Number.isInteger(before)) return undefined;
  const difference = value.value - BigInt(before);
  // Nothing counts to 2^63 in an interval, so a 64-bit counter that seems to has been cleared.
  const risen = difference < 0n && isCounter(value) ? difference + 2n ** 64n : difference;
  return risen >= 0n && risen < 2n ** 63n ? Number(risen) : undefined;
}
