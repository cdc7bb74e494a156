// Tells the forms of a file apart. Before snmp_exporter 0.23, snmp.yml had its modules at the top.
import { Fields, type Keys, type YamlReader } from '../../core/yaml/fields.js';
import { type Entry, Mistake, type YamlNode } from '../../core/yaml/tree.js';
import { entriesOf } from './values.js';

export interface Sections {
  readonly auths: ReadonlyMap<string, Entry>;
  readonly modules: ReadonlyMap<string, Entry>;
}

const KEYS: Keys = { known: ['auths', 'modules'], ignored: ['version'], closed: true };

export function readSections(reader: YamlReader, root: YamlNode): Sections {
  if (root.kind !== 'mapping') throw new Mistake(root, 'expected a mapping with "auths" or "modules"');
  const entries = new Map([...root.entries].filter(([name, entry]) => !isOnlyForAliases(name, entry)));
  const hasSections = KEYS.known.some((key) => entries.has(key));
  if (!hasSections && [...entries.values()].some(({ value }) => isGenerated(value))) {
    return { auths: new Map(), modules: entries };
  }
  for (const [name, entry] of entries) {
    if (entry.anchored && !KEYS.known.includes(name)) entries.delete(name);
  }
  const fields = new Fields(reader, { ...root, entries }, 'the file', KEYS);
  return { auths: entriesOf(fields, 'auths'), modules: entriesOf(fields, 'modules') };
}

/** Whether a module is in snmp.yml's form, and not in generator.yml's. */
export function isGenerated(module: YamlNode): boolean {
  return module.kind === 'mapping' && module.entries.has('metrics');
}

function isOnlyForAliases(name: string, { value, anchored }: Entry): boolean {
  return anchored && /^(?:x-|\.)/.test(name) && !isGenerated(value);
}
