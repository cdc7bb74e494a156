import { delimiter, sep } from 'node:path';
import { Option } from 'commander';
import { formatProblem, lintFile } from '../../core/mib/lint/lint.js';
import { DEFAULT_MODULES, type LoadOptions, type LoadProblem, loadMibs } from '../../core/mib/load.js';
import type { LoadedMib } from '../../core/mib/loaded.js';
import { lastHeaderLine } from '../../core/mib/store/mib-file.js';
import { inFolder } from '../../core/user-files.js';
import { Priority } from '../../output/logger.js';
import { escapeLine } from '../../output/terminal.js';
import type { Context } from '../command.js';
import { UsageError } from '../failure.js';
import { isSwitchedOn } from '../link-call.js';
import { type Letters, LettersOption } from './letters.js';

export interface MibOptions {
  readonly m?: string;
  readonly M?: string;
  readonly P?: readonly Letters[];
  readonly json?: boolean;
  readonly csv?: boolean;
}

export const foldersOption: Option = new Option(
  '-M <folders>',
  'folders of MIB files; a leading + adds to the default path',
);
export const parsingOption: Option = new LettersOption(
  '-P <letters>',
  'MIB parsing: c comments run to the end of the line, d no descriptions, e no errors, ' +
    'R later definitions win, u underscores (always allowed), w and W list slips',
).hideHelp();
export const mibOptions: readonly Option[] = [
  new Option('-m <modules>', 'MIB modules or files to load, or ALL; a leading + adds to the default list'),
  foldersOption,
  parsingOption,
];

const SYSTEM_FOLDERS = ['/usr/share/snmp/mibs', '/usr/share/snmp/mibs/iana', '/usr/share/snmp/mibs/ietf'];

/** Loads the modules that the flags, the environment and snmp.conf choose. `more` overrides that choice. */
export function openMib(context: Context<MibOptions>, more: LoadOptions = {}): LoadedMib {
  const mib = loadMibs(loadOptions(context, more));
  if (wantsSlips(context)) listSlips(context, mib);
  return mib;
}

/** Each use of a -P letter turns its setting over. */
export function toggled(options: MibOptions, letter: string): boolean {
  return parsingLetters(options).split(letter).length % 2 === 0;
}

/** As in net-snmp, only the strongest of -M, MIBDIRS and snmp.conf counts, and its + adds to the default path. */
export function searchPath({ options, config }: Context<MibOptions>): string[] {
  const home = process.env.HOME ?? process.env.USERPROFILE;
  const standard = [...(home ? [inFolder(home, '.snmp', 'mibs')] : []), ...SYSTEM_FOLDERS];
  const chosen = options.M ?? process.env.MIBDIRS;
  const settings = chosen === undefined ? config.all('mibdirs').map(({ value }) => value) : [chosen];
  const folders = settings.reduce(applyList, standard);
  return home ? folders.map((folder) => folder.replace('$HOME', () => home)) : folders;
}

/** In a list of modules, a file is told from a name by its separator. */
export function asPath(file: string): string {
  return file.includes('/') || file.includes(sep) ? file : `.${sep}${file}`;
}

function loadOptions(context: Context<MibOptions>, more: LoadOptions): LoadOptions {
  const { options, config } = context;
  const folders = more.folders ?? searchPath(context);
  const listed = options.m ?? process.env.MIBS;
  const toLineEnd = config.flag('commentToEOL') ?? config.flag('strictCommentTerm');
  return {
    folders,
    modules: [...chooseModules(context, listed), ...chooseFiles(context)],
    allBuiltIn: !context.compat && (listed === undefined || isAddition(listed)),
    filesOnly: isSwitchedOn(context, 'systemMibsOnly'),
    commentsToLineEnd: toLineEnd ?? toggled(options, 'c'),
    replace: config.flag('mibReplaceWithLatest') ?? toggled(options, 'R'),
    netSnmpTypes: !options.json && !options.csv,
    onProblem: reporter(context, folders),
    ...more,
  };
}

function wantsSlips({ options, config }: Context<MibOptions>): boolean {
  return parsingLetters(options).toLowerCase().includes('w') || Boolean(config.number('mibWarningLevel'));
}

function parsingLetters(options: MibOptions): string {
  if (!options.P) return '';
  const letters = options.P.map((use) => use.letters).join('');
  const unknown = /[^cdeRuwW]/.exec(letters);
  if (unknown)
    throw new UsageError(
      `Unknown parser option to -P: ${unknown[0]}.`,
      `Unknown parsing option passed to -P: ${unknown[0]}.`,
    );
  return letters;
}

function chooseModules({ config, compat }: Context, listed: string | undefined): readonly string[] {
  if (listed !== undefined) return applyList(DEFAULT_MODULES, listed);
  const settings = config.all('mibs').map(({ value }) => value);
  const configured = settings.reduce(applyList, [...DEFAULT_MODULES]);
  return compat || settings.length === 0 ? configured : [...configured, ...DEFAULT_MODULES];
}

function chooseFiles({ config }: Context): string[] {
  const configured = config.all('mibfile').map(({ value }) => value);
  return [...applyList([], process.env.MIBFILES ?? ''), ...configured].map(asPath);
}

/** A list replaces the one before it, or with a leading + or - goes after or before it. */
function applyList(before: readonly string[], setting: string): string[] {
  const entries = setting
    .slice(isAddition(setting) ? 1 : 0)
    .split(delimiter)
    .filter(Boolean);
  if (setting.startsWith('+')) return [...before, ...entries];
  return setting.startsWith('-') ? [...entries, ...before] : entries;
}

function isAddition(setting: string): boolean {
  return setting.startsWith('+') || setting.startsWith('-');
}

function reporter(context: Context<MibOptions>, folders: readonly string[]): (problem: LoadProblem) => void {
  const shown = context.config.flag('showMibErrors') ?? !toggled(context.options, 'e');
  const say = (line: string): void => context.log.write(Priority.error, `${escapeLine(line)}\n`);
  let pathShown = false;
  return ({ error, module, importedBy }) => {
    if (module === undefined) return say(`${context.name}: ${error.message}`);
    if (importedBy === undefined && !pathShown) {
      say(`MIB search path: ${folders.join(delimiter)}`);
      pathShown = true;
    }
    if (!shown) return;
    say(
      `Cannot find module${module && ` (${module})`}: ${importedBy ? `imported by ${importedBy}` : `At line ${lastHeaderLine(folders)} in (none)`}`,
    );
  };
}

function listSlips({ log }: Context, mib: LoadedMib): void {
  for (const path of new Set(mib.tree.linker.members.loaded.map(({ module }) => module.file?.path))) {
    for (const problem of path === undefined ? [] : lintFile(path, mib.catalog)) {
      log.write(Priority.warning, `${escapeLine(formatProblem(problem))}\n`);
    }
  }
}
