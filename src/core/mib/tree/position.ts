import { MAX_OID_LENGTH } from '../../protocol/oid.js';
import { SAME_ARC } from '../smi/ast.js';
import type { MibModule } from './module.js';
import type { TreeNode } from './node.js';

/** A module as one tree has it. */
export interface Member {
  readonly module: MibModule;
  /** Its place in the order of loading. */
  readonly rank: number;
  /** Loaded only because it is built in, so it yields to every module that was asked for. */
  readonly background: boolean;
  /** The number of its first anonymous node. */
  readonly firstAnonymous: number;
}

/** One definition of one module. */
export interface Entry {
  readonly member: Member;
  readonly index: number;
}

/** An OID, and every definition that has it. The modules that define it are decoded when its children are wanted. */
export class Position {
  readonly parent: Position | undefined;
  readonly arc: number;
  readonly depth: number;
  /** One for each name that it has, the one that prints first. The tree fills it in. */
  nodes: readonly TreeNode[] | undefined;
  #found: Entry[] | undefined;
  #below: Map<number, Position> | undefined;
  #expanded = false;

  constructor(parent: Position | undefined, arc: number) {
    this.parent = parent;
    this.arc = arc;
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** The position of an arc below this one, which is made if it is not there. */
  reach(arc: number): Position {
    if (arc === SAME_ARC) return this;
    this.#below ??= new Map();
    let position = this.#below.get(arc);
    if (!position) {
      position = new Position(this, arc);
      this.#below.set(arc, position);
    }
    return position;
  }

  /** Takes the definitions that a module puts right below this OID, as an anchor lists them. */
  hang(member: Member, children: readonly number[]): void {
    for (let at = 0; at < children.length; at += 2) this.reach(children[at]!).#add(member, children[at + 1]!);
  }

  /** In the order in which net-snmp links them: module by module, and each module from its end. */
  entries(): readonly Entry[] {
    if (this.parent) this.parent.#expand();
    const found = this.#found ?? [];
    return found.length > 1 ? found.sort(compareEntries) : found;
  }

  child(arc: number): Position | undefined {
    this.#expand();
    return this.#below?.get(arc);
  }

  children(): Position[] {
    this.#expand();
    return this.#below ? [...this.#below.values()].sort((a, b) => a.arc - b.arc) : [];
  }

  #expand(): void {
    if (this.#expanded) return;
    this.#expanded = true;
    if (this.parent) this.parent.#expand();
    if (this.depth >= MAX_OID_LENGTH) return;
    for (const { member, index } of this.#found ?? []) {
      const { module } = member;
      for (const child of module.childrenOf(index) ?? []) this.reach(module.arcOf(child)).#add(member, child);
    }
  }

  #add(member: Member, index: number): void {
    // Most have one definition, and a push makes room for 17.
    if (this.#found) this.#found.push({ member, index });
    else this.#found = [{ member, index }];
  }
}

export function compareEntries(a: Entry, b: Entry): number {
  return a.member.rank - b.member.rank || b.index - a.index;
}
