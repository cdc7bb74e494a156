import { SnmpError } from '../errors.js';
import { AgentError, ErrorStatus } from '../protocol/error-status.js';
import { compareOids, formatOid, type Oid } from '../protocol/oid.js';
import type { StandardPdu } from '../protocol/pdu.js';
import { END_OF_MIB_VIEW, isMissing, nullVarbinds, type Varbind } from '../protocol/value.js';
import type { Request } from '../session/envelope.js';
import type { RequestOptions } from '../session/options.js';
import type { Session } from '../session/session.js';
import { inRange, type Range, startOf } from './range.js';

/** Where a walk goes on, though snmpwalk would end. */
export interface WalkRules {
  /** Where OIDs do not increase, unless they run in a circle. */
  readonly allowDisorder?: boolean | undefined;
  /** At an exception that stands for one object. Such holes are then the only exceptions given out. */
  readonly pastHoles?: boolean | undefined;
}

export interface SequentialOptions extends RequestOptions, WalkRules, Omit<Range, 'root'> {
  /** Uses GETBULK with these fields, and not GETNEXT. */
  readonly bulk?: { readonly nonRepeaters: number; readonly maxRepetitions: number } | undefined;
  readonly onReply?: ((reply: WalkReply) => void) | undefined;
}

/** One reply of a walk, for progress and statistics. */
export interface WalkReply {
  readonly varbinds: readonly Varbind[];
  readonly bytes: number;
  /** In milliseconds. */
  readonly roundTrip: number;
  /** How many requests were open once this one had gone out. */
  readonly inFlight: number;
}

/** The agent answered a request for `previous` with OIDs that do not come after it. */
export class OidOrderError extends SnmpError {
  readonly previous: Oid;
  readonly oids: readonly Oid[];

  constructor(previous: Oid, oids: readonly Oid[], circle = false) {
    const hint = circle
      ? 'The agent returns OIDs in a loop here. Walk the subtrees after this one on their own.'
      : 'The agent sorts this table wrongly. -Cc walks it anyway.';
    super('OID_NOT_INCREASING', `the agent returned ${formatOid(oids[0]!)} after ${formatOid(previous)}`, {
      hint,
    });
    this.previous = previous;
    this.oids = oids;
  }
}

/** net-snmp's rule: each OID of a reply comes after the one that was asked for. */
export class OrderCheck {
  readonly #allowDisorder: boolean;
  /** A circle takes the same step back twice, so an orderly walk remembers nothing. */
  readonly #stepsBack = new Set<string>();
  readonly #behind: Oid[] = [];
  #asked: Oid;
  #last: Oid;

  constructor(start: Oid, allowDisorder = false) {
    this.#asked = this.#last = start;
    this.#allowDisorder = allowDisorder;
  }

  see(oid: Oid): void {
    if (compareOids(oid, this.#asked) <= 0) this.#behind.push(oid);
    this.#last = oid;
  }

  /** Ends a reply, and gives what is wrong with it. */
  settle(): OidOrderError | undefined {
    const asked = this.#asked;
    const last = this.#last;
    this.#asked = last;
    if (this.#behind.length === 0) return undefined;
    const behind = this.#behind.splice(0);
    if (!this.#allowDisorder) return new OidOrderError(asked, behind);
    if (behind.at(-1) !== last) return undefined;
    const step = `${formatOid(asked)} ${formatOid(last)}`;
    if (this.#stepsBack.has(step)) return new OidOrderError(asked, [last], true);
    this.#stepsBack.add(step);
    return undefined;
  }
}

/**
 * The walk as net-snmp does it: one request at a time, each from the last OID of the reply before.
 * Yields each reply's varbinds, the exception that ends a walk included. The end of an SNMPv1 agent's
 * objects is an AgentError, noSuchName.
 */
export async function* walkSequentially(
  session: Session,
  root: Oid,
  options: SequentialOptions = {},
): AsyncGenerator<readonly Varbind[]> {
  const range = { root, from: options.from, end: options.end };
  const order = new OrderCheck(startOf(range), options.allowDisorder);
  for (let cursor = startOf(range); ; ) {
    const { pdu, size, roundTrip } = await session.request(nextRequest([cursor], options.bulk), options);
    const { varbinds } = pdu;
    options.onReply?.({ varbinds, bytes: size, roundTrip, inFlight: 1 });
    const refusal = refusalOf(pdu, cursor);
    if (refusal) throw refusal;
    const goesOn = (varbind: Varbind, at: number): boolean =>
      !isMissing(varbind.value) || (!!options.pastHoles && isHole(varbind, varbinds[at - 1]?.oid ?? cursor));
    const present = varbinds.filter((varbind, at) => inRange(range, varbind.oid) && goesOn(varbind, at));
    const found = options.pastHoles ? present : varbinds.filter(({ oid }) => inRange(range, oid));
    if (found.length > 0) yield found;

    for (const { oid } of present) order.see(oid);
    const disorder = order.settle();
    if (disorder) throw disorder;
    if (present.length < varbinds.length) return;
    cursor = present.at(-1)!.oid;
  }
}

export function nextRequest(oids: readonly Oid[], bulk?: SequentialOptions['bulk']): Request {
  const varbinds = nullVarbinds(oids);
  if (!bulk) return { type: 'GetNextRequest', errorStatus: 0, errorIndex: 0, varbinds };
  const { nonRepeaters, maxRepetitions } = bulk;
  return { type: 'GetBulkRequest', nonRepeaters, maxRepetitions, varbinds };
}

export type Refusal = Pick<StandardPdu, 'errorStatus' | 'errorIndex' | 'varbinds'>;

/** Why the answer to a request for what follows `asked` gets a walk no further, if it does not. */
export function refusalOf(pdu: Refusal, asked: Oid): SnmpError | undefined {
  const { errorStatus, errorIndex, varbinds } = pdu;
  if (errorStatus !== ErrorStatus.noError) {
    const failed = varbinds[errorIndex - 1]?.oid ?? (errorIndex === 1 ? asked : undefined);
    return new AgentError(errorStatus, errorIndex, failed);
  }
  if (varbinds.length > 0) return undefined;
  return new SnmpError('BAD_RESPONSE', `the agent returned nothing at all after ${formatOid(asked)}`);
}

/** Some agents walk through a cell that they cannot read, and give noSuchInstance or noSuchObject for it. */
export function isHole({ oid, value }: Varbind, before: Oid): boolean {
  return isMissing(value) && value.type !== END_OF_MIB_VIEW.type && compareOids(oid, before) > 0;
}

/** How SNMPv1 says that no object follows (RFC 1157 §4.1.3). */
export function isEndOfMib(error: unknown): boolean {
  return error instanceof AgentError && error.status === 'noSuchName';
}
