// How a topic asks an agent: by numeric OIDs, so that it needs no MIB, and for many tables in one walk.
import { SnmpError } from '../errors.js';
import { asOid, formatOid, type Oid, type OidLike, parseOid } from '../protocol/oid.js';
import { isMissing } from '../protocol/value.js';
import { AdaptiveGet } from '../session/adaptive-get.js';
import type { ContextName } from '../session/security.js';
import type { Session } from '../session/session.js';
import { skipsColumns } from '../walk/skipped-columns.js';
import { readRows } from '../walk/table.js';
import type { WalkOptions } from '../walk/walk.js';
import type { Cell } from './cells.js';

export interface TopicOptions extends Omit<WalkOptions, 'from' | 'memory' | 'allowDisorder'> {
  /** Gets the error when one table or VLAN cannot be read, and the topic goes on. Unless given, it is thrown. */
  readonly onIncomplete?: ((error: SnmpError) => void) | undefined;
  /** Gets what the agent does not offer, such as the tables that were asked for when there are no rows. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

/** Columns of one table. A group of scalars is a table too, with the one row 0. */
export interface Table<Key extends string = string> {
  readonly name: string;
  /** The OID of the row, or of the group. */
  readonly entry: string;
  /** Each column's last sub-identifier. */
  readonly columns: Readonly<Partial<Record<Key, number>>>;
}

export type Row<Key extends string> = { readonly index: Oid } & Readonly<Partial<Record<Key, Cell>>>;
export type RowsOf<Of> = Of extends Table<infer Key> ? Row<Key>[] : never;

/** For a vendor that has no such table. It is not asked for, and has no rows. */
export const NO_TABLE: Table<never> = { name: '', entry: '', columns: {} };

const MAX_NAMES = 16;
/** Bounds what an agent with an endless table can make us hold. */
const MAX_CELLS = 4_000_000;

export function table<Key extends string>(
  name: string,
  entry: OidLike,
  columns: Table<Key>['columns'],
): Table<Key> {
  return { name, entry: dotted(entry), columns };
}

/** The reads of one topic from one agent. */
export class TopicReader {
  readonly session: Session;
  readonly options: TopicOptions;
  readonly getter = new AdaptiveGet();
  readonly #asked = new Set<string>();
  readonly #unread = new Set<string>();
  readonly #parent: TopicReader | undefined;
  #skipping: Promise<boolean> | undefined;

  constructor(session: Session, options: TopicOptions, parent?: TopicReader) {
    this.session = session;
    this.options = options;
    this.#parent = parent;
  }

  /** A reader of another context of the same agent. */
  inContext(name: ContextName, options: TopicOptions): TopicReader {
    return new TopicReader(this.session.inContext(name), options, this);
  }

  /** A cell for each instance. One that the agent fails on is a hole, and is reported. */
  async get(instances: readonly OidLike[]): Promise<Cell[]> {
    const cells: Cell[] = instances.map(() => undefined);
    await this.getter.read(this.session, instances.map(asOid), {
      maxNames: MAX_NAMES,
      signal: this.options.signal,
      onValue: (at, value, error) => {
        if (error) this.incomplete(error, dotted(instances[at]!));
        else if (!isMissing(value)) cells[at] = value;
      },
    });
    return cells;
  }

  /** The rows of each table. One that the agent fails on has none, and is reported. */
  async read<const Tables extends readonly Table[]>(
    ...tables: Tables
  ): Promise<{ [At in keyof Tables]: RowsOf<Tables[At]> }> {
    for (const { name } of tables) if (name) this.#asked.add(name);
    return (await this.#readOrSplit(tables)) as { [At in keyof Tables]: RowsOf<Tables[At]> };
  }

  /** Reports that `what` is not in the result. */
  incomplete(cause: SnmpError, what: string): void {
    const error = new SnmpError(cause.code, `cannot read ${what}: ${cause.message}`, {
      hint: cause.hint,
      cause,
    });
    if (!this.options.onIncomplete) throw error;
    this.#unread.add(what);
    this.options.onIncomplete(error);
  }

  /** Whether a table has no rows only because it could not be read. */
  failedOn({ name }: Table): boolean {
    return this.#unread.has(name);
  }

  /** The result of a topic that found nothing in the tables read so far. After an error, that proves no lack. */
  nothing(what: string): [] {
    if (this.#unread.size > 0) return [];
    this.options.onWarning?.(`the agent has no ${what}: it was asked for ${[...this.#asked].join(', ')}`);
    return [];
  }

  async #readOrSplit(tables: readonly Table[]): Promise<Row<string>[][]> {
    try {
      return await this.#walk(tables);
    } catch (error) {
      if (!isFaultOfTable(error)) throw error;
      if (tables.length === 1) {
        this.incomplete(error, tables[0]!.name);
        return [[]];
      }
    }
    const results: Row<string>[][] = [];
    for (const one of tables) results.push(...(await this.#readOrSplit([one])));
    return results;
  }

  /** Only the columns that are needed. From an agent that skips those, each table whole, as snmptable reads it. */
  async #walk(tables: readonly Table[]): Promise<Row<string>[][]> {
    const results = await this.#readColumns(tables);
    for (const [at, one] of tables.entries()) {
      if (hasEmptyColumn(one, results[at]!) && (await this.#skipsColumns()))
        results[at] = (await this.#readColumns([one], parseOid(one.entry)))[0]!;
    }
    return results;
  }

  #skipsColumns(): Promise<boolean> {
    if (this.#parent) return this.#parent.#skipsColumns();
    this.#skipping ??= skipsColumns(this.session, { signal: this.options.signal });
    return this.#skipping;
  }

  async #readColumns(tables: readonly Table[], entry?: Oid): Promise<Row<string>[][]> {
    const keyed = tables.map((each) =>
      Object.entries(each.columns).map(([key, column]) => ({ key, oid: `${each.entry}.${column}` })),
    );
    const oids = [...new Set(keyed.flat().map(({ oid }) => oid))];
    const options = { ...this.options, entry, maxCells: MAX_CELLS };
    const rows = oids.length > 0 ? await readRows(this.session, oids.map(parseOid), options) : [];
    return keyed.map((columns) => {
      const places = columns.map(({ key, oid }) => [key, oids.indexOf(oid)] as const);
      return rows
        .filter(({ cells }) => places.some(([, at]) => cells[at]))
        .map(({ index, cells }) => {
          const named = Object.fromEntries(places.map(([key, at]) => [key, cells[at]]));
          return { ...named, index } as Row<string>;
        });
    });
  }
}

/** Rows by their dotted index. */
export function byIndex<Item extends { readonly index: Oid }>(rows: readonly Item[]): Map<string, Item> {
  return new Map(rows.map((row) => [formatOid(row.index), row]));
}

function dotted(oid: OidLike): string {
  return formatOid(asOid(oid));
}

function hasEmptyColumn({ columns }: Table, rows: readonly Row<string>[]): boolean {
  return Object.keys(columns).some((key) => !rows.some((row) => row[key]));
}

/** The agent is alive and lets us in, so its other tables may be sound. */
function isFaultOfTable(error: unknown): error is SnmpError {
  if (!(error instanceof SnmpError)) return false;
  if ('status' in error && error.status === 'authorizationError') return false;
  return ['AGENT_ERROR', 'BAD_RESPONSE', 'OID_NOT_INCREASING'].includes(error.code);
}
