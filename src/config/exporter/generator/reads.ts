import type { Module } from '../../../core/exporter/module.js';
import { compareOids, formatOid, hasPrefix, type Oid } from '../../../core/protocol/oid.js';

/** What a module asks of a device: subtrees to walk, and instances to get. */
export class Reads {
  readonly #walk = new Map<string, Oid>();
  readonly #get: Oid[] = [];

  /** The whole of `oid`, unless there are `instances`. */
  add(oid: Oid, instances?: readonly Oid[]): void {
    if (!instances) this.#walk.set(formatOid(oid), oid);
    else for (const instance of instances) this.#get.push([...oid, ...instance]);
  }

  /** Gets these instances in place of a walk of `oid`. */
  narrow(oid: Oid, instances: readonly Oid[]): void {
    this.#walk.delete(formatOid(oid));
    this.add(oid, instances);
  }

  /** Each object once. */
  minimal(): Pick<Module, 'walk' | 'get'> {
    const walk = outermost([...this.#walk.values()], (oid) => oid);
    const get = outermost(this.#get, (oid) => oid).filter(
      (oid) => !walk.some((root) => hasPrefix(oid, root)),
    );
    return { walk, get };
  }
}

/** The items that lie under no other, in OID order. */
export function outermost<Item>(items: readonly Item[], oidOf: (item: Item) => Oid): Item[] {
  const kept: Item[] = [];
  for (const item of items.toSorted((a, b) => compareOids(oidOf(a), oidOf(b)))) {
    const last = kept.at(-1);
    if (last === undefined || !hasPrefix(oidOf(item), oidOf(last))) kept.push(item);
  }
  return kept;
}
