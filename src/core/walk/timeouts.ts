// How long to wait for a reply. The time-out and the retries are meant for net-snmp's requests, sent one at a
// time. Ours may ask for more, and wait behind each other at an agent that works on one at a time. So silence
// means less, and a retry sent too soon only adds to the agent's work.
import type { RetryPolicy } from '../session/session.js';
import type { Patience, Step } from './step.js';

/** The share of the time-out that is added for each object beyond those that net-snmp would ask for. */
const SHARE_PER_OBJECT = 0.5;
/** The wait before an early retry: so many times the agent's slowest reply, and no less than so many milliseconds. */
const EARLY_WAIT = { replies: 4, least: 250 };
const MAX_EARLY_RETRIES = 3;

interface Attempt {
  readonly step: Step;
  readonly objects: number;
  readonly isRetry: boolean;
}

export class Timeouts {
  /** An agent that has never answered gets the time of a dead host, and no more. */
  hasAnswered = false;
  readonly #policy: RetryPolicy;
  readonly #usualSize: number;
  /** What the agent may still be working on, oldest first. A reply shows that all before it are done, or lost. */
  readonly #queue: Attempt[] = [];
  #repliedAt = 0;
  /** How long the last reply took, if it came near the time-out. */
  #slowReply = 0;
  #hasLostPackets = false;

  /** `usualSize` is how many objects net-snmp would ask for at a time. */
  constructor(policy: RetryPolicy, usualSize: number) {
    this.#policy = policy;
    this.#usualSize = usualSize;
  }

  /** Given the agent's `slowestReply`, a request is sent again early, as soon as its silence is out of the ordinary. */
  patience(retries: number, isOptional: boolean, slowestReply = Infinity): Patience {
    const { timeout } = this.#policy;
    const wait = Math.max(EARLY_WAIT.replies * slowestReply, EARLY_WAIT.least);
    if (wait >= timeout) return { timeout, retries, earlyRetries: 0 };
    // Each waits twice as long as the one before, and all fit into one time-out.
    const earlyRetries = isOptional
      ? 0
      : Math.min(Math.floor(Math.log2(timeout / wait + 1)), MAX_EARLY_RETRIES);
    return { timeout: wait, retries: retries + earlyRetries, earlyRetries };
  }

  /** Notes a step's latest attempt. */
  sent(step: Step, maySeemDead = false): void {
    const isRetry = step.attempts > 1;
    const objects = maySeemDead ? (this.#policy.retries + 1) / SHARE_PER_OBJECT : isRetry ? 1 : step.size;
    this.#queue.push({ step, objects, isRetry });
  }

  /** `toRetry` if the reply seems to be that to a retry, and not to the first attempt. */
  answered(step: Step, toRetry: boolean, now: number): void {
    const at = this.#queue.findIndex((attempt) => attempt.step === step && (attempt.isRetry || !toRetry));
    const elapsed = now - step.sentAt;
    this.#slowReply = !toRetry && elapsed > this.#policy.timeout / 2 ? elapsed : 0;
    this.#hasLostPackets ||= toRetry;
    this.hasAnswered = true;
    if (at < 0) return;
    this.#queue.splice(0, at + 1);
    this.#repliedAt = now;
  }

  /** The milliseconds to wait on, now that the time-out of a step's latest attempt has passed. */
  extraWait(step: Step, now: number): number {
    const attempts = step.attempts - step.earlyRetries;
    const { timeout } = this.#policy;
    if (step.kind === 'lookup' && step.retries === 0) return 0;
    const last = this.#queue.findLastIndex((attempt) => attempt.step === step);
    // Each reply to an earlier request shows that the agent is getting through its queue.
    const since = last < 0 ? step.sentAt : Math.max(step.sentAt, this.#repliedAt);
    if (attempts < 1) return Math.max(since + step.timeout * (2 ** step.attempts - 1) - now, 0);
    if (!this.hasAnswered || last < 0) {
      return step.earlyRetries > 0 ? Math.max(step.sentAt + attempts * timeout - now, 0) : 0;
    }
    const latest = attempts * timeout + this.#allowance(step, last);
    // Retries come ever further apart, and the last one waits for all of the allowance.
    const firstWait = Math.max(this.#hasLostPackets ? timeout : 2 * timeout, 2 * this.#slowReply);
    const due = step.attempts > step.retries ? latest : Math.min(firstWait * (2 ** attempts - 1), latest);
    return Math.max(since + due - now, 0);
  }

  /** The time for the largest request that the agent must get through, up to a step's own at `last`. */
  #allowance(step: Step, last: number): number {
    let most = 0;
    for (const { step: owner, objects } of this.#queue.slice(0, last + 1)) {
      most = Math.max(most, owner === step ? objects - this.#usualSize : objects);
    }
    return most * SHARE_PER_OBJECT * this.#policy.timeout + 2 * this.#slowReply;
  }
}
