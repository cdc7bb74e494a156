// The ways in which snmptable asks for cells. They decide what it prints where a table has holes or fails midway.
import { AgentError, ErrorStatus } from '../protocol/error-status.js';
import { compareOids, formatOid, hasPrefix, type Oid } from '../protocol/oid.js';
import { isMissing, type Varbind } from '../protocol/value.js';
import type { Session } from '../session/session.js';
import { type FastOptions, walkFast } from './fast.js';
import { rangesOf } from './range.js';
import {
  isHole,
  nextRequest,
  OidOrderError,
  type SequentialOptions,
  type WalkRules,
  walkSequentially,
} from './sequential.js';

/** snmptable takes rows in any order, and prints an exception in its cell. */
export const SNMPTABLE_RULES: WalkRules = { allowDisorder: true, pastHoles: true };

/** What is below `root` and after `start`, in any order, with the GETBULK requests that snmptable sends. */
export async function* walkFrom(
  session: Session,
  root: Oid,
  start: Oid,
  maxRepetitions: number,
  { onReply }: Pick<SequentialOptions, 'onReply'>,
): AsyncGenerator<readonly Varbind[]> {
  const end = root.with(-1, root.at(-1)! + 1);
  const bulk = { nonRepeaters: 0, maxRepetitions };
  for await (const batch of walkSequentially(session, start, { ...SNMPTABLE_RULES, bulk, end, onReply })) {
    yield batch;
    // Some agents start again from their first object when they have no more.
    if (!batch.every(({ oid }) => hasPrefix(oid, root))) return;
  }
}

/**
 * A table without GETBULK, with a lane of GETNEXT for each column. Each batch is whole rows. After the last row
 * it throws noSuchName, if a column ends where an SNMPv1 agent's objects do.
 */
export function walkRows(
  session: Session,
  columns: readonly Oid[],
  options: FastOptions,
): AsyncGenerator<readonly Varbind[]> {
  return walkFast(session, rangesOf(columns), { ...options, ...SNMPTABLE_RULES, byRows: true });
}

/**
 * A table as snmptable reads it without GETBULK: one GETNEXT of every column for each row. It takes a row's
 * index from the first column that goes on, and so passes over a row which that column lacks. It throws
 * noSuchName once any column is past an SNMPv1 agent's last object.
 */
export async function* stepThroughRows(
  session: Session,
  columns: readonly Oid[],
  { onReply }: Pick<SequentialOptions, 'onReply'>,
): AsyncGenerator<readonly Varbind[]> {
  const seen = new Set<string>();
  for (let index: Oid = []; ; ) {
    const asked = columns.map((column) => [...column, ...index]);
    const { pdu, size, roundTrip } = await session.request(nextRequest(asked));
    const { errorStatus, errorIndex, varbinds: reply } = pdu;
    onReply?.({ varbinds: reply, bytes: size, roundTrip, inFlight: 1 });
    if (errorStatus !== ErrorStatus.noError) {
      throw new AgentError(errorStatus, errorIndex, reply[errorIndex - 1]?.oid ?? asked[errorIndex - 1]);
    }
    const indexes = columns.map((column, at) => {
      const cell = reply[at];
      return cell && (!isMissing(cell.value) || isHole(cell, asked[at]!)) && hasPrefix(cell.oid, column)
        ? cell.oid.slice(column.length)
        : undefined;
    });
    const at = indexes.findIndex((candidate) => candidate !== undefined);
    const next = indexes[at];
    if (!next) return;
    if (seen.has(formatOid(next))) throw new OidOrderError(asked[at]!, [reply[at]!.oid], true);
    seen.add(formatOid(next));
    index = next;
    yield reply.filter((_, at) => indexes[at] && compareOids(indexes[at], next) === 0);
  }
}
