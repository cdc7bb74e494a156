import { SnmpError } from '../errors.js';
import { parseCondition } from './condition.js';
import { type Field, type FindField, itemsOf } from './field.js';
import { compareKeys, type OrderKey, orderKey } from './order.js';

export interface SelectionOptions {
  /** Conditions that a row must all meet, such as `ifOperStatus=down`. */
  readonly where?: readonly string[] | undefined;
  /** Columns, the first deciding first. `-NAME` and `NAME:desc` descend. */
  readonly sort?: readonly string[] | undefined;
}

interface SortKey<Row> {
  readonly field: Field<Row>;
  readonly direction: 1 | -1;
}

/** Which rows are wanted, and in what order. */
export class Selection<Row> {
  readonly #conditions: readonly ((row: Row) => boolean)[];
  readonly #keys: readonly SortKey<Row>[];

  /** Throws an SnmpError for what it does not understand, so make it before anything is sent. */
  constructor({ where = [], sort = [] }: SelectionOptions, find: FindField<Row>) {
    this.#conditions = where.map((text) => parseCondition(text, find));
    this.#keys = sort.map((text) => parseSortKey(text, find));
  }

  /** If so, `apply` needs all the rows at once. */
  get sorts(): boolean {
    return this.#keys.length > 0;
  }

  matches(row: Row): boolean {
    return this.#conditions.every((meets) => meets(row));
  }

  /** Rows that tie keep their order, and empty cells come last in either direction. */
  apply(rows: readonly Row[]): Row[] {
    const kept = rows.filter((row) => this.matches(row));
    if (!this.sorts) return kept;
    return kept
      .map((row) => ({ row, keys: this.#keys.map(({ field }) => keyOf(field, row)) }))
      .sort((a, b) => this.#compare(a.keys, b.keys))
      .map(({ row }) => row);
  }

  #compare(first: readonly (OrderKey | undefined)[], second: readonly (OrderKey | undefined)[]): number {
    for (let at = 0; at < first.length; at++) {
      const [a, b] = [first[at], second[at]];
      const order = a && b ? compareKeys(a, b) * this.#keys[at]!.direction : Number(!a) - Number(!b);
      if (order !== 0) return order;
    }
    return 0;
  }
}

function parseSortKey<Row>(text: string, find: FindField<Row>): SortKey<Row> {
  const [, sign, name, word] = /^([+-]?)(.+?)(?::(asc|desc))?$/i.exec(text) ?? [];
  if (name === undefined) throw new SnmpError('INVALID_ARGUMENT', 'expected a column to sort by');
  return { field: find(name), direction: sign === '-' || word?.toLowerCase() === 'desc' ? -1 : 1 };
}

function keyOf<Row>(field: Field<Row>, row: Row): OrderKey | undefined {
  const [first] = itemsOf(field.get(row));
  return first === undefined ? undefined : orderKey(first);
}
