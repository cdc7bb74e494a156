// snmptrapd.conf: which files are read, and which of their lines count.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Failure, UsageError } from '../../cli/failure.js';
import type { ListenOptions } from '../../cli/options/receiver.js';
import { Config, type Directive, parseFlag } from '../../config/snmp-conf/config.js';
import { isDirective, listDirectives } from '../../config/snmp-conf/directives.js';
import { type Complain, type Line, readConfigFile } from '../../config/snmp-conf/file.js';
import { argumentLines, checkLines, readSearchPath } from '../../config/snmp-conf/load.js';
import { SnmpError, systemCode } from '../../core/errors.js';
import { persistentFolder } from './engine.js';

const FLAG = '(1|yes|true|0|no|false)';
const SECTION = 'snmptrapd';

/** Each with its form, for -H. */
const DIRECTIVES: Readonly<Record<string, string>> = {
  snmpTrapdAddr: 'ADDRESS[,ADDRESS...]',
  authCommunity: 'TYPES COMMUNITY [SOURCE [OID | -V VIEW]]',
  authUser: 'TYPES [-s usm] USER [noauth|auth|priv [OID | -V VIEW [CONTEXT]]]',
  view: 'VIEW included|excluded OID [MASK]',
  disableAuthorization: FLAG,
  createUser: '[-e ENGINEID] USER [AUTH PASSPHRASE [PRIV [PASSPHRASE]]]',
  usmUser: 'as snmptrapd stores it',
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
const FORMS = new Map(Object.entries(DIRECTIVES).map(([name, form]) => [name.toLowerCase(), form]));
/** Lines of snmptrapd without which notifications go astray, so that noTokenWarnings does not hide them. */
const INSTEAD = new Map([
  ['perl', 'Run a program with traphandle, such as the shell handler of Zabbix or snmptthandler.'],
  ...['authgroup', 'authaccess', 'setaccess'].map(
    (name) => [name, 'Use authCommunity or authUser.'] as const,
  ),
]);

/** snmp.conf, snmptrapd.conf and what snmptrapd has stored, then the files of -c and the command line. */
export function readConfiguration(options: ListenOptions, complain: Complain): Config {
  const usual = options.C ? [] : ['snmp', SECTION].flatMap((name) => readSearchPath(name, name, complain));
  const paths = (options.c ?? []).flatMap((list) => list.split(',')).filter(Boolean);
  const given = [
    ...paths.flatMap((path) => readConfigFile(path, SECTION, complain)),
    ...argumentLines(options.Y),
  ];
  const stored = options.C ? [] : readStored(new Config([...usual, ...given]), complain);
  const lines = [...usual, ...stored, ...given];
  const quiet = new Config(lines).flag('noTokenWarnings');
  return new Config(lines.filter((line) => isUsable(line, quiet, complain)));
}

export function listAllDirectives(): string {
  const lines = Object.entries(DIRECTIVES).map(([name, form]) => `    ${name.padEnd(24)} ${form}\n`);
  return `${listDirectives()}  In snmptrapd.conf and snmptrapd.local.conf:\n${lines.join('')}`;
}

/** Reads each of these directives. One that is wrong is told of with its line, and left out. */
export async function readEach<Result>(
  directives: readonly Directive[],
  complain: Complain,
  read: (value: string) => Result | Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const { value, place } of directives) {
    try {
      results.push(await read(value));
    } catch (error) {
      if (!(error instanceof SnmpError || error instanceof Failure || error instanceof UsageError))
        throw error;
      complain(place, 'Error', error.message);
    }
  }
  return results;
}

/** For `readEach`. A problem quotes no word that could be a secret. */
export function refuse(problem: string): never {
  throw new SnmpError('INVALID_ARGUMENT', problem);
}

function isUsable(line: Line, quiet: boolean | undefined, complain: Complain): boolean {
  const { name, token, value, place, section } = line;
  if (section !== SECTION && section !== 'snmp') return false;
  if (isDirective(name)) return checkLines([{ ...line, section: 'snmp' }], complain).length > 0;
  const form = FORMS.get(name);
  if (form === FLAG && parseFlag(value) === undefined) {
    complain(place, 'Error', 'Should be yes|no|true|false|0|1');
    return false;
  }
  const instead = INSTEAD.get(name);
  if (instead) complain(place, 'Warning', `${token} is not supported, so this line does nothing. ${instead}`);
  else if (!form && !quiet) complain(place, 'Warning', `Unknown token: ${token}.`);
  return form !== undefined;
}

/** snmptrapd moves users there, so a receiver that takes its place must look. The file is never written. */
function readStored(config: Config, complain: Complain): Line[] {
  const folder = persistentFolder(config) ?? (process.platform === 'win32' ? undefined : '/var/lib/snmp');
  const path = folder && join(folder, 'snmptrapd.conf');
  if (!path || config.flag('noPersistentLoad') || !existsSync(path)) return [];
  try {
    return readConfigFile(path, SECTION, complain);
  } catch (error) {
    if (systemCode((error as Error).cause) === 'EACCES') return [];
    throw error;
  }
}
