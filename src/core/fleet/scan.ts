// Finds out whether an address has an agent, which of some credentials it takes, and what device it is.
import { type ErrorCode, SnmpError, systemCode } from '../errors.js';
import { AgentError } from '../protocol/error-status.js';
import { SYS_OBJECT_ID } from '../protocol/well-known.js';
import type { Session } from '../session/session.js';
import { type DeviceInfo, readDevice } from '../topics/device.js';

export type Finding =
  | { readonly kind: 'silent' }
  /** With `error`, it took the credentials and then failed to tell all. */
  | {
      readonly kind: 'device';
      readonly auth: string | undefined;
      readonly device?: DeviceInfo | undefined;
      readonly error?: SnmpError | undefined;
    }
  /** An agent is there, and takes none of the credentials. */
  | { readonly kind: 'refused'; readonly error: SnmpError }
  /** It could not be asked. */
  | { readonly kind: 'failed'; readonly error: SnmpError };

const REFUSALS: readonly ErrorCode[] = [
  'UNKNOWN_USER',
  'UNKNOWN_ENGINE_ID',
  'UNKNOWN_CONTEXT',
  'UNSUPPORTED_SECURITY_LEVEL',
  'AUTHENTICATION_FAILED',
  'DECRYPTION_FAILED',
  'NOT_IN_TIME_WINDOW',
  'REPORT',
];
/** How TCP says that nobody is there. */
const NOBODY = ['ECONNREFUSED', 'EHOSTUNREACH', 'EHOSTDOWN', 'ETIMEDOUT'];

/** Tries the names in turn, and none after the first that works: an agent may log each one that fails. */
export async function scanAgent(
  auths: readonly (string | undefined)[],
  open: (auth: string | undefined) => Promise<Session>,
): Promise<Finding> {
  const refusals: SnmpError[] = [];
  for (const auth of auths) {
    let session: Session | undefined;
    try {
      session = await open(auth);
      await knock(session);
      return { kind: 'device', auth, ...(await identify(session)) };
    } catch (error) {
      if (!(error instanceof SnmpError)) throw error;
      if (isRefusal(error))
        refusals.push(auth ? new SnmpError(error.code, `${auth}: ${error.message}`) : error);
      else if (!isSilence(error)) return { kind: 'failed', error };
    } finally {
      session?.close();
    }
  }
  if (refusals.length === 0) return { kind: 'silent' };
  const reasons = refusals.map(({ message }) => message).join('; ');
  return { kind: 'refused', error: new SnmpError(refusals[0]!.code, reasons) };
}

/** An error such as SNMPv1's noSuchName comes from an agent that has let us in. */
async function knock(session: Session): Promise<void> {
  try {
    await session.get([SYS_OBJECT_ID]);
  } catch (error) {
    if (!(error instanceof AgentError) || isRefusal(error)) throw error;
  }
}

async function identify(session: Session): Promise<{ device?: DeviceInfo; error: SnmpError | undefined }> {
  let first: SnmpError | undefined;
  try {
    const device = await readDevice(session, { onIncomplete: (error) => (first ??= error) });
    return { device, error: first };
  } catch (error) {
    if (!(error instanceof SnmpError)) throw error;
    return { error };
  }
}

function isRefusal(error: SnmpError): boolean {
  return error instanceof AgentError ? error.status === 'authorizationError' : REFUSALS.includes(error.code);
}

function isSilence(error: SnmpError): boolean {
  return error.code === 'TIMEOUT' || NOBODY.includes(systemCode(error.cause) ?? '');
}
