// Which tool and flags a walk was saved with, and so how a line divides into a name and a value.
import type { ByteText } from '../../byte-text.js';
import { LAYOUTS, type Layout, typeOfLabel } from './other-tools.js';
import { tableLayout } from './table-layout.js';

export interface Style {
  /** Of another tool's lines. */
  readonly layout: Layout | undefined;
  /** False for -Oq, -OQ, Junos and Checkmk. */
  readonly typed: boolean;
  /** False for -Oq and Checkmk. */
  readonly hasEquals: boolean;
  /** Checkmk's stored walks look like -Oqn, but have no labels or hints, and quotes only around hex. */
  readonly raw: boolean;
  /** Times have a label, so a bare number is not what -Ot makes of one. */
  readonly labelsTicks: boolean;
  /** Some string is in hex, so the walk was not made with -Oa. */
  readonly showsHex: boolean;
  /** Blank lines stand between objects, and so are no part of the strings before them. */
  readonly spaced: boolean;
}

/** The first line of an object. */
export interface Head {
  readonly name: ByteText;
  readonly value: ByteText;
  /** Where the layout has it apart from the value. */
  readonly type?: ByteText | undefined;
}

const NET_SNMP_LABELS = [
  'Wrong Type \\(should be [\\w ]+\\)|Invalid value \\(tag 0x[\\dA-F]+\\)',
  'INTEGER|Integer32|Counter32|Gauge32|Unsigned32|UInteger32|Counter64|Timeticks',
  'STRING|Hex-STRING|OID|IpAddress|Network Address|BITS|NsapAddress',
  'Opaque(?:: (?:Counter64|Int64|UInt64|Float|Double))?',
];
export const TYPE_LABEL: RegExp = new RegExp(
  `^(?:(${NET_SNMP_LABELS.join('|')}):(?: |\\r?$)|\\(Bad hint ignored: .*?\\) )`,
  'i',
);
/** What may be another tool's label. */
export const ANY_LABEL: RegExp = /^([A-Za-z][\w-]*(?: [A-Za-z]+)?):(?: |\r?$)/;

const CLOSERS: Readonly<Record<string, RegExp>> = {
  '"': /"(?=[. ]|$)/g,
  "'": /'(?=[. ]|$)/g,
  '[': /\](?=[[. ]|$)/g,
};
const NOT_RAW = /^[ \t]*(?:[^\s.\d]|\S+ (?:\d+:\d+:\d\d:\d\d\.\d\d|"(?![\dA-F]{2} )))/;
/** Junos prints nothing after the name of an empty string. */
const NAME_ALONE = /^[a-z][\w-]*\.[\d.]*\d[ \t\r]*$/;
/** After a name: a tab, more blanks, a separator, an arrow, or a type in brackets. */
const COLUMN = /^[ \t]*(?:[\w:.-]+[,;]|\S+(?:\t| [ ,;|]| (?::|[=-]>|\([A-Za-z][\w ]+\)) |[,;]\S* ))/;
const SPACED = /= (?:INTEGER|OID|Timeticks|Gauge32|Counter\d\d): .*\r?\n[ \t\r]*\n[ \t\r\n]*\S/;

/** By the share of lines, since one within a string may look like anything. */
export function detectStyle(sample: ByteText): Style {
  const lines = sample.split(/[\r\n]/);
  const starts = lines.filter(
    (line) => /^[ \t]*[\w:.-]+(?:[.[]|Instance )/.test(line) && !NAME_ALONE.test(line),
  );
  const layout =
    tableLayout(lines) ??
    LAYOUTS.find((each) => lines.filter((line) => fits(line, each)).length * 2 > starts.length);
  const values = starts.flatMap((line) => splitNetSnmp(line, true)?.value ?? []);
  const known = values.filter(hasTypeLabel).length;
  // An unknown tool's labels, columns and separators would otherwise pass for part of each string.
  const labelled = values.filter((value) => ANY_LABEL.test(value)).length;
  const columns = starts.filter((line) => COLUMN.test(line)).length;
  const hasEquals = Math.max(values.length, columns) * 2 >= starts.length;
  const typed = known * 8 > starts.length || labelled * 2 > starts.length;
  return {
    layout,
    typed,
    hasEquals,
    raw: !hasEquals && !starts.some((line) => NOT_RAW.test(line)),
    labelsTicks: values.some((value) => value.startsWith('Timeticks: ')),
    showsHex: sample.includes('Hex-STRING: '),
    spaced: layout !== undefined || SPACED.test(sample) || (!typed && isDoubleSpaced(sample)),
  };
}

export function hasTypeLabel(value: ByteText): boolean {
  return TYPE_LABEL.test(value) || typeOfLabel(ANY_LABEL.exec(value)?.[1] ?? '') !== undefined;
}

export function splitHead(line: ByteText, { layout, typed, hasEquals }: Style): Head | undefined {
  if (!layout && !typed && NAME_ALONE.test(line)) return { name: line.trimEnd(), value: '' };
  if (!layout) return splitNetSnmp(line, hasEquals);
  const groups = layout.start.exec(line)?.groups;
  if (!groups) return undefined;
  const { name = '', type, value = '' } = groups;
  return { name, type, value, ...layout.decode?.(type!, value) };
}

function fits(line: ByteText, { start, end }: Layout): boolean {
  const { value = '', type } = start.exec(line)?.groups ?? {};
  return typeOfLabel(type ?? end?.exec(value)?.groups?.type ?? '') !== undefined;
}

function isDoubleSpaced(sample: ByteText): boolean {
  return /\S\s*\n\S/.test(sample) && !/\S[ \t\r]*\n\S/.test(sample);
}

/** The name ends at the first blank that is outside the quotes and brackets of its index. */
function splitNetSnmp(line: ByteText, hasEquals: boolean): Head | undefined {
  const start = line.search(/[^ \t]/);
  const stops = /[ \t"'[]/g;
  stops.lastIndex = Math.max(start, 0);
  let stop = stops.exec(line);
  for (let closer = stop && CLOSERS[stop[0]]; closer; closer = stop && CLOSERS[stop[0]]) {
    closer.lastIndex = stops.lastIndex;
    const closed = closer.test(line);
    stops.lastIndex = closed
      ? closer.lastIndex
      : Math.max(line.indexOf(' ', stops.lastIndex), stops.lastIndex);
    stop = stops.exec(line);
    if (!closed) break;
  }
  if (start < 0) return undefined;
  const end = stop?.index ?? line.length;
  const name = line.slice(start, end);
  if (!hasEquals) return { name, value: line.slice(end + 1) };
  const equals = /^[ \t]+=(?:[ \t]|\r?$)/.exec(line.slice(end))?.[0];
  return equals === undefined ? undefined : { name, value: line.slice(end + equals.length) };
}
