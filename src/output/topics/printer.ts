import type { Selection } from '../../core/rows/selection.js';
import type { Printer } from '../printer.js';
import type { RecordFormatter } from '../records.js';
import type { Sink } from '../sink.js';
import { type Palette, terminalWidth } from '../terminal.js';
import { formatCount } from '../units.js';
import { aligned, boxed, listed } from './tables.js';
import type { View } from './view.js';

export interface TopicPrinter<Row> {
  /** One agent's chosen rows, of the `total` that it has. Only a run over many agents gives `agent`. */
  print(rows: readonly Row[], total: number, agent: string | undefined): Promise<void>;
  end(): Promise<void>;
}

interface Layout<Row> {
  readonly selection: Selection<Row>;
  /** Whether an agent has one row, which then reads best as a list. */
  readonly isOneRow: boolean;
}

export function topicPrinter<Row extends object>(
  sink: Sink,
  view: View<Row>,
  { printer, palette }: { readonly printer: Printer; readonly palette: Palette },
  layout: Layout<Row>,
): TopicPrinter<Row> {
  return printer.records
    ? recordPrinter(sink, view, printer.records)
    : textPrinter(sink, view, palette, layout);
}

function recordPrinter<Row extends object>(
  sink: Sink,
  view: View<Row>,
  formatter: RecordFormatter,
): TopicPrinter<Row> {
  formatter.columns = view.map(({ key }) => key);
  const cellsOf = (row: Row): unknown[] =>
    view.map(({ key }) => row[key]).map((value) => (Array.isArray(value) ? value.join(' ') : value));
  return {
    print: (rows, _, agent) =>
      writeLines(sink, formatter.each(formatter.format === 'csv' ? rows.map(cellsOf) : rows, agent)),
    async end() {},
  };
}

/** Many agents' rows make one table, which is printed when the last has answered. */
function textPrinter<Row>(
  sink: Sink,
  view: View<Row>,
  palette: Palette,
  { selection, isOneRow }: Layout<Row>,
): TopicPrinter<Row> {
  type AgentRow = Row & { readonly agent: string };
  const agents: { rows: AgentRow[]; total: number }[] = [];

  async function printTable<Shown>(
    columns: View<Shown>,
    rows: readonly Shown[],
    total: number,
  ): Promise<void> {
    if (!sink.isTerminal) return writeLines(sink, rows.length > 0 ? await aligned(columns, rows) : []);
    if (rows.length > 0) await writeLines(sink, await boxed(columns, rows, terminalWidth(), palette));
    if (total > 0) sink.write(`${palette.faint(countText(rows.length, total))}\n`);
  }

  return {
    async print(rows, total, agent) {
      if (agent !== undefined) agents.push({ rows: rows.map((row) => ({ ...row, agent })), total });
      else if (isOneRow && rows[0]) await writeLines(sink, listed(view, rows[0], palette));
      else await printTable(view, rows, total);
    },
    end() {
      const rows = selection.apply(agents.flatMap((each) => each.rows)) as AgentRow[];
      const total = agents.reduce((sum, each) => sum + each.total, 0);
      return printTable<AgentRow>([{ key: 'agent', kind: 'text' }, ...view], rows, total);
    },
  };
}

function countText(shown: number, total: number): string {
  const all = `${formatCount(total)} ${total === 1 ? 'row' : 'rows'}`;
  return shown === total ? all : `${formatCount(shown)} of ${all}`;
}

async function writeLines(sink: Sink, lines: Iterable<string>): Promise<void> {
  for (const line of lines) {
    sink.write(line);
    await sink.drained();
  }
}
