// The rate of one counter, from one reading to the next.
//
// A counter that reads lower has wrapped, or has been cleared, or the agent has given a stale or empty value.
// Two readings of a 32-bit counter fit all of these, so the counter's recent pace decides, and a doubt is a gap.
// A fall that was no wrap is remembered, since the way back up is no traffic either.
import type { Value } from '../protocol/value.js';
import { type Count, isCounter } from './values.js';

/** What is kept of a counter between readings. It survives JSON. */
export interface CounterState {
  readonly count: Count;
  /** The last rate, or half the pace before if that is more, since a load swings. 0 while the counter is idle. */
  readonly pace: number | undefined;
  readonly fall: Fall | undefined;
}

/** A fall that was no wrap, and that the counter has not made up. */
export interface Fall {
  readonly size: number;
  /** The milliseconds that it took, while it is the counter's latest step. */
  readonly span?: number;
}

export interface Interval {
  /** Milliseconds between the two readings. */
  readonly span: number;
  /** sysUpTime rules out a restart. */
  readonly sawUptime: boolean;
  /** Polls in between got no answer. */
  readonly hasMisses: boolean;
}

export interface Step extends Omit<CounterState, 'count'> {
  /** A second. Undefined for a gap. */
  readonly rate: number | undefined;
}

const RANGE_32 = 2 ** 32;
/** A 32-bit counter that falls by less has dipped, whatever its pace. */
const ALWAYS_A_DIP = RANGE_32 / 256;
/** One that falls by less has dipped, unless its pace takes it nearly all the way round. */
const LIKELY_A_DIP = RANGE_32 / 16;
/** A counter that was cleared stands below this. */
const LOW_COUNT = RANGE_32 / 16;
/** A wrap may come with this many times the pace, and a burst on top. */
const SURGE = 4;
const BURST = { running: RANGE_32 / 8, idle: RANGE_32 / 2 };
/** A rise that any counter may make. */
const SMALL_RISE = 2 ** 16;
/** No 64-bit counter rises further in one interval. */
const MAX_RISE_64 = 2 ** 48;
/** A counter that leaps this far from 0 was not at 0. */
const MAX_RISE_FROM_ZERO = 2 ** 36;

export function nextStep(before: CounterState, count: Count, type: Value['type'], interval: Interval): Step {
  const { pace, fall } = before;
  const { span } = interval;
  const is32 = type === 'Counter32' || type === 'TimeTicks';
  if (is32 && interval.hasMisses && mayHaveLapped(pace, span)) return gap(before);

  const change = difference(count, before.count);
  const rise = change >= 0 ? change : wrappedRise(before.count, count, type, is32);
  const touchesZero = count === 0 || before.count === 0;
  if (is32 && !touchesZero && fall?.span && repeatsWrap(fall, rise)) return rated(before, rise, span);

  if (change > 0 && !touchesZero && !fall?.span) {
    const size = wrappedRise(count, before.count, type, is32);
    if (fellBelowZero(before, count, size, span, is32)) return gap(before, { size, span });
  } else if (change < 0) {
    const isWrap = is32 ? isWrap32(rise, Number(count), pace, interval) : rise < MAX_RISE_64;
    if (touchesZero || !isWrap)
      return gap(before, fall ? { size: fall.size - change } : { size: -change, span });
  }
  const leavesFalseZero = before.count === 0 && rise > 0 && (fall || rise >= MAX_RISE_FROM_ZERO);
  if (leavesFalseZero || rise >= MAX_RISE_64) return gap(before);
  if (fall && rise >= fall.size / 2) return wayBack(before, fall, rise, span, is32);
  return rated(before, rise, span, fall && { size: fall.size });
}

/** The counter has made up a fall. If only one reading was low, those on either side still give a true rate. */
function wayBack(before: CounterState, fall: Fall, rise: number, lastSpan: number, is32: boolean): Step {
  const net = rise - fall.size;
  if (fall.span === undefined || net < 0) return gap(before);
  const span = fall.span + lastSpan;
  const mayHaveWrapped =
    mayHaveLapped(before.pace, span) || (fall.size >= LIKELY_A_DIP && !isUsual(net, before.pace, span));
  return is32 && mayHaveWrapped ? gap(before) : rated(before, net, span);
}

function gap({ pace }: CounterState, fall?: Fall): Step {
  return { rate: undefined, pace, fall };
}

function rated({ pace = 0 }: CounterState, rise: number, span: number, fall?: Fall): Step {
  const rate = (rise * 1000) / span;
  return { rate, pace: rate === 0 ? 0 : Math.max(rate, pace / 2), fall };
}

/** Whether a busy 32-bit counter may have gone right round, unseen. */
function mayHaveLapped(pace: number | undefined, span: number): boolean {
  return riseAt(pace ?? 0, span) >= RANGE_32;
}

/** Whether a 32-bit counter that reads lower has gone on by `rise`, past its top, to `count`. */
function isWrap32(rise: number, count: number, pace: number | undefined, interval: Interval): boolean {
  const size = RANGE_32 - rise;
  const expected = riseAt(pace ?? 0, interval.span);
  if (size < ALWAYS_A_DIP) return false;
  if (size < LIKELY_A_DIP) return expected >= rise * 0.9;
  if (rise <= expected * 2 + SMALL_RISE) return true;
  // A counter that was cleared stands low, and no higher than one interval takes it.
  if (count <= Math.max(Math.min(expected, LOW_COUNT), rise / 64)) return false;
  // A busy port can go most of the way round from the first, but so does a restart that we cannot see.
  if (pace === undefined) return interval.sawUptime || rise < RANGE_32 / 2;
  return rise <= expected * SURGE + (pace === 0 ? BURST.idle : BURST.running);
}

/** Whether a higher reading is a fall by `size`: a dip just after a wrap, or the -1 of an agent with no value. */
function fellBelowZero(
  before: CounterState,
  count: Count,
  size: number,
  span: number,
  is32: boolean,
): boolean {
  if (!is32) return size < MAX_RISE_64;
  return size < ALWAYS_A_DIP || (count === RANGE_32 - 1 && !isUsual(RANGE_32 - size, before.pace, span));
}

function isUsual(rise: number, pace: number | undefined, span: number): boolean {
  return rise <= SURGE * riseAt(pace ?? 0, span) + SMALL_RISE;
}

/** Whether the last fall was a wrap after all: the port has turned busy, and has risen as far again. */
function repeatsWrap({ size }: Fall, rise: number): boolean {
  const asWrap = RANGE_32 - size;
  if (Math.min(size, RANGE_32 - rise) < LIKELY_A_DIP) return false;
  const offWrap = Math.abs(rise - asWrap);
  const offReturn = Math.abs(rise - size);
  return offWrap <= asWrap / 4 && offWrap < offReturn && offReturn >= ALWAYS_A_DIP;
}

/** How far the counter went if it wrapped. Infinity if it cannot have. */
function wrappedRise(from: Count, to: Count, type: Value['type'], is32: boolean): number {
  if (is32) return Number(from) < RANGE_32 ? Number(to) + RANGE_32 - Number(from) : Infinity;
  if (!isCounter({ type }) || typeof from !== 'string') return Infinity;
  return Number(BigInt(to) + 2n ** 64n - BigInt(from));
}

function riseAt(pace: number, span: number): number {
  return (pace * span) / 1000;
}

/** Exact, where either has more digits than a number holds. */
function difference(a: Count, b: Count): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  const whole = (count: Count): bigint => BigInt(typeof count === 'number' ? Math.round(count) : count);
  return Number(whole(a) - whole(b));
}
