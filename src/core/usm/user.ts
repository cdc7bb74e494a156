import { toBytes } from '../bytes.js';
import { SnmpError } from '../errors.js';
import { MAX_ENGINE_ID, MAX_USER_NAME, type SecurityLevel } from '../protocol/message.js';
import { AUTH_PROTOCOLS, type AuthProtocol, PRIV_PROTOCOLS, type PrivProtocol } from './protocols.js';

/** A passphrase, its hash, or that hash bound to one engine (RFC 3414 §2.6). */
export type Secret =
  | { readonly passphrase: string | Uint8Array }
  | { readonly masterKey: Uint8Array }
  | { readonly localizedKey: Uint8Array };

/** An SNMPv3 user. What it has decides its security level. */
export interface User {
  readonly name: string;
  readonly auth?: ({ readonly protocol: AuthProtocol } & Secret) | undefined;
  readonly priv?: ({ readonly protocol: PrivProtocol } & Secret) | undefined;
}

/** RFC 3414 §11.2 */
export const MIN_PASSPHRASE = 8;
/** RFC 3411 §5 */
const MIN_ENGINE_ID = 5;

export function levelOf({ auth, priv }: Pick<User, 'auth' | 'priv'>): SecurityLevel {
  if (!auth) return 'noAuthNoPriv';
  return priv ? 'authPriv' : 'authNoPriv';
}

/** Refuses a user that no engine could accept. */
export function checkUser({ name, auth, priv }: User): void {
  if (typeof name !== 'string') refuse("a user is an object with a name, as in { name: 'monitor' }");
  if (toBytes(name).length > MAX_USER_NAME) refuse(`a user name is at most ${MAX_USER_NAME} bytes long`);
  if (priv && !auth) refuse('privacy needs authentication too');
  if (auth) checkSecret(auth, 'authentication', AUTH_PROTOCOLS);
  if (priv) checkSecret(priv, 'privacy', PRIV_PROTOCOLS);
}

export function checkEngineId(engineId: Uint8Array): Uint8Array {
  if (engineId.length < MIN_ENGINE_ID || engineId.length > MAX_ENGINE_ID) {
    refuse(`an engine ID is ${MIN_ENGINE_ID} to ${MAX_ENGINE_ID} bytes long, not ${engineId.length}`);
  }
  return engineId;
}

function checkSecret(secret: Secret & { protocol: string }, use: string, protocols: object): void {
  if (!Object.hasOwn(protocols, secret.protocol)) {
    refuse(`the ${use} protocol must be one of ${Object.keys(protocols).join(', ')}`);
  }
  if ('passphrase' in secret) {
    if (toBytes(secret.passphrase ?? '').length >= MIN_PASSPHRASE) return;
    refuse(`the ${use} passphrase must have at least ${MIN_PASSPHRASE} characters`);
  }
  const key = 'masterKey' in secret ? secret.masterKey : secret.localizedKey;
  if (!(key?.length >= AUTH_PROTOCOLS.MD5.keyBytes)) {
    refuse(`${use} needs a passphrase, or a key of at least ${AUTH_PROTOCOLS.MD5.keyBytes} bytes`);
  }
}

function refuse(problem: string): never {
  throw new SnmpError('INVALID_ARGUMENT', problem);
}
