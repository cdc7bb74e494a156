import type { ByteText } from '../core/byte-text.js';
import type { Varbind } from '../core/protocol/value.js';
import type { VarbindList } from '../core/protocol/varbind-list.js';
import type { TextFormatter } from './text.js';

/** What stands between net-snmp's quotes just as it is. */
const PLAIN_TEXT = /^[ !#-[\]-~]+$/;

/** The lines that `formatter` gives each varbind. The rows of a column mostly differ in two numbers alone. */
export function listText(list: VarbindList, formatter: TextFormatter): ByteText {
  let text = '';
  for (let at = 0; at < list.length; ) {
    const head = list.at(at++);
    const end = list.endOfRows(at);
    text += `${formatter.varbind(head)}\n`;
    if (end > at) text += rowsText(list.slice(at, end), head, formatter);
    at = end;
  }
  return text;
}

function rowsText(rows: VarbindList, head: Varbind, formatter: TextFormatter): ByteText {
  const { names, separator, style } = formatter;
  const stem = style.valueOnly ? undefined : names.stem(head.oid);
  let text = '';
  if (stem === undefined) {
    for (const row of rows.decode()) text += `${formatter.varbind(row)}\n`;
    return text;
  }
  const { node } = names.locate(head.oid);
  const frame = formatter.frame(head.value.type, node);
  const arcs = rows.arcs();
  if (!frame) {
    rows.decode().forEach(({ value }, at) => {
      text += `${stem}${arcs[at]}${separator}${formatter.value(value, node)}\n`;
    });
    return text;
  }
  const before = separator + frame[0];
  const after = `${frame[1]}\n`;
  const values = rows.bareValues();
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    const isBare = typeof value === 'string' ? PLAIN_TEXT.test(value) : value !== undefined;
    text += isBare ? stem + arcs[at] + before + value + after : `${formatter.varbind(rows.at(at))}\n`;
  }
  return text;
}
