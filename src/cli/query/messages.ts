import { type ErrorCode, SnmpError } from '../../core/errors.js';
import { AgentError, type ErrorStatusName } from '../../core/protocol/error-status.js';
import type { Oid } from '../../core/protocol/oid.js';
import { TimeoutError } from '../../core/session/exchange.js';
import { VersionError } from '../../core/session/session.js';
import { NetworkError, socketReason } from '../../core/transport/network-error.js';
import { OidOrderError } from '../../core/walk/sequential.js';
import type { Invocation } from '../command.js';
import { Exit, Failure } from '../failure.js';

/** net-snmp's tools word the same failure a little differently. */
export interface Wording {
  /** Opens the message about an error-status. */
  readonly errorInPacket: string;
  /** Follows the agent in the message about a time-out. */
  readonly afterTimeout: string;
  /** snmpgetnext exits with 0 after an error-status that blames no object. Under our own name it does not. */
  readonly excusesGeneralError?: boolean;
}

export const USUAL_WORDING: Wording = { errorInPacket: 'Error in packet.', afterTimeout: '' };

export interface FailureContext extends Invocation, Wording {
  /** As the user named it. */
  readonly agent: string;
  formatOid(oid: Oid): string;
}

// Scripts match these, so they are net-snmp's to the letter, typos included.
const ILLEGAL_VALUE = '(The set value is illegal or unsupported in some way)';
const REASONS: Partial<Record<ErrorStatusName | 'unknown', string>> = {
  tooBig: '(tooBig) Response message would have been too large.',
  noSuchName: '(noSuchName) There is no such variable name in this MIB.',
  badValue: '(badValue) The value given has the wrong type or length.',
  readOnly: '(readOnly) The two parties used do not have access to use the specified SNMP PDU.',
  genErr: '(genError) A general failure occured',
  wrongType: 'wrongType (The set datatype does not match the data type the agent expects)',
  wrongLength: 'wrongLength (The set value has an illegal length from what the agent expects)',
  wrongValue: `wrongValue ${ILLEGAL_VALUE}`,
  noCreation: 'noCreation (That table does not support row creation or that object can not ever be created)',
  inconsistentValue: `inconsistentValue ${ILLEGAL_VALUE}`,
  resourceUnavailable: 'resourceUnavailable (This is likely a out-of-memory failure within the agent)',
  authorizationError: 'authorizationError (access denied to that object)',
  notWritable: 'notWritable (That object does not support modification)',
  inconsistentName: 'inconsistentName (That object can not currently be created)',
  unknown: 'Unknown Error',
};

const REPORTED: Partial<Record<ErrorCode, string>> = {
  UNKNOWN_USER: 'Unknown user name',
  UNKNOWN_ENGINE_ID: 'Unknown engine ID',
  UNKNOWN_CONTEXT: 'Bad context specified',
  UNSUPPORTED_SECURITY_LEVEL: 'Unsupported security level',
  AUTHENTICATION_FAILED: 'Authentication failure (incorrect password, community or key)',
  DECRYPTION_FAILED: 'Decryption error',
  NOT_IN_TIME_WINDOW: 'Not in time window',
};

export const SILENCE_HINT =
  'An agent is also silent about a wrong community, context or privacy key. snmpkit doctor, ' +
  'with the same options, finds out which it is.';

/** An error as net-snmp words it. One that net-snmp has no words for comes back as it is. */
export function inNetSnmpWords(error: unknown, failureContext: FailureContext): unknown {
  if (!(error instanceof SnmpError)) return error;
  const { name, agent, compat } = failureContext;
  const details = { hint: error.hint, cause: error };
  const logged = (text: string, hint = error.hint): Failure =>
    new Failure(`${name}: ${text}`, { cause: error, hint, logged: true });

  if (error instanceof AgentError) {
    const excused = compat && failureContext.excusesGeneralError && error.errorIndex === 0;
    return new Failure(refusal(error, failureContext), {
      ...details,
      exitCode: excused ? Exit.ok : Exit.agentError,
    });
  }
  if (error instanceof OidOrderError) {
    const previous = failureContext.formatOid(error.previous);
    const lines = error.oids.map(
      (oid) => `Error: OID not increasing: ${previous}\n >= ${failureContext.formatOid(oid)}\n`,
    );
    return new Failure(lines.join('\n'), details);
  }
  if (error instanceof TimeoutError && error.discovering) {
    return logged(
      'Timeout',
      error.hint ?? 'Nothing answers SNMPv3 there. Check the address, port and firewall.',
    );
  }
  // net-snmp ignores the Report about a wrong -e, and times out.
  if (error.code === 'TIMEOUT' || (error.code === 'UNKNOWN_ENGINE_ID' && compat)) {
    const text = `Timeout: No Response from ${agent}${failureContext.afterTimeout}`;
    return new Failure(text, { cause: error, hint: error.hint ?? SILENCE_HINT });
  }
  if (error.code === 'UNKNOWN_HOST') return logged(`Unknown host (${agent})`);
  if (error instanceof NetworkError && error.action !== 'bind to') {
    const what = error.action === 'connect to' ? `Unknown host (${agent})` : 'Failure in sendto';
    return logged(`${what} (${socketReason(error.cause)})`);
  }
  if (error instanceof VersionError) return logged('Cannot send V2 PDU on V1 session');
  const reported = REPORTED[error.code];
  return reported ? logged(reported) : error;
}

export function errorReason({ status }: AgentError): string {
  return REASONS[status] ?? status;
}

function refusal(error: AgentError, failureContext: FailureContext): string {
  const { errorIndex, oid } = error;
  const text = `${failureContext.errorInPacket}\nReason: ${errorReason(error)}`;
  return errorIndex === 0
    ? text
    : `${text}\nFailed object: ${oid ? `${failureContext.formatOid(oid)}\n` : ''}`;
}
