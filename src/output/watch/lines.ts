// watch off a terminal: a line for each sample.
import type { SnmpError } from '../../core/errors.js';
import type { Mib } from '../../core/mib/model.js';
import { Describer } from '../../core/mib/values/describer.js';
import type { Oid } from '../../core/protocol/oid.js';
import type { Round } from '../../core/watch/sampler.js';
import { type CsvCell, csvLine } from '../csv.js';
import { jsonLine } from '../json.js';
import type { Sink } from '../sink.js';
import { escapeControls, escapeLine } from '../terminal.js';
import { readable } from './reading.js';

export interface WatchPrinter {
  round(time: Date, round: Round): void;
  /** A round has brought nothing. */
  failure(time: Date, error: SnmpError): void;
  close?(): void;
}

/** Tabs part the time, the name, the label, the value, and the rate or the value in a readable unit. */
export function textLines(
  sink: Sink,
  mib: Mib,
  nameOf: (oid: Oid) => string,
  warn: (text: string) => void,
): WatchPrinter {
  const describer = new Describer(mib);
  return {
    round(time, { samples, restarted }) {
      const stamp = time.toISOString();
      if (restarted) warn(`${stamp} the agent has restarted\n`);
      for (const sample of samples) {
        const { display } = describer.varbind(sample);
        const { text = '-' } = readable(sample, mib.closest(sample.oid), display);
        const cells = [stamp, nameOf(sample.oid), sample.label ?? '-', display, text];
        sink.write(`${cells.map(escapeLine).join('\t')}\n`);
      }
    },
    failure: (time, { message }) => warn(`${time.toISOString()} ${escapeLine(message)}\n`),
  };
}

export function jsonLines(sink: Sink, mib: Mib): WatchPrinter {
  const describer = new Describer(mib);
  return {
    round(time, { samples, restarted }) {
      for (const sample of samples) {
        const { label, rate } = sample;
        sink.write(
          jsonLine({ time, ...describer.varbind(sample), label, rate, restarted: restarted || undefined }),
        );
      }
    },
    failure: (time, { code, message }) => sink.write(jsonLine({ time, error: { code, message } })),
  };
}

const COLUMNS = ['time', 'oid', 'name', 'label', 'type', 'value', 'hex', 'display', 'rate', 'error'] as const;

export function csvLines(sink: Sink, mib: Mib): WatchPrinter {
  const describer = new Describer(mib);
  let heading = csvLine(COLUMNS);
  const write = (record: { [Key in (typeof COLUMNS)[number]]?: CsvCell }): void => {
    const line = csvLine(COLUMNS.map((key) => record[key]));
    sink.write(heading + (sink.isTerminal ? escapeControls(line) : line));
    heading = '';
  };
  return {
    round(time, { samples }) {
      for (const sample of samples) {
        write({
          time: time.toISOString(),
          ...describer.varbind(sample),
          label: sample.label,
          rate: sample.rate,
        });
      }
    },
    failure: (time, { code, message }) => write({ time: time.toISOString(), error: `${code}: ${message}` }),
  };
}
