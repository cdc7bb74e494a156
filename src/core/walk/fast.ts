import { setMaxListeners } from 'node:events';
import { SnmpError } from '../errors.js';
import type { Varbind } from '../protocol/value.js';
import { abortError } from '../session/abort.js';
import type { Session } from '../session/session.js';
import { monotonic } from '../time.js';
import { Planner, type PlanOptions, type Step } from './planner.js';
import type { Range } from './range.js';
import type { WalkReply } from './sequential.js';

export interface FastOptions extends Omit<PlanOptions, 'bulk' | 'timeout' | 'retries'> {
  readonly signal?: AbortSignal | undefined;
  readonly onReply?: ((reply: WalkReply) => void) | undefined;
}

/** Yields what `walkSequentially` would for each range in turn. The ranges are in order, and do not overlap. */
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
  readonly #requests = new AbortController();
  #open = 0;
  #isStalled = true;
  #timer: NodeJS.Timeout | undefined;
  #fault: { readonly error: unknown } | undefined;
  #wake = (): void => {};

  constructor(session: Session, ranges: readonly Range[], options: FastOptions) {
    const { version, timeout, retries } = session;
    const { inFlight = session.inFlight } = options;
    checkCount('maxRepetitions', options.maxRepetitions);
    checkCount('inFlight', inFlight);
    this.#session = session;
    this.#options = options;
    const bulk = version !== '1' && !options.byRows;
    this.#planner = new Planner(ranges, { ...options, inFlight, bulk, timeout, retries });
    setMaxListeners(0, this.#requests.signal);
    options.signal?.addEventListener('abort', this);
  }

  get isFinished(): boolean {
    return this.#planner.outlet.isFinished;
  }

  take(): readonly Varbind[] | undefined {
    const { signal } = this.#options;
    if (signal?.aborted) throw abortError(signal);
    if (this.#fault) throw this.#fault.error;
    return this.#planner.outlet.take();
  }

  /** Resolves when there may be more to take. */
  changed(): Promise<void> {
    if (this.#isStalled) this.#fill();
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
    // The default reason is a DOMException, whose stack trace is dear to a poll of many short walks.
    this.#requests.abort(null);
    clearTimeout(this.#timer);
  }

  #fill(): void {
    const planner = this.#planner;
    const now = monotonic();
    for (let step = planner.next(now); step; step = planner.next(now)) {
      this.#send(step).catch((error: unknown) => {
        this.#fault = { error };
        this.#wake();
      });
    }
    this.#isStalled = planner.waitsForReader;
    clearTimeout(this.#timer);
    if (planner.readyAt > now) this.#timer = setTimeout(() => this.#fill(), planner.readyAt - now);
  }

  async #send(step: Step): Promise<void> {
    const planner = this.#planner;
    const { signal } = this.#requests;
    const inFlight = ++this.#open;
    const started = monotonic();
    const options = { retries: step.retries, signal, revise: () => planner.retry(step) };
    const outcome = await this.#session
      .request(planner.request(step), options)
      .catch((error: unknown) => ({ error }));
    this.#open--;
    if (signal.aborted) return;
    if ('error' in outcome) {
      planner.failed(step, outcome.error);
    } else {
      const { pdu, size, roundTrip } = outcome;
      planner.answered(step, outcome, monotonic() - started);
      this.#options.onReply?.({ varbinds: pdu.varbinds, bytes: size, roundTrip, inFlight });
    }
    // The next requests go out first, so that the agent works while the results are printed.
    this.#fill();
    this.#wake();
  }
}

function checkCount(name: string, count: number | undefined): void {
  if (count === undefined || (Number.isInteger(count) && count > 0 && count < 2 ** 31)) return;
  throw new SnmpError('INVALID_ARGUMENT', `${name} is a whole number from 1, not ${count}`);
}
