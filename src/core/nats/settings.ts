// Where the broker is, and who we are to it. A URL may hold a secret, so no message quotes one.
import { SnmpError } from '../errors.js';

export interface NatsSettings {
  readonly servers: readonly Server[];
  /** For the servers whose URL has none. */
  readonly login: Login | undefined;
  readonly files: { readonly [kind in FileKind]?: string | undefined };
  /** The first token of every subject, and in capitals the start of every stream's name. */
  readonly prefix: string;
  /** The JetStream domain, by which a leaf node reaches its hub's streams. */
  readonly domain: string | undefined;
  /** Of the streams that we create. */
  readonly replicas: number;
  /** As the broker's monitoring shows the connection. */
  readonly clientName: string;
}

export type FileKind = 'creds' | 'nkey' | 'ca' | 'cert' | 'key';
export type Login = { readonly user: string; readonly pass: string } | { readonly token: string };

export interface Server {
  /** `HOST:PORT`. */
  readonly address: string;
  /** What its certificate must name. */
  readonly host: string;
  readonly tls: boolean;
  readonly login: Login | undefined;
}

const DEFAULT_PORT = 4222;

/** Reads URLs that are separated by commas. */
export function parseServers(text: string): Server[] {
  const parts = text.split(',').map((part) => part.trim());
  // A comma in a secret would make a host's name of its first half.
  if (parts.slice(1).some((part) => part.includes('@') && !part.includes('://'))) throw badUrl();
  return parts.map(parseServer);
}

/** As in every NATS client, a user with no password is a token. */
export function loginOf(user: string | undefined, pass: string | undefined): Login | undefined {
  if (!user) return undefined;
  return pass ? { user, pass } : { token: user };
}

function parseServer(text: string): Server {
  const whole = text.includes('://') ? text : `nats://${text}`;
  const url = URL.canParse(whole) ? new URL(whole) : undefined;
  if (!url?.hostname || !['nats:', 'tls:'].includes(url.protocol)) throw badUrl();
  if (url.pathname.length > 1 || url.search || url.hash) throw badUrl();
  return {
    address: `${url.hostname}:${url.port || DEFAULT_PORT}`,
    host: url.hostname.replace(/^\[|\]$/g, ''),
    tls: url.protocol === 'tls:',
    login: loginOf(decoded(url.username), decoded(url.password)),
  };
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw badUrl();
  }
}

function badUrl(): SnmpError {
  return new SnmpError(
    'INVALID_ARGUMENT',
    'a NATS URL is nats://[USER:PASSWORD@|TOKEN@]HOST[:PORT], or the same with tls://',
    { hint: 'Write , / ? # and % in a secret as %2C %2F %3F %23 and %25, or put it in NATS_PASSWORD.' },
  );
}
