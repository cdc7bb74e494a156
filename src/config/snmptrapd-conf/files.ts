// Which files a receiver reads, and in what order. The order matters: of the access rules the first that fits decides.
import { accessSync, constants, existsSync, opendirSync } from 'node:fs';
import { join } from 'node:path';
import { systemCode } from '../../core/errors.js';
import { fileError } from '../../core/text-file.js';
import { Config } from '../snmp-conf/config.js';
import { persistentFolder } from '../snmp-conf/engine.js';
import {
  type Complain,
  findIncluded,
  isConfFile,
  type Line,
  type ReadOptions,
  readConfigFile,
} from '../snmp-conf/file.js';
import { argumentLines, isForbidden } from '../snmp-conf/load.js';
import { findConfigFiles } from '../snmp-conf/search-path.js';
import { isUsable, restricts, SECTION } from './directives.js';
import { fatalLine } from './lines.js';

export interface ConfigSources {
  /** Off with -C: the search path, and what snmptrapd has stored. */
  readonly readsUsualFiles: boolean;
  /** Those of -c. */
  readonly paths: readonly string[];
  /** Each `directive=value` of the command line. */
  readonly directives: readonly string[];
}

/** One reading of the files. */
export interface SnmptrapdConf {
  readonly config: Config<Line>;
  /** Every file that was read, but for the stored ones. */
  readonly paths: readonly string[];
  readonly stored: Stored;
}

/** What snmptrapd keeps in its persistent folder. */
interface Stored {
  readonly paths: readonly string[];
  readonly lines: readonly Line[];
}

/** In snmptrapd's order, so of two settings that of snmp.conf wins. */
const KINDS = [SECTION, 'snmp'];
const NOTHING_STORED: Stored = { paths: [], lines: [] };
const STORED_FOLDER = process.platform === 'win32' ? undefined : '/var/lib/snmp';

/** With `previous` it is a reload, which fails if a file that could be read then cannot be now. */
export function readSnmptrapdConf(
  sources: ConfigSources,
  complain: Complain,
  previous?: SnmptrapdConf,
): SnmptrapdConf {
  for (const path of previous?.paths ?? []) {
    const cause = whyOutOfReach(path);
    if (cause) throw fileError('read', path, cause);
  }
  const paths: string[] = [];
  const reading = readOptions(sources, complain, paths);
  const read = (path: string, section: string): Line[] => {
    const lines = readConfigFile(path, section, reading);
    paths.push(path);
    return lines;
  };
  const readUsual = (kind: string): Line[] =>
    findConfigFiles(kind).flatMap((path) => unlessForbidden(path, complain, () => read(path, kind)));

  const [own = [], general = []] = sources.readsUsualFiles ? KINDS.map(readUsual) : [];
  const given = [
    ...sources.paths.flatMap((path) => read(path, SECTION)),
    ...argumentLines(sources.directives),
  ];
  const stored = sources.readsUsualFiles
    ? readStored(new Config([...own, ...general, ...given]), reading, previous?.stored)
    : NOTHING_STORED;
  const lines = [...own, ...stored.lines, ...general, ...given];
  const quiet = new Config(lines).flag('noTokenWarnings') ?? false;
  return { config: new Config(lines.filter((line) => isUsable(line, quiet, complain))), paths, stored };
}

function readOptions({ readsUsualFiles }: ConfigSources, complain: Complain, paths: string[]): ReadOptions {
  return {
    sections: [...KINDS, 'agentx'],
    complain(place, severity, message, directive) {
      // What an included file would have said is not known.
      if (directive && (restricts(directive) || directive.startsWith('include')))
        throw fatalLine(place, message);
      complain(place, severity, message);
    },
    findIncluded(line, from) {
      if (line.name === 'includesearch' && !readsUsualFiles) return undefined;
      const found = line.name === 'includedir' ? inListedOrder(line.value) : findIncluded(line, from);
      paths.push(...(found ?? []));
      return found;
    },
  };
}

/** snmptrapd looks for the folder from where it was started, and does not sort its files. */
function inListedOrder(folder: string): string[] | undefined {
  if (!existsSync(folder)) return undefined;
  const listing = opendirSync(folder);
  const names: string[] = [];
  for (let entry = listing.readSync(); entry; entry = listing.readSync()) names.push(entry.name);
  listing.closeSync();
  return names.filter(isConfFile).map((name) => join(folder, name));
}

/**
 * snmptrapd moves users there, so a receiver that takes its place must look. We never write these files.
 * As a rule only root may read them, so after -u a reload goes on with what they said before.
 */
function readStored(config: Config, reading: ReadOptions, previous: Stored | undefined): Stored {
  const folder = persistentFolder(config) ?? STORED_FOLDER;
  if (!folder || config.flag('noPersistentLoad')) return NOTHING_STORED;
  if (previous?.paths.some(whyOutOfReach)) return previous;
  const files = KINDS.flatMap((kind) => findConfigFiles(kind, [folder]).map((path) => ({ kind, path })));
  return {
    paths: files.map(({ path }) => path),
    lines: files.flatMap(({ kind, path }) =>
      unlessForbidden(path, reading.complain, () => readConfigFile(path, kind, reading)),
    ),
  };
}

/** A file that only root may read is not meant for this user, who may well be giving rules of their own. */
function unlessForbidden(path: string, complain: Complain, read: () => Line[]): Line[] {
  try {
    return read();
  } catch (error) {
    if (!isForbidden(error)) throw error;
    complain(path, 'Warning', 'permission denied, so the file is ignored');
    return [];
  }
}

/** A file in a folder that may not be entered looks removed, and only this tells the two apart. */
function whyOutOfReach(path: string): unknown {
  try {
    return accessSync(path, constants.R_OK);
  } catch (error) {
    return systemCode(error) === 'ENOENT' ? undefined : error;
  }
}
