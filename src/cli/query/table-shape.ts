// Which table the operand names, and which columns it is shown with.
import { SnmpError } from '../../core/errors.js';
import type { Mib, MibNode } from '../../core/mib/model.js';
import {
  chooseColumns,
  columnKeys,
  ROW_KEYS,
  readableColumns,
  rowOf,
} from '../../core/mib/names/table-columns.js';
import type { TableShape } from '../../output/table/rows.js';
import { briefHeadings } from '../../output/table/text.js';
import type { Context } from '../command.js';
import { Failure } from '../failure.js';
import type { Presentation } from '../options/presentation.js';
import type { TableOptions, TableSettings } from '../options/table.js';
import { parseEach } from './query.js';

export function findTable(
  { compat, options }: Context<TableOptions>,
  operand: string,
  { mib, text, parseOid, formatOid }: Presentation,
  { brief }: TableSettings,
): TableShape {
  const oid = parseEach([operand], (name) => parseOid(name))[0]!;
  const node = mib.closest(oid);
  const name = formatOid(oid);
  // net-snmp finds the columns by their names, and so finds none under -On.
  const isNamed = node.oid.length === oid.length && !(compat && text.style.oidFormat === 'numeric');
  const row = isNamed ? rowOf(node) : undefined;
  if (!row) throw new Failure(`Was that a table? ${name}`, { hint: tableHint(node) });
  const columns = options.columns ? chooseColumns(mib, row, options.columns) : readableColumns(row);
  const names = columns.map((column) => column.name);
  return {
    name,
    row,
    columns,
    headings: brief ? briefHeadings(names) : names,
    keys: columnKeys(columns, ROW_KEYS),
  };
}

/** A port's name is shown as ifName is, under a heading of its own. */
export function withPorts(shape: TableShape, mib: Mib, ports: readonly string[] = []): TableShape {
  if (ports.length === 0) return shape;
  mib.load('IF-MIB');
  const ifName = mib.find('ifName', 'IF-MIB');
  if (!ifName) throw new SnmpError('UNKNOWN_NAME', '--port-names needs IF-MIB, with ifName in it');
  return {
    ...shape,
    columns: [...ports.map(() => ifName), ...shape.columns],
    headings: [...ports, ...shape.headings],
    keys: [...ports, ...columnKeys(shape.columns, [...ROW_KEYS, ...ports])],
  };
}

function tableHint(node: MibNode): string {
  let row: MibNode | undefined = node;
  while (row && !row.index) row = row.parent;
  const tables = row ? [row.parent!] : node.children().filter((child) => rowOf(child)?.index);
  if (tables.length > 0) return `Did you mean ${tables.map(({ name }) => name).join(' or ')}?`;
  return 'No loaded MIB has a table there. Add its module with `snmpkit mib add FILE`, or read it with `snmpkit walk`. -m +MODULE loads one from the search path.';
}
