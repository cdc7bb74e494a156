// Fits what is watched to a terminal. Columns with the same rows stand side by side where there is room.
import { sparkline } from '../sparkline.js';
import type { Palette } from '../terminal.js';

/** One object over time. Its text is escaped already. */
export interface Series {
  /** The name of its column, or empty for a scalar. */
  readonly column: string;
  readonly row: string;
  readonly label: string;
  readonly text: string;
  /** The oldest first, and undefined for a gap. */
  readonly points: readonly (number | undefined)[];
}

/** Columns, each with a series for each of the same rows. */
type Block = (readonly Series[])[];

const GAP = '  ';
/** As wide as `12.3 Mbit/s`, so that the picture does not shift from one round to the next. */
const QUANTITY = 11;
const SHORTEST_CHART = 10;
export const LONGEST_CHART = 120;
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/u;

/** Where the rows are too many, the quietest are left out, and a last line says so. */
export function layOut(series: readonly Series[], width: number, height: number, palette: Palette): string[] {
  const blocks = blocksOf(series, width);
  const sizes = blocks.map((block) => block[0]!.length);
  const frames = blocks.reduce((sum, block) => sum + (block[0]![0]!.column ? 2 : 1), 0);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const shares = total + frames <= height ? sizes : share(sizes, height - frames - 1);
  const lines = blocks.flatMap((block, at) => drawBlock(block, busiest(block, shares[at]!), width, palette));
  if (shares === sizes) return lines;
  const shown = lines.slice(0, Math.max(0, height - 1));
  return [...shown, palette.faint(fit(`The busiest of ${total} rows. All are printed at the end.`, width))];
}

/** Cuts text to a width in columns. */
export function fit(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  let cut = '';
  let used = 1;
  for (const character of text) {
    used += widthOf(character);
    if (used > width) break;
    cut += character;
  }
  return width > 0 ? `${cut}…` : '';
}

function blocksOf(series: readonly Series[], width: number): Block[] {
  const columns = new Map<string, Series[]>();
  for (const one of series) {
    if (!columns.has(one.column)) columns.set(one.column, []);
    columns.get(one.column)!.push(one);
  }
  const blocks: Block[] = [];
  for (const column of columns.values()) {
    const last = blocks.at(-1);
    const rows = last?.[0];
    const alike = rows?.length === column.length && rows.every(({ row }, at) => row === column[at]!.row);
    if (last && alike && spare([...last, column], width) >= 0) last.push(column);
    else blocks.push([column]);
  }
  return blocks;
}

/** The columns of the terminal that are left when every chart is at its shortest. */
function spare(block: Block, width: number): number {
  const cell = (column: readonly Series[]): number =>
    GAP.length + valueWidth(column) + (hasChart(column) ? 1 + SHORTEST_CHART : 0);
  return block.reduce((left, column) => left - cell(column), width - labelWidth(block, width));
}

function drawBlock(block: Block, rows: readonly number[], width: number, palette: Palette): string[] {
  const left = spare(block, width);
  const charts = block.filter(hasChart).length;
  const chart = Math.max(0, Math.min(LONGEST_CHART, SHORTEST_CHART + Math.floor(left / (charts || 1))));
  const labels = labelWidth(block, width);
  const lines = rows.map((row) => palette.name(pad(fit(block[0]![row]!.label, labels), labels)));
  let heading = ' '.repeat(labels);
  for (const column of block) {
    const charted = hasChart(column);
    const values = Math.min(valueWidth(column), width - labels - GAP.length);
    const whole = Math.min(values + (charted ? 1 + chart : 0), width - labels - GAP.length);
    const name = fit(column[0]!.column, whole);
    heading += GAP + pad(charted ? name.padStart(values) : name, whole);
    rows.forEach((row, at) => {
      const { text, points } = column[row]!;
      // Text that has no chart may run on where the chart would be.
      const isText = !charted || (widthOf(text) > values && !points.some(Number.isFinite));
      const room = whole - values - 1;
      const bars =
        room > 0 ? ` ${palette.good(sparkline(points, Math.min(room, points.length)).padEnd(room))}` : '';
      lines[at] += GAP + (isText ? pad(fit(text, whole), whole) : fit(text, values).padStart(values) + bars);
    });
  }
  return [
    '',
    ...(block[0]![0]!.column ? [palette.heading(heading.trimEnd())] : []),
    ...lines.map((line) => line.trimEnd()),
  ];
}

/** Shares out lines evenly, and gives what a short block does not need to the longer ones. */
function share(sizes: readonly number[], lines: number): number[] {
  const shares = sizes.map(() => 0);
  let left = lines;
  const order = [...sizes.keys()].sort((a, b) => sizes[a]! - sizes[b]!);
  order.forEach((at, done) => {
    shares[at] = Math.min(sizes[at]!, Math.max(1, Math.floor(left / (sizes.length - done))));
    left -= shares[at];
  });
  return shares;
}

/** The places of the `count` rows with the highest peaks, in their own order. */
function busiest(block: Block, count: number): number[] {
  const peak = ({ points }: Series): number => Math.max(0, ...points.map((point) => Math.abs(point ?? 0)));
  const peaks = block[0]!.map((_, row) => Math.max(...block.map((column) => peak(column[row]!))));
  const ranked = [...peaks.keys()].sort((a, b) => peaks[b]! - peaks[a]!);
  return ranked.slice(0, count).sort((a, b) => a - b);
}

function hasChart(column: readonly Series[]): boolean {
  return column.some(({ points }) => points.length > 0);
}

function labelWidth(block: Block, width: number): number {
  return Math.min(widest(block[0]!.map(({ label }) => label)), Math.floor(width * 0.4));
}

function valueWidth(column: readonly Series[]): number {
  if (!hasChart(column)) return widest([column[0]!.column, ...column.map(({ text }) => text)]);
  return Math.max(QUANTITY, widest(column.filter(({ points }) => points.length > 0).map(({ text }) => text)));
}

function widest(texts: readonly string[]): number {
  return texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);
}

function pad(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - widthOf(text)));
}

function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return [...text.replace(/\p{M}/gu, '')].reduce((sum, character) => sum + (WIDE.test(character) ? 2 : 1), 0);
}
