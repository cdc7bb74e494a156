import type { LoadedMib } from '../loaded.js';
import { ANONYMOUS_MARK, TRAPS_MARK } from '../smi/ast.js';

/** The names of the modules that can be loaded, in order. */
export function moduleNames({ catalog }: LoadedMib): string[] {
  return [...new Set([...catalog.namesOnDisk(), ...catalog.builtInNames()])].sort();
}

/** What a half-typed name may become, in order: `ifDescr`, `IF-MIB::`, or after that `IF-MIB::ifDescr`. */
export function completeName(mib: LoadedMib, typed: string): string[] {
  const [module] = /^[^:]+(?=::)/.exec(typed) ?? [];
  const names =
    module === undefined
      ? [...mib.names(), ...moduleNames(mib).map((name) => `${name}::`)]
      : (mib.catalog.open(module)?.names ?? [])
          .filter((name) => name[0] !== ANONYMOUS_MARK)
          .map((name) => `${module}::${name}`);
  return [...new Set(names.filter((name) => name.startsWith(typed) && !name.endsWith(TRAPS_MARK)))].sort();
}
