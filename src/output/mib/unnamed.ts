// What is said of objects that no MIB names.
import type { Mib } from '../../core/mib/model.js';
import type { UnnamedSubtree } from '../../core/mib/names/unnamed.js';
import { formatOid } from '../../core/protocol/oid.js';
import { counted, firstFew, formatCount } from '../../core/words.js';
import { escapeLine, type Palette } from '../terminal.js';

export interface UnnamedRecord {
  readonly oid: string;
  readonly objects: number;
  readonly enterprise: number | null;
  readonly owner: string | null;
  /** The nearest node above it that has a name. */
  readonly below: string | null;
}

export const UNNAMED_COLUMNS: readonly (keyof UnnamedRecord)[] = [
  'oid',
  'objects',
  'enterprise',
  'owner',
  'below',
];
const OWNERS_NAMED = 3;

export function unnamedRecord({ root, objects, enterprise, owner }: UnnamedSubtree, mib: Mib): UnnamedRecord {
  let node = mib.closest(root);
  while (node.anonymous) node = node.parent!;
  return {
    oid: formatOid(root),
    objects,
    enterprise: enterprise ?? null,
    owner: owner ?? null,
    below: node.name || null,
  };
}

export function unnamedTable(records: readonly UnnamedRecord[], palette: Palette): string {
  const rows = [
    ['OBJECTS', 'SUBTREE', 'OWNER', 'BELOW'],
    ...records.map((record) => [
      formatCount(record.objects),
      `.${record.oid}`,
      ownerOf(record),
      escapeLine(record.below ?? ''),
    ]),
  ];
  const widths = [0, 1, 2].map((column) =>
    rows.reduce((most, row) => Math.max(most, row[column]!.length), 0),
  );
  const lines = rows.map(([objects, subtree, owner, below]) =>
    [objects!.padStart(widths[0]!), subtree!.padEnd(widths[1]!), owner!.padEnd(widths[2]!), below]
      .join('  ')
      .trimEnd(),
  );
  return lines.map((line, at) => `${at === 0 ? palette.heading(line) : line}\n`).join('');
}

/** `1,204 objects have no name: 1,200 from Cisco, 4 from IEEE.` */
export function unnamedSummary(subtrees: readonly UnnamedSubtree[]): string {
  const byOwner = new Map<string, number>();
  let total = 0;
  for (const subtree of subtrees) {
    byOwner.set(ownerOf(subtree), (byOwner.get(ownerOf(subtree)) ?? 0) + subtree.objects);
    total += subtree.objects;
  }
  const owners = [...byOwner]
    .sort(([, a], [, b]) => b - a)
    .map(([owner, objects]) => `${byOwner.size > 1 ? `${formatCount(objects)} ` : ''}from ${owner}`);
  return `${counted(total, 'object')} ${total === 1 ? 'has' : 'have'} no name${byOwner.size > 1 ? ':' : ','} ${firstFew(owners, OWNERS_NAMED)}.`;
}

function ownerOf({
  owner,
  enterprise,
}: Pick<UnnamedRecord | UnnamedSubtree, 'owner' | 'enterprise'>): string {
  return owner ?? (typeof enterprise === 'number' ? `enterprise ${enterprise}` : 'an unknown owner');
}
