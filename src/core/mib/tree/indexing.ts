// Makes the index of an IndexedSource from a tree in which its modules are loaded.
import { ANONYMOUS_MARK } from '../smi/ast.js';
import type { Linker } from './linker.js';
import type { PackedModule } from './packed.js';
import type { Entry, Member, Position } from './position.js';
import type { Branches, IndexedOutline } from './source.js';

export type IndexedModule = PackedModule & IndexedOutline;

export interface ModuleIndex {
  /** With their anchors in numbers, so that one finds its place without any other being decoded. */
  readonly modules: readonly IndexedModule[];
  /** By the dotted OID that they are below. */
  readonly branches: ReadonlyMap<string, Branches>;
}

export function indexModules(linker: Linker, modules: readonly PackedModule[]): ModuleIndex {
  const branches = new Map<string, Record<number, [string, number][]>>();
  const indexed = modules.map((module) => {
    const member = linker.members.get(module.name)!;
    for (const { index, position } of joins(linker, member)) {
      const below = branches.get(position.parent!.dotted) ?? {};
      below[position.arc] ??= [];
      below[position.arc]!.push([module.name, index]);
      branches.set(position.parent!.dotted, below);
    }
    const anchors = member.module.outline.anchors.map((anchor) => ({
      ...anchor,
      oid: linker.placeAnchor(member, anchor)?.dotted,
    }));
    return { ...module, anchors, rank: member.rank, firstAnonymous: member.firstAnonymous };
  });
  return { modules: indexed, branches };
}

/**
 * The outermost definitions that add something to the tree. Many modules spell out the way from `iso` or from
 * their vendor's root, and a run that passes there must not have to open them all.
 */
function* joins(linker: Linker, member: Member): Generator<{ index: number; position: Position }> {
  const { module } = member;
  const pending = module.outline.anchors.flatMap(({ children }) => children.filter((_, at) => at % 2 === 1));
  for (const index of pending) {
    const position = linker.place({ member, index });
    if (!position) continue;
    if (!onlyRepeats({ member, index }, position.entries()[0])) yield { index, position };
    else for (const child of module.childrenOf(index)) pending.push(child);
  }
}

function onlyRepeats({ member, index }: Entry, first: Entry | undefined): boolean {
  if (!first || first.member === member) return false;
  const name = member.module.names[index]!;
  const isSame = name[0] === ANONYMOUS_MARK || name === first.member.module.names[first.index];
  return isSame && member.module.clausesOf(index).kind === 'OBJECT IDENTIFIER';
}
