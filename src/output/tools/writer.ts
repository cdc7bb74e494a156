import { type ByteText, fromByteText } from '../../core/byte-text.js';
import type { OutputFormat } from '../printer.js';
import { RecordFormatter } from '../records.js';
import type { Sink } from '../sink.js';
import { escapeControls } from '../terminal.js';

/** Writes each result of a command as net-snmp's lines, or as records. */
export class ResultWriter {
  readonly #sink: Sink;
  readonly #records: RecordFormatter | undefined;

  /** `columns` are those of CSV. */
  constructor(sink: Sink, format: OutputFormat, columns: readonly string[]) {
    this.#sink = sink;
    this.#records = format === 'text' ? undefined : new RecordFormatter(format, columns, sink);
  }

  /** Lines without their ends. Headings, and other lines that hold no result, come with no records. */
  write(lines: readonly ByteText[], records: readonly object[] = []): void {
    const sink = this.#sink;
    if (this.#records) sink.write(this.#records.lines(records));
    else {
      for (const line of lines) {
        if (sink.isTerminal) sink.write(`${escapeControls(fromByteText(line))}\n`);
        else sink.write(`${line}\n`, 'latin1');
      }
    }
  }
}

/** Cells with a blank between them. As in printf, a negative width aligns to the left, and a long cell stays whole. */
export function alignCells(cells: readonly (string | number | bigint)[], widths: readonly number[]): string {
  return cells
    .map((cell, at) => {
      const width = widths[at] ?? 0;
      return width < 0 ? `${cell}`.padEnd(-width) : `${cell}`.padStart(width);
    })
    .join(' ');
}

export function recordText(text: ByteText | undefined): string | null {
  return text === undefined ? null : fromByteText(text);
}
