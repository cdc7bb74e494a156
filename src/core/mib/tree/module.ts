import type { Clauses, ParsedModule, TypeDefinition } from '../smi/ast.js';
import {
  type Anchor,
  type Outline,
  packDescriptions,
  type Shape,
  unpackClauses,
  unpackImports,
  unpackShape,
  unpackTypes,
} from './packed.js';

/** The file that a module was read from. */
export interface ModuleFile {
  readonly path: string;
  parse(): readonly ParsedModule[];
  /** What `packDescriptions` gave, where that has been kept. */
  packedDescriptions?(): string;
}

/** A packed module, each part of which is decoded on first use. A definition is known by its index. */
export class MibModule {
  readonly name: string;
  readonly outline: Outline;
  /** Undefined for a built-in module. */
  readonly file: ModuleFile | undefined;
  readonly #readBody: () => string;
  #knownBody: string | undefined;
  #knownShape: Shape | undefined;
  #children: (number[] | undefined)[] | undefined;
  #anchors: Map<string, Anchor> | undefined;
  #knownTypes: readonly TypeDefinition[] | undefined;
  #typesByName: Map<string, TypeDefinition> | undefined;
  #sources: Map<string, string> | undefined;
  #knownDescriptions: readonly (string | undefined)[] | undefined;

  constructor(outline: Outline, readBody: () => string, file?: ModuleFile) {
    this.name = outline.name;
    this.outline = outline;
    this.file = file;
    this.#readBody = readBody;
  }

  get names(): readonly string[] {
    return this.#shape.names;
  }

  /** Of two definitions of one name, the first. */
  indexOf(name: string): number | undefined {
    return this.#shape.indexes.get(name);
  }

  parentOf(index: number): number | Anchor {
    const parent = this.#shape.parents[index]!;
    if (typeof parent === 'number') return parent;
    this.#anchors ??= new Map(this.outline.anchors.map((anchor) => [anchor.name, anchor]));
    return this.#anchors.get(parent)!;
  }

  arcOf(index: number): number {
    return this.#shape.arcs[index]!;
  }

  childrenOf(index: number): readonly number[] {
    this.#children ??= listChildren(this.#shape.parents);
    return this.#children[index] ?? [];
  }

  clausesOf(index: number): Clauses {
    return unpackClauses(this.#shape.lines[index]!);
  }

  get typeNames(): string[] {
    return this.#types.map(({ defines }) => defines);
  }

  /** Of two types of one name, the first. */
  type(name: string): TypeDefinition | undefined {
    this.#typesByName ??= new Map(this.#types.toReversed().map((type) => [type.defines, type]));
    return this.#typesByName.get(name);
  }

  /** The module that a symbol is imported from. */
  sourceOf(symbol: string): string | undefined {
    this.#sources ??= unpackImports(this.#body);
    return this.#sources.get(symbol);
  }

  /** Descriptions are most of a file and few runs want one, so they are not packed: the file is read again. */
  descriptionOf(index: number): string | undefined {
    return this.#descriptions[index];
  }

  /** A line for each definition. The library keeps them, so that a search parses no file. */
  packedDescriptions(): string {
    return this.file?.packedDescriptions?.() ?? packDescriptions(this.#descriptions);
  }

  /** Whether the packed text of a definition matches, or else of the module. It spares a search most decoding. */
  mentions(pattern: RegExp, index?: number): boolean {
    return pattern.test(index === undefined ? this.#body : this.#shape.lines[index]!);
  }

  get #descriptions(): readonly (string | undefined)[] {
    this.#knownDescriptions ??= this.#readDescriptions();
    return this.#knownDescriptions;
  }

  get #body(): string {
    this.#knownBody ??= this.#readBody();
    return this.#knownBody;
  }

  get #shape(): Shape {
    this.#knownShape ??= unpackShape(this.#body);
    return this.#knownShape;
  }

  get #types(): readonly TypeDefinition[] {
    this.#knownTypes ??= unpackTypes(this.#body);
    return this.#knownTypes;
  }

  /** The file may have changed since it was loaded, so each name is checked. */
  #readDescriptions(): (string | undefined)[] {
    const definitions = this.file?.parse().findLast(({ name }) => name === this.name)?.definitions ?? [];
    return definitions.map(({ name, description }, at) =>
      name === this.names[at] ? description : undefined,
    );
  }
}

function listChildren(parents: Shape['parents']): (number[] | undefined)[] {
  const children = new Array<number[] | undefined>(parents.length);
  parents.forEach((parent, child) => {
    if (typeof parent !== 'number') return;
    children[parent] ??= [];
    children[parent].push(child);
  });
  return children;
}
