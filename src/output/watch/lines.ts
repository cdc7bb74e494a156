// watch off a terminal: a line for each sample.
import type { SnmpError } from '../../core/errors.js';
import type { Mib } from '../../core/mib/model.js';
import { Describer } from '../../core/mib/values/describer.js';
import type { Oid } from '../../core/protocol/oid.js';
import type { Round } from '../../core/watch/watcher.js';
import { errorRecord, type RecordFormat, RecordFormatter } from '../records.js';
import type { Sink } from '../sink.js';
import { escapeLine } from '../terminal.js';
import { readable } from './readable.js';

export interface WatchPrinter {
  round(time: Date, round: Round): void;
  /** A round has brought nothing. */
  failure(time: Date, error: SnmpError): void;
  close?(): void;
}

/** The time, the name, the label, the value, and the rate or the value in a readable unit, separated by tabs. */
export function textLines(
  sink: Sink,
  mib: Mib,
  nameOf: (oid: Oid) => string,
  warn: (text: string) => void,
): WatchPrinter {
  const describer = new Describer(mib);
  return {
    round(time, { samples, restarted, error }) {
      const stamp = time.toISOString();
      if (restarted) warn(`${stamp} the agent has restarted\n`);
      for (const sample of samples) {
        const { display } = describer.varbind(sample);
        const { text = '-' } = readable(sample, mib.closest(sample.oid), display);
        const cells = [stamp, nameOf(sample.oid), sample.label ?? '-', display, text];
        sink.write(`${cells.map(escapeLine).join('\t')}\n`);
      }
      if (error) this.failure(time, error);
    },
    failure: (time, { message }) => warn(`${time.toISOString()} ${escapeLine(message)}\n`),
  };
}

const CSV_COLUMNS = ['time', 'oid', 'name', 'label', 'type', 'value', 'hex', 'display', 'rate', 'error'];

export function recordLines(sink: Sink, format: RecordFormat, mib: Mib): WatchPrinter {
  const describer = new Describer(mib);
  const formatter = new RecordFormatter(format, CSV_COLUMNS, sink);
  return {
    round(time, { samples, restarted, error }) {
      const records = samples.map((sample) => ({
        time: time.toISOString(),
        ...describer.varbind(sample),
        label: sample.label,
        rate: sample.rate,
        restarted: restarted || undefined,
      }));
      sink.write(formatter.lines(records));
      if (error) this.failure(time, error);
    },
    failure(time, error) {
      sink.write(formatter.lines([{ time: time.toISOString(), error: errorRecord(error) }]));
    },
  };
}
