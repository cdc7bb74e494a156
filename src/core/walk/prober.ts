// Finds places for new lanes. A probe is a GETNEXT of a bare prefix ahead of a lane, and many share one
// request. Each seam wastes half a reply on average, so a lane is started only where a long run is likely.
import { ErrorStatus } from '../protocol/error-status.js';
import { compareOids, MAX_ARC, type Oid, sharedLength } from '../protocol/oid.js';
import { isMissing, type Varbind } from '../protocol/value.js';
import type { Lane } from './lane.js';
import type { Lanes } from './lanes.js';
import { inRange, type Range } from './range.js';
import type { Lookup } from './step.js';
import type { TreeShape } from './tree-shape.js';

interface Probe {
  readonly prefix: Oid;
  readonly range: Range;
  /** The object whose OID the prefix was made from. */
  readonly origin: Varbind;
}

export interface Start {
  readonly lane: Lane;
  /** How many objects it is likely to take off the lane before it. */
  readonly gain: number;
}

/** How far ahead probes go, in strides. Columns are numbered closely, and a vendor's modules are not. */
const LEAPS = [1, 2, 3, 4, 8, 16];
/** The objects to expect in a subtree that no lane has been near. */
const UNEXPLORED = 200;
/** A wider gap between two arcs is mostly empty. */
const MAX_ARCS = 8;
/** The first two arcs share one number on the wire, and cannot be counted up freely. */
const FIRST_FREE_ARC = 2;
const MAX_LANES = 256;
/** The requests for probes that may fail before a walk does without them, and how many an answer makes up for. */
const MAX_LOST = 3;
const FORGIVEN = 0.25;
/** While the lanes only go down their columns, probes are looked for at one chance in so many. */
const DRY_TIMES = 8;

export class Prober {
  readonly #lanes: Lanes;
  readonly #shape: TreeShape;
  #lost = 0;
  /** The state of the lanes when there was last nothing to probe, and how often that has stood since. */
  #dry = { changes: -1, times: 0 };

  constructor(lanes: Lanes, shape: TreeShape) {
    this.#lanes = lanes;
    this.#shape = shape;
  }

  /** A request for up to `most` new probes, if there are any. They aim `run` objects apart. */
  lookup(run: number, most: number): Lookup | undefined {
    const probes = this.#choose(run, most);
    if (probes.length === 0) return undefined;
    return {
      oids: probes.map(({ prefix }) => prefix),
      isNeeded: false,
      answered: (varbinds) => this.#answered(probes, varbinds),
      refused: (errorStatus, culprit) => this.#refused(probes, errorStatus, culprit),
      lost: () => {
        this.#lost++;
        this.#release(probes);
      },
    };
  }

  /** In OID order, for the busiest lanes first. */
  #choose(run: number, most: number): Probe[] {
    const { all, changes } = this.#lanes;
    const probes: Probe[] = [];
    if (this.#lost >= MAX_LOST || all.length >= MAX_LANES) return probes;
    if (changes === this.#dry.changes && ++this.#dry.times % DRY_TIMES !== 0) return probes;
    for (const probe of candidates(all, this.#shape, run)) {
      if (this.#shape.claim(probe.prefix) && probes.push(probe) === most) break;
    }
    this.#dry = { changes: probes.length === 0 ? changes : -1, times: 0 };
    return probes.sort((a, b) => compareOids(a.prefix, b.prefix));
  }

  /** A probe with no varbind has nothing after it. */
  #answered(probes: readonly Probe[], varbinds: readonly Varbind[]): void {
    this.#lost = Math.max(this.#lost - FORGIVEN, 0);
    for (const [at, { prefix, origin, range }] of probes.entries()) {
      const varbind = varbinds[at];
      const isObject = varbind && !isMissing(varbind.value) && compareOids(varbind.oid, prefix) > 0;
      const found = isObject ? varbind : undefined;
      if (found) this.#shape.probed(origin, found);
      this.#lanes.mark(range, prefix, found);
    }
  }

  #refused(probes: readonly Probe[], errorStatus: number, culprit: number): void {
    // In SNMPv1, one probe past the last object spoils the request. So would all that follow it.
    if (culprit >= 0 && errorStatus === ErrorStatus.noSuchName) {
      this.#answered(probes.slice(culprit), []);
      this.#release(probes.slice(0, culprit));
      return;
    }
    if (culprit >= 0 || probes.length === 1) this.#lost++;
    this.#release(probes.filter((_, at) => at !== culprit));
  }

  #release(probes: readonly Probe[]): void {
    for (const { prefix } of probes) this.#shape.release(prefix);
  }
}

/** The lane that best halves the longest stretch that no lane is reading. */
export function bestStart(lanes: readonly Lane[]): Start | undefined {
  let best: Start | undefined;
  for (let at = 0; at < lanes.length; ) {
    const reader = lanes[at]!;
    const starts: { lane: Lane; before: number }[] = [];
    let total = guessLength(reader, reader, lanes[++at]);
    for (let lane = lanes[at]; lane && !lane.started; lane = lanes[at]) {
      starts.push({ lane, before: total });
      total += guessLength(reader, lane, lanes[++at]);
    }
    for (const { lane, before } of starts) {
      const gain = Math.min(before, total - before);
      if (!best || gain > best.gain) best = { lane, gain };
    }
  }
  return best;
}

function* candidates(lanes: readonly Lane[], shape: TreeShape, run: number): Generator<Probe> {
  const sources = lanes
    .map((lane, at) => ({ lane, end: lane.bound ?? lanes[at + 1]?.first }))
    .filter(({ lane }) => lane.history.last && !lane.done && !lane.parked)
    .sort((a, b) => b.lane.history.count - a.lane.history.count);
  for (const started of [true, false]) {
    const group = sources
      .filter(({ lane }) => lane.started === started)
      .map(({ lane, end }) => ({ lane, end, depth: shape.depth(lane.history.last!.oid) }));
    for (const leap of LEAPS) {
      for (const { lane, end, depth } of group) {
        const { range, history } = lane;
        const origin = history.last!;
        const from = end ? sharedLength(origin.oid, end) : range.end ? 0 : range.root.length;
        for (let at = Math.max(from, FIRST_FREE_ARC); at < depth; at++) {
          const arc = origin.oid[at]! + leap * (started ? Math.ceil(run / history.density(at)) : 1);
          const prefix = [...origin.oid.slice(0, at), arc];
          const isAhead = end ? compareOids(prefix, end) < 0 : inRange(range, prefix);
          if (isAhead && arc <= MAX_ARC) yield { prefix, range, origin };
        }
      }
    }
  }
}

/** How many objects lie ahead of `lane`, going by what `reader` has met on its way. */
function guessLength(reader: Lane, lane: Lane, next: Lane | undefined): number {
  const { history } = reader;
  if (!history.last) return UNEXPLORED;
  const end = lane.bound ?? next?.cursor;
  const at = end ? sharedLength(lane.cursor, end) : lane.range.root.length;
  if (at >= history.last.oid.length || sharedLength(history.last.oid, lane.cursor) < at) return UNEXPLORED;
  const arcs = Math.min((end?.[at] ?? 0) - (lane.cursor[at] ?? 0), MAX_ARCS);
  return history.density(at) * (Math.max(arcs, 1) - (lane === reader ? 0.5 : 0));
}
