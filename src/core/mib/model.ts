import type { Oid, OidLike } from '../protocol/oid.js';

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

/** One label of an enumeration or of BITS. */
export interface Label {
  readonly name: string;
  readonly value: number;
}

export interface Syntax {
  readonly type: BaseType;
  /** The textual convention that the object names, such as DisplayString. */
  readonly convention: string | undefined;
  readonly hint: string | undefined;
  /** Labels of an enumeration or of BITS, in the module's order. */
  readonly enums: ReadonlyMap<number, string> | undefined;
  /** As `enums`, with every label of a value that has several. */
  readonly labels?: readonly Label[] | undefined;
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

/** The macro that defines a node. */
export type NodeKind =
  | 'OBJECT IDENTIFIER'
  | 'OBJECT-TYPE'
  | 'OBJECT-IDENTITY'
  | 'MODULE-IDENTITY'
  | 'NOTIFICATION-TYPE'
  | 'TRAP-TYPE'
  | 'OBJECT-GROUP'
  | 'NOTIFICATION-GROUP'
  | 'MODULE-COMPLIANCE'
  | 'AGENT-CAPABILITIES';

export type Status = 'current' | 'deprecated' | 'obsolete' | 'mandatory' | 'optional';

export interface MibNode {
  /** Empty for the root. */
  readonly name: string;
  /** No module names this arc, as 32473 in `{ enterprises 32473 5 }`. Its `name` is like `anonymous#0`. */
  readonly anonymous: boolean;
  readonly kind: NodeKind;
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
  /** The row that this one AUGMENTS. */
  readonly augments: string | undefined;
  readonly status: Status | undefined;
  /** The OBJECTS of a notification or a group, or the VARIABLES of a trap. */
  readonly objects: readonly string[] | undefined;
  readonly defaultValue: string | undefined;
  /** Read from the module's file on first use. A built-in module has none. */
  readonly description: string | undefined;
  /** Whether it has no children. */
  readonly isLeaf: boolean;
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
  /** The node whose name matches a regular expression nearest to its start, whatever the letter case. */
  match(pattern: string): MibNode | undefined;
  /** The deepest node on the way to `oid`: the root if none is. */
  closest(oid: OidLike): MibNode;
  /** The name of every loaded node, or of every node that one module defines, loaded or not. */
  names(module?: string): Iterable<string>;
  /** The modules that are known to define a name, loaded or not. */
  definers(name: string): string[];
  /** The names of the modules that can be loaded, sorted. */
  modules(): string[];
}
