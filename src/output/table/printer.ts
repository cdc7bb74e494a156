import { fromByteText, toByteText } from '../../core/byte-text.js';
import type { Mib } from '../../core/mib/model.js';
import type { TableRow } from '../../core/walk/table.js';
import { plural } from '../../core/words.js';
import type { RecordFormatter } from '../records.js';
import type { Sink } from '../sink.js';
import { escapeControls, escapeLine, type Palette, terminalWidth } from '../terminal.js';
import type { TextFormatter } from '../text.js';
import { wrap } from '../text-width.js';
import { drawBoxes } from './box.js';
import { boxTable } from './box-rows.js';
import { csvHeadings, csvRows, jsonRows, type TableShape, textRows } from './rows.js';
import { type TableLayout, TextTable } from './text.js';

/** Prints one agent's rows, and no cell past the shape's columns. With no rows, text and CSV print the headings. */
export type RowPrinter = (rows: readonly TableRow[]) => void | Promise<void>;

/** Makes the RowPrinter of one agent. With `agent`, the output names it. */
export type TablePrinter = (agent?: string) => RowPrinter;

/** As snmptable lays it out. A RowPrinter may be called again with further rows. */
export function textTablePrinter(
  sink: Sink,
  shape: TableShape,
  formatter: TextFormatter,
  layout: TableLayout,
): TablePrinter {
  return (agent) => {
    const table = new TextTable(shape.name, shape.headings, layout);
    const lead = agent === undefined ? '' : toByteText(`${escapeLine(agent)} `);
    return (rows) => {
      for (const lines of table.lines(textRows(shape, rows, formatter))) {
        const text = lead ? lines.replace(/[^\n]*\n/g, (line) => lead + line) : lines;
        if (sink.isTerminal) sink.write(escapeControls(fromByteText(text)));
        else sink.write(text, 'latin1');
      }
    };
  };
}

/** For a terminal. Room is short there, so a column of nothing but holes is only named. */
export function boxTablePrinter(
  sink: Sink,
  shape: TableShape,
  formatter: TextFormatter,
  palette: Palette,
  left: boolean,
): TablePrinter {
  return (agent) => async (rows) => {
    const title = palette.heading(shape.name) + (agent === undefined ? '' : ` on ${escapeLine(agent)}`);
    if (rows.length === 0) return sink.write(`${title}: No entries\n`);
    const filled = shape.columns.map((_, at) => rows.some(({ cells }) => cells[at]));
    const shown = <Item>(items: readonly Item[]): Item[] => items.filter((_, at) => filled[at]);
    const table = boxTable(
      { ...shape, columns: shown(shape.columns), headings: shown(shape.headings) },
      rows.map(({ index, cells }) => ({ index, cells: shown(cells) })),
      formatter,
    );
    const boxes = await drawBoxes({ ...table, left }, terminalWidth(), palette);
    sink.write(`${title} ${palette.faint(`(${rows.length} ${plural(rows.length, 'row')})`)}\n`);
    for (const lines of boxes) sink.write(lines);
    const empty = shape.headings.filter((_, at) => !filled[at]);
    if (empty.length === 0) return;
    for (const line of wrap(`No values in ${empty.join(', ')}.`, terminalWidth(), ({ length }) => length)) {
      sink.write(`${palette.faint(line)}\n`);
    }
  };
}

/** Holds all agents' records, until `end` prints them in the order that `sort` gives. */
export function sortingTablePrinter(
  printer: TablePrinter,
  sort: <Row extends TableRow>(rows: readonly Row[]) => Row[],
): { printer: TablePrinter; end(): Promise<void> } {
  const held: (TableRow & { agent: string | undefined })[] = [];
  return {
    printer: (agent) => (rows) => {
      for (const row of rows) held.push({ ...row, agent });
      // For CSV's headings.
      return printer(agent)([]);
    },
    async end() {
      for (const row of sort(held)) await printer(row.agent)([row]);
    },
  };
}

export function recordTablePrinter(
  sink: Sink,
  formatter: RecordFormatter,
  shape: TableShape,
  mib: Mib,
  numericEnums: boolean,
): TablePrinter {
  formatter.columns = csvHeadings(shape);
  const recordsOf = formatter.format === 'json' ? jsonRows : csvRows;
  return (agent) => async (rows) => {
    for (const line of formatter.each(recordsOf(mib, shape, rows, numericEnums), agent)) {
      sink.write(line);
      await sink.drained();
    }
  };
}
