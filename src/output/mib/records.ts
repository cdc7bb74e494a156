import { type CsvCell, csvLine } from '../csv.js';
import { jsonLine } from '../json.js';
import type { Sink } from '../sink.js';
import type { NodeRecord } from './node-record.js';

export const NODE_COLUMNS: readonly (keyof NodeRecord)[] = [
  'oid',
  'name',
  'kind',
  'type',
  'convention',
  'hint',
  'enums',
  'ranges',
  'units',
  'access',
  'status',
  'indexes',
  'augments',
  'objects',
  'default',
  'description',
];

/** Writes pieces of text no faster than the reader takes them. */
export async function writeAll(sink: Sink, pieces: Iterable<string>): Promise<void> {
  let count = 0;
  for (const piece of pieces) {
    sink.write(piece);
    if (++count % 256 === 0) await sink.drained();
  }
}

/** As JSON Lines, or as CSV below a line of headings. In CSV, a list or an object is a cell of JSON. */
export function* recordLines<Item extends object>(
  format: 'json' | 'csv',
  columns: readonly (keyof Item & string)[],
  records: Iterable<Item>,
): Generator<string> {
  if (format === 'csv') yield csvLine(columns);
  for (const record of records) yield recordLine(format, columns, record);
}

export function recordLine<Item extends object>(
  format: 'json' | 'csv',
  columns: readonly (keyof Item)[],
  record: Item,
): string {
  return format === 'json' ? jsonLine(record) : csvLine(columns.map((column) => toCell(record[column])));
}

function toCell(value: unknown): CsvCell {
  return typeof value === 'object' && value !== null ? JSON.stringify(value) : (value as CsvCell);
}
