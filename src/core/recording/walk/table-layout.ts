// A walk as a spreadsheet or a MIB browser exports it: headings, and then a row for each object.
import type { ByteText } from '../../byte-text.js';
import { decodeCell, type Layout } from './other-tools.js';

type Group = (typeof GROUPS)[number];

const GROUPS = ['name', 'type', 'value'] as const;
const HEADINGS = { name: /^(?:name\/)?oid$/i, type: /^(?:type|syntax)$/i, value: /^value$/i };
const LINES_TO_HEADINGS = 20;
const MAX_HEADINGS = 500;

/** Undefined without such headings. A bare `OID,Type,Value` has a layout that needs no quotes around its values. */
export function tableLayout(lines: readonly ByteText[]): Layout | undefined {
  for (const line of lines.slice(0, LINES_TO_HEADINGS)) {
    const mark = /[,;\t]/.exec(line)?.[0] ?? ',';
    const groups = line.split(mark).map(groupOf);
    const named = groups.filter(Boolean);
    if (named.toSorted().join() !== GROUPS.join() || line.length > MAX_HEADINGS) continue;
    if (groups.join() === GROUPS.join() && !line.includes('"')) return undefined;
    const cell = `"(?:[^"]|"")*"|(?!")[^${mark}]*`;
    const patterns = {
      name: ' *"?(?<name>[\\w:.-]+\\.\\d+)"? *',
      type: ' *"?(?<type>\\w[\\w -]*?)"? *',
      value: `(?<value>${cell})`,
    };
    const cells = groups.map((group) => (group ? patterns[group] : `(?:${cell})`));
    return {
      start: new RegExp(`^${cells.join(mark)}$`),
      notice: new RegExp(`^(?:sep=.|${mark}+|${line.replace(/\W/g, '\\W')})$`),
      // The quotes end the value, so that the next row is never taken for more of it.
      decode: (type, value) =>
        decodeCell(type, value.startsWith('"') ? value : `"${value.replaceAll('"', '""')}"`),
    };
  }
  return undefined;
}

function groupOf(cell: ByteText): Group | undefined {
  const heading = cell.replaceAll('"', '').trim();
  return GROUPS.find((group) => HEADINGS[group].test(heading));
}
