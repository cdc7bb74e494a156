import type { Mib } from '../mib/model.js';
import { sharedLength } from '../protocol/oid.js';
import { isMissing, type Varbind } from '../protocol/value.js';
import { differInType, LaneHistory, TreeShape } from './tree-shape.js';

/** Keeps, of a walk, every scalar and the first row of each column. */
export async function* firstRows(
  batches: AsyncIterable<readonly Varbind[]>,
  mib: Mib | undefined,
): AsyncGenerator<readonly Varbind[]> {
  const sampler = new Sampler(mib);
  try {
    for await (const batch of batches) {
      const firsts = batch.flatMap((varbind) => sampler.add(varbind));
      if (firsts.length > 0) yield firsts;
    }
  } catch (error) {
    yield sampler.flush();
    throw error;
  }
  yield sampler.flush();
}

/** With no MIB, only a table's second column shows where the first one ends. So a table waits until it is past. */
class Sampler {
  readonly #shape: TreeShape;
  readonly #history = new LaneHistory();
  readonly #candidates: Varbind[] = [];

  constructor(mib: Mib | undefined) {
    this.#shape = new TreeShape(mib);
  }

  /** Gives the objects that are now sure to be in the sample. */
  add(varbind: Varbind): Varbind[] {
    if (isMissing(varbind.value)) return [];
    const { last } = this.#history;
    this.#shape.follow(this.#history, varbind);
    if (last && shareColumn(last, varbind, this.#shape)) return [];
    const leavesTable = last && sharedLength(last.oid, varbind.oid) < this.#shape.depth(last.oid) - 1;
    const sure = leavesTable ? this.flush() : [];
    this.#candidates.push(varbind);
    return sure;
  }

  flush(): Varbind[] {
    return this.#candidates.splice(0).filter(({ oid }, at, all) => {
      const before = all[at - 1]?.oid;
      return !before || sharedLength(before, oid) < (this.#shape.column(before) ?? Infinity);
    });
  }
}

function shareColumn(a: Varbind, b: Varbind, shape: TreeShape): boolean {
  const shared = sharedLength(a.oid, b.oid);
  const column = shape.column(a.oid);
  if (column !== undefined) return shared >= column;
  const isScalar = ({ oid }: Varbind): boolean => oid.length === shared + 2 && oid.at(-1) === 0;
  return shared >= shape.depth(a.oid) && !differInType(a.value, b.value) && !isScalar(a) && !isScalar(b);
}
