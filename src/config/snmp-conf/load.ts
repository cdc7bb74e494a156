import { existsSync } from 'node:fs';
import { SnmpError, systemCode } from '../../core/errors.js';
import { inFolder } from '../../core/user-files.js';
import { type Logger, Priority } from '../../output/logger.js';
import { Config, type Directive } from './config.js';
import { checkDirective, isDirective, isFlag } from './directives.js';
import { type Complain, type Line, readConfigFile } from './file.js';
import { findConfigFiles, searchPath } from './search-path.js';

const COMMAND_LINE = 'command line';
/** Those of a client, which are also the names of its files. */
const SECTIONS = ['snmp', 'snmpapp'];

/** NAME.conf and NAME.local.conf from each folder of the search path. */
function readSearchPath(name: string, complain: Complain): Line[] {
  return findConfigFiles(name).flatMap((path) => {
    try {
      return readConfigFile(path, name, { complain, sections: SECTIONS });
    } catch (error) {
      // A file that only root may read is not meant for this user.
      if (isForbidden(error)) return [];
      throw error;
    }
  });
}

export function isForbidden(error: unknown): boolean {
  return error instanceof SnmpError && systemCode(error.cause) === 'EACCES';
}

/** Gathers what is wrong with configuration files, to be logged once it is known where the log goes. */
export class Complaints {
  readonly #messages: { priority: number; text: string }[] = [];

  readonly add: Complain = (place, severity, message) => {
    const priority = severity === 'Error' ? Priority.error : Priority.warning;
    this.#messages.push({ priority, text: `${place}: ${severity}: ${message}\n` });
  };

  /** Under net-snmp's names, its count of errors follows. */
  flush(log: Logger, compat: boolean): void {
    const messages = this.#messages.splice(0);
    for (const { priority, text } of messages) {
      log.write(
        priority,
        compat && text.startsWith(COMMAND_LINE) ? text.replace(COMMAND_LINE, '(null): line 0') : text,
      );
    }
    const inFiles = messages.filter(({ text }) => !text.startsWith(COMMAND_LINE));
    const errors = inFiles.filter(({ priority }) => priority === Priority.error).length;
    if (compat && errors > 0) log.write(Priority.error, `net-snmp: ${errors} error(s) in config file(s)\n`);
  }
}

/** The lines that are valid directives of snmp.conf. */
export function checkLines(lines: readonly Line[], complain: Complain): Directive[] {
  const quiet = new Config(lines).flag('noTokenWarnings');
  return lines.filter(({ name, token, value, place }) => {
    const problem = checkDirective(name, value);
    if (problem) complain(place, 'Error', problem);
    if (!isDirective(name) && !quiet) complain(place, 'Warning', `Unknown token: ${token}.`);
    return isDirective(name) && !problem;
  });
}

/** `--directive=value` arguments, as lines of snmp.conf. A switch with no value is turned on. */
export function argumentLines(settings: readonly string[] = []): Line[] {
  return settings.map((setting) => {
    const [, token, value] = /^([^=\s]*)[=\s]*(.*)$/s.exec(setting)!;
    return {
      name: token!.toLowerCase(),
      token: token!,
      value: value || (isFlag(token!) ? 'yes' : ''),
      place: COMMAND_LINE,
      section: 'snmp',
      isArgument: true,
    };
  });
}

/** snmp.conf and snmpapp.conf, then the directives on the command line. */
export function loadConfig(settings: readonly string[] | undefined, complain: Complain): Config {
  const files = SECTIONS.flatMap((name) => readSearchPath(name, complain));
  return new Config(checkLines([...files, ...argumentLines(settings)], complain));
}

/** Adds hosts/NAME.conf for each name, which wins over all but the command line. */
export function withHostConfig(config: Config, names: readonly string[], complain: Complain): Config {
  if (config.flag('dontLoadHostConfig')) return config;
  const folders = hostFolders();
  if (folders.length === 0) return config;
  const paths = names
    .filter((name) => !/[/\\]/.test(name))
    .flatMap((name) => folders.map((folder) => inFolder(folder, `${name}.conf`)));
  const lines = paths
    .filter(existsSync)
    .flatMap((path) => readConfigFile(path, 'snmp', { complain, sections: SECTIONS }));
  if (lines.length === 0) return config;
  const given = config.directives.filter(({ place }) => place === COMMAND_LINE);
  return config.with([...checkLines(lines, complain), ...given]);
}

let knownHostFolders: string[] | undefined;

/** Looked for once, as a run may have a million agents. */
export function hostFolders(): string[] {
  knownHostFolders ??= searchPath()
    .map((folder) => inFolder(folder, 'hosts'))
    .filter(existsSync);
  return knownHostFolders;
}
