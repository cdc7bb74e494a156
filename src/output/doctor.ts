import type { Cause, Step } from '../core/doctor/findings.js';
import type { OutputFormat } from './printer.js';
import { RecordFormatter } from './records.js';
import type { Sink } from './sink.js';
import { escapeLine, type Palette, terminalWidth } from './terminal.js';

export interface Conclusion {
  readonly cause: Cause | undefined;
  readonly detail: string;
  /** One that works. */
  readonly command?: string | undefined;
}

export interface DoctorPrinter {
  step(step: Step): void;
  conclusion(conclusion: Conclusion): void;
}

const STATUS_WIDTH = 9;
const CHECK_WIDTH = 16;

export function doctorPrinter(sink: Sink, format: OutputFormat, palette: Palette): DoctorPrinter {
  if (format === 'text') return textPrinter(sink, palette);
  const records = new RecordFormatter(format, ['check', 'status', 'cause', 'detail', 'command'], sink);
  const print = (
    check: string,
    status: string,
    { cause, detail, command }: Conclusion,
    facts?: object,
  ): void => {
    const text = format === 'csv' ? escapeLine(detail) : detail;
    sink.write(records.lines([{ check, status, cause, detail: text, command, ...facts }]));
  };
  return {
    step: ({ check, status, cause, detail, facts }) => print(check, status, { cause, detail }, facts),
    conclusion: (conclusion) => print('verdict', conclusion.cause ? 'failed' : 'ok', conclusion),
  };
}

/** One word of a POSIX shell. What a terminal would obey is spelled in the `$'…'` of bash and zsh. */
export function shellWord(word: string): string {
  if (/^[\w@+:,./-]+$/.test(word)) return word;
  if (escapeLine(word) === word) return `'${word.replaceAll("'", `'\\''`)}'`;
  const spell = (text: string): string => Buffer.from(text).toString('hex').replace(/../g, '\\x$&');
  return `$'${word.replace(/[^\w .-]+/g, spell)}'`;
}

function textPrinter(sink: Sink, palette: Palette): DoctorPrinter {
  const paints = { ok: palette.good, warning: palette.warning, failed: palette.error };
  const fit = (text: string, indent: number): string =>
    sink.isTerminal
      ? wrap(escapeLine(text), terminalWidth() - indent).join(`\n${' '.repeat(indent)}`)
      : escapeLine(text);
  return {
    step({ check, status, detail }) {
      const head = paints[status](status.padEnd(STATUS_WIDTH)) + palette.name(check.padEnd(CHECK_WIDTH));
      sink.write(`${head}${fit(detail, STATUS_WIDTH + CHECK_WIDTH)}\n`);
    },
    conclusion({ detail, command }) {
      sink.write(`\n${fit(detail, 0)}\n${command ? `  ${palette.heading(command)}\n` : ''}`);
    },
  };
}

function wrap(text: string, width: number): string[] {
  const lines = text.match(new RegExp(`\\S.{0,${Math.max(width, 20) - 1}}(?= |$)|\\S+`, 'g'));
  return lines?.map((line) => line.trimEnd()) ?? [];
}
