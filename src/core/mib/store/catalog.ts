import { MibModule } from '../module.js';
import type { ParsedModule } from '../smi/ast.js';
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
  private readonly shelves: Shelf[] = [];
  private readonly onDisk = new Map<string, Location>();
  private readonly builtIn = new Map<string, PackedModule>();

  constructor(folders: readonly string[], options: ShelfOptions) {
    this.options = options;
    builtInModules().forEach((module) => void this.builtIn.set(module.outline[0], module));
    for (const folder of folders) {
      const shelf = Shelf.ofFolder(folder, options);
      if (shelf) this.add(shelf);
    }
  }

  /** In the order in which they were first seen. */
  namesOnDisk(): string[] {
    return [...this.onDisk.keys()];
  }

  builtInNames(): string[] {
    return [...this.builtIn.keys()];
  }

  has(name: string): boolean {
    return this.onDisk.has(name) || this.builtIn.has(name);
  }

  /** Undefined for a built-in module. */
  pathOf(name: string): string | undefined {
    const location = this.onDisk.get(name);
    return location?.shelf.pathOf(location.file);
  }

  /** The modules that are declared in the same file, itself among them. */
  neighbours(name: string): readonly string[] {
    const location = this.onDisk.get(name);
    return location?.shelf.records.get(location.file)?.declares ?? [];
  }

  /** Takes in a file from outside the search path, and returns the names of its modules if it can be read. */
  addFile(path: string): readonly string[] | undefined {
    const shelf = Shelf.ofFile(path, this.options);
    this.add(shelf);
    return [...shelf.records.values()][0]?.declares;
  }

  /** Takes in modules that have been parsed already. */
  addParsed(path: string, modules: readonly ParsedModule[]): void {
    const record = { stamp: '', declares: modules.map(({ name }) => name), modules: modules.map(pack) };
    const shelf = { records: new Map([[path, record]]), pathOf: () => path, modulesOf: () => record.modules };
    for (const name of record.declares) this.onDisk.set(name, { shelf, file: path });
  }

  open(name: string): MibModule | undefined {
    const location = this.onDisk.get(name);
    const packed = location?.shelf.modulesOf(location.file).findLast(({ outline }) => outline[0] === name);
    if (packed) return new MibModule(packed, this.pathOf(name), this.options);
    const builtIn = this.builtIn.get(name);
    return builtIn && new MibModule(builtIn, undefined, this.options);
  }

  save(): void {
    for (const shelf of this.shelves) shelf.save();
  }

  private add(shelf: Shelf): void {
    this.shelves.push(shelf);
    shelf.records.forEach(({ declares }, file) => {
      for (const name of declares) this.onDisk.set(name, { shelf, file });
    });
  }
}
