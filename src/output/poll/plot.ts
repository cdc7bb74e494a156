// A chart in Braille characters, each of which is two dots wide and four high.
import type { ChartType } from '../../core/poll/job.js';
import type { Paint } from '../terminal.js';

export interface Plot {
  readonly lines: readonly string[];
  /** The values at the top and at the bottom. The scale always takes in zero. */
  readonly high: number;
  readonly low: number;
}

export interface PlotOptions {
  readonly type: ChartType;
  /** In characters. */
  readonly width: number;
  readonly height: number;
  readonly paints: readonly Paint[];
}

/** A vertical stroke, or undefined for a gap. */
type Stroke = readonly [from: number, to: number] | undefined;

const BLANK = 0x2800;
/** Unicode's bit for each dot, by column and then from the top. */
const DOTS = [
  [0x01, 0x02, 0x04, 0x40],
  [0x08, 0x10, 0x20, 0x80],
] as const;

/** `series` have one length, the newest point last, and NaN for a gap. A point is a character wide. */
export function plot(series: readonly (readonly number[])[], options: PlotOptions): Plot {
  const { type, width, height, paints } = options;
  const strokes = toStrokes(
    series.map((points) => points.slice(-width)),
    type,
  );
  const ends = strokes.flat().flatMap((stroke) => stroke ?? []);
  const high = ends.reduce((most, end) => Math.max(most, end), 0);
  const low = ends.reduce((least, end) => Math.min(least, end), 0);
  const dotOf = (value: number): number =>
    Math.round((1 - (value - low) / (high - low || 1)) * (height * 4 - 1));
  const bits = new Uint8Array(width * height);
  const owners = new Uint16Array(width * height);
  strokes.forEach((line, owner) => {
    line.forEach((stroke, at) => {
      if (!stroke) return;
      const x = width * 2 - line.length + at;
      const [a, b] = [dotOf(stroke[0]), dotOf(stroke[1])];
      for (let y = Math.min(a, b); y <= Math.max(a, b); y++) {
        const cell = (y >> 2) * width + (x >> 1);
        bits[cell]! |= DOTS[x & 1]![y & 3]!;
        owners[cell] = owner;
      }
    });
  });
  const lines = Array.from({ length: height }, (_, y) => {
    let line = '';
    for (let cell = y * width; cell < (y + 1) * width; cell++) {
      line += bits[cell]
        ? paints[owners[cell]! % paints.length]!(String.fromCharCode(BLANK + bits[cell]!))
        : ' ';
    }
    return line;
  });
  return { lines, high, low };
}

/** Two strokes for each point. */
function toStrokes(series: readonly (readonly number[])[], type: ChartType): Stroke[][] {
  // What is positive stacks upwards, and what is negative downwards.
  const above: number[] = [];
  const below: number[] = [];
  return series.map((points) =>
    points.flatMap((point, at): Stroke[] => {
      if (!Number.isFinite(point)) return [undefined, undefined];
      if (type === 'line') {
        const before = Number.isFinite(points[at - 1]) ? points[at - 1]! : point;
        return [
          [before, point],
          [point, point],
        ];
      }
      const tops = point < 0 ? below : above;
      const base = type === 'stacked' ? (tops[at] ?? 0) : 0;
      tops[at] = base + point;
      return [
        [base, base + point],
        [base, base + point],
      ];
    }),
  );
}
