// How many requests to keep open. More of them hide the link's delay, but at a device short of CPU they only
// wait in its queue, or overflow it. So the window widens by one a round trip, while replies come no slower.

/** A reply is quick or slow by its time over the best that was seen for its size. */
const QUICK = 1.25;
const SLOW = 1.6;
/** Milliseconds that are the noise of timers and schedulers, and no queue. */
const NOISE = 2;
/** Replies to wait after a loss before widening again. It doubles with each loss that the window may have caused. */
const FIRST_PAUSE = 4;
const LONGEST_PAUSE = 512;

/** When a request went out. */
export interface SentRequest {
  /** The requests that were open then, with this one. */
  readonly inFlight: number;
  readonly epoch: number;
}

export class Window {
  size = 1;
  /** Counts the changes of size, so that only a request sent since the last one bears on the next. */
  epoch = 0;
  /** When a slow agent will be ready for another request, so that even a wide window sends it no burst. */
  readyAt = 0;
  readonly most: number;
  /** The shortest round trip for each number of objects in a reply. */
  readonly #best = new Map<number, number>();
  #line: Line | undefined;
  #measured = 0;
  #slowReplies = 0;
  #lastLoss: SentRequest = { inFlight: 0, epoch: 0 };
  #pause = 0;
  #nextPause = FIRST_PAUSE;

  constructor(most: number) {
    this.most = most;
  }

  measure(objects: number, roundTrip: number): void {
    this.#measured++;
    if (roundTrip >= (this.#best.get(objects) ?? Infinity)) return;
    this.#best.set(objects, roundTrip);
    this.#line = undefined;
  }

  /** `elapsed` includes the wait for a turn under a rate limit, which is a queue like any other. */
  answered({ inFlight, epoch }: SentRequest, objects: number, elapsed: number): void {
    if (this.#pause > 0) this.#pause--;
    // Two sizes of reply tell the agent's time from the link's. Without GETBULK, a few replies must do.
    if (epoch !== this.epoch || (this.#best.size < 2 && this.#measured < 3)) return;
    const { total, work } = this.#expected(objects);
    if (elapsed > total * SLOW + NOISE) {
      if (++this.#slowReplies > Math.max(this.size, 3)) this.#narrow();
      return;
    }
    this.#slowReplies = 0;
    // The agent works on one request at a time. Once it is never idle, a wider window gains nothing.
    const hasIdleTime = (this.size + 0.5) * work < total + NOISE;
    const isQuick = elapsed <= total * QUICK + NOISE;
    if (isQuick && hasIdleTime && inFlight >= this.size && this.#pause === 0) this.#resize(this.size + 1);
  }

  lost({ inFlight, epoch }: SentRequest): void {
    // Requests that were open together are lost together.
    if (epoch < this.#lastLoss.epoch) return;
    // Losses that come at narrower and narrower windows are the link's, and no overrun.
    if (inFlight === 1 || inFlight < this.#lastLoss.inFlight) this.#nextPause = FIRST_PAUSE;
    this.#resize(Math.ceil(Math.min(this.size, inFlight) / 2));
    this.#lastLoss = { inFlight, epoch: this.epoch };
    this.#backOff();
  }

  /** Notes a request for so many objects. `alone` if no other is open. */
  sent(objects: number, now: number, alone: boolean): void {
    const { work } = this.#expected(objects);
    this.readyAt = (alone ? now : Math.max(this.readyAt, now)) + (work > NOISE ? work : 0);
  }

  #narrow(): void {
    // Slow with no queue of ours: the path has changed, or these objects cost more.
    if (this.size === 1) this.#best.clear();
    if (this.size === 2) this.#backOff();
    this.#resize(Math.max(this.size - 1, 1));
  }

  #backOff(): void {
    this.#pause = this.#nextPause;
    this.#nextPause = Math.min(this.#nextPause * 2, LONGEST_PAUSE);
  }

  #resize(size: number): void {
    if (size > this.most) return;
    this.size = size;
    this.epoch++;
    this.#slowReplies = 0;
  }

  /** The round trip of a reply that meets no queue, and the part of it that grows with its objects. */
  #expected(objects: number): { total: number; work: number } {
    this.#line ??= fitLine(this.#best);
    const { few, least, each } = this.#line;
    if (each === Infinity) return { total: least * Math.max(objects / few, 1), work: 0 };
    return { total: least + each * Math.max(objects - few, 0), work: each * objects };
  }
}

/** The quickest reply had `few` objects and took `least`. Each further one adds `each`, once that is known. */
interface Line {
  readonly few: number;
  readonly least: number;
  readonly each: number;
}

function fitLine(best: ReadonlyMap<number, number>): Line {
  const least = Math.min(...best.values());
  const few = [...best.keys()].find((count) => best.get(count) === least) ?? 0;
  let each = Infinity;
  for (const [count, time] of best) {
    if (count >= few * 2) each = Math.min(each, (time - least) / (count - few));
  }
  return { few, least, each };
}
