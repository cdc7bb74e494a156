import { ANONYMOUS_MARK } from '../smi/ast.js';
import { ROOTS } from '../smi/keywords.js';
import { Linker } from './linker.js';
import type { Members } from './members.js';
import { type NodeContext, TreeNode } from './node.js';
import type { Entry, Member, Position } from './position.js';
import { SyntaxResolver } from './syntax.js';

export interface TreeOptions {
  /** Of two modules that define one name at one OID, the later speaks for it. */
  readonly replace?: boolean | undefined;
  /** Follows textual conventions only as far as net-snmp does, so that values print as they do there. */
  readonly netSnmpTypes?: boolean | undefined;
}

/**
 * One set of modules as a tree, with net-snmp's precedence: an OID prints with the name that it was given
 * first, and a bare name means the OID that it was given last.
 */
export class Tree implements NodeContext {
  readonly linker: Linker;
  readonly types: SyntaxResolver;
  readonly root: TreeNode;
  readonly #replace: boolean;
  readonly #nodes = new Map<Position, readonly TreeNode[]>();

  constructor(members: Members, options: TreeOptions) {
    this.linker = new Linker(members);
    this.types = new SyntaxResolver(this.linker, options.netSnmpTypes ?? false);
    this.#replace = options.replace ?? false;
    this.root = this.nodeAt(this.linker.root);
  }

  nodeAt(position: Position): TreeNode {
    return this.nodesAt(position)[0]!;
  }

  nodesAt(position: Position): readonly TreeNode[] {
    let nodes = this.#nodes.get(position);
    if (!nodes) {
      nodes = this.#makeNodes(position);
      this.#nodes.set(position, nodes);
    }
    return nodes;
  }

  /** The node that a definition is part of. Undefined if it has no place in the tree. */
  nodeOf(entry: Entry): TreeNode | undefined {
    const position = this.linker.place(entry);
    const name = nameOf(entry);
    return position && this.nodesAt(position).find((node) => node.name === name);
  }

  /** A definition as its own module has it, whatever others say of that OID. */
  ownNode(entry: Entry): TreeNode | undefined {
    const position = this.linker.place(entry);
    return position && new TreeNode(this, position, nameOf(entry), [entry], entry);
  }

  find(name: string): TreeNode | undefined {
    let best: TreeNode | undefined;
    for (const entry of this.linker.definitionsOf(name)) {
      if (best && entry.member.background) break;
      const node = this.nodeOf(entry);
      if (node && (!best || node.entries[0]!.member.rank > best.entries[0]!.member.rank)) best = node;
    }
    return best ?? this.root.child(ROOTS.indexOf(name));
  }

  findIn(module: string, name: string): TreeNode | undefined {
    const member = this.linker.members.get(module);
    const index = member?.module.indexOf(name);
    return member && index !== undefined ? this.nodeOf({ member, index }) : undefined;
  }

  findFrom(member: Member, name: string): TreeNode | undefined {
    const entry = this.linker.resolve(member, name);
    return (entry && this.nodeOf(entry)) ?? this.find(name);
  }

  #makeNodes(position: Position): TreeNode[] {
    const entries = position.entries();
    const byName = new Map<string, Entry[]>();
    if (position.depth <= 1) byName.set(position.parent ? ROOTS[position.arc]! : '', []);
    for (const entry of entries) {
      const name = entry.member.module.names[entry.index]!;
      if (name[0] === ANONYMOUS_MARK) continue;
      const same = byName.get(name);
      if (same) same.push(entry);
      else byName.set(name, [entry]);
    }
    const [first] = entries;
    // A name from a module that nobody asked for must not change how an OID of the others prints.
    const asked = (entry: Entry): boolean => !entry.member.background || first!.member.background;
    if (position.depth > 1 && (!first || first.member.module.names[first.index]![0] === ANONYMOUS_MARK)) {
      if (![...byName.values()].some((same) => asked(same[0]!))) {
        const nameless = new TreeNode(
          this,
          position,
          first ? nameOf(first) : 'anonymous#',
          first ? [first] : [],
          first,
        );
        return [
          nameless,
          ...Array.from(byName, ([name, same]) => new TreeNode(this, position, name, same, same[0])),
        ];
      }
    }
    return Array.from(byName, ([name, same]) => {
      const chosen = (this.#replace ? same.findLast(asked) : undefined) ?? same[0];
      return new TreeNode(this, position, name, same, chosen);
    });
  }
}

function nameOf({ member, index }: Entry): string {
  const name = member.module.names[index]!;
  return name[0] === ANONYMOUS_MARK ? `anonymous#${member.firstAnonymous + Number(name.slice(1))}` : name;
}
