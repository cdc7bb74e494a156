import { MibModule, type ModuleFile } from '../tree/module.js';
import type { PackedModule } from '../tree/packed.js';
import type { ModuleSource } from '../tree/source.js';
import { Definers } from './definers.js';

/** Modules that have been parsed already. */
export class ModulesInMemory implements ModuleSource {
  readonly #modules: ReadonlyMap<string, PackedModule>;
  readonly #file: ModuleFile | undefined;
  readonly #definers = new Definers();

  constructor(modules: readonly PackedModule[], file?: ModuleFile) {
    this.#modules = new Map(modules.map((module) => [module.name, module]));
    this.#file = file;
    for (const module of modules) this.#definers.add(module);
  }

  moduleNames(): string[] {
    return [...this.#modules.keys()];
  }

  has(module: string): boolean {
    return this.#modules.has(module);
  }

  open(name: string): MibModule | undefined {
    const module = this.#modules.get(name);
    return module && new MibModule(module, () => module.body, this.#file);
  }

  definers(symbol: string): readonly string[] {
    return this.#definers.get(symbol) ?? [];
  }

  pathOf(): string | undefined {
    return this.#file?.path;
  }

  neighbours(): readonly string[] {
    return this.#file ? this.moduleNames() : [];
  }
}
