// A model of an agent, with the faults of real ones.
import { ErrorStatus } from '../../src/core/protocol/error-status.js';
import { compareOids, hasPrefix, type Oid } from '../../src/core/protocol/oid.js';
import { END_OF_MIB_VIEW, type Varbind } from '../../src/core/protocol/value.js';
import type { Request } from '../../src/core/session/envelope.js';

export interface Faults {
  v1?: boolean;
  /** What it does when asked for more than `limit` repetitions, or for more than `width` OIDs. */
  refusal?: 'tooBig' | 'genErr' | 'empty' | 'silence';
  limit?: number;
  width?: number;
  /** The most varbinds in the reply to a GETBULK. */
  cap?: number;
  /** Asked for an OID that it does not hold, it passes over this many objects. */
  astray?: number;
  /** Asked for an OID that it does not hold, it returns one that no walk comes by. */
  ghosts?: boolean;
  /** The place of the object that it fails at, and of the first that it is silent about. */
  failAt?: number;
  dieAt?: number;
  /** In place of the first object, it returns the second. */
  jump?: [number, number];
  /** What it makes of the right reply to a GETBULK. */
  spoil?: (varbinds: Varbind[], asked: Oid, repetitions: number) => Varbind[];
}

export type Answer = { errorStatus: number; errorIndex: number; varbinds: readonly Varbind[] };

export class Device {
  readonly asked: Oid[] = [];
  readonly #places: Map<string, number>;
  readonly #sorted: Oid[];

  /** It returns the objects in the order given, which may be the wrong one. */
  constructor(
    readonly objects: readonly Varbind[],
    readonly faults: Faults = {},
  ) {
    this.#places = new Map(objects.map(({ oid }, at) => [oid.join(), at]));
    this.#sorted = objects.map(({ oid }) => oid).sort(compareOids);
  }

  holds(oid: Oid) {
    return this.#places.has(oid.join());
  }

  /** Undefined for silence. */
  answer(request: Request): Answer | undefined {
    const { refusal = 'tooBig', limit = Infinity, width = Infinity, cap = Infinity, v1 } = this.faults;
    const oids = request.varbinds.map(({ oid }) => oid);
    const error = (errorStatus: number, errorIndex: number) => ({
      errorStatus,
      errorIndex,
      varbinds: request.varbinds,
    });
    this.asked.push(...oids);
    const isBulk = request.type === 'GetBulkRequest';
    if (isBulk && v1) return undefined;
    if (isBulk ? request.maxRepetitions > limit : oids.length > width) {
      if (refusal === 'silence') return undefined;
      if (refusal === 'genErr') return error(ErrorStatus.genErr, 1);
      return { errorStatus: refusal === 'tooBig' ? ErrorStatus.tooBig : 0, errorIndex: 0, varbinds: [] };
    }
    const varbinds: Varbind[] = [];
    while (varbinds.length < (isBulk ? Math.min(request.maxRepetitions, cap) : oids.length)) {
      const next = this.next(isBulk ? (varbinds.at(-1)?.oid ?? oids[0]!) : oids[varbinds.length]!);
      if (next === undefined) return undefined;
      if (typeof next === 'number') return error(next, isBulk ? 1 : varbinds.length + 1);
      varbinds.push(next);
      if (isBulk && next.value === END_OF_MIB_VIEW) break;
    }
    const spoilt = isBulk ? this.faults.spoil?.(varbinds, oids[0]!, request.maxRepetitions) : undefined;
    return { errorStatus: 0, errorIndex: 0, varbinds: spoilt ?? varbinds };
  }

  /** The successor, an error-status, or undefined for silence. */
  next(oid: Oid): Varbind | number | undefined {
    const { astray = 0, ghosts, failAt, dieAt = Infinity, jump, v1 } = this.faults;
    const held = this.#places.get(oid.join());
    const isDeep = held === undefined && oid.length > 7;
    if (isDeep && ghosts && oid.at(-1) !== 99)
      return { oid: [...oid, 99], value: { type: 'Integer', value: -1 } };
    let at = held === undefined ? this.#search(oid) + (isDeep ? astray : 0) : held + 1;
    if (at === jump?.[0]) at = jump[1];
    if (at === failAt) return ErrorStatus.genErr;
    if (at >= dieAt) return undefined;
    return this.objects[at] ?? (v1 ? ErrorStatus.noSuchName : { oid, value: END_OF_MIB_VIEW });
  }

  #search(oid: Oid) {
    let [low, high] = [0, this.#sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compareOids(this.#sorted[middle]!, oid) > 0) high = middle;
      else low = middle + 1;
    }
    // A subtree begins with whichever of its objects the agent puts first.
    let first = low < this.#sorted.length ? this.#places.get(this.#sorted[low]!.join())! : low;
    const isBelow = (at: number) => this.objects[at] && hasPrefix(this.objects[at].oid, oid);
    while (isBelow(first) && isBelow(first - 1)) first--;
    return first;
  }
}
