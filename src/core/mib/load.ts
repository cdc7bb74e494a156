import { sep } from 'node:path';
import { SnmpError } from '../errors.js';
import { fileError } from '../text-file.js';
import { inFolder, userFolder } from '../user-files.js';
import { defaultLibrary, hasLibrary } from './library/layout.js';
import { Library } from './library/library.js';
import { LoadedMib } from './loaded.js';
import { NO_MODULE } from './smi/headers.js';
import { builtIn } from './store/builtin.js';
import { Catalog } from './store/catalog.js';
import { MibFolder } from './store/folder.js';
import type { TreeOptions } from './tree/tree.js';

export interface LoadOptions extends TreeOptions {
  /** Where to look for MIB files. Of two files that declare one module, the later wins. */
  readonly folders?: readonly string[] | undefined;
  /** Names of modules, paths of files, or `ALL`. By default, net-snmp's list. */
  readonly modules?: readonly string[] | undefined;
  /** Whether every other built-in module is there too, behind those. By default it is. */
  readonly allBuiltIn?: boolean | undefined;
  /** Only MIB files count, as in net-snmp: no module is built in. */
  readonly filesOnly?: boolean | undefined;
  /**
   * The folder of a library that `snmpkit mib add` has filled, or true for the user's own. Its modules can be loaded
   * by name, and with `allBuiltIn` or `ALL` they are all there, behind the built-in ones. By default there is none.
   */
  readonly library?: string | boolean | undefined;
  /** A second `--` never ends a comment. */
  readonly commentsToLineEnd?: boolean | undefined;
  /** The folder for parsed files, or false for none. By default it is in the user's cache folder. */
  readonly cache?: string | false | undefined;
  /**
   * Called for what cannot be loaded, while all else is. Without it, a missing import is passed over, and a
   * module or file that was asked for and cannot be had is thrown.
   */
  readonly onProblem?: ((problem: LoadProblem) => void) | undefined;
}

export interface LoadProblem {
  readonly error: SnmpError;
  /** The module that was not found, if that is the problem. */
  readonly module?: string;
  /** The file that imports it. */
  readonly importedBy?: string | undefined;
}

/** What net-snmp 5.9 loads, in its order. */
// biome-ignore format: a name to a line would fill a page
export const DEFAULT_MODULES: readonly string[] = [
  'SNMPv2-MIB', 'IF-MIB', 'IP-MIB', 'TCP-MIB', 'UDP-MIB', 'HOST-RESOURCES-MIB', 'NOTIFICATION-LOG-MIB',
  'DISMAN-EVENT-MIB', 'DISMAN-SCHEDULE-MIB', 'HOST-RESOURCES-TYPES', 'MTA-MIB', 'NETWORK-SERVICES-MIB',
  'UCD-DISKIO-MIB', 'UCD-DLMOD-MIB', 'LM-SENSORS-MIB', 'UCD-SNMP-MIB', 'UCD-DEMO-MIB', 'SNMP-TARGET-MIB',
  'NET-SNMP-AGENT-MIB', 'SNMP-FRAMEWORK-MIB', 'SNMP-MPD-MIB', 'SNMP-USER-BASED-SM-MIB',
  'SNMP-VIEW-BASED-ACM-MIB', 'SNMP-COMMUNITY-MIB', 'IPV6-ICMP-MIB', 'IPV6-MIB', 'IPV6-TCP-MIB',
  'IPV6-UDP-MIB', 'IP-FORWARD-MIB', 'NET-SNMP-PASS-MIB', 'NET-SNMP-EXTEND-MIB', 'SNMP-NOTIFICATION-MIB',
  'SNMPv2-TM', 'NET-SNMP-VACM-MIB',
];

/** The built-in modules, and any from files, as one tree. */
export function loadMibs(options: LoadOptions = {}): LoadedMib {
  const { folders = [], modules = DEFAULT_MODULES, allBuiltIn = true, onProblem } = options;
  const fail = onProblem ?? raise;
  const library = options.filesOnly ? undefined : openLibrary(options.library, fail);
  const standard = options.filesOnly ? [] : [builtIn];
  const catalog = new Catalog(library ? [...standard, library] : standard, folders, {
    cache: options.cache ?? defaultCache(),
    commentsToLineEnd: options.commentsToLineEnd ?? false,
    eager: modules.some(isAll),
    onError: (cause) => onProblem?.({ error: fileError('read', 'a MIB file', cause) }),
  });
  const mib = new LoadedMib(catalog, {
    ...options,
    background: allBuiltIn || (library !== undefined && modules.some(isAll)),
    onMissing: (module, importer) =>
      onProblem?.(moduleNotFound(module, importer?.file?.path ?? importer?.name)),
  });
  if (modules.length > 0 || allBuiltIn) catalog.survey();
  const names = modules.flatMap((entry) => {
    // net-snmp takes its folders' modules from the last to the first. The library stays in the background.
    if (isAll(entry))
      return [...standard.flatMap((source) => source.moduleNames()), ...catalog.namesOnDisk()].reverse();
    return entry.includes('/') || entry.includes(sep) ? addFile(catalog, entry, fail) : [entry];
  });
  for (const module of mib.loadAll(names)) fail(moduleNotFound(module));
  return mib;
}

function openLibrary(
  choice: LoadOptions['library'],
  fail: (problem: LoadProblem) => void,
): Library | undefined {
  try {
    const folder = choice === true ? unlessHomeless(defaultLibrary) : choice;
    return folder && hasLibrary(folder) ? new Library(folder) : undefined;
  } catch (cause) {
    fail({ error: fileError('read', 'the MIB library', cause) });
    return undefined;
  }
}

/** Returns the names of its modules. */
function addFile(catalog: Catalog, path: string, fail: (problem: LoadProblem) => void): string[] {
  const onError = (cause: unknown): void => fail({ error: fileError('read', path, cause) });
  const file = MibFolder.ofFile(path, { ...catalog.options, onError });
  const names = file.moduleNames();
  if (names.length === 0 && !file.isEmpty)
    fail({ error: new SnmpError('INVALID_FILE', `${path}: ${NO_MODULE}`) });
  catalog.add(file);
  return names;
}

function isAll(entry: string): boolean {
  return entry.toUpperCase() === 'ALL';
}

function raise({ error }: LoadProblem): never {
  throw error;
}

export function moduleNotFound(module: string, importedBy?: string): LoadProblem {
  const detail = importedBy === undefined ? '' : `, which ${importedBy} imports`;
  const hint = 'Add its file with `snmpkit mib add FILE`. -M +FOLDER names its folder for one run.';
  const error = new SnmpError('UNKNOWN_NAME', `cannot find the module ${module}${detail}`, { hint });
  return { error, module, importedBy };
}

export function defaultCache(): string | false {
  return unlessHomeless(() => inFolder(userFolder('cache'), 'mibs'));
}

/** A user with no home folder has no cache and no library. */
function unlessHomeless(folder: () => string): string | false {
  try {
    return folder();
  } catch {
    return false;
  }
}
