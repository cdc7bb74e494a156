import type { Mib, MibNode } from '../mib/model.js';
import { readableColumns } from '../mib/names/table-columns.js';
import type { Oid } from '../protocol/oid.js';
import { RowLabels } from '../sampling/row-labels.js';
import { AdaptiveGet } from '../session/adaptive-get.js';
import type { Session } from '../session/session.js';

/** The endings of a column that names its rows, the likeliest first. */
const NAMING = [/Descr(?:iption)?$/, /(?:Name|Device|Path)$/];
const NAMES_A_REQUEST = 16;

/** What people call the rows of these cells: a port's name, or a sensor's. One that the agent does not name is left out. */
export async function nameRows(session: Session, mib: Mib, cells: readonly Oid[]): Promise<Map<Oid, string>> {
  const groups = new Map<MibNode | undefined, { oid: Oid; index: Oid }[]>();
  for (const oid of cells) {
    const node = mib.closest(oid);
    if (!node.parent?.index || NAMING.some((ending) => ending.test(node.name))) continue;
    const column = namingColumn(mib, node.parent);
    if (!groups.has(column)) groups.set(column, []);
    groups.get(column)!.push({ oid, index: oid.slice(node.oid.length) });
  }
  const getter = new AdaptiveGet();
  const names = new Map<Oid, string>();
  for (const [column, rows] of groups) {
    const labels = new RowLabels(session, { getter, mib, column: column?.oid, maxNames: NAMES_A_REQUEST });
    (await labels.of(rows)).forEach((name, at) => {
      if (name) names.set(rows[at]!.oid, name);
    });
  }
  return names;
}

/** In the row itself, or else in the row that its one index comes from. `RowLabels` knows about interfaces. */
function namingColumn(mib: Mib, row: MibNode): MibNode | undefined {
  const [first, ...others] = row.index!;
  const base = others.length === 0 ? first?.node?.parent : undefined;
  if (base && base === mib.find('ifEntry')) return undefined;
  if (base && base === mib.find('entPhysicalEntry')) return mib.find('entPhysicalName');
  const texts = [row, ...(base ? [base] : [])]
    .flatMap(readableColumns)
    .filter(({ syntax }) => syntax?.type === 'OCTET STRING');
  return NAMING.flatMap((ending) => texts.filter(({ name }) => ending.test(name)))[0];
}
