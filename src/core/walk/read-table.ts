import { SnmpError } from '../errors.js';
import { loadMibs } from '../mib/load.js';
import type { Mib, MibNode } from '../mib/model.js';
import { indexFields } from '../mib/names/indexes.js';
import { chooseColumns, columnKeys, findNode, readableColumns, rowOf } from '../mib/names/table-columns.js';
import { type IndexRecord, indexRecord } from '../mib/values/describer.js';
import { formatOid, type Oid, type OidLike } from '../protocol/oid.js';
import type { Value } from '../protocol/value.js';
import type { Session } from '../session/session.js';
import { readRows, type TableRow } from './table.js';
import type { WalkOptions } from './walk.js';

export interface TableOptions extends WalkOptions {
  /** Only these columns, which may be of any table with the same index. */
  readonly columns?: readonly string[] | undefined;
}

export interface TableRecord {
  /** The sub-identifiers after a column's. No two rows have the same. */
  readonly instance: Oid;
  /** By the names of its parts. Undefined unless the instance decodes exactly. */
  readonly index: IndexRecord | undefined;
  /** By the names of the columns. Null for a hole. */
  readonly cells: Record<string, Value | null>;
}

let builtIn: Mib | undefined;

/**
 * The rows of a table, in the order of their indexes. `table` is a name or an OID in `options.mib`, or in
 * the built-in modules. Throws, and so gives no part of the table, if it cannot be read to its end.
 */
export async function readTable(
  session: Session,
  table: OidLike,
  options: TableOptions = {},
): Promise<TableRecord[]> {
  const { row, columns, rows } = await readNamedTable(session, table, options);
  const fields = indexFields(row);
  const keys = columnKeys(columns);
  return rows.map(({ index, cells }) => ({
    instance: index,
    index: fields && indexRecord(fields, index, 0),
    cells: Object.fromEntries(keys.map((key, at) => [key, cells[at] ?? null])),
  }));
}

/** As `readTable`, with the MIB's nodes beside the bare rows. */
export async function readNamedTable(
  session: Session,
  table: OidLike,
  options: TableOptions,
): Promise<{ row: MibNode; columns: MibNode[]; rows: TableRow[] }> {
  const mib = options.mib ?? builtInMib();
  const name = typeof table === 'string' ? table : formatOid(table);
  const node = findNode(mib, name);
  const row = node && rowOf(node);
  if (!row) throw new SnmpError('UNKNOWN_NAME', `no loaded module has a table named "${node?.name ?? name}"`);
  const columns = options.columns ? chooseColumns(mib, row, options.columns) : readableColumns(row);
  const oids = columns.map(({ oid }) => oid);
  const rows = await readRows(session, oids, {
    ...options,
    mib,
    entry: options.columns ? undefined : row.oid,
  });
  return { row, columns, rows };
}

/** One tree for all callers that bring none. */
export function builtInMib(): Mib {
  builtIn ??= loadMibs({ cache: false });
  return builtIn;
}
