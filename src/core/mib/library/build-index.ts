import { existsSync } from 'node:fs';
import { type LinkedModules, linkAhead } from '../link-ahead.js';
import { builtIn } from '../store/builtin.js';
import { Definers } from '../store/definers.js';
import { IndexWriter, type Part } from '../store/index-file.js';
import { listFolder, readMibText } from '../store/mib-file.js';
import { compareRevisions, splitModules } from '../store/module-text.js';
import { namesOf, type PackedModule } from '../tree/packed.js';
import type { IndexedOutline } from '../tree/source.js';
import { modulesPath } from './layout.js';

export interface LibraryModule {
  readonly packed: PackedModule;
  /** As `packDescriptions` gives them. */
  readonly descriptions: string;
  /** Its name in modules/. */
  readonly file: string;
}

export interface IndexSummary {
  /** The built-in modules that the library has too, as every run asks for dozens of those. */
  readonly replaces: readonly string[];
}

export interface StoredModule extends IndexedOutline {
  readonly file: string;
  readonly body: Part;
  readonly descriptions: Part;
}

/** The keys of the index's table. Their values are two Parts with lists, a StoredModule, names of modules, and Branches. */
export const indexKeys = {
  allModules: 'all modules',
  allNames: 'all names',
  module: (name: string): string => `module ${name}`,
  definers: (symbol: string): string => symbol,
  branches: (oid: string): string => `below ${oid}`,
};

export function buildIndex(modules: readonly LibraryModule[]): { bytes: Buffer; linked: LinkedModules } {
  const sorted = modules.toSorted((a, b) => (a.packed.name < b.packed.name ? -1 : 1));
  const linked = linkAhead(
    sorted.map(({ packed }) => packed),
    [builtIn],
  );
  const writer = new IndexWriter<IndexSummary>();
  const table = new Map<string, unknown>();
  const definers = new Definers();
  linked.modules.forEach((module, at) => {
    const { file, descriptions } = sorted[at]!;
    const stored: StoredModule = {
      ...module,
      file,
      body: writer.append(module.body),
      descriptions: writer.append(descriptions),
    };
    table.set(indexKeys.module(module.name), stored);
    definers.add(module);
  });
  for (const [symbol, names] of definers) table.set(indexKeys.definers(symbol), names);
  for (const [oid, branches] of linked.branches) table.set(indexKeys.branches(oid), branches);
  const names = linked.modules.map(({ name }) => name);
  table.set(indexKeys.allModules, writer.append(names.join(' ')));
  const defined = new Set(linked.modules.flatMap(({ body }) => namesOf(body)));
  table.set(indexKeys.allNames, writer.append([...defined].join(' ')));
  return { bytes: writer.finish({ replaces: names.filter(builtIn.has) }, table), linked };
}

/** Parses the library's files, for when its index cannot be used. A killed change may have left two of one module. */
export function readModuleFiles(folder: string): LibraryModule[] {
  const newest = new Map<string, LibraryModule>();
  const files = existsSync(modulesPath(folder)) ? listFolder(modulesPath(folder)) : [];
  for (const file of files.filter((name) => name.endsWith('.mib'))) {
    for (const { packed, descriptions } of splitModules(readMibText(modulesPath(folder, file)))) {
      const known = newest.get(packed.name);
      if (!known || compareRevisions(packed, known.packed) > 0)
        newest.set(packed.name, { packed, descriptions, file });
    }
  }
  return [...newest.values()];
}
