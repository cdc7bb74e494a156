import { SnmpError } from '../errors.js';
import type { Varbind } from '../protocol/value.js';
import { abortError, Canceller } from '../session/abort.js';
import type { Session } from '../session/session.js';
import { monotonic } from '../time.js';
import { type PlannedStep, Planner, type PlanOptions } from './planner.js';
import type { Range } from './range.js';
import type { WalkReply } from './sequential.js';
import { requestOf } from './step.js';

export interface FastOptions extends Omit<PlanOptions, 'bulk' | 'timeout' | 'retries'> {
  readonly signal?: AbortSignal | undefined;
  readonly onReply?: ((reply: WalkReply) => void) | undefined;
}

/**
 * Yields what `walkSequentially` would for each range in turn. The ranges are in order, and do not overlap.
 * Unless `compact` is set, a varbind is the very object that `onReply` saw, which is how a rate finds
 * when its value came.
 */
export async function* walkFast(
  session: Session,
  ranges: readonly Range[],
  options: FastOptions = {},
): AsyncGenerator<readonly Varbind[]> {
  const driver = new Driver(session, ranges, options);
  try {
    for (;;) {
      const batch = driver.take();
      if (batch) yield batch;
      else if (driver.isFinished) return;
      else await driver.changed();
    }
  } finally {
    driver.stop();
  }
}

/** Sends what a planner asks for, and tells it the outcome. */
class Driver {
  readonly #session: Session;
  readonly #options: FastOptions;
  readonly #planner: Planner;
  readonly #requests = new Canceller();
  #open = 0;
  #isStalled = true;
  #timer: NodeJS.Timeout | undefined;
  #timerAt: number | undefined;
  #fault: { readonly error: unknown } | undefined;
  #wake = (): void => {};

  constructor(session: Session, ranges: readonly Range[], options: FastOptions) {
    const { version, timeout, retries } = session;
    const { inFlight = session.inFlight, compact = !options.onReply } = options;
    checkCount('maxRepetitions', options.maxRepetitions);
    checkCount('inFlight', inFlight);
    this.#session = session;
    this.#options = options;
    const bulk = version !== '1' && !options.byRows;
    this.#planner = new Planner(ranges, { ...options, inFlight, compact, bulk, timeout, retries });
    options.signal?.addEventListener('abort', this);
  }

  get isFinished(): boolean {
    return this.#planner.results.isFinished;
  }

  take(): readonly Varbind[] | undefined {
    const { signal } = this.#options;
    if (signal?.aborted) throw abortError(signal);
    if (this.#fault) throw this.#fault.error;
    return this.#planner.results.take();
  }

  /** Resolves when there may be more to take. */
  changed(): Promise<void> {
    if (this.#isStalled || this.#open === 0) this.#fill();
    return new Promise((resolve) => {
      this.#wake = resolve;
    });
  }

  /** Called by the caller's signal. */
  handleEvent(): void {
    this.stop();
    this.#wake();
  }

  stop(): void {
    this.#options.signal?.removeEventListener('abort', this);
    this.#requests.abort();
    clearTimeout(this.#timer);
  }

  #fill(): void {
    const planner = this.#planner;
    const now = monotonic();
    for (let step = planner.next(now); step; step = planner.next(now)) this.#send(step);
    this.#isStalled = planner.waitsForReader;
    const { readyAt } = planner;
    if (readyAt === this.#timerAt) return;
    clearTimeout(this.#timer);
    this.#timerAt = readyAt > now ? readyAt : undefined;
    if (readyAt <= now) return;
    this.#timer = setTimeout(() => {
      this.#timerAt = undefined;
      this.#fill();
    }, readyAt - now);
  }

  #send(step: PlannedStep): void {
    const planner = this.#planner;
    const inFlight = ++this.#open;
    const options = {
      timeout: step.timeout,
      retries: step.retries,
      signal: this.#requests,
      revise: () => planner.retry(step),
      extraWait: () => planner.extraWait(step, monotonic()),
    };
    this.#session.request(requestOf(step), options).then(
      (reply) =>
        this.#settle(() => {
          const { pdu, size, roundTrip } = reply;
          planner.answered(step, reply, monotonic());
          this.#options.onReply?.({ varbinds: pdu.varbinds, bytes: size, roundTrip, inFlight });
        }),
      (error: unknown) => this.#settle(() => planner.failed(step, error)),
    );
  }

  #settle(tell: () => void): void {
    this.#open--;
    if (this.#requests.aborted) return;
    try {
      tell();
      // The next requests go out first, so that the agent works while the results are printed.
      this.#fill();
    } catch (error) {
      this.#fault = { error };
    }
    this.#wake();
  }
}

function checkCount(name: string, count: number | undefined): void {
  if (count === undefined || (Number.isInteger(count) && count > 0 && count < 2 ** 31)) return;
  throw new SnmpError('INVALID_ARGUMENT', `${name} is a whole number from 1, not ${count}`);
}
