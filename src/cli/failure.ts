/** The exit codes of net-snmp's tools. */
export const Exit = {
  ok: 0,
  /** A usage error, a time-out, or a failure on this machine. */
  failure: 1,
  /** The agent answered with an error. */
  agentError: 2,
} as const;

/**
 * Ends a command with a message that scripts rely on, printed to stderr as it is, with a line end.
 * For any other message, throw an SnmpError: it is printed after the command's name.
 */
export class Failure extends Error {
  readonly exitCode: number;
  /** Shown on a terminal only. */
  readonly hint: string | undefined;
  /** net-snmp logs this message, so it goes where `-L` says. */
  readonly logged: boolean;

  constructor(text: string, { exitCode = Exit.failure, hint, logged = false, cause }: FailureDetails = {}) {
    super(text, { cause });
    this.exitCode = exitCode;
    this.hint = hint;
    this.logged = logged;
  }
}

interface FailureDetails {
  readonly exitCode?: number;
  readonly hint?: string | undefined;
  readonly logged?: boolean;
  readonly cause?: unknown;
}

/** A wrong flag or operand. The message is followed by the command's usage line. */
export class UsageError extends Error {
  /** What is said under net-snmp's names. */
  readonly inNetSnmpWords: string;

  constructor(message: string, inNetSnmpWords: string = message) {
    super(message);
    this.inNetSnmpWords = inNetSnmpWords;
  }
}
