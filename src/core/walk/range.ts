import { compareOids, hasPrefix, type Oid } from '../protocol/oid.js';

/** What a walk covers: the subtree of `root`, unless `from` or `end` move its edges. */
export interface Range {
  readonly root: Oid;
  /** Starts after this OID, and not after the root. */
  readonly from?: Oid | undefined;
  /** Ends before this OID, and not at the end of the root's subtree. */
  readonly end?: Oid | undefined;
}

/** The subtrees of `roots`, in order, without those that lie within another. */
export function rangesOf(roots: readonly Oid[], from?: Oid): Range[] {
  const ranges: Range[] = [];
  for (const root of roots.toSorted(compareOids)) {
    const before = ranges.at(-1);
    if (!before || !hasPrefix(root, before.root)) ranges.push({ root, from });
  }
  return ranges;
}

/** Whether nothing can lie between two ranges, as between neighbouring columns. */
export function isAdjacent({ root, end }: Range, next: Range | undefined): boolean {
  return (
    !end &&
    next !== undefined &&
    root.length > 0 &&
    compareOids(root.with(-1, root.at(-1)! + 1), next.root) === 0
  );
}

export function startOf({ root, from }: Range): Oid {
  return from && compareOids(from, root) > 0 ? from : root;
}

export function inRange({ root, end }: Range, oid: Oid): boolean {
  return end ? compareOids(oid, end) < 0 : hasPrefix(oid, root);
}
