import { compareOids, formatOid, hasPrefix, type Oid, type OidLike, toOid } from '../protocol/oid.js';
import { isMissing, nullVarbinds, type Value, type Varbind } from '../protocol/value.js';
import type { Session } from '../session/session.js';
import { OidOrderError } from './sequential.js';
import { type WalkOptions, walkBatches } from './walk.js';

export interface TableRow {
  /** The sub-identifiers after the column's. */
  readonly index: Oid;
  /** One for each column, in their order. Undefined for a hole. */
  readonly cells: (Value | undefined)[];
}

/** Walks each column, and joins the cells by their index. The columns may be of several tables. */
export async function getTable(
  session: Session,
  columns: readonly OidLike[],
  options: WalkOptions = {},
): Promise<TableRow[]> {
  const roots = columns.map(toOid);
  const joiner = new RowJoiner(roots);
  for (const root of roots) for await (const batch of walkBatches(session, root, options)) joiner.add(batch);
  return joiner.sorted();
}

/** Joins cells into rows by the raw index, since two indexes may print alike. */
export class RowJoiner {
  /** In the order that they were first seen. */
  readonly rows: TableRow[] = [];
  /** Varbinds that were in none of the columns. */
  strays = 0;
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
      if (this.#column < 0) this.strays++;
      else this.#rowOf(oid, columns[this.#column]!.length).cells[this.#column] = value;
    }
  }

  /** In the order of their indexes. */
  sorted(): TableRow[] {
    return this.rows.toSorted((a, b) => compareOids(a.index, b.index));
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

/**
 * A table as net-snmp reads it without GETBULK: one GETNEXT of every column for each row. The first column
 * that has a successor gives the next row, so a row that it lacks is passed over.
 */
export async function* stepThroughRows(session: Session, columns: readonly Oid[]): AsyncGenerator<TableRow> {
  const seen = new Set<string>();
  for (let index: Oid = []; ; ) {
    const asked = columns.map((column) => [...column, ...index]);
    const varbinds = nullVarbinds(asked);
    const reply = await session.ask({ type: 'GetNextRequest', errorStatus: 0, errorIndex: 0, varbinds });
    const inColumn = columns.map((column, at) => {
      const varbind = reply[at];
      return varbind && !isMissing(varbind.value) && hasPrefix(varbind.oid, column) ? varbind : undefined;
    });
    const first = inColumn.findIndex(Boolean);
    if (first < 0) return;
    const next = inColumn[first]!.oid.slice(columns[first]!.length);
    if (seen.has(formatOid(next))) throw new OidOrderError(asked[first]!, [inColumn[first]!.oid], true);
    seen.add(formatOid(next));
    const cells = inColumn.map((cell, at) =>
      cell && endsWith(cell.oid, columns[at]!.length, next) ? cell.value : undefined,
    );
    index = next;
    yield { index, cells };
  }
}

function endsWith(oid: Oid, start: number, index: Oid): boolean {
  if (oid.length - start !== index.length) return false;
  for (let at = index.length - 1; at >= 0; at--) if (oid[start + at] !== index[at]) return false;
  return true;
}
