import { compareOids, hasPrefix, type Oid } from '../protocol/oid.js';
import type { Value, Varbind } from '../protocol/value.js';

/** What a scrape has read, by OID. */
export class Values {
  /** In order, and each OID once. */
  readonly #varbinds: readonly Varbind[];

  constructor(varbinds: readonly Varbind[]) {
    this.#varbinds = varbinds
      .toSorted((a, b) => compareOids(a.oid, b.oid))
      .filter(({ oid }, at, all) => at === 0 || compareOids(oid, all[at - 1]!.oid) > 0);
  }

  get size(): number {
    return this.#varbinds.length;
  }

  get(oid: Oid): Value | undefined {
    const found = this.#varbinds[this.#placeOf(oid)];
    return found && compareOids(found.oid, oid) === 0 ? found.value : undefined;
  }

  /** Those at or below `root`. */
  under(root: Oid): readonly Varbind[] {
    const end = this.#firstWhere((oid) => compareOids(oid, root) > 0 && !hasPrefix(oid, root));
    return this.#varbinds.slice(this.#placeOf(root), end);
  }

  #placeOf(wanted: Oid): number {
    return this.#firstWhere((oid) => compareOids(oid, wanted) >= 0);
  }

  /** A binary search: `holds` is false up to some place, and true from there on. */
  #firstWhere(holds: (oid: Oid) => boolean): number {
    let low = 0;
    let high = this.#varbinds.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (holds(this.#varbinds[middle]!.oid)) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
