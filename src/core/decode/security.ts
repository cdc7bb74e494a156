// Checks and decrypts a captured SNMPv3 message. Nothing is sent, so every protocol can be tried.
import { SnmpError } from '../errors.js';
import type { ScopedPdu, V3Message } from '../protocol/message.js';
import { localizeUser } from '../usm/keys.js';
import { isAuthentic, unseal } from '../usm/protect.js';
import { AUTH_PROTOCOLS, type AuthProtocol, PRIV_PROTOCOLS, type PrivProtocol } from '../usm/protocols.js';
import type { User } from '../usm/user.js';

export interface SecurityCheck {
  /** The protocol by which the digest is right. */
  readonly auth: AuthProtocol | undefined;
  /** The protocol by which it decrypts. */
  readonly priv: PrivProtocol | undefined;
  readonly scoped: ScopedPdu | undefined;
  readonly error: SnmpError | undefined;
}

export function checkSecurity(message: V3Message, bytes: Uint8Array, user: User): SecurityCheck {
  const fitting = (Object.keys(AUTH_PROTOCOLS) as AuthProtocol[]).filter(
    (protocol) => AUTH_PROTOCOLS[protocol].macBytes === message.authParameters.length,
  );
  const auth = fitting.find((protocol) =>
    isAuthentic(bytes, localizeUser({ name: '', auth: { ...user.auth!, protocol } }, message.engineId)),
  );
  const wanted = message.level === 'authPriv' && user.priv !== undefined;
  const opened = wanted ? decryptAny(message, user, auth ? [auth] : fitting) : undefined;
  const error = !auth
    ? new SnmpError(
        'AUTHENTICATION_FAILED',
        'the digest is wrong: the passphrase is wrong, or the message was changed',
      )
    : wanted && !opened
      ? new SnmpError('DECRYPTION_FAILED', 'no privacy protocol decrypts it with this passphrase')
      : undefined;
  return { auth, priv: opened?.priv, scoped: opened?.scoped, error };
}

function decryptAny(
  message: V3Message,
  user: User,
  authProtocols: readonly AuthProtocol[],
): { priv: PrivProtocol; scoped: ScopedPdu } | undefined {
  // The user's own comes first: with a long digest, two variants of AES are the same cipher.
  const privProtocols = new Set([user.priv!.protocol, ...(Object.keys(PRIV_PROTOCOLS) as PrivProtocol[])]);
  for (const protocol of authProtocols) {
    for (const priv of privProtocols) {
      const guess = { name: '', auth: { ...user.auth!, protocol }, priv: { ...user.priv!, protocol: priv } };
      const scoped = unseal(message, localizeUser(guess, message.engineId));
      if (scoped) return { priv, scoped };
    }
  }
  return undefined;
}
