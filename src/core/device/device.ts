import { SnmpError } from '../errors.js';
import type { Mib } from '../mib/model.js';
import { indexFields } from '../mib/names/indexes.js';
import { Namer } from '../mib/names/namer.js';
import { columnKeys } from '../mib/names/table-columns.js';
import { Describer, type IndexRecord, type PlainValue } from '../mib/values/describer.js';
import { formatOid } from '../protocol/oid.js';
import { isMissing, type Value, type Varbind } from '../protocol/value.js';
import type { RequestOptions } from '../session/options.js';
import type { Session } from '../session/session.js';
import { WalkMemory } from '../walk/memory.js';
import { builtInMib, readNamedTable, type TableOptions } from '../walk/read-table.js';
import { type WalkOptions, walk } from '../walk/walk.js';
import { findInstance, findOid } from './names.js';
import { plainIndex, toPlain } from './plain.js';
import { type SetValue, toValue } from './set-value.js';

/** One object's value, with all that is known about it. */
export interface Reading {
  /** Such as `IF-MIB::ifOperStatus.3`, or the OID where no module names it. `get` and `set` accept it. */
  readonly name: string;
  readonly oid: string;
  /** Of a table's cell: the row's index, by the names of its parts. */
  readonly index?: IndexRecord;
  readonly value: PlainValue;
  /** For a person, with units: `down(2)`, `1500 octets`. */
  readonly display: string;
  /** As it was on the wire. */
  readonly exact: Value;
}

/** A table's row: its index parts and cells by name. `instance` is what follows a column's name in `get` and `set`. */
export type Row<Cell = PlainValue> = { readonly instance: string } & Readonly<Record<string, Cell>>;

/** With `details`, each plain value is replaced by a Reading. */
type Detailed<Options> = Options & { readonly details: true };
type Plain<Options> = Options & { readonly details?: false | undefined };
type Each<Names extends readonly string[], Result> = { -readonly [At in keyof Names]: Result };

/** One agent, read and written by name and in plain values. */
export class Device {
  /** For requests by OID, and for the functions that take a session. */
  readonly session: Session;
  readonly mib: Mib;
  readonly #describer: Describer;
  readonly #names: Namer;
  readonly #memory = new WalkMemory();

  /** Use `connect`, unless you have a session already. */
  constructor(session: Session, mib: Mib = builtInMib()) {
    this.session = session;
    this.mib = mib;
    this.#describer = new Describer(mib);
    // An index that is spelt out loses bytes, and such a name would then `set` another row.
    this.#names = new Namer(mib, { oidFormat: 'module', numericIndexes: true, escapeQuotes: false });
  }

  /** The value of one object, or of each in a list. Null for one that the agent does not have. */
  get(name: string, options?: Plain<RequestOptions>): Promise<PlainValue>;
  get(name: string, options: Detailed<RequestOptions>): Promise<Reading>;
  get<const Names extends readonly string[]>(
    names: Names,
    options?: Plain<RequestOptions>,
  ): Promise<Each<Names, PlainValue>>;
  get<const Names extends readonly string[]>(
    names: Names,
    options: Detailed<RequestOptions>,
  ): Promise<Each<Names, Reading>>;
  async get(
    names: string | readonly string[],
    { details, ...options }: RequestOptions & { details?: boolean | undefined } = {},
  ): Promise<unknown> {
    const oids = [names].flat().map((name) => findInstance(this.mib, name));
    const readings = (await this.session.get(oids, options)).map((varbind) => this.#reading(varbind));
    const results = details ? readings : readings.map(({ value }) => value);
    return Array.isArray(names) ? results : results[0];
  }

  /** Every object below `root`, in order. Throws, after all that came before, if it cannot finish. */
  async *walk(root = 'mib-2', options: WalkOptions = {}): AsyncGenerator<Reading> {
    const from = typeof options.from === 'string' ? findOid(this.mib, options.from) : options.from;
    const settings = { mib: this.mib, memory: this.#memory, ...options, from };
    const oid = findOid(this.mib, root);
    let isEmpty = true;
    for await (const varbind of walk(this.session, oid, settings)) {
      isEmpty = false;
      yield this.#reading(varbind);
    }
    // As snmpwalk does, since the root may be a single value.
    if (!isEmpty || from || oid.length < 2) return;
    const [varbind] = await this.session.get([oid], { signal: options.signal });
    if (!isMissing(varbind!.value)) yield this.#reading(varbind!);
  }

  /** The rows of a table, in the order of their indexes. A hole is null. */
  table(name: string, options?: Plain<TableOptions>): Promise<Row[]>;
  table(name: string, options: Detailed<TableOptions>): Promise<Row<Reading | null>[]>;
  async table(
    name: string,
    { details, ...options }: TableOptions & { details?: boolean | undefined } = {},
  ): Promise<unknown[]> {
    const settings = { memory: this.#memory, ...options, mib: this.mib };
    const { row, columns, rows } = await readNamedTable(this.session, findOid(this.mib, name), settings);
    const fields = details ? undefined : indexFields(row);
    const keys = columnKeys(columns, ['instance']);
    return rows.map(({ index, cells }) => {
      const record: Record<string, unknown> = {
        instance: index.join('.'),
        ...(fields && plainIndex(fields, index)),
      };
      for (const [at, { oid, syntax }] of columns.entries()) {
        const value = cells[at];
        const key = keys[at]!;
        // A hole in a column of the index keeps what the instance says.
        if (!value) record[key] ??= null;
        else if (details) record[key] = this.#reading({ oid: [...oid, ...index], value });
        else record[key] = toPlain(value, syntax);
      }
      return record;
    });
  }

  /** Writes one value, or several in one request, which the agent applies whole or not at all. */
  set(name: string, value: SetValue, options?: RequestOptions): Promise<void>;
  set(values: Readonly<Record<string, SetValue>>, options?: RequestOptions): Promise<void>;
  async set(first: string | object, second?: unknown, third?: RequestOptions): Promise<void> {
    const [values, options] = typeof first === 'string' ? [{ [first]: second }, third] : [first, second];
    const entries = Object.entries(values ?? {});
    if (Array.isArray(values) || entries.length === 0) {
      const hint = "As in set('sysName.0', 'core-1') or set({ 'sysName.0': 'core-1' }).";
      throw new SnmpError('INVALID_ARGUMENT', 'set takes a name and a value, or values by name', { hint });
    }
    const varbinds = entries.map(([name, value]) => {
      const oid = findInstance(this.mib, name);
      return { oid, value: toValue(this.mib, { name, oid }, value) };
    });
    await this.session.set(varbinds, options as RequestOptions | undefined);
  }

  /** Fails the requests that are still open. */
  close(): void {
    this.session.close();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.close();
  }

  #reading({ oid, value: exact }: Varbind): Reading {
    const place = this.#names.locate(oid);
    const { node } = place;
    const index = place.index && plainIndex(place.index, oid.slice(place.indexStart));
    return {
      name: node.module === undefined ? formatOid(oid) : this.#names.format(oid, place),
      oid: formatOid(oid),
      ...(index && { index }),
      value: toPlain(exact, node.syntax),
      display: this.#describer.value(exact, node).display,
      exact,
    };
  }
}
