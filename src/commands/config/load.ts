import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { SnmpError, systemCode } from '../../core/errors.js';
import { type Logger, Priority } from '../logger.js';
import { Config, type Directive } from './config.js';
import { checkDirective, isDirective } from './directives.js';
import { type Complain, type Line, readConfigFile } from './file.js';

/** Where Debian's net-snmp looks, and then where a build from source does. */
const SYSTEM_FOLDERS = ['/etc/snmp', '/usr/share/snmp', '/usr/local/etc/snmp', '/usr/local/share/snmp'];

const COMMAND_LINE = 'command line';

/** The folders that hold configuration files, from the one that matters least. */
export function searchPath(): string[] {
  const chosen = process.env.SNMPCONFPATH;
  if (chosen !== undefined) return chosen.split(delimiter).filter(Boolean);
  return [...(process.platform === 'win32' ? [] : SYSTEM_FOLDERS), join(homedir(), '.snmp')];
}

/** NAME.conf and NAME.local.conf from each folder of the search path. */
export function readSearchPath(name: string, section: string, complain: Complain): Line[] {
  const paths = searchPath().flatMap((folder) =>
    [`${name}.conf`, `${name}.local.conf`].map((file) => join(folder, file)),
  );
  return paths.filter(existsSync).flatMap((path) => {
    try {
      return readConfigFile(path, section, complain);
    } catch (error) {
      // A file that only root may read is not meant for this user.
      if (error instanceof SnmpError && systemCode(error.cause) === 'EACCES') return [];
      throw error;
    }
  });
}

/** Gathers what is wrong with configuration files, to be logged once it is known where the log goes. */
export class Complaints {
  private readonly messages: { priority: number; text: string }[] = [];

  readonly add: Complain = (place, severity, message) => {
    const priority = severity === 'Error' ? Priority.error : Priority.warning;
    this.messages.push({ priority, text: `${place}: ${severity}: ${message}\n` });
  };

  /** Under net-snmp's names, its count of errors follows. */
  flush(log: Logger, compat: boolean): void {
    const messages = this.messages.splice(0);
    for (const { priority, text } of messages) log.write(priority, text);
    const inFiles = messages.filter(({ text }) => !text.startsWith(COMMAND_LINE));
    const errors = inFiles.filter(({ priority }) => priority === Priority.error).length;
    if (compat && errors > 0) log.write(Priority.error, `net-snmp: ${errors} error(s) in config file(s)\n`);
  }
}

/** The lines that are valid directives of snmp.conf. */
export function checkLines(lines: readonly Line[], complain: Complain): Directive[] {
  const quiet = new Config(lines).flag('noTokenWarnings');
  return lines.filter(({ name, token, value, place, section }) => {
    if (section !== 'snmp' && section !== 'snmpapp') return false;
    const problem = checkDirective(name, value);
    if (problem) complain(place, 'Error', problem);
    if (!isDirective(name) && !quiet) complain(place, 'Warning', `Unknown token: ${token}.`);
    return isDirective(name) && !problem;
  });
}

/** `--directive=value` arguments, as lines of snmp.conf. */
export function argumentLines(settings: readonly string[] = []): Line[] {
  return settings.map((setting) => {
    const [, token, value] = /^([^=\s]*)[=\s]*(.*)$/s.exec(setting)!;
    return { name: token!.toLowerCase(), token: token!, value: value!, place: COMMAND_LINE, section: 'snmp' };
  });
}

/** snmp.conf and snmpapp.conf, then the directives on the command line. */
export function loadConfig(settings: readonly string[] | undefined, complain: Complain): Config {
  const files = ['snmp', 'snmpapp'].flatMap((name) => readSearchPath(name, name, complain));
  return new Config(checkLines([...files, ...argumentLines(settings)], complain));
}

/** Adds hosts/NAME.conf for each name, which wins over all but the command line. */
export function withHostConfig(config: Config, names: readonly string[], complain: Complain): Config {
  if (config.flag('dontLoadHostConfig')) return config;
  const folders = hostFolders();
  const paths = names
    .filter((name) => !/[/\\]/.test(name))
    .flatMap((name) => folders.map((folder) => join(folder, `${name}.conf`)));
  const lines = paths.filter(existsSync).flatMap((path) => readConfigFile(path, 'snmp', complain));
  if (lines.length === 0) return config;
  const given = config.directives.filter(({ place }) => place === COMMAND_LINE);
  return config.with([...checkLines(lines, complain), ...given]);
}

let knownHostFolders: string[] | undefined;

/** Looked for once, as a run may have a million agents. */
export function hostFolders(): string[] {
  knownHostFolders ??= searchPath()
    .map((folder) => join(folder, 'hosts'))
    .filter(existsSync);
  return knownHostFolders;
}
