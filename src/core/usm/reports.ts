import { type ErrorCode, SnmpError } from '../errors.js';
import { formatOid, hasPrefix, type Oid } from '../protocol/oid.js';
import type { Pdu } from '../protocol/pdu.js';
import { PRIV_PROTOCOLS } from './protocols.js';

interface Report {
  /** The counter that the Report carries. */
  readonly counter: Oid;
  readonly code: ErrorCode;
  readonly problem: string;
  readonly hint?: string;
}

const USM_STATS = [1, 3, 6, 1, 6, 3, 15, 1, 1]; // RFC 3414 §5
const MPD_STATS = [1, 3, 6, 1, 6, 3, 11, 2, 1]; // RFC 3412 §5
const TARGET_OBJECTS = [1, 3, 6, 1, 6, 3, 12, 1]; // RFC 3413 §4.1.1

export const REPORTS = {
  unsupportedSecLevel: {
    counter: [...USM_STATS, 1],
    code: 'UNSUPPORTED_SECURITY_LEVEL',
    problem: 'the user does not have this security level',
    hint: 'The agent has no authentication or no privacy key for this user. Try a lower level.',
  },
  notInTimeWindow: {
    counter: [...USM_STATS, 2],
    code: 'NOT_IN_TIME_WINDOW',
    problem: 'the message is outside the time window',
    hint: 'The agent refuses its own time. Its boots counter may be at its maximum: give it a new engine ID.',
  },
  unknownUserName: {
    counter: [...USM_STATS, 3],
    code: 'UNKNOWN_USER',
    problem: 'the user name is unknown',
    hint: 'User names are case-sensitive. Check the name, and that the agent has created the user.',
  },
  unknownEngineId: {
    counter: [...USM_STATS, 4],
    code: 'UNKNOWN_ENGINE_ID',
    problem: 'the engine ID is unknown',
    hint: 'The agent has another engine ID. Give none, and it is discovered.',
  },
  wrongDigest: {
    counter: [...USM_STATS, 5],
    code: 'AUTHENTICATION_FAILED',
    problem: 'authentication failed',
    hint: 'The user exists, but the authentication passphrase or protocol is wrong.',
  },
  decryptionError: {
    counter: [...USM_STATS, 6],
    code: 'DECRYPTION_FAILED',
    problem: 'the message could not be decrypted',
    hint: 'The privacy passphrase or protocol is wrong.',
  },
  unknownSecurityModel: { counter: [...MPD_STATS, 1], code: 'REPORT', problem: 'the agent has no USM' },
  invalidMessage: { counter: [...MPD_STATS, 2], code: 'REPORT', problem: 'the message is invalid' },
  unknownPduHandler: {
    counter: [...MPD_STATS, 3],
    code: 'REPORT',
    problem: 'nothing there handles this kind of request for this context engine ID',
  },
  unavailableContext: {
    counter: [...TARGET_OBJECTS, 4],
    code: 'UNKNOWN_CONTEXT',
    problem: 'the context is not available',
  },
  unknownContext: {
    counter: [...TARGET_OBJECTS, 5],
    code: 'UNKNOWN_CONTEXT',
    problem: 'the context is unknown',
    hint: 'Check the context name, or give none.',
  },
} as const satisfies Record<string, Report>;
export type ReportKind = keyof typeof REPORTS;

export function reportKind({ varbinds: [first] }: Pdu): ReportKind | undefined {
  const kinds = Object.keys(REPORTS) as ReportKind[];
  return first && kinds.find((kind) => hasPrefix(first.oid, REPORTS[kind].counter));
}

export function reportError(pdu: Pdu, privProtocol?: string): SnmpError {
  const kind = reportKind(pdu);
  if (!kind) {
    const counters = pdu.varbinds.map(({ oid }) => formatOid(oid)).join(', ');
    return new SnmpError('REPORT', `the agent sent an unknown report (${counters})`);
  }
  const { code, problem, hint }: Report = REPORTS[kind];
  const hasCiscoForm = kind === 'decryptionError' && `${privProtocol}-C` in PRIV_PROTOCOLS;
  return new SnmpError(code, problem, {
    hint: hasCiscoForm ? `${hint} Cisco devices need ${privProtocol}-C.` : hint,
  });
}
