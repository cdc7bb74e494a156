// snmptranslate's words and numbers for types, shared by its reports.
import type { BaseType, NodeKind, Syntax } from '../../core/mib/model.js';
import { TRAPS_MARK } from '../../core/mib/smi/ast.js';
import type { TreeNode } from '../../core/mib/tree/node.js';

/** The number in -Tt, and the word in -Tp. */
export const TYPE_TERMS: Readonly<Record<BaseType, readonly [code: number, word: string]>> = {
  'OBJECT IDENTIFIER': [1, 'ObjID'],
  'OCTET STRING': [2, 'String'],
  INTEGER: [3, 'INTEGER'],
  NetworkAddress: [4, 'NetAddr'],
  IpAddress: [5, 'IpAddr'],
  Counter32: [6, 'Counter'],
  Gauge32: [7, 'Gauge'],
  TimeTicks: [8, 'TimeTicks'],
  Opaque: [9, 'Opaque'],
  NULL: [10, 'Null'],
  Counter64: [11, 'Counter64'],
  BITS: [12, 'BitString'],
  NsapAddress: [13, 'NsapAddr'],
  UInteger32: [14, 'UInteger'],
  Unsigned32: [15, 'Unsigned'],
  Integer32: [16, 'Integer32'],
};

const KIND_CODES: Readonly<Partial<Record<NodeKind, number>>> = {
  'TRAP-TYPE': 20,
  'NOTIFICATION-TYPE': 21,
  'OBJECT-GROUP': 22,
  'NOTIFICATION-GROUP': 23,
  'MODULE-IDENTITY': 24,
  'AGENT-CAPABILITIES': 25,
  'MODULE-COMPLIANCE': 26,
  'OBJECT-IDENTITY': 27,
};

/** net-snmp calls the 0 above SMIv1 traps a TRAP-TYPE, and all else without a macro of its own an OBJECT-TYPE. */
export function shownKind({ name, kind, anonymous }: TreeNode): NodeKind {
  if (name.endsWith(TRAPS_MARK) && !anonymous) return 'TRAP-TYPE';
  return kind === 'TRAP-TYPE' || kind === 'OBJECT IDENTIFIER' ? 'OBJECT-TYPE' : kind;
}

/** 0 for a plain branch, a table or a row. */
export function typeCode(node: TreeNode): number {
  return node.syntax ? TYPE_TERMS[node.syntax.type][0] : (KIND_CODES[shownKind(node)] ?? 0);
}

/** net-snmp keeps each bound in 32 bits. */
export function rangeText({ type, ranges = [] }: Syntax): string {
  const signed = type === 'INTEGER' || type === 'Integer32';
  const bound = (value: number): number => (value >= 2 ** 63 ? -1 : value) >>> 0;
  const show = (value: number): number => (signed ? bound(value) | 0 : bound(value));
  return ranges
    .map(({ low, high }) => (low === high ? show(low) : `${show(low)}..${show(high)}`))
    .join(' | ');
}

export function labelTexts({ labels = [] }: Syntax): string[] {
  return labels.map(({ name, value }) => `${name}(${value | 0})`);
}

export interface Wrapping {
  /** The columns that a line may fill. */
  readonly room: number;
  /** Those that are taken before the first item, and after a break. */
  readonly first: number;
  readonly later: number;
  readonly lineBreak: string;
}

/** Joins items with commas. Each counts with its comma and blank, and one that does not fit starts a new line. */
export function wrapList(items: readonly string[], { room, first, later, lineBreak }: Wrapping): string {
  let column = first;
  const pieces = items.map((item) => {
    column += item.length + 2;
    if (column <= room) return item;
    column = later + item.length + 2;
    return lineBreak + item;
  });
  return pieces.join(', ');
}
