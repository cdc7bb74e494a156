// The rows of a table in each format.
import { fromByteText } from '../../core/byte-text.js';
import type { Mib, MibNode } from '../../core/mib/model.js';
import { indexFields } from '../../core/mib/names/indexes.js';
import { columnKeys, ROW_KEYS } from '../../core/mib/names/table-columns.js';
import { Describer, indexRecord, plainValue } from '../../core/mib/values/describer.js';
import type { Oid } from '../../core/protocol/oid.js';
import type { Value } from '../../core/protocol/value.js';
import type { TableRow } from '../../core/walk/table.js';
import type { CsvCell } from '../csv.js';
import type { TextFormatter } from '../text.js';
import type { BoxTable } from './box.js';
import type { TextRow } from './text.js';

export interface TableShape {
  /** The table's name, as -O has it written. */
  readonly name: string;
  readonly row: MibNode;
  readonly columns: readonly MibNode[];
  readonly headings: readonly string[];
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

/** For a terminal. The index is left out only if a column shows the same. */
export function boxTable(shape: TableShape, rows: readonly TableRow[], formatter: TextFormatter): BoxTable {
  const fields = indexFields(shape.row) ?? [];
  const firstIsIndex = fields.length === 1 && fields[0]!.name === shape.columns[0]!.name;
  const keyed = firstIsIndex && rows.every(({ cells }) => cells[0]);
  return {
    keys: 1,
    headings: keyed ? shape.headings : ['index', ...shape.headings],
    rows: textRows(shape, rows, formatter).map(({ index, cells }, row) => {
      const texts = cells.map((cell) => cell && fromByteText(cell));
      return keyed ? texts : [readableIndex(shape, rows[row]!.index) ?? fromByteText(index), ...texts];
    }),
  };
}

/** One object a row. */
export function* jsonRows(mib: Mib, shape: TableShape, rows: readonly TableRow[]): Generator<object> {
  const describer = new Describer(mib);
  const fields = indexFields(shape.row);
  const keys = columnKeys(shape.columns, ROW_KEYS);
  for (const { index, cells } of rows) {
    const record: Record<string, unknown> = {
      instance: index.join('.'),
      index: fields && indexRecord(fields, index, 0),
    };
    shape.columns.forEach((column, at) => {
      const value = cells[at];
      record[keys[at]!] = value ? describer.value(value, column) : null;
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
  const text = names.instance([...columns[0]!.oid, ...index]);
  return text.startsWith('.') ? text.slice(1) : text;
}

/** net-snmp shows an index of bytes as dots, so that every MAC address looks the same. */
function readableIndex({ row }: TableShape, index: Oid): string | undefined {
  const fields = indexFields(row);
  const parts = fields && indexRecord(fields, index, 0);
  return (
    parts &&
    fields.map(({ name, syntax }) => syntax?.enums?.get(parts[name] as number) ?? parts[name]).join(', ')
  );
}

function hiddenIndexNames({ row, columns }: TableShape): string[] {
  const names = (row.index ?? []).map(({ name }) => name);
  return names.filter((name) => !columns.some((column) => column.name === name));
}
