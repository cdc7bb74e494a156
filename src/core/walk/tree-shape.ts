// Where columns begin. A walk may ask for a bare column or subtree, but never for a row index that the
// agent did not give out: agents have looped and crashed on those.
//
// The MIB knows. Without it, RFC 2578 §7.10 says that a row is arc 1 of its table, so only the child of an
// arc 1 can be a column. It is known to be a subtree only once it has values of different types below
// it. An index that repeats under two siblings is no proof: the parts of an index repeat in just that way.
import type { Mib } from '../mib/model.js';
import { type Oid, sharedLength } from '../protocol/oid.js';
import { isMissing, type Value, type Varbind } from '../protocol/value.js';

/** What has been seen of one prefix. */
class PrefixInfo {
  children: Map<number, PrefixInfo> | undefined;
  /** One of its children is a subtree, so it is no row. */
  holdsSubtree = false;
  /** An index repeats under two of its children. */
  repeats = false;
  /** The agent was asked for what follows this prefix. */
  asked = false;
}

/** Past this many prefixes, all is forgotten. */
const MAX_PREFIXES = 50_000;
/** mib-2 and enterprises end in 1, and are no rows. */
const INTERNET: Oid = [1, 3, 6, 1, 0, 0];

/** The path that one lane has come by. */
export class LaneHistory {
  count = 0;
  last: Varbind | undefined;
  /** The length of the prefix of the last OID that is known to hold no index. */
  depth = 0;
  /** For each length of prefix of the last OID: the first object seen under it, and the count before that. */
  readonly firsts: Varbind[] = [];
  readonly counts: number[] = [];

  /** The objects seen for each step of the arc at position `at` of the last OID. */
  density(at: number): number {
    const steps = this.last!.oid[at]! - (this.firsts[at]!.oid[at] ?? 0) + 1;
    const inThisStep = this.count - this.counts[at + 1]!;
    return Math.max((this.count - this.counts[at]!) / Math.max(steps, 1), inThisStep);
  }
}

export class TreeShape {
  readonly #mib: Mib | undefined;
  #root = new PrefixInfo();
  #size = 0;

  constructor(mib: Mib | undefined) {
    this.#mib = mib;
  }

  /** Learns from the next object of a lane, and tells whether it seems to lie in another column than the last. */
  follow(history: LaneHistory, varbind: Varbind): boolean {
    const { last, firsts, counts } = history;
    const { oid } = varbind;
    const shared = last ? sharedLength(last.oid, oid) : -1;
    let leavesColumn = shared < history.depth;
    if (leavesColumn) history.depth = this.depth(oid);
    if (last && differInType(last.value, varbind.value)) {
      this.#compareTypes(last, varbind, shared);
      leavesColumn = true;
    }
    if (last && oid[shared - 1] === 1 && shared + 1 < oid.length && shared < last.oid.length) {
      if (repeatsIndex(firsts[shared + 1]!, varbind, shared + 1)) {
        this.#at(oid, shared).repeats = true;
        leavesColumn = true;
      }
    }
    for (let length = shared + 1; length <= oid.length; length++) {
      firsts[length] = varbind;
      counts[length] = history.count;
    }
    history.last = varbind;
    history.count++;
    return leavesColumn;
  }

  forget(): void {
    this.#root = new PrefixInfo();
  }

  /** Notes that `prefix` will be asked for. False if it has been already. */
  claim(prefix: Oid): boolean {
    const info = this.#at(prefix, prefix.length);
    const isNew = !info.asked;
    info.asked = true;
    return isNew;
  }

  release(prefix: Oid): void {
    this.#at(prefix, prefix.length).asked = false;
  }

  /** Learns from what a probe has found beyond `origin`. */
  probed(origin: Varbind, found: Varbind): void {
    this.#compareTypes(origin, found, sharedLength(origin.oid, found.oid));
  }

  /** The length of the longest prefix of an object's OID that holds no part of its index. */
  depth(oid: Oid): number {
    const known = this.#fromMib(oid);
    if (known.isColumn) return known.length;
    const path = this.#path(oid);
    const floor = Math.max(known.length + 1, sharedLength(oid, INTERNET) >= 4 ? INTERNET.length + 2 : 3);
    let length = Math.min(floor, oid.length - 1);
    for (; length < oid.length - 1 && oid[length - 1] !== 0; length++) {
      if (oid[length - 2] === 1 && !path[length - 1]?.holdsSubtree) break;
    }
    return length;
  }

  /** The length of the OID of an object's column, if the MIB or a repeated index has shown it. */
  column(oid: Oid): number | undefined {
    const known = this.#fromMib(oid);
    if (known.isColumn) return known.length;
    const row = this.#path(oid).findIndex(
      (info, length) =>
        length >= known.length && length > INTERNET.length && info.repeats && !info.holdsSubtree,
    );
    return row < 0 ? undefined : row + 1;
  }

  /** The longest prefix that the MIB knows. A scalar counts as a column. */
  #fromMib(oid: Oid): { length: number; isColumn: boolean } {
    const node = this.#mib?.closest(oid);
    if (!node) return { length: 0, isColumn: false };
    const { length } = node.oid;
    return node.index ? { length: length + 1, isColumn: true } : { length, isColumn: !!node.syntax };
  }

  #compareTypes(a: Varbind, b: Varbind, shared: number): void {
    if (!differInType(a.value, b.value)) return;
    let info = this.#root;
    for (let at = 0; at < shared; at++) {
      info.holdsSubtree = true;
      info = this.#child(info, a.oid[at]!);
    }
  }

  /** What is known of each prefix, by its length. */
  #path(oid: Oid): PrefixInfo[] {
    const path: PrefixInfo[] = [];
    for (
      let info: PrefixInfo | undefined = this.#root;
      info;
      info = info.children?.get(oid[path.length - 1]!)
    ) {
      path.push(info);
    }
    return path;
  }

  #at(oid: Oid, length: number): PrefixInfo {
    let info = this.#root;
    for (let at = 0; at < length; at++) info = this.#child(info, oid[at]!);
    return info;
  }

  #child(parent: PrefixInfo, arc: number): PrefixInfo {
    parent.children ??= new Map();
    const known = parent.children.get(arc);
    if (known) return known;
    if (++this.#size % MAX_PREFIXES === 0) this.forget();
    const child = new PrefixInfo();
    parent.children.set(arc, child);
    return child;
  }
}

/** Agents put a NULL, an exception or a broken value in any column. */
export function differInType(a: Value, b: Value): boolean {
  return a.type !== b.type && isTyped(a) && isTyped(b);
}

function isTyped(value: Value): boolean {
  return value.type !== 'Null' && value.type !== 'invalid' && !isMissing(value);
}

function repeatsIndex(a: Varbind, b: Varbind, start: number): boolean {
  if (a.oid.length !== b.oid.length) return false;
  for (let at = start; at < a.oid.length; at++) if (a.oid[at] !== b.oid[at]) return false;
  // Two scalars, or the first scalars of two groups.
  if (a.oid.indexOf(0, start) === a.oid.length - 1) return false;
  // The lone column of a table of nothing but indexes, such as entLPMappingTable.
  const last = a.oid.at(-1);
  return ![a, b].every(({ value }) => value.type === 'Integer' && value.value === last);
}
