import type { ErrorStatusName } from '../protocol/error-status.js';
import type { Version } from '../protocol/message.js';
import type { Oid } from '../protocol/oid.js';
import type { Value, Varbind } from '../protocol/value.js';

/** An SNMP error by its name, such as `wrongValue`. */
export type Refusal = Exclude<ErrorStatusName, 'noError'>;

/** A result or an SNMP error, now or later. */
export type Outcome<Result> = Result | Refusal | Promise<Result | Refusal>;

/** One for each request, so that it can key what is kept while the request is answered. */
export interface AgentRequest {
  readonly version: Version;
  readonly context: string;
  /** The SNMPv3 user's name. */
  readonly user: string | undefined;
}

/** A write that was checked and is not yet made. */
export interface Change {
  commit(): Outcome<void>;
  /** Called if a later change of the same SET fails. */
  undo(): Outcome<void>;
}

/** The objects that an agent serves. */
export interface ObjectSource {
  /** noSuchObject or noSuchInstance where there is none. */
  get(oid: Oid, request: AgentRequest): Outcome<Value>;
  /** The first object after `oid`, or undefined at the end. */
  next(oid: Oid, request: AgentRequest): Outcome<Varbind | undefined>;
  /** Checks a write, and changes nothing. */
  prepare(varbind: Varbind, request: AgentRequest): Outcome<Change>;
}

/** Goes on at once with a result that is there: most sources never wait, and promises would slow a walk. */
export function andThen<A extends object | undefined, B>(
  outcome: Outcome<A>,
  next: (result: A) => Outcome<B>,
): Outcome<B> {
  if (outcome instanceof Promise) return outcome.then((result) => andThen<A, B>(result, next));
  return typeof outcome === 'string' ? outcome : next(outcome);
}

/** The first of `count` places at which `reached` holds, given that it holds at all later ones. */
export function firstPlace(count: number, reached: (place: number) => boolean): number {
  let low = 0;
  for (let high = count; low < high; ) {
    const middle = (low + high) >>> 1;
    if (reached(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
