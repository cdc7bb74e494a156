import { type Environment, Fields, type YamlReader } from '../../core/yaml/fields.js';
import { type Entry, Mistake, type YamlNode } from '../../core/yaml/tree.js';
import { type Auth, readAuth, VERSIONS } from '../auths.js';

/** Where snmp_exporter replaces `$NAME`, as well as `${NAME}`. */
const BARE_VARIABLE_KEYS = ['username', 'password', 'priv_password'];
const BARE_VARIABLE = /(?<!\$)\$([A-Za-z_]\w*)/g;

export function readNamedAuth(reader: YamlReader, node: YamlNode, environment?: Environment): Auth {
  return readAuth(reader, withBraces(node, environment));
}

/** The `version` and `auth` of a module in the old form. Undefined if it has neither. */
export function readModuleAuth(
  reader: YamlReader,
  module: YamlNode,
  environment?: Environment,
): Auth | undefined {
  if (module.kind !== 'mapping') return undefined;
  const fields = new Fields(reader, module, 'a module', { known: [...module.entries.keys()] });
  const version = fields.choice('version', VERSIONS, '1, 2 or 3');
  const auth = fields.get('auth');
  if (!auth && !version) return undefined;
  return readAuth(reader, withBraces(auth ?? { ...module, entries: new Map() }, environment), version);
}

/** Spells `$NAME` as `${NAME}`, which the reader replaces. */
function withBraces(auth: YamlNode, environment: Environment | undefined): YamlNode {
  if (!environment || auth.kind !== 'mapping') return auth;
  const entries = new Map<string, Entry>(auth.entries);
  for (const key of BARE_VARIABLE_KEYS) {
    const entry = entries.get(key);
    if (entry?.value.kind !== 'scalar' || !entry.value.text) continue;
    const text = entry.value.text.replace(BARE_VARIABLE, (_, name: string) => {
      if (Object.hasOwn(environment, name) && environment[name]) return `\${${name}}`;
      // The name is not shown, since it may be the rest of a password.
      throw new Mistake(entry.value, `${key}: what follows "$" is not an environment variable that is set`);
    });
    entries.set(key, { ...entry, value: { ...entry.value, text } });
  }
  return { ...auth, entries };
}
