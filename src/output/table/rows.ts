// The rows of a table in each format.
import type { Mib, MibNode } from '../../core/mib/model.js';
import { indexFields } from '../../core/mib/names/indexes.js';
import { Describer, indexRecord, plainValue } from '../../core/mib/values/describer.js';
import type { Oid } from '../../core/protocol/oid.js';
import type { Value } from '../../core/protocol/value.js';
import type { TableRow } from '../../core/walk/table.js';
import type { CsvCell } from '../csv.js';
import type { TextFormatter } from '../text.js';
import type { TextRow } from './text.js';

export interface TableShape {
  /** The table's name, as -O has it written. */
  readonly name: string;
  readonly row: MibNode;
  readonly columns: readonly MibNode[];
  readonly headings: readonly string[];
  /** Of the columns, in JSON. */
  readonly keys: readonly string[];
}

/** As snmptable shows them. */
export function textRows(shape: TableShape, rows: readonly TableRow[], formatter: TextFormatter): TextRow[] {
  const { columns } = shape;
  const texts = rows.map(({ index }) => ({
    index: indexText(shape, index, formatter),
    cells: columns.map((): string | undefined => undefined),
  }));
  // Column by column, so that each is looked up once.
  columns.forEach((column, at) => {
    rows.forEach(({ cells }, row) => {
      const value = cells[at];
      if (!value) return;
      const text = formatter.value(value, column);
      texts[row]!.cells[at] = text.includes('\n') ? text.replaceAll('\n', ' ') : text;
    });
  });
  return texts;
}

/** One object a row. */
export function* jsonRows(mib: Mib, shape: TableShape, rows: readonly TableRow[]): Generator<object> {
  const describer = new Describer(mib);
  const fields = indexFields(shape.row);
  for (const { index, cells } of rows) {
    const record: Record<string, unknown> = {
      instance: index.join('.'),
      index: fields && indexRecord(fields, index, 0),
    };
    shape.columns.forEach((column, at) => {
      const value = cells[at];
      record[shape.keys[at]!] = value ? describer.value(value, column) : null;
    });
    yield record;
  }
}

/** The parts of the index that are no columns come first, so that every row says which it is. */
export function csvHeadings(shape: TableShape): string[] {
  return ['instance', ...hiddenIndexNames(shape), ...shape.headings];
}

export function* csvRows(
  mib: Mib,
  shape: TableShape,
  rows: readonly TableRow[],
  numericEnums: boolean,
): Generator<CsvCell[]> {
  const describer = new Describer(mib);
  const fields = indexFields(shape.row);
  const names = hiddenIndexNames(shape);
  const cellOf = (value: Value | undefined, { syntax }: MibNode): CsvCell => {
    if (!value || value.type === 'Null') return null;
    if (value.type === 'TimeTicks') return value.value;
    const label = value.type === 'Integer' ? syntax?.enums?.get(value.value) : undefined;
    if (label !== undefined) return numericEnums ? plainValue(value, syntax) : label;
    return describer.value(value, { syntax }).display;
  };
  for (const { index, cells } of rows) {
    const parts = fields && indexRecord(fields, index, 0);
    const values = shape.columns.map((column, at) => cellOf(cells[at], column));
    yield [index.join('.'), ...names.map((name) => parts?.[name]), ...values];
  }
}

function indexText({ columns }: TableShape, index: Oid, { names }: TextFormatter): string {
  // The first may be a port's name, which is of another table.
  const text = names.instance([...columns.at(-1)!.oid, ...index]);
  return text.startsWith('.') ? text.slice(1) : text;
}

function hiddenIndexNames({ row, columns }: TableShape): string[] {
  const names = (row.index ?? []).map(({ name }) => name);
  return names.filter((name) => !columns.some((column) => column.name === name));
}
