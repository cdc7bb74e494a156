import { isMissing, type Varbind } from '../protocol/value.js';
import { type Batch, decoded } from '../protocol/varbind-list.js';
import type { Lanes } from './lanes.js';
import { startOf } from './range.js';
import { isEndOfMib, OrderCheck, type WalkRules } from './sequential.js';

/**
 * Gives out the lanes' results in order. Where a sequential walk stops at disorder or at an exception depends
 * on how many objects it asks for at a time, its `stride`. So they are checked here in replies of that size.
 */
export class OrderedResults {
  readonly #lanes: Lanes;
  readonly #stride: number;
  readonly #rules: WalkRules;
  #order: OrderCheck | undefined;
  #count = 0;
  #metException = false;
  #error: unknown;

  constructor(lanes: Lanes, stride: number, rules: WalkRules) {
    this.#lanes = lanes;
    this.#stride = stride;
    this.#rules = rules;
  }

  /** Whether `take` has given all that there is. */
  get isFinished(): boolean {
    return this.#lanes.all.length === 0 && !this.#error;
  }

  /** The next varbinds, if any are ready. Throws what ended the walk, after all that came before. */
  take(): Batch | undefined {
    const { all } = this.#lanes;
    for (;;) {
      if (this.#error) throw this.#error;
      const lane = all[0];
      if (!lane) return undefined;
      this.#order ??= new OrderCheck(startOf(lane.range), this.#rules.allowDisorder);
      if (lane.backlog.length > 0) {
        const batch = lane.backlog.take();
        const { isOrderly, hasHoles } = this.#lanes;
        // Holes apart, only a lane's last results can hold an exception.
        const isPlain = isOrderly && !hasHoles && (!lane.done || lane.backlog.length > 0);
        return isPlain ? this.#pass(batch, this.#order) : this.#check(decoded(batch), this.#order);
      }
      if (!lane.done) return undefined;
      all.shift();
      this.#error = this.#order.settle() ?? (all[0] && isEndOfMib(lane.error) ? undefined : lane.error);
      this.#order = undefined;
      this.#count = 0;
      this.#metException = false;
    }
  }

  /** Of plain results, all that matters is where the last whole reply among them ends. */
  #pass(batch: Batch, order: OrderCheck): Batch {
    this.#count = (this.#count + batch.length) % this.#stride;
    if (this.#count >= batch.length) return batch;
    order.see(batch.at(-1 - this.#count)!.oid);
    this.#error = order.settle();
    return batch;
  }

  #check(varbinds: readonly Varbind[], order: OrderCheck): readonly Varbind[] {
    for (let at = 0; at < varbinds.length; at++) {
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
