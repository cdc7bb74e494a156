import type { Oid } from '../protocol/oid.js';
import type { LoadedMib } from './loaded.js';
import type { Access, IndexPart, Mib, MibNode, NodeKind, Status, Syntax } from './model.js';
import type { TreeNode } from './node.js';
import type { Reference, StoredNode, StoredOid, StoredTree } from './store/stored-tree.js';
import { enumsOf } from './syntax.js';

/** A tree that the build has linked. For what that cannot answer, the modules are linked after all. */
export class PrelinkedMib implements Mib {
  readonly stored: StoredTree;
  readonly #root: Stop;
  readonly #link: () => LoadedMib;
  #linked: LoadedMib | undefined;
  /** Once a module has been added, this is the only tree. */
  #grown: LoadedMib | undefined;

  constructor(stored: StoredTree, link: () => LoadedMib) {
    this.stored = stored;
    this.#link = link;
    this.#root = new Stop(this, undefined, [], stored.root[0], stored.root[1]);
  }

  get root(): MibNode {
    return this.#grown?.root ?? this.#root.node(0);
  }

  get generation(): number {
    return this.#grown?.generation ?? 0;
  }

  get linked(): LoadedMib {
    this.#linked ??= this.#link();
    return this.#linked;
  }

  load(module: string): boolean {
    if (this.stored.isLoaded(module)) return true;
    const { linked } = this;
    const { generation } = linked;
    const found = linked.load(module);
    if (linked.generation !== generation) this.#grown = linked;
    return found;
  }

  find(name: string, module?: string): MibNode | undefined {
    if (this.#grown) return this.#grown.find(name, module);
    const reference = this.stored.find(name);
    const node = reference && this.at(reference);
    return !node || module === undefined || node.module === module
      ? node
      : this.#own(this.linked.find(name, module));
  }

  match(pattern: string): MibNode | undefined {
    return this.#grown ? this.#grown.match(pattern) : this.#own(this.linked.match(pattern));
  }

  closest(oid: Oid): MibNode {
    return this.#grown?.closest(oid) ?? this.#reach(oid, 0).node(0);
  }

  names(): Iterable<string> {
    return this.linked.names();
  }

  at(reference: Reference): MibNode {
    return this.#reach(reference, 1).node(reference[0]);
  }

  /** Callers tell nodes apart by identity. */
  #own(node: TreeNode | undefined): MibNode | undefined {
    return node && this.#reach(node.oid, 0).node(node.peers.indexOf(node));
  }

  #reach(arcs: readonly number[], start: number): Stop {
    let stop = this.#root;
    for (let at = start; at < arcs.length; at++) {
      const next = stop.child(arcs[at]!);
      if (!next) break;
      stop = next;
    }
    return stop;
  }
}

/** An OID of the tree, which is read when something is asked of it. */
class Stop {
  readonly mib: PrelinkedMib;
  readonly parent: Stop | undefined;
  readonly oid: Oid;
  readonly #start: number;
  readonly #end: number;
  readonly #nodes: MibNode[] = [];
  readonly #children: Stop[] = [];
  #stored: StoredOid | undefined;

  constructor(mib: PrelinkedMib, parent: Stop | undefined, oid: Oid, start: number, end: number) {
    this.mib = mib;
    this.parent = parent;
    this.oid = oid;
    this.#start = start;
    this.#end = end;
  }

  get stored(): StoredOid {
    this.#stored ??= this.mib.stored.oid(this.#start, this.#end);
    return this.#stored;
  }

  node(peer: number): MibNode {
    this.#nodes[peer] ??= new PrelinkedNode(this, peer);
    return this.#nodes[peer];
  }

  child(arc: number): Stop | undefined {
    const { stored } = this;
    const at = stored[1].indexOf(arc);
    if (at < 0) return undefined;
    this.#children[at] ??= new Stop(
      this.mib,
      this,
      [...this.oid, arc],
      stored[2][2 * at]!,
      stored[2][2 * at + 1]!,
    );
    return this.#children[at];
  }
}

class PrelinkedNode implements MibNode {
  readonly #stop: Stop;
  readonly #peer: number;
  #syntax: Syntax | undefined;
  #index: readonly IndexPart[] | undefined;

  constructor(stop: Stop, peer: number) {
    this.#stop = stop;
    this.#peer = peer;
  }

  get oid(): Oid {
    return this.#stop.oid;
  }

  get parent(): MibNode | undefined {
    return this.#stop.parent?.node(0);
  }

  get name(): string {
    return this.#stored.name;
  }

  get anonymous(): boolean {
    return this.name.startsWith('anonymous#');
  }

  get kind(): NodeKind {
    return this.#stored.kind;
  }

  get module(): string | undefined {
    return this.#stored.module;
  }

  get syntax(): Syntax | undefined {
    const { syntax } = this.#stored;
    if (!syntax) return undefined;
    const { type, convention, hint, labels, ranges } = syntax;
    this.#syntax ??= { type, convention, hint, enums: labels && enumsOf(labels), labels, ranges };
    return this.#syntax;
  }

  get units(): string | undefined {
    return this.#stored.units;
  }

  get access(): Access | undefined {
    return this.#stored.access;
  }

  get index(): readonly IndexPart[] | undefined {
    this.#index ??= this.#stored.index?.map(([name, implied, node]) => ({
      name,
      node: node ? this.#stop.mib.at(node) : undefined,
      implied,
    }));
    return this.#index;
  }

  get augments(): string | undefined {
    return this.#stored.augments;
  }

  get status(): Status | undefined {
    return this.#stored.status;
  }

  get objects(): readonly string[] | undefined {
    return this.#stored.objects;
  }

  get defaultValue(): string | undefined {
    return this.#stored.defaultValue;
  }

  get description(): string | undefined {
    return this.#stop.mib.linked.find(this.name, this.module)?.description;
  }

  child(arc: number): MibNode | undefined {
    return this.#stop.child(arc)?.node(0);
  }

  children(): readonly MibNode[] {
    return this.#stop.stored[1].map((arc) => this.child(arc)!);
  }

  get #stored(): StoredNode {
    return this.#stop.stored[0][this.#peer]!;
  }
}
