// Who is let in: the files' rules, and those of the command line.
import { toBytes } from '../../core/bytes.js';
import type { SecurityLevel, Version } from '../../core/protocol/message.js';
import { AccessRules, type SecurityModel, USES, WHOLE_VIEW } from '../../core/traps/access/rules.js';
import { everySender, SENDER_FAMILIES } from '../../core/traps/access/senders.js';
import type { Config } from '../snmp-conf/config.js';
import type { Line } from '../snmp-conf/file.js';
import { readSourceFilter } from '../snmp-conf/source-filter.js';
import { type AccessContext, RuleReader } from './access-line.js';

const VERSIONS: readonly Version[] = ['1', '2c', '3'];

/** Throws, with its place, at the first line that cannot be read. */
export async function readAccess(config: Config<Line>, context: AccessContext): Promise<AccessRules> {
  const rules = new AccessRules();
  rules.open = config.flag('disableAuthorization') ?? false;
  rules.sourceFilter = readSourceFilter(config);
  rules.disabledVersions = VERSIONS.filter((version) => config.flag(`disableSNMPv${version}`));
  const readers = config.directives.map((line, n) => new RuleReader(rules, line, `\n${n}`, context));
  for (const reader of readers) await reader.read();
  for (const reader of readers) reader.warnOfMissingView();
  return rules;
}

/** What --community comes to. The files' rules go first. */
export function allowCommunity(rules: AccessRules, community: string): void {
  const securityName = '\n--community';
  for (const senders of SENDER_FAMILIES.map(everySender))
    rules.addCommunity({ community: toBytes(community), senders, denied: false, securityName, context: '' });
  allowEverything(rules, securityName, 'any', 'noAuthNoPriv');
}

/** What --user comes to. The files' rules go first. */
export function allowUser(rules: AccessRules, name: string, level: SecurityLevel): void {
  allowEverything(rules, name, 'usm', level);
}

function allowEverything(rules: AccessRules, name: string, model: SecurityModel, level: SecurityLevel): void {
  const group = `\n${model}`;
  rules.addMember(group, model, name);
  for (const use of USES) rules.allow({ group, model, level, context: '', isPrefix: true }, use, WHOLE_VIEW);
}
