import type { ParsedModule } from '../smi/ast.js';
import type { MibModule } from '../tree/module.js';
import { pack } from '../tree/packed.js';
import type { IndexedSource, ModuleSource } from '../tree/source.js';
import { type FolderOptions, MibFolder } from './folder.js';
import { ModulesInMemory } from './memory.js';
import { moduleFile } from './mib-file.js';

/** A source whose modules may have files. */
export interface FileSource extends ModuleSource {
  pathOf?(module: string): string | undefined;
  /** The modules that are declared in the same file, itself among them. */
  neighbours?(module: string): readonly string[];
  /** Writes what has been parsed to the cache. */
  save?(): void;
}

/** Every module that could be loaded. Of two with one name, the later source wins, and any file beats an indexed one. */
export class Catalog {
  /** The built-in modules, then the user's library. */
  readonly indexed: readonly (IndexedSource & FileSource)[];
  readonly options: FolderOptions;
  readonly #folders: readonly string[];
  readonly #sources: FileSource[] = [];
  #onDisk: Map<string, FileSource> | undefined;

  constructor(indexed: Catalog['indexed'], folders: readonly string[], options: FolderOptions) {
    this.indexed = indexed;
    this.#folders = folders;
    this.options = options;
  }

  /** Reads the folders, once. A run that loads no module is spared it. */
  survey(): Map<string, FileSource> {
    if (this.#onDisk) return this.#onDisk;
    this.#onDisk = new Map();
    for (const path of this.#folders) {
      const folder = MibFolder.ofFolder(path, this.options);
      if (folder) this.add(folder);
    }
    return this.#onDisk;
  }

  /** Takes in modules from outside the search path. */
  add(source: FileSource): void {
    const onDisk = this.survey();
    this.#sources.push(source);
    for (const name of source.moduleNames()) onDisk.set(name, source);
  }

  /** Takes in a file that has been parsed already. */
  addParsed(path: string, modules: readonly ParsedModule[]): void {
    this.add(new ModulesInMemory(modules.map(pack), moduleFile(path, this.options)));
  }

  /** In the order in which they were first seen. */
  namesOnDisk(): string[] {
    return [...this.survey().keys()];
  }

  /** Of every module, sorted. */
  moduleNames(): string[] {
    return [
      ...new Set([...this.namesOnDisk(), ...this.indexed.flatMap((source) => source.moduleNames())]),
    ].sort();
  }

  sourceOf(module: string): FileSource | undefined {
    return this.survey().get(module) ?? this.indexed.findLast((source) => source.has(module));
  }

  has(module: string): boolean {
    return this.sourceOf(module) !== undefined;
  }

  /** Undefined for a built-in module. */
  pathOf(module: string): string | undefined {
    return this.sourceOf(module)?.pathOf?.(module);
  }

  neighbours(module: string): readonly string[] {
    return this.sourceOf(module)?.neighbours?.(module) ?? [];
  }

  /** An indexed module stands in for a file that cannot be read. */
  open(name: string): MibModule | undefined {
    return (
      this.survey().get(name)?.open(name) ?? this.indexed.findLast((source) => source.has(name))?.open(name)
    );
  }

  definers(symbol: string): string[] {
    return [...this.#sources, ...this.indexed].flatMap((source) => source.definers(symbol));
  }

  save(): void {
    for (const source of this.#sources) source.save?.();
  }
}
