import type { Oid } from '../../protocol/oid.js';
import type { Access, IndexPart, MibNode, NodeKind, Status, Syntax } from '../model.js';
import { type Clauses, emptyClauses, IMPLIED_MARK } from '../smi/ast.js';
import type { Entry, Member, Position } from './position.js';
import type { SyntaxResolver } from './syntax.js';

/** What a node needs of its tree. */
export interface NodeContext {
  readonly types: SyntaxResolver;
  nodeAt(position: Position): TreeNode;
  /** One for each name that the OID has, the one that prints first. */
  nodesAt(position: Position): readonly TreeNode[];
  /** A name as a module means it: its own, then one that it imports, then any. */
  findFrom(member: Member, name: string): TreeNode | undefined;
}

/** A row that augments one that augments another; a longer chain than this is a loop. */
const MAX_AUGMENTS = 8;

/** One name at one OID. Several modules may define it, and one of them speaks for it. */
export class TreeNode implements MibNode {
  readonly name: string;
  readonly anonymous: boolean;
  readonly module: string | undefined;
  readonly position: Position;
  /** Every definition, in the order of loading. */
  readonly entries: readonly Entry[];
  /** The definition that counts. */
  readonly entry: Entry | undefined;
  readonly #tree: NodeContext;
  #knownOid: Oid | undefined;
  #knownClauses: Clauses | undefined;
  #knownSyntax: Syntax | undefined | null = null;
  #knownIndex: readonly IndexPart[] | undefined | null = null;

  constructor(
    tree: NodeContext,
    position: Position,
    name: string,
    entries: readonly Entry[],
    entry: Entry | undefined,
  ) {
    this.#tree = tree;
    this.position = position;
    this.name = name;
    this.anonymous = name.startsWith('anonymous#');
    this.entries = entries;
    this.entry = entry;
    this.module = entries[0]?.member.module.name;
  }

  get oid(): Oid {
    this.#knownOid ??= this.parent ? [...this.parent.oid, this.position.arc] : [];
    return this.#knownOid;
  }

  get parent(): TreeNode | undefined {
    return this.position.parent && this.#tree.nodeAt(this.position.parent);
  }

  /** The definition as it is written. */
  get clauses(): Clauses {
    this.#knownClauses ??=
      this.entry?.member.module.clausesOf(this.entry.index) ?? emptyClauses('OBJECT IDENTIFIER');
    return this.#knownClauses;
  }

  get kind(): NodeKind {
    return this.clauses.kind;
  }

  get syntax(): Syntax | undefined {
    if (this.#knownSyntax === null) {
      const { syntax, index, augments } = this.clauses;
      this.#knownSyntax =
        syntax && !index && !augments ? this.#tree.types.resolve(syntax, this.entry!) : undefined;
    }
    return this.#knownSyntax;
  }

  get units(): string | undefined {
    return this.clauses.units;
  }

  get access(): Access | undefined {
    return this.clauses.access;
  }

  get status(): Status | undefined {
    return this.clauses.status;
  }

  get augments(): string | undefined {
    return this.clauses.augments;
  }

  get objects(): readonly string[] | undefined {
    return this.clauses.objects;
  }

  get defaultValue(): string | undefined {
    return this.clauses.defaultValue;
  }

  get description(): string | undefined {
    return this.entry?.member.module.descriptionOf(this.entry.index);
  }

  get index(): readonly IndexPart[] | undefined {
    if (this.#knownIndex === null) this.#knownIndex = this.#findIndex(MAX_AUGMENTS);
    return this.#knownIndex;
  }

  /** Every name at this OID, the one that prints first. */
  get peers(): readonly TreeNode[] {
    return this.#tree.nodesAt(this.position);
  }

  get isLeaf(): boolean {
    return !this.position.hasChildren();
  }

  child(arc: number): TreeNode | undefined {
    const position = this.position.child(arc);
    return position && this.#tree.nodeAt(position);
  }

  children(): readonly TreeNode[] {
    return this.position.children().map((position) => this.#tree.nodeAt(position));
  }

  #findIndex(hops: number): readonly IndexPart[] | undefined {
    const { index, augments } = this.clauses;
    const lookUp = (name: string): TreeNode | undefined => this.#tree.findFrom(this.entry!.member, name);
    if (augments) {
      const base = hops > 0 ? lookUp(augments) : undefined;
      return base ? base.#findIndex(hops - 1) : undefined;
    }
    return index?.map((part) => {
      const implied = part.startsWith(IMPLIED_MARK);
      const name = implied ? part.slice(1) : part;
      return { name, node: lookUp(name), implied };
    });
  }
}
