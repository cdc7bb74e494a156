// What a tree needs of the places where modules are kept.
import type { MibModule } from './module.js';
import type { Outline } from './packed.js';

export interface ModuleSource {
  moduleNames(): readonly string[];
  has(module: string): boolean;
  /** Undefined if it is not there, or cannot be read. */
  open(module: string): MibModule | undefined;
  /** The modules that may define a name or a type. Of those that can be loaded, none that does is left out. */
  definers(symbol: string): readonly string[];
}

/**
 * Modules that were linked once, ahead of time: the built-in ones, and the user's library. All of them can be in a
 * tree at no cost, since one is opened only when a look-up comes to an OID or a name of its own.
 */
export interface IndexedSource extends ModuleSource {
  /** `oid` has a dot before each number. */
  branchesBelow(oid: string): Branches | undefined;
  /** Of every definition, with no module opened. */
  names(): readonly string[];
}

/** By arc, the definitions at which modules join the tree. */
export type Branches = Readonly<Record<number, readonly (readonly [module: string, index: number])[]>>;

/** The outline of a module in an IndexedSource. */
export interface IndexedOutline extends Outline {
  /** Its place in the order of linking. */
  readonly rank: number;
  /** The number of its first anonymous node. */
  readonly firstAnonymous: number;
}
