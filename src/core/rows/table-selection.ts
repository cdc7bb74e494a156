// What stands between the rows of a MIB's table as they are read and as they are shown.
import { SnmpError } from '../errors.js';
import type { Mib, MibNode } from '../mib/model.js';
import { indexFields } from '../mib/names/indexes.js';
import { holdsBridgePort, holdsIfIndex, readableColumns } from '../mib/names/table-columns.js';
import type { Value } from '../protocol/value.js';
import type { PortNames } from '../topics/interfaces.js';
import type { TableRow } from '../walk/table.js';
import type { Field } from './field.js';
import { Selection, type SelectionOptions } from './selection.js';
import { TableFields } from './table-fields.js';

export interface TableSelectionOptions extends SelectionOptions {
  /** Puts a port's name before the columns, for each ifIndex, or else bridge port, that a row holds. */
  readonly portNames?: boolean | undefined;
}

export class TableSelection {
  /** The columns to read: those that are shown, and after them any that only a condition or a port needs. */
  readonly columns: readonly MibNode[];
  /** Of the ports' names. */
  readonly portHeadings: readonly string[];
  /** Whether the ports' numbers are a bridge's, and no ifIndexes. */
  readonly hasBridgePorts: boolean;
  readonly #shown: number;
  readonly #ports: readonly Field<TableRow>[];
  readonly #selection: Selection<TableRow>;

  /** Throws an SnmpError for options that do not fit the table. */
  constructor(mib: Mib, row: MibNode, shown: readonly MibNode[], options: TableSelectionOptions) {
    const ifIndexes = options.portNames ? namesThatHold(holdsIfIndex, row, shown) : [];
    this.hasBridgePorts = !!options.portNames && ifIndexes.length === 0;
    const names = this.hasBridgePorts ? namesThatHold(holdsBridgePort, row, shown) : ifIndexes;
    if (options.portNames && names.length === 0) {
      const problem = `${row.parent!.name} holds no ifIndex and no bridge port, so it has no ports to name`;
      throw new SnmpError('INVALID_ARGUMENT', problem);
    }
    const headings = names.map((name) => (names.length === 1 ? 'port' : `${name}Port`));
    const fields = new TableFields(mib, row, shown, headings);
    this.portHeadings = headings;
    this.#shown = shown.length;
    this.#ports = names.map((name) => fields.find(name));
    this.#selection = new Selection(options, (name) => fields.find(name));
    this.columns = fields.columns;
  }

  /**
   * Takes rows of `columns`, and gives the wanted ones with the ports' names before their cells. `names` are by the
   * numbers that the rows hold. If the walk fails, the rows that came are still given, in order.
   */
  async *apply(batches: AsyncIterable<readonly TableRow[]>, names: PortNames): AsyncGenerator<TableRow[]> {
    const held: TableRow[] = [];
    try {
      for await (const batch of batches) {
        const rows = batch
          .filter(({ cells }) => cells.slice(0, this.#shown).some(Boolean))
          .map((row) => this.#withPorts(row, names))
          .filter((row) => this.#selection.matches(row));
        if (this.#selection.sorts) held.push(...rows);
        else yield rows;
      }
    } finally {
      yield this.sort(held);
    }
  }

  /** Of rows that `apply` gave, such as those of several agents. */
  sort<Row extends TableRow>(rows: readonly Row[]): Row[] {
    return this.#selection.apply(rows) as Row[];
  }

  #withPorts({ index, cells }: TableRow, names: PortNames): TableRow {
    const row = { index, cells: [...this.#ports.map(() => undefined), ...cells] };
    const ports = this.#ports.map(({ get }) => textValue(names.get(Number(get(row)))));
    return { index, cells: [...ports, ...cells] };
  }
}

/** Those in the index and among the columns shown, or else any in the table. */
function namesThatHold(holds: typeof holdsIfIndex, row: MibNode, shown: readonly MibNode[]): string[] {
  const index = (indexFields(row) ?? []).filter(holds);
  // A column may repeat the index, and one of another table stands for it.
  const others = (columns: readonly MibNode[]): MibNode[] =>
    columns.filter((column) => holds(column) && !column.parent?.index?.some(({ node }) => node === column));
  const chosen = [...index, ...others(shown)];
  const found = chosen.length > 0 ? chosen : others(readableColumns(row));
  return [...new Set(found.map(({ name }) => name))];
}

function textValue(text: string | undefined): Value | undefined {
  return text === undefined ? undefined : { type: 'OctetString', value: Buffer.from(text) };
}
