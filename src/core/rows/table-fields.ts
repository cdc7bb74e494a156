// The columns of a MIB's table, and the parts of its index, as fields for conditions and sorting.
import { formatMac } from '../mac.js';
import type { Mib, MibNode, Syntax } from '../mib/model.js';
import { decodeIndex, indexFields } from '../mib/names/indexes.js';
import { Namer } from '../mib/names/namer.js';
import { chooseColumns, findNode, readableColumns } from '../mib/names/table-columns.js';
import { indexRecord, plainValue } from '../mib/values/describer.js';
import { displayValue, setBits, textOf } from '../mib/values/display.js';
import { isMissing, type Value } from '../protocol/value.js';
import type { TableRow } from '../walk/table.js';
import { type Cell, type Field, type FieldType, findName, unknownField } from './field.js';

const TEXT_TYPES: readonly Syntax['type'][] = [
  'OCTET STRING',
  'OBJECT IDENTIFIER',
  'IpAddress',
  'NetworkAddress',
  'NsapAddress',
  'Opaque',
  'BITS',
  'NULL',
];

const TEXT: Syntax = {
  type: 'OCTET STRING',
  convention: undefined,
  hint: '255t',
  enums: undefined,
  ranges: undefined,
};

export class TableFields {
  /** The columns that rows must have: those given, and after them any others that a field needs. */
  readonly columns: MibNode[];
  readonly #mib: Mib;
  readonly #row: MibNode;
  readonly #names: Namer;
  readonly #added: readonly string[];

  /** `added` names cells of text that the caller puts before those of `columns`. */
  constructor(mib: Mib, row: MibNode, columns: readonly MibNode[], added: readonly string[]) {
    this.columns = [...columns];
    this.#mib = mib;
    this.#row = row;
    this.#added = added;
    this.#names = new Namer(mib);
  }

  /** A part of the index, `instance`, or a column of any table with the same index. */
  find(wanted: string): Field<TableRow> {
    const parts = (indexFields(this.#row) ?? []).map(({ name }) => name);
    const columns = [...this.columns, ...readableColumns(this.#row)];
    const known = [...new Set([...this.#added, ...parts, ...columns.map(({ name }) => name), 'instance'])];
    const name = findName(known, wanted) ?? wanted;
    if (this.#added.includes(name)) return this.#cellAt(this.#added.indexOf(name), name, TEXT);
    if (parts.includes(name)) return this.#indexPart(parts.indexOf(name));
    const column = columns.find((node) => node.name === name);
    if (column) return this.#column(column);
    if (name === 'instance') return { name, kind: 'text', get: ({ index }) => index.join('.') };
    if (!findNode(this.#mib, name)) throw unknownField(name, known);
    return this.#column(chooseColumns(this.#mib, this.#row, [name])[0]!);
  }

  #column(column: MibNode): Field<TableRow> {
    if (!this.columns.includes(column)) this.columns.push(column);
    return this.#cellAt(this.#added.length + this.columns.indexOf(column), column.name, column.syntax);
  }

  #cellAt(at: number, name: string, syntax: Syntax | undefined): Field<TableRow> {
    return { name, ...typeOf(syntax), get: ({ cells }) => this.#cell(cells[at], syntax) };
  }

  #indexPart(at: number): Field<TableRow> {
    const fields = indexFields(this.#row)!;
    const { name, syntax } = fields[at]!;
    // Only the part before an InetAddress tells how to read it.
    const get = ({ index }: TableRow): Cell =>
      syntax?.convention === 'InetAddress'
        ? indexRecord(fields, index, 0)?.[name]
        : this.#cell(decodeIndex(fields, index, 0)?.[at]?.value, syntax);
    return { name, ...typeOf(syntax), get };
  }

  /** What the table shows, without units. Where a value has several usual spellings, each of them. */
  #cell(value: Value | undefined, syntax: Syntax | undefined): Cell {
    if (!value || isMissing(value) || value.type === 'Null' || value.type === 'invalid') return undefined;
    if (value.type === 'ObjectIdentifier') {
      const [dotted, name] = [value.value.join('.'), this.#names.format(value.value)];
      return [dotted, `.${dotted}`, name, name.replace(/^.*?::/, '')];
    }
    const shown = displayValue(value, { syntax }, String);
    if (value.type === 'OctetString') return octetsCell(value.value, syntax, shown);
    if (typeof value.value === 'bigint') return value.value;
    const isScaled = syntax?.hint?.startsWith('d-') && /^-?[\d.]+$/.test(shown);
    return isScaled ? Number(shown) : (plainValue(value, syntax) ?? shown);
  }
}

function typeOf(syntax: Syntax | undefined): FieldType {
  if (syntax?.convention === 'MacAddress' || syntax?.convention === 'PhysAddress') return { kind: 'mac' };
  if (!syntax || TEXT_TYPES.includes(syntax.type)) return { kind: 'text' };
  return { kind: syntax.type === 'TimeTicks' ? 'ticks' : 'number', labels: syntax.enums };
}

function octetsCell(bytes: Uint8Array, syntax: Syntax | undefined, shown: string): Cell {
  if (syntax?.type === 'BITS') return setBits(bytes).flatMap((bit) => [syntax.enums?.get(bit) ?? '', bit]);
  const mac = formatMac(bytes);
  if (mac === undefined) return shown;
  if (textOf(bytes, syntax) === null) return [mac, shown];
  // Without a hint, six printable bytes may be either.
  return syntax?.hint === undefined ? [shown, mac] : shown;
}
