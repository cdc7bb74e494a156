// GET for a program that asks one agent again and again, and must get every value that the agent can give.
//
// Agents drop long requests, answer only the first name, or fail a whole request and blame the wrong name.
// So a request that fails is split until what is wrong stands alone. If every part is then answered, the
// fault was the length. Silence is told from death by asking for one name in the later attempts.
import { SnmpError } from '../errors.js';
import { AgentError, ErrorStatus } from '../protocol/error-status.js';
import { formatOid, hasPrefix, type Oid } from '../protocol/oid.js';
import type { StandardPdu } from '../protocol/pdu.js';
import { NO_SUCH_OBJECT, NULL, nullVarbinds, type Value, type Varbind } from '../protocol/value.js';
import type { Request } from './envelope.js';
import { type Reply, TimeoutError } from './exchange.js';
import { RequestSize } from './request-size.js';
import type { Session } from './session.js';

export interface AdaptiveGetOptions {
  /** The most names in one request. */
  readonly maxNames: number;
  readonly signal?: AbortSignal | undefined;
  /**
   * Gets each value as it comes, with the place of its OID, in no fixed order. A missing value is a result,
   * in v1 too. Where the agent fails on the object, the value is NULL and `error` says why.
   */
  readonly onValue: (at: number, value: Value, error?: SnmpError) => void;
}

interface Read extends AdaptiveGetOptions {
  readonly session: Session;
  readonly oids: readonly Oid[];
  /** Until an object that the agent blamed turns out to be sound. */
  trustsErrorIndex: boolean;
}

const MAX_REMEMBERED = 4096;
/** Attempts of a whole request, before one name is asked for. A lost packet is the likelier cause. */
const WHOLE_ATTEMPTS = 2;
/** An agent that has just answered gets this long for an unproven length: milliseconds, and round trips. */
const TRIAL_WAIT = { fixed: 250, roundTrips: 8 };
/** With no retry to spend on one name, that request gets this share of the time-out. */
const PROBE_SHARE = 0.25;

/** One for each agent. It remembers what worked, from one session to the next too. */
export class AdaptiveGet {
  readonly #size = new RequestSize();
  /** Objects that spoil a request, and so are asked for alone. */
  readonly #faulty = new Set<string>();
  #roundTrip = 0;

  /** Throws, after the values that came before, if the agent falls silent or refuses all access. */
  async read(session: Session, oids: readonly Oid[], options: AdaptiveGetOptions): Promise<void> {
    const read = { ...options, session, oids, trustsErrorIndex: true };
    const sound: number[] = [];
    const faulty: number[] = [];
    for (const [at, oid] of oids.entries()) {
      (this.#faulty.size > 0 && this.#faulty.has(formatOid(oid)) ? faulty : sound).push(at);
    }
    this.#size.startRound(Math.min(sound.length, options.maxNames));
    await this.#readAll(read, sound);
    for (const at of faulty) {
      if (!(await this.#readAll(read, [at]))) this.#faulty.delete(formatOid(oids[at]!));
    }
  }

  /** Resolves to whether any of the objects at these places is faulty. */
  async #readAll(read: Read, places: readonly number[]): Promise<boolean> {
    let anyFaulty = false;
    for (let done = 0; done < places.length; ) {
      const part = places.slice(done, done + Math.min(read.maxNames, this.#size.limit));
      const oids = part.map((at) => read.oids[at]!);
      const answer = await this.#ask(read, oids);
      if (!answer) continue;
      const fault = faultOf(answer.pdu, oids);
      if (fault === undefined) {
        for (const { value } of answer.pdu.varbinds) read.onValue(places[done++]!, value);
        const { length } = answer.pdu.varbinds;
        // Some agents cut a reply short where they should say tooBig.
        if (length < part.length && !answer.mayBeForOne) this.#size.lowerTo(length);
        this.#size.answered(length);
        continue;
      }
      if (part.length === 1) this.#giveUp(read, part[0]!, answer.pdu);
      if (part.length === 1 || (await this.#split(read, part, fault))) anyFaulty = true;
      done += part.length;
    }
    return anyFaulty;
  }

  /** Reads the names of a failed request in two parts. Resolves as `#readAll` does. */
  async #split(read: Read, places: readonly number[], blamed: number): Promise<boolean> {
    const half = Math.ceil(places.length / 2);
    const usesBlame = read.trustsErrorIndex && places[blamed] !== undefined;
    const inFirst = await this.#readAll(read, usesBlame ? [places[blamed]!] : places.slice(0, half));
    if (usesBlame && !inFirst) read.trustsErrorIndex = false;
    const inRest = await this.#readAll(read, usesBlame ? places.toSpliced(blamed, 1) : places.slice(half));
    if (!inFirst && !inRest) this.#size.lowerTo(half);
    return inFirst || inRest;
  }

  #giveUp({ oids, onValue }: Read, at: number, { errorStatus, varbinds }: StandardPdu): void {
    const oid = oids[at]!;
    if (this.#faulty.size < MAX_REMEMBERED) this.#faulty.add(formatOid(oid));
    if (errorStatus === ErrorStatus.noSuchName) onValue(at, NO_SUCH_OBJECT);
    else if (errorStatus !== ErrorStatus.noError) onValue(at, NULL, new AgentError(errorStatus, 1, oid));
    else if (varbinds.length === 1 && isNameOf(varbinds[0]!, oid)) onValue(at, varbinds[0]!.value);
    else {
      const got = varbinds.length === 1 ? formatOid(varbinds[0]!.oid) : `${varbinds.length} values`;
      onValue(at, NULL, new SnmpError('BAD_RESPONSE', `the agent returned ${got} for ${formatOid(oid)}`));
    }
  }

  /**
   * Undefined if the request was too long, and the limit is now lower. `mayBeForOne` says that an attempt
   * asked for the first name alone.
   */
  async #ask(
    { session, signal }: Read,
    oids: readonly Oid[],
  ): Promise<{ pdu: StandardPdu; mayBeForOne: boolean } | undefined> {
    const half = Math.ceil(oids.length / 2);
    const isTrial = this.#size.isUnproven(oids.length);
    let attempts = 1;
    let mayBeForOne = false;
    const revise = (): Request => {
      mayBeForOne = oids.length > 1 && attempts++ >= Math.min(WHOLE_ATTEMPTS, session.retries);
      return getRequest(mayBeForOne ? oids.slice(0, 1) : oids);
    };
    const wait = Math.min(session.timeout, TRIAL_WAIT.fixed + TRIAL_WAIT.roundTrips * this.#roundTrip);
    let reply: Reply | undefined;
    try {
      const options = isTrial ? { signal, timeout: wait, retries: 0 } : { signal, revise };
      reply = await session.request(getRequest(oids), options);
      this.#roundTrip = reply.roundTrip;
    } catch (error) {
      if (oids.length === 1 || !(await mayBeTooLong(error, isTrial, session, oids[0]!, signal))) throw error;
    }
    const pdu = reply?.pdu;
    if (pdu?.errorStatus === ErrorStatus.authorizationError && pdu.errorIndex === 0) {
      throw new AgentError(pdu.errorStatus, 0, undefined);
    }
    const isTooBig = !pdu || (pdu.errorStatus === ErrorStatus.tooBig && oids.length > 1);
    if (isTooBig || (mayBeForOne && pdu.varbinds.length < oids.length)) this.#size.lowerTo(half);
    return isTooBig ? undefined : { pdu, mayBeForOne };
  }
}

/** Whether a shorter request may do better than one that ended in `error`. */
async function mayBeTooLong(
  error: unknown,
  isTrial: boolean,
  session: Session,
  first: Oid,
  signal: AbortSignal | undefined,
): Promise<boolean> {
  if (!(error instanceof TimeoutError)) return error instanceof SnmpError && error.code === 'LIMIT_EXCEEDED';
  if (isTrial) return true;
  if (session.retries > 0 || error.discovering) return false;
  await session.request(getRequest([first]), { signal, timeout: session.timeout * PROBE_SHARE });
  return true;
}

/** The place of the name that spoils a reply, or -1 if it is not known. Undefined if the reply is sound. */
function faultOf(
  { errorStatus, errorIndex, varbinds }: StandardPdu,
  oids: readonly Oid[],
): number | undefined {
  if (errorStatus !== ErrorStatus.noError) return errorIndex - 1;
  if (varbinds.length === 0 || varbinds.length > oids.length) return -1;
  // NULL is what the request had, so the agent may not have looked at that name.
  const at = varbinds.findIndex(
    (varbind, n) => !isNameOf(varbind, oids[n]!) || varbind.value.type === 'Null',
  );
  return at < 0 ? undefined : at;
}

/** Some agents add `.0` to the name that was asked for. */
function isNameOf({ oid }: Varbind, asked: Oid): boolean {
  const added = oid.length - asked.length;
  return (added === 0 || (added === 1 && oid.at(-1) === 0)) && hasPrefix(oid, asked);
}

function getRequest(oids: readonly Oid[]): Request {
  return { type: 'GetRequest', errorStatus: 0, errorIndex: 0, varbinds: nullVarbinds(oids) };
}
