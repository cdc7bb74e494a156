// The stretches of a walk that are read side by side, and the seams between them.
//
// A lane starts after an object that the agent returned. The lane before it is done only when it arrives at
// that very object. If it passes by, the later lane is dropped with its results. So what comes out is the
// chain of successors that a sequential walk follows, however the lanes were chosen.
import { compareOids, type Oid, sharedLength } from '../protocol/oid.js';
import { isMissing, type Varbind } from '../protocol/value.js';
import { Backlog, Store } from './backlog.js';
import { inRange, type Range, startOf } from './range.js';
import { isHole } from './sequential.js';
import { type Shape, Trail } from './shape.js';

export class Lane {
  readonly range: Range;
  /** The object that it starts after. The first lane of a range has no seam before it, and so none. */
  first: Oid | undefined;
  readonly backlog: Backlog;
  readonly trail: Trail = new Trail();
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

  constructor(range: Range, store: Store, first?: Oid) {
    this.range = range;
    this.first = first;
    this.cursor = first ?? startOf(range);
    this.backlog = new Backlog(store);
  }
}

/** Later lanes wait when they hold this many bytes, which is about 400,000 objects. */
const MOST_HELD = 12 * 2 ** 20;
/** All lanes wait when this many objects are ready, and the reader has not taken them. */
const MOST_READY = 2000;

export class Lanes {
  /** In OID order. */
  readonly all: Lane[];
  /** Whether every OID so far has come after the one before. */
  isOrderly = true;
  /** Whether a lane has gone on past an exception. The outlet decides if the walk does. */
  hasHoles = false;
  /** Grows whenever a lane moves on to another column, or a probe is answered. */
  changes = 0;
  readonly #store = new Store();
  readonly #shape: Shape;
  readonly #pastHoles: boolean;

  /** The ranges are in order, and do not overlap. */
  constructor(ranges: readonly Range[], shape: Shape, pastHoles = false) {
    this.all = ranges.map((range) => new Lane(range, this.#store));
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
    return this.#store.bytes > MOST_HELD;
  }

  /** Gives a lane the successors of its cursor. */
  advance(lane: Lane, varbinds: readonly Varbind[]): void {
    const at = this.all.indexOf(lane);
    const last = varbinds.at(-1)!.oid;
    lane.parked = compareOids(last, lane.cursor) <= 0;
    const count = this.#follow(at, varbinds);
    const stop = lane.done ? undefined : varbinds[count];
    // An exception is printed, and under GETBULK so is what follows it in its reply.
    const atException = stop && isMissing(stop.value);
    const kept =
      atException && !this.#pastHoles
        ? varbinds.filter(({ oid }) => inRange(lane.range, oid))
        : varbinds.slice(0, count);
    lane.backlog.add(kept, at === 0);
    if (lane.done) {
      this.#join(at);
    } else if (stop) {
      this.end(lane);
      if (!atException && compareOids(stop.oid, lane.cursor) > 0)
        this.#carryOver(this.all[at + 1], varbinds.slice(count));
    }
    if (sharedLength(lane.cursor, last) < last.length - 1) this.changes++;
    lane.cursor = last;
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
      const later = new Lane(range, this.#store, found.oid);
      later.bound = lane.bound;
      this.#shape.follow(later.trail, found);
      this.all.splice(at + 1, 0, later);
    }
    lane.bound = prefix;
  }

  /** How many of a reply's varbinds belong to the lane at `at`. It is done if the last of them is at its seam. */
  #follow(at: number, varbinds: readonly Varbind[]): number {
    const lane = this.all[at]!;
    const { range, trail } = lane;
    const last = varbinds.at(-1)!.oid;
    let count = 0;
    let rowsEnd = 0;
    while (count < varbinds.length && !lane.done) {
      const varbind = varbinds[count]!;
      const before = count > 0 ? varbinds[count - 1]!.oid : lane.cursor;
      if (!inRange(range, varbind.oid)) break;
      if (isMissing(varbind.value)) {
        if (!isHole(varbind, before)) break;
        this.hasHoles = true;
      }
      if (compareOids(varbind.oid, before) <= 0) this.isOrderly = false;
      this.#shape.follow(trail, varbind);
      lane.done = this.#meetsNext(at, varbind.oid, last);
      if (++count < rowsEnd || lane.done) continue;
      // Most of a reply is rows of one column, and then the last of them speaks for all.
      rowsEnd = endOfRows(varbinds, count);
      const row = varbinds[rowsEnd - 1]!;
      const next = this.all[at + 1]?.first;
      if (rowsEnd === count || !inRange(range, row.oid) || (next && compareOids(row.oid, next) >= 0))
        continue;
      trail.count += rowsEnd - count - 1;
      this.#shape.follow(trail, row);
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
  #carryOver(lane: Lane | undefined, rest: readonly Varbind[]): void {
    if (!lane || lane.started) return;
    const from = rest.findIndex(({ oid, value }) => isMissing(value) || compareOids(oid, lane.cursor) > 0);
    if (from < 0 || isMissing(rest[from]!.value)) return;
    lane.started = true;
    this.advance(lane, rest.slice(from));
  }
}

/** Where the varbinds from `start` on stop having the type and the OID of the one before, but a higher last arc. */
function endOfRows(varbinds: readonly Varbind[], start: number): number {
  const { oid: model, value } = varbinds[start - 1]!;
  const last = model.length - 1;
  let arc = model[last]!;
  for (let at = start; at < varbinds.length; at++) {
    const varbind = varbinds[at]!;
    const { oid } = varbind;
    if (oid.length !== model.length || oid[last]! <= arc || varbind.value.type !== value.type) return at;
    for (let n = 0; n < last; n++) if (oid[n] !== model[n]) return at;
    arc = oid[last]!;
  }
  return varbinds.length;
}
