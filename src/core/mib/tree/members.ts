import type { MibModule } from './module.js';
import type { Entry, IndexedChildren, Member } from './position.js';
import type { IndexedOutline, IndexedSource, ModuleSource } from './source.js';

/** Modules that later RFCs replaced, and where their symbols went. Used where the old one is not to be had. */
export const SUCCESSORS: ReadonlyMap<string, string> = new Map([
  ['RFC1065-SMI', 'RFC1155-SMI'],
  ['RFC1066-MIB', 'RFC1213-MIB'],
  ['RFC1156-MIB', 'RFC1213-MIB'],
  ['RFC1158-MIB', 'RFC1213-MIB'],
  ['RFC-1213', 'RFC1213-MIB'],
  ['RFC1271-MIB', 'RMON-MIB'],
  ['RFC1286-MIB', 'BRIDGE-MIB'],
  ['SNMPv2-SMI-v1', 'SNMPv2-SMI'],
  ['SNMPv2-TC-v1', 'SNMPv2-TC'],
]);

export interface MemberSources {
  /** In the order of linking. */
  readonly loaded: readonly MibModule[];
  /** How many of those were asked for. The rest are in the background. */
  readonly askedCount: number;
  /** Where the loaded and the indexed modules come from. */
  readonly catalog: Pick<ModuleSource, 'definers'>;
  /** Every module of these is in the background. Of two with one name, the later counts. */
  readonly indexed: readonly IndexedSource[];
}

/** The modules of one tree: those that are loaded, and behind them indexed ones, each opened when it is met. */
export class Members {
  readonly loaded: readonly Member[];
  readonly #catalog: MemberSources['catalog'];
  readonly #indexed: readonly IndexedSource[];
  readonly #byName = new Map<string, Member>();
  #anonymousCount = 0;

  constructor({ loaded, askedCount, catalog, indexed }: MemberSources) {
    this.#catalog = catalog;
    this.#indexed = indexed;
    this.loaded = loaded.map((module, rank) => {
      const member = { module, rank, background: rank >= askedCount, firstAnonymous: this.#anonymousCount };
      this.#anonymousCount += module.outline.anonymousCount;
      this.#byName.set(module.name, member);
      return member;
    });
  }

  /** The module of this name, or else its successor. */
  get(name: string | undefined): Member | undefined {
    return name === undefined ? undefined : (this.#open(name) ?? this.get(SUCCESSORS.get(name)));
  }

  /** In order. This opens every module of the indexed sources, or of the first few. */
  all(sourceCount: number = this.#indexed.length): Member[] {
    const indexed = this.#indexed.slice(0, sourceCount).flatMap((source) => source.moduleNames());
    return this.#openInOrder([...this.#byName.keys(), ...indexed]);
  }

  /** Of every definition. It opens no indexed module. */
  names(): string[] {
    return this.loaded
      .flatMap(({ module }) => module.names)
      .concat(...this.#indexed.map((source) => source.names()));
  }

  /** Those that may define a name or a type, in order. */
  definers(symbol: string): Member[] {
    return this.#openInOrder(this.#catalog.definers(symbol));
  }

  indexedBelow(oid: string): IndexedChildren | undefined {
    const found = this.#indexed.flatMap((source) => {
      const branches = source.branchesBelow(oid);
      return branches ? [{ source, branches }] : [];
    });
    if (found.length === 0) return undefined;
    return {
      arcs: () => found.flatMap(({ branches }) => Object.keys(branches).map(Number)),
      entriesAt: (arc) =>
        found.flatMap(({ source, branches }) =>
          (branches[arc] ?? []).flatMap(([module, index]): Entry[] => {
            const member = this.#open(module);
            // A module of that name from elsewhere has other definitions, and a loaded one is hung already.
            return member?.indexedIn === source ? [{ member, index }] : [];
          }),
        ),
    };
  }

  #openInOrder(names: readonly string[]): Member[] {
    return [...new Set(names)].flatMap((name) => this.#open(name) ?? []).sort((a, b) => a.rank - b.rank);
  }

  #open(name: string): Member | undefined {
    const known = this.#byName.get(name);
    if (known) return known;
    const source = this.#indexed.findLast((each) => each.has(name));
    const module = source?.open(name);
    if (!source || !module) return undefined;
    const { rank, firstAnonymous } = module.outline as IndexedOutline;
    const member = {
      module,
      rank: this.loaded.length + rank,
      background: true,
      firstAnonymous: this.#anonymousCount + firstAnonymous,
      indexedIn: source,
    };
    this.#byName.set(name, member);
    return member;
  }
}
