import { delimiter, sep } from 'node:path';
import { Option } from 'commander';
import { DEFAULT_MODULES } from '../../core/mib/load.js';
import { inFolder } from '../../core/user-files.js';
import { isTerminal } from '../../output/is-terminal.js';
import type { Context } from '../command.js';
import { UsageError } from '../failure.js';
import { isSwitchedOn } from '../link-call.js';
import type { MibSettings } from '../mib-settings.js';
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
  'folders or archives of MIB files; a leading + adds to the default path',
);
export const parsingOption: Option = new LettersOption(
  '-P <letters>',
  'MIB parsing: c comments run to the end of the line, d no descriptions, e no errors, ' +
    'R later definitions win, u underscores (always allowed), w and W list mistakes',
).hideHelp();
export const mibOptions: readonly Option[] = [
  new Option('-m <modules>', 'MIB modules or files to load, or ALL; a leading + adds to the default list'),
  foldersOption,
  parsingOption,
];

const SYSTEM_FOLDERS = ['/usr/share/snmp/mibs', '/usr/share/snmp/mibs/iana', '/usr/share/snmp/mibs/ietf'];

/** A context before it has its MIBs. */
export type MibContext = Omit<Context<MibOptions>, 'mibs' | 'commands' | 'markPartial'>;

export function mibSettings(context: MibContext): MibSettings {
  const { options, config, compat } = context;
  const letters = parsingLetters(options);
  // Each use of a -P letter turns its setting over.
  const toggled = (letter: string): boolean => letters.split(letter).length % 2 === 0;
  const listed = options.m ?? process.env.MIBS;
  const library = config.flag('mibLibrary') ?? !compat;
  const { setting, lists } = folderLists(context);
  return {
    folders: lists.reduce(applyList, standardFolders()).map(withHome),
    checkedFolders: compat ? [] : foldersToCheck(setting, lists),
    foldersSetting: setting,
    modules: [...chooseModules(context, listed), ...chooseFiles(context)],
    library,
    allBuiltIn: (!compat || library) && (listed === undefined || isAddition(listed)),
    filesOnly: !library && isSwitchedOn(context, 'systemMibsOnly'),
    commentsToLineEnd: config.flag('commentToEOL') ?? config.flag('strictCommentTerm') ?? toggled('c'),
    replace: config.flag('mibReplaceWithLatest') ?? toggled('R'),
    netSnmpTypes: !options.json && !options.csv,
    descriptions: !toggled('d'),
    reportsMissing: config.flag('showMibErrors') ?? !toggled('e'),
    listsProblems: /w/i.test(letters) || Boolean(config.number('mibWarningLevel')),
  };
}

/** In a list of modules, a file is told from a name by its separator. */
export function asPath(file: string): string {
  return file.includes('/') || file.includes(sep) ? file : `.${sep}${file}`;
}

/** As in net-snmp, only the strongest of -M, MIBDIRS and snmp.conf counts, and its + adds to the default path. */
function folderLists({ options, config }: MibContext): { setting: string; lists: string[] } {
  if (options.M !== undefined) return { setting: '-M', lists: [options.M] };
  if (process.env.MIBDIRS !== undefined) return { setting: 'MIBDIRS', lists: [process.env.MIBDIRS] };
  return { setting: 'mibdirs', lists: config.all('mibdirs').map(({ value }) => value) };
}

function standardFolders(): string[] {
  const home = homeVariable();
  return [...(home ? [inFolder(home, '.snmp', 'mibs')] : []), ...SYSTEM_FOLDERS];
}

/**
 * A standing setting holds for every script too, so only a person is told of it. It often spells out the standard
 * folders, or names the null device to load nothing.
 */
function foldersToCheck(setting: string, lists: readonly string[]): string[] {
  const named = lists.reduce(applyList, []).map(withHome);
  if (setting === '-M' || named.length === 0) return named;
  const usual = [...standardFolders(), '/dev/null'];
  return isTerminal(2) ? named.filter((folder) => !usual.includes(folder)) : [];
}

function withHome(folder: string): string {
  return folder.replace('$HOME', (word) => homeVariable() || word);
}

function homeVariable(): string | undefined {
  return process.env.HOME ?? process.env.USERPROFILE;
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

function chooseModules({ config, compat }: MibContext, listed: string | undefined): readonly string[] {
  if (listed !== undefined) return applyList(DEFAULT_MODULES, listed);
  const settings = config.all('mibs').map(({ value }) => value);
  const configured = settings.reduce(applyList, [...DEFAULT_MODULES]);
  return compat || settings.length === 0 ? configured : [...configured, ...DEFAULT_MODULES];
}

function chooseFiles({ config }: MibContext): string[] {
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
