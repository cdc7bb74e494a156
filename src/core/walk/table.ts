import type { AgentError } from '../protocol/error-status.js';
import { compareOids, formatOid, hasPrefix, type Oid } from '../protocol/oid.js';
import { END_OF_MIB_VIEW, isMissing, nullVarbinds, type Value, type Varbind } from '../protocol/value.js';
import { read } from '../session/read.js';
import type { Session } from '../session/session.js';
import { OidOrderError, walkSequentially } from './sequential.js';

export interface TableRow {
  /** The sub-identifiers after the column's. */
  readonly index: Oid;
  /** One for each column, in their order. Undefined for a hole. */
  readonly cells: (Value | undefined)[];
}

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
      if (isMissing(value)) continue;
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
): AsyncGenerator<readonly Varbind[]> {
  const end = root.with(-1, root.at(-1)! + 1);
  const bulk = { nonRepeaters: 0, maxRepetitions };
  for await (const batch of walkSequentially(session, start, { bulk, end, allowDisorder: true })) {
    yield batch;
    // Some agents start again from their first object when they have no more.
    if (!batch.every(({ oid }) => hasPrefix(oid, root))) return;
  }
}

export interface StepOptions {
  /**
   * Does as net-snmp: takes each row's index from the first column that goes on, and so passes over a
   * row which that column lacks; and throws noSuchName once any column is past the agent's last object.
   */
  readonly netSnmp: boolean;
  /** Called when an SNMPv1 agent says that it has no more objects. */
  readonly onEndOfMib?: () => void;
}

/** A table without GETBULK: one GETNEXT of every column for each row. */
export async function* stepThroughRows(
  session: Session,
  columns: readonly Oid[],
  options: StepOptions,
): AsyncGenerator<TableRow> {
  const seen = new Set<string>();
  for (let index: Oid = []; ; ) {
    const asked = columns.map((column) => [...column, ...index]);
    const reply = await askNext(session, asked, options);
    const indexes = columns.map((column, at) => {
      const cell = reply[at];
      return cell && !isMissing(cell.value) && hasPrefix(cell.oid, column)
        ? cell.oid.slice(column.length)
        : undefined;
    });
    const candidates = indexes.filter((candidate) => candidate !== undefined);
    const [next] = options.netSnmp ? candidates : candidates.sort(compareOids);
    if (!next) return;
    if (seen.has(formatOid(next))) {
      const at = indexes.indexOf(next);
      throw new OidOrderError(asked[at]!, [reply[at]!.oid], true);
    }
    seen.add(formatOid(next));
    index = next;
    yield {
      index,
      cells: indexes.map((own, at) => (own && endsWith(own, 0, next) ? reply[at]!.value : undefined)),
    };
  }
}

async function askNext(
  session: Session,
  oids: readonly Oid[],
  { netSnmp, onEndOfMib }: StepOptions,
): Promise<readonly Varbind[]> {
  if (netSnmp) {
    return session.ask({
      type: 'GetNextRequest',
      errorStatus: 0,
      errorIndex: 0,
      varbinds: nullVarbinds(oids),
    });
  }
  const refused = (error: AgentError): Value => {
    if (error.status !== 'noSuchName') throw error;
    onEndOfMib?.();
    return END_OF_MIB_VIEW;
  };
  const reply: Varbind[] = [];
  for await (const part of read(session, 'GetNextRequest', oids, { split: true, refused }))
    reply.push(...part);
  return reply;
}

function endsWith(oid: Oid, start: number, index: Oid): boolean {
  if (oid.length - start !== index.length) return false;
  for (let at = index.length - 1; at >= 0; at--) if (oid[start + at] !== index[at]) return false;
  return true;
}
