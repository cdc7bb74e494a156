import { LoadedMib } from './loaded.js';
import { Catalog } from './store/catalog.js';
import { ModulesInMemory } from './store/memory.js';
import { indexModules, type ModuleIndex } from './tree/indexing.js';
import type { PackedModule } from './tree/packed.js';
import type { IndexedSource } from './tree/source.js';

export interface LinkedModules extends ModuleIndex {
  /** By module that is nowhere to be found, those that import it. */
  readonly missing: ReadonlyMap<string, readonly string[]>;
}

/** Links modules, behind those of `before`, and makes the index that spares later runs doing so. */
export function linkAhead(modules: readonly PackedModule[], before: readonly IndexedSource[]): LinkedModules {
  const catalog = new Catalog(before, [], {
    cache: false,
    commentsToLineEnd: false,
    eager: false,
    onError() {},
  });
  catalog.add(new ModulesInMemory(modules));
  const mib = new LoadedMib(catalog, { background: false });
  mib.loadAll([...before.flatMap((source) => source.moduleNames()), ...modules.map(({ name }) => name)]);
  const { linker } = mib.tree;
  const missing = new Map<string, string[]>();
  for (const { name, imports } of modules) {
    for (const imported of new Set(imports)) {
      if (!linker.members.get(imported)) missing.set(imported, [...(missing.get(imported) ?? []), name]);
    }
  }
  return { ...indexModules(linker, modules), missing };
}
