export type CsvCell = string | number | boolean | null | undefined;

const NEEDS_CARE = /^[\s=+\-@]|[",\r\n]/;
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@])/;
const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;

/** One record of RFC 4180, with its line end. Null and undefined are empty cells. */
export function csvLine(cells: readonly CsvCell[]): string {
  let line = csvCell(cells[0]);
  for (let at = 1; at < cells.length; at++) line += `,${csvCell(cells[at])}`;
  return `${line}\r\n`;
}

function csvCell(cell: CsvCell): string {
  if (typeof cell !== 'string') return `${cell ?? ''}`;
  if (!NEEDS_CARE.test(cell)) return cell;
  // A spreadsheet takes what follows an apostrophe as text, and so does not run it.
  const text = FORMULA.test(cell) && !NUMBER.test(cell) ? `'${cell}` : cell;
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
