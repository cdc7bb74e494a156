// Views of trap OIDs (RFC 3415 §2.4.2).
import { compareOids, type Oid } from '../../protocol/oid.js';

/** One line of a view. Where the mask has a 0 bit, any sub-identifier matches. */
export interface ViewFamily {
  readonly included: boolean;
  readonly subtree: Oid;
  readonly mask?: Uint8Array | undefined;
}

export type View = readonly ViewFamily[];

/** A notification that has no trap OID might be any, so it passes only a view that leaves out nothing. */
export function isInView(view: View, oid: Oid | undefined): boolean {
  if (!oid) return view.every(({ included }) => included) && isInView(view, [1]);
  let best: ViewFamily | undefined;
  for (const family of view) {
    if (covers(family, oid) && (!best || outranks(family, best))) best = family;
  }
  return best?.included ?? false;
}

function covers({ subtree, mask }: ViewFamily, oid: Oid): boolean {
  if (oid.length < subtree.length) return false;
  return subtree.every(
    (arc, at) => arc === oid[at] || ((mask?.[at >> 3] ?? 0xff) & (0x80 >> (at & 7))) === 0,
  );
}

/** The longer subtree decides, and then the one that sorts later. Of two that are the same, the first stands. */
function outranks({ subtree }: ViewFamily, other: ViewFamily): boolean {
  return (subtree.length - other.subtree.length || compareOids(subtree, other.subtree)) > 0;
}
