import type { Clauses, TypeDefinition } from '../smi/ast.js';
import { type ParseOptions, parseModules } from '../smi/parser.js';
import {
  type Anchor,
  type Facts,
  importSources,
  type PackedModule,
  type Shape,
  unpackClauses,
  unpackDefinition,
  unpackShape,
} from '../store/packed.js';
import { readMibText } from '../store/shelf.js';

/** A packed module, each part of which is decoded on first use. A definition is known by its index. */
export class MibModule {
  readonly name: string;
  readonly imports: readonly string[];
  readonly mentions: readonly string[];
  readonly anchors: readonly Anchor[];
  readonly anonymousCount: number;
  /** Undefined for a built-in module. */
  readonly path: string | undefined;
  readonly #packed: PackedModule;
  readonly #parseOptions: ParseOptions;
  #nameText: string | undefined;
  #nameList: readonly string[] | undefined;
  #nameIndex: Map<string, number> | undefined;
  #lookUps = 0;
  #factText: string | undefined;
  #knownShape: Shape | undefined;
  #decoded: Facts | undefined;
  #childLists: (number[] | undefined)[] | undefined;
  #typeIndex: Map<string, number> | undefined;
  #sources: Map<string, string> | undefined;
  #descriptions: readonly (string | undefined)[] | undefined;

  constructor(packed: PackedModule, path: string | undefined, parseOptions: ParseOptions) {
    const { outline } = packed;
    this.name = outline[0];
    this.imports = outline[1];
    this.mentions = outline[2];
    this.anchors = outline[3];
    this.anonymousCount = outline[4];
    this.#packed = packed;
    this.path = path;
    this.#parseOptions = parseOptions;
  }

  get names(): readonly string[] {
    this.#nameText ??= this.#packed.names;
    this.#nameList ??= this.#nameText.length > 2 ? this.#nameText.slice(1, -1).split(' ') : [];
    return this.#nameList;
  }

  /** False only if it does not. Spares a search of every module the reading of all their names. */
  mayDefine(name: string): boolean {
    return this.#nameText !== undefined || this.#packed.mayDefine?.(name) !== false;
  }

  /** Of two definitions of one name, the first. */
  indexOf(name: string): number | undefined {
    if (!this.#nameIndex) {
      this.#nameText ??= this.#packed.names;
      if (name === '' || name.includes(' ') || !this.#nameText.includes(` ${name} `)) return undefined;
      const { names } = this;
      // Most runs ask a module for a name or two, which is not worth a map.
      if (++this.#lookUps < 8) return names.indexOf(name);
      this.#nameIndex = new Map();
      for (let index = names.length - 1; index >= 0; index--) this.#nameIndex.set(names[index]!, index);
    }
    return this.#nameIndex.get(name);
  }

  /** -1 for a definition that hangs on an anchor. */
  parentOf(index: number): number {
    return this.#shape[0][index]!;
  }

  arcOf(index: number): number {
    return this.#shape[1][index]!;
  }

  childrenOf(index: number): readonly number[] | undefined {
    if (!this.#childLists) {
      const parents = this.#shape[0];
      this.#childLists = new Array(parents.length);
      for (let child = 0; child < parents.length; child++) {
        const parent = parents[child]!;
        if (parent < 0) continue;
        this.#childLists[parent] ??= [];
        this.#childLists[parent].push(child);
      }
    }
    return this.#childLists[index];
  }

  clausesOf(index: number): Clauses {
    return unpackClauses(this.#facts[2][index]!);
  }

  get typeNames(): string[] {
    return this.#facts[3].map((type) => type[0]);
  }

  type(name: string): TypeDefinition | undefined {
    const types = this.#facts[3];
    this.#typeIndex ??= new Map(types.map((type, index) => [type[0], index] as const).reverse());
    const index = this.#typeIndex.get(name);
    return index === undefined ? undefined : unpackDefinition(types[index]!);
  }

  /** The module that a symbol is imported from. */
  sourceOf(symbol: string): string | undefined {
    this.#sources ??= importSources(this.#facts[4]);
    return this.#sources.get(symbol);
  }

  /** Descriptions are most of a file and few runs want one, so they are not cached: the file is read again. */
  descriptionOf(index: number): string | undefined {
    this.#descriptions ??= this.#readDescriptions();
    return this.#descriptions[index];
  }

  get #shape(): Shape {
    if (!this.#knownShape && !this.#decoded) this.#factText = this.#packed.facts;
    this.#knownShape ??= this.#decoded ?? unpackShape(this.#factText!);
    return this.#knownShape;
  }

  get #facts(): Facts {
    this.#decoded ??= JSON.parse(this.#factText ?? this.#packed.facts) as Facts;
    this.#factText = undefined;
    return this.#decoded;
  }

  /** The file may have changed since it was loaded, so each name is checked. */
  #readDescriptions(): (string | undefined)[] {
    if (this.path === undefined) return [];
    const modules = parseModules(readMibText(this.path), this.#parseOptions);
    const definitions = modules.findLast(({ name }) => name === this.name)?.definitions ?? [];
    return definitions.map(({ name, description }, at) =>
      name === this.names[at] ? description : undefined,
    );
  }
}
