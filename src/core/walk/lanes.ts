// The stretches of a walk that are read side by side, and the seams between them.
//
// A lane starts after an object that the agent returned. The lane before it is done only when it arrives at
// that very object. If it passes by, the later lane is dropped with its results. So what comes out is the
// chain of successors that a sequential walk follows, however the lanes were chosen.
import { MEBIBYTE } from '../bytes.js';
import { compareOids, type Oid, sharedLength } from '../protocol/oid.js';
import { isMissing, NULL, type Varbind } from '../protocol/value.js';
import type { Batch, MemoryUse } from './backlog.js';
import { Lane } from './lane.js';
import type { LaneStart } from './memory.js';
import { inRange, type Range } from './range.js';
import { isHole, type WalkRules } from './sequential.js';
import type { TreeShape } from './tree-shape.js';
import type { Verifier } from './verifier.js';

export interface LaneOptions extends Pick<WalkRules, 'pastHoles'> {
  /** Later lanes wait when they hold this much. */
  readonly maxHeldBytes?: number | undefined;
  /** Lets results wait as BER, in a tenth of the memory. What is given out may then be a copy. */
  readonly compact?: boolean | undefined;
}

/** In bytes, which is about 400,000 objects as BER. */
const MAX_HELD = 12 * MEBIBYTE;
/** All lanes wait when this many objects are ready, and the reader has not taken them. */
const MAX_READY = 2000;

export class Lanes {
  /** In OID order. */
  readonly all: Lane[];
  /** Whether every OID so far has come after the one before. */
  isOrderly = true;
  /** Grows whenever a lane moves on to another column, or a probe is answered. */
  changes = 0;
  readonly #memoryUse: MemoryUse;
  readonly #shape: TreeShape;
  readonly #verifier: Verifier;
  readonly #pastHoles: boolean;
  readonly #maxHeldBytes: number;

  /** The ranges are in order, and do not overlap. */
  constructor(ranges: readonly Range[], shape: TreeShape, verifier: Verifier, options: LaneOptions) {
    this.#memoryUse = { bytes: 0, compact: options.compact };
    this.all = ranges.map((range) => new Lane(range, this.#memoryUse));
    this.#shape = shape;
    this.#verifier = verifier;
    this.#pastHoles = options.pastHoles ?? false;
    this.#maxHeldBytes = options.maxHeldBytes ?? MAX_HELD;
  }

  /** The lane that the output waits for. None while the reader is far behind. */
  get head(): Lane | undefined {
    // Results that wait for a check are not the reader's to take.
    let ready = this.all[0]?.backlog.isHeld ? -Infinity : 0;
    for (const lane of this.all) {
      ready += lane.backlog.length;
      if (ready > MAX_READY) return undefined;
      if (!lane.done) return lane;
    }
    return undefined;
  }

  get isFull(): boolean {
    return this.#memoryUse.bytes > this.#maxHeldBytes;
  }

  hasSeamAfter(lane: Lane): boolean {
    return this.all[this.all.indexOf(lane) + 1]?.first !== undefined;
  }

  /** Adds the lanes of an earlier walk of the same ranges, before any has started. */
  startAt(starts: readonly LaneStart[]): void {
    // From the last one back, so that the first lane of a range is still at that range's place.
    for (const { range, after, count } of starts.toReversed()) {
      const first = this.all[range]!;
      const lane = after ? new Lane(first.range, this.#memoryUse, after) : first;
      lane.expected = count;
      if (!after) continue;
      this.#shape.follow(lane.history, { oid: after, value: NULL });
      this.all.splice(range + 1, 0, lane);
    }
  }

  /** Drops all that has not been given out, and reads on from `cursor`, in the first range that is left. */
  restart(cursor: Oid): void {
    const dropped = this.all.splice(0);
    for (const lane of dropped) {
      lane.done = true;
      lane.backlog.clear();
      if (!lane.first) this.all.push(new Lane(lane.range, this.#memoryUse));
    }
    this.all[0]!.cursor = cursor;
    this.#shape.forget();
  }

  /** Gives a lane the successors of its cursor. `bulkSize` is what was asked for, if they come from a GETBULK. */
  advance(lane: Lane, { varbinds, bytesEach }: Batch, bulkSize?: number): void {
    const at = this.all.indexOf(lane);
    const last = varbinds.at(-1)!;
    lane.parked = compareOids(last.oid, lane.cursor) <= 0;
    const verifier = bulkSize ? this.#verifier : undefined;
    const count = this.#countToSeam(at, varbinds, countInRange(lane, varbinds));
    const own = varbinds.slice(0, count);
    this.#follow(lane, own, verifier);
    const stop = lane.done ? undefined : varbinds[count];
    lane.count += count;
    if (stop) verifier?.end(lane.range, varbinds[count - 1]?.oid ?? lane.cursor, stop);
    if (bulkSize)
      lane.backlog.hold({ cursor: lane.cursor, size: bulkSize, checks: this.#verifier.takeChecks() });
    // An exception is printed, and under GETBULK so is what follows it in its reply.
    const atException = stop && isMissing(stop.value);
    const results =
      atException && !this.#pastHoles ? varbinds.filter(({ oid }) => inRange(lane.range, oid)) : own;
    lane.backlog.add({ varbinds: results, bytesEach });
    if (lane.done) {
      this.#join(at);
    } else if (stop) {
      this.end(lane);
      const next = this.all[at + 1];
      lane.runsOn = next !== undefined && compareOids(stop.oid, next.range.root) > 0;
      if (!atException && compareOids(stop.oid, lane.cursor) > 0)
        this.#carryOver(lane, next, { varbinds: varbinds.slice(count), bytesEach }, bulkSize);
    }
    if (sharedLength(lane.cursor, last.oid) < last.oid.length - 1) this.changes++;
    lane.cursor = last.oid;
  }

  /** Ends a lane, and its range with it. */
  end(lane: Lane, error?: unknown): void {
    lane.done = true;
    lane.error = error;
    const at = this.all.indexOf(lane);
    while (this.all[at + 1]?.first) this.#dropNext(at);
  }

  /** Takes the answer to a probe: `found` is the first object after `prefix`. */
  mark(range: Range, prefix: Oid, found: Varbind | undefined): void {
    this.changes++;
    const at = this.all.findLastIndex(
      (lane) => lane.range === range && (!lane.first || compareOids(lane.first, prefix) < 0),
    );
    const lane = this.all[at];
    if (!lane || lane.done || compareOids(prefix, lane.cursor) <= 0) return;
    if (lane.bound && compareOids(lane.bound, prefix) <= 0) return;
    const next = this.all[at + 1]?.first;
    if (found && inRange(range, found.oid) && (!next || compareOids(found.oid, next) < 0)) {
      const later = new Lane(range, this.#memoryUse, found.oid);
      later.bound = lane.bound;
      this.#shape.follow(later.history, found);
      this.all.splice(at + 1, 0, later);
    }
    lane.bound = prefix;
  }

  /** Learns from a lane's next objects, and notes what in them needs a check. */
  #follow({ cursor, history }: Lane, varbinds: readonly Varbind[], verifier: Verifier | undefined): void {
    let before = cursor;
    for (let at = 0; at < varbinds.length; at++) {
      const varbind = varbinds[at]!;
      const order = compareOids(varbind.oid, before);
      if (order <= 0) this.isOrderly = false;
      const leavesColumn = this.#shape.follow(history, varbind);
      verifier?.step(before, varbind, order, leavesColumn);
      before = varbind.oid;
    }
  }

  /** How many of a reply's first `count` varbinds belong to the lane at `at`. It is done if they reach its seam. */
  #countToSeam(at: number, varbinds: readonly Varbind[], count: number): number {
    const last = varbinds.at(-1)!.oid;
    for (let next = this.all[at + 1]; next?.first; next = this.all[at + 1]) {
      const seam = countBefore(next.first, varbinds);
      if (seam >= count) break;
      const isAhead = next.busy || next.done || compareOids(next.cursor, last) > 0;
      if (isAhead && compareOids(varbinds[seam]!.oid, next.first) === 0) {
        this.all[at]!.done = true;
        return seam + 1;
      }
      this.#dropNext(at);
    }
    return count;
  }

  /** The next lane goes on for both. */
  #join(at: number): void {
    const lane = this.all.splice(at, 1)[0]!;
    const next = this.all[at]!;
    next.first = lane.first;
    if (next.expected > 0) {
      next.expected += lane.count;
      next.count += lane.count;
    }
    next.backlog.prepend(lane.backlog);
  }

  #dropNext(at: number): void {
    const dropped = this.all.splice(at + 1, 1)[0]!;
    dropped.done = true;
    dropped.backlog.clear();
    this.all[at]!.bound = dropped.bound;
    this.all[at]!.expected += dropped.expected;
  }

  /** A reply that runs on into the next range spares that range its first request. */
  #carryOver(ended: Lane, lane: Lane | undefined, rest: Batch, bulkSize: number | undefined): void {
    if (!lane || lane.started) return;
    const { varbinds } = rest;
    const from = varbinds.findIndex(
      ({ oid, value }) => isMissing(value) || compareOids(oid, lane.cursor) > 0,
    );
    if (from < 0 || isMissing(varbinds[from]!.value)) return;
    lane.started = true;
    lane.expected ||= Math.max(ended.remaining, 0);
    this.advance(lane, { ...rest, varbinds: varbinds.slice(from) }, bulkSize);
  }
}

/** How many of the successors of a lane's cursor come before the end of its range, or an exception that ends it. */
function countInRange({ range, cursor }: Lane, varbinds: readonly Varbind[]): number {
  let before = cursor;
  let count = 0;
  for (; count < varbinds.length; count++) {
    const varbind = varbinds[count]!;
    if (!inRange(range, varbind.oid) || (isMissing(varbind.value) && !isHole(varbind, before))) break;
    before = varbind.oid;
  }
  return count;
}

/** How many varbinds there are until the first that has reached `oid`. */
function countBefore(oid: Oid, varbinds: readonly Varbind[]): number {
  let count = 0;
  while (count < varbinds.length && compareOids(varbinds[count]!.oid, oid) < 0) count++;
  return count;
}
