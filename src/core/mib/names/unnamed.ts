// The objects of a walk that no MIB names, by subtree.
import { enterpriseOf } from '../../enterprises/owner.js';
import { hasPrefix, type Oid } from '../../protocol/oid.js';
import { isMissing, type Varbind } from '../../protocol/value.js';
import { ENTERPRISES } from '../../protocol/well-known.js';
import type { Mib } from '../model.js';
import { Namer } from './namer.js';
import { holdsValue } from './table-columns.js';

export interface UnnamedSubtree {
  readonly root: Oid;
  readonly objects: number;
  /** The private enterprise number, where it lies below one. */
  readonly enterprise: number | undefined;
  readonly owner: string | undefined;
}

/** Vendors mostly start a module two arcs below their number, as Cisco does at 9.9.46. */
const MODULE_DEPTH = ENTERPRISES.length + 3;
/** And IEEE about here, as at 1.0.8802.1.1.2. */
const IEEE_DEPTH = 6;
/** Past so many, the rest are counted under their nearest name. */
const MAX_SUBTREES = 10_000;
const STANDARDS_BODIES: readonly (readonly [root: Oid, body: string])[] = [
  [[1, 0, 8802], 'IEEE'],
  [[1, 2, 840, 10006], 'IEEE'],
  [[1, 2, 840, 10036], 'IEEE'],
  [[1, 3, 111], 'IEEE'],
  [[1, 3, 6, 1, 2], 'IETF'],
  [[1, 3, 6, 1, 3], 'IETF'],
  [[1, 3, 6, 1, 6], 'IETF'],
];

export class UnnamedObjects {
  count = 0;
  readonly #names: Namer;
  readonly #subtrees = new Map<string, { root: Oid; objects: number }>();

  constructor(mib: Mib) {
    this.#names = new Namer(mib);
  }

  add(varbinds: readonly Varbind[]): void {
    for (const { oid, value } of varbinds) {
      const place = this.#names.locate(oid);
      if (holdsValue(place.node) || place.oid.length === oid.length || isMissing(value)) continue;
      const root = oid.slice(0, this.#rootLength(oid, place.oid.length));
      const key = root.join('.');
      const subtree = this.#subtrees.get(key) ?? { root, objects: 0 };
      this.#subtrees.set(key, subtree);
      subtree.objects++;
      this.count++;
    }
  }

  /** In the order in which they were met. */
  subtrees(): Promise<UnnamedSubtree[]> {
    return Promise.all(
      Array.from(this.#subtrees.values(), async ({ root, objects }) => {
        const enterprise = await enterpriseOf(root);
        return {
          root,
          objects,
          enterprise: enterprise?.number,
          owner: enterprise?.name ?? standardsBody(root),
        };
      }),
    );
  }

  /** One arc past what is known, or else where a module is likely to start. */
  #rootLength(oid: Oid, known: number): number {
    if (this.#subtrees.size >= MAX_SUBTREES) return known;
    const usual = hasPrefix(oid, ENTERPRISES) ? MODULE_DEPTH : standardsBody(oid) === 'IEEE' ? IEEE_DEPTH : 0;
    return Math.max(known + 1, Math.min(usual, oid.length - 1));
  }
}

function standardsBody(oid: Oid): string | undefined {
  return STANDARDS_BODIES.find(([root]) => hasPrefix(oid, root))?.[1];
}
