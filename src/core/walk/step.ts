import type { Oid } from '../protocol/oid.js';
import type { Varbind } from '../protocol/value.js';
import type { Request } from '../session/envelope.js';
import { nextRequest } from './sequential.js';
import type { SentRequest } from './window.js';

/** A GETBULK for one lane, a GETNEXT for several lanes, or a GETNEXT for a lookup. */
export type StepKind = 'bulk' | 'next' | 'lookup';

export interface Patience {
  /** The least that each attempt waits, in milliseconds. */
  readonly timeout: number;
  readonly retries: number;
  /** How many of them go out before the session's time-out has passed, and so do not count against its retries. */
  readonly earlyRetries: number;
}

/** One request of a fast walk, with its retries. */
export interface Step extends SentRequest, Patience {
  readonly kind: StepKind;
  readonly oids: readonly Oid[];
  /** How many objects the first attempt asks for. A retry asks for one. */
  readonly size: number;
  /** In milliseconds, on the walk's clock. */
  readonly sentAt: number;
  attempts: number;
}

/** A GETNEXT that moves no lane. It finds where lanes can start, checks a GETBULK, or times the subtree's end. */
export interface Lookup {
  readonly oids: readonly Oid[];
  /** Whether the walk waits for it, so that it is retried. */
  readonly isNeeded: boolean;
  /** Whether one of its objects may take all the time that the retries allow. */
  readonly maySeemDead?: boolean;
  /** The successors of the first OIDs, if not of all. */
  answered(varbinds: readonly Varbind[], roundTrip: number): void;
  /** `culprit` is the place of the OID that the agent blames, or -1. */
  refused(errorStatus: number, culprit: number): void;
  lost(): void;
}

/**
 * What a step's latest attempt sends. A retry is a GETNEXT of one object: it gets past an agent that drops large
 * requests, and adds little to the work of one that is still busy with the first attempt.
 */
export function requestOf({ kind, oids, size, attempts }: Step): Request {
  if (attempts > 1) return nextRequest(oids.slice(0, 1));
  return kind === 'bulk' ? nextRequest(oids, { nonRepeaters: 0, maxRepetitions: size }) : nextRequest(oids);
}
