// createUser, and the usmUser lines that snmptrapd stores.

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
import { type Config, type Directive, splitWords } from '../snmp-conf/config.js';
import { readEngineId } from '../snmp-conf/engine.js';
import type { Complain } from '../snmp-conf/file.js';
import { fatalLine, problemOf, readEach, refuse } from './lines.js';

export interface Users {
  readonly active: readonly EngineUser[];
  /** Stored users that are not in service, or whose keys cannot be read. */
  readonly suspended: readonly UserId[];
}

interface UserId {
  readonly name: string;
  readonly engineId: Uint8Array;
}

/** RowStatus, RFC 2579 §2 */
const ACTIVE = '1';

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

/**
 * A stored user gives way to a createUser, whose passphrase may be newer, unless it was taken out of service
 * after that. One with no -e replaces the user of `ownEngineId` alone.
 */
export function readUsers(config: Config, ownEngineId: Uint8Array | undefined, complain: Complain): Users {
  const position = (directive: Directive): number => config.directives.indexOf(directive);
  const created = readCreated(config, complain);
  const active: EngineUser[] = [];
  const suspended: UserId[] = [];
  for (const directive of config.all('usmUser')) {
    const [status, , engine = '', name = '', , , ...keys] = splitWords(directive.value);
    const id = storedId(engine, name, directive.place);
    const replacement = created.findLast(({ user }) =>
      isSameUser(id, user.name, user.engineId ?? ownEngineId),
    );
    if (replacement && (status === ACTIVE || position(replacement.directive) > position(directive))) continue;
    const [user] = status === ACTIVE ? readEach([directive], complain, () => storedUser(id, keys)) : [];
    if (user) active.push(user);
    else suspended.push(id);
  }
  return { active: [...active, ...created.map(({ user }) => user)], suspended };
}

/** A wrong line is left out, unless a user of its name for any engine would then let its senders in. */
function readCreated(config: Config, complain: Complain): { user: EngineUser; directive: Directive }[] {
  const lines = config.all('createUser');
  const created = readEach(lines, complain, (value, directive) => ({
    user: createdUser(splitWords(value), config),
    directive,
  }));
  const forAnyEngine = new Set(created.filter(({ user }) => !user.engineId).map(({ user }) => user.name));
  const read = new Set(created.map(({ directive }) => directive));
  for (const { value, place } of lines.filter((line) => !read.has(line))) {
    const [first = '', , third = ''] = splitWords(value);
    if (forAnyEngine.has(first === '-e' ? third : first))
      throw fatalLine(place, 'this user cannot be read, and the one without -e would take its place');
  }
  return created;
}

export function createdUser(words: string[], config: Config): EngineUser {
  const engineId = words[0] === '-e' ? readEngineId(words.splice(0, 2)[1] ?? '') : undefined;
  const name = words.shift() ?? refuse('createUser needs the name of a user');
  if (isAtEnd(words)) return checked({ name, engineId });
  const named = (directive: string): string | undefined => {
    const word = words.shift()!;
    return /^default$/i.test(word) ? config.text(directive) : word;
  };
  const protocol = readAuth(named('defAuthType'));
  const secret = takeSecret(words) ?? refuse('createUser needs a passphrase after the protocol');
  const priv = isAtEnd(words)
    ? undefined
    : { protocol: readPriv(named('defPrivType')), ...(takeSecret(words) ?? secret) };
  return checked({ name, engineId, auth: { protocol, ...secret }, priv });
}

/** A comment may stand where a protocol would, but a passphrase may begin with #. */
function isAtEnd([next]: readonly string[]): boolean {
  return next === undefined || next.startsWith('#');
}

function takeSecret(words: string[]): Secret | undefined {
  const word = words.shift();
  if (word !== '-m' && word !== '-l') return word === undefined ? undefined : { passphrase: word };
  const key = readKey(words.shift());
  return word === '-m' ? { masterKey: key } : { localizedKey: key };
}

function isSameUser(stored: UserId, name: string, engineId: Uint8Array | undefined): boolean {
  return name === stored.name && engineId !== undefined && sameBytes(engineId, stored.engineId);
}

function storedId(engine: string, name: string, place: string): UserId {
  const hexName = /^0x/.test(name) ? fromHex(name) : undefined;
  try {
    return { name: hexName ? Buffer.from(hexName).toString() : name, engineId: readEngineId(engine) };
  } catch (error) {
    throw fatalLine(place, problemOf(error));
  }
}

function storedUser(id: UserId, [auth = '', authKey, priv = '', privKey]: readonly string[]): EngineUser {
  return checked({
    ...id,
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

/** MD5 unless given. */
export function readAuth(text = 'MD5'): AuthProtocol {
  return (
    parseAuthProtocol(text) ??
    refuse(`the authentication protocol must be one of ${Object.keys(AUTH_PROTOCOLS).join(', ')}`)
  );
}

/** DES unless given. */
export function readPriv(text = 'DES'): PrivProtocol {
  return (
    parsePrivProtocol(text) ??
    refuse(`the privacy protocol must be one of ${Object.keys(PRIV_PROTOCOLS).join(', ')}`)
  );
}

function checked(user: EngineUser): EngineUser {
  checkUser(user);
  return user;
}
