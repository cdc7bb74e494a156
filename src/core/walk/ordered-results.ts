import { isMissing, type Varbind } from '../protocol/value.js';
import type { Lanes } from './lanes.js';
import type { StartRecorder } from './memory.js';
import { startOf } from './range.js';
import { isEndOfMib, OrderCheck, type WalkRules } from './sequential.js';

export interface ResultOptions extends WalkRules {
  readonly stride: number;
  readonly recorder: StartRecorder | undefined;
  /** Called when a GETBULK of `size` has proved wrong, and the walk has gone back to before it. */
  readonly onDisproved: (size: number) => void;
}

/**
 * Gives out the lanes' results in order. Where a sequential walk stops at disorder or at an exception depends
 * on how many objects it asks for at a time, its `stride`. So they are checked here in replies of that size.
 */
export class OrderedResults {
  readonly #lanes: Lanes;
  readonly #stride: number;
  readonly #options: ResultOptions;
  #order: OrderCheck | undefined;
  #count = 0;
  #metException = false;
  #error: unknown;

  constructor(lanes: Lanes, options: ResultOptions) {
    this.#lanes = lanes;
    this.#stride = options.stride;
    this.#options = options;
  }

  /** Whether `take` has given all that there is. */
  get isFinished(): boolean {
    return this.#lanes.all.length === 0 && !this.#error;
  }

  /** The next varbinds, if any are ready. Throws what ended the walk, after all that came before. */
  take(): readonly Varbind[] | undefined {
    const { all } = this.#lanes;
    const { recorder } = this.#options;
    for (;;) {
      if (this.#error) throw this.#error;
      const lane = all[0];
      if (!lane) return undefined;
      this.#order ??= new OrderCheck(startOf(lane.range), this.#options.allowDisorder);
      const hold = lane.backlog.firstHold();
      if (hold?.checks.some(({ passed }) => passed === false)) {
        this.#lanes.restart(hold.cursor);
        this.#options.onDisproved(hold.size);
      }
      if (hold) return undefined;
      if (lane.backlog.length > 0) {
        const batch = lane.backlog.take();
        recorder?.add(batch);
        return this.#check(batch.varbinds, this.#order);
      }
      if (!lane.done) return undefined;
      all.shift();
      this.#error = this.#order.settle() ?? (all[0] && isEndOfMib(lane.error) ? undefined : lane.error);
      recorder?.endRange(lane.runsOn);
      if (!all[0] && (!this.#error || isEndOfMib(this.#error))) recorder?.finish(this.#lanes.isOrderly);
      this.#order = undefined;
      this.#count = 0;
      this.#metException = false;
    }
  }

  #check(varbinds: readonly Varbind[], order: OrderCheck): readonly Varbind[] {
    for (let at = 0; at < varbinds.length; at++) {
      const { oid, value } = varbinds[at]!;
      if (isMissing(value) && !this.#options.pastHoles) this.#metException = true;
      else order.see(oid);
      if (++this.#count < this.#stride) continue;
      this.#count = 0;
      this.#error = order.settle();
      if (this.#metException) this.#endRange();
      if (this.#metException || this.#error) return varbinds.slice(0, at + 1);
    }
    return varbinds;
  }

  #endRange(): void {
    const lane = this.#lanes.all[0]!;
    this.#lanes.end(lane);
    lane.backlog.clear();
  }
}
