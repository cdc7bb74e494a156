/**
 * The form in which modules are cached and built in. A module's outline is enough to load it and to hang it in
 * the tree; its names and facts are two strings that are decoded only if a run comes to need them.
 */
import type { Clauses, Definition, ParsedModule, TypeDefinition, TypeSpec } from '../smi/ast.js';
import { ACCESSES, isKeyword, KINDS, STATUSES } from '../smi/keywords.js';

/** A name from outside the module, the module that it is imported from, and what hangs on it: arc, index... */
export type Anchor = readonly [name: string, from: string, children: readonly number[]];

export type Outline = readonly [
  name: string,
  /** The modules that it imports from, in order. */
  imports: readonly string[],
  /** The modules that its compliance and capabilities statements name. */
  mentions: readonly string[],
  anchors: readonly Anchor[],
  anonymousCount: number,
];

export interface PackedModule {
  readonly outline: Outline;
  /** Each definition's name, with a blank on either side. */
  readonly names: string;
  /** `Facts` as JSON. */
  readonly facts: string;
  /** What `fingerprintOf` gave when it was stored. Of a built-in module, that of its file, or 0 for none. */
  readonly fingerprint?: number;
  /** Where `names` is slow to get: false only if the name is not in it. */
  mayDefine?(name: string): boolean;
}

/** All that it takes to place a module's definitions, which is all that a run needs of most. */
export type Shape = readonly [parents: Facts[0], arcs: Facts[1], ...rest: unknown[]];

export type Facts = readonly [
  /** By definition: its parent's index, or -1 for an anchor. */
  parents: readonly number[],
  arcs: readonly number[],
  clauses: readonly PackedClauses[],
  types: readonly PackedDefinition[],
  imports: readonly (readonly [module: string, ...symbols: string[]])[],
];

/** 0 stands for what is absent, and trailing zeros are dropped. A keyword is its place in its list, from 1. */
type Maybe<T> = T | 0;
type PackedType = string | readonly [string, Maybe<NonNullable<TypeSpec['labels']>>, (readonly number[])?];
type PackedDefinition = readonly [defines: string, type: PackedType, after: number, hint?: string];
type PackedClauses = readonly [
  kind?: number,
  status?: number,
  access?: number,
  syntax?: Maybe<PackedType>,
  units?: Maybe<string>,
  defaultValue?: Maybe<string>,
  index?: Maybe<readonly string[]>,
  augments?: Maybe<string>,
  objects?: Maybe<readonly string[]>,
];

/** Keeps facts only: no description or comment is packed. */
export function pack(module: ParsedModule): PackedModule {
  const { name, definitions, dependencies, types, anonymousCount } = module;
  const imports = dependencies
    .map(({ module, symbols }) => [module, ...symbols.filter((symbol) => !isKeyword(symbol))] as const)
    .filter((entry) => entry.length > 1);
  const mentions = dependencies.filter(({ symbols }) => symbols.length === 0).map(({ module }) => module);
  const facts: Facts = [
    definitions.map(({ parent }) => (typeof parent === 'number' ? parent : -1)),
    definitions.map(({ arc }) => arc),
    definitions.map(({ clauses }) => (clauses ? packClauses(clauses) : [])),
    types.map(packDefinition),
    imports,
  ];
  const anchors = findAnchors(definitions, importSources(imports));
  return {
    outline: detached([
      name,
      imports.map(([module]) => module),
      [...new Set(mentions)],
      anchors,
      anonymousCount,
    ]),
    names: ` ${definitions.map((definition) => definition.name).join(' ')} `,
    facts: JSON.stringify(facts),
  };
}

/** A copy whose strings are its own. A slice of a file's text would keep all of that text in memory. */
export function detached<Data>(data: Data): Data {
  return JSON.parse(JSON.stringify(data)) as Data;
}

/** The module that each imported symbol comes from. */
export function importSources(imports: Facts[4]): Map<string, string> {
  const sources = new Map<string, string>();
  for (const [module, ...symbols] of imports) {
    for (const symbol of symbols) if (!sources.has(symbol)) sources.set(symbol, module);
  }
  return sources;
}

/** Decodes only the two lists of numbers that open a module's `facts`. */
export function unpackShape(facts: string): Shape {
  return JSON.parse(`${facts.slice(0, facts.indexOf(']', facts.indexOf(']') + 1))}]]`) as Shape;
}

export function unpackClauses(packed: PackedClauses): Clauses {
  return {
    kind: KINDS[packed[0] ?? 0]!,
    status: packed[1] ? STATUSES[packed[1] - 1] : undefined,
    access: packed[2] ? ACCESSES[packed[2] - 1] : undefined,
    syntax: packed[3] ? unpackType(packed[3]) : undefined,
    units: packed[4] === 0 ? undefined : packed[4],
    defaultValue: packed[5] || undefined,
    index: packed[6] || undefined,
    augments: packed[7] || undefined,
    objects: packed[8] || undefined,
  };
}

export function unpackDefinition(packed: PackedDefinition): TypeDefinition {
  return { ...unpackType(packed[1]), defines: packed[0], after: packed[2], hint: packed[3] };
}

function findAnchors(definitions: readonly Definition[], sources: ReadonlyMap<string, string>): Anchor[] {
  const anchors = new Map<string, number[]>();
  definitions.forEach(({ parent, arc }, index) => {
    if (typeof parent === 'number') return;
    const children = anchors.get(parent);
    if (children) children.push(arc, index);
    else anchors.set(parent, [arc, index]);
  });
  return Array.from(anchors, ([name, children]) => [name, sources.get(name) ?? '', children]);
}

function packClauses(clauses: Clauses): PackedClauses {
  const packed: [...PackedClauses] = [
    KINDS.indexOf(clauses.kind),
    clauses.status ? STATUSES.indexOf(clauses.status) + 1 : 0,
    clauses.access ? ACCESSES.indexOf(clauses.access) + 1 : 0,
    clauses.syntax ? packType(clauses.syntax) : 0,
    clauses.units ?? 0,
    clauses.defaultValue ?? 0,
    clauses.index ?? 0,
    clauses.augments ?? 0,
    clauses.objects ?? 0,
  ];
  while (packed[packed.length - 1] === 0) packed.pop();
  return packed;
}

function packDefinition(type: TypeDefinition): PackedDefinition {
  const packed = [type.defines, packType(type), type.after] as const;
  return type.hint === undefined ? packed : [...packed, type.hint];
}

function packType({ name, labels, ranges }: TypeSpec): PackedType {
  if (ranges) return [name, labels ?? 0, ranges];
  return labels ? [name, labels] : name;
}

function unpackType(packed: PackedType): TypeSpec {
  if (typeof packed === 'string') return { name: packed, labels: undefined, ranges: undefined };
  return { name: packed[0], labels: packed[1] || undefined, ranges: packed[2] };
}
