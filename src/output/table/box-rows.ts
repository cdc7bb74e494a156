// The rows of a MIB's table for a terminal, where people read them and no script does.
import { fromByteText } from '../../core/byte-text.js';
import { formatMac } from '../../core/mac.js';
import type { MibNode, Syntax } from '../../core/mib/model.js';
import { decodeIndex, indexFields } from '../../core/mib/names/indexes.js';
import { indexRecord } from '../../core/mib/values/describer.js';
import { displayValue, setBits, textOf } from '../../core/mib/values/display.js';
import type { Oid } from '../../core/protocol/oid.js';
import type { Value } from '../../core/protocol/value.js';
import type { TableRow } from '../../core/walk/table.js';
import type { OutputStyle } from '../style.js';
import type { TextFormatter } from '../text.js';
import type { BoxTable } from './box.js';
import { type TableShape, textRows } from './rows.js';

/** How MIBs end the name of a column that says what a row is, the best first. */
const NAMING = [/Names?$/, /Descr(?:iption)?$/, /(?:Path|Label|PortDesc)$/];

/** The index is left out only if a column shows the same. */
export function boxTable(shape: TableShape, rows: readonly TableRow[], formatter: TextFormatter): BoxTable {
  const { columns } = shape;
  const fields = indexFields(shape.row) ?? [];
  const firstIsIndex = fields.length === 1 && fields[0]!.name === columns[0]!.name;
  const keyed = firstIsIndex && rows.every(({ cells }) => cells[0]);
  const plain = textRows(shape, rows, formatter);
  const texts = plain.map(({ cells }, row) =>
    cells.map((cell, at) => {
      const value = rows[row]!.cells[at];
      return value && (readableOctets(value, columns[at]!, formatter.style) ?? fromByteText(cell!));
    }),
  );
  const name = namingColumn(columns, texts);
  if (keyed) return { keys: 1, name: name || undefined, headings: shape.headings, rows: texts };
  return {
    keys: 1,
    name: name === undefined ? undefined : name + 1,
    headings: ['index', ...shape.headings],
    rows: texts.map((cells, row) => [
      readableIndex(shape, rows[row]!.index) ?? fromByteText(plain[row]!.index),
      ...cells,
    ]),
  };
}

/** A column that is mostly empty names too few rows. */
function namingColumn(
  columns: readonly MibNode[],
  rows: readonly (readonly (string | undefined)[])[],
): number | undefined {
  const isFilled = (at: number): boolean => rows.filter((cells) => cells[at]).length * 2 >= rows.length;
  return NAMING.map((ending) =>
    columns.findIndex(
      ({ name, syntax }, at) => ending.test(name) && syntax?.type === 'OCTET STRING' && isFilled(at),
    ),
  ).find((at) => at >= 0);
}

/** In place of net-snmp's quotes and hex, unless -O asks for those. A display hint is left to the formatter. */
function readableOctets(value: Value, column: MibNode, style: OutputStyle): string | undefined {
  const { syntax } = column;
  if (value.type !== 'OctetString' || style.strings !== 'guess' || style.hexText || !style.quick)
    return undefined;
  if (syntax?.type === 'BITS') {
    const labels = style.numericEnums ? undefined : syntax.enums;
    return setBits(value.value)
      .map((bit) => labels?.get(bit) ?? bit)
      .join(' ');
  }
  if (syntax?.hint !== undefined) return undefined;
  return macOf(value, syntax) ?? displayValue(value, column, String).replace(/\r?\n/g, ' ');
}

/** net-snmp shows an index of bytes as dots, so that every MAC address looks the same. */
function readableIndex({ row }: TableShape, index: Oid): string | undefined {
  const fields = indexFields(row);
  const record = fields && indexRecord(fields, index, 0);
  if (!record) return undefined;
  return decodeIndex(fields, index, 0)!
    .map(({ field: { name, syntax }, value }) => {
      return macOf(value, syntax) ?? syntax?.enums?.get(record[name] as number) ?? record[name];
    })
    .join(', ');
}

/** Six bytes that are no text, and that the MIB gives no other meaning. */
function macOf(value: Value, syntax: Syntax | undefined): string | undefined {
  if (value.type !== 'OctetString' || syntax?.convention === 'PortList') return undefined;
  const mayBeMac = (syntax?.hint ?? '1x:') === '1x:' && textOf(value.value, syntax) === null;
  return mayBeMac ? formatMac(value.value) : undefined;
}
