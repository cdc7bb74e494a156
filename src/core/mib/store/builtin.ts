import { MibModule } from '../tree/module.js';
import { mayDefine, namesOf, type PackedModule } from '../tree/packed.js';
import type { IndexedSource } from '../tree/source.js';
import { BRANCHES, MODULES } from './builtin.generated.js';

const BY_NAME = new Map(MODULES.map((module) => [module.name, module]));

/** The standard modules, from the generated table. */
export const builtIn: IndexedSource = {
  moduleNames: () => [...BY_NAME.keys()],
  has: (name) => BY_NAME.has(name),
  open(name) {
    const module = BY_NAME.get(name);
    return module && new MibModule(module, () => module.body);
  },
  // The table is small enough to search, which is quicker than loading an index of its names.
  definers: (symbol) => MODULES.filter(({ body }) => mayDefine(body, symbol)).map(({ name }) => name),
  names: () => MODULES.flatMap(({ body }) => namesOf(body)),
  branchesBelow: (oid) => BRANCHES[oid],
};

export function builtInModule(name: string): PackedModule | undefined {
  return BY_NAME.get(name);
}

/** Whether a module from a file says all the same as the built-in one, as net-snmp's own files do. */
export function repeatsBuiltIn(module: PackedModule): boolean {
  const standard = BY_NAME.get(module.name);
  const facts = ({ revision, mentions, body }: PackedModule): string =>
    `${revision} ${mentions} ${body.replaceAll('\n ', '')}`;
  return standard !== undefined && facts(standard) === facts(module);
}
