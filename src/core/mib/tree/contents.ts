import { compareOids } from '../../protocol/oid.js';
import type { MibNode, Syntax } from '../model.js';
import { ANONYMOUS_MARK, TRAPS_MARK } from '../smi/ast.js';
import type { Tree } from './tree.js';

/** What one module defines, in its own words even where another module defines the same. */
export interface ModuleContents {
  readonly name: string;
  readonly imports: readonly string[];
  readonly types: ReadonlyMap<string, Syntax>;
  /** In OID order. */
  readonly nodes: readonly MibNode[];
  /** The names that have no OID, as a parent is missing. */
  readonly unplaced: readonly string[];
}

/** The module must be in the tree. */
export function contentsOf(tree: Tree, name: string): ModuleContents {
  const member = tree.linker.members.get(name)!;
  const { module } = member;
  const types = new Map<string, Syntax>();
  for (const type of module.typeNames) {
    const syntax = tree.types.resolve(
      { name: type, labels: undefined, ranges: undefined },
      { member, index: Infinity },
    );
    if (syntax?.convention) types.set(type, { ...syntax, convention: undefined });
  }
  const nodes: MibNode[] = [];
  const unplaced: string[] = [];
  const seen = new Set<string>();
  module.names.forEach((label, index) => {
    if (label[0] === ANONYMOUS_MARK || label.endsWith(TRAPS_MARK)) return;
    const node = tree.ownNode({ member, index });
    // One name may stand for several OIDs, as in ProFTPD's module.
    const key = `${label} ${node?.oid.join('.')}`;
    if (seen.has(key)) return;
    seen.add(key);
    if (node) nodes.push(node);
    else unplaced.push(label);
  });
  nodes.sort((a, b) => compareOids(a.oid, b.oid));
  return { name: module.name, imports: [...new Set(module.outline.imports)], types, nodes, unplaced };
}
