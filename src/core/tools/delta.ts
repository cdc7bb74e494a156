import type { Value } from '../protocol/value.js';
import { bigintOf } from './reader.js';

export interface DeltaRules {
  /** snmpdelta takes every number for an unsigned counter, and works out rates in single precision. */
  readonly asNetSnmp: boolean;
  /** How many periods make one report of their mean and their peak, or 0 for a report each period. */
  readonly peaks: number;
}

export interface Change {
  /** Over the last period. */
  readonly delta: bigint;
  /** `delta`, or that for each second where the agent's clock was read. With `peaks`, the mean. */
  readonly amount: number;
  readonly peak: number | undefined;
  /** The largest amount of any one period so far. */
  readonly max: number;
}

const TICKS_PER_SECOND = 100;

/** The changes of one object, or of a sum, from period to period. */
export class DeltaSeries {
  readonly #rules: DeltaRules;
  #last: bigint | undefined;
  #max: number | undefined;
  #amounts: number[] = [];

  constructor(rules: DeltaRules) {
    this.#rules = rules;
  }

  /** The change since the reading before, if there was one. Call it with nothing for a missed reading. */
  subtract(value?: Value): bigint | undefined {
    const before = this.#last;
    const now = value && (bigintOf(value) ?? 0n);
    this.#last = now;
    if (now === undefined || before === undefined) return undefined;
    if (value!.type === 'Counter64') return BigInt.asUintN(64, now - before);
    const wraps = this.#rules.asNetSnmp || value!.type === 'Counter32' || value!.type === 'TimeTicks';
    return wraps ? BigInt.asUintN(32, now - before) : now - before;
  }

  /** Takes a period's change, and gives a report if one is due. `ticks` is that period by the agent's clock. */
  add(delta: bigint, ticks?: number): Change | undefined {
    const { asNetSnmp, peaks } = this.#rules;
    const round = asNetSnmp ? Math.fround : Number;
    const whole = round(Number(delta));
    const amount = ticks === undefined ? whole : round(round(whole * TICKS_PER_SECOND) / ticks);
    const max = Math.max(this.#max ?? amount, amount);
    this.#max = max;
    if (peaks === 0) return { delta, amount, peak: undefined, max };
    if (this.#amounts.push(amount) < peaks) return undefined;
    const amounts = this.#amounts.splice(0);
    const mean = round(amounts.reduce((sum, each) => round(sum + each)) / peaks);
    return { delta, amount: mean, peak: amounts.reduce((a, b) => Math.max(a, b)), max };
  }
}
