import { existsSync } from 'node:fs';
import { delimiter } from 'node:path';
import { homeFolder, inFolder } from '../../core/user-files.js';

/** Where Debian's net-snmp looks, and then where a build from source does. */
const SYSTEM_FOLDERS = ['/etc/snmp', '/usr/share/snmp', '/usr/local/etc/snmp', '/usr/local/share/snmp'];

/** The folders that hold configuration files, from the one that matters least. */
export function searchPath(): string[] {
  const chosen = process.env.SNMPCONFPATH;
  if (chosen !== undefined) return chosen.split(delimiter).filter(Boolean);
  return [...(process.platform === 'win32' ? [] : SYSTEM_FOLDERS), inFolder(homeFolder(), '.snmp')];
}

/** NAME.conf and NAME.local.conf, where a folder of the search path has them. */
export function findConfigFiles(name: string): string[] {
  const files = [`${name}.conf`, `${name}.local.conf`];
  return searchPath()
    .flatMap((folder) => files.map((file) => inFolder(folder, file)))
    .filter(existsSync);
}
