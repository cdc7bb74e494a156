// A table in boxes, fitted to a terminal. Columns that do not fit side by side go on in another box.
import type Table from 'cli-table3';
import { escapeLine, type Paint, type Palette } from '../terminal.js';

export interface BoxTable {
  readonly headings: readonly string[];
  /** Undefined for a hole. Control characters are escaped here. */
  readonly rows: readonly (readonly (string | undefined)[])[];
  /** How many of the first columns identify a row, and so are in every box. */
  readonly keys: number;
  /** Numbers are aligned to the right unless this is set. */
  readonly left?: boolean;
  /** For each column, where the caller knows more than the text tells. */
  readonly styles?: readonly ColumnStyle[];
}

export interface ColumnStyle {
  readonly align: 'left' | 'right';
  /** The width down to which it is wrapped before another box is begun. */
  readonly least?: number | undefined;
  /** The colour of each row's cell. */
  readonly colors?: readonly (Paint | undefined)[] | undefined;
}

/** A blank on each side of a cell, and one line. */
export const FRAME = 3;
/** Longer text is wrapped rather than given a box of its own. */
const COMFORTABLE = 28;
const NARROWEST = 4;
/** cli-table3's time grows with the square of the rows, so it draws a few at a time. */
const ROWS_AT_ONCE = 20;
const HOLE = '?';
const NUMERIC = /^-?[\d.:]+(?: |$)/;
const ASCII = /^[ -~]*$/;

/** Resolves to the lines of the table, a few at a time. */
export async function drawBoxes(table: BoxTable, width: number, palette: Palette): Promise<Iterable<string>> {
  const { default: Drawing } = await import('cli-table3');
  return new Boxes(Drawing, table, palette).draw(width);
}

class Boxes {
  readonly #Drawing: typeof Table;
  readonly #table: BoxTable;
  readonly #palette: Palette;
  readonly #rows: readonly (readonly (string | undefined)[])[];
  readonly #widths = new Map<string, number>();

  constructor(Drawing: typeof Table, table: BoxTable, palette: Palette) {
    this.#Drawing = Drawing;
    this.#table = table;
    this.#palette = palette;
    this.#rows = table.rows.map((row) => row.map((cell) => cell && escapeLine(cell)));
  }

  *draw(width: number): Generator<string> {
    const { headings, keys, styles } = this.#table;
    const wanted = headings.map((heading, at) =>
      this.#rows.reduce(
        (most, row) => Math.max(most, this.#widthOf(row[at] ?? HOLE)),
        this.#widthOf(heading),
      ),
    );
    const least = wanted.map((want, at) =>
      Math.min(want, Math.max(styles?.[at]?.least ?? COMFORTABLE, headings[at]!.length)),
    );
    const keyColumns = Array.from({ length: keys }, (_, at) => at);
    let next = keys;
    do {
      const columns = [...keyColumns];
      while (
        next < headings.length &&
        (columns.length === keys || span([...columns, next], least) <= width)
      ) {
        columns.push(next++);
      }
      yield* this.#box(columns, fit(columns, wanted, least, width));
    } while (next < headings.length);
  }

  *#box(columns: readonly number[], widths: readonly number[]): Generator<string> {
    const { headings, left, styles } = this.#table;
    const palette = this.#palette;
    const colAligns = columns.map(
      (at) =>
        styles?.[at]?.align ??
        (!left && this.#rows.every((row) => NUMERIC.test(row[at] ?? '0')) ? 'right' : 'left'),
    );
    const paint = (text: string, at: number, color: (line: string) => string = String): string =>
      this.#wrap(text, widths[at]!)
        .map((line) => color(line))
        .join('\n');
    for (let start = 0; start === 0 || start < this.#rows.length; start += ROWS_AT_ONCE) {
      const drawing = new this.#Drawing({
        head: start === 0 ? columns.map((column, at) => paint(headings[column]!, at, palette.heading)) : [],
        colWidths: widths.map((width) => width + FRAME - 1),
        colAligns,
        style: { head: [], border: [], compact: true },
      });
      for (const [offset, row] of this.#rows.slice(start, start + ROWS_AT_ONCE).entries()) {
        drawing.push(
          columns.map((column, at) => {
            const cell = row[column];
            if (cell === undefined) return palette.faint(HOLE);
            const color = styles?.[column]?.colors?.[start + offset];
            return paint(cell, at, color ?? (column < this.#table.keys ? palette.name : String));
          }),
        );
      }
      const isLast = start + ROWS_AT_ONCE >= this.#rows.length;
      const lines = drawing.toString().split('\n');
      yield `${lines.slice(start === 0 ? 0 : 1, isLast ? undefined : -1).join('\n')}\n`;
    }
  }

  /** Breaks after a blank where there is one, and else anywhere. */
  #wrap(text: string, width: number): string[] {
    if (this.#widthOf(text) <= width) return [text];
    const lines: string[] = [];
    let line = '';
    for (const character of text) {
      if (line && this.#lengthOf(line + character) > width) {
        const blank = character === ' ' ? line.length : line.lastIndexOf(' ');
        const cut = blank > 0 ? blank : line.length;
        lines.push(line.slice(0, cut));
        line = (line.slice(cut) + character).trimStart();
      } else {
        line += character;
      }
    }
    return line ? [...lines, line] : lines;
  }

  #lengthOf(text: string): number {
    let width = 0;
    for (const character of text) width += this.#widthOf(character);
    return width;
  }

  /** In terminal cells. cli-table3 knows which characters are wide, and tells by the table that it draws. */
  #widthOf(text: string): number {
    if (ASCII.test(text)) return text.length;
    let width = this.#widths.get(text);
    if (width === undefined) {
      const drawing = new this.#Drawing({ style: { head: [], border: [] } });
      drawing.push([text]);
      width = drawing.width - FRAME - 1;
      this.#widths.set(text, width);
    }
    return width;
  }
}

function span(columns: readonly number[], widths: readonly number[]): number {
  return columns.reduce((sum, column) => sum + widths[column]! + FRAME, 1);
}

/** Gives spare room to the columns that want it, or takes what is lacking from the widest. */
function fit(
  columns: readonly number[],
  wanted: readonly number[],
  least: readonly number[],
  width: number,
): number[] {
  const widths = columns.map((column) => least[column]!);
  let spare = width - span(columns, least);
  for (; spare < 0 && Math.max(...widths) > NARROWEST; spare++)
    widths[widths.indexOf(Math.max(...widths))]!--;
  for (; spare > 0; spare--) {
    const short = widths.map((given, at) => (given < wanted[columns[at]!]! ? given : Infinity));
    if (Math.min(...short) === Infinity) break;
    widths[short.indexOf(Math.min(...short))]!++;
  }
  return widths;
}
