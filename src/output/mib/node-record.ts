// Definitions as plain data: the shape of --json and of `mib export`.

import type { Access, BaseType, MibNode, NodeKind, Range, Status, Syntax } from '../../core/mib/model.js';
import { formatOid } from '../../core/protocol/oid.js';

export interface SyntaxRecord {
  type?: BaseType | undefined;
  convention?: string | undefined;
  hint?: string | undefined;
  /** From each label to its number. */
  enums?: Record<string, number> | undefined;
  ranges?: readonly Range[] | undefined;
}

/** A key that does not apply is undefined, so JSON leaves it out. */
export interface NodeRecord extends SyntaxRecord {
  oid: string;
  /** With its module, as in `IF-MIB::ifDescr`. */
  name: string;
  kind: NodeKind;
  units?: string | undefined;
  access?: Access | undefined;
  status?: Status | undefined;
  indexes?: { name: string; implied: boolean }[] | undefined;
  augments?: string | undefined;
  objects?: readonly string[] | undefined;
  default?: string | undefined;
  description?: string | undefined;
}

/** The columns of CSV. */
export const NODE_COLUMNS: readonly (keyof NodeRecord)[] = [
  'oid',
  'name',
  'kind',
  'type',
  'convention',
  'hint',
  'enums',
  'ranges',
  'units',
  'access',
  'status',
  'indexes',
  'augments',
  'objects',
  'default',
  'description',
];

export function nodeRecord(node: MibNode, withDescription: boolean): NodeRecord {
  const description = withDescription ? node.description : undefined;
  return {
    oid: formatOid(node.oid),
    name: node.module === undefined ? node.name : `${node.module}::${node.name}`,
    kind: node.kind,
    ...syntaxRecord(node.syntax),
    units: node.units,
    access: node.access,
    status: node.status,
    indexes: node.index?.map(({ name, implied }) => ({ name, implied })),
    augments: node.augments,
    objects: node.objects,
    default: node.defaultValue,
    description: description && dedent(description),
  };
}

export function syntaxRecord(syntax: Syntax | undefined): SyntaxRecord {
  if (!syntax) return {};
  const { type, convention, hint, labels, ranges } = syntax;
  const enums = labels && Object.fromEntries(labels.map(({ name, value }) => [name, value]));
  return { type, convention, hint, enums, ranges };
}

/** Takes away the indentation that a description has only from its place in the file. */
function dedent(text: string): string {
  const [first = '', ...rest] = text.split('\n').map((line) => line.trimEnd());
  const margin = rest.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return [first, ...rest.map((line) => line.slice(margin))].join('\n').trim();
}
