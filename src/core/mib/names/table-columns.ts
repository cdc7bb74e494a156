import { SnmpError } from '../../errors.js';
import type { Mib, MibNode } from '../model.js';
import { indexFields } from './indexes.js';
import { nearNames } from './near.js';
import { resolveOid } from './resolve.js';

/** The keys of a row in JSON that are no columns. */
export const ROW_KEYS: readonly string[] = ['agent', 'instance', 'index'];

/** RFC 4188 gives a bridge port's number another name in each table, and no convention. */
const BRIDGE_PORTS = ['dot1dBasePort', 'dot1dStpPort', 'dot1dTpPort'];
/** The other objects of RFC 4188 and RFC 4363 that hold one. */
const BRIDGE_PORT_VALUES = /^dot1[dq](?:TpFdb|Static\w*Receive)Port$/;

/** The row of a table, or undefined if `table` is none. */
export function rowOf(table: MibNode): MibNode | undefined {
  const children = table.children();
  // A few SMIv1 modules leave out INDEX, and then the shape must do.
  const row = children.length === 1 ? children[0] : children.findLast(({ index }) => index);
  return row && readableColumns(row).length > 0 ? row : undefined;
}

/** Whether it is a scalar or a column. It may be one with no syntax, as when its type is in a missing module. */
export function holdsValue(node: MibNode): boolean {
  return node.syntax !== undefined || (node.kind === 'OBJECT-TYPE' && !node.index && node.isLeaf);
}

export function readableColumns(row: MibNode): MibNode[] {
  return row.children().filter((node) => holdsValue(node) && node.access !== 'not-accessible');
}

/** Of a column or a part of an index. Modules older than the convention say so only by the name. */
export function holdsIfIndex({ name, syntax }: Pick<MibNode, 'name' | 'syntax'>): boolean {
  return /^InterfaceIndex(?:OrZero)?$/.test(syntax?.convention ?? '') || /^ifIndex$|IfIndex$/.test(name);
}

export function holdsBridgePort({ name }: Pick<MibNode, 'name'>): boolean {
  return BRIDGE_PORTS.includes(name) || BRIDGE_PORT_VALUES.test(name);
}

/** Columns by name: the row's own, or those of any table that has the same index. */
export function chooseColumns(mib: Mib, row: MibNode, names: readonly string[]): MibNode[] {
  return [...new Set(names.map((name) => chooseColumn(mib, row, name)))];
}

/** The columns' names, as keys of one object. A name that is taken gets its module before it, or else its number after. */
export function columnKeys(columns: readonly MibNode[], reserved: readonly string[] = []): string[] {
  const taken = new Set(reserved);
  return columns.map(({ name, module, oid }) => {
    const key = [name, `${module}::${name}`].find((wanted) => !taken.has(wanted)) ?? `${name}.${oid.at(-1)}`;
    taken.add(key);
    return key;
  });
}

function chooseColumn(mib: Mib, row: MibNode, name: string): MibNode {
  const column = row.children().find((child) => child.name === name) ?? findNode(mib, name);
  const table = row.parent!.name;
  const own = `${table} has ${readableColumns(row)
    .map((child) => child.name)
    .join(', ')}.`;
  if (!column) {
    const near = nearNames(mib, name);
    const hint = near.length > 0 ? `Did you mean ${near.join(' or ')}?` : own;
    throw new SnmpError('UNKNOWN_NAME', `no column is named "${name}"`, { hint });
  }
  if (!holdsValue(column) || (column.parent !== row && !sameIndex(column.parent!, row))) {
    const problem = `${name} is not a column of ${table}, nor of a table with the same index`;
    throw new SnmpError('INVALID_ARGUMENT', problem, { hint: own });
  }
  if (column.access === 'not-accessible') {
    const hint = 'An index is not fetched as a column. -Ci shows it.';
    throw new SnmpError('INVALID_ARGUMENT', `${name} is not accessible`, { hint });
  }
  return column;
}

/** The node that a label, a name with its module or a dotted OID stands for, exactly. */
export function findNode(mib: Mib, name: string): MibNode | undefined {
  try {
    const oid = resolveOid(mib, name, { lookup: exactLookup(name) });
    const node = mib.closest(oid);
    return node.oid.length === oid.length ? node : undefined;
  } catch (error) {
    if (error instanceof SnmpError) return undefined;
    throw error;
  }
}

/** How to resolve a name so that it is never read as a pattern. */
export function exactLookup(name: string): 'path' | 'label' {
  return /^[.\d]/.test(name) ? 'path' : 'label';
}

/** Many tables declare an index of their own that stands for another's, as dot3StatsIndex does for ifIndex. */
function sameIndex(a: MibNode, b: MibNode): boolean {
  const [first, second] = [a, b].map((row) => (row.index ? indexFields(row) : undefined));
  if (!first || !second || first.length !== second.length) return false;
  return first.every(({ name, syntax, implied }, at) => {
    const other = second[at]!;
    const sameConvention = syntax?.convention !== undefined && syntax.convention === other.syntax?.convention;
    const both = [first[at]!, other];
    const samePort = both.every(holdsIfIndex) || both.every((field) => BRIDGE_PORTS.includes(field.name));
    return implied === other.implied && (name === other.name || sameConvention || samePort);
  });
}
