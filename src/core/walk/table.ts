import { AgentError, ErrorStatus } from '../protocol/error-status.js';
import { compareOids, formatOid, hasPrefix, type Oid } from '../protocol/oid.js';
import { isMissing, type Value, type Varbind } from '../protocol/value.js';
import type { Session } from '../session/session.js';
import { type FastOptions, walkFast } from './fast.js';
import { rangesOf } from './range.js';
import {
  isHole,
  nextRequest,
  OidOrderError,
  type Rules,
  type SequentialOptions,
  walkSequentially,
} from './sequential.js';

export interface TableRow {
  /** The sub-identifiers after the column's. */
  readonly index: Oid;
  /** One for each column, in their order. Undefined for a hole. */
  readonly cells: (Value | undefined)[];
}

/** snmptable takes rows in any order, and prints an exception in its cell. */
export const TABLE_RULES: Rules = { allowDisorder: true, pastHoles: true };

/** Joins cells into rows by the raw index, since two indexes may print alike. */
export class RowJoiner {
  /** In the order that they were first seen. */
  readonly rows: TableRow[] = [];
  /** Whether a varbind was in none of the columns. */
  hasStrays = false;
  readonly #columns: readonly Oid[];
  readonly #positions = new Map<string, number>();
  #column = 0;
  #row = -1;

  constructor(columns: readonly Oid[]) {
    this.#columns = columns;
  }

  add(varbinds: readonly Varbind[]): void {
    const columns = this.#columns;
    for (const { oid, value } of varbinds) {
      if (!columns[this.#column] || !hasPrefix(oid, columns[this.#column]!)) {
        this.#column = columns.findIndex((column) => hasPrefix(oid, column));
      }
      if (this.#column < 0) this.hasStrays = true;
      else this.#rowOf(oid, columns[this.#column]!.length).cells[this.#column] = value;
    }
  }

  #rowOf(oid: Oid, start: number): TableRow {
    // Each column mostly has the rows of the one before, in the same order.
    const next = this.rows[++this.#row];
    if (next && endsWith(oid, start, next.index)) return next;
    const index = oid.slice(start);
    const key = formatOid(index);
    this.#row = this.#positions.get(key) ?? this.rows.length;
    if (this.#row === this.rows.length) {
      this.#positions.set(key, this.#row);
      this.rows.push({ index, cells: this.#columns.map(() => undefined) });
    }
    return this.rows[this.#row]!;
  }
}

export function sortRows(rows: readonly TableRow[]): TableRow[] {
  return rows.toSorted((a, b) => compareOids(a.index, b.index));
}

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
  for await (const batch of walkSequentially(session, start, { ...TABLE_RULES, bulk, end, onReply })) {
    yield batch;
    // Some agents start again from their first object when they have no more.
    if (!batch.every(({ oid }) => hasPrefix(oid, root))) return;
  }
}

/**
 * A table without GETBULK, with a lane of GETNEXT for each column. After the last row it throws noSuchName,
 * if a column ends where an SNMPv1 agent's objects do.
 */
export async function* walkRows(
  session: Session,
  columns: readonly Oid[],
  options: FastOptions,
): AsyncGenerator<TableRow> {
  for await (const cells of walkFast(session, rangesOf(columns), {
    ...options,
    ...TABLE_RULES,
    byRows: true,
  })) {
    const joiner = new RowJoiner(columns);
    joiner.add(cells);
    yield* joiner.rows;
  }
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
): AsyncGenerator<TableRow> {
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
    yield {
      index,
      cells: indexes.map((own, at) => (own && endsWith(own, 0, next) ? reply[at]!.value : undefined)),
    };
  }
}

function endsWith(oid: Oid, start: number, index: Oid): boolean {
  if (oid.length - start !== index.length) return false;
  for (let at = index.length - 1; at >= 0; at--) if (oid[start + at] !== index[at]) return false;
  return true;
}
