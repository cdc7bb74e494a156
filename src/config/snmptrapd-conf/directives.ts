// The directives of snmptrapd.conf, and which lines count.
import { parseFlag } from '../snmp-conf/config.js';
import { checkDirective, isDirective, listDirectives } from '../snmp-conf/directives.js';
import type { Complain, Line } from '../snmp-conf/file.js';
import { checkLines } from '../snmp-conf/load.js';
import { fatalLine } from './lines.js';

export const SECTION = 'snmptrapd';

const FLAG = '(1|yes|true|0|no|false)';
const BAD_FLAG = 'Should be yes|no|true|false|0|1';
const LIMITS = '[OID | -V VIEW [CONTEXT]]';
const COMMUNITY = `[-v 1|2c] COMMUNITY [SOURCE ${LIMITS}]`;
const LEVEL = `[noauth|auth|priv ${LIMITS}]`;

/** Those that say who is let in, each with its form. */
const ACCESS_FORMS: Readonly<Record<string, string>> = {
  authCommunity: `TYPES ${COMMUNITY}`,
  authUser: `TYPES [-s MODEL] USER ${LEVEL}`,
  authgroup: `TYPES [-s MODEL] GROUP ${LEVEL}`,
  authAccess: 'TYPES GROUP [-s MODEL] VIEW [noauth|auth|priv [CONTEXT]]',
  com2sec: '[-Cn CONTEXT] SECNAME SOURCE COMMUNITY',
  com2sec6: '[-Cn CONTEXT] SECNAME SOURCE COMMUNITY',
  com2secunix: '[-Cn CONTEXT] SECNAME SOCKPATH COMMUNITY',
  group: 'GROUP v1|v2c|usm SECNAME',
  view: 'VIEW included|excluded OID [MASK]',
  access: 'GROUP CONTEXT MODEL LEVEL exact|prefix READ WRITE NOTIFY',
  setAccess: 'GROUP CONTEXT MODEL LEVEL exact|prefix TYPE VIEW',
  rocommunity: COMMUNITY,
  rwcommunity: COMMUNITY,
  rocommunity6: COMMUNITY,
  rwcommunity6: COMMUNITY,
  rouser: `[-s MODEL] USER ${LEVEL}`,
  rwuser: `[-s MODEL] USER ${LEVEL}`,
  disableAuthorization: FLAG,
  sourceFilterType: 'none|acceptlist|blocklist',
  sourceFilterAddress: 'ADDRESS',
  usmUser: 'as snmptrapd stores it',
};

const OTHER_FORMS: Readonly<Record<string, string>> = {
  snmpTrapdAddr: 'ADDRESS[,ADDRESS...]',
  createUser: '[-e ENGINEID] USER [AUTH PASSPHRASE [PRIV [PASSPHRASE]]]',
  exactEngineID: '0xHEXSTRING',
  oldEngineID: '0xHEXSTRING',
  engineBoots: 'integerValue',
  format: '[print|syslog|execute][1|2] FORMAT',
  format1: 'FORMAT',
  format2: 'FORMAT',
  outputOption: 'LETTERS',
  doNotLogTraps: FLAG,
  ignoreAuthFailure: FLAG,
  traphandle: '[-F FORMAT] OID|default PROGRAM [ARGS...]',
  forward: 'OID|default DESTINATION',
  addForwarderInfo: FLAG,
  doNotFork: FLAG,
  pidFile: 'PATH',
  agentuser: 'USER',
  agentgroup: 'GROUP',
  // There is no NOTIFICATION-LOG-MIB to turn off.
  doNotRetainNotificationLogs: FLAG,
  dontRetainLogs: FLAG,
};

const ACCESS = byLowerCase(ACCESS_FORMS);
const FORMS = byLowerCase({ ...ACCESS_FORMS, ...OTHER_FORMS });
/** These restrict too, and are directives of snmp.conf. */
const VERSION_SWITCH = /^disablesnmpv(1|2c|3)$/;
/** Rows that an agent stores, and changes of a user's keys. */
const UNSUPPORTED_ACCESS = /^(vacm(view|group|access|authaccess)|userset(auth|priv)(pass|key|localkey))$/;
/** Destinations that snmptrapd has and we lack, each with what to do. noTokenWarnings does not hide these. */
const MISSING_DESTINATIONS = new Map([
  ['perl', 'Run a program with traphandle, such as the shell handler of Zabbix or snmptthandler.'],
  ['sqlsaveinterval', 'Feed the database from traphandle, --json or --webhook.'],
]);

/** Whether leaving out a line of this directive could let a sender in. */
export function restricts(name: string): boolean {
  return ACCESS.has(name) || VERSION_SWITCH.test(name) || UNSUPPORTED_ACCESS.test(name);
}

export function namesMissingDestination({ name, value }: Pick<Line, 'name' | 'value'>): boolean {
  // An interval of 0 turns SQL off.
  return MISSING_DESTINATIONS.has(name) && value !== '0';
}

/** The form of a directive, for a message. */
export function formOf(name: string): string {
  return FORMS.get(name) ?? '';
}

export function listAllDirectives(): string {
  const lines = Object.entries({ ...ACCESS_FORMS, ...OTHER_FORMS }).map(
    ([name, form]) => `    ${name.padEnd(24)} ${form}\n`,
  );
  return `${listDirectives()}  In snmptrapd.conf and snmptrapd.local.conf:\n${lines.join('')}`;
}

/** Whether a line counts. One that does not is reported, unless `quiet`. Throws if it restricts. */
export function isUsable(line: Line, quiet: boolean, complain: Complain): boolean {
  const { name, token, value, place } = line;
  if (restricts(name)) {
    const problem = restrictionProblem(line);
    if (problem) throw fatalLine(place, problem);
    return true;
  }
  if (isDirective(name)) return checkLines([line], complain).length > 0;
  if (namesMissingDestination(line)) {
    const instead = MISSING_DESTINATIONS.get(name);
    complain(place, 'Warning', `${token} is not supported, so this line does nothing. ${instead}`);
    return true;
  }
  const form = FORMS.get(name);
  if (form === FLAG && parseFlag(value) === undefined) {
    complain(place, 'Error', BAD_FLAG);
    return false;
  }
  if (!form && !quiet) complain(place, 'Warning', `Unknown token: ${token}.`);
  return form !== undefined;
}

/** In the wrong section snmptrapd passes over such a line, which is not what its author meant. */
function restrictionProblem({ name, token, value, section, isArgument }: Line): string | undefined {
  if (UNSUPPORTED_ACCESS.test(name))
    return `${token} is not supported. Use createUser, group, view and setAccess.`;
  const home = VERSION_SWITCH.test(name) ? 'snmp' : SECTION;
  if (section !== home && !isArgument)
    return `snmptrapd does not obey ${token} here. Write [${home}] before it.`;
  if (value === '') return `${token} needs a value`;
  if (FORMS.get(name) === FLAG) return parseFlag(value) === undefined ? BAD_FLAG : undefined;
  return home === 'snmp' ? checkDirective(name, value) : undefined;
}

function byLowerCase(forms: Readonly<Record<string, string>>): Map<string, string> {
  return new Map(Object.entries(forms).map(([name, form]) => [name.toLowerCase(), form]));
}
