import type { Oid } from '../protocol/oid.js';

/** What a SYNTAX clause comes to once textual conventions are followed. */
export type BaseType =
  | 'INTEGER'
  | 'Integer32'
  | 'Unsigned32'
  | 'UInteger32'
  | 'Counter32'
  | 'Counter64'
  | 'Gauge32'
  | 'TimeTicks'
  | 'OCTET STRING'
  | 'OBJECT IDENTIFIER'
  | 'IpAddress'
  | 'NetworkAddress'
  | 'NsapAddress'
  | 'Opaque'
  | 'BITS'
  | 'NULL';

export interface Range {
  readonly low: number;
  readonly high: number;
}

export interface Syntax {
  readonly type: BaseType;
  /** The textual convention that the object names, such as DisplayString. */
  readonly convention: string | undefined;
  readonly hint: string | undefined;
  /** Labels of an enumeration or of BITS, in the module's order. */
  readonly enums: ReadonlyMap<number, string> | undefined;
  /** Values of a number, or sizes of a string. */
  readonly ranges: readonly Range[] | undefined;
}

export interface IndexPart {
  readonly name: string;
  /** Undefined where no loaded module defines the name. */
  readonly node: MibNode | undefined;
  readonly implied: boolean;
}

export type Access =
  'not-accessible' | 'accessible-for-notify' | 'read-only' | 'read-write' | 'read-create' | 'write-only';

export interface MibNode {
  /** Empty for the root. */
  readonly name: string;
  /** Undefined for the root, and for ccitt, iso and joint-iso-ccitt. */
  readonly module: string | undefined;
  readonly oid: Oid;
  readonly parent: MibNode | undefined;
  /** Of scalars and columns only. */
  readonly syntax: Syntax | undefined;
  readonly units: string | undefined;
  readonly access: Access | undefined;
  /** Of a row only. A row with AUGMENTS has its base row's. */
  readonly index: readonly IndexPart[] | undefined;
  child(arc: number): MibNode | undefined;
  /** In OID order. */
  children(): readonly MibNode[];
}

/** The loaded modules, as one tree. */
export interface Mib {
  readonly root: MibNode;
  /** Grows whenever a module is loaded, so that a cache of look-ups can tell that it is stale. */
  readonly generation: number;
  /** Loads a module and its imports, if it is not loaded yet. False if there is no such module. */
  load(module: string): boolean;
  /** A loaded node by its name, in one module or in any. */
  find(name: string, module?: string): MibNode | undefined;
  /** The deepest node on the way to `oid`: the root if none is. */
  closest(oid: Oid): MibNode;
  /** The name of every loaded node. */
  names(): Iterable<string>;
}
