// Hints about names, for a run that has worked.
import type { Mib } from '../../core/mib/model.js';
import { holdsValue } from '../../core/mib/names/table-columns.js';
import type { UnnamedSubtree } from '../../core/mib/names/unnamed.js';
import type { Oid } from '../../core/protocol/oid.js';
import { unnamedSummary } from '../../output/mib/unnamed.js';
import type { Context } from '../command.js';
import { isSimulated } from './open-agent.js';

/** How many objects have no name, whose they are, and what names them. */
export function unnamedHint({ mibs }: Context, subtrees: readonly UnnamedSubtree[]): string {
  const { allBuiltIn, modules = [], library } = mibs.settings;
  const isListed = !allBuiltIn && !modules.some((module) => module.toUpperCase() === 'ALL');
  const remedy = isListed
    ? 'Only the modules that `-m` or MIBS lists are loaded: start that list with a +.'
    : library
      ? 'Add the modules that define them with `snmpkit mib add FILE`.'
      : 'The MIB library is turned off by mibLibrary.';
  return `${unnamedSummary(subtrees)} ${remedy}`;
}

/** `mib missing` for this run's agent, which is the first operand. Credentials are never repeated. */
export function missingCommand({ operands: [agent], options }: Context<{ hosts?: string }>): string {
  const isPlain = options.hosts === undefined && /^[\w.:/@%-]+$/.test(agent ?? '');
  const command = `\`snmpkit mib missing ${isPlain ? agent : 'AGENT'}\``;
  return isPlain && isSimulated(agent!) ? command : `${command}, with the same credentials,`;
}

/** For an OID that was asked for and is not there, if it is a name with no instance, or the wrong kind of one. */
export function instanceHint(mib: Mib, oid: Oid): string | undefined {
  const node = mib.closest(oid);
  const { name } = node;
  const isBare = node.oid.length === oid.length;
  if (node.anonymous || !node.module) return undefined;
  if (!holdsValue(node))
    return isBare ? `${name} holds no value itself. \`snmpkit walk\` reads all below it.` : undefined;
  if (node.parent?.index)
    return isBare
      ? `${name} is a column, so it needs a row's index. \`snmpkit walk\` reads every row.`
      : undefined;
  return oid.length === node.oid.length + 1 && oid.at(-1) === 0
    ? undefined
    : `A scalar ends in .0: get ${name}.0`;
}
