// What `mib add` and `mib remove` print: a few lines for a person, or a record for each module and file.
import { basename } from 'node:path';
import type { Download } from '../../core/mib/downloads/download.js';
import type { Addition, Additions, LibraryState, Removals } from '../../core/mib/library/change.js';
import { counted, firstFew } from '../../core/words.js';
import { escapeLine, type Palette } from '../terminal.js';

interface ChangeRecord {
  readonly action: 'added' | 'replaced' | 'skipped' | 'removed' | 'missing';
  readonly module?: string;
  readonly revision?: string | undefined;
  /** Why it was skipped. */
  readonly reason?: 'unchanged' | 'older' | 'built in' | 'duplicate' | 'no module';
  /** Of the module that it replaced, or that was kept in its place. */
  readonly otherRevision?: string | undefined;
  readonly file?: string;
  readonly incomplete?: true | undefined;
  readonly importedBy?: readonly string[];
}

// biome-ignore format: a name to a line would be no clearer
export const CHANGE_COLUMNS: readonly (keyof ChangeRecord)[] = [
  'action', 'module', 'revision', 'reason', 'otherRevision', 'file', 'incomplete', 'importedBy',
];

export const STEP_TEXTS = {
  waiting: 'Waiting for another change to the library',
  saving: 'Linking and saving',
} as const;

const NAMES_SHOWN = 8;

export function additionText(download: Download, result: Additions, palette: Palette): string {
  const names = (outcome: Addition['outcome'], show = nameOf): string[] =>
    result.additions.filter((each) => each.outcome === outcome).map(show);
  const replaced = (each: Addition): string =>
    `${nameOf(each)} (${dateOf(each.otherRevision)} by ${dateOf(each.module.packed.revision)})`;
  const incomplete = result.additions.filter((each) => isIncomplete(each, result)).map(nameOf);
  return [
    line(palette.good('Added'), 'module', '', names('added')),
    line(palette.good('Replaced'), 'module', '', names('replaced', replaced)),
    line('Skipped', 'module', ' that the library has already', names('unchanged')),
    line('Skipped', 'module', " older than the library's", names('older')),
    line('Skipped', 'module', ' no newer than the built-in one', names('built in')),
    line(
      'Skipped',
      'duplicate',
      ', older or the same',
      download.duplicates.map(({ origin }) => basename(origin)),
    ),
    line(
      'Skipped',
      'file',
      ' with no module',
      download.otherFiles.map((path) => basename(path)),
    ),
    line(palette.warning('Left out a part of'), 'module', ' (`snmpkit mib lint FILE` says why)', incomplete),
    stateText(result, palette),
  ].join('');
}

export function removalText(result: Removals, palette: Palette): string {
  return line(palette.good('Removed'), 'module', '', result.removed) + stateText(result, palette);
}

export function additionRecords(download: Download, result: Additions): ChangeRecord[] {
  const modules = result.additions.map((addition): ChangeRecord => {
    const { module, outcome, otherRevision } = addition;
    const isKept = outcome === 'added' || outcome === 'replaced';
    return {
      action: isKept ? outcome : 'skipped',
      module: module.packed.name,
      revision: module.packed.revision,
      reason: isKept ? undefined : outcome,
      otherRevision,
      file: module.origin,
      incomplete: isIncomplete(addition, result) || undefined,
    };
  });
  const duplicates = download.duplicates.map(
    ({ module, revision, origin }): ChangeRecord => ({
      action: 'skipped',
      module,
      revision,
      reason: 'duplicate',
      file: origin,
    }),
  );
  const others = download.otherFiles.map(
    (file): ChangeRecord => ({ action: 'skipped', reason: 'no module', file }),
  );
  return [...modules, ...duplicates, ...others, ...missingRecords(result)];
}

export function removalRecords(result: Removals): ChangeRecord[] {
  return [
    ...result.removed.map((module): ChangeRecord => ({ action: 'removed', module })),
    ...missingRecords(result),
  ];
}

function missingRecords({ missing }: LibraryState): ChangeRecord[] {
  return Array.from(missing, ([module, importedBy]) => ({ action: 'missing', module, importedBy }));
}

function stateText({ size, missing }: LibraryState, palette: Palette): string {
  const total = `The library holds ${counted(size, 'module')}.\n`;
  if (missing.size === 0) return total;
  const lines = [...missing]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([module, importers]) => `  ${palette.name(module)}, imported by ${firstFew(importers, 2)}\n`);
  const heading = `${palette.warning('Still missing')} ${counted(missing.size, 'import')}`;
  return `${total}${heading}. What depends on them has no name or type until you add them:\n${lines.join('')}`;
}

function line(verb: string, noun: string, detail: string, items: readonly string[]): string {
  if (items.length === 0) return '';
  return `${verb} ${counted(items.length, noun)}${detail}: ${escapeLine(firstFew(items, NAMES_SHOWN))}\n`;
}

function isIncomplete({ module, outcome }: Addition, { unplaced }: LibraryState): boolean {
  return (
    (outcome === 'added' || outcome === 'replaced') && (module.hasErrors || unplaced.has(module.packed.name))
  );
}

function nameOf({ module }: Addition): string {
  return module.packed.name;
}

function dateOf(revision: string | undefined): string {
  return revision?.slice(0, 10) ?? 'undated';
}
