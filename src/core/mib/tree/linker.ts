import { MAX_OID_LENGTH } from '../../protocol/oid.js';
import { ROOTS } from '../smi/keywords.js';
import type { Members } from './members.js';
import type { Anchor } from './packed.js';
import { type Entry, type Member, Position } from './position.js';

/** Modules pass a symbol on by importing it; a longer chain than this is a loop. */
const MAX_HOPS = 8;

/** Hangs each loaded module's outermost definitions in one tree, and tells which definition a name means. */
export class Linker {
  readonly root: Position;
  readonly members: Members;
  /** Null where the anchor has no place, or is being looked for. */
  readonly #anchored = new Map<Anchor, Position | null>();
  /** By dotted numbers, or by module and name. */
  readonly #positions = new Map<string, Position>();
  readonly #definitions = new Map<string, Entry[]>();
  /** The loaded modules that lie where an index has them. */
  readonly #unmoved = new Set<Member>();
  #nesting = 0;

  constructor(members: Members) {
    this.members = members;
    this.root = new Position((oid) => members.indexedBelow(oid));
    for (let arc = 0; arc < ROOTS.length; arc++) this.root.reach(arc);
    for (const member of members.loaded) this.#hang(member);
  }

  /** The member itself, then the one that it imports the symbol from, and so on. */
  *scopes(member: Member | undefined, symbol: string): Generator<Member> {
    for (let hops = 0; member && hops < MAX_HOPS; hops++) {
      yield member;
      member = this.members.get(member.module.sourceOf(symbol));
    }
  }

  /** What a name means in a module: its own definition, else the imported one. */
  resolve(member: Member | undefined, name: string): Entry | undefined {
    for (const scope of this.scopes(member, name)) {
      const index = scope.module.indexOf(name);
      if (index !== undefined) return { member: scope, index };
    }
    return undefined;
  }

  /** Every module's definition of a name, in the order of loading. */
  definitionsOf(name: string): readonly Entry[] {
    const entries =
      this.#definitions.get(name) ??
      this.members.definers(name).flatMap((member) => {
        const index = member.module.indexOf(name);
        return index === undefined ? [] : [{ member, index }];
      });
    if (entries.length > 0) this.#definitions.set(name, entries);
    return entries;
  }

  /** Undefined if a parent is missing, the parents form a loop, or the OID is too long. */
  place({ member, index }: Entry): Position | undefined {
    const { module } = member;
    const arcs: number[] = [];
    let above: number | Anchor = index;
    for (; typeof above === 'number'; above = module.parentOf(above)) {
      if (arcs.push(module.arcOf(above)) > MAX_OID_LENGTH) return undefined;
    }
    const start = this.placeAnchor(member, above);
    if (!start || start.depth + arcs.length > MAX_OID_LENGTH) return undefined;
    return arcs.reduceRight((position, arc) => position.reach(arc), start);
  }

  placeAnchor(member: Member, anchor: Anchor): Position | undefined {
    if (anchor.oid !== undefined && (member.indexedIn || this.#unmoved.has(member)))
      return this.#atNumbers(anchor.oid);
    // The index has no branch for an anchor that had no place when it was made.
    if (member.indexedIn) return undefined;
    let position = this.#anchored.get(anchor);
    if (position === undefined && this.#nesting < MAX_OID_LENGTH) {
      this.#anchored.set(anchor, null);
      this.#nesting++;
      position = this.#findAnchor(member, anchor) ?? null;
      this.#nesting--;
      this.#anchored.set(anchor, position);
    }
    return position ?? undefined;
  }

  #hang(member: Member): void {
    const { anchors } = member.module.outline;
    if (anchors.every((anchor) => this.#hasTrueNumbers(anchor))) this.#unmoved.add(member);
    for (const anchor of anchors) {
      const position = this.placeAnchor(member, anchor);
      if (position && position.depth < MAX_OID_LENGTH) position.hang(member, anchor.children);
    }
  }

  /** They may be out of date where a file stands in for the module that the anchor is from. */
  #hasTrueNumbers({ name, from, oid }: Anchor): boolean {
    if (oid === undefined) return false;
    if (ROOTS.includes(name)) return true;
    const source = this.members.get(from);
    return source !== undefined && this.#unmoved.has(source);
  }

  #atNumbers(dotted: string): Position {
    let position = dotted === '' ? this.root : this.#positions.get(dotted);
    if (!position) {
      const dot = dotted.lastIndexOf('.');
      position = this.#atNumbers(dotted.slice(0, dot)).reach(Number(dotted.slice(dot + 1)));
      this.#positions.set(dotted, position);
    }
    return position;
  }

  #findAnchor(member: Member, { name, from }: Anchor): Position | undefined {
    const key = `${from} ${name}`;
    const position = this.#positions.get(key) ?? this.#findDeclared(name, from);
    if (position) this.#positions.set(key, position);
    return position ?? this.#guess(member, name);
  }

  #findDeclared(name: string, from: string): Position | undefined {
    if (ROOTS.includes(name)) return this.root.reach(ROOTS.indexOf(name));
    const entry = this.resolve(this.members.get(from), name);
    return entry && this.place(entry);
  }

  /** For a parent that is not imported, or not from where it is: first the modules that this one does import. */
  #guess(member: Member, name: string): Position | undefined {
    const others = this.definitionsOf(name).filter((entry) => entry.member !== member);
    const near = others.filter((entry) => member.module.outline.imports.includes(entry.member.module.name));
    const earlier = others.filter((entry) => entry.member.rank < member.rank).reverse();
    for (const entry of [...near, ...earlier, ...others]) {
      const position = this.place(entry);
      if (position) return position;
    }
    return undefined;
  }
}
