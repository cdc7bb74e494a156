import { compareKeys, orderKey } from '../../core/rows/order.js';
import type { Selection } from '../../core/rows/selection.js';
import { counted, formatCount } from '../../core/words.js';
import type { Printer } from '../printer.js';
import type { RecordFormatter } from '../records.js';
import type { Sink } from '../sink.js';
import { type Palette, terminalWidth } from '../terminal.js';
import { aligned, boxed, listed } from './tables.js';
import type { View } from './view.js';

export interface TopicLayout<Row> {
  readonly view: View<Row>;
  readonly selection: Selection<Row>;
  /** Whether an agent has one row, which then reads best as a list. */
  readonly isOneRow: boolean;
}

type AgentRow<Row> = Row & { readonly agent: string };

/** Many agents' rows make one table, so they are held to the end. JSON and CSV need that only to be sorted. */
export class TopicPrinter<Row extends object> {
  readonly #sink: Sink;
  readonly #layout: TopicLayout<Row>;
  readonly #records: RecordFormatter | undefined;
  readonly #palette: Palette;
  readonly #held: { agent: string; rows: readonly Row[]; total: number }[] = [];

  constructor(sink: Sink, layout: TopicLayout<Row>, { records }: Printer, palette: Palette) {
    this.#sink = sink;
    this.#layout = layout;
    this.#records = records;
    this.#palette = palette;
    if (records) records.columns = layout.view.map(({ key }) => key);
  }

  /** One agent's chosen rows, of the `total` that it has. Only a run over many agents gives `agent`. */
  async print(rows: readonly Row[], total: number, agent: string | undefined): Promise<void> {
    const { view, selection, isOneRow } = this.#layout;
    const isHeld = agent !== undefined && (!this.#records || selection.sorts);
    if (isHeld) this.#held.push({ agent, rows, total });
    if (this.#records) await this.#printRecords(this.#records, isHeld ? [] : rows, agent);
    else if (isHeld) return;
    else if (isOneRow && rows[0]) await this.#printList(view, rows[0]);
    else await this.#printTable(view, rows, total);
  }

  async end(): Promise<void> {
    const { view, selection } = this.#layout;
    const held = this.#held.sort((a, b) => compareKeys(orderKey(a.agent), orderKey(b.agent)));
    const all = held.flatMap(({ agent, rows }) => rows.map((row) => ({ agent, ...row })));
    const rows = selection.apply(all) as AgentRow<Row>[];
    if (this.#records) {
      for (const row of rows) await this.#printRecords(this.#records, [row], row.agent);
    } else {
      const total = held.reduce((sum, each) => sum + each.total, 0);
      await this.#printTable<AgentRow<Row>>([{ key: 'agent', kind: 'text' }, ...view], rows, total);
    }
  }

  #printRecords(formatter: RecordFormatter, rows: readonly Row[], agent: string | undefined): Promise<void> {
    const cellsOf = (row: Row): unknown[] =>
      this.#layout.view
        .map(({ key }) => row[key])
        .map((value) => (Array.isArray(value) ? value.join(' ') : value));
    return this.#write(formatter.each(formatter.format === 'csv' ? rows.map(cellsOf) : rows, agent));
  }

  async #printList(view: View<Row>, row: Row): Promise<void> {
    const width = this.#sink.isTerminal ? terminalWidth() : Infinity;
    await this.#write(await listed(view, row, width, this.#palette));
  }

  async #printTable<Shown>(view: View<Shown>, rows: readonly Shown[], total: number): Promise<void> {
    if (!this.#sink.isTerminal) return this.#write(rows.length > 0 ? await aligned(view, rows) : []);
    if (total === 0) return;
    let note = countText(rows.length, total);
    if (rows.length > 0) {
      const { lines, cut } = await boxed(view, rows, terminalWidth(), this.#palette);
      await this.#write(lines);
      if (cut.length > 0) note += `; no room for ${cut.join(', ')}`;
    }
    this.#sink.write(`${this.#palette.faint(note)}\n`);
  }

  async #write(lines: Iterable<string>): Promise<void> {
    for (const line of lines) {
      this.#sink.write(line);
      await this.#sink.drained();
    }
  }
}

function countText(shown: number, total: number): string {
  const all = counted(total, 'row');
  return shown === total ? all : `${formatCount(shown)} of ${all}`;
}
