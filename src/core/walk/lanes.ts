// The stretches of a walk that are read side by side, and the seams between them.
//
// A lane starts after an object that the agent returned. The lane before it is done only when it arrives at
// that very object. If it passes by, the later lane is dropped with its results. So what comes out is the
// chain of successors that a sequential walk follows, however the lanes were chosen.
import { compareOids, type Oid, sharedLength } from '../protocol/oid.js';
import { isMissing, type Varbind } from '../protocol/value.js';
import type { VarbindList } from '../protocol/varbind-list.js';
import { Backlog, type MemoryUse } from './backlog.js';
import { inRange, type Range, startOf } from './range.js';
import { isHole } from './sequential.js';
import { LaneHistory, type TreeShape } from './tree-shape.js';

export class Lane {
  readonly range: Range;
  /** The object that it starts after. The first lane of a range has no seam before it, and so none. */
  first: Oid | undefined;
  readonly backlog: Backlog;
  readonly history: LaneHistory = new LaneHistory();
  /** What to ask for the successors of. */
  cursor: Oid;
  /** As far as is known, no object lies between this and the next lane. */
  bound: Oid | undefined;
  /** Until it is started, a lane is only a place to start, and costs nothing to pass. */
  started = false;
  busy = false;
  done = false;
  /** It has met trouble, and waits until it is the first: the lane before may yet pass it by. */
  parked = false;
  /** What ended it. */
  error: unknown;
  /** The most objects to ask for, after a request from this cursor has failed. */
  limit: number = Infinity;
  /** How many of its objects fill a datagram. */
  fit: number = Infinity;

  constructor(range: Range, memoryUse: MemoryUse, first?: Oid) {
    this.range = range;
    this.first = first;
    this.cursor = first ?? startOf(range);
    this.backlog = new Backlog(memoryUse);
  }
}

/** Later lanes wait when they hold this many bytes, which is about 400,000 objects. */
const MOST_HELD = 24 * 2 ** 20;
/** All lanes wait when this many objects are ready, and the reader has not taken them. */
const MOST_READY = 2000;

export class Lanes {
  /** In OID order. */
  readonly all: Lane[];
  /** Whether every OID so far has come after the one before. */
  isOrderly = true;
  /** Whether a lane has gone on past an exception. OrderedResults decides if the walk does. */
  hasHoles = false;
  /** Grows whenever a lane moves on to another column, or a probe is answered. */
  changes = 0;
  readonly #memoryUse: MemoryUse = { bytes: 0 };
  readonly #shape: TreeShape;
  readonly #pastHoles: boolean;

  /** The ranges are in order, and do not overlap. */
  constructor(ranges: readonly Range[], shape: TreeShape, pastHoles = false) {
    this.all = ranges.map((range) => new Lane(range, this.#memoryUse));
    this.#shape = shape;
    this.#pastHoles = pastHoles;
  }

  /** The lane that the output waits for. None while the reader is far behind. */
  get head(): Lane | undefined {
    let ready = 0;
    for (const lane of this.all) {
      ready += lane.backlog.length;
      if (ready > MOST_READY) return undefined;
      if (!lane.done) return lane;
    }
    return undefined;
  }

  get isFull(): boolean {
    return this.#memoryUse.bytes > MOST_HELD;
  }

  /** Gives a lane the successors of its cursor. */
  advance(lane: Lane, list: VarbindList): void {
    const at = this.all.indexOf(lane);
    const last = list.at(-1);
    lane.parked = compareOids(last.oid, lane.cursor) <= 0;
    const count = this.#follow(at, list, last);
    const stop = lane.done || count === list.length ? undefined : list.at(count);
    // An exception is printed, and under GETBULK so is what follows it in its reply.
    const atException = stop && isMissing(stop.value);
    lane.backlog.add(
      atException && !this.#pastHoles
        ? list.decode().filter(({ oid }) => inRange(lane.range, oid))
        : list.slice(0, count),
    );
    if (lane.done) {
      this.#join(at);
    } else if (stop) {
      this.end(lane);
      if (!atException && compareOids(stop.oid, lane.cursor) > 0)
        this.#carryOver(this.all[at + 1], list.slice(count));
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

  /** How many of a reply's varbinds belong to the lane at `at`. It is done if the last of them is at its seam. */
  #follow(at: number, list: VarbindList, last: Varbind): number {
    const lane = this.all[at]!;
    const { range, history } = lane;
    let before = lane.cursor;
    let count = 0;
    let rowsEnd = 0;
    while (count < list.length && !lane.done) {
      const varbind = count === list.length - 1 ? last : list.at(count);
      if (!inRange(range, varbind.oid)) break;
      if (isMissing(varbind.value)) {
        if (!isHole(varbind, before)) break;
        this.hasHoles = true;
      }
      if (compareOids(varbind.oid, before) <= 0) this.isOrderly = false;
      this.#shape.follow(history, varbind);
      lane.done = this.#meetsNext(at, varbind.oid, last.oid);
      before = varbind.oid;
      if (++count < rowsEnd || lane.done) continue;
      // Most of a reply is rows of one column, and then the last of them speaks for all.
      rowsEnd = list.endOfRows(count);
      if (rowsEnd === count) continue;
      const row = rowsEnd === list.length ? last : list.at(rowsEnd - 1);
      const next = this.all[at + 1]?.first;
      if (!inRange(range, row.oid) || (next && compareOids(row.oid, next) >= 0)) continue;
      history.count += rowsEnd - count - 1;
      this.#shape.follow(history, row);
      before = row.oid;
      count = rowsEnd;
    }
    return count;
  }

  /** Whether the lane at `at` hands over to the next one at `oid`, in a reply that reaches to `last`. */
  #meetsNext(at: number, oid: Oid, last: Oid): boolean {
    for (let next = this.all[at + 1]; next?.first; next = this.all[at + 1]) {
      const order = compareOids(oid, next.first);
      if (order < 0) return false;
      if (order === 0 && (next.busy || next.done || compareOids(next.cursor, last) > 0)) return true;
      this.#dropNext(at);
    }
    return false;
  }

  /** The next lane goes on for both. */
  #join(at: number): void {
    const lane = this.all.splice(at, 1)[0]!;
    const next = this.all[at]!;
    next.first = lane.first;
    next.backlog.prepend(lane.backlog);
  }

  #dropNext(at: number): void {
    const dropped = this.all.splice(at + 1, 1)[0]!;
    dropped.done = true;
    dropped.backlog.clear();
    this.all[at]!.bound = dropped.bound;
  }

  /** A reply that runs on into the next range spares that range its first request. */
  #carryOver(lane: Lane | undefined, rest: VarbindList): void {
    if (!lane || lane.started) return;
    const from = rest
      .decode()
      .findIndex(({ oid, value }) => isMissing(value) || compareOids(oid, lane.cursor) > 0);
    if (from < 0 || isMissing(rest.at(from).value)) return;
    lane.started = true;
    this.advance(lane, rest.slice(from));
  }
}
