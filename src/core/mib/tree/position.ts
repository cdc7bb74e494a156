import { MAX_OID_LENGTH } from '../../protocol/oid.js';
import { SAME_ARC } from '../smi/ast.js';
import type { MibModule } from './module.js';
import type { IndexedSource } from './source.js';

/** A module as one tree has it. */
export interface Member {
  readonly module: MibModule;
  /** Its place in the order of loading. */
  readonly rank: number;
  /** In the tree only because it is built in or in the library, so it yields to every module that was asked for. */
  readonly background: boolean;
  /** The number of its first anonymous node. */
  readonly firstAnonymous: number;
  /** The index through which its definitions join the tree, unless they were hung when the tree was made. */
  readonly indexedIn?: IndexedSource;
}

/** One definition of one module. */
export interface Entry {
  readonly member: Member;
  readonly index: number;
}

/** The definitions of indexed modules that lie right below one OID. */
export interface IndexedChildren {
  arcs(): number[];
  /** Opens their modules. */
  entriesAt(arc: number): Entry[];
}

/** An OID, and every definition that has it. The modules that define it are decoded when its children are wanted. */
export class Position {
  readonly parent: Position | undefined;
  readonly arc: number;
  readonly depth: number;
  /** Its numbers, each after a dot. */
  readonly dotted: string;
  readonly #lookUp: (dotted: string) => IndexedChildren | undefined;
  #entries: Entry[] = [];
  #below: Map<number, Position> | undefined;
  #indexed: IndexedChildren | undefined;
  /** Whether `#entries` has all that it will have. */
  #complete = false;
  #expanded = false;

  constructor(lookUp: (dotted: string) => IndexedChildren | undefined, parent?: Position, arc = 0) {
    this.#lookUp = lookUp;
    this.parent = parent;
    this.arc = arc;
    this.depth = parent ? parent.depth + 1 : 0;
    this.dotted = parent ? `${parent.dotted}.${arc}` : '';
  }

  /** The position of an arc below this one, which is made if it is not there. */
  reach(arc: number): Position {
    if (arc === SAME_ARC) return this;
    this.#below ??= new Map();
    let position = this.#below.get(arc);
    if (!position) {
      position = new Position(this.#lookUp, this, arc);
      this.#below.set(arc, position);
    }
    return position;
  }

  /** Takes the definitions that a module puts right below this OID, as an anchor lists them. */
  hang(member: Member, children: readonly number[]): void {
    for (let at = 0; at < children.length; at += 2) {
      this.reach(children[at]!).#entries.push({ member, index: children[at + 1]! });
    }
  }

  /** In the order in which net-snmp links them: module by module, and each module from its end. */
  entries(): readonly Entry[] {
    if (this.#complete || !this.parent) return this.#entries;
    this.#complete = true;
    this.parent.#expand();
    this.#entries = this.#entries
      .concat(this.parent.#indexed?.entriesAt(this.arc) ?? [])
      .sort(compareEntries);
    return this.#entries;
  }

  child(arc: number): Position | undefined {
    this.#expand();
    return this.#below?.get(arc) ?? (this.#indexed?.entriesAt(arc).length ? this.reach(arc) : undefined);
  }

  children(): Position[] {
    this.#expand();
    for (const arc of this.#indexed?.arcs() ?? []) this.child(arc);
    return this.#below ? [...this.#below.values()].sort((a, b) => a.arc - b.arc) : [];
  }

  /** Unlike `children`, it does not open every module below. */
  hasChildren(): boolean {
    this.#expand();
    return this.#below !== undefined || (this.#indexed?.arcs().some((arc) => this.child(arc)) ?? false);
  }

  #expand(): void {
    if (this.#expanded) return;
    this.#expanded = true;
    if (this.depth >= MAX_OID_LENGTH) return;
    this.#indexed = this.#lookUp(this.dotted);
    for (const { member, index } of this.entries()) {
      const { module } = member;
      for (const child of module.childrenOf(index)) {
        const arc = module.arcOf(child);
        if (arc !== SAME_ARC) this.reach(arc).#entries.push({ member, index: child });
      }
    }
  }
}

export function compareEntries(a: Entry, b: Entry): number {
  return a.member.rank - b.member.rank || b.index - a.index;
}
