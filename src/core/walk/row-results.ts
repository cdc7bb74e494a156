import { compareOids, type Oid } from '../protocol/oid.js';
import type { Varbind } from '../protocol/value.js';
import type { Lane } from './lane.js';
import type { Lanes } from './lanes.js';
import type { Range } from './range.js';
import { isEndOfMib, OrderCheck } from './sequential.js';

interface Column {
  readonly root: Oid;
  readonly order: OrderCheck;
  /** The cells that have come, of which the first `taken` have been given out. */
  readonly cells: Varbind[];
  taken: number;
  done: boolean;
}

/** Gives out whole rows, where each range is a column of one table. */
export class RowResults {
  readonly #lanes: Lanes;
  readonly #columns = new Map<Range, Column>();
  #error: unknown;
  #endOfMib: unknown;

  constructor(lanes: Lanes) {
    this.#lanes = lanes;
    for (const { range } of lanes.all) {
      const { root } = range;
      this.#columns.set(range, { root, order: new OrderCheck(root, true), cells: [], taken: 0, done: false });
    }
  }

  /** Whether there is no more to give, once `take` has given nothing. */
  get isFinished(): boolean {
    return this.#lanes.all.length === 0;
  }

  /** The cells of the next rows, if any are whole. Throws what ended the walk, after all that came before. */
  take(): readonly Varbind[] | undefined {
    const ready = this.#nextRows();
    if (ready) return ready;
    for (const lane of this.#lanes.all.filter(({ first }) => !first)) this.#drain(lane);
    const rows = this.#nextRows();
    const error = this.#error ?? (this.isFinished ? this.#endOfMib : undefined);
    if (!rows && error) throw error;
    return rows;
  }

  #drain(lane: Lane): void {
    const column = this.#columns.get(lane.range)!;
    const { order } = column;
    if (column.taken * 2 > column.cells.length) column.taken -= column.cells.splice(0, column.taken).length;
    while (lane.backlog.length > 0) {
      for (const cell of lane.backlog.take().varbinds) {
        order.see(cell.oid);
        this.#error ??= order.settle();
        column.cells.push(cell);
      }
    }
    if (!lane.done) return;
    this.#lanes.all.splice(this.#lanes.all.indexOf(lane), 1);
    column.done = !lane.error || isEndOfMib(lane.error);
    if (column.done) this.#endOfMib ??= lane.error;
    else this.#error ??= lane.error;
  }

  #nextRows(): Varbind[] | undefined {
    const columns = [...this.#columns.values()].filter(
      ({ cells, taken, done }) => !done || taken < cells.length,
    );
    if (columns.length === 0 || columns.some(({ cells, taken }) => taken === cells.length)) return undefined;
    const indexes = columns.map(({ root, cells, taken }) => cells[taken]!.oid.slice(root.length));
    const least = indexes.reduce((a, b) => (compareOids(a, b) <= 0 ? a : b));
    const row = columns.filter((_, at) => compareOids(indexes[at]!, least) === 0);
    // What looks like a hole may be a cell that an agent which sorts wrongly has yet to give.
    const isSure = row.length === columns.length || (this.#lanes.isOrderly && this.#hasEnded);
    if (isSure) return row.map((column) => column.cells[column.taken++]!);
    if (!this.isFinished || this.#error) return undefined;
    return columns.flatMap(({ cells, taken }) => cells.splice(taken));
  }

  get #hasEnded(): boolean {
    return this.isFinished || this.#error !== undefined;
  }
}
