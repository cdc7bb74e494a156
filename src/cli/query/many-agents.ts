// What --hosts and scan share: the list of agents, and what is checked before anything is sent.
import { hostFolders } from '../../config/snmp-conf/load.js';
import { MEBIBYTE } from '../../core/bytes.js';
import { SnmpError } from '../../core/errors.js';
import { type Hosts, type HostsOptions, parseHosts, parseRanges } from '../../core/fleet/hosts.js';
import { readTextFile } from '../../core/text-file.js';
import type { Context } from '../command.js';
import { Failure, UsageError } from '../failure.js';
import type { ConnectionOptions } from '../options/connection.js';
import { readCredentials } from '../options/credentials.js';
import { expandAuth, withAuthName } from '../options/named-auth.js';
import { tell } from '../report.js';

const HOSTS_LIMIT = 16 * MEBIBYTE;
const NO_ADDRESS = /^(?:sim|alias):/i;

/** Checks the credentials that the file names, too. */
export async function readHosts(context: Context<ConnectionOptions>, path: string): Promise<Hosts> {
  const label = path === '-' ? 'standard input' : path;
  const hosts = parseHosts(readTextFile(path, HOSTS_LIMIT), { label, ...hostsOptions(context) });
  if (hosts.size === 0) throw new SnmpError('INVALID_FILE', `${label} lists no agents`);
  for (const [auth, line] of hosts.auths) {
    await expandAuth(withAuthName(context, auth)).catch((cause: unknown) => {
      if (!(cause instanceof SnmpError)) throw cause;
      const message = `${label}: line ${line}: ${cause.message}`;
      throw new SnmpError(cause.code, message, { hint: cause.hint, cause });
    });
  }
  return hosts;
}

export function readRanges(context: Context, words: readonly string[]): Hosts {
  return parseRanges(words, hostsOptions(context));
}

/** Where no host can have credentials of its own, a mistake in them is reported once, and not for every agent. */
export function checkCredentials(context: Context<ConnectionOptions>, hosts: Hosts): void {
  const [first] = hosts;
  const areShared = hosts.auths.size === 0 && hostFolders().length === 0;
  if (areShared && !NO_ADDRESS.test(first!)) readCredentials(context);
}

/** Throws what is not about one agent. A Failure or a UsageError here is about that agent's settings. */
export function asAgentFailure(error: unknown, name: string): SnmpError {
  if (error instanceof SnmpError) return error;
  if (!(error instanceof Failure || error instanceof UsageError)) throw error;
  if (error.cause instanceof SnmpError) return error.cause;
  const hint = error instanceof Failure ? error.hint : undefined;
  return new SnmpError('INVALID_ARGUMENT', error.message.replace(`${name}: `, '').trim(), { hint });
}

function hostsOptions(context: Context): HostsOptions {
  return { verbatim: NO_ADDRESS, onWarning: (message) => tell(context, message) };
}
