import { Option } from 'commander';
import { SnmpError } from '../../core/errors.js';
import type { Session } from '../../core/session/session.js';
import { MAX_DELAY } from '../../core/time.js';
import { AgentReader } from '../../core/tools/reader.js';
import type { Context } from '../command.js';
import { Exit, Failure, UsageError } from '../failure.js';
import { connectionOptions } from '../options/connection.js';
import type { Letters } from '../options/letters.js';
import { wholeNumber } from '../options/numbers.js';
import { outputFormat } from '../options/output.js';
import { presentationOptions } from '../options/presentation.js';
import { type FastWalkOptions, fastWalkOptions, walksFast } from '../options/walk.js';
import type { QueryOptions } from '../query/query.js';

export interface ToolOptions extends QueryOptions, FastWalkOptions {
  readonly C?: readonly Letters[];
  readonly count?: number;
}

export type ToolContext = Context<ToolOptions>;

export const toolOptions: readonly Option[] = [...connectionOptions, ...presentationOptions];

/** Those of a command that reads tables. */
export const readerOptions: readonly Option[] = [
  ...toolOptions,
  ...fastWalkOptions.filter(({ long }) => long === '--sequential'),
];

/** Those of a command that changes an agent, and has no results to print. */
export const adminOptions: readonly Option[] = toolOptions.filter(
  ({ long }) => long !== '--json' && long !== '--csv',
);

/** For a command that otherwise runs until it is stopped. */
export const countOption: Option = new Option('--count <n>', 'end after this many intervals').argParser(
  wholeNumber(1),
);

/** The longest interval that a timer can wait. */
export const MAX_SECONDS: number = Math.floor(MAX_DELAY / 1000);

/** The number that follows a letter of -C, if the letter was given. */
export function letterNumber(
  letters: ReadonlyMap<string, string>,
  letter: string,
  least: number,
  most: number = 2 ** 31 - 1,
): number | undefined {
  const text = letters.get(letter);
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new UsageError(`-C${letter} needs a whole number from ${least} to ${most}`);
}

/** Whether to reproduce net-snmp's mistakes, which only scripts that read its text can rely on. */
export function actsAsNetSnmp({ compat, options }: ToolContext): boolean {
  return compat && outputFormat(options) === 'text';
}

/** An error ends the command, unless `onError` takes it. */
export function openReader(
  context: ToolContext,
  session: Session,
  onError = (error: SnmpError): void => {
    throw error;
  },
): AgentReader {
  return new AgentReader(session, { asNetSnmp: actsAsNetSnmp(context), fast: walksFast(context), onError });
}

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
