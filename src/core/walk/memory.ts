// What one walk of an agent hands on to the next. All of it is advice: the seams and the checks keep the result
// right, whatever has changed since.
import type { Oid } from '../protocol/oid.js';
import type { Batch } from './backlog.js';
import type { Range } from './range.js';
import { DATAGRAM, Tuning, type TuningOptions } from './tuning.js';

/** Where a lane can start, and how many objects it then has to read. */
export interface LaneStart {
  /** The place of its range among those of the walk. */
  readonly range: number;
  /** An object that the agent returned. Undefined for the start of the range. */
  readonly after: Oid | undefined;
  count: number;
}

/** The lanes of one walk, and so the most that a walk is remembered by. */
const MAX_STARTS = 256;
/** Over all the walks of an agent. The longest unused are forgotten first. */
const MAX_KEPT_STARTS = 1024;
const MAX_KEPT_WALKS = 32;
const MAX_KEPT_CHECKS = 512;
const MAX_TUNINGS = 8;
/** After so many walks an agent is tried afresh, as what failed may have been fixed, and what passed may not hold. */
const TUNING_LIFE = 200;
/** Without GETBULK, one GETNEXT moves many short lanes. */
const GETNEXT_RUN = 8;
/** The share of a request that is left for rows that have come since. */
const SLACK = 1 / 12;

/**
 * What walks have learnt of one agent: the sizes and the window that worked, whether its GETBULK is right, and
 * where its rows lay. Keep one for each agent and view, and give it to each walk. It stays under about 300 kB.
 */
export class WalkMemory {
  readonly #tunings = new Map<string, { readonly tuning: Tuning; walks: number }>();
  /** By the ranges of a walk, the longest unused first. */
  readonly #starts = new Map<string, readonly LaneStart[]>();

  /** For a walk that begins, and which goes on to improve it. */
  tuningFor(options: TuningOptions): Tuning {
    const key = [options.bulk, options.maxRepetitions, options.inFlight, options.timeout].join();
    let kept = this.#tunings.get(key);
    if (!kept || ++kept.walks >= TUNING_LIFE) {
      if (this.#tunings.size >= MAX_TUNINGS) this.#tunings.clear();
      kept = { tuning: new Tuning(options), walks: 0 };
      this.#tunings.set(key, kept);
    }
    if (kept.tuning.passedChecks.size > MAX_KEPT_CHECKS) kept.tuning.passedChecks.clear();
    return kept.tuning;
  }

  startsOf(ranges: readonly Range[]): readonly LaneStart[] {
    return this.#starts.get(keyOf(ranges)) ?? [];
  }

  keep(ranges: readonly Range[], starts: readonly LaneStart[]): void {
    const key = keyOf(ranges);
    this.#starts.delete(key);
    this.#starts.set(key, starts);
    let total = 0;
    for (const { length } of this.#starts.values()) total += length;
    for (const [oldest, { length }] of this.#starts) {
      if (total <= MAX_KEPT_STARTS && this.#starts.size <= MAX_KEPT_WALKS) break;
      this.#starts.delete(oldest);
      total -= length;
    }
  }
}

/** How many objects to ask for where `count` lay last time. */
export function withSlack(count: number): number {
  return Math.floor(count * (1 + SLACK));
}

/** Cuts the results of a walk into lanes for the next one, each of which one reply holds. */
export class StartRecorder {
  #starts: LaneStart[] = [];
  readonly #memory: WalkMemory;
  readonly #ranges: readonly Range[];
  readonly #tuning: Tuning;
  #range = 0;
  /** The replies that a lane is good for. It doubles when there are too many lanes. */
  #replies = 1;
  /** How much of them the last lane has filled. */
  #filled = 0;

  constructor(memory: WalkMemory, ranges: readonly Range[], tuning: Tuning) {
    this.#memory = memory;
    this.#ranges = ranges;
    this.#tuning = tuning;
    this.#begin(undefined);
  }

  /** The next results of the range in hand. */
  add({ varbinds, bytesEach }: Batch): void {
    const { sizers } = this.#tuning;
    const size = sizers.bulk.size > 1 ? sizers.bulk.reach : GETNEXT_RUN;
    const share = Math.max(1 / size, bytesEach / DATAGRAM) * (1 + SLACK);
    for (let done = 0; done < varbinds.length; ) {
      const room = Math.max(Math.floor((this.#replies - this.#filled) / share), 1);
      const count = Math.min(room, varbinds.length - done);
      done += count;
      this.#starts.at(-1)!.count += count;
      this.#filled += count * share;
      if (count === room) this.#begin(varbinds[done - 1]!.oid);
    }
  }

  /** `runsOn` if the next object is no sooner than the next range, so that one lane can read both. */
  endRange(runsOn: boolean): void {
    const { bulk } = this.#tuning.sizers;
    const isLast = ++this.#range === this.#ranges.length;
    if (runsOn && bulk.size > 1) return;
    const last = this.#starts.at(-1)!;
    // The object that shows the end.
    last.count++;
    // A few last rows go in the slack of the lane before, and spare a request.
    if (last.after && this.#filled + 1 / bulk.reach <= SLACK) {
      this.#starts.pop();
      this.#starts.at(-1)!.count += last.count;
    }
    if (!isLast) this.#begin(undefined);
  }

  /** The walk is complete. Lanes are found by the order of OIDs, so there are none where the agent keeps no order. */
  finish(isOrderly: boolean): void {
    this.#memory.keep(this.#ranges, isOrderly ? this.#starts : []);
  }

  #begin(after: Oid | undefined): void {
    this.#filled = 0;
    this.#starts.push({ range: this.#range, after, count: 0 });
    if (!after || this.#starts.length <= MAX_STARTS) return;
    const fewer: LaneStart[] = [];
    for (const [at, start] of this.#starts.entries()) {
      if (start.after && at % 2 === 1) fewer.at(-1)!.count += start.count;
      else fewer.push(start);
    }
    this.#starts = fewer;
    this.#replies *= 2;
  }
}

function keyOf(ranges: readonly Range[]): string {
  return ranges.map(({ root, from, end }) => `${root}-${from ?? ''}-${end ?? ''}`).join(' ');
}
