import type { Cell, FieldKind } from '../../core/rows/field.js';

/** A colour of the palette. */
export type Tone = 'good' | 'warning' | 'error' | 'faint';

/** One key of a topic's rows. Its name is the same in a heading, in JSON and CSV, and to --where and --sort. */
export interface Column<Row> {
  readonly key: keyof Row & string;
  /** What it holds, or the words that it may hold. */
  readonly kind: FieldKind | readonly string[];
  /** Unless given, the value as it is. Null is a blank. */
  readonly text?: (row: Row) => string | null;
  /** What --where and --sort see. Unless given, the value. */
  readonly cell?: (row: Row) => Cell;
  readonly tone?: (row: Row) => Tone | undefined;
  /** Free text, which a narrow terminal wraps. */
  readonly wraps?: boolean;
  /** A table has it only if there is room, or only if --where or --sort names it. Unless given, always. */
  readonly shown?: 'ifRoom' | 'ifNamed' | undefined;
}

/** How a topic's rows are shown. The first column names the row. */
export type View<Row> = readonly Column<Row>[];

export function cellText<Row>({ key, text }: Column<Row>, row: Row): string | null {
  return text ? text(row) : [row[key] ?? []].flat().join(', ') || null;
}
