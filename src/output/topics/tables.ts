// A topic's rows as text: one box on a terminal, and aligned lines elsewhere.
import { drawBoxes, FRAME } from '../table/box.js';
import { escapeLine, type Palette } from '../terminal.js';
import { measureFor, type WidthOf, wrap } from '../text-width.js';
import { type Column, cellText, type View } from './view.js';

/** The widths down to which free text is wrapped: for a column that may be left out, and for one that may not. */
const WRAPPED = { forRoom: 28, least: 8 };
/** In aligned lines, so that a program which splits them finds every column. */
const BLANK = '-';

interface FormattedColumn<Row> extends Column<Row> {
  readonly cells: readonly (string | null)[];
  /** Of the widest cell, or of the heading. */
  readonly width: number;
  readonly widthOf: WidthOf;
}

/** Room is short, so a column with no values is left out, and the last of those that may be are `cut`. */
export async function boxed<Row>(
  view: View<Row>,
  rows: readonly Row[],
  width: number,
  palette: Palette,
): Promise<{ lines: Iterable<string>; cut: string[] }> {
  const columns = (await layOut(view, rows)).filter(({ cells }) => cells.some((cell) => cell !== null));
  const wrapped = (column: FormattedColumn<Row>, to: number): number =>
    column.wraps ? Math.min(column.width, to) : column.width;
  const span = (): number =>
    columns.reduce((sum, column) => sum + FRAME + wrapped(column, WRAPPED.forRoom), 1);
  const cut: string[] = [];
  for (const column of columns.filter(({ shown }) => shown === 'ifRoom').reverse()) {
    if (span() <= width) break;
    columns.splice(columns.indexOf(column), 1);
    cut.unshift(column.key);
  }
  const table = {
    // An agent alone does not tell its rows apart.
    keys: columns[0]?.key === 'agent' ? 2 : 1,
    headings: columns.map(({ key }) => key),
    rows: rows.map((_, at) => columns.map(({ cells }) => cells[at] ?? '')),
    styles: columns.map((column) => ({
      align: alignmentOf(column),
      least: wrapped(column, WRAPPED.least),
      colors: rows.map((row) => {
        const tone = column.tone?.(row);
        return tone && palette[tone];
      }),
    })),
  };
  return { lines: await drawBoxes(table, width, palette), cut };
}

/** Headings, and a line for each row. The columns do not depend on the rows. */
export async function aligned<Row>(view: View<Row>, rows: readonly Row[]): Promise<string[]> {
  const columns = await layOut(view, rows);
  const line = (textOf: (column: FormattedColumn<Row>) => string): string => {
    const cells = columns.map((column) => {
      const text = textOf(column);
      const padding = ' '.repeat(column.width - column.widthOf(text));
      return alignmentOf(column) === 'right' ? padding + text : text + padding;
    });
    return `${cells.join('  ').trimEnd()}\n`;
  };
  return [line(({ key }) => key), ...rows.map((_, at) => line(({ cells }) => cells[at] ?? BLANK))];
}

/** One row, with a line for each of its values, or several where it is wider than `width`. */
export async function listed<Row>(
  view: View<Row>,
  row: Row,
  width: number,
  palette: Palette,
): Promise<string[]> {
  const indent = Math.max(...view.map(({ key }) => key.length)) + 2;
  const texts = view.map((column) => cellText(column, row)).map((text) => text && oneLine(text));
  const widthOf = await measureFor(texts);
  return view.flatMap(({ key }, at) => {
    const text = texts[at];
    if (!text) return [];
    const lines = wrap(text, Math.max(width - indent, WRAPPED.least), widthOf);
    return `${palette.name(key.padEnd(indent))}${lines.join(`\n${' '.repeat(indent)}`)}\n`;
  });
}

function layOut<Row>(view: View<Row>, rows: readonly Row[]): Promise<FormattedColumn<Row>[]> {
  const columns = view
    .filter(({ shown }) => shown !== 'ifNamed')
    .map(async (column) => {
      const cells = rows.map((row) => cellText(column, row)).map((text) => text && oneLine(text));
      const widthOf = await measureFor(cells);
      const width = cells.reduce((most, cell) => Math.max(most, widthOf(cell ?? '')), column.key.length);
      return { ...column, cells, width, widthOf };
    });
  return Promise.all(columns);
}

function oneLine(text: string): string {
  return escapeLine(text.replace(/[\t\r\n]+/g, ' '));
}

function alignmentOf<Row>({ kind }: Column<Row>): 'left' | 'right' {
  return kind === 'number' || kind === 'seconds' ? 'right' : 'left';
}
