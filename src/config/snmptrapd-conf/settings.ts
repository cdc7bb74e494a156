// snmptrapd.conf as the receiver's typed settings. files.ts reads the lines, directives.ts says which of them
// count, and each other file here reads one family of directives.
import { hasTransport, parseAddress, TRAP_PORT } from '../../core/transport/address.js';
import type { DaemonSettings, ListenSettings, Rules } from '../../services/receiver/settings.js';
import type { Config } from '../snmp-conf/config.js';
import type { Line } from '../snmp-conf/file.js';
import { readAccess } from './access.js';
import type { AccessContext } from './access-line.js';
import { namesMissingDestination } from './directives.js';
import { readFormats } from './formats.js';
import { readRoutes } from './routes.js';
import { readUsers } from './users.js';

export interface RulesContext extends AccessContext {
  /** The receiver's, where that is settled before it starts. */
  readonly engineId?: Uint8Array | undefined;
  /** That of -F. */
  readonly format?: string | undefined;
}

export type ConfiguredRules = Omit<Rules, 'wanted' | 'mib' | 'style'>;

const APPLICATION = 'snmptrap';

export async function readRules(config: Config<Line>, context: RulesContext): Promise<ConfiguredRules> {
  const { parseOid, complain } = context;
  const access = await readAccess(config, context);
  const users = readUsers(config, context.engineId, complain);
  for (const { name, engineId } of users.suspended) access.suspend(name, engineId);
  return {
    users: users.active,
    access,
    logsTraps: !config.flag('doNotLogTraps'),
    ignoresAuthFailure: config.flag('ignoreAuthFailure') ?? false,
    routes: readRoutes(config, parseOid, complain),
    addsForwarderInfo: config.flag('addForwarderInfo') ?? false,
    missingDestination: config.directives.find(namesMissingDestination)?.place,
    formats: readFormats(config, context.format, complain),
  };
}

/** The addresses of the command line take the place of snmpTrapdAddr. */
export function readListenSettings(config: Config, given: readonly string[]): ListenSettings {
  const lists = given.length > 0 ? given : config.all('snmpTrapdAddr').map(({ value }) => value);
  const addresses = lists.flatMap((list) => list.replace(/\s#.*/, '').split(/[,\s]+/)).filter(Boolean);
  return {
    addresses: addresses.map((address) => completed(address, config)),
    defaultAddress: completed(`udp:${TRAP_PORT}`, config),
    receiveBuffer: config.number('serverRecvBuf'),
    sendBuffer: config.number('serverSendBuf'),
    dumpsPackets: config.flag('dumpPacket') ?? false,
  };
}

export function readDaemonSettings(config: Config): DaemonSettings {
  return {
    pidFile: config.text('pidFile'),
    user: config.text('agentuser'),
    group: config.text('agentgroup'),
  };
}

/** defDomain and defTarget fill in what an address leaves out, so they can keep it off the other interfaces. */
function completed(given: string, config: Config): string {
  const [domain] = config.wordsAfter('defDomain', [APPLICATION]);
  const address = domain && !hasTransport(given) ? `${domain}:${given}` : given;
  const { protocol, family } = parseAddress(address);
  const transport = family === 6 ? `${protocol}6` : protocol;
  const [target] = config.wordsAfter('defTarget', [APPLICATION, transport]);
  if (target === undefined) return address;
  const usual = parseAddress(target, TRAP_PORT);
  const { host, port } = parseAddress(address, usual.port);
  return `${transport}:[${host || usual.host}]:${port}`;
}
