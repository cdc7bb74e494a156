// A table in boxes, fitted to a terminal. Columns that do not fit side by side go on in another box.
// cli-table3 would not do: it takes combining marks for letters, and its time grows with the square of the rows.
import { escapeLine, type Paint, type Palette } from '../terminal.js';
import { measureFor, type WidthOf, wrap } from '../text-width.js';

export interface BoxTable {
  readonly headings: readonly string[];
  /** Undefined for a hole. Control characters are escaped here. */
  readonly rows: readonly (readonly (string | undefined)[])[];
  /** How many of the first columns identify a row, and so are in every box. */
  readonly keys: number;
  /** A later column that names the row. Where there are several boxes, it follows the keys in each. */
  readonly name?: number | undefined;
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
/** Of the width, the most that a row's name is sure to get in each of several boxes. */
const NAME_SHARE = 0.25;
const HOLE = '?';
/** Times too, but not a MAC address that happens to have no letters. */
const NUMERIC = /^(?!(?:\d\d:){5})-?[\d.:]+(?: |$)/;

/** Resolves to the lines of the table, a few at a time. */
export async function drawBoxes(table: BoxTable, width: number, palette: Palette): Promise<Iterable<string>> {
  const rows = table.rows.map((row) => row.map((cell) => cell && escapeLine(cell)));
  const widthOf = await measureFor([...table.headings, ...rows.flat()]);
  return new Boxes({ ...table, rows }, palette, widthOf).draw(width);
}

class Boxes {
  readonly #table: BoxTable;
  readonly #palette: Palette;
  readonly #widthOf: WidthOf;

  constructor(table: BoxTable, palette: Palette, widthOf: WidthOf) {
    this.#table = table;
    this.#palette = palette;
    this.#widthOf = widthOf;
  }

  *draw(width: number): Generator<string> {
    const { headings, rows, keys, name, styles } = this.#table;
    const wanted = headings.map((heading, at) =>
      rows.reduce((most, row) => Math.max(most, this.#widthOf(row[at] ?? HOLE)), this.#widthOf(heading)),
    );
    const least = wanted.map((want, at) =>
      Math.min(want, Math.max(styles?.[at]?.least ?? COMFORTABLE, headings[at]!.length)),
    );
    const all = headings.map((_, at) => at);
    const repeated = all.slice(0, keys);
    if (name !== undefined && span(all, least) > width) {
      repeated.push(name);
      least[name] = Math.min(least[name]!, Math.max(Math.floor(width * NAME_SHARE), headings[name]!.length));
    }
    const rest = all.filter((at) => !repeated.includes(at));
    do {
      const columns = [...repeated, ...rest.splice(0, 1)];
      while (rest.length > 0 && span([...columns, rest[0]!], least) <= width) columns.push(rest.shift()!);
      yield* this.#box(columns, fit(columns, wanted, least, width));
    } while (rest.length > 0);
  }

  *#box(columns: readonly number[], widths: readonly number[]): Generator<string> {
    const { headings, rows, keys, left, styles } = this.#table;
    const palette = this.#palette;
    const aligns = columns.map(
      (at) =>
        styles?.[at]?.align ??
        (!left && rows.every((row) => NUMERIC.test(row[at] ?? '0')) ? 'right' : 'left'),
    );
    const dashes = widths.map((width) => '─'.repeat(width + FRAME - 1));
    const lines = (cells: readonly (string | undefined)[], colorOf: (column: number) => Paint): string => {
      const wrapped = columns.map((column, at) => wrap(cells[column] ?? HOLE, widths[at]!, this.#widthOf));
      let text = '';
      for (let line = 0; wrapped.some(({ length }) => line < length); line++) {
        const parts = columns.map((column, at) => {
          const part = wrapped[at]![line] ?? '';
          const padding = ' '.repeat(Math.max(0, widths[at]! - this.#widthOf(part)));
          const painted = (cells[column] === undefined ? palette.faint : colorOf(column))(part);
          return aligns[at] === 'right' ? padding + painted : painted + padding;
        });
        text += `│ ${parts.join(' │ ')} │\n`;
      }
      return text;
    };
    yield `┌${dashes.join('┬')}┐\n${lines(headings, () => palette.heading)}├${dashes.join('┼')}┤\n`;
    for (const [at, row] of rows.entries()) {
      yield lines(row, (column) => styles?.[column]?.colors?.[at] ?? (column < keys ? palette.name : String));
    }
    yield `└${dashes.join('┴')}┘\n`;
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
