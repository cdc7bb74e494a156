// Chooses what a fast walk asks for next: which lanes and how many objects, or which lookup.
import type { Lane } from './lane.js';
import type { Lanes } from './lanes.js';
import { withSlack } from './memory.js';
import type { Overshoot } from './overshoot.js';
import { bestStart, type Prober } from './prober.js';
import type { Lookup } from './step.js';
import { MAX_LOOKUPS, type Tuning } from './tuning.js';
import type { Verifier } from './verifier.js';

/** A GETBULK of `size` objects for one lane, a GETNEXT for `lanes` if `size` is 1, or a lookup. */
export type Choice = { readonly lanes: readonly Lane[]; readonly size: number } | Lookup;

export interface SchedulerParts {
  readonly lanes: Lanes;
  readonly tuning: Tuning;
  readonly prober: Prober;
  readonly verifier: Verifier;
  readonly overshoot: Overshoot;
  /** How many objects net-snmp would ask for at a time. */
  readonly usualSize: number;
  /** Whether the user has set the size, which then need not fit a datagram. */
  readonly isSizeFixed: boolean;
}

export interface Progress {
  /** The requests that are open, and how many of them are lookups. */
  open: number;
  lookups: number;
  replies: number;
  /** Milliseconds since the first request. */
  elapsed: number;
}

/** The replies that a new lane should be good for. */
const RUN = 2;
/** What a lane asks for at first, once it has read all that it did last time. */
const LEAST_OVERRUN = 4;

export class Scheduler {
  readonly #parts: SchedulerParts;
  readonly #progress: Readonly<Progress>;

  /** The caller keeps `progress` up to date. */
  constructor(parts: SchedulerParts, progress: Readonly<Progress>) {
    this.#parts = parts;
    this.#progress = progress;
  }

  next(): Choice | undefined {
    const { lanes, tuning, verifier } = this.#parts;
    const { open, lookups } = this.#progress;
    const { head } = lanes;
    const free = tuning.window.size - open;
    const waitingHead = head?.busy === false ? head : undefined;
    if (free <= 0) {
      // The lane that the output waits for is not held up by a narrowed window, so a dead agent is found out in time.
      const mayPass = waitingHead && (free < 0 || lookups < open) && open < tuning.window.most;
      return mayPass ? this.#read([waitingHead]) : undefined;
    }
    const checks = (isIdle: boolean): Choice | undefined =>
      verifier.lookup(tuning.sizers.lookup.size, isIdle);
    const due = waitingHead && free === 1 && open > 0 ? undefined : checks(!head);
    if (due || !head) return due;
    if (lanes.isFull) return waitingHead && this.#read([waitingHead]);
    const idle = lanes.all.filter((lane) => !lane.busy && !lane.done && (!lane.parked || lane === head));
    return tuning.sizers.bulk.size > 1 ? this.#nextBulk(idle, head) : this.#nextGetNext(idle, head, free);
  }

  #nextBulk(idle: readonly Lane[], head: Lane): Choice | undefined {
    const { lanes, tuning, usualSize } = this.#parts;
    const going = idle.find((lane) => lane.started || lane === head || lane.remaining > 0);
    if (going) {
      const isEnlarged = going.remaining <= 0 && this.#wantedSize(going) > usualSize;
      return (isEnlarged ? this.#timeEnd() : undefined) ?? this.#read([going]);
    }
    if (this.#isAsRemembered) return undefined;
    const { size } = tuning.sizers.bulk;
    const best = bestStart(lanes.all);
    if (best && best.gain >= size * RUN) return this.#read([best.lane]);
    return this.#probe(size * RUN) ?? (best && best.gain >= size ? this.#read([best.lane]) : undefined);
  }

  /** Without GETBULK a lane gains one object a round trip, so it pays to have many, and several to a request. */
  #nextGetNext(idle: readonly Lane[], head: Lane, free: number): Choice | undefined {
    const first = idle[0];
    if (first?.limit === 1) return this.#read([first]);
    const room = Math.min(this.#parts.tuning.sizers.next.size, first?.fit ?? Infinity);
    const wantsLanes = head.busy && (!first || (this.#progress.lookups === 0 && idle.length < room * free));
    const probes = wantsLanes && !this.#isAsRemembered ? this.#probe(RUN) : undefined;
    if (probes || !first) return probes;
    return this.#read(idle.filter(({ limit }) => limit > 1).slice(0, room));
  }

  /** Whether the lanes of the last walk still cover this one, so that no others are needed. */
  get #isAsRemembered(): boolean {
    const active = this.#parts.lanes.all.filter(({ started, done }) => started && !done);
    return (
      active.length > 0 && active.every(({ expected, remaining }) => expected > 0 && remaining > -expected)
    );
  }

  #read(lanes: readonly Lane[]): Choice {
    const lane = lanes[0]!;
    const room = lane.remaining > 0 ? Infinity : Math.max(this.#room, this.#parts.usualSize);
    return { lanes, size: Math.min(this.#wantedSize(lane), room) };
  }

  #wantedSize(lane: Lane): number {
    const { lanes, tuning, isSizeFixed } = this.#parts;
    const { expected, remaining, limit, fit } = lane;
    const size = Math.min(tuning.sizers.bulk.size, limit, isSizeFixed ? Infinity : fit);
    if (expected === 0) return size;
    if (remaining <= 0) return Math.min(size, LEAST_OVERRUN - 2 * remaining);
    return Math.min(size, lanes.hasSeamAfter(lane) ? withSlack(remaining) : remaining);
  }

  /** Any probe may land past the end, so none goes out while that would be slow. */
  #probe(run: number): Lookup | undefined {
    const { prober, tuning } = this.#parts;
    return (
      this.#timeEnd() ??
      (this.#room >= MAX_LOOKUPS ? prober.lookup(run, tuning.sizers.lookup.size) : undefined)
    );
  }

  #timeEnd(): Lookup | undefined {
    return this.#parts.overshoot.lookup(this.#progress.replies, this.#parts.tuning.sizers.lookup.size);
  }

  get #room(): number {
    return this.#parts.overshoot.room(this.#progress.elapsed);
  }
}
