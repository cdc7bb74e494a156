// watch on a terminal.
import type { SnmpError } from '../../core/errors.js';
import type { Mib } from '../../core/mib/model.js';
import { Describer } from '../../core/mib/values/describer.js';
import { formatOid } from '../../core/protocol/oid.js';
import type { Round, Sample } from '../../core/watch/watcher.js';
import { LiveScreen } from '../live.js';
import { escapeLine, type Palette } from '../terminal.js';
import { formatDuration } from '../units.js';
import { fit, LONGEST_CHART, layOut, type Series } from './layout.js';
import type { WatchPrinter } from './lines.js';
import { readable } from './readable.js';

export class WatchScreen implements WatchPrinter {
  readonly #title: string;
  readonly #mib: Mib;
  readonly #palette: Palette;
  readonly #describer: Describer;
  readonly #screen = new LiveScreen((columns, rows) => this.#frame(columns, rows));
  #series = new Map<string, Series>();
  #facts = '';
  #trouble = '';
  #restart = '';

  constructor(title: string, mib: Mib, palette: Palette) {
    this.#title = escapeLine(title);
    this.#mib = mib;
    this.#palette = palette;
    this.#describer = new Describer(mib);
  }

  round(time: Date, { samples, uptime, restarted, error }: Round): void {
    this.#series = new Map(samples.map((sample) => [formatOid(sample.oid), this.#extend(sample)]));
    this.#facts = `${clock(time)}${uptime === undefined ? '' : `  up ${formatDuration(uptime / 100)}`}`;
    if (restarted) this.#restart = `restart seen at ${clock(time)}`;
    this.#trouble = escapeLine(error?.message ?? '');
    this.#screen.draw();
  }

  failure(time: Date, { message }: SnmpError): void {
    for (const [key, series] of this.#series) {
      const points = series.points.length > 0 ? added(series.points, undefined) : [];
      this.#series.set(key, { ...series, text: '-', points });
    }
    this.#facts = clock(time);
    this.#trouble = escapeLine(message);
    this.#screen.draw();
  }

  close(): void {
    this.#screen.close();
  }

  #frame(columns: number, rows: number): string[] {
    const palette = this.#palette;
    const title = fit(`${this.#title}  ${this.#facts}`, columns);
    const notice = this.#trouble
      ? palette.error(fit(this.#trouble, columns))
      : palette.warning(fit(this.#restart, columns));
    // A notice takes the place of the blank line that the first block opens with.
    const [, ...lines] = layOut([...this.#series.values()], columns, rows - 1, palette);
    return [palette.heading(title), notice, ...lines];
  }

  #extend(sample: Sample): Series {
    const { oid, index, label, rate } = sample;
    const node = this.#mib.closest(oid);
    const record = this.#describer.varbind(sample);
    const { text = '-', point } = readable(sample, node, record.display);
    const before = this.#series.get(record.oid)?.points ?? [];
    const isCharted = rate !== undefined || point !== undefined || before.length > 0;
    const name = [node.name, ...oid.slice(node.oid.length, oid.length - index.length)].join('.');
    const row = formatOid(index);
    const rowName = record.index ? Object.values(record.index).join(', ') : row;
    return {
      column: index.length > 0 ? name : '',
      row: row || record.oid,
      label: escapeLine(index.length > 0 ? (label ?? rowName) : name),
      text: escapeLine(text),
      points: isCharted ? added(before, point) : [],
    };
  }
}

function added(points: Series['points'], point: number | undefined): Series['points'] {
  return [...points.slice(1 - LONGEST_CHART), point];
}

function clock(time: Date): string {
  return time.toTimeString().slice(0, 8);
}
