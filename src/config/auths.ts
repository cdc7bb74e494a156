// Named credentials, in the form of snmp_exporter's `auths:` section, with its keys and defaults.
import { toBytes } from '../core/bytes.js';
import { SnmpError } from '../core/errors.js';
import { MAX_USER_NAME, type SecurityLevel, type Version } from '../core/protocol/message.js';
import {
  type AuthProtocol,
  type PrivProtocol,
  parseAuthProtocol,
  parsePrivProtocol,
} from '../core/usm/protocols.js';
import { MIN_PASSPHRASE } from '../core/usm/user.js';
import { abridged } from '../core/words.js';
import { type Environment, Fields, type Keys, type YamlReader } from '../core/yaml/fields.js';
import type { ReadOptions, YamlFile } from '../core/yaml/file.js';
import { type Entry, Mistake, type YamlNode } from '../core/yaml/tree.js';

/** Spreads into a session's options. */
export type Auth =
  | { readonly version: '1' | '2c'; readonly community: string }
  | { readonly version: '3'; readonly user: AuthUser; readonly context: string | undefined };

interface AuthUser {
  readonly name: string;
  readonly auth?: { readonly protocol: AuthProtocol; readonly passphrase: string };
  readonly priv?: { readonly protocol: PrivProtocol; readonly passphrase: string };
}

const AUTH_KEYS: readonly string[] = [
  'version',
  'community',
  'username',
  'security_level',
  'password',
  'auth_protocol',
  'priv_protocol',
  'priv_password',
  'context_name',
];

// A key that was passed over would leave its default in force: another community, or less security.
const KEYS: Keys = { known: AUTH_KEYS, closed: true };
export const VERSIONS: Readonly<Record<string, Version>> = { 1: '1', 2: '2c', '2c': '2c', 3: '3' };
const LEVELS: Readonly<Record<string, SecurityLevel>> = {
  noauthnopriv: 'noAuthNoPriv',
  authnopriv: 'authNoPriv',
  authpriv: 'authPriv',
};
const AUTH_NAMES = 'MD5, SHA, SHA224, SHA256, SHA384 or SHA512';
const PRIV_NAMES = 'DES, 3DES, AES, AES192, AES256, AES192C or AES256C';
const MAX_NAMES_SHOWN = 20;

/** A mistake that snmp_exporter does not look for, so a file in use may have it. */
export class UncheckedMistake extends Mistake {
  constructor(mistake: Mistake) {
    super(mistake, mistake.message);
  }
}

/** The `auths:` of a file. An entry is read when it is first used, so a mistake in one spoils no other. */
export class AuthFile {
  readonly #file: YamlFile;
  readonly #options: ReadOptions;
  readonly #entries: ReadonlyMap<string, Entry>;
  readonly #auths = new Map<string, Auth>();

  /** `${NAME}` is replaced only if there is an environment. The file's other sections are not looked at. */
  constructor(file: YamlFile, environment?: Environment, warn?: ReadOptions['warn']) {
    this.#file = file;
    this.#options = { environment, warn, strict: true };
    this.#entries = file.read({ strict: true }, (_, root) => entriesOf(root));
  }

  get names(): string[] {
    return [...this.#entries.keys()];
  }

  get(name: string): Auth {
    const auth = this.#auths.get(name) ?? this.#read(name);
    this.#auths.set(name, auth);
    return auth;
  }

  #read(name: string): Auth {
    const entry = this.#entries.get(name);
    if (entry) return this.#file.read(this.#options, (reader) => readAuth(reader, entry.value));
    // The name is not quoted, since it may be a community that was given in a name's place.
    const shown = abridged(this.names, MAX_NAMES_SHOWN);
    throw new SnmpError(
      'INVALID_ARGUMENT',
      `${this.#file.name} has no auth of that name: it has ${shown || 'none under "auths:"'}`,
    );
  }
}

/** One entry of `auths:`. `version` stands in for an absent one, as a module's did in the older form. */
export function readAuth(reader: YamlReader, node: YamlNode, version: Version = '2c'): Auth {
  const fields = new Fields(reader, node, 'an auth', KEYS);
  const chosen = fields.choice('version', VERSIONS, '1, 2 or 3') ?? version;
  if (chosen !== '3') return { version: chosen, community: readCommunity(fields) };
  return { version: chosen, user: readUser(fields), context: fields.text('context_name') };
}

function entriesOf(root: YamlNode): ReadonlyMap<string, Entry> {
  if (root.kind !== 'mapping') throw new Mistake(root, 'expected a mapping with the key "auths"');
  const auths = root.entries.get('auths')?.value;
  if (!auths || (auths.kind === 'scalar' && auths.text === null)) return new Map();
  if (auths.kind === 'mapping') return auths.entries;
  throw new Mistake(auths, 'auths: expected a mapping from names to credentials');
}

function readCommunity(fields: Fields): string {
  const node = fields.get('community');
  if (node) return fields.reader.text(node, 'community');
  // YAML takes a bare `#x` for a comment and `&x` for an anchor, and the default is not what was meant then.
  if (!fields.node.entries.has('community')) return 'public';
  throw new UncheckedMistake(
    fields.mistake('community', 'expected text, in quotes if it starts with # or &'),
  );
}

function readUser(fields: Fields): AuthUser {
  const name = fields.required('username');
  if (toBytes(name).length > MAX_USER_NAME) {
    throw new UncheckedMistake(fields.mistake('username', `expected at most ${MAX_USER_NAME} bytes`));
  }
  const level = fields.choice('security_level', LEVELS, 'noAuthNoPriv, authNoPriv or authPriv');
  if (!level && fields.get('password')) {
    fields.reader.warn(fields.mistake('password', 'expected security_level beside it'), 'using noAuthNoPriv');
  }
  if (!level || level === 'noAuthNoPriv') return { name };
  const auth = {
    protocol:
      parseAuthProtocol(fields.text('auth_protocol') ?? 'MD5') ?? refuse(fields, 'auth_protocol', AUTH_NAMES),
    passphrase: readPassphrase(fields, 'password'),
  };
  if (level === 'authNoPriv') return { name, auth };
  const priv = {
    protocol:
      parsePrivProtocol(fields.text('priv_protocol') ?? 'DES') ?? refuse(fields, 'priv_protocol', PRIV_NAMES),
    passphrase: readPassphrase(fields, 'priv_password'),
  };
  return { name, auth, priv };
}

function readPassphrase(fields: Fields, key: string): string {
  const passphrase = fields.required(key);
  if (toBytes(passphrase).length >= MIN_PASSPHRASE) return passphrase;
  throw new UncheckedMistake(
    fields.mistake(key, `expected a passphrase of at least ${MIN_PASSPHRASE} characters`),
  );
}

function refuse(fields: Fields, key: string, expected: string): never {
  throw fields.mistake(key, `expected ${expected}`);
}
