import type { Mib } from '../mib/model.js';
import { sharedLength } from '../protocol/oid.js';
import { isMissing, type Varbind } from '../protocol/value.js';
import { differInType, Shape, Trail } from './shape.js';

/** Keeps, of a walk, every scalar and the first row of each column. */
export async function* firstRows(
  batches: AsyncIterable<readonly Varbind[]>,
  mib: Mib | undefined,
): AsyncGenerator<readonly Varbind[]> {
  const shape = new Shape(mib);
  const trail = new Trail();
  const isFirst = (varbind: Varbind): boolean => {
    if (isMissing(varbind.value)) return false;
    const { last } = trail;
    shape.follow(trail, varbind);
    return !last || !shareColumn(last, varbind, shape);
  };
  for await (const batch of batches) {
    const firsts = batch.filter(isFirst);
    if (firsts.length > 0) yield firsts;
  }
}

function shareColumn(a: Varbind, b: Varbind, shape: Shape): boolean {
  const shared = sharedLength(a.oid, b.oid);
  const column = shape.column(a.oid);
  if (column !== undefined) return shared >= column;
  const isScalar = ({ oid }: Varbind): boolean => oid.length === shared + 2 && oid.at(-1) === 0;
  return shared >= shape.depth(a.oid) && !differInType(a.value, b.value) && !isScalar(a) && !isScalar(b);
}
