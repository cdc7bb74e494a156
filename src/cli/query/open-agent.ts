import type { Config } from '../../config/snmp-conf/config.js';
import type { Complain } from '../../config/snmp-conf/file.js';
import { Complaints, withHostConfig } from '../../config/snmp-conf/load.js';
import { SnmpError } from '../../core/errors.js';
import type { Client } from '../../core/session/client.js';
import type { SessionOptions } from '../../core/session/options.js';
import type { Session } from '../../core/session/session.js';
import {
  AGENT_PORT,
  hasTransport,
  parseAddress,
  TRAP_PORT,
  targetKind,
} from '../../core/transport/address.js';
import type { Context } from '../command.js';
import { type ConnectionOptions, requestOptions } from '../options/connection.js';
import { readCredentials } from '../options/credentials.js';
import { expandAuth } from '../options/named-auth.js';

/** As snmp.conf's defDomain and defTarget name them. */
type Application = 'snmp' | 'snmptrap';

const SIMULATED = 'sim:';
const ALIAS = 'alias:';

/** Whether the agent is `sim:demo` or `sim:FILE`, which runs in this process. */
export function isSimulated(agent: string): boolean {
  return targetKind(agent) === 'sim';
}

/** Opens a session with an agent as the user named it. */
export async function openAgent(
  context: Context<ConnectionOptions>,
  client: Client,
  agent: string,
): Promise<Session> {
  return client.open(await sessionOptions(context, agent));
}

/** What the flags, --auth, the environment, snmp.conf and the agent's own hosts/NAME.conf say about an agent. */
export async function sessionOptions(
  given: Context<ConnectionOptions>,
  agent: string,
  application: Application = 'snmp',
): Promise<SessionOptions> {
  const general = await expandAuth(given);
  const complaints = new Complaints();
  const named = expandAlias(agent, general.config);
  if (isSimulated(named)) {
    const { simulatedSession } = await import('./simulated.js');
    return simulatedSession(general, named.slice(SIMULATED.length));
  }
  const config = agentConfig(general.config, agent, complaints.add);
  complaints.flush(general.log, general.compat);
  const context = { ...general, config };
  return {
    ...readCredentials(context),
    ...requestOptions(context),
    ...locate(config.text('transport') ?? named, config, application),
  };
}

/** Adds the agent's own hosts/NAME.conf. */
export function agentConfig(config: Config, agent: string, complain: Complain): Config {
  const named = expandAlias(agent, config);
  if (isSimulated(named)) return config;
  return withHostConfig(config, [...new Set([parseAddress(named).host, agent])], complain);
}

function expandAlias(agent: string, config: Config): string {
  if (targetKind(agent) !== 'alias') return agent;
  const name = agent.slice(ALIAS.length);
  const [target] = config.wordsAfter('alias', [name]);
  if (target === undefined) throw new SnmpError('INVALID_ADDRESS', `snmp.conf has no alias named "${name}"`);
  return target;
}

function locate(given: string, config: Config, application: Application): { agent: string; port: number } {
  const [domain] = config.wordsAfter('defDomain', [application]);
  const agent = domain && !hasTransport(given) ? `${domain}:${given}` : given;
  const { protocol, family } = parseAddress(agent);
  const [target] = config.wordsAfter('defTarget', [application, family === 6 ? `${protocol}6` : protocol]);
  const port = application === 'snmp' ? (config.number('defaultPort') ?? AGENT_PORT) : TRAP_PORT;
  return { agent, port: target === undefined ? port : parseAddress(target, port).port };
}
