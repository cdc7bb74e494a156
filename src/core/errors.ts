/** Codes are stable: branch on them, not on the wording of a message. */
export type ErrorCode =
  // The caller's mistakes
  | 'INVALID_ARGUMENT'
  | 'INVALID_ADDRESS'
  | 'INVALID_OID'
  | 'INVALID_VALUE'
  | 'INVALID_FILE'
  | 'UNKNOWN_NAME'
  | 'LIMIT_EXCEEDED'
  | 'ABORTED'
  | 'CLOSED'
  // The machine and the network
  | 'IO'
  | 'UNKNOWN_HOST'
  | 'NETWORK'
  | 'TIMEOUT'
  // The other end
  | 'MALFORMED'
  | 'AGENT_ERROR'
  | 'BAD_RESPONSE'
  | 'OID_NOT_INCREASING'
  // SNMPv3 reports
  | 'UNKNOWN_USER'
  | 'UNKNOWN_ENGINE_ID'
  | 'UNKNOWN_CONTEXT'
  | 'UNSUPPORTED_SECURITY_LEVEL'
  | 'AUTHENTICATION_FAILED'
  | 'DECRYPTION_FAILED'
  | 'NOT_IN_TIME_WINDOW'
  | 'REPORT';

export interface ErrorDetails {
  /** What the user can do about it. */
  readonly hint?: string | undefined;
  readonly cause?: unknown;
}

/** Every error that snmpkit raises. Neither the message nor the hint ever holds a community or a key. */
export class SnmpError extends Error {
  override readonly name: string = 'SnmpError';
  readonly code: ErrorCode;
  readonly hint: string | undefined;

  constructor(code: ErrorCode, message: string, details: ErrorDetails = {}) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.code = code;
    this.hint = details.hint;
  }
}

/** Bytes that are not what BER or SNMP allows. */
export class DecodeError extends SnmpError {
  override readonly name: string = 'DecodeError';
  /** Where the damage is, in bytes from the start of the input. */
  readonly offset: number;
  /** The message without the offset. */
  readonly problem: string;

  constructor(problem: string, offset: number) {
    super('MALFORMED', `${problem} at byte ${offset}`);
    this.offset = offset;
    this.problem = problem;
  }
}

/** The `code` of an error from Node, such as ENOENT. */
export function systemCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
