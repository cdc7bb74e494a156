import { existsSync } from 'node:fs';
import { delimiter } from 'node:path';
import { homeFolder, inFolder } from '../../core/user-files.js';

const DEBIAN_LIBRARY = `/usr/lib/${process.arch === 'arm64' ? 'aarch64' : 'x86_64'}-linux-gnu/snmp`;
/** Where Debian's net-snmp looks, and then where a build from source does. */
const SYSTEM_FOLDERS = [
  '/etc/snmp',
  '/usr/share/snmp',
  DEBIAN_LIBRARY,
  '/usr/local/etc/snmp',
  '/usr/local/share/snmp',
];

/** The folders that hold configuration files, from the one that matters least. */
export function searchPath(): string[] {
  const chosen = process.env.SNMPCONFPATH;
  if (chosen !== undefined) return chosen.split(delimiter).filter(Boolean);
  return [...(process.platform === 'win32' ? [] : SYSTEM_FOLDERS), inFolder(homeFolder(), '.snmp')];
}

/** NAME.conf and NAME.local.conf, where one of the folders has them. */
export function findConfigFiles(name: string, folders: readonly string[] = searchPath()): string[] {
  const files = [`${name}.conf`, `${name}.local.conf`];
  return folders.flatMap((folder) => files.map((file) => inFolder(folder, file))).filter(existsSync);
}
