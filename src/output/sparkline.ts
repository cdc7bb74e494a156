const BARS = '▁▂▃▄▅▆▇█';

/**
 * The last `width` points as bars, the newest at the right, and a blank for a gap.
 * The scale starts at zero, or at the lowest point if that is below, so that noise does not look like a swing.
 */
export function sparkline(points: readonly (number | null | undefined)[], width: number): string {
  const shown = points.slice(Math.max(0, points.length - width));
  const known = shown.filter(isPoint);
  const low = Math.min(0, ...known);
  const span = Math.max(0, ...known) - low || 1;
  const bar = (point: number): string => BARS[Math.round(((point - low) / span) * (BARS.length - 1))]!;
  return shown
    .map((point) => (isPoint(point) ? bar(point) : ' '))
    .join('')
    .padStart(width);
}

function isPoint(point: number | null | undefined): point is number {
  return Number.isFinite(point);
}
