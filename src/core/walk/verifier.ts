// Holds GETBULK against GETNEXT. Some agents echo the object asked for, spoil a value or leave out a row, in
// GETBULK alone. So wherever a reply may be wrong, one GETNEXT tells: at the end of a subtree or a column, at a
// gap in a run of rows, at an OID out of order, and at a value that is none. Many such checks share a request,
// and the lanes go on meanwhile. Only the output waits.
import { compareOids, formatOid, type Oid, sharedLength } from '../protocol/oid.js';
import { isMissing, type Value, type Varbind } from '../protocol/value.js';
import { inRange, type Range } from './range.js';
import type { Lookup } from './step.js';

/** What a GETBULK reply says of the successor of `oid`. */
export interface Check {
  readonly oid: Oid;
  /** Replies that say the same share a check. */
  readonly key: string | undefined;
  readonly isDisprovedBy: (successor: Varbind) => boolean;
  /** Undefined until it is known. */
  passed: boolean | undefined;
}

/** Checks wait for others to share their request with, but no longer than so many milliseconds. */
const LONGEST_WAIT = 250;
/** Each reply counts for at least this much, so that little output is held however near the agent is. */
const LEAST_PER_REPLY = 4;
/** In a table whose indexes are sparse, gaps are everywhere. */
const GAPS_A_REPLY = 3;
const MAX_KEYS = 10_000;

export class Verifier {
  readonly #allowDisorder: boolean;
  readonly #passedBefore: Set<string>;
  readonly #byKey = new Map<string, Check>();
  readonly #waiting: Check[] = [];
  /** Roughly the milliseconds since the oldest check began to wait. */
  #waited = 0;
  /** Of the reply in hand. */
  #checks: Check[] = [];
  #gaps = 0;
  #isInRun = true;

  /** `passedBefore` holds the keys of checks that this agent has passed, and is added to. */
  constructor(allowDisorder: boolean, passedBefore: Set<string>) {
    this.#allowDisorder = allowDisorder;
    this.#passedBefore = passedBefore;
  }

  /** Notes that `varbind` follows `before` in the reply in hand. `order` is how its OID compares with that. */
  step(before: Oid, varbind: Varbind, order: number, leavesColumn: boolean): void {
    const { oid, value } = varbind;
    const shared = sharedLength(before, oid);
    if (order <= 0) this.#stepBack(before, oid, shared, order);
    else if (isNoValue(value)) this.#addNoValue(before, oid);
    else if (leavesColumn) this.#leaveColumn(before, oid, shared);
    else if (shared === before.length - 1 && oid.length === before.length) {
      const isNext = oid[shared] === before[shared]! + 1;
      if (!isNext && this.#isInRun) this.#skipRows(before, oid);
      this.#isInRun = isNext;
    }
  }

  /** Notes that the reply in hand ends `range` after `last`, with `stop`. */
  end(range: Range, last: Oid, stop: Varbind): void {
    const goesOn = (successor: Varbind): boolean =>
      this.#follows(last, successor) && inRange(range, successor.oid);
    // An exception is printed, so it must be true.
    if (isMissing(stop.value)) this.#add(last, `last ${formatOid(last)}`, ({ value }) => !isMissing(value));
    else this.#add(last, `end ${formatOid(last)}`, goesOn);
  }

  /** The checks that were noted since the last call, on which the reply in hand depends. */
  takeChecks(): Check[] {
    this.#gaps = 0;
    this.#isInRun = true;
    return this.#checks.splice(0);
  }

  /** Counts any reply, with its share of the walk's time. */
  replied(milliseconds: number): void {
    if (this.#waiting.length > 0) this.#waited += Math.max(milliseconds, LEAST_PER_REPLY);
  }

  /** A request for up to `most` checks, if one is due. It is at once where the walk has nothing else to do. */
  lookup(most: number, isIdle: boolean): Lookup | undefined {
    const waiting = this.#waiting;
    if (waiting.length === 0 || (!isIdle && waiting.length < most && this.#waited < LONGEST_WAIT))
      return undefined;
    const checks = waiting.splice(0, most);
    if (waiting.length === 0) this.#waited = 0;
    const askAgain = (): void => {
      waiting.unshift(...checks.filter(({ passed }) => passed === undefined));
    };
    return {
      oids: checks.map(({ oid }) => oid),
      isNeeded: true,
      answered: (varbinds) => {
        for (const [at, check] of checks.slice(0, varbinds.length).entries()) {
          this.#settle(check, !check.isDisprovedBy(varbinds[at]!));
        }
        askAgain();
      },
      // Where GETNEXT gives nothing, what GETBULK gave stands.
      refused: (_, culprit) => {
        const check = checks.length === 1 ? checks[0] : checks[culprit];
        if (check) check.passed = true;
        askAgain();
      },
      lost: () => {
        askAgain();
        this.giveUp();
      },
    };
  }

  /** The agent has stopped answering, so what it gave stands. */
  giveUp(): void {
    for (const check of this.#waiting.splice(0)) check.passed = true;
  }

  #stepBack(before: Oid, oid: Oid, shared: number, order: number): void {
    // Where rows come unsorted, a few steps back speak for the others.
    const isUsual = this.#allowDisorder && order < 0;
    if (isUsual && this.#gaps++ >= GAPS_A_REPLY) return;
    this.#add(
      before,
      isUsual ? `back ${formatOid(oid.slice(0, shared))}` : undefined,
      (successor) => compareOids(successor.oid, oid) !== 0 || isMissing(successor.value),
    );
    if (!isUsual) this.#waited = LONGEST_WAIT;
  }

  #addNoValue(before: Oid, oid: Oid): void {
    this.#add(
      before,
      undefined,
      (successor) => compareOids(successor.oid, oid) !== 0 || !isNoValue(successor.value),
    );
  }

  #leaveColumn(before: Oid, oid: Oid, shared: number): void {
    // The columns of a table mostly begin and end with the same rows.
    const column = Math.min(shared, before.length - 1);
    this.#addGap(before, oid, `${formatOid(before.with(column, 0))} ${formatOid(oid.slice(column + 1))}`);
  }

  #skipRows(before: Oid, oid: Oid): void {
    if (this.#gaps++ >= GAPS_A_REPLY) return;
    this.#addGap(before, oid, `${formatOid(before.slice(0, -2))} ${before.at(-1)} ${oid.at(-1)}`);
  }

  #addGap(before: Oid, after: Oid, key: string): void {
    this.#add(
      before,
      key,
      (successor) => this.#follows(before, successor) && compareOids(successor.oid, after) < 0,
    );
  }

  #add(oid: Oid, key: string | undefined, isDisprovedBy: Check['isDisprovedBy']): void {
    if (key && this.#passedBefore.has(key)) return;
    let check = key ? this.#byKey.get(key) : undefined;
    if (!check) {
      check = { oid, key, isDisprovedBy, passed: undefined };
      this.#waiting.push(check);
      if (key) this.#byKey.set(key, check);
    }
    this.#checks.push(check);
  }

  #settle(check: Check, passed: boolean): void {
    check.passed = passed;
    if (!passed || !check.key) return;
    this.#byKey.delete(check.key);
    if (this.#passedBefore.size >= MAX_KEYS) this.#passedBefore.clear();
    this.#passedBefore.add(check.key);
  }

  /** Whether a walk would go on from `oid` to `successor`. */
  #follows(oid: Oid, successor: Varbind): boolean {
    const order = compareOids(successor.oid, oid);
    return !isMissing(successor.value) && (order > 0 || (order < 0 && this.#allowDisorder));
  }
}

function isNoValue(value: Value): boolean {
  return value.type === 'invalid' || value.type === 'Null' || isMissing(value);
}
