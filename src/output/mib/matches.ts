// What `find` prints.
import { fromByteText } from '../../core/byte-text.js';
import type { Reading } from '../../core/find/readings.js';
import type { Mib, MibNode } from '../../core/mib/model.js';
import { Namer } from '../../core/mib/names/namer.js';
import type { Match } from '../../core/mib/search/search.js';
import type { Term } from '../../core/mib/search/term.js';
import { displayValue } from '../../core/mib/values/display.js';
import { formatOid, type Oid } from '../../core/protocol/oid.js';
import type { Varbind } from '../../core/protocol/value.js';
import { formatCount } from '../../core/words.js';
import { escapeLine, type Palette } from '../terminal.js';
import { type NodeRecord, nodeRecord } from './node-record.js';

export interface Screen {
  readonly width: number;
  readonly palette: Palette;
  /** Those of the search. A description is shown from where it has one. */
  readonly terms: readonly Term[];
}

const INDENT = '  ';
/** Of a description, what is kept before the word that was found. */
const LEAD_IN = 24;

export function matchRecord({ node, description }: Match): NodeRecord {
  return { ...nodeRecord(node, false), description: description || undefined };
}

/** For a pipe: the name, the OID, the type and the description, between tabs. */
export function matchLine({ node, description }: Match): string {
  return `${[fullName(node), `.${formatOid(node.oid)}`, typeOf(node), description].map(escapeLine).join('\t')}\n`;
}

/** For a terminal. */
export function matchBlock(match: Match, screen: Screen): string {
  const { node } = match;
  const facts = [`.${formatOid(node.oid)}`, typeOf(node), node.units].filter(Boolean).join('  ');
  return heading(match, screen, [screen.palette.faint(indented(facts, screen))]);
}

/** Where there is not room for all, empty strings give way: most of a chassis's parts have no serial number. */
export function rowsToShow({ varbinds }: Reading, most: number): readonly Varbind[] {
  if (varbinds.length <= most) return varbinds;
  const filled = varbinds.filter(({ value }) => value.type !== 'OctetString' || value.value.length > 0);
  return (filled.length > 0 ? filled : varbinds).slice(0, most);
}

/** For a terminal: the match, and a line for each of `rowsToShow`. */
export function readingBlock(
  reading: Reading,
  { mib, rowNames, maxRows }: { mib: Mib; rowNames: ReadonlyMap<Oid, string>; maxRows: number },
  screen: Screen,
): string {
  const { match, varbinds, isCut } = reading;
  const names = new Namer(mib, { oidFormat: 'suffix', numericIndexes: false, escapeQuotes: false });
  const rows = rowsToShow(reading, maxRows).map(({ oid, value }) => ({
    instance: fromByteText(names.instance(oid)),
    name: rowNames.get(oid) ?? '',
    value: displayValue(value, match.node, (named) => names.format(named)),
  }));
  const widest = (key: 'instance' | 'name'): number =>
    rows.reduce((most, row) => Math.max(most, row[key].length), 0);
  const instanceWidth = widest('instance');
  // The value is what was asked for, so a long name gives way to it.
  const nameWidth = Math.min(widest('name'), Math.floor(screen.width / 2));
  const lines = rows.map(({ instance, name, value }) => {
    const cells = [instance.padEnd(instanceWidth), cut(name, nameWidth).padEnd(nameWidth), value];
    return INDENT + escapeLine(cells.filter(Boolean).join('  '));
  });
  const rest = varbinds.length - rows.length;
  if (rest > 0 || isCut)
    lines.push(screen.palette.faint(`${INDENT}and ${isCut ? 'over ' : ''}${formatCount(rest)} more`));
  return heading(match, screen, []) + lines.map((line) => `${line}\n`).join('');
}

function heading({ node, description, where }: Match, screen: Screen, facts: readonly string[]): string {
  const { palette } = screen;
  const labels = where?.labels.map(({ name, value }) => `${name}(${value})`).join(', ');
  const condition =
    where && `${where.column === node ? 'where it' : `where ${where.column.name}`} is ${labels}`;
  const notes = [description && excerpt(description, node, screen), condition].flatMap((note) =>
    note ? [palette.faint(indented(note, screen))] : [],
  );
  return [palette.name(escapeLine(fullName(node))), ...facts, ...notes].map((line) => `${line}\n`).join('');
}

/** From its start, unless a word that the name lacks would then be off the screen. */
function excerpt(description: string, { name }: MibNode, { terms, width }: Screen): string {
  const places = terms
    .filter((term) => !term.inName(name))
    .map(({ inProse }) => description.search(inProse))
    .filter((at) => at >= 0);
  const at = Math.min(...places);
  if (places.length === 0 || at < width - LEAD_IN) return description;
  return `…${description.slice(description.lastIndexOf(' ', at - LEAD_IN) + 1)}`;
}

function indented(text: string, { width }: Screen): string {
  return INDENT + cut(escapeLine(text), width - INDENT.length);
}

function cut(text: string, width: number): string {
  return text.length <= width ? text : `${text.slice(0, Math.max(width - 1, 0))}…`;
}

function fullName({ module, name }: MibNode): string {
  return `${module}::${name}`;
}

function typeOf(node: MibNode): string {
  if (node.syntax) return node.syntax.convention ?? node.syntax.type;
  if (node.kind === 'NOTIFICATION-TYPE' || node.kind === 'TRAP-TYPE') return 'notification';
  if (node.kind !== 'OBJECT-TYPE') return node.isLeaf ? 'identifier' : 'subtree';
  return node.index ? 'row' : node.isLeaf ? 'object' : 'table';
}
