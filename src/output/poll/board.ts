// The jobs' charts for a terminal: plots where they all fit, and otherwise a sparkline for each dimension.
// Text from a device always ends its line, so that wide characters cannot push a column out of place.
import { type Job, type Row, rowId, rowTitle } from '../../core/poll/job.js';
import type { PollResult } from '../../core/poll/result.js';
import { counted, formatCount, plural } from '../../core/words.js';
import { sparkline } from '../sparkline.js';
import { escapeLine, type Paint, type Palette } from '../terminal.js';
import { formatDuration, formatQuantity } from '../units.js';
import { plot } from './plot.js';
import { roundValue } from './sink.js';

/** One row of a chart, over time. */
interface Trace {
  readonly row: Row;
  /** For each dimension. */
  readonly points: readonly number[][];
  readonly texts: readonly string[];
}

interface Panel {
  status: Pick<PollResult, 'error' | 'duration'> | undefined;
  traces: Trace[];
  /** Rows that there was no room to keep. */
  untraced: number;
}

const HISTORY = 300;
/** Far more than a terminal shows, and a bound on memory whatever the file holds. */
const MAX_TRACED_VALUES = 4096;
const PLOT_HEIGHTS = { least: 3, most: 10 };
const AXIS_WIDTH = 8;
const SPARKLINE_WIDTH = 20;

export class Board {
  readonly #panels: ReadonlyMap<Job, Panel>;
  readonly #palette: Palette;
  readonly #paints: readonly Paint[];
  #traced = 0;

  constructor(jobs: readonly Job[], palette: Palette) {
    this.#panels = new Map(jobs.map((job) => [job, { status: undefined, traces: [], untraced: 0 }]));
    this.#palette = palette;
    this.#paints = [palette.good, palette.name, palette.warning, palette.error, (text) => text];
  }

  write(result: PollResult): void {
    const panel = this.#panels.get(result.job)!;
    const earlier = new Map(panel.traces.map((trace) => [keyOf(trace.row), trace]));
    panel.status = { error: result.error, duration: result.duration };
    if (result.error && result.types.length === 0 && earlier.size > 0) {
      panel.traces = panel.traces.map((trace) => extend(trace.row, trace, result, 0));
      return;
    }
    for (const { points } of panel.traces) this.#traced -= points.length;
    const traces: Trace[] = [];
    let start = 0;
    for (const row of result.rows) {
      const size = row.chart.dimensions.length;
      if (this.#traced + size > MAX_TRACED_VALUES) break;
      traces.push(extend(row, earlier.get(keyOf(row)), result, start));
      this.#traced += size;
      start += size;
    }
    panel.untraced = result.rows.length - traces.length;
    panel.traces = traces.sort((a, b) => a.row.chart.priority - b.row.chart.priority);
  }

  /** `rows` may be Infinity. */
  readonly render = (columns: number, rows: number): string[] => {
    const panels = [...this.#panels];
    const traces = panels.flatMap(([, panel]) => panel.traces);
    const height = plotHeight(traces, rows - 2 - panels.length * 2);
    const valueWidth = traces.reduce(
      (most, { texts }) => Math.max(most, ...texts.map((text) => text.length)),
      0,
    );
    const lines = [this.#summary()];
    let hidden = 0;
    for (const [job, panel] of panels) {
      hidden += panel.untraced;
      if (lines.length + 3 > rows) {
        hidden += panel.traces.length;
        continue;
      }
      lines.push('', this.#heading(job, panel));
      for (const trace of panel.traces) {
        if (lines.length + (height ? height + 1 : trace.points.length) >= rows) hidden++;
        else
          lines.push(...(height ? this.#plot(trace, columns, height) : this.#sparklines(trace, valueWidth)));
      }
    }
    const more = `${formatCount(hidden)} more ${plural(hidden, 'chart')}: choose with --job, or use --json`;
    return hidden > 0 ? [...lines, this.#palette.faint(more)] : lines;
  };

  #summary(): string {
    const { good, error, faint } = this.#palette;
    const panels = [...this.#panels];
    const waiting = panels.filter(([, { status }]) => !status).length;
    const down = panels.filter(([, { status }]) => status?.error).map(([{ name }]) => name);
    const names = `${escapeLine(down.slice(0, 3).join(', '))}${down.length > 3 ? ', …' : ''}`;
    const parts = [
      good(`${formatCount(panels.length - waiting - down.length)} up`),
      waiting > 0 && faint(`${formatCount(waiting)} waiting`),
      down.length > 0 && error(`${formatCount(down.length)} down (${names})`),
    ];
    return `${counted(panels.length, 'job')}: ${parts.filter(Boolean).join(', ')}`;
  }

  #heading({ name, agent, interval }: Job, { status }: Panel): string {
    const { heading, faint, good, error } = this.#palette;
    const state = !status
      ? faint('waiting')
      : status.error
        ? error(`down: ${escapeLine(status.error.message)}`)
        : `${good('up')} ${faint(`in ${formatDuration(status.duration / 1000)}`)}`;
    return `${heading(escapeLine(name))}  ${faint(`${escapeLine(agent)}, every ${formatDuration(interval / 1000)}`)}  ${state}`;
  }

  #plot({ row, points, texts }: Trace, columns: number, height: number): string[] {
    const { faint } = this.#palette;
    const paints = this.#paints;
    const width = Math.max(1, Math.min(HISTORY, columns - AXIS_WIDTH - 2));
    const { lines, high, low } = plot(points, { type: row.chart.type, width, height, paints });
    const legend = row.chart.dimensions.map(
      ({ name }, n) => `${paints[n % paints.length]!(`■ ${escapeLine(name)}`)} ${texts[n]}`,
    );
    const axis = (y: number): string => {
      const mark = y === height - 1 ? formatQuantity(low) : y === 0 && high > low ? formatQuantity(high) : '';
      return faint(`${mark.padStart(AXIS_WIDTH)} ${mark ? '┤' : '│'}`);
    };
    return [
      `  ${titleOf(row)}   ${legend.join('  ')}`,
      ...lines.map((line, y) => (axis(y) + line).trimEnd()),
    ];
  }

  #sparklines({ row, points, texts }: Trace, valueWidth: number): string[] {
    return row.chart.dimensions.map(({ name, multiplier }, n) => {
      const paint = this.#paints[n % this.#paints.length]!;
      // A negative multiplier only turns a dimension downwards, and one line has no room for that.
      const upright = points[n]!.slice(-SPARKLINE_WIDTH).map((point) => point * Math.sign(multiplier));
      const bars = paint(sparkline(upright, SPARKLINE_WIDTH));
      return `  ${bars}  ${texts[n]!.padStart(valueWidth)}  ${titleOf(row)} ${paint(escapeLine(name))}`;
    });
  }
}

/** 0 where plots do not fit, and off a screen. */
function plotHeight(traces: readonly Trace[], room: number): number {
  if (!Number.isFinite(room) || traces.length === 0) return 0;
  const height = Math.min(PLOT_HEIGHTS.most, Math.floor(room / traces.length) - 1);
  return height >= PLOT_HEIGHTS.least ? height : 0;
}

function extend(row: Row, earlier: Trace | undefined, result: PollResult, start: number): Trace {
  const points = earlier?.points ?? row.chart.dimensions.map((): number[] => []);
  points.forEach((series, n) => {
    if (series.push(result.values[start + n] ?? Number.NaN) > HISTORY) series.shift();
  });
  return { row, points, texts: points.map((_, n) => valueText(row, result, start + n)) };
}

function valueText({ chart }: Row, { types, counts, values }: PollResult, at: number): string {
  const value = values[at];
  const count = counts[at];
  if (value === undefined || types[at] === undefined) return '-';
  if (count === null) return types[at].startsWith('noSuch') ? 'missing' : 'not a number';
  // A counter has no rate until its second reading.
  if (!Number.isFinite(value))
    return `count ${formatCount(typeof count === 'string' ? BigInt(count) : count!)}`;
  const units = chart.units === 'num' ? '' : escapeLine(chart.units);
  // Units such as kilobits/s have a prefix already, and a second would only confuse.
  if (/^(?:bit|B)(?:\/s)?$/.test(units)) return formatQuantity(value, units);
  const rounded = Math.abs(value) >= 100 ? Math.round(value) : roundValue(Number(value.toPrecision(3)));
  return `${formatCount(rounded)} ${units}`.trimEnd();
}

function titleOf(row: Row): string {
  const names = row.chart.labels ? row.labels?.filter(Boolean).join(' ') || row.index : undefined;
  return escapeLine(names ? `${rowTitle(row)} ${names}` : rowTitle(row));
}

function keyOf(row: Row): string {
  return `${row.index} ${rowId(row)}`;
}
