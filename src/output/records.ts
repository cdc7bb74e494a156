// What `--json` and `--csv` print, for every command: JSON Lines, or RFC 4180 under one line of headings.
import type { SnmpError } from '../core/errors.js';
import { type CsvCell, csvLine } from './csv.js';
import { jsonLine } from './json.js';
import type { Sink } from './sink.js';
import { escapeControls } from './terminal.js';

export type RecordFormat = 'json' | 'csv';

/** A record's `error`. */
export interface ErrorRecord {
  readonly code: string;
  readonly message: string;
}

/**
 * Turns records into lines. JSON has all of a record's keys, and CSV those that `columns` names. Where the
 * two formats differ in shape, a record for CSV may be the list of its cells instead.
 */
export class RecordFormatter {
  readonly format: RecordFormat;
  /** They may change until the first line is made. */
  columns: readonly string[];
  readonly #destination: Pick<Sink, 'isTerminal'>;
  #hasHeadings = false;

  constructor(format: RecordFormat, columns: readonly string[], destination: Pick<Sink, 'isTerminal'>) {
    this.format = format;
    this.columns = columns;
    this.#destination = destination;
  }

  /**
   * The first call gives CSV's headings too, even with no records. `agent` is for a run over many agents: it
   * comes first in each line, and CSV gains a last column, `error`.
   */
  lines(records: Iterable<object>, agent?: string): string {
    if (this.format === 'csv') return this.#csvLines(records, agent);
    let text = '';
    for (const record of records) text += jsonLine(agent === undefined ? record : { agent, ...record });
    return text;
  }

  /** `lines`, a record at a time, for more records than should be held as text. */
  *each(records: Iterable<object>, agent?: string): Generator<string> {
    yield this.lines([], agent);
    for (const record of records) yield this.lines([record], agent);
  }

  /** What stands in place of an agent's results when it has failed. */
  failure(agent: string, error: SnmpError): string {
    return this.lines([{ error: errorRecord(error) }], agent);
  }

  #csvLines(records: Iterable<object>, agent: string | undefined): string {
    const { columns } = this;
    let text = '';
    if (!this.#hasHeadings) text = csvLine(agent === undefined ? columns : ['agent', ...columns, 'error']);
    this.#hasHeadings = true;
    for (const record of records) {
      const cells = Array.isArray(record) ? record : columns.map((column) => cellOf(record, column));
      text += csvLine(agent === undefined ? cells : [agent, ...cells, cellOf(record, 'error')]);
    }
    return this.#destination.isTerminal ? escapeControls(text) : text;
  }
}

export function errorRecord({ code, message }: SnmpError): ErrorRecord {
  return { code, message };
}

/** An error is `CODE: message`, and any other list or object is a cell of JSON. */
function cellOf(record: object, column: string): CsvCell {
  const value = (record as Record<string, unknown>)[column];
  if (typeof value !== 'object' || value === null) return value as CsvCell;
  if (column !== 'error') return JSON.stringify(value);
  const { code, message } = value as ErrorRecord;
  return `${code}: ${message}`;
}
