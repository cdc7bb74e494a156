import { Option } from 'commander';
import type { Config } from '../../config/snmp-conf/config.js';
import { parseLevel, parseVersion } from '../../config/snmp-conf/directives.js';
import { fromHex, toBytes } from '../../core/bytes.js';
import { SnmpError } from '../../core/errors.js';
import type { SecurityLevel, Version } from '../../core/protocol/message.js';
import type { CommunityOptions, UserOptions } from '../../core/session/options.js';
import type { EngineTime } from '../../core/usm/engine-clock.js';
import {
  AUTH_PROTOCOLS,
  PRIV_PROTOCOLS,
  parseAuthProtocol,
  parsePrivProtocol,
} from '../../core/usm/protocols.js';
import { checkEngineId, MIN_PASSPHRASE, type Secret, type User } from '../../core/usm/user.js';
import type { Context } from '../command.js';
import { Failure, UsageError } from '../failure.js';
import { type Letters, LettersOption } from './letters.js';

export type CredentialOptions = {
  readonly [letter in 'v' | 'c' | 'u' | 'l' | 'a' | 'A' | 'x' | 'X' | 'n' | 'e' | 'E' | 'Z']?: string;
} & { readonly 3?: readonly Letters[] };

/** The part of a session's options that says who is asking. */
export type Credentials =
  | Pick<CommunityOptions, 'version' | 'community'>
  | Pick<
      UserOptions,
      'version' | 'user' | 'context' | 'engineId' | 'engineTime' | 'contextEngineId' | 'maxSize'
    >;

type Source = Pick<Context<CredentialOptions>, 'name' | 'compat' | 'options' | 'config'>;

// None has an argParser or choices, because commander's message about a bad argument quotes it.
export const credentialOptions: readonly Option[] = [
  new Option('-v <1|2c|3>', 'SNMP version'),
  new Option('-c <community>', 'community, for v1 and v2c; or SNMPKIT_COMMUNITY'),
  new Option('-u <user>', 'SNMPv3 user'),
  new Option('-l <level>', 'noAuthNoPriv, authNoPriv or authPriv'),
  new Option('-a <protocol>', `authentication: ${Object.keys(AUTH_PROTOCOLS).join(', ')}`),
  new Option('-A <passphrase>', 'authentication passphrase; or SNMPKIT_AUTH_PASSPHRASE'),
  new Option('-x <protocol>', `privacy: ${Object.keys(PRIV_PROTOCOLS).join(', ')}`),
  new Option('-X <passphrase>', 'privacy passphrase; or SNMPKIT_PRIV_PASSPHRASE'),
  new Option('-n <context>', 'SNMPv3 context').hideHelp(),
  new Option('-e <hex>', 'authoritative engine ID, which is otherwise discovered').hideHelp(),
  new Option('-E <hex>', 'context engine ID').hideHelp(),
  new Option('-Z <boots,time>', "the authoritative engine's boots and time").hideHelp(),
  new LettersOption(
    '-3 <m|M|k|K hex>',
    'a master (m, M) or localized (k, K) key, for authentication (m, k) or privacy (M, K)',
    (letters) => (letters.length === 1 ? 1 : 0),
  ).hideHelp(),
];

const USES = {
  auth: { word: 'authentication', flag: 'A', master: 'm', local: 'k', directive: 'defAuth' },
  priv: { word: 'privacy', flag: 'X', master: 'M', local: 'K', directive: 'defPriv' },
} as const;
type Use = keyof typeof USES;

export function checkVersionEnabled(version: Version, config: Config): void {
  if (config.flag(`disableSNMPv${version}`)) {
    throw new SnmpError(
      'INVALID_ARGUMENT',
      `SNMPv${version} is turned off by disableSNMPv${version} in snmp.conf`,
    );
  }
}

/** Flags win over the environment, and that over snmp.conf. */
export function readCredentials(source: Source): Credentials {
  const { options, config } = source;
  const community = options.c ?? (process.env.SNMPKIT_COMMUNITY || config.text('defCommunity'));
  const version = chooseVersion(source, community !== undefined);
  checkVersionEnabled(version, config);
  if (version !== '3') {
    if (community === undefined) throw new UsageError('No community name specified.');
    return { version, community };
  }
  return {
    version,
    engineId: parseEngineId(options.e, '-e'),
    contextEngineId: parseEngineId(options.E, '-E'),
    engineTime: options.Z === undefined ? undefined : parseEngineTime(options.Z),
    context: options.n ?? config.text('defContext'),
    maxSize: config.number('sendMessageMaxSize') || undefined,
    user: readUser(source),
  };
}

function chooseVersion({ compat, options, config }: Source, hasCommunity: boolean): Version {
  const text = options.v ?? config.text('defVersion');
  if (text !== undefined)
    return parseVersion(text) ?? refuse(`Invalid version specified after -v flag: ${text}`);
  if (compat || options.u !== undefined) return '3';
  return options.c !== undefined || (hasCommunity && !config.text('defSecurityName')) ? '2c' : '3';
}

export function readUser(source: Source): User {
  const { options, config } = source;
  const level = chooseLevel(source);
  const authName = chosenProtocol(options.a, level !== 'noAuthNoPriv') ?? config.text('defAuthType') ?? 'MD5';
  const privName = chosenProtocol(options.x, level === 'authPriv') ?? config.text('defPrivType') ?? 'DES';
  const auth = parseAuthProtocol(authName) ?? badProtocol('auth', '-a', authName, AUTH_PROTOCOLS);
  const priv = parsePrivProtocol(privName) ?? badProtocol('priv', '-x', privName, PRIV_PROTOCOLS);
  const name = options.u ?? config.text('defSecurityName');
  if (!name) {
    const hint = 'Give -c COMMUNITY for SNMPv2c. Give -u USER for SNMPv3.';
    throw new Failure(`${source.name}: No securityName specified`, { hint, logged: true });
  }
  return {
    name,
    auth: level === 'noAuthNoPriv' ? undefined : { protocol: auth, ...readSecret(source, 'auth', level) },
    priv: level === 'authPriv' ? { protocol: priv, ...readSecret(source, 'priv', level) } : undefined,
  };
}

/** A script that passes every flag at every level gives a protocol that it does not use as '', NOAUTH or NOPRIV. */
function chosenProtocol(text: string | undefined, used: boolean): string | undefined {
  return !used && /^(noauth|nopriv|)$/i.test(text ?? '') ? undefined : text;
}

function chooseLevel({ compat, options, config }: Source): SecurityLevel {
  const text = options.l ?? config.text('defSecurityLevel');
  if (text !== undefined)
    return (
      parseLevel(text) ??
      refuse(
        `Invalid security level specified after -l flag: ${text}`,
        `Invalid security level specified after -3l flag: ${text}`,
      )
    );
  if (compat) return 'noAuthNoPriv';
  if (givenSecret(options, 'priv')) return 'authPriv';
  return givenSecret(options, 'auth') ? 'authNoPriv' : 'noAuthNoPriv';
}

function readSecret({ name, options, config }: Source, use: Use, level: SecurityLevel): Secret {
  const { word, flag, directive } = USES[use];
  const secret =
    givenSecret(options, use) ??
    firstSecret(
      fromHex(config.text(`${directive}LocalizedKey`) ?? 'none'),
      config.text(`${directive}Passphrase`) ?? config.text('defPassphrase'),
      fromHex(config.text(`${directive}MasterKey`) ?? 'none'),
    );
  if (!secret)
    throw new Failure(`${name}: the level ${level} needs a passphrase for ${word}: give it with -${flag}`);
  if ('passphrase' in secret && toBytes(secret.passphrase).length < MIN_PASSPHRASE) {
    throw new Failure(
      `Error: passphrase chosen is below the length requirements of the USM (min=${MIN_PASSPHRASE}).\n` +
        `${name}:  (The supplied password length is too short.)\n` +
        `Error generating a key (Ku) from the supplied ${word} pass phrase. `,
    );
  }
  return secret;
}

/** From the command line or the environment. */
function givenSecret(options: CredentialOptions, use: Use): Secret | undefined {
  const { flag, master, local } = USES[use];
  const keys = new Map(options[3]?.map(parseKey));
  const passphrase = process.env[`SNMPKIT_${use.toUpperCase()}_PASSPHRASE`];
  return (
    firstSecret(keys.get(local), options[flag], keys.get(master)) ?? (passphrase ? { passphrase } : undefined)
  );
}

function firstSecret(
  localizedKey: Uint8Array | undefined,
  passphrase: string | undefined,
  masterKey: Uint8Array | undefined,
): Secret | undefined {
  if (localizedKey) return { localizedKey };
  return passphrase === undefined ? masterKey && { masterKey } : { passphrase };
}

function parseKey({ letters, words }: Letters): [string, Uint8Array] {
  const letter = letters.slice(0, 1);
  if (!/[mk]/i.test(letter)) refuse(`Unknown SNMPv3 option passed to -3: ${letter}.`);
  return [letter, fromHex(words[0] ?? letters.slice(1)) ?? refuse(`Bad key value after -3${letter} flag.`)];
}

export function parseEngineId(text: string | undefined, flag: string): Uint8Array | undefined {
  if (text === undefined) return undefined;
  const bytes =
    fromHex(text) ??
    refuse(`Bad engine ID value after ${flag} flag: ${text}`, `Bad engine ID value after -3${flag[1]} flag.`);
  return checkEngineId(bytes);
}

function parseEngineTime(text: string): EngineTime {
  const [, boots, time = boots] = /^(\d{1,10})(?:,(\d{1,10}))?$/.exec(text) ?? [];
  if (!(Math.max(Number(boots), Number(time)) < 2 ** 31))
    refuse(`Need engine boots,time after -Z flag: ${text}`);
  return { engineBoots: Number(boots), engineTime: Number(time) };
}

/** A name that is none of the protocols may be a passphrase given with the wrong case of the flag. */
function badProtocol(use: Use, flag: string, text: string, protocols: object): never {
  const shown = text.length < MIN_PASSPHRASE ? `: ${text}` : '';
  const known = Object.keys(protocols).join(', ');
  const problem = `Invalid ${USES[use].word} protocol specified after`;
  refuse(`${problem} ${flag} flag${shown}. It is one of ${known}.`, `${problem} -3${flag[1]} flag${shown}`);
}

function refuse(problem: string, inNetSnmpWords?: string): never {
  throw new UsageError(problem, inNetSnmpWords);
}
