import { Sizer } from './sizer.js';
import type { Step, StepKind } from './step.js';
import { Window } from './window.js';

export interface TuningOptions {
  /** False for SNMPv1, which has no GETBULK. */
  readonly bulk: boolean;
  readonly maxRepetitions?: number | undefined;
  readonly inFlight?: number | undefined;
  /** Of each attempt, in milliseconds. */
  readonly timeout: number;
}

/** As net-snmp asks for, and so what every agent has been tried with. */
export const USUAL_REPETITIONS = 10;
/** Some switches silently leave results out above this. */
const MAX_REPETITIONS = 50;
const MAX_IN_FLIGHT = 8;
/** With each reply, so that one stall is not remembered for good. */
const FADING = 0.998;
export const MAX_LOOKUPS = 30;
/** What an Ethernet frame carries over UDP and IPv6. */
export const DATAGRAM = 1452;

/** What an agent and its link have shown that they can take: how large a request, and how many at once. */
export class Tuning {
  readonly window: Window;
  readonly sizers: Readonly<Record<StepKind, Sizer>>;
  /** The keys of the checks that its GETBULK has passed. */
  readonly passedChecks: Set<string> = new Set();
  /** The shortest round trip, in milliseconds. */
  quickest: number = Infinity;
  /** The longest that a reply has lately taken. */
  slowest: number | undefined;
  readonly #timeout: number;

  constructor({ bulk, maxRepetitions, inFlight = MAX_IN_FLIGHT, timeout }: TuningOptions) {
    const most = maxRepetitions ?? MAX_REPETITIONS;
    const varbinds = Math.min(most, MAX_REPETITIONS);
    this.#timeout = timeout;
    this.window = new Window(inFlight);
    this.sizers = {
      bulk: new Sizer(maxRepetitions ?? USUAL_REPETITIONS, bulk ? most : 1),
      next: new Sizer(USUAL_REPETITIONS, varbinds),
      lookup: new Sizer(MAX_LOOKUPS, Math.min(varbinds, MAX_LOOKUPS)),
    };
  }

  /** Learns from a reply of `count` objects to a step's first attempt, which took `roundTrip`, and `elapsed` with its wait to be sent. */
  answered(step: Step, count: number, roundTrip: number, elapsed: number): void {
    const { kind, size, attempts } = step;
    const timeout = this.#timeout;
    const sizer = this.sizers[kind];
    // The link's own delay does not grow with the size.
    const headroom = Math.max(timeout / 2, Math.min(this.quickest * 1.2, timeout * 0.8)) / roundTrip;
    const work = roundTrip - this.quickest;
    if (work > timeout / 2) sizer.shrinkTo(Math.floor((count * timeout) / 2 / work));
    // A reply of one object may be that to a retry.
    if (attempts === 1 || size > 1) this.slowest = Math.max(elapsed, (this.slowest ?? 0) * FADING);
    if (attempts > 1) return;
    sizer.answered(size, headroom);
    if (kind === 'next' && this.sizers.bulk.size === 1) this.sizers.bulk.answered(1, headroom);
    this.quickest = Math.min(this.quickest, roundTrip);
    this.window.measure(count, roundTrip);
    // A small request does not show that the agent has time for two large ones.
    const isTypical = kind === (this.sizers.bulk.size > 1 ? 'bulk' : 'next');
    if (isTypical) this.window.answered(step, count, elapsed);
  }

  /** A step's first attempt has met silence. `again` if a larger request from the same place has just failed. */
  missed(step: Step, again: boolean): void {
    this.window.lost(step);
    this.sizers[step.kind].failed(step.size, 'silence', again);
  }

  /** A GETBULK of `size` was wrong. The first time, a table may only have changed, so a smaller one is tried. */
  disproved(size: number, isFirst: boolean): void {
    this.sizers.bulk.limitTo(isFirst ? Math.min(size >> 1, USUAL_REPETITIONS) : 1);
    this.passedChecks.clear();
  }
}
