import { SnmpError } from '../errors.js';
import { asOid, formatOid, type Oid, type OidLike } from './oid.js';

/** RFC 3416 §3 */
export const ErrorStatus = {
  noError: 0,
  tooBig: 1,
  noSuchName: 2,
  badValue: 3,
  readOnly: 4,
  genErr: 5,
  noAccess: 6,
  wrongType: 7,
  wrongLength: 8,
  wrongEncoding: 9,
  wrongValue: 10,
  noCreation: 11,
  inconsistentValue: 12,
  resourceUnavailable: 13,
  commitFailed: 14,
  undoFailed: 15,
  authorizationError: 16,
  notWritable: 17,
  inconsistentName: 18,
} as const;
export type ErrorStatusName = keyof typeof ErrorStatus;

const HINTS: Partial<Record<ErrorStatusName, string>> = {
  tooBig: 'Ask for fewer objects at a time.',
  noSuchName: 'SNMPv1 also says this of an object that you may not read or write.',
  noAccess: 'This community or user may not write to that object.',
  wrongType: 'Get the object to see which type it has.',
  noCreation: 'Check the index.',
  authorizationError: 'The agent wants a higher security level, or gives this user no access.',
  notWritable: 'The object is read-only, or fixed in the configuration of the agent.',
};

export function errorStatusName(errorStatus: number): ErrorStatusName | undefined {
  return (Object.keys(ErrorStatus) as ErrorStatusName[])[errorStatus];
}

/** The agent answered with an error-status. */
export class AgentError extends SnmpError {
  override readonly name: string = 'AgentError';
  /** `unknown` for a number that RFC 3416 does not list. */
  readonly status: ErrorStatusName | 'unknown';
  /** Which varbind failed, counted from 1, or 0. */
  readonly errorIndex: number;
  readonly oid: Oid | undefined;

  constructor(errorStatus: number, errorIndex: number, oid: OidLike | undefined) {
    const status = errorStatusName(errorStatus);
    const what = `the agent answered ${status ?? `error ${errorStatus}`}`;
    super('AGENT_ERROR', oid ? `${what} for ${formatOid(oid)}` : what, {
      hint: status && hintFor(status, oid),
    });
    this.status = status ?? 'unknown';
    this.errorIndex = errorIndex;
    this.oid = oid === undefined ? undefined : asOid(oid);
  }
}

function hintFor(status: ErrorStatusName, oid: OidLike | undefined): string | undefined {
  const isAboutName = status === 'noSuchName' || status === 'noCreation';
  const lacksZero = oid !== undefined && asOid(oid).at(-1) !== 0;
  return isAboutName && lacksZero ? `A scalar ends in .0. ${HINTS[status]}` : HINTS[status];
}
