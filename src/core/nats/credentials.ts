import { X509Certificate } from 'node:crypto';
import { createSecureContext } from 'node:tls';
import { credsAuthenticator, type NodeConnectionOptions, nkeyAuthenticator } from '@nats-io/transport-node';
import { MEBIBYTE, toBytes } from '../bytes.js';
import { SnmpError } from '../errors.js';
import { readTextFile } from '../text-file.js';
import type { NatsSettings, Server } from './settings.js';

type Authenticator = ReturnType<typeof credsAuthenticator>;

/** What the files of the settings hold. */
export interface Credentials {
  readonly authenticator: Authenticator | undefined;
  readonly pem: { ca?: string; cert?: string; key?: string };
}

const MAX_FILE = 4 * MEBIBYTE;
const USER_SEED = /^\s*(SU[A-Z2-7]{56})\s*$/m;

/** Reads and tries each file, so that a wrong one is named before any server is asked. */
export function readCredentials({ creds, nkey, ca, cert, key }: NatsSettings['files']): Credentials {
  const pem: Credentials['pem'] = {};
  if (ca) pem.ca = parseFile(ca, 'certificate in PEM', checkedCertificate);
  if (cert) pem.cert = parseFile(cert, 'certificate in PEM', checkedCertificate);
  if (key) {
    pem.key = parseFile(key, `unencrypted key in PEM for ${cert}`, (text) => {
      createSecureContext({ ...pem, key: text });
      return text;
    });
  }
  // The client's parser wants a line end after the last line.
  const fromCreds = (text: string): Authenticator => checked(credsAuthenticator(toBytes(`${text}\n`)));
  const fromSeed = (text: string): Authenticator =>
    checked(nkeyAuthenticator(toBytes(USER_SEED.exec(text)?.[1] ?? '')));
  if (creds) return { pem, authenticator: parseFile(creds, 'NATS user JWT and seed', fromCreds) };
  return { pem, authenticator: nkey ? parseFile(nkey, "NATS user's nkey seed", fromSeed) : undefined };
}

export function securityOptions(
  server: Server,
  { login }: NatsSettings,
  { authenticator, pem }: Credentials,
): NodeConnectionOptions {
  // Without `host`, Node checks the certificate of a server that is given by its address against "localhost".
  const tls = { ...pem, host: server.host };
  return {
    ...(server.login ?? login),
    ...(authenticator && { authenticator }),
    ...((server.tls || pem.ca || pem.cert) && { tls }),
  };
}

/** A parser's own message might quote the file, so it is left out. */
function parseFile<Parsed>(path: string, what: string, parse: (text: string) => Parsed): Parsed {
  if (USER_SEED.test(path) || path.includes('-----')) {
    throw new SnmpError('INVALID_ARGUMENT', `give the path of the file with the ${what}, not its text`);
  }
  const text = readTextFile(path, MAX_FILE);
  try {
    return parse(text);
  } catch {
    throw new SnmpError('INVALID_FILE', `${path} holds no ${what}`);
  }
}

function checkedCertificate(text: string): string {
  new X509Certificate(text);
  return text;
}

function checked(authenticator: Authenticator): Authenticator {
  authenticator('nonce');
  return authenticator;
}
