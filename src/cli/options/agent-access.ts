// Whom `snmpkit agent` lets in, by its options.
import { splitWords } from '../../config/snmp-conf/config.js';
import { createdUser } from '../../config/snmptrapd-conf/users.js';
import type { AgentCommunity, AgentUser } from '../../core/agent/agent.js';
import type { Context } from '../command.js';
import { UsageError } from '../failure.js';
import type { AgentCommandOptions } from './agent.js';
import { readUser } from './credentials.js';

/**
 * `served` are the names of the recordings. In a folder `COMMUNITY@NAME` picks a file, as on Cisco. So does NAME
 * alone, unless a community was set.
 */
export function listCommunities(options: AgentCommandOptions, served: readonly string[]): AgentCommunity[] {
  const secret = process.env.SNMPKIT_COMMUNITY;
  const readers = options.community ?? (secret ? [secret] : undefined);
  const given = [
    ...(readers ?? ['public']).map((name) => ({ name, write: false })),
    ...(options.writeCommunity ?? []).map((name) => ({ name, write: true })),
  ];
  const contexts = served.filter((name) => name !== '');
  return [
    ...(readers ? [] : contexts.map((context) => ({ name: context, context }))),
    ...given.flatMap(({ name, write }) => [
      { name, write, context: contexts.includes(name) ? name : '' },
      ...contexts.map((context) => ({ name: `${name}@${context}`, write, context })),
    ]),
  ];
}

export function readUsers(context: Context<AgentCommandOptions>): AgentUser[] {
  const { options, config } = context;
  const { u, l, a, A, x, X, user = [], writeUser = [] } = options;
  if (u === undefined && (l ?? a ?? A ?? x ?? X) !== undefined)
    throw new UsageError('Name the user with -u.');
  const users = user.map((definition) => createdUser(splitWords(definition), config));
  if (u !== undefined) users.push(readUser(context));
  if (!writeUser.every((name) => users.some((known) => known.name === name))) {
    throw new UsageError('--write-user takes the name of a user that -u or --user defines.');
  }
  return users.map((known) => ({ ...known, write: writeUser.includes(known.name) }));
}
