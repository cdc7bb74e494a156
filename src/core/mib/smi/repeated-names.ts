/**
 * A module that defines one name at several OIDs leaves open what `::= { name 1 }` means.
 *
 * net-snmp goes down from the top, depth first and from the end of the module, and gives all such children to the
 * first definition that it meets. The name itself then means the last one that it meets. We do the same, so that
 * every name has the OID that it has there. A child that is written below another of the definitions, as when a
 * whole table is defined again, gets a copy there too.
 */
import { MAX_OID_LENGTH } from '../../protocol/oid.js';
import { type Definition, SAME_ARC } from './ast.js';

/** `written` has the parent of each definition that gives it by name. Those with a name for a parent are outermost. */
export function linkRepeatedNames(
  definitions: Definition[],
  written: ReadonlyMap<Definition, string>,
  imported: readonly string[],
): void {
  const parents = new Map<Definition, Definition>();
  for (const definition of definitions) {
    if (typeof definition.parent === 'number') parents.set(definition, definitions[definition.parent]!);
  }
  const links: Links = { definitions, written, parents, oids: new Oids() };
  const meanings = linkAsNetSnmp(links, imported);
  copyToWrittenParents(links);
  moveToFront(links, meanings);
  const indexes = new Map(definitions.map((definition, index) => [definition, index]));
  for (const [child, parent] of parents) child.parent = indexes.get(parent)!;
}

interface Links {
  readonly definitions: Definition[];
  readonly written: ReadonlyMap<Definition, string>;
  readonly parents: Map<Definition, Definition>;
  readonly oids: Oids;
}

/** Stands for each OID with a number, since where the module hangs is not known yet. */
class Oids {
  readonly of = new Map<Definition, number>();
  readonly #numbers = new Map<string, number>();

  place(definition: Definition, parent: Definition | undefined): void {
    const above = parent ? this.of.get(parent)! : this.#number(`${definition.parent}`);
    this.of.set(definition, definition.arc === SAME_ARC ? above : this.#number(`${above} ${definition.arc}`));
  }

  #number(key: string): number {
    if (!this.#numbers.has(key)) this.#numbers.set(key, this.#numbers.size);
    return this.#numbers.get(key)!;
  }
}

/** Returns the definition that each name means. */
function linkAsNetSnmp(links: Links, imported: readonly string[]): Map<string, Definition> {
  const { definitions, written, parents, oids } = links;
  const names = new Set(definitions.map(({ name }) => name));
  const importOrder = new Map(imported.map((symbol, at) => [symbol, at]));
  const orderOf = ({ parent }: Definition): number => importOrder.get(`${parent}`) ?? imported.length;
  const outermost: Definition[] = [];
  // By the name of their parent, or by the parent itself where the same OID value spells it out.
  const waiting = new Map<string | Definition, Definition[]>();
  for (const definition of definitions) {
    const { parent } = definition;
    if (typeof parent === 'string' && (importOrder.has(parent) || !names.has(parent)))
      outermost.push(definition);
    else {
      const key = written.get(definition) ?? parents.get(definition)!;
      if (!waiting.get(key)?.push(definition)) waiting.set(key, [definition]);
    }
  }
  const meanings = new Map<string, Definition>();
  const met = new Set<string>();
  const stack = outermost.sort((a, b) => orderOf(b) - orderOf(a));
  for (let definition = stack.pop(); definition; definition = stack.pop()) {
    oids.place(definition, parents.get(definition));
    const nameAtOid = `${definition.name} ${oids.of.get(definition)}`;
    if (!met.has(nameAtOid)) meanings.set(definition.name, definition);
    met.add(nameAtOid);
    for (const key of [definition, definition.name]) {
      for (const child of waiting.get(key) ?? []) {
        parents.set(child, definition);
        stack.push(child);
      }
      waiting.delete(key);
    }
  }
  return meanings;
}

function copyToWrittenParents({ definitions, written, parents, oids }: Links): void {
  /** By name, the latest definition so far, where it is written to be. */
  const latest = new Map<string, Definition>();
  const copies = new Map<Definition, Definition>();
  for (const definition of definitions.filter((each) => oids.of.has(each))) {
    const parent = parents.get(definition);
    const name = written.get(definition);
    const meant = parent && (name === undefined ? copies.get(parent) : latest.get(name));
    let asWritten = definition;
    if (meant && oids.of.get(meant) !== oids.of.get(parent)) {
      asWritten = { ...definition, isCopy: true };
      copies.set(definition, asWritten);
      definitions.push(asWritten);
      parents.set(asWritten, meant);
      oids.place(asWritten, meant);
    }
    // After `acme ::= { acme 1 }`, the next `{ acme 2 }` is its sibling.
    if (!isBelowItsName(asWritten, parents)) latest.set(definition.name, asWritten);
  }
}

function isBelowItsName(definition: Definition, parents: Links['parents']): boolean {
  let above = parents.get(definition);
  for (let depth = 0; above && depth < MAX_OID_LENGTH; depth++, above = parents.get(above)) {
    if (above.name === definition.name) return true;
  }
  return false;
}

/** A look-up by name takes the first definition. */
function moveToFront({ definitions, oids }: Links, meanings: Map<string, Definition>): void {
  const indexes = new Map(definitions.map((definition, index) => [definition, index]));
  definitions.forEach((first, index) => {
    const meant = meanings.get(first.name);
    meanings.delete(first.name);
    if (!meant || oids.of.get(meant) === oids.of.get(first)) return;
    definitions[index] = meant;
    definitions[indexes.get(meant)!] = first;
  });
}
