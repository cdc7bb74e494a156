import type { ParsedModule } from '../smi/ast.js';
import { MibModule } from '../tree/module.js';
import { builtInModules } from './builtin.js';
import { type PackedModule, pack } from './packed.js';
import { Shelf, type ShelfOptions } from './shelf.js';

interface Location {
  readonly shelf: Pick<Shelf, 'records' | 'pathOf' | 'modulesOf'>;
  readonly file: string;
}

/** Every module that could be loaded. Of two with one name, the later folder or file wins; any file beats a built-in. */
export class Catalog {
  readonly options: ShelfOptions;
  readonly #folders: readonly string[];
  readonly #shelves: Shelf[] = [];
  #files: Map<string, Location> | undefined;
  #table: Map<string, PackedModule> | undefined;

  constructor(folders: readonly string[], options: ShelfOptions) {
    this.#folders = folders;
    this.options = options;
  }

  /** Reads the folders, once. A run that loads no module is spared it. */
  survey(): Map<string, Location> {
    if (this.#files) return this.#files;
    this.#files = new Map();
    for (const folder of this.#folders) {
      const shelf = Shelf.ofFolder(folder, this.options);
      if (shelf) this.#add(shelf);
    }
    return this.#files;
  }

  /** In the order in which they were first seen. */
  namesOnDisk(): string[] {
    return [...this.survey().keys()];
  }

  builtInNames(): string[] {
    return [...this.#builtIn.keys()];
  }

  has(name: string): boolean {
    return this.survey().has(name) || this.#builtIn.has(name);
  }

  /** Undefined for a built-in module. */
  pathOf(name: string): string | undefined {
    const location = this.survey().get(name);
    return location?.shelf.pathOf(location.file);
  }

  /** The modules that are declared in the same file, itself among them. */
  neighbours(name: string): readonly string[] {
    const location = this.survey().get(name);
    return location?.shelf.records.get(location.file)?.declares ?? [];
  }

  /** Takes in a file from outside the search path, and returns the names of its modules if it can be read. */
  addFile(path: string): readonly string[] | undefined {
    const shelf = Shelf.ofFile(path, this.options);
    this.#add(shelf);
    return [...shelf.records.values()][0]?.declares;
  }

  /** Takes in modules that have been parsed already. */
  addParsed(path: string, modules: readonly ParsedModule[]): void {
    const record = { stamp: '', declares: modules.map(({ name }) => name), modules: modules.map(pack) };
    const shelf = { records: new Map([[path, record]]), pathOf: () => path, modulesOf: () => record.modules };
    for (const name of record.declares) this.survey().set(name, { shelf, file: path });
  }

  open(name: string): MibModule | undefined {
    const location = this.survey().get(name);
    const packed = location?.shelf.modulesOf(location.file).findLast(({ outline }) => outline[0] === name);
    if (packed) return new MibModule(packed, this.pathOf(name), this.options);
    const builtIn = this.#builtIn.get(name);
    return builtIn && new MibModule(builtIn, undefined, this.options);
  }

  save(): void {
    for (const shelf of this.#shelves) shelf.save();
  }

  get #builtIn(): ReadonlyMap<string, PackedModule> {
    if (this.#table) return this.#table;
    const table = new Map<string, PackedModule>();
    builtInModules().forEach((module) => void table.set(module.outline[0], module));
    this.#table = table;
    return table;
  }

  #add(shelf: Shelf): void {
    const onDisk = this.survey();
    this.#shelves.push(shelf);
    shelf.records.forEach(({ declares }, file) => {
      for (const name of declares) onDisk.set(name, { shelf, file });
    });
  }
}
