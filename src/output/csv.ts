import type { SnmpError } from '../core/errors.js';
import type { Sink } from './sink.js';
import { escapeControls } from './terminal.js';

export type CsvCell = string | number | boolean | null | undefined;

const NEEDS_CARE = /^[\s=+\-@]|[",\r\n]/;
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@])/;
const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;

/** Records under one line of headings. With many agents, `agent` is the first column and `error` the last. */
export class CsvWriter {
  /** They may change until the first write. */
  headings: readonly string[];
  readonly #sink: Sink;
  #started = false;

  constructor(sink: Sink, headings: readonly string[]) {
    this.#sink = sink;
    this.headings = headings;
  }

  write(records: Iterable<readonly CsvCell[]>, agent?: string, error?: string): void {
    let text = '';
    if (!this.#started)
      text = csvLine(agent === undefined ? this.headings : ['agent', ...this.headings, 'error']);
    this.#started = true;
    for (const cells of records) text += csvLine(agent === undefined ? cells : [agent, ...cells, error]);
    this.#sink.write(this.#sink.isTerminal ? escapeControls(text) : text);
  }

  failure(agent: string, { code, message }: SnmpError): void {
    this.write([this.headings.map(() => null)], agent, `${code}: ${message}`);
  }
}

/** One record of RFC 4180, with its line end. Null and undefined are empty cells. */
export function csvLine(cells: readonly CsvCell[]): string {
  let line = csvCell(cells[0]);
  for (let at = 1; at < cells.length; at++) line += `,${csvCell(cells[at])}`;
  return `${line}\r\n`;
}

function csvCell(cell: CsvCell): string {
  if (typeof cell !== 'string') return `${cell ?? ''}`;
  if (!NEEDS_CARE.test(cell)) return cell;
  // A spreadsheet takes what follows an apostrophe as text, and so does not run it.
  const text = FORMULA.test(cell) && !NUMBER.test(cell) ? `'${cell}` : cell;
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
