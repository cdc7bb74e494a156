// Stands in for builtin.ts in the package's command line. There the build stores the table beside the
// bundles, in the form of a cache, so that a run reads only the modules that it uses.

import { SnmpError } from '../../errors.js';
import { inFolder } from '../../user-files.js';
import { encodeCache, readCacheFile } from './cache.js';
import type { PackedModule } from './packed.js';
import { openSnapshot, type Snapshot } from './snapshot.js';

export const BUILT_IN_FILE = 'mibs.bin';
export const PRELINKED_FILE = 'trees.bin';

export function builtInModules(): readonly PackedModule[] {
  const path = inFolder(__dirname, BUILT_IN_FILE);
  const damaged = (): never => {
    throw new SnmpError('IO', `${path} is missing or damaged: install snmpkit again`);
  };
  // It is as sound as the code beside it, and checksums would take a twentieth of a short run.
  return readCacheFile(path, BUILT_IN_FILE, damaged, true).get(BUILT_IN_FILE)?.modules ?? damaged();
}

export function prelinkedTrees(): Snapshot | undefined {
  try {
    return openSnapshot(inFolder(__dirname, PRELINKED_FILE));
  } catch {
    return undefined;
  }
}

export function encodeBuiltInFile(modules: readonly PackedModule[]): Uint8Array {
  return encodeCache(BUILT_IN_FILE, new Map([[BUILT_IN_FILE, { stamp: 'built', declares: [], modules }]]));
}
