/**
 * The form in which modules are built in, cached and kept in the library. It holds facts, and no description.
 *
 * The outline is enough to load a module and to hang it in the tree. The body is decoded only if a run comes to
 * need it. It has three sections, with a blank line between them, and one entry a line:
 *
 *     definitions:  name, parent, arc, macro, status, access, type, the other clauses as JSON
 *     types:        name, how many definitions precede it, type, the other clauses as JSON
 *     imports:      module, symbols as JSON
 *
 * Tabs separate the fields, and a line that starts with a blank continues the one before. A parent is the name of
 * a definition, or its number if an earlier one has that name too, or `^` and a name from outside the module.
 */
import type { Access, NodeKind, Status } from '../model.js';
import type { Clauses, Definition, ParsedModule, TypeDefinition, TypeSpec } from '../smi/ast.js';
import { isKeyword } from '../smi/keywords.js';

/** Raise it with any change to this form, to what the parser makes of a text, or to the built-in modules. */
export const PACKED_FORMAT = 11;

/** A name from outside a module, on which some of its definitions hang. */
export interface Anchor {
  readonly name: string;
  /** The module that it is imported from, or empty. */
  readonly from: string;
  /** Arc, index of the definition, arc, index... */
  readonly children: readonly number[];
  /** Its numbers, each after a dot, in a module that has been indexed. */
  readonly oid?: string | undefined;
}

export interface Outline {
  readonly name: string;
  /** As `2000-06-14T00:00Z`. An SMIv1 module has none. */
  readonly revision?: string | undefined;
  /** The modules that it imports from, in order. */
  readonly imports: readonly string[];
  /** The modules that its compliance and capabilities statements name. */
  readonly mentions: readonly string[];
  readonly anchors: readonly Anchor[];
  readonly anonymousCount: number;
}

export interface PackedModule extends Outline {
  readonly body: string;
}

/** Where a module's definitions hang, which is all that a run needs of most. Each list is by definition. */
export interface Shape {
  readonly names: readonly string[];
  /** An index, or the name of an anchor. */
  readonly parents: readonly (number | string)[];
  readonly arcs: readonly number[];
  /** For `unpackClauses`. */
  readonly lines: readonly string[];
  /** Of two definitions of one name, the first. */
  readonly indexes: ReadonlyMap<string, number>;
}

type OtherClauses = Partial<Clauses & TypeDefinition>;

const OUTSIDE = '^';
const ENTRY_END = /\n(?! )/;

export function pack(module: ParsedModule): PackedModule {
  const { name, revision, definitions, dependencies, types, anonymousCount } = module;
  const imports = dependencies
    .map(({ module, symbols }) => ({ module, symbols: symbols.filter((symbol) => !isKeyword(symbol)) }))
    .filter(({ symbols }) => symbols.length > 0);
  const mentions = dependencies.filter(({ symbols }) => symbols.length === 0).map(({ module }) => module);
  const importLines = imports.map(({ module, symbols }) => `${module}\t${JSON.stringify(symbols)}`);
  const sections = [packDefinitions(definitions), types.map(packType), importLines];
  const body = sections.map((lines) => lines.map((line) => `\n${line}`).join('')).join('\n');
  // A copy, since a slice of the file's text would keep all of that text in memory.
  return structuredClone({
    name,
    revision,
    imports: imports.map(({ module }) => module),
    mentions: [...new Set(mentions)],
    anchors: findAnchors(definitions, unpackImports(body)),
    anonymousCount,
    body,
  });
}

/** For searching: the description of each definition on a line of its own, with single blanks. */
export function packDescriptions(descriptions: readonly (string | undefined)[]): string {
  return descriptions.map((text = '') => text.replace(/\s{2,}|[^\S ]/g, ' ').trim()).join('\n');
}

/** The names of a body's definitions and types. */
export function symbolsOf(body: string): string[] {
  return [...section(body, 0), ...section(body, 1)].map(firstField);
}

/** The names of a body's definitions. */
export function namesOf(body: string): string[] {
  return section(body, 0).map(firstField);
}

/** False only if the symbol is not among `symbolsOf(body)`. */
export function mayDefine(body: string, symbol: string): boolean {
  return body.includes(`\n${symbol}\t`);
}

export function unpackShape(body: string): Shape {
  const lines = section(body, 0);
  const heads = lines.map((line) => line.split('\t', 3));
  const names = heads.map((head) => head[0]!);
  const indexes = firstIndexes(names);
  const parents = heads.map((head) => {
    const parent = head[1]!;
    return parent[0] === OUTSIDE ? parent.slice(1) : (indexes.get(parent) ?? Number(parent));
  });
  return { names, parents, arcs: heads.map((head) => Number(head[2])), lines, indexes };
}

export function unpackClauses(line: string): Clauses {
  const [kind, status, access, type, json] = line.split('\t').slice(3);
  const { labels, ranges, units, index, augments, objects, defaultValue } = unpackOthers(json);
  return {
    kind: (kind || 'OBJECT IDENTIFIER') as NodeKind,
    status: (status || undefined) as Status | undefined,
    access: (access || undefined) as Access | undefined,
    syntax: type ? { name: type, labels, ranges } : undefined,
    units,
    index,
    augments,
    objects,
    defaultValue: defaultValue || undefined,
  };
}

export function unpackTypes(body: string): TypeDefinition[] {
  return section(body, 1).map((line) => {
    const [defines, after, name, json] = line.split('\t');
    const { labels, ranges, hint } = unpackOthers(json);
    return { defines: defines!, after: Number(after), name: name!, labels, ranges, hint };
  });
}

/** The module that each imported symbol comes from. */
export function unpackImports(body: string): Map<string, string> {
  const sources = new Map<string, string>();
  for (const line of section(body, 2)) {
    const [module, json] = line.split('\t');
    for (const symbol of JSON.parse(json!) as string[])
      if (!sources.has(symbol)) sources.set(symbol, module!);
  }
  return sources;
}

function firstField(line: string): string {
  return line.slice(0, line.indexOf('\t'));
}

function section(body: string, number: number): string[] {
  // Each entry follows a line end, and one more ends a section.
  const text = body.split(/\n(?=\n|$)/)[number]!;
  return text === '' ? [] : text.slice(1).split(ENTRY_END);
}

function firstIndexes(names: readonly string[]): Map<string, number> {
  const indexes = new Map<string, number>();
  for (let index = names.length - 1; index >= 0; index--) indexes.set(names[index]!, index);
  return indexes;
}

function findAnchors(definitions: readonly Definition[], sources: ReadonlyMap<string, string>): Anchor[] {
  const anchors = new Map<string, number[]>();
  definitions.forEach(({ parent, arc }, index) => {
    if (typeof parent === 'number') return;
    const children = anchors.get(parent);
    if (children) children.push(arc, index);
    else anchors.set(parent, [arc, index]);
  });
  return Array.from(anchors, ([name, children]) => ({ name, from: sources.get(name) ?? '', children }));
}

function packDefinitions(definitions: readonly Definition[]): string[] {
  const names = definitions.map(({ name }) => name);
  const indexes = firstIndexes(names);
  function packParent(parent: string | number): string | number {
    if (typeof parent === 'string') return OUTSIDE + parent;
    return indexes.get(names[parent]!) === parent ? names[parent]! : parent;
  }
  return definitions.map(({ name, parent, arc, clauses }) => {
    const { kind, status, access, syntax, ...others } = clauses ?? {};
    const macro = kind === 'OBJECT IDENTIFIER' ? '' : kind;
    const json = packOthers(syntax, others);
    return [name, packParent(parent), arc, macro, status, access, syntax?.name, json].join('\t').trimEnd();
  });
}

function packType(type: TypeDefinition): string {
  return [type.defines, type.after, type.name, packOthers(type, { hint: type.hint })].join('\t').trimEnd();
}

function packOthers(type: TypeSpec | undefined, others: OtherClauses): string {
  const json = JSON.stringify({ labels: type?.labels, ranges: type?.ranges, ...others });
  return json === '{}' ? '' : json;
}

function unpackOthers(json: string | undefined): OtherClauses {
  return json ? (JSON.parse(json) as OtherClauses) : {};
}
