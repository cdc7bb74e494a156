// Whether GETBULK gives what GET and GETNEXT give. Those are asked for one object at a time, since an agent that
// spoils a value from a shared buffer does so in any long request.
import { isDeepStrictEqual } from 'node:util';
import { SnmpError } from '../errors.js';
import { ErrorStatus } from '../protocol/error-status.js';
import { compareOids, formatOid, type Oid, sharedLength } from '../protocol/oid.js';
import { isMissing, type Value, type Varbind } from '../protocol/value.js';
import { ENTERPRISES, MIB_2 } from '../protocol/well-known.js';
import type { Request } from '../session/envelope.js';
import type { Session } from '../session/session.js';
import { monotonic } from '../time.js';
import { nextRequest } from '../walk/sequential.js';
import { plural } from '../words.js';
import { bulkCure } from './bulk-size.js';
import { type Examination, read, send } from './examination.js';

const columnsOf = (entry: Oid, count: number): Oid[] =>
  Array.from({ length: count }, (_, at) => [...MIB_2, ...entry, at + 1]);
/** What is polled most: ifTable, the ARP table, a bridge's MAC table, ifXTable, and the vendor's own objects. */
const PLACES: readonly Oid[] = [
  ...columnsOf([2, 2, 1], 22),
  ...columnsOf([4, 22, 1], 2),
  ...columnsOf([17, 4, 3, 1], 2),
  ...columnsOf([31, 1, 1, 1], 19),
  ENTERPRISES,
];
/** As a walk asks for at most. */
const MAX_REPETITIONS = 50;
const SMALLER_SIZES = [10, 5];
const MAX_SAMPLES_A_REPLY = 12;
const MAX_SAMPLES = 150;
/** Sampling ends after this many time-outs' worth of time. */
const TIME_LIMIT = 8;

interface Fault {
  readonly problem: string;
  readonly oid: Oid;
  /** From where a smaller request would show the same fault. */
  readonly starts: readonly Oid[];
}

/** `largest` is the most repetitions that the agent answers. */
export async function checkBulkValues(
  exam: Examination,
  session: Session,
  start: Oid,
  largest: number,
): Promise<void> {
  if (largest < 1) return;
  const size = Math.min(largest, MAX_REPETITIONS);
  const sampler = new BulkSampler(session);
  const deadline = monotonic() + TIME_LIMIT * exam.timeout;
  let fault: Fault | undefined;
  for (const place of [start, ...PLACES]) {
    if (fault || sampler.count >= MAX_SAMPLES || monotonic() > deadline) break;
    if (compareOids(place, sampler.reached) < 0) continue;
    // Some faults show only where the agent holds the very object that is asked for.
    const [first] = await ask(session, read('GetNextRequest', place));
    if (!first || isMissing(first.value)) break;
    fault = await sampler.findFault(first.oid, size);
  }
  const sampled = sampler.count;
  if (!fault)
    return exam.passed(
      'values',
      `GETBULK agrees with GET on ${sampled} sampled ${plural(sampled, 'object')}`,
      { sampled },
    );
  const cure = bulkCure(await rightSize(sampler, fault, size));
  const oid = formatOid(fault.oid);
  exam.warned('values', `GETBULK ${fault.problem} ${oid}; ${cure.advice}`, {
    sampled,
    oid,
    flags: cure.flags,
  });
}

/** The most repetitions that do not show the fault, or 0. */
async function rightSize(sampler: BulkSampler, { starts }: Fault, wrongSize: number): Promise<number> {
  for (const size of SMALLER_SIZES.filter((size) => size < wrongSize)) {
    let fault: Fault | undefined;
    for (const start of starts) fault ??= await sampler.findFault(start, size);
    if (!fault) return size;
  }
  return 0;
}

class BulkSampler {
  /** The objects that were compared. */
  count = 0;
  /** The last object of the latest reply. */
  reached: Oid = [];
  readonly #session: Session;

  constructor(session: Session) {
    this.#session = session;
  }

  async findFault(start: Oid, maxRepetitions: number): Promise<Fault | undefined> {
    const request = nextRequest([start], { nonRepeaters: 0, maxRepetitions });
    const varbinds = await ask(this.#session, request);
    const oids = [start, ...varbinds.map(({ oid }) => oid)];
    this.reached = oids.at(-1)!;
    for (const at of samplePlaces(oids, varbinds)) {
      this.count++;
      const varbind = varbinds[at]!;
      const starts = [...new Set([start, oids[Math.max(at - 1, 0)]!, oids[at]!])];
      const fault = await this.#faultAt(oids[at]!, varbind, request);
      if (fault) return { ...fault, starts };
    }
    return undefined;
  }

  /** What is wrong with `varbind`, which follows `before` in the reply to `request`. */
  async #faultAt(
    before: Oid,
    varbind: Varbind,
    request: Request,
  ): Promise<Omit<Fault, 'starts'> | undefined> {
    const { oid, value } = varbind;
    const isPlain = isNextRow(before, oid) && !isMissing(value);
    const [next] = isPlain ? [] : await ask(this.#session, read('GetNextRequest', before));
    if (!next || isMissing(next.value) || compareOids(next.oid, oid) === 0) {
      return (await this.#isWrong(varbind, request))
        ? { problem: 'gives a wrong value for', oid }
        : undefined;
    }
    if (compareOids(oid, before) === 0 && !isMissing(value)) return { problem: 'repeats', oid };
    // A row may have come between the two requests.
    const again = await ask(this.#session, request);
    const isThere = again.some((other) => compareOids(other.oid, next.oid) === 0);
    return isThere ? undefined : { problem: 'leaves out', oid: next.oid };
  }

  /** A value may have changed meanwhile. So one that differs is read again, between two GETs. */
  async #isWrong({ oid, value }: Varbind, request: Request): Promise<boolean> {
    const get = async (): Promise<Value | undefined> =>
      (await ask(this.#session, read('GetRequest', oid)))[0]?.value;
    const before = value.type === 'endOfMibView' ? undefined : await get();
    if (!before || isMissing(before) || isDeepStrictEqual(before, value)) return false;
    const between = (await ask(this.#session, request)).find(
      (again) => compareOids(again.oid, oid) === 0,
    )?.value;
    const after = await get();
    if (!between || !after || isDeepStrictEqual(between, before)) return false;
    if (between.type !== before.type || isDeepStrictEqual(before, after)) return before.type === after.type;
    const [least, middle, most] = [before, between, after].map(countIn);
    return least !== undefined && most !== undefined && least <= most && (middle! < least || middle! > most);
  }
}

/** The first two and the last of a reply, values that are none, and the first two rows of each column. */
function samplePlaces(oids: readonly Oid[], varbinds: readonly Varbind[]): number[] {
  const opensRun = (at: number): boolean => at === 0 || !isNextRow(oids[at]!, oids[at + 1]!);
  const isNone = (at: number): boolean =>
    ['invalid', 'Null', 'noSuchInstance', 'noSuchObject'].includes(varbinds[at]!.value.type);
  const places = varbinds.map((_, at) => at);
  const usual = places.filter((at) => opensRun(at) || opensRun(at - 1));
  // From the end, since a run of scalars at the start would use up the sample.
  return [
    ...new Set([
      ...places.filter(isNone).slice(0, 2),
      ...places.slice(0, 2),
      ...places.slice(-1),
      ...usual.reverse(),
    ]),
  ]
    .slice(0, MAX_SAMPLES_A_REPLY)
    .sort((a, b) => a - b);
}

function isNextRow(before: Oid, oid: Oid): boolean {
  return (
    oid.length === before.length &&
    sharedLength(before, oid) === oid.length - 1 &&
    oid.at(-1) === before.at(-1)! + 1
  );
}

/** Of a value that only rises. */
function countIn(value: Value): number | bigint | undefined {
  return value.type === 'Counter32' || value.type === 'Counter64' || value.type === 'TimeTicks'
    ? value.value
    : undefined;
}

/** No varbinds where the request fails. Other steps report that. */
async function ask(session: Session, request: Request): Promise<readonly Varbind[]> {
  const outcome = await send(session, request);
  return outcome instanceof SnmpError || outcome.pdu.errorStatus !== ErrorStatus.noError
    ? []
    : outcome.pdu.varbinds;
}
