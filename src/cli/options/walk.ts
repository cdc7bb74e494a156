import { Option } from 'commander';
import type { Context } from '../command.js';
import { isSwitchedOn } from '../link-call.js';
import { agentConfig } from '../query/open-agent.js';
import { wholeNumber } from './numbers.js';

export interface FastWalkOptions {
  readonly sequential?: boolean;
  readonly inFlight?: number;
  readonly stats?: boolean;
}

/** The options of every command that walks. `--rate` is among those of a connection. */
export const fastWalkOptions: readonly Option[] = [
  new Option('--sequential', "send net-snmp's requests, one at a time").conflicts('inFlight'),
  new Option('--in-flight <n>', 'the most requests open at once to one agent (8)')
    .argParser(wholeNumber(1, 64))
    .hideHelp(),
  new Option('--stats', 'print requests, retries, sizes, lanes and round-trip times on stderr').hideHelp(),
];

export interface SubtreeOptions extends FastWalkOptions {
  readonly from?: string;
  readonly sample?: boolean;
  readonly snmprec?: boolean;
}

/** The options of walk and bulkwalk. */
export const subtreeOptions: readonly Option[] = [
  new Option('--from <oid>', 'start after this OID, for example to resume a failed walk'),
  new Option('--sample', 'print only the first row of each column'),
  new Option('--snmprec', 'print a recording, for snmpkit agent and sim:FILE').conflicts([
    'json',
    'csv',
    'hosts',
  ]),
  ...fastWalkOptions,
];

/** Under net-snmp's names the requests are net-snmp's, unless --in-flight or `fastWalk` asks for the fast walk. */
export function walksFast(context: Context<FastWalkOptions & { readonly hosts?: string }>): boolean {
  const { compat, options, operands } = context;
  if (options.sequential) return false;
  if (!compat || options.inFlight !== undefined) return true;
  // A mistake in the agent's file was reported when its session opened.
  const config =
    options.hosts === undefined ? agentConfig(context.config, operands[0]!, () => {}) : context.config;
  return isSwitchedOn({ ...context, config }, 'fastWalk');
}
