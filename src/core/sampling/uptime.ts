// What sysUpTime says about the time between two readings of an agent.
import type { Value } from '../protocol/value.js';

export const MS_PER_TICK = 10;

/** In ticks. Undefined where the agent has none. */
export type Uptime = number | undefined;

const TICKS_RANGE = 2 ** 32;
/** How far the agent's clock and ours may disagree about an interval: retries, and a tenth for drift. */
const SLACK_MS = 30_000;
const DRIFT = 0.1;

export function uptimeOf(value: Value): Uptime {
  return value.type === 'TimeTicks' ? value.value : undefined;
}

/** Whether the agent started again between two readings `elapsed` ms apart, so that its counters did too. */
export function restarted(before: Uptime, now: Uptime, elapsed: number): boolean {
  if (before === undefined || now === undefined || now === before) return false;
  // After a long silence, a new uptime may have passed the old one.
  if (now > before) return now * MS_PER_TICK < elapsed;
  // sysUpTime itself wraps after 497 days, and then it has moved as far as our clock has.
  return !keepsTime(now + TICKS_RANGE - before, elapsed);
}

/** Whether the earlier reading only looked like a fresh start, as when an agent gives 0 for everything once. */
export function wasFalseStart(before: Uptime, now: Uptime, elapsed: number): boolean {
  if (before === undefined || now === undefined || now <= before) return false;
  return before * MS_PER_TICK < elapsed && !keepsTime(now - before, elapsed);
}

function keepsTime(ticks: number, elapsed: number): boolean {
  return Math.abs(ticks * MS_PER_TICK - elapsed) <= SLACK_MS + elapsed * DRIFT;
}
