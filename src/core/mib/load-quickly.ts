import { DEFAULT_MODULES, defaultCache, Loader, type LoadOptions } from './load.js';
import type { Mib } from './model.js';
import { PrelinkedMib } from './prelinked.js';
import { prelinkedTrees } from './store/builtin.js';
import { FORMAT } from './store/cache.js';
import { StoredTree, type UsualTree } from './store/stored-tree.js';
import { Verdict } from './store/verdict.js';

/** As `loadMibs`, from a tree that the build has linked, where that is the tree that these options give. */
export function loadQuickly(options: LoadOptions, openTrees: typeof prelinkedTrees = prelinkedTrees): Mib {
  let loader: Loader | undefined;
  const openLoader = (): Loader => (loader ??= new Loader(options));
  const usual = usualTree(options);
  const file = usual && openTrees();
  if (!file) return openLoader().load();
  const tree = new StoredTree(file, usual);
  if (usual !== 'none' && !filesChangeNothing(tree, usual, options, openLoader)) return openLoader().load();
  return new PrelinkedMib(tree, () => openLoader().load());
}

function filesChangeNothing(
  tree: StoredTree,
  usual: UsualTree,
  { folders = [], cache = defaultCache(), commentsToLineEnd = false }: LoadOptions,
  openLoader: () => Loader,
): boolean {
  const subject = `${FORMAT} ${commentsToLineEnd}${tree.fingerprints}`;
  const verdict = cache ? new Verdict(cache, usual, folders, subject) : undefined;
  if (verdict?.holds()) return true;
  const { catalog } = openLoader();
  const isSame = catalog.namesOnDisk().every((name) => {
    const wanted = tree.fingerprint(name);
    return wanted === undefined || wanted === catalog.fingerprint(name);
  });
  if (isSame) catalog.save();
  // With no files there is nothing to spare, and a run should write nothing.
  verdict?.record((isSame && catalog.stamps()) || undefined);
  return isSame;
}

function usualTree({
  modules = DEFAULT_MODULES,
  allBuiltIn = true,
  replace,
}: LoadOptions): UsualTree | undefined {
  if (modules.length === 0 && !allBuiltIn) return 'none';
  if (replace || modules.join() !== DEFAULT_MODULES.join()) return undefined;
  return allBuiltIn ? 'all' : 'listed';
}
