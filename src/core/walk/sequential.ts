import { SnmpError } from '../errors.js';
import { compareOids, formatOid, hasPrefix, type Oid } from '../protocol/oid.js';
import { isMissing, nullVarbinds, type Varbind } from '../protocol/value.js';
import type { RequestOptions } from '../session/options.js';
import type { Request } from '../session/security.js';
import type { Session } from '../session/session.js';

export interface SequentialOptions extends RequestOptions {
  /** Uses GETBULK with these fields, and not GETNEXT. */
  readonly bulk?: { readonly nonRepeaters: number; readonly maxRepetitions: number } | undefined;
  /** Ends before this OID, and not at the end of the root's subtree. */
  readonly end?: Oid | undefined;
  /** Goes on where OIDs do not increase, unless they run in a circle. */
  readonly allowDisorder?: boolean | undefined;
}

/** The agent answered a request for `previous` with OIDs that do not come after it. */
export class OidOrderError extends SnmpError {
  readonly previous: Oid;
  readonly oids: readonly Oid[];

  constructor(previous: Oid, oids: readonly Oid[], circle = false) {
    const hint = circle
      ? 'The agent runs in a circle here. Walk the subtrees after this one on their own.'
      : 'The agent sorts this table wrongly. -Cc walks on through it.';
    super('OID_NOT_INCREASING', `the agent returned ${formatOid(oids[0]!)} after ${formatOid(previous)}`, {
      hint,
    });
    this.previous = previous;
    this.oids = oids;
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
  const { end, bulk } = options;
  const inRange = ({ oid }: Varbind): boolean => (end ? compareOids(oid, end) < 0 : hasPrefix(oid, root));
  // A circle needs a step back, so an orderly walk remembers nothing.
  const askedSinceDisorder = new Set<string>();
  for (let cursor = root; ; ) {
    const varbinds = await session.ask(nextRequest(cursor, bulk), options);
    if (varbinds.length === 0) throw emptyReplyError(cursor);
    const found = varbinds.filter(inRange);
    if (found.length > 0) yield found;

    const present = found.filter(({ value }) => !isMissing(value)).map(({ oid }) => oid);
    const behind = present.filter((oid) => compareOids(oid, cursor) <= 0);
    if (behind.length > 0 && !options.allowDisorder) throw new OidOrderError(cursor, behind);
    if (present.length < varbinds.length) return;
    if (behind.length > 0 || askedSinceDisorder.size > 0) askedSinceDisorder.add(formatOid(cursor));
    const next = present.at(-1)!;
    if (askedSinceDisorder.size > 0 && askedSinceDisorder.has(formatOid(next))) {
      throw new OidOrderError(cursor, [next], true);
    }
    cursor = next;
  }
}

function nextRequest(cursor: Oid, bulk: SequentialOptions['bulk']): Request {
  const varbinds = nullVarbinds([cursor]);
  if (bulk) return { type: 'GetBulkRequest', ...bulk, varbinds };
  return { type: 'GetNextRequest', errorStatus: 0, errorIndex: 0, varbinds };
}

function emptyReplyError(cursor: Oid): SnmpError {
  return new SnmpError('BAD_RESPONSE', `the agent returned nothing at all after ${formatOid(cursor)}`);
}
