// The fast walk, with no socket and no clock. It says what to send, learns what came of it, and gives out
// the results in order. A walk's time is round trips, so it asks for a datagram's worth of objects at a time
// (sizer.ts), and for several stretches of the tree at once (lanes.ts, prober.ts, window.ts).
// verifier.ts, overshoot.ts and timeouts.ts see to it that it succeeds wherever a sequential walk does.
import { SnmpError } from '../errors.js';
import type { Mib } from '../mib/model.js';
import { ErrorStatus } from '../protocol/error-status.js';
import { MAX_ARC } from '../protocol/oid.js';
import type { Request } from '../session/envelope.js';
import { type Reply, TimeoutError } from '../session/exchange.js';
import type { RetryPolicy } from '../session/session.js';
import type { Batch } from './backlog.js';
import { Bursts } from './bursts.js';
import type { Lane } from './lane.js';
import { type LaneOptions, Lanes } from './lanes.js';
import { StartRecorder, type WalkMemory } from './memory.js';
import { OrderedResults } from './ordered-results.js';
import { Overshoot } from './overshoot.js';
import { Prober } from './prober.js';
import type { Range } from './range.js';
import { RowResults } from './row-results.js';
import { type Choice, type Progress, Scheduler } from './scheduler.js';
import { type Refusal, refusalOf, type WalkRules } from './sequential.js';
import { type Lookup, requestOf, type Step } from './step.js';
import { Timeouts } from './timeouts.js';
import { TreeShape } from './tree-shape.js';
import { DATAGRAM, Tuning, type TuningOptions, USUAL_REPETITIONS } from './tuning.js';
import { Verifier } from './verifier.js';

export interface PlanOptions extends RetryPolicy, WalkRules, TuningOptions, LaneOptions {
  /** The objects a request of the sequential walk whose output this one gives. 1 unless given. */
  readonly stride?: number | undefined;
  readonly mib?: Mib | undefined;
  readonly memory?: WalkMemory | undefined;
  /** For a time-out that is far longer than the agent needs: a lost request is sent again well before it. */
  readonly retriesEarly?: boolean | undefined;
  /** Leaves out the rest of a column, where it is known to be one. */
  readonly skipRows?: boolean | undefined;
  /** The ranges are the columns of a table, and the results come in whole rows. */
  readonly byRows?: boolean | undefined;
}

export interface PlannedStep extends Step {
  readonly lanes: readonly Lane[];
  readonly lookup: Lookup | undefined;
}

export type Outcome = Pick<Reply, 'pdu' | 'size' | 'roundTrip'>;

export class Planner {
  readonly results: OrderedResults | RowResults;
  readonly #options: PlanOptions;
  readonly #shape: TreeShape;
  readonly #tuning: Tuning;
  readonly #verifier: Verifier;
  readonly #lanes: Lanes;
  readonly #scheduler: Scheduler;
  readonly #timeouts: Timeouts;
  readonly #progress: Progress = { open: 0, lookups: 0, replies: 0, elapsed: 0 };
  readonly #bursts = new Bursts();
  #startedAt: number | undefined;
  #restarts = 0;

  /** The ranges are in order, and do not overlap. */
  constructor(ranges: readonly Range[], options: PlanOptions) {
    const { stride = 1, maxRepetitions, memory, allowDisorder = false } = options;
    const usualSize = options.bulk ? (maxRepetitions ?? stride) : 1;
    const shape = new TreeShape(options.mib);
    const tuning = memory?.tuningFor(options) ?? new Tuning(options);
    const verifier = new Verifier(allowDisorder, tuning.passedChecks);
    const lanes = new Lanes(ranges, shape, verifier, options);
    const starts = memory?.startsOf(ranges) ?? [];
    lanes.startAt(starts);
    // Until it answers, a slow agent looks like a dead one. So the first request is net-snmp's own.
    if (starts.length === 0 && lanes.all[0]) lanes.all[0].limit = usualSize;
    const prober = new Prober(lanes, shape);
    const overshoot = new Overshoot(ranges, shape, tuning, options.timeout);
    const parts = { lanes, tuning, prober, verifier, overshoot, usualSize, isSizeFixed: !!maxRepetitions };
    this.#options = options;
    this.#shape = shape;
    this.#tuning = tuning;
    this.#verifier = verifier;
    this.#lanes = lanes;
    this.#scheduler = new Scheduler(parts, this.#progress);
    this.#timeouts = new Timeouts(options, usualSize);
    this.results = options.byRows
      ? new RowResults(lanes)
      : new OrderedResults(lanes, {
          ...options,
          stride,
          recorder: memory && new StartRecorder(memory, ranges, tuning),
          onDisproved: (size) => tuning.disproved(size, this.#restarts++ === 0),
        });
  }

  /** The time before which `next` gives nothing. */
  get readyAt(): number {
    return this.#progress.open > 0 ? Math.max(this.#tuning.window.readyAt, this.#bursts.readyAt) : 0;
  }

  /** Whether taking results may make room for more requests. */
  get waitsForReader(): boolean {
    return !this.#lanes.head || this.#lanes.isFull;
  }

  /** The next request to send, if there is room for one. `now` is in milliseconds. */
  next(now: number): PlannedStep | undefined {
    this.#bursts.update(now);
    this.#startedAt ??= now;
    this.#progress.elapsed = now - this.#startedAt;
    const choice = now < this.readyAt ? undefined : this.#scheduler.next();
    return choice && this.#open(choice, now);
  }

  /** The milliseconds to wait on, now that the time-out of a step's latest attempt has passed. */
  extraWait(step: PlannedStep, now: number): number {
    return this.#timeouts.extraWait(step, now);
  }

  /** An attempt has met silence. Gives what to send next. */
  retry(step: PlannedStep): Request {
    if (step.attempts++ === 1) this.#tuning.missed(step, isRepeated(step.lanes[0]));
    this.#timeouts.sent(step);
    return requestOf(step);
  }

  answered(step: PlannedStep, { pdu, size, roundTrip }: Outcome, now: number): void {
    const { kind, lanes, lookup, attempts } = step;
    const { varbinds } = pdu;
    const count = varbinds.length;
    const elapsed = now - step.sentAt;
    const toRetry = attempts > 1 && step.size > 1 && count === 1;
    this.#close(step);
    this.#progress.replies++;
    this.#timeouts.answered(step, toRetry, now);
    this.#verifier.replied(elapsed / step.inFlight);
    // Only its length tells which OIDs the reply to a GETNEXT is for.
    const isWhole = kind === 'bulk' || step.size === 1 ? count > 0 : count === step.size || toRetry;
    if (pdu.errorStatus !== ErrorStatus.noError || !isWhole) {
      this.#refused(step, pdu);
      return;
    }
    if (!toRetry) this.#tuning.answered(step, count, attempts > 1 ? elapsed : roundTrip, elapsed);
    lookup?.answered(varbinds, roundTrip);
    const fit =
      count < USUAL_REPETITIONS
        ? undefined
        : Math.max(Math.floor((count * DATAGRAM) / size), USUAL_REPETITIONS);
    // From the last lane back, so that no lane is dropped for want of a result that has just come.
    for (let at = Math.min(lanes.length, count) - 1; at >= 0; at--) {
      const own = kind === 'bulk' ? varbinds : varbinds.slice(at, at + 1);
      this.#advance(lanes[at]!, { varbinds: own, bytesEach: size / count }, step, fit);
    }
  }

  /** No attempt was answered, or the request could not be made. */
  failed(step: PlannedStep, error: unknown): void {
    const { lanes, lookup, attempts } = step;
    this.#close(step);
    // An SNMPv3 agent says how long a message it takes.
    if (error instanceof SnmpError && error.code === 'LIMIT_EXCEEDED' && step.oids.length > 1) {
      this.#refused(step, { errorStatus: ErrorStatus.tooBig, errorIndex: 0, varbinds: [] });
      return;
    }
    if (error instanceof TimeoutError && !error.discovering && attempts === 1)
      this.#tuning.missed(step, false);
    lookup?.lost();
    // The lane that has waited for a check need not find out again that the agent is gone.
    const { head } = this.#lanes;
    const lane = lookup?.isNeeded && head?.busy === false ? head : lanes[0];
    if (lane && this.#stop(lane, error)) this.#verifier.giveUp();
  }

  #open(choice: Choice, now: number): PlannedStep {
    const progress = this.#progress;
    const { window } = this.#tuning;
    const lookup = 'lanes' in choice ? undefined : choice;
    const lanes = 'lanes' in choice ? choice.lanes : [];
    const repetitions = 'lanes' in choice ? choice.size : 1;
    const kind = lookup ? 'lookup' : repetitions > 1 ? 'bulk' : 'next';
    const oids = lookup?.oids ?? lanes.map(({ cursor }) => cursor);
    const size = kind === 'bulk' ? repetitions : oids.length;
    // A lookup may be little work, and then says little about the agent's queue.
    const inFlight = 1 + progress.open - (kind === 'bulk' ? progress.lookups : 0);
    // Even with no retries, a request that a sequential walk would not send must not end this one.
    const isBeyondUsual = this.#timeouts.hasAnswered && (size > 1 || progress.open > 0);
    const isOptional = lookup?.isNeeded === false;
    const slowest = this.#options.retriesEarly ? this.#tuning.slowest : undefined;
    const retries = isOptional ? 0 : Math.max(this.#options.retries, isBeyondUsual ? 1 : 0);
    const patience = this.#timeouts.patience(retries, isOptional, slowest);
    const step: PlannedStep = {
      kind,
      lanes,
      lookup,
      oids,
      size,
      timeout: patience.timeout,
      retries: patience.retries,
      earlyRetries: patience.earlyRetries,
      sentAt: now,
      attempts: 1,
      inFlight,
      epoch: window.epoch,
    };
    for (const lane of lanes) lane.started = lane.busy = true;
    if (lookup) progress.lookups++;
    window.sent(size, now, ++progress.open === 1);
    this.#timeouts.sent(step, lookup?.maySeemDead);
    return step;
  }

  #close({ lanes, lookup }: PlannedStep): void {
    this.#bursts.closed(--this.#progress.open, this.#tuning);
    if (lookup) this.#progress.lookups--;
    for (const lane of lanes) lane.busy = false;
  }

  #advance(lane: Lane, batch: Batch, { kind, size }: Step, fit: number | undefined): void {
    if (lane.done) return;
    lane.fit = fit ?? lane.fit;
    this.#lanes.advance(lane, batch, kind === 'bulk' ? size : undefined);
    const { cursor, range } = lane;
    // A walk of one scalar has only its end to come.
    lane.limit = cursor.length === range.root.length + 1 && cursor.at(-1) === 0 ? 1 : Infinity;
    if (!this.#options.skipRows || lane.done) return;
    const column = this.#shape.column(cursor);
    if (column !== this.#shape.depth(cursor) || cursor[column - 1] === MAX_ARC) return;
    lane.cursor = [...cursor.slice(0, column - 1), cursor[column - 1]! + 1];
  }

  #refused({ kind, lanes, lookup, size, oids }: PlannedStep, pdu: Refusal): void {
    const { errorStatus, errorIndex } = pdu;
    const blamesOne =
      errorStatus > ErrorStatus.tooBig && kind !== 'bulk' && errorIndex > 0 && errorIndex <= oids.length;
    const lane = lanes[blamesOne ? errorIndex - 1 : 0];
    if (!blamesOne) this.#tuning.sizers[kind].failed(size, 'refusal', isRepeated(lane));
    if (!lane) {
      lookup?.refused(errorStatus, blamesOne ? errorIndex - 1 : -1);
    } else if (size === 1 || errorStatus === ErrorStatus.authorizationError) {
      this.#stop(lane, refusalOf(pdu, lane.cursor));
    } else {
      lane.limit = kind === 'bulk' ? Math.max(size >> 1, 1) : 1;
    }
  }

  /** Only trouble in a lane that the output waits for ends the walk. Another tries again once it is one. */
  #stop(lane: Lane, error: unknown): boolean {
    if (lane.done) return false;
    const isAwaited = this.#options.byRows ? !lane.first : lane === this.#lanes.all.find(({ done }) => !done);
    if (isAwaited) this.#lanes.end(lane, error);
    else lane.parked = true;
    return isAwaited;
  }
}

/** Whether a lane asks for less because a request from the same place has failed. */
function isRepeated(lane: Lane | undefined): boolean {
  return lane !== undefined && lane.limit < Infinity;
}
