// snmptable's layouts. Widths are in bytes, as net-snmp counts them.
import type { ByteText } from '../../core/byte-text.js';

export interface TableLayout {
  readonly showIndex: boolean;
  readonly noHeadings: boolean;
  readonly left: boolean;
  /** Between cells, in place of padding. */
  readonly separator: ByteText | undefined;
  /** Of every cell, which is cut to fit. 0 for as wide as needed. */
  readonly cellWidth: number;
  /** Of a line. 0 for no limit. */
  readonly lineWidth: number;
}

export interface TextRow {
  readonly index: string;
  /** Undefined for a hole. */
  readonly cells: readonly (string | undefined)[];
}

const INDEX_HEADING = 'index';
const HOLE = '?';

/** Lays out a table one batch of rows at a time. Columns grow from batch to batch, and headings come once. */
export class TextTable {
  readonly #name: string;
  readonly #headings: readonly string[];
  readonly #layout: TableLayout;
  readonly #widths: number[];
  #indexWidth = INDEX_HEADING.length + 1;
  #started = false;

  constructor(name: string, headings: readonly string[], layout: TableLayout) {
    this.#name = name;
    this.#headings = headings;
    this.#layout = layout;
    this.#widths = headings.map((heading) => heading.length);
  }

  /** The text of these rows, piece by piece. With no rows, the headings alone. */
  *lines(rows: readonly TextRow[]): Generator<ByteText> {
    const { noHeadings, showIndex, cellWidth } = this.#layout;
    const withHeadings = !noHeadings && !this.#started;
    this.#started = true;
    this.#measure(rows);
    if (withHeadings && rows.length > 0) yield `SNMP table: ${this.#name}\n\n`;
    for (let first = 0, part = 1; first < this.#headings.length; part++) {
      const end = this.#partEnd(first);
      if (part > 1 && !noHeadings) yield `\nSNMP table ${this.#name}, part ${part}\n\n`;
      if (showIndex && withHeadings && !cellWidth) yield this.#index(INDEX_HEADING);
      if (withHeadings) yield this.#line(this.#headings, first, end);
      for (const { index, cells } of rows) {
        yield (showIndex ? this.#index(index) : '') + this.#line(cells, first, end);
      }
      first = end;
    }
  }

  #measure(rows: readonly TextRow[]): void {
    for (const { index, cells } of rows) {
      this.#indexWidth = Math.max(this.#indexWidth, index.length);
      for (let at = 0; at < cells.length; at++)
        this.#widths[at] = Math.max(this.#widths[at]!, cells[at]?.length ?? 0);
    }
  }

  #partEnd(first: number): number {
    const { lineWidth, cellWidth, showIndex, noHeadings } = this.#layout;
    if (!lineWidth || cellWidth) return this.#widths.length;
    let used = (showIndex && !noHeadings ? this.#indexWidth : 0) + this.#widths[first]! + 1;
    let end = first + 1;
    for (; end < this.#widths.length; end++) {
      used += this.#widths[end]! + 1;
      if (used > lineWidth) break;
    }
    return end;
  }

  #index(text: string): string {
    if (this.#layout.cellWidth) return `\nindex: ${text}\n`;
    return this.#layout.separator === undefined ? this.#pad(text, this.#indexWidth) : text;
  }

  #line(cells: readonly (string | undefined)[], first: number, end: number): string {
    const { cellWidth, lineWidth, separator, showIndex } = this.#layout;
    let line = '';
    let used = 0;
    for (let at = first; at < end; at++) {
      const cell = cells[at] ?? HOLE;
      if (cellWidth) {
        used += cellWidth;
        if (lineWidth && at > first && used > lineWidth) [line, used] = [`${line}\n`, cellWidth];
        line += this.#pad(cell.slice(0, cellWidth - 1), cellWidth);
      } else if (separator === undefined) {
        line += this.#pad(cell, this.#widths[at]! + 1);
      } else {
        line += at === 0 && !showIndex ? cell : separator + cell;
      }
    }
    return `${line}\n`;
  }

  #pad(text: string, width: number): string {
    return this.#layout.left ? text.padEnd(width) : text.padStart(width);
  }
}

/** The names without the start that they all share. */
export function briefHeadings(names: readonly string[]): string[] {
  if (names.length < 2) return [...names];
  let shared = 0;
  while (names.every((name) => shared < name.length && name[shared] === names[0]![shared])) shared++;
  return names.map((name) => name.slice(shared));
}
