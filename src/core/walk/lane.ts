import type { Oid } from '../protocol/oid.js';
import { Backlog, type MemoryUse } from './backlog.js';
import { type Range, startOf } from './range.js';
import { LaneHistory } from './tree-shape.js';

/** A stretch of a walk that has its own requests. */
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
  /** The object that ended it does not lie before the next range. */
  runsOn = false;
  /** What ended it. */
  error: unknown;
  /** The most objects to ask for, after a request from this cursor has failed. */
  limit: number = Infinity;
  /** How many of its objects fill a datagram. */
  fit: number = Infinity;
  /** How many objects lay between its start and its end in the last walk, or 0, and how many it has read. */
  expected = 0;
  count = 0;

  constructor(range: Range, memoryUse: MemoryUse, first?: Oid) {
    this.range = range;
    this.first = first;
    this.cursor = first ?? startOf(range);
    this.backlog = new Backlog(memoryUse);
  }

  /** Above 0 while it reads what it is known to have read before. */
  get remaining(): number {
    return this.expected - this.count;
  }
}
