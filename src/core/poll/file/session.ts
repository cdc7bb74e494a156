// How a job reaches its agent: hostname, auth, community, options and user.
import { toBytes } from '../../bytes.js';
import { SnmpError } from '../../errors.js';
import { MAX_USER_NAME, type Version } from '../../protocol/message.js';
import type { CommunityOptions, UserOptions } from '../../session/options.js';
import { AGENT_PORT, parseAddress, targetKind } from '../../transport/address.js';
import type { AuthProtocol, PrivProtocol } from '../../usm/protocols.js';
import { MIN_PASSPHRASE, type User } from '../../usm/user.js';
import type { Fields, Keys, NumberRule } from '../../yaml/fields.js';
import type { Job } from '../job.js';

type Access = Pick<Job, 'agent' | 'session' | 'maxRequestSize' | 'maxRepetitions'>;

type Credentials = Pick<CommunityOptions, 'version' | 'community'> | Pick<UserOptions, 'user' | 'context'>;

/** Credentials that are kept outside the job file. */
export interface NamedAuths {
  /** Throws an SnmpError for a name that cannot be used. */
  find(name: string): Credentials;
  /** For a job that has no auth, community or user. */
  readonly fallback?: Credentials | undefined;
}

const OPTION_KEYS: Keys = {
  known: ['version', 'port', 'retries', 'timeout', 'max_request_size', 'max_repetitions'],
};
const USER_KEYS: Keys = {
  known: ['name', 'level', 'auth_proto', 'auth_key', 'priv_proto', 'priv_key', 'context_name', 'context'],
};

/** The mapping that each of those keys belongs in. */
export const ACCESS_KEYS: ReadonlyMap<string, string> = new Map([
  ...OPTION_KEYS.known.map((key) => [key, 'options'] as const),
  ...USER_KEYS.known.map((key) => [key, 'user'] as const),
]);

const VERSIONS: Readonly<Record<string, Version>> = { 0: '1', 1: '1', 2: '2c', '2c': '2c', 3: '3' };
const LEVELS = numbered({ none: 1, authnopriv: 2, authpriv: 3 }, 'noauthnopriv');
const AUTH = numbered<AuthProtocol | null>(
  {
    none: null,
    md5: 'MD5',
    sha: 'SHA',
    sha224: 'SHA-224',
    sha256: 'SHA-256',
    sha384: 'SHA-384',
    sha512: 'SHA-512',
  },
  'noauth',
);
const PRIV = numbered<PrivProtocol | null>(
  {
    none: null,
    des: 'DES',
    aes: 'AES',
    aes192: 'AES-192',
    aes256: 'AES-256',
    aes192c: 'AES-192-C',
    aes256c: 'AES-256-C',
  },
  'nopriv',
);
const AUTH_NAMES = 'md5, sha, sha224, sha256, sha384 or sha512';
const PRIV_NAMES = 'des, aes, aes192, aes256, aes192c or aes256c';
const REQUEST_SIZE: NumberRule = { least: 1, most: 65_535 };
const DEFAULT_HOST = '127.0.0.1';

export function readAccess(job: Fields, auths: NamedAuths | undefined): Access {
  const options = job.mapping('options', OPTION_KEYS);
  const version = options.choice('version', VERSIONS, '1, 2 or 3', '2') ?? '2c';
  const agent = readAgent(job, options.number('port', { least: 1, most: 65_535 }, AGENT_PORT));
  const timeout = options.number('timeout', { least: 0.001, most: 3600, fractions: true }, 10) * 1000;
  const retries = options.number('retries', { least: 0, most: 100 }, 1);
  return {
    agent,
    session: { agent, timeout, retries, ...readCredentials(job, version, auths) },
    // Netdata's stock file shows it in both places.
    maxRequestSize: options.number(
      'max_request_size',
      REQUEST_SIZE,
      job.number('max_request_size', REQUEST_SIZE, 60),
    ),
    // To Netdata, 0 means no GETBULK. Here a walk finds that out by itself.
    maxRepetitions: options.number('max_repetitions', { least: 0, most: 1000 }, 0) || undefined,
  };
}

/** A port in the hostname wins over the one in the options. */
function readAgent(job: Fields, port: number): string {
  const given = job.text('hostname')?.trim();
  if (!given) job.tolerate('hostname', "expected the agent's name or address", `using ${DEFAULT_HOST}`);
  const hostname = given || DEFAULT_HOST;
  if (targetKind(hostname) === 'sim') return hostname;
  try {
    const address = parseAddress(hostname, -1);
    if (address.protocol === 'unix') return hostname;
    if (address.port > 0 || (address.port < 0 && port === AGENT_PORT)) return hostname;
    const { host } = address;
    const bare = host.includes(':') && !hostname.endsWith(']');
    if (address.port < 0) return `${bare ? hostname.replace(host, `[${host}]`) : hostname}:${port}`;
  } catch (error) {
    if (!(error instanceof SnmpError)) throw error;
  }
  throw job.mistake('hostname', 'expected a host name or an IP address, or [tcp:]HOST[:PORT]');
}

function readCredentials(job: Fields, version: Version, auths: NamedAuths | undefined): Credentials {
  const own = ['community', 'user'].find((key) => job.node.entries.has(key));
  if (job.node.entries.has('auth')) {
    if (own) job.tolerate(own, 'expected either this or auth, not both', 'using auth');
    return findAuth(job, auths);
  }
  if (!own && auths?.fallback) return auths.fallback;
  return version === '3' ? readUser(job) : { version, community: readCommunity(job) };
}

function findAuth(job: Fields, auths: NamedAuths | undefined): Credentials {
  if (!auths) throw job.mistake('auth', 'there are no named credentials');
  try {
    return auths.find(job.required('auth'));
  } catch (error) {
    throw error instanceof SnmpError ? job.mistake('auth', error.message) : error;
  }
}

function readCommunity(job: Fields): string {
  // YAML takes a bare `#x` for a comment and `&x` for an anchor, and "public" is not what was meant then.
  if (job.node.entries.has('community') && !job.get('community')) {
    job.tolerate('community', 'expected text, in quotes if it starts with # or &', 'using the default');
  }
  return job.text('community') ?? 'public';
}

function readUser(job: Fields): { user: User; context: string | undefined } {
  if (!job.get('user')) throw job.mistake('user', 'expected one, since the version is 3');
  const fields = job.mapping('user', USER_KEYS);
  const name = fields.required('name');
  if (toBytes(name).length > MAX_USER_NAME) {
    throw fields.mistake('name', `expected at most ${MAX_USER_NAME} bytes`);
  }
  const auth = fields.choice('auth_proto', AUTH, `none, ${AUTH_NAMES}, or 1 to 7`);
  const priv = fields.choice('priv_proto', PRIV, `none, ${PRIV_NAMES}, or 1 to 7`);
  const implied =
    priv !== null && fields.get('priv_key') ? 3 : auth !== null && fields.get('auth_key') ? 2 : 1;
  const level = fields.choice('level', LEVELS, 'none, authNoPriv or authPriv, or 1 to 3') ?? implied;
  // The protocols that stand in for absent ones are Netdata's.
  const user = {
    name,
    auth:
      level >= 2 ? readSecret(fields, 'auth', auth === undefined ? 'SHA-512' : auth, AUTH_NAMES) : undefined,
    priv:
      level >= 3
        ? readSecret(fields, 'priv', priv === undefined ? 'AES-192-C' : priv, PRIV_NAMES)
        : undefined,
  };
  return { user, context: fields.text('context_name') ?? fields.text('context') };
}

function readSecret<Protocol extends string>(
  user: Fields,
  use: 'auth' | 'priv',
  protocol: Protocol | null,
  names: string,
): { protocol: Protocol; passphrase: string } {
  if (!protocol) throw user.mistake(`${use}_proto`, `expected ${names} at this security level`);
  const passphrase = user.text(`${use}_key`) ?? '';
  if (toBytes(passphrase).length >= MIN_PASSPHRASE) return { protocol, passphrase };
  throw user.mistake(`${use}_key`, `expected a passphrase of at least ${MIN_PASSPHRASE} characters`);
}

/** Each choice also goes by its position from 1, and the first by a second name. */
function numbered<Choice>(choices: Record<string, Choice>, alsoFirst: string): Record<string, Choice> {
  const values = Object.values(choices);
  return {
    ...choices,
    ...Object.fromEntries(values.map((value, at) => [at + 1, value])),
    [alsoFirst]: values[0]!,
  };
}
