// How status, df and netstat read an agent.
//
// net-snmp's versions of these programs go wrong on agents that lack a column or a table, and scripts have been
// written against what they print. `asNetSnmp` reproduces that. Without it, a missing object is simply missing.

import { type ByteText, byteText } from '../byte-text.js';
import { SnmpError } from '../errors.js';
import { compareOids, hasPrefix, type Oid } from '../protocol/oid.js';
import { isMissing, type Value, type Varbind } from '../protocol/value.js';
import type { Session } from '../session/session.js';
import { isEndOfMib, nextRequest, OidOrderError, walkSequentially } from '../walk/sequential.js';
import { joinRows, type TableRow } from '../walk/table.js';
import { walkSubtrees } from '../walk/walk.js';

export interface ReaderOptions {
  readonly asNetSnmp: boolean;
  /** Whether columns are read by the fast walk. */
  readonly fast: boolean;
  /** Unless it throws, the read ends with what it has. */
  readonly onError: (error: SnmpError) => void;
}

export interface Cell {
  /** The sub-identifiers after the column's. */
  readonly index: Oid;
  readonly value: Value;
}

export class AgentReader {
  readonly session: Session;
  readonly asNetSnmp: boolean;
  readonly #options: ReaderOptions;

  constructor(session: Session, options: ReaderOptions) {
    this.session = session;
    this.asNetSnmp = options.asNetSnmp;
    this.#options = options;
  }

  /** A value for each OID, or undefined where there is none. Undefined as a whole if the request failed. */
  async get(oids: readonly Oid[]): Promise<(Value | undefined)[] | undefined> {
    try {
      return (await this.session.get(oids)).map(({ value }) => (isMissing(value) ? undefined : value));
    } catch (error) {
      return void this.#fail(error);
    }
  }

  /** Whether net-snmp would have none of these values, since SNMPv1 refuses a GET if one is missing. */
  losesAll(values: readonly (Value | undefined)[]): boolean {
    return this.asNetSnmp && this.session.version === '1' && values.includes(undefined);
  }

  /** Undefined if the walk failed before its first cell. */
  async column(root: Oid, maxRepetitions?: number): Promise<Cell[] | undefined> {
    const cells: Cell[] = [];
    try {
      for await (const batch of this.#walk([root], maxRepetitions)) {
        for (const { oid, value } of batch) cells.push({ index: oid.slice(root.length), value });
      }
    } catch (error) {
      this.#fail(error);
      if (cells.length === 0) return undefined;
    }
    return cells;
  }

  /** A row for each cell of the first column. */
  async table(columns: readonly Oid[]): Promise<TableRow[]> {
    const rows: TableRow[] = [];
    try {
      for await (const batch of joinRows(this.#walk(columns), columns, {})) rows.push(...batch);
    } catch (error) {
      this.#fail(error);
    }
    return rows.filter(({ cells }) => cells[0]);
  }

  /**
   * Steps through all columns at once with GETNEXT, as net-snmp does. Where the agent lacks a cell, a reply holds
   * whatever comes next. The last reply is the one in which the first column has ended.
   */
  async *steps(columns: readonly Oid[]): AsyncGenerator<readonly Varbind[]> {
    const seen = new Set<string>();
    try {
      for (let asked = columns; ; ) {
        const reply = await this.session.ask(nextRequest(asked));
        yield reply;
        const [lead] = reply;
        if (!lead || !isIn(lead, columns[0]!)) return;
        // A circle takes the same step back twice.
        if (compareOids(lead.oid, asked[0]!) <= 0) {
          if (seen.has(lead.oid.join())) throw new OidOrderError(asked[0]!, [lead.oid], true);
          seen.add(lead.oid.join());
        }
        asked = reply.map(({ oid }) => oid);
      }
    } catch (error) {
      this.#fail(error);
    }
  }

  /** One request at a time uses GETNEXT, unless `maxRepetitions` is given. */
  async *#walk(roots: readonly Oid[], maxRepetitions?: number): AsyncGenerator<readonly Varbind[]> {
    const { session } = this;
    if (this.#options.fast)
      return yield* walkSubtrees(session, roots, { maxRepetitions, allowDisorder: true });
    const bulk = maxRepetitions && session.version !== '1' ? { nonRepeaters: 0, maxRepetitions } : undefined;
    for (const root of roots) {
      try {
        for await (const batch of walkSequentially(session, root, { bulk, allowDisorder: true })) {
          yield batch.filter(({ value }) => !isMissing(value));
        }
      } catch (error) {
        if (this.asNetSnmp || !isEndOfMib(error)) throw error;
      }
    }
  }

  #fail(error: unknown): void {
    if (!(error instanceof SnmpError)) throw error;
    this.#options.onError(error);
  }
}

export function isIn({ oid, value }: Varbind, column: Oid): boolean {
  return hasPrefix(oid, column) && !isMissing(value);
}

export function columnsOf(entry: Oid, numbers: readonly number[]): Oid[] {
  return numbers.map((number) => [...entry, number]);
}

export function bigintOf(value: Value | undefined): bigint | undefined {
  const number = value && 'value' in value ? value.value : undefined;
  return typeof number === 'bigint' || Number.isInteger(number) ? BigInt(number as number) : undefined;
}

export function numberOf(value: Value | undefined): number | undefined {
  const number = bigintOf(value);
  return number === undefined ? undefined : Number(number);
}

/** Up to the first NUL, with which Windows ends its strings. */
export function textOf(value: Value | undefined): ByteText | undefined {
  return value?.type === 'OctetString' ? byteText(value.value).split('\0', 1)[0] : undefined;
}
