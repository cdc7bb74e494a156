import { MAX_OID_LENGTH } from '../../protocol/oid.js';
import { ROOTS } from '../smi/keywords.js';
import type { Anchor } from '../store/packed.js';
import { type Entry, type Member, Position } from './position.js';

/** Modules that later RFCs replaced, and where their symbols went. Used where the old one is not to be had. */
export const SUCCESSORS: ReadonlyMap<string, string> = new Map([
  ['RFC1065-SMI', 'RFC1155-SMI'],
  ['RFC1066-MIB', 'RFC1213-MIB'],
  ['RFC1156-MIB', 'RFC1213-MIB'],
  ['RFC1158-MIB', 'RFC1213-MIB'],
  ['RFC-1213', 'RFC1213-MIB'],
  ['RFC1271-MIB', 'RMON-MIB'],
  ['RFC1286-MIB', 'BRIDGE-MIB'],
  ['SNMPv2-SMI-v1', 'SNMPv2-SMI'],
  ['SNMPv2-TC-v1', 'SNMPv2-TC'],
]);

/** Modules pass a symbol on by importing it; a longer chain than this is a loop. */
const MAX_HOPS = 8;
/** After so many searches through every module, one index of all names is quicker. */
const MAX_SEARCHES = 256;

/** Hangs each module's outermost definitions in one tree, and tells which definition a name means. */
export class Linker {
  readonly root: Position = new Position(undefined, 0);
  readonly members: readonly Member[];
  readonly #byName = new Map<string, Member>();
  /** Null where the anchor has no place, or is being looked for. */
  readonly #anchored = new Map<Anchor, Position | null>();
  readonly #imported = new Map<string, Position>();
  readonly #anchorOf = new Map<Member, Map<number, Anchor>>();
  readonly #definers = new Map<string, Entry[]>();
  #searches = 0;
  #nesting = 0;

  constructor(members: readonly Member[]) {
    this.members = members;
    // Every run passes here once, before any code is optimized, and then for...of allocates at each step.
    for (let at = 0; at < members.length; at++) this.#byName.set(members[at]!.module.name, members[at]!);
    for (let arc = 0; arc < ROOTS.length; arc++) this.root.reach(arc);
    for (let at = 0; at < members.length; at++) this.#hang(members[at]!);
  }

  member(name: string): Member | undefined {
    return this.#byName.get(name) ?? this.#byName.get(SUCCESSORS.get(name) ?? '');
  }

  /** The member itself, then the one that it imports the symbol from, and so on. */
  *scopes(member: Member | undefined, symbol: string): Generator<Member> {
    for (let hops = 0; member && hops < MAX_HOPS; hops++) {
      yield member;
      member = this.member(member.module.sourceOf(symbol) ?? '');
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
    const known = this.#definers.get(name);
    if (known || this.#searches > MAX_SEARCHES) return known ?? [];
    if (++this.#searches > MAX_SEARCHES) return this.#indexAllNames().get(name) ?? [];
    const entries: Entry[] = [];
    for (const member of this.members) {
      const index = member.module.mayDefine(name) ? member.module.indexOf(name) : undefined;
      if (index !== undefined) entries.push({ member, index });
    }
    if (entries.length > 0) this.#definers.set(name, entries);
    return entries;
  }

  /** Undefined if a parent is missing, the parents form a loop, or the OID is too long. */
  place({ member, index }: Entry): Position | undefined {
    const { module } = member;
    const arcs = [module.arcOf(index)];
    let top = index;
    while (module.parentOf(top) >= 0) {
      top = module.parentOf(top);
      if (arcs.push(module.arcOf(top)) > MAX_OID_LENGTH) return undefined;
    }
    const start = this.placeAnchor(member, this.#anchorAbove(member, top));
    if (!start || start.depth + arcs.length > MAX_OID_LENGTH) return undefined;
    return arcs.reduceRight((position, arc) => position.reach(arc), start);
  }

  placeAnchor(member: Member, anchor: Anchor): Position | undefined {
    // Built-in modules come with their anchors worked out.
    if (anchor[0][0] === '.') return this.#atNumbers(anchor[0]);
    let position = this.#anchored.get(anchor);
    if (position === undefined && this.#nesting < MAX_OID_LENGTH) {
      this.#anchored.set(anchor, null);
      this.#nesting++;
      position = this.#findAnchor(member, anchor[0], anchor[1]) ?? null;
      this.#nesting--;
      this.#anchored.set(anchor, position);
    }
    return position ?? undefined;
  }

  #hang(member: Member): void {
    const { anchors } = member.module;
    for (let at = 0; at < anchors.length; at++) {
      const position = this.placeAnchor(member, anchors[at]!);
      if (position && position.depth < MAX_OID_LENGTH) position.hang(member, anchors[at]![2]);
    }
  }

  #indexAllNames(): ReadonlyMap<string, readonly Entry[]> {
    const definers = this.#definers;
    definers.clear();
    for (const member of this.members) {
      member.module.names.forEach((name, index) => {
        const entries = definers.get(name);
        if (!entries) definers.set(name, [{ member, index }]);
        else if (entries.at(-1)!.member !== member) entries.push({ member, index });
      });
    }
    return definers;
  }

  #atNumbers(dotted: string): Position {
    let position = dotted === '' ? this.root : this.#imported.get(dotted);
    if (!position) {
      const dot = dotted.lastIndexOf('.');
      position = this.#atNumbers(dotted.slice(0, dot)).reach(Number(dotted.slice(dot + 1)));
      this.#imported.set(dotted, position);
    }
    return position;
  }

  #findAnchor(member: Member, name: string, from: string): Position | undefined {
    const key = `${from} ${name}`;
    const position = this.#imported.get(key) ?? this.#findDeclared(name, from);
    if (position) this.#imported.set(key, position);
    return position ?? this.#guess(member, name);
  }

  #findDeclared(name: string, from: string): Position | undefined {
    if (ROOTS.includes(name)) return this.root.reach(ROOTS.indexOf(name));
    const entry = this.resolve(this.member(from), name);
    return entry && this.place(entry);
  }

  /** For a parent that is not imported, or not from where it is: first the modules that this one does import. */
  #guess(member: Member, name: string): Position | undefined {
    const others = this.definitionsOf(name).filter((entry) => entry.member !== member);
    const near = others.filter((entry) => member.module.imports.includes(entry.member.module.name));
    const earlier = others.filter((entry) => entry.member.rank < member.rank).reverse();
    for (const entry of [...near, ...earlier, ...others]) {
      const position = this.place(entry);
      if (position) return position;
    }
    return undefined;
  }

  #anchorAbove(member: Member, index: number): Anchor {
    let anchors = this.#anchorOf.get(member);
    if (!anchors) {
      anchors = new Map();
      for (const anchor of member.module.anchors) {
        for (let at = 1; at < anchor[2].length; at += 2) anchors.set(anchor[2][at]!, anchor);
      }
      this.#anchorOf.set(member, anchors);
    }
    return anchors.get(index)!;
  }
}
