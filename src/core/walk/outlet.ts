import { isMissing, type Varbind } from '../protocol/value.js';
import type { Lanes } from './lanes.js';
import { startOf } from './range.js';
import { isEndOfMib, OrderCheck, type Rules } from './sequential.js';

/**
 * Gives out the lanes' results in order. Where a sequential walk stops at disorder or at an exception depends
 * on how many objects it asks for at a time, its `stride`. So they are judged here in replies of that size.
 */
export class Outlet {
  readonly #lanes: Lanes;
  readonly #stride: number;
  readonly #rules: Rules;
  #order: OrderCheck | undefined;
  #count = 0;
  #metException = false;
  #error: unknown;

  constructor(lanes: Lanes, stride: number, rules: Rules) {
    this.#lanes = lanes;
    this.#stride = stride;
    this.#rules = rules;
  }

  /** Whether `take` has given all that there is. */
  get isFinished(): boolean {
    return this.#lanes.all.length === 0 && !this.#error;
  }

  /** The next varbinds, if any are ready. Throws what ended the walk, after all that came before. */
  take(): readonly Varbind[] | undefined {
    const { all } = this.#lanes;
    for (;;) {
      if (this.#error) throw this.#error;
      const lane = all[0];
      if (!lane) return undefined;
      this.#order ??= new OrderCheck(startOf(lane.range), this.#rules.allowDisorder);
      if (lane.backlog.length > 0) {
        const varbinds = lane.backlog.take();
        const { isOrderly, hasHoles } = this.#lanes;
        // Holes apart, only a lane's last results can hold an exception.
        const isPlain = isOrderly && !hasHoles && (!lane.done || lane.backlog.length > 0);
        return this.#judge(varbinds, this.#order, isPlain);
      }
      if (!lane.done) return undefined;
      all.shift();
      this.#error = this.#order.settle() ?? (all[0] && isEndOfMib(lane.error) ? undefined : lane.error);
      this.#order = undefined;
      this.#count = 0;
      this.#metException = false;
    }
  }

  #judge(varbinds: readonly Varbind[], order: OrderCheck, isPlain: boolean): readonly Varbind[] {
    // Of plain results, all that matters is where the last whole reply among them ends.
    const lastWhole = varbinds.length - 1 - ((this.#count + varbinds.length) % this.#stride);
    const start = isPlain ? Math.max(lastWhole, 0) : 0;
    this.#count = (this.#count + start) % this.#stride;
    for (let at = start; at < varbinds.length; at++) {
      const { oid, value } = varbinds[at]!;
      if (isMissing(value) && !this.#rules.pastHoles) this.#metException = true;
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
