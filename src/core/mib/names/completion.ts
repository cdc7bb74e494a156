import type { Mib } from '../model.js';
import { TRAPS_MARK } from '../smi/ast.js';

/** What a half-typed name may become, in order: `ifDescr`, `IF-MIB::`, or after that `IF-MIB::ifDescr`. */
export function completeName(mib: Mib, typed: string): string[] {
  const [module] = /^[^:]+(?=::)/.exec(typed) ?? [];
  const names =
    module === undefined
      ? [...mib.names(), ...mib.modules().map((name) => `${name}::`)]
      : Array.from(mib.names(module), (name) => `${module}::${name}`);
  return [...new Set(names.filter((name) => name.startsWith(typed) && !name.endsWith(TRAPS_MARK)))].sort();
}
