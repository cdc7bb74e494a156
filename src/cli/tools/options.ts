import { Option } from 'commander';
import type { SnmpError } from '../../core/errors.js';
import type { Session } from '../../core/session/session.js';
import { MAX_DELAY } from '../../core/time.js';
import { AgentReader } from '../../core/tools/reader.js';
import type { Context } from '../command.js';
import { UsageError } from '../failure.js';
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
  throw new UsageError(
    `-C${letter} needs a whole number from ${least} to ${most}`,
    `Bad -C${letter} option: ${text}`,
  );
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
