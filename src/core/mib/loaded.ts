import { type OidLike, parseOid } from '../protocol/oid.js';
import type { Mib } from './model.js';
import { ANONYMOUS_MARK } from './smi/ast.js';
import { ROOTS } from './smi/keywords.js';
import type { Catalog } from './store/catalog.js';
import { Members, SUCCESSORS } from './tree/members.js';
import type { MibModule } from './tree/module.js';
import type { TreeNode } from './tree/node.js';
import { bestOf, compilePattern, findMatches } from './tree/traverse.js';
import { Tree, type TreeOptions } from './tree/tree.js';

export interface LoadedOptions extends TreeOptions {
  /** Every module of the catalog's indexed sources is there too, behind those that are asked for. */
  readonly background: boolean;
  /** Called for a module that is nowhere to be found: once only, if others import it. */
  onMissing?(module: string, importer?: MibModule): void;
}

/** Which modules are loaded, and in what order. The tree is made when it is first looked at. */
export class LoadedMib implements Mib {
  readonly catalog: Catalog;
  generation = 0;
  readonly #options: LoadedOptions;
  readonly #opened = new Map<string, MibModule | undefined>();
  readonly #missing = new Set<string>();
  /** In the order of linking: a module follows those that it imports. */
  readonly #order: MibModule[] = [];
  readonly #started = new Set<string>();
  #current: Tree | undefined;

  constructor(catalog: Catalog, options: LoadedOptions) {
    this.catalog = catalog;
    this.#options = options;
  }

  get tree(): Tree {
    this.#current ??= new Tree(this.#listMembers(), this.#options);
    return this.#current;
  }

  get root(): TreeNode {
    return this.tree.root;
  }

  load(module: string): boolean {
    const found = this.#started.has(module) || this.loadAll([module]).length === 0;
    if (!found) this.#options.onMissing?.(module);
    return found;
  }

  /** Returns the names of those that were not found. */
  loadAll(modules: readonly string[]): string[] {
    const before = this.#order.length;
    const absent = modules.filter((name) => !this.#visit(name, this.#started, this.#order));
    if (this.#order.length > before) {
      this.#current = undefined;
      this.generation++;
    }
    this.catalog.save();
    return absent;
  }

  find(name: string, module?: string): TreeNode | undefined {
    return module === undefined ? this.tree.find(name) : this.tree.findIn(module, name);
  }

  match(pattern: string): TreeNode | undefined {
    const { tree } = this;
    // Adding to the library must not change what a half-typed standard name means.
    const best =
      bestOf(findMatches(tree, pattern, tree.linker.members.all(1))) ??
      (this.#libraryMatches(pattern) ? bestOf(findMatches(tree, pattern)) : undefined);
    return best && (this.find(best.node.name) ?? best.node);
  }

  closest(oid: OidLike): TreeNode {
    const { tree } = this;
    let position = tree.linker.root;
    for (const arc of typeof oid === 'string' ? parseOid(oid) : oid) {
      const next = position.child(arc);
      if (!next) break;
      position = next;
    }
    return tree.nodeAt(position);
  }

  *names(module?: string): Iterable<string> {
    if (module === undefined) yield* ROOTS;
    const names = module === undefined ? this.tree.linker.members.names() : this.#open(module)?.names;
    for (const name of names ?? []) if (name[0] !== ANONYMOUS_MARK) yield name;
  }

  definers(name: string): string[] {
    return this.catalog.definers(name).filter((module) => this.#open(module)?.indexOf(name) !== undefined);
  }

  modules(): string[] {
    return this.catalog.moduleNames();
  }

  /** Spares a mistyped name the opening of every module. */
  #libraryMatches(pattern: string): boolean {
    const expression = compilePattern(pattern);
    const [, library] = this.catalog.indexed;
    return library?.names().some((name) => expression?.test(name)) ?? false;
  }

  #listMembers(): Members {
    const { catalog } = this;
    const loaded = [...this.#order];
    const indexed = this.#options.background ? catalog.indexed : [];
    // A file stands in for the built-in module of its name in the background too, and no index has its definitions.
    const replaced = indexed[0]?.moduleNames().filter((name) => catalog.survey().has(name)) ?? [];
    const started = new Set(this.#started);
    for (const name of replaced) this.#visit(name, started, loaded);
    catalog.save();
    return new Members({ loaded, askedCount: this.#order.length, catalog, indexed });
  }

  /** Depth first, on a stack of its own, as a chain of imports may be as long as there are modules. */
  #visit(name: string, started: Set<string>, order: MibModule[]): boolean {
    if (started.has(name)) return true;
    const stack: (string | MibModule)[] = [name];
    for (let step = stack.pop(); step !== undefined; step = stack.pop()) {
      if (typeof step !== 'string') order.push(step);
      else if (!started.has(step)) {
        const module = this.#open(step);
        if (!module || started.has(module.name)) continue;
        started.add(module.name);
        // A file's other modules come with it.
        const neighbours = this.catalog.neighbours(module.name);
        if (neighbours.length > 1 && neighbours[0] === module.name)
          for (const other of neighbours.toReversed()) stack.push(other);
        stack.push(module);
        const needs = this.#needsOf(module);
        for (let at = needs.length - 1; at >= 0; at--) if (!started.has(needs[at]!)) stack.push(needs[at]!);
      }
    }
    return this.#open(name) !== undefined;
  }

  #needsOf(module: MibModule): string[] {
    const { imports, mentions, anchors } = module.outline;
    const needs = imports.concat(mentions);
    let unsure = anchors.some(({ name, from }) => from === '' && !ROOTS.includes(name));
    for (const name of imports) {
      if (this.catalog.has(name) || SUCCESSORS.has(name)) continue;
      unsure = true;
      if (!this.#missing.has(name)) this.#options.onMissing?.(name, module);
      this.#missing.add(name);
    }
    // A parent that is not imported, or not from a module that exists, is most often `enterprises`.
    if (unsure) needs.push('SNMPv2-SMI');
    return needs;
  }

  #open(name: string): MibModule | undefined {
    const known = this.#opened.get(name);
    if (known) return known;
    const actual = this.catalog.has(name) ? name : SUCCESSORS.get(name);
    if (actual === undefined) return undefined;
    if (!this.#opened.has(actual)) this.#opened.set(actual, this.catalog.open(actual));
    return this.#opened.get(actual);
  }
}
