import { delimiter, join, sep } from 'node:path';
import { Option } from 'commander';
import { DEFAULT_MODULES, type LoadOptions, type LoadProblem, loadModules } from '../../core/mib/load.js';
import type { LoadedMib } from '../../core/mib/loaded.js';
import type { Context } from '../command.js';
import { UsageError } from '../failure.js';
import { Priority } from '../logger.js';
import { type Letters, LettersOption } from './letters.js';

export interface MibOptions {
  readonly m?: string;
  readonly M?: string;
  readonly P?: readonly Letters[];
  readonly json?: boolean;
  readonly csv?: boolean;
}

export const mibOptions: readonly Option[] = [
  new Option('-m <modules>', 'MIB modules or files to load, or ALL; a leading + adds to the default list'),
  new Option('-M <folders>', 'folders of MIB files; a leading + adds to the default path'),
  new LettersOption(
    '-P <letters>',
    'MIB parsing: c comments run to the end of the line, d no descriptions, e no errors, ' +
      'R later definitions win, u underscores (always allowed), w and W list slips',
  ).hideHelp(),
];

const SYSTEM_FOLDERS = ['/usr/share/snmp/mibs', '/usr/share/snmp/mibs/iana', '/usr/share/snmp/mibs/ietf'];

/** Loads the modules that the flags, the environment and snmp.conf choose. `more` overrides that choice. */
export function openMib(context: Context<MibOptions>, more: LoadOptions = {}): LoadedMib {
  const { options, config } = context;
  const folders = chooseFolders(context);
  const listed = options.m ?? process.env.MIBS;
  const commentsToLineEnd = config.flag('commentToEOL') ?? config.flag('strictCommentTerm');
  return loadModules({
    folders,
    modules: [...chooseModules(context, listed), ...chooseFiles(context)],
    allBuiltIn: !context.compat && (listed === undefined || /^[+-]/.test(listed)),
    commentsToLineEnd: toggled(options, 'c', commentsToLineEnd),
    replace: toggled(options, 'R', config.flag('mibReplaceWithLatest')),
    netSnmpTypes: !options.json && !options.csv,
    onProblem: toggled(options, 'e', config.flag('showMibErrors') ?? true)
      ? reporter(context, folders)
      : () => {},
    ...more,
  });
}

/** Each use of a -P letter turns its setting over. */
export function toggled(options: MibOptions, letter: string, initially = false): boolean {
  const letters = options.P?.map((use) => use.letters).join('') ?? '';
  const unknown = /[^cdeRuwW]/.exec(letters);
  if (unknown) throw new UsageError(`Unknown parsing option passed to -P: ${unknown[0]}.`);
  return initially !== (letters.split(letter).length % 2 === 0);
}

function chooseFolders({ options, config }: Context<MibOptions>): string[] {
  const home = process.env.HOME ?? process.env.USERPROFILE;
  const standard = [...(home ? [join(home, '.snmp', 'mibs')] : []), ...SYSTEM_FOLDERS];
  const { MIBDIRS } = process.env;
  const settings = MIBDIRS === undefined ? config.all('mibdirs').map(({ value }) => value) : [MIBDIRS];
  if (options.M !== undefined) settings.push(options.M);
  return settings
    .reduce(applyList, standard)
    .map((folder) => (home ? folder.replaceAll('$HOME', home) : folder));
}

function chooseModules(
  { config, compat }: Context<MibOptions>,
  listed: string | undefined,
): readonly string[] {
  if (listed !== undefined) return applyList(DEFAULT_MODULES, listed);
  const configured = config
    .all('mibs')
    .reduce<readonly string[]>((list, { value }) => applyList(list, value), DEFAULT_MODULES);
  return compat ? configured : [...configured, ...DEFAULT_MODULES];
}

function chooseFiles({ config }: Context<MibOptions>): string[] {
  const files = [
    ...applyList([], process.env.MIBFILES ?? ''),
    ...config.all('mibfile').map(({ value }) => value),
  ];
  return files.map(asPath);
}

/** In a list of modules, a file is told from a name by its separator. */
export function asPath(file: string): string {
  return file.includes('/') || file.includes(sep) ? file : `.${sep}${file}`;
}

/** A list replaces the one before it, or with a leading + or - goes after or before it. */
function applyList(before: readonly string[], setting: string): string[] {
  const entries = setting.replace(/^[+-]/, '').split(delimiter).filter(Boolean);
  if (setting.startsWith('+')) return [...before, ...entries];
  return setting.startsWith('-') ? [...entries, ...before] : entries;
}

function reporter(
  { compat, name, log }: Context,
  folders: readonly string[],
): (problem: LoadProblem) => void {
  let pathShown = false;
  return ({ error, module, importedBy }) => {
    if (module === undefined || importedBy !== undefined || !compat) {
      log.write(Priority.error, `${name}: ${error.message}\n`);
      return;
    }
    if (!pathShown) log.write(Priority.error, `MIB search path: ${folders.join(delimiter)}\n`);
    pathShown = true;
    log.write(Priority.error, `Cannot find module (${module}): At line 0 in (none)\n`);
  };
}
