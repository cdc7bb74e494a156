import { type ByteText, fromByteText, toByteText } from '../core/byte-text.js';
import type { SnmpError } from '../core/errors.js';
import type { Mib } from '../core/mib/model.js';
import { Describer } from '../core/mib/values/describer.js';
import { isMissing, type Varbind } from '../core/protocol/value.js';
import { type RecordFormat, RecordFormatter } from './records.js';
import type { Sink } from './sink.js';
import { escapeControls, escapeLine, type Palette } from './terminal.js';
import type { TextFormatter } from './text.js';

export type OutputFormat = 'text' | RecordFormat;

export interface Printer {
  /** With `agent`, each line names it. */
  print(varbinds: readonly Varbind[], agent?: string): void;
  /** One of net-snmp's other lines, such as `End of MIB`, without its line end. JSON and CSV leave it out. */
  note(text: string): void;
  /** One agent of many has failed. */
  failure(agent: string, error: SnmpError): void;
  /** Of a JSON or CSV printer, for a command whose records are not varbinds. */
  readonly records?: RecordFormatter;
}

/** net-snmp's lines. On a terminal they are coloured, and control bytes are escaped. */
export function textPrinter(sink: Sink, formatter: TextFormatter, palette: Palette): Printer {
  const styled = palette.enabled || sink.isTerminal;
  return {
    print(varbinds, agent) {
      let text = '';
      if (agent === undefined && !styled) {
        for (const varbind of varbinds) text += `${formatter.varbind(varbind)}\n`;
      } else {
        const prefix = agent === undefined ? '' : `${palette.faint(escapeLine(agent))} `;
        const lead = styled ? prefix : toByteText(prefix);
        for (const varbind of varbinds) {
          const line = styled ? styledVarbind(varbind, formatter, palette) : formatter.varbind(varbind);
          text += `${lead}${lead && line.includes('\n') ? line.split('\n').join(`\n${lead}`) : line}\n`;
        }
      }
      sink.write(text, styled ? 'utf8' : 'latin1');
    },
    note: (text) => sink.write(`${text}\n`),
    failure(agent, error) {
      process.stderr.write(`${escapeLine(`${agent}: ${error.message}`)}\n`);
    },
  };
}

export const CSV_COLUMNS: readonly string[] = ['oid', 'name', 'type', 'value', 'hex', 'display'];

/** A record for each varbind. */
export function recordPrinter(sink: Sink, format: RecordFormat, mib: Mib): Printer {
  const describer = new Describer(mib);
  const records = new RecordFormatter(format, CSV_COLUMNS, sink);
  return {
    records,
    print(varbinds, agent) {
      const described = varbinds.map((varbind) => describer.varbind(varbind));
      sink.write(records.lines(described, agent));
    },
    note() {},
    failure: (agent, error) => sink.write(records.failure(agent, error)),
  };
}

const TYPE_LABELS = /^(Wrong Type \(.*?\): |\(Bad hint .*?\) )?((?:Opaque: )?[A-Z][\w -]*: )?/;

/** A varbind for a terminal, as ordinary text without a line end. */
export function styledVarbind({ oid, value }: Varbind, formatter: TextFormatter, palette: Palette): string {
  const { style, names, separator } = formatter;
  const place = names.locate(oid);
  const name = style.valueOnly ? '' : palette.name(readable(names.format(oid, place))) + separator;
  const text = readable(formatter.value(value, place.node));
  if (value.type === 'invalid') return name + palette.error(text);
  if (isMissing(value)) return name + palette.warning(text);
  if (style.quick) return name + text;
  const [labels, notice = '', type = ''] = TYPE_LABELS.exec(text)!;
  return name + palette.warning(notice) + palette.type(type) + text.slice(labels.length);
}

function readable(text: ByteText): string {
  return escapeControls(fromByteText(text));
}
