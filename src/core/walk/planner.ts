// The fast walk, with no socket and no clock. It says what to send, is told what came of it, and gives out
// the results in order. A walk's time is round trips, so it asks for a datagram's worth of objects at a time
// (sizer.ts), and for several stretches of the tree at once (lanes.ts, prober.ts, window.ts).
import type { Mib } from '../mib/model.js';
import { ErrorStatus } from '../protocol/error-status.js';
import { MAX_ARC, type Oid } from '../protocol/oid.js';
import type { ListResponse, StandardPdu } from '../protocol/pdu.js';
import type { VarbindList } from '../protocol/varbind-list.js';
import { type Reply, TimeoutError } from '../session/exchange.js';
import type { Request } from '../session/security.js';
import type { RetryPolicy } from '../session/session.js';
import { type Lane, Lanes } from './lanes.js';
import { OrderedResults } from './ordered-results.js';
import { bestStart, type Probe, Prober } from './prober.js';
import type { Range } from './range.js';
import { RowResults } from './row-results.js';
import { nextRequest, refusalOf, type WalkRules } from './sequential.js';
import { Sizer } from './sizer.js';
import { TreeShape } from './tree-shape.js';
import { type SentRequest, Window } from './window.js';

export interface PlanOptions extends RetryPolicy, WalkRules {
  /** False for SNMPv1, which has no GETBULK. */
  readonly bulk: boolean;
  /** The objects a request of the sequential walk whose output this one gives. 1 unless given. */
  readonly stride?: number | undefined;
  readonly maxRepetitions?: number | undefined;
  readonly inFlight?: number | undefined;
  readonly mib?: Mib | undefined;
  /** Leaves out the rest of a column, where it is known to be one. */
  readonly skipRows?: boolean | undefined;
  /** The ranges are the columns of a table, and the results come in whole rows. */
  readonly byRows?: boolean | undefined;
}

/** One request: a GETBULK for one lane, or a GETNEXT for several lanes or probes. */
export interface Step extends SentRequest {
  readonly kind: 'bulk' | 'next' | 'probe';
  readonly lanes: readonly Lane[];
  readonly probes: readonly Probe[];
  readonly oids: readonly Oid[];
  /** How many objects each attempt so far has asked for. */
  readonly sizes: number[];
  readonly retries: number;
}

export interface Outcome extends Pick<Reply, 'size' | 'roundTrip'> {
  readonly pdu: ListResponse;
}

/** As net-snmp asks for, and so what every agent has been tried with. */
const FIRST_SIZE = 10;
/** Some switches silently leave results out above this. */
const MOST_SIZE = 50;
const MOST_IN_FLIGHT = 8;
/** What an Ethernet frame carries over UDP and IPv6. */
const DATAGRAM = 1452;
const MOST_PROBES = 30;
/**
 * In milliseconds. An agent that answers sooner than NEAR mostly waits for us, and waking it costs more than a
 * request does. So it gets its requests in bursts, for which replies are gathered no longer than GATHER.
 */
const NEAR = 1;
const GATHER = 2;
/** The replies that a new lane should be good for. */
const RUN = 2;

export class Planner {
  readonly results: OrderedResults | RowResults;
  readonly #options: PlanOptions;
  readonly #shape: TreeShape;
  readonly #lanes: Lanes;
  readonly #prober: Prober;
  readonly #window: Window;
  readonly #sizers: Readonly<Record<Step['kind'], Sizer>>;
  readonly #open: Step[] = [];
  #replies = 0;
  #quickest = Infinity;
  #isGathering = false;
  #gatherUntil = 0;

  /** The ranges are in order, and do not overlap. */
  constructor(ranges: readonly Range[], options: PlanOptions) {
    const { bulk, stride = 1, maxRepetitions, retries } = options;
    const most = maxRepetitions ?? MOST_SIZE;
    // With no retry to fall back on, begin with the request that the sequential walk would send.
    const first = maxRepetitions ?? (retries === 0 ? stride : FIRST_SIZE);
    const varbinds = Math.min(most, MOST_SIZE);
    this.#options = options;
    this.#shape = new TreeShape(options.mib);
    this.#lanes = new Lanes(ranges, this.#shape, options.pastHoles);
    this.#prober = new Prober(this.#lanes, this.#shape);
    this.#window = new Window(options.inFlight ?? MOST_IN_FLIGHT);
    this.#sizers = {
      bulk: new Sizer(first, bulk ? most : 1),
      next: new Sizer(FIRST_SIZE, varbinds),
      probe: new Sizer(MOST_PROBES, Math.min(varbinds, MOST_PROBES)),
    };
    this.results = options.byRows
      ? new RowResults(this.#lanes)
      : new OrderedResults(this.#lanes, stride, options);
  }

  /** The time before which `next` gives nothing. */
  get readyAt(): number {
    return this.#open.length > 0 ? Math.max(this.#window.readyAt, this.#gatherUntil) : 0;
  }

  /** Whether taking results may make room for more requests. */
  get waitsForReader(): boolean {
    return !this.#lanes.head || this.#lanes.isFull;
  }

  /** The next request to send, if there is room for one. `now` is in milliseconds. */
  next(now: number): Step | undefined {
    if (this.#isGathering) this.#gatherUntil ||= now + GATHER;
    if (now >= this.#gatherUntil) this.#stopGathering();
    const step = now < this.readyAt ? undefined : this.#choose();
    if (step) this.#window.sent(step.sizes[0]!, now, this.#open.length === 1);
    return step;
  }

  /** What a step's latest attempt sends. */
  request({ kind, oids, sizes }: Step): Request {
    const size = sizes.at(-1)!;
    if (kind !== 'bulk' || size === 1) return nextRequest(oids.slice(0, size));
    return nextRequest(oids, { nonRepeaters: 0, maxRepetitions: size });
  }

  /** An attempt has met silence, which may be about its size. The last one asks for one object. */
  retry(step: Step): Request {
    const { sizes, retries } = step;
    this.#missed(step);
    const smaller = sizes.at(-1)! >> sizes.length;
    sizes.push(sizes.length >= retries ? 1 : Math.max(smaller, 1));
    return this.request(step);
  }

  /** `elapsed` is the milliseconds since the step was handed out. */
  answered(step: Step, { pdu, size, roundTrip }: Outcome, elapsed: number): void {
    const { kind, lanes, sizes } = step;
    const { list } = pdu;
    const count = list.length;
    this.#close(step);
    this.#replies++;
    // Only its length tells which OIDs the reply to a GETNEXT is for.
    const isWhole = kind === 'bulk' || sizes[0] === 1 ? count > 0 : sizes.includes(count);
    if (pdu.errorStatus !== ErrorStatus.noError || !isWhole) {
      this.#refused(step, pdu);
      return;
    }
    this.#learn(step, count, roundTrip, elapsed);
    if (kind === 'probe') {
      this.#prober.answered(step.probes, pdu.varbinds);
      return;
    }
    const fit = count < FIRST_SIZE ? undefined : Math.max(Math.floor((count * DATAGRAM) / size), FIRST_SIZE);
    // From the last lane back, so that no lane is dropped for want of a result that has just come.
    for (let at = Math.min(lanes.length, count) - 1; at >= 0; at--) {
      this.#advance(lanes[at]!, kind === 'bulk' ? list : list.slice(at, at + 1), fit);
    }
  }

  /** No attempt was answered, or the request could not be made. */
  failed(step: Step, error: unknown): void {
    const { lanes, sizes, inFlight } = step;
    this.#close(step);
    const isSilence = error instanceof TimeoutError && !error.discovering;
    if (isSilence) this.#missed(step);
    const lane = lanes[0];
    if (!lane) {
      this.#prober.lost(step.probes);
      return;
    }
    // With no retries, what this walk dared beyond a sequential one must not be its end.
    const dared = sizes.length === 1 && (inFlight > 1 || (this.#replies > 0 && sizes[0]! > 1));
    if (isSilence && dared && lane.limit > 1) lane.limit = 1;
    else this.#stop(lane, error);
  }

  #choose(): Step | undefined {
    const { head, all, isFull } = this.#lanes;
    if (!head) return undefined;
    const free = this.#window.size - this.#open.length;
    // The lane that the output waits for is never held up, so a dead agent is found out in the time allowed.
    if (isFull || free <= 0) return head.busy ? undefined : this.#read([head]);
    const idle = all.filter((lane) => !lane.busy && !lane.done && (!lane.parked || lane === head));
    return this.#sizers.bulk.size > 1 ? this.#nextBulk(idle, head) : this.#nextGetNext(idle, head, free);
  }

  #nextBulk(idle: readonly Lane[], head: Lane): Step | undefined {
    const going = idle.find((lane) => lane.started || lane === head);
    if (going) return this.#read([going]);
    const { size } = this.#sizers.bulk;
    const best = bestStart(this.#lanes.all);
    if (best && best.gain >= size * RUN) return this.#read([best.lane]);
    return this.#probe(size * RUN) ?? (best && best.gain >= size ? this.#read([best.lane]) : undefined);
  }

  /** Without GETBULK a lane gains one object a round trip, so it pays to have many, and several to a request. */
  #nextGetNext(idle: readonly Lane[], head: Lane, free: number): Step | undefined {
    const first = idle[0];
    if (first?.limit === 1) return this.#read([first]);
    const room = Math.min(this.#sizers.next.size, first?.fit ?? Infinity);
    const isProbing = this.#open.some(({ kind }) => kind === 'probe');
    const wantsLanes = head.busy && (!first || (!isProbing && idle.length < room * free));
    const probes = wantsLanes ? this.#probe(RUN) : undefined;
    if (probes || !first) return probes;
    return this.#read(idle.filter(({ limit }) => limit > 1).slice(0, room));
  }

  #read(lanes: readonly Lane[]): Step {
    const { limit, fit } = lanes[0]!;
    const { bulk } = this.#sizers;
    const size = Math.min(bulk.size, limit, this.#options.maxRepetitions ? Infinity : fit);
    for (const lane of lanes) lane.started = lane.busy = true;
    return size > 1
      ? this.#openStep('bulk', size, lanes, [])
      : this.#openStep('next', lanes.length, lanes, []);
  }

  #probe(run: number): Step | undefined {
    const probes = this.#prober.probes(run, this.#sizers.probe.size);
    return probes.length > 0 ? this.#openStep('probe', probes.length, [], probes) : undefined;
  }

  #openStep(kind: Step['kind'], size: number, lanes: readonly Lane[], probes: readonly Probe[]): Step {
    const oids = kind === 'probe' ? probes.map(({ prefix }) => prefix) : lanes.map(({ cursor }) => cursor);
    let inFlight = 1;
    // A request of probes may be little work, and then says little about the agent's queue.
    for (const open of this.#open) if (open.kind !== 'probe' || kind !== 'bulk') inFlight++;
    const retries = kind === 'probe' ? 0 : this.#options.retries;
    const step = { kind, lanes, probes, oids, sizes: [size], retries, inFlight, epoch: this.#window.epoch };
    this.#open.push(step);
    return step;
  }

  #close(step: Step): void {
    this.#open.splice(this.#open.indexOf(step), 1);
    for (const lane of step.lanes) lane.busy = false;
    this.#isGathering = this.#quickest < NEAR && this.#open.length * 3 > this.#window.size;
    if (!this.#isGathering) this.#stopGathering();
  }

  #stopGathering(): void {
    this.#isGathering = false;
    this.#gatherUntil = 0;
  }

  #learn(step: Step, count: number, roundTrip: number, elapsed: number): void {
    const { kind, sizes } = step;
    const { timeout, bulk } = this.#options;
    const asked = sizes.findLast((size) => size >= count) ?? sizes[0]!;
    // The link's own delay does not grow with the size.
    const headroom = Math.max(timeout / 2, Math.min(this.#quickest * 1.2, timeout * 0.8)) / roundTrip;
    const isLate = asked !== sizes.at(-1);
    if (!isLate) this.#sizers[kind].answered(asked, headroom);
    if (kind === 'next' && bulk && this.#sizers.bulk.size === 1) this.#sizers.bulk.answered(1, headroom);
    if (sizes.length > 1) return;
    this.#quickest = Math.min(this.#quickest, roundTrip);
    this.#window.measure(count, roundTrip);
    // Two sizes of reply tell the agent's time from the link's, and a short walk is over by then.
    if (this.#replies > 1) this.#window.answered(step, count, elapsed);
  }

  #missed(step: Step): void {
    const { kind, sizes, lanes } = step;
    const again = sizes.length > 1 || (lanes[0]?.limit ?? Infinity) < Infinity;
    if (sizes.length === 1) this.#window.lost(step);
    this.#sizers[kind].failed(sizes.at(-1)!, 'silence', again);
  }

  #advance(lane: Lane, list: VarbindList, fit: number | undefined): void {
    if (lane.done) return;
    lane.limit = Infinity;
    lane.fit = fit ?? lane.fit;
    this.#lanes.advance(lane, list);
    if (!this.#options.skipRows || lane.done) return;
    const { cursor } = lane;
    const column = this.#shape.column(cursor);
    if (column !== this.#shape.depth(cursor) || cursor[column - 1] === MAX_ARC) return;
    lane.cursor = [...cursor.slice(0, column - 1), cursor[column - 1]! + 1];
  }

  #refused(step: Step, pdu: StandardPdu): void {
    const { kind, lanes, probes, sizes, oids } = step;
    const { errorStatus, errorIndex } = pdu;
    const asked = sizes.at(-1)!;
    const blamesOne =
      errorStatus > ErrorStatus.tooBig && kind !== 'bulk' && errorIndex > 0 && errorIndex <= oids.length;
    const lane = lanes[blamesOne ? errorIndex - 1 : 0];
    if (!blamesOne) this.#sizers[kind].failed(asked, 'refusal', (lane?.limit ?? Infinity) < Infinity);
    if (!lane) {
      this.#prober.refused(probes, errorStatus, blamesOne ? errorIndex - 1 : -1);
    } else if (sizes[0] === 1 || errorStatus === ErrorStatus.authorizationError) {
      this.#stop(lane, refusalOf(pdu, lane.cursor));
    } else {
      lane.limit = kind === 'bulk' ? Math.max(asked >> 1, 1) : 1;
    }
  }

  /** Only trouble in a lane that the output waits for ends the walk. Another tries again once it is one. */
  #stop(lane: Lane, error: unknown): void {
    if (lane.done) return;
    const isAwaited = this.#options.byRows ? !lane.first : lane === this.#lanes.all.find(({ done }) => !done);
    if (isAwaited) this.#lanes.end(lane, error);
    else lane.parked = true;
  }
}
