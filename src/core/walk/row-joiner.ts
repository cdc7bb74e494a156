import { BerReader } from '../ber/reader.js';
import { BerWriter } from '../ber/writer.js';
import { formatOid, hasPrefix, type Oid } from '../protocol/oid.js';
import type { Value, Varbind } from '../protocol/value.js';
import { readValue, ValueTag, writeValue } from '../protocol/value-codec.js';

export interface TableRow {
  /** The sub-identifiers after the column's. */
  readonly index: Oid;
  /** One for each column, in their order. Undefined for a hole. */
  readonly cells: (Value | undefined)[];
}

export interface JoinOptions {
  /** Holds values as BER, in a tenth of the memory. Rows then have copies of the values that were added. */
  readonly compact?: boolean | undefined;
  /** Gives rows in the order that they were first seen, and not in that of their indexes. */
  readonly unsorted?: boolean | undefined;
  /** Called for a varbind that is in none of the columns. */
  readonly onStray?: (() => void) | undefined;
}

/**
 * Joins cells into rows by the raw index, since two indexes may print alike. An agent gives one column after
 * another, so a whole table is held. It is held in flat lists of numbers, as objects would take far more.
 */
export class RowJoiner {
  readonly #columns: readonly Oid[];
  readonly #options: JoinOptions;
  readonly #indexes = new RowIndexes();
  readonly #values: ValueStore;
  /** By column and then by row: a key of `#values` plus one, or 0 for a hole. */
  readonly #cells: NumberList[];
  #column = 0;

  constructor(columns: readonly Oid[], options: JoinOptions = {}) {
    this.#columns = columns;
    this.#options = options;
    this.#values = options.compact ? berStore() : objectStore();
    this.#cells = columns.map(() => new NumberList());
  }

  add(varbinds: readonly Varbind[]): void {
    const columns = this.#columns;
    for (const { oid, value } of varbinds) {
      if (!columns[this.#column] || !hasPrefix(oid, columns[this.#column]!)) {
        this.#column = columns.findIndex((column) => hasPrefix(oid, column));
      }
      if (this.#column < 0) {
        this.#options.onStray?.();
        continue;
      }
      const row = this.#indexes.rowOf(oid, columns[this.#column]!.length);
      this.#cells[this.#column]!.set(row, this.#values.add(value) + 1);
    }
  }

  /** The rows, `size` at a time. */
  *batches(size: number): Generator<TableRow[]> {
    const { count } = this.#indexes;
    const order = this.#options.unsorted ? undefined : this.#indexes.sortedRows();
    for (let done = 0; done < count; done += size) {
      yield Array.from({ length: Math.min(size, count - done) }, (_, at) =>
        this.#row(order?.[done + at] ?? done + at),
      );
    }
  }

  #row(row: number): TableRow {
    const cells = this.#cells.map((keys) =>
      keys.at(row) > 0 ? this.#values.get(keys.at(row) - 1) : undefined,
    );
    return { index: this.#indexes.at(row), cells };
  }
}

/** Numbers each index, in the order that they are first seen. */
class RowIndexes {
  count = 0;
  readonly #arcs = new NumberList();
  /** Where each row's arcs begin, and so where those of the row before end. */
  readonly #starts = new NumberList();
  /** How many of the first rows came in order. They are found by bisection, and only the others by a map. */
  #sorted = 0;
  readonly #others = new Map<string, number>();
  #last = -1;

  /** The row whose index is `oid` from `start` on. It is added if it is new. */
  rowOf(oid: Oid, start: number): number {
    // Each column mostly has the rows of the one before, in the same order.
    const next = this.#last + 1;
    this.#last = next < this.count && this.#compare(next, oid, start) === 0 ? next : this.#find(oid, start);
    return this.#last;
  }

  at(row: number): Oid {
    const index: number[] = [];
    for (let at = this.#starts.at(row); at < this.#starts.at(row + 1); at++) index.push(this.#arcs.at(at));
    return index;
  }

  /** The rows in the order of their indexes, unless that is the order of their numbers. */
  sortedRows(): number[] | undefined {
    if (this.#sorted === this.count) return undefined;
    return Array.from({ length: this.count }, (_, row) => row).sort((a, b) =>
      this.#compare(a, this.at(b), 0),
    );
  }

  #find(oid: Oid, start: number): number {
    if (this.#sorted === this.count && (this.count === 0 || this.#compare(this.count - 1, oid, start) < 0)) {
      this.#sorted++;
      return this.#append(oid, start);
    }
    for (let low = 0, high = this.#sorted; low < high; ) {
      const middle = (low + high) >>> 1;
      const order = this.#compare(middle, oid, start);
      if (order === 0) return middle;
      if (order < 0) low = middle + 1;
      else high = middle;
    }
    const key = formatOid(oid.slice(start));
    if (!this.#others.has(key)) this.#others.set(key, this.#append(oid, start));
    return this.#others.get(key)!;
  }

  #append(oid: Oid, start: number): number {
    let end = this.#starts.at(this.count);
    for (let at = start; at < oid.length; at++) this.#arcs.set(end++, oid[at]!);
    this.#starts.set(this.count + 1, end);
    return this.count++;
  }

  #compare(row: number, oid: Oid, start: number): number {
    const first = this.#starts.at(row);
    const length = this.#starts.at(row + 1) - first;
    for (let at = 0; at < length && start + at < oid.length; at++) {
      const difference = this.#arcs.at(first + at) - oid[start + at]!;
      if (difference !== 0) return difference;
    }
    return length - (oid.length - start);
  }
}

/** A growing list of unsigned 32-bit numbers, in which all that was never set is 0. */
class NumberList {
  #numbers = new Uint32Array(16);

  at(place: number): number {
    return place < this.#numbers.length ? this.#numbers[place]! : 0;
  }

  set(place: number, value: number): void {
    if (place >= this.#numbers.length) {
      const longer = new Uint32Array(place * 2);
      longer.set(this.#numbers);
      this.#numbers = longer;
    }
    this.#numbers[place] = value;
  }
}

interface ValueStore {
  /** Gives the value's key. */
  add(value: Value): number;
  get(key: number): Value;
}

function objectStore(): ValueStore {
  const values: Value[] = [];
  return { add: (value) => values.push(value) - 1, get: (key) => values[key]! };
}

function berStore(): ValueStore {
  const writer = new BerWriter();
  let reader: BerReader | undefined;
  return {
    add(value) {
      const offset = writer.length;
      reader = undefined;
      // An OID with no contents would be written as 0.0.
      if (value.type === 'ObjectIdentifier' && value.value.length < 2)
        writer.empty(ValueTag.ObjectIdentifier);
      else writeValue(writer, value);
      return offset;
    },
    get(offset) {
      reader ??= new BerReader(writer.finish());
      reader.offset = offset;
      return readValue(reader);
    },
  };
}
