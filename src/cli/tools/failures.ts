import { SnmpError } from '../../core/errors.js';
import { Exit, Failure } from '../failure.js';
import { actsAsNetSnmp, type ToolContext } from './options.js';

/**
 * Each of net-snmp's programs has its own words and exit codes for a request that failed. `restate` is given the
 * error and snmpget's message for it, and returns what differs.
 */
export function restateFailure(
  failure: unknown,
  restate: (error: SnmpError, message: string) => { message?: string; exitCode?: number },
): never {
  if (!(failure instanceof Failure && failure.cause instanceof SnmpError && isRequestError(failure.cause))) {
    throw failure;
  }
  const { message = failure.message, exitCode = failure.exitCode } = restate(failure.cause, failure.message);
  throw new Failure(message, { exitCode, hint: failure.hint, logged: failure.logged, cause: failure.cause });
}

/** The exit code of a program that net-snmp lets end with 0 after a failed request. */
export function excused(context: ToolContext): { exitCode?: number } {
  return actsAsNetSnmp(context) ? { exitCode: Exit.ok } : {};
}

/** snmpusm and snmpvacm open some messages with another program's name. */
export function asSnmpset({ name, compat }: ToolContext, message: string): string {
  return compat ? message.replace(`${name}: `, 'snmpset: ') : message;
}

/** As against a wrong operand, or an agent that cannot be found or connected to. */
function isRequestError({ code }: SnmpError): boolean {
  return !/^(INVALID_.*|UNKNOWN_NAME|UNKNOWN_HOST|NETWORK)$/.test(code);
}
