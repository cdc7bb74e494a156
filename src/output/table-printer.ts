import { fromByteText, toByteText } from '../core/mib/byte-text.js';
import type { Mib } from '../core/mib/model.js';
import { sortRows, type TableRow } from '../core/walk/table.js';
import type { CsvWriter } from './csv.js';
import type { Sink } from './sink.js';
import { boxTable, csvHeadings, csvRows, jsonRows, type TableShape, textRows } from './table.js';
import { drawBoxes } from './table-box.js';
import { type TableLayout, TextTable } from './table-text.js';
import { escapeControls, escapeLine, type Palette, terminalWidth } from './terminal.js';
import type { TextFormatter } from './text.js';

/** Prints one agent's rows. With none, it prints the headings alone. */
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

export function boxTablePrinter(
  sink: Sink,
  shape: TableShape,
  formatter: TextFormatter,
  palette: Palette,
  left: boolean,
): TablePrinter {
  return (agent) => async (rows) => {
    const table = { ...boxTable(shape, sortRows(rows), formatter), left };
    const boxes = await drawBoxes(table, terminalWidth(), palette);
    const title = palette.heading(shape.name) + (agent === undefined ? '' : ` on ${escapeLine(agent)}`);
    sink.write(`${title} ${palette.faint(`(${rows.length} ${rows.length === 1 ? 'row' : 'rows'})`)}\n`);
    for (const lines of boxes) sink.write(lines);
  };
}

export function jsonTablePrinter(sink: Sink, shape: TableShape, mib: Mib): TablePrinter {
  return (agent) => async (rows) => {
    for (const line of jsonRows(mib, shape, sortRows(rows), agent)) {
      sink.write(line);
      await sink.drained();
    }
  };
}

export function csvTablePrinter(
  csv: CsvWriter,
  shape: TableShape,
  mib: Mib,
  numericEnums: boolean,
): TablePrinter {
  csv.headings = csvHeadings(shape);
  return (agent) => (rows) => csv.write(csvRows(mib, shape, sortRows(rows), numericEnums), agent);
}
