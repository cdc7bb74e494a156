// How the program learns that it was called by one of net-snmp's names, and what that link asks for.

import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { Config } from '../config/snmp-conf/config.js';
import { type Complain, readConfigFile } from '../config/snmp-conf/file.js';
import { argumentLines } from '../config/snmp-conf/load.js';
import { SnmpError } from '../core/errors.js';
import { isBinary } from '../runtime.js';
import type { Context, Registry, RegistryEntry } from './command.js';

/** The switches of snmp.conf that apply under net-snmp's names only. A link may turn them on. */
export type LinkSwitch = 'fastWalk' | 'systemMibsOnly';

export interface LinkCall {
  readonly name: string;
  readonly entry: RegistryEntry;
  readonly argv: readonly string[];
  readonly linkDefaults: Config;
}

/** A link that is a script cannot set argv[0], so it starts the arguments with `--as=NAME[,SWITCH...]`. */
const AS = '--as=';

export function linkArgument(name: string, switches: readonly LinkSwitch[]): string {
  return `${AS}${[name, ...switches].join(',')}`;
}

/** `paths` are those by which the program was called. Undefined if it was called by its own name. */
export function findLinkCall(
  commands: Registry,
  paths: readonly string[],
  argv: readonly string[],
): LinkCall | undefined {
  const [asked, ...switches] = argv[0]?.startsWith(AS) ? argv[0].slice(AS.length).split(',') : [];
  for (const name of asked === undefined ? paths.map(programName) : [asked]) {
    const entry = Object.values(commands).find(({ links }) => links && Object.hasOwn(links, name));
    if (!entry) continue;
    return {
      name,
      entry,
      argv: [...entry.links![name]!, ...argv.slice(asked === undefined ? 0 : 1)],
      linkDefaults: packagedDefaults().with(argumentLines(switches)),
    };
  }
  if (asked === undefined) return undefined;
  throw new SnmpError(
    'INVALID_ARGUMENT',
    `${AS}${asked} is not one of the net-snmp programs that snmpkit provides`,
  );
}

/** snmp.conf and the command line win over the link. */
export function isSwitchedOn(
  { compat, config, linkDefaults }: Pick<Context, 'compat' | 'config' | 'linkDefaults'>,
  name: LinkSwitch,
): boolean {
  return compat && (config.flag(name) ?? linkDefaults.flag(name) ?? false);
}

/** A symbolic link carries no switches, so a package puts them in a file beside the binary. */
function packagedDefaults(): Config {
  const path = `${process.execPath}.conf`;
  if (!isBinary() || !existsSync(path)) return new Config();
  const complain: Complain = (place, _, problem) => {
    throw new SnmpError('INVALID_FILE', `${place}: ${problem}`);
  };
  return new Config(readConfigFile(path, 'snmp', { complain }));
}

/** Windows has hard links named `.exe`, and the scripts named `.cjs` that release 0.1 wrote. */
function programName(path: string): string {
  return basename(path).replace(/\.(exe|cjs)$/i, '');
}
