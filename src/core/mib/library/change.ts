// Adds modules to the library, and removes them.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { SnmpError } from '../../errors.js';
import { writeAtomically } from '../../user-files.js';
import type { DownloadedModule } from '../downloads/download.js';
import type { LinkedModules } from '../link-ahead.js';
import { builtIn, builtInModule } from '../store/builtin.js';
import { compareRevisions, fileNameOf } from '../store/module-text.js';
import { buildIndex, type LibraryModule } from './build-index.js';
import { hasLibrary, indexPath, LIBRARY_VERSION, modulesPath, versionPath } from './layout.js';
import { Library } from './library.js';
import { tryLock } from './lock.js';

export interface Addition {
  readonly module: DownloadedModule;
  /** `older` and `built in`: the library's revision or the built-in one is kept. */
  readonly outcome: 'added' | 'replaced' | 'unchanged' | 'older' | 'built in';
  /** Of the module that the library had, or else of the built-in one. */
  readonly otherRevision: string | undefined;
}

export interface LibraryState {
  readonly size: number;
  /** By module that is neither in the library nor built in, those that import it. */
  readonly missing: LinkedModules['missing'];
  /** The modules of which a part has no OID, as a parent is not defined. */
  readonly unplaced: ReadonlySet<string>;
}

export interface Additions extends LibraryState {
  readonly additions: readonly Addition[];
}

export interface Removals extends LibraryState {
  readonly removed: readonly string[];
}

export interface ChangeOptions {
  readonly onStep?: ((step: 'waiting' | 'saving') => void) | undefined;
}

export async function addModules(
  folder: string,
  modules: readonly DownloadedModule[],
  options: ChangeOptions = {},
): Promise<Additions> {
  const additions: Addition[] = [];
  const state = await change(folder, options, async (library) => {
    for (const module of modules) {
      const file = fileNameOf(module);
      const path = modulesPath(folder, file);
      const known = library.get(module.packed.name);
      const isStored = existsSync(path) && readFileSync(path).equals(module.text);
      const addition = judge(module, known, isStored && known?.file === file);
      additions.push(addition);
      if (addition.outcome !== 'added' && addition.outcome !== 'replaced') continue;
      writeAtomically(path, module.text);
      library.set(module.packed.name, { packed: module.packed, descriptions: module.descriptions, file });
      await setImmediate();
    }
  });
  return { ...state, additions };
}

/** A `*` in a name stands for any text. Removes nothing unless each name matches a module. */
export async function removeModules(folder: string, names: readonly string[]): Promise<Removals> {
  if (!hasLibrary(folder)) throw notInLibrary(names[0]!);
  let removed: string[] = [];
  const state = await change(folder, {}, async (library) => {
    removed = [...new Set(names.flatMap((name) => matching(name, [...library.keys()])))];
    for (const name of removed) library.delete(name);
  });
  return { ...state, removed };
}

/** Of one revision, the copy that is added later wins, so that a fixed file can be added again. */
function judge(module: DownloadedModule, known: LibraryModule | undefined, isSame: boolean): Addition {
  const { packed } = module;
  if (known) {
    const outcome = isSame ? 'unchanged' : compareRevisions(packed, known.packed) < 0 ? 'older' : 'replaced';
    return { module, outcome, otherRevision: known.packed.revision };
  }
  // A copy of the built-in revision brings its descriptions. Undated ones, such as SNMPv2-TC, are often cut down.
  const standard = builtInModule(packed.name);
  const yields = standard && (packed.revision === undefined || compareRevisions(packed, standard) < 0);
  return { module, outcome: yields ? 'built in' : 'added', otherRevision: standard?.revision };
}

function matching(name: string, modules: readonly string[]): string[] {
  if (modules.includes(name)) return [name];
  const literals = name.split('*').map((part) => part.replace(/\W/g, '\\$&'));
  const pattern = new RegExp(`^${literals.join('.*')}$`, 'i');
  const found = modules.filter((module) => pattern.test(module));
  if (found.length === 0) throw notInLibrary(name);
  return found;
}

function notInLibrary(name: string): SnmpError {
  const isBuiltIn = builtIn.has(name);
  return new SnmpError('UNKNOWN_NAME', `${name} is ${isBuiltIn ? 'built in, and ' : ''}not in the library`, {
    hint: '`snmpkit mib list --library` names the modules that can be removed.',
  });
}

async function change(
  folder: string,
  { onStep }: ChangeOptions,
  edit: (library: Map<string, LibraryModule>) => Promise<void>,
): Promise<LibraryState> {
  hasLibrary(folder); // refuses a later version before anything is written
  const unlock = await lock(folder, onStep);
  try {
    onStep?.('saving');
    const before = new Library(folder, { holdsLock: true }).readAll();
    if (!hasLibrary(folder)) create(folder, before);
    const library = new Map(before.map((module) => [module.packed.name, module]));
    await edit(library);
    const modules = [...library.values()];
    const { bytes, linked } = buildIndex(modules);
    writeAtomically(indexPath(folder), bytes, { durable: true });
    removeLeftovers(folder, modules);
    const unplaced = linked.modules.filter(({ anchors }) => anchors.some(({ oid }) => oid === undefined));
    return {
      size: modules.length,
      missing: linked.missing,
      unplaced: new Set(unplaced.map(({ name }) => name)),
    };
  } finally {
    unlock();
  }
}

/** No lock outlives LOCK_LIFETIME_MS, so the wait ends. */
async function lock(folder: string, onStep: ChangeOptions['onStep']): Promise<() => void> {
  for (;;) {
    const unlock = tryLock(folder);
    if (unlock) return unlock;
    onStep?.('waiting');
    // Two that met must not meet again.
    await setTimeout(20 + Math.random() * 200);
  }
}

/** With an index from the start, the files of a first change that is killed are not taken for the library. */
function create(folder: string, modules: readonly LibraryModule[]): void {
  writeAtomically(indexPath(folder), buildIndex(modules).bytes);
  writeAtomically(versionPath(folder), `${JSON.stringify({ version: LIBRARY_VERSION })}\n`, {
    durable: true,
  });
}

/** Of this change, and of any that was killed. Files that we did not write stay. */
function removeLeftovers(folder: string, modules: readonly LibraryModule[]): void {
  const kept = new Set(modules.map(({ file }) => file));
  for (const name of existsSync(modulesPath(folder)) ? readdirSync(modulesPath(folder)) : []) {
    if (!kept.has(name) && /\.[\da-f]{8}\.mib(?:\..*\.tmp)?$/.test(name)) rmSync(modulesPath(folder, name));
  }
  for (const name of readdirSync(folder)) if (/^index\.bin\..*\.tmp$/.test(name)) rmSync(join(folder, name));
}
