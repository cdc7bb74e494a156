import { UsageError } from '../../cli/failure.js';
import type { ListenOptions } from '../../cli/options/receiver.js';
import { type Config, splitWords } from '../../config/snmp-conf/config.js';
import type { Complain } from '../../config/snmp-conf/file.js';
import { fromHex, sameBytes } from '../../core/bytes.js';
import type { EngineUser } from '../../core/usm/local-engine.js';
import {
  AUTH_PROTOCOLS,
  type AuthProtocol,
  PRIV_PROTOCOLS,
  type PrivProtocol,
  parseAuthProtocol,
  parsePrivProtocol,
} from '../../core/usm/protocols.js';
import { checkUser, type Secret } from '../../core/usm/user.js';
import { readEach, refuse } from './directives.js';
import { readEngineId } from './engine.js';

/** As a usmUser line names them: RFC 3414 §5, RFC 3826 §2, RFC 7860 §8, and the OIDs of ESO and Cisco. */
const STORED_PROTOCOLS: Readonly<Record<string, AuthProtocol | PrivProtocol>> = {
  '.1.3.6.1.6.3.10.1.1.2': 'MD5',
  '.1.3.6.1.6.3.10.1.1.3': 'SHA',
  '.1.3.6.1.6.3.10.1.1.4': 'SHA-224',
  '.1.3.6.1.6.3.10.1.1.5': 'SHA-256',
  '.1.3.6.1.6.3.10.1.1.6': 'SHA-384',
  '.1.3.6.1.6.3.10.1.1.7': 'SHA-512',
  '.1.3.6.1.6.3.10.1.2.2': 'DES',
  '.1.3.6.1.6.3.10.1.2.4': 'AES',
  '.1.3.6.1.4.1.14832.1.3': 'AES-192',
  '.1.3.6.1.4.1.14832.1.4': 'AES-256',
  '.1.3.6.1.4.1.9.12.6.1.1': 'AES-192-C',
  '.1.3.6.1.4.1.9.12.6.1.2': 'AES-256-C',
};
const NO_PROTOCOL = /^\.1\.3\.6\.1\.6\.3\.10\.1\.[12]\.1$/;

/** A user that snmptrapd has stored gives way to a createUser, whose passphrase may be newer. */
export async function configuredUsers(config: Config, complain: Complain): Promise<EngineUser[]> {
  const created = await readEach(config.all('createUser'), complain, (value) =>
    createdUser(splitWords(value), config),
  );
  const stored = await readEach(config.all('usmUser'), complain, (value) => storedUser(splitWords(value)));
  const isReplaced = (old: EngineUser): boolean =>
    created.some(
      ({ name, engineId }) => name === old.name && (!engineId || sameBytes(engineId, old.engineId!)),
    );
  return [...stored.filter((user) => !isReplaced(user)), ...created];
}

/** The user of --user. */
export function givenUser(options: ListenOptions): EngineUser | undefined {
  const { user: name, authProtocol, privProtocol } = options;
  if (name === undefined) {
    if (!(authProtocol ?? privProtocol ?? options.authPassphrase ?? options.privPassphrase)) return undefined;
    throw new UsageError('A protocol or a passphrase needs --user.');
  }
  const auth = options.authPassphrase ?? (process.env.SNMPKIT_AUTH_PASSPHRASE || undefined);
  const priv = options.privPassphrase ?? (process.env.SNMPKIT_PRIV_PASSPHRASE || undefined);
  if (authProtocol && auth === undefined) throw new UsageError('--auth-protocol needs --auth-passphrase.');
  if (privProtocol && priv === undefined) throw new UsageError('--priv-protocol needs --priv-passphrase.');
  return checked({
    name,
    auth: auth === undefined ? undefined : { protocol: readAuth(authProtocol), passphrase: auth },
    priv: priv === undefined ? undefined : { protocol: readPriv(privProtocol), passphrase: priv },
  });
}

export function createdUser(words: string[], config: Config): EngineUser {
  const engineId = words[0] === '-e' ? readEngineId(words.splice(0, 2)[1] ?? '') : undefined;
  const name = words.shift() ?? refuse('createUser needs the name of a user');
  if (words.length === 0) return checked({ name, engineId });
  const named = (directive: string): string | undefined => {
    const word = words.shift()!;
    return /^default$/i.test(word) ? config.text(directive) : word;
  };
  const protocol = readAuth(named('defAuthType'));
  const secret = takeSecret(words) ?? refuse('createUser needs a passphrase after the protocol');
  const hasPriv = words.length > 0 && !words[0]!.startsWith('#');
  const priv = hasPriv
    ? { protocol: readPriv(named('defPrivType')), ...(takeSecret(words) ?? secret) }
    : undefined;
  return checked({ name, engineId, auth: { protocol, ...secret }, priv });
}

function takeSecret(words: string[]): Secret | undefined {
  const word = words.shift();
  if (word !== '-m' && word !== '-l') return word === undefined ? undefined : { passphrase: word };
  const key = readKey(words.shift());
  return word === '-m' ? { masterKey: key } : { localizedKey: key };
}

function storedUser(words: readonly string[]): EngineUser {
  const [, , engine = '', name = '', , , auth = '', authKey, priv = '', privKey] = words;
  const hexName = /^0x/.test(name) ? fromHex(name) : undefined;
  return checked({
    name: hexName ? Buffer.from(hexName).toString() : name,
    engineId: readEngineId(engine),
    auth: NO_PROTOCOL.test(auth)
      ? undefined
      : { protocol: readAuth(STORED_PROTOCOLS[auth] ?? auth), localizedKey: readKey(authKey) },
    priv: NO_PROTOCOL.test(priv)
      ? undefined
      : { protocol: readPriv(STORED_PROTOCOLS[priv] ?? priv), localizedKey: readKey(privKey) },
  });
}

function readKey(text = ''): Uint8Array {
  return fromHex(text) ?? refuse('a key is pairs of hex digits');
}

function readAuth(text = 'MD5'): AuthProtocol {
  return (
    parseAuthProtocol(text) ??
    refuse(`the authentication protocol must be one of ${Object.keys(AUTH_PROTOCOLS).join(', ')}`)
  );
}

function readPriv(text = 'DES'): PrivProtocol {
  return (
    parsePrivProtocol(text) ??
    refuse(`the privacy protocol must be one of ${Object.keys(PRIV_PROTOCOLS).join(', ')}`)
  );
}

function checked(user: EngineUser): EngineUser {
  checkUser(user);
  return user;
}
