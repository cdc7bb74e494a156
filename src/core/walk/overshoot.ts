// A GETBULK runs past the end of a subtree, and the objects there may be far slower than those within: a script
// behind `pass`, say. Nothing tells how far off the end is. So before a walk asks for more than net-snmp would,
// it times the first object past the end, which net-snmp reads too.
import { MAX_ARC, type Oid } from '../protocol/oid.js';
import { isAdjacent, type Range } from './range.js';
import type { Lookup } from './step.js';
import type { TreeShape } from './tree-shape.js';
import type { Tuning } from './tuning.js';

/** Replies to wait before asking again after silence, which may have been a lost packet. It grows by this factor. */
const PAUSE = 8;
/** A reply may take this many times as long as the quickest, and some milliseconds more, by chance. */
const JITTER = 1.25;
const NOISE = 2;

export class Overshoot {
  readonly #tuning: Tuning;
  readonly #timeout: number;
  readonly #findEnds: () => Oid[];
  /** The milliseconds that an object past the end takes. Infinity while that is not known. */
  #cost = Infinity;
  /** The count of replies at which to ask. */
  #askAt = 1;
  #isAskedAgain = false;

  constructor(ranges: readonly Range[], shape: TreeShape, tuning: Tuning, timeout: number) {
    this.#tuning = tuning;
    this.#timeout = timeout;
    this.#findEnds = () =>
      ranges.flatMap((range, at) => (isAdjacent(range, ranges[at + 1]) ? [] : endOf(range, shape)));
  }

  /** How many objects past the end a request may reach: half a time-out's worth, or what the walk has taken so far. */
  room(elapsed: number): number {
    const spare = this.#timeout / 2;
    return this.#cost > spare ? 0 : Math.floor(Math.max(spare, elapsed) / this.#cost);
  }

  /** The request that times the end, if it is due after so many `replies`. It has at most `most` OIDs. */
  lookup(replies: number, most: number): Lookup | undefined {
    if (replies < this.#askAt) return undefined;
    this.#askAt = Infinity;
    const oids = this.#findEnds().slice(this.#isAskedAgain ? -1 : -most);
    if (oids.length === 0) {
      this.#cost = 0;
      return undefined;
    }
    return {
      oids,
      isNeeded: false,
      maySeemDead: true,
      answered: (_, roundTrip) => {
        this.#cost = Math.max(roundTrip - this.#tuning.quickest * JITTER - NOISE, 0);
      },
      refused: () => {
        this.#cost = 0;
      },
      lost: () => {
        this.#askAt = replies * PAUSE;
        this.#isAskedAgain = true;
      },
    };
  }
}

/** The prefix that follows a range, if any. We make up no row index, so a root that may hold one stands for its column. */
function endOf({ root, end }: Range, shape: TreeShape): Oid[] {
  if (end) return [end];
  const bare = root.slice(0, shape.depth([...root, 1]));
  const arc = bare.at(-1)!;
  return bare.length > 2 && arc < MAX_ARC ? [bare.with(-1, arc + 1)] : [];
}
