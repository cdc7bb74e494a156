import { SnmpError } from '../errors.js';
import {
  asOid,
  checkOid,
  compareOids,
  formatOid,
  hasPrefix,
  type Oid,
  type OidLike,
  toOid,
} from '../protocol/oid.js';
import { asValue, NO_SUCH_INSTANCE, NO_SUCH_OBJECT, type Value, type Varbind } from '../protocol/value.js';
import {
  type AgentRequest,
  andThen,
  type Change,
  firstPlace,
  type ObjectSource,
  type Outcome,
} from './source.js';

export interface Scalar {
  /** Undefined while it has no value. */
  get(request: AgentRequest): Outcome<Value | undefined>;
  /** Runs for each varbind of a SET before any is applied. The value has the type that `get` gives. */
  check?(value: Value, request: AgentRequest): Outcome<void>;
  /** Without it the object is read-only. It is also called with the old value, to undo a SET. */
  set?(value: Value, request: AgentRequest): Outcome<void>;
}

/** As a Scalar, for one row. A cell without a value is a hole. */
export interface Column<Row> {
  get(row: Row, request: AgentRequest): Outcome<Value | undefined>;
  check?(row: Row, value: Value, request: AgentRequest): Outcome<void>;
  set?(row: Row, value: Value, request: AgentRequest): Outcome<void>;
}

export interface Table<Row> {
  /** Called once for each request that reaches the table. */
  rows(request: AgentRequest): Outcome<readonly Row[]>;
  /** What follows the column in the OIDs of a row's cells. */
  index(row: Row): OidLike | number;
  /** Says that the rows come in the order of their indexes, which spares each request a sort. */
  readonly sorted?: boolean | undefined;
  /** By the column's last sub-identifier. */
  readonly columns: Readonly<Record<number, Column<Row>>>;
}

/** One object type. A scalar is a column with the one row 0. */
interface Branch<Row = unknown> {
  readonly oid: Oid;
  readonly column: Column<Row>;
  /** In the order of their indexes. */
  rows(request: AgentRequest): Outcome<readonly Row[]>;
  index(row: Row): Oid;
}

/** Where a GETNEXT has come to. */
interface Cursor {
  branch: number;
  rows: readonly unknown[] | undefined;
  row: number;
}

const SCALAR_ROWS: readonly Oid[] = [[0]];

/** Scalars and tables whose values come from a program's own functions. */
export class ObjectTree implements ObjectSource {
  /** In OID order, and none below another. */
  readonly #branches: Branch[] = [];

  /** `oid` is that of the object type, without the `.0`. */
  scalar(oid: OidLike, scalar: Scalar | Value): this {
    const source: Scalar = 'get' in scalar ? scalar : { get: () => scalar };
    const column: Column<Oid> = {
      get: (_, request) => source.get(request),
      check: (_, value, request) => source.check?.(value, request),
      ...(source.set && { set: (_, value, request) => source.set?.(value, request) }),
    };
    return this.#add([{ oid: toOid(oid), column, rows: () => SCALAR_ROWS, index: (row: Oid) => row }]);
  }

  /** `entry` is the OID that the columns are below, such as that of ifEntry. */
  table<Row>(entry: OidLike, table: Table<Row>): this {
    const index = (row: Row): Oid => {
      const given = table.index(row);
      return typeof given === 'number' ? [given] : asOid(given);
    };
    const sort = (rows: readonly Row[]): readonly Row[] =>
      rows
        .map((row) => ({ row, key: index(row) }))
        .sort((a, b) => compareOids(a.key, b.key))
        .map(({ row }) => row);
    const fetched = new WeakMap<AgentRequest, Outcome<readonly Row[]>>();
    const rows = (request: AgentRequest): Outcome<readonly Row[]> => {
      let known = fetched.get(request);
      if (!known) {
        known = table.sorted ? table.rows(request) : andThen(table.rows(request), sort);
        fetched.set(request, known);
      }
      return known;
    };
    const columns = Object.entries(table.columns);
    return this.#add(
      columns.map(([arc, column]) => ({
        oid: checkOid([...toOid(entry), Number(arc)]),
        column,
        rows,
        index,
      })),
    );
  }

  get(name: OidLike, request: AgentRequest): Outcome<Value> {
    const oid = asOid(name);
    const branch = this.#holder(oid);
    if (!branch) return NO_SUCH_OBJECT;
    return andThen(branch.rows(request), (rows) => {
      const place = findRow(branch, rows, oid);
      if (place < 0) return NO_SUCH_INSTANCE;
      return andThen(branch.column.get(rows[place], request), (value) => value ?? NO_SUCH_INSTANCE);
    });
  }

  next(after: OidLike, request: AgentRequest): Outcome<Varbind | undefined> {
    const oid = asOid(after);
    return this.#advance({ branch: this.#reach(oid), rows: undefined, row: 0 }, oid, request);
  }

  /** The checks are in the order of RFC 3416 §4.2.5. */
  async prepare(varbind: Varbind, request: AgentRequest): Promise<Awaited<Outcome<Change>>> {
    const oid = asOid(varbind.oid);
    const value = asValue(varbind.value);
    const branch = this.#holder(oid);
    if (!branch?.column.set) return 'notWritable';
    const { column } = branch;
    const rows = await branch.rows(request);
    if (typeof rows === 'string') return rows;
    const place = findRow(branch, rows, oid);
    const row = rows[place];
    const old = place < 0 ? undefined : await column.get(row, request);
    if (typeof old !== 'object') return old ?? 'noCreation';
    if (old.type !== value.type) return 'wrongType';
    const refusal = await column.check?.(row, value, request);
    if (typeof refusal === 'string') return refusal;
    return { commit: () => column.set?.(row, value, request), undo: () => column.set?.(row, old, request) };
  }

  /** Adds all of them, or none. */
  #add(added: readonly Branch[]): this {
    for (const { oid } of added) {
      const near = this.#branches[this.#reach(oid)]?.oid;
      if (!near || !(hasPrefix(oid, near) || hasPrefix(near, oid))) continue;
      const problem = `${formatOid(oid)} overlaps ${formatOid(near)}, which is registered already`;
      throw new SnmpError('INVALID_ARGUMENT', problem);
    }
    for (const branch of added) this.#branches.splice(this.#reach(branch.oid), 0, branch);
    return this;
  }

  /** The place of the branch that `oid` is in, or else of the first one after it. */
  #reach(oid: Oid): number {
    const branches = this.#branches;
    const after = firstPlace(branches.length, (place) => compareOids(branches[place]!.oid, oid) > 0);
    return after > 0 && hasPrefix(oid, branches[after - 1]!.oid) ? after - 1 : after;
  }

  #holder(oid: Oid): Branch | undefined {
    const branch = this.#branches[this.#reach(oid)];
    return branch && hasPrefix(oid, branch.oid) ? branch : undefined;
  }

  /** A loop, since holes may be many, that turns to promises only where a program's function does. */
  #advance(cursor: Cursor, after: Oid, request: AgentRequest): Outcome<Varbind | undefined> {
    for (; cursor.branch < this.#branches.length; cursor.branch++, cursor.rows = undefined) {
      const branch = this.#branches[cursor.branch]!;
      if (!cursor.rows) {
        const rows = branch.rows(request);
        if (typeof rows === 'string') return rows;
        const enter = (all: readonly unknown[]): Cursor =>
          Object.assign(cursor, { rows: all, row: rowAfter(branch, all, after) });
        if (rows instanceof Promise) return andThen(rows, (all) => this.#advance(enter(all), after, request));
        enter(rows);
      }
      while (cursor.row < cursor.rows!.length) {
        const row = cursor.rows![cursor.row++];
        const cell = branch.column.get(row, request);
        if (cell === undefined) continue;
        return andThen(cell, (value) =>
          value
            ? { oid: branch.oid.concat(branch.index(row)), value }
            : this.#advance(cursor, after, request),
        );
      }
    }
    return undefined;
  }
}

function rowAfter(branch: Branch, rows: readonly unknown[], oid: Oid): number {
  if (!hasPrefix(oid, branch.oid)) return 0;
  const index = oid.slice(branch.oid.length);
  return firstPlace(rows.length, (place) => compareOids(branch.index(rows[place]), index) > 0);
}

/** -1 where there is no such row. */
function findRow(branch: Branch, rows: readonly unknown[], oid: Oid): number {
  const place = rowAfter(branch, rows, oid) - 1;
  const found = place >= 0 && compareOids(branch.index(rows[place]), oid.slice(branch.oid.length)) === 0;
  return found ? place : -1;
}
