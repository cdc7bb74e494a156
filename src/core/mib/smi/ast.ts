import type { Access, NodeKind, Status } from '../model.js';

/** A type as it is written. Its lists are flat, as that is how they are stored. */
export interface TypeSpec {
  /** A base type, a textual convention, SEQUENCE, SEQUENCE OF or CHOICE. */
  readonly name: string;
  /** Label, value, label, value... */
  readonly labels: readonly (string | number)[] | undefined;
  /** Low, high, low, high... */
  readonly ranges: readonly number[] | undefined;
}

/** A textual convention, or a plain type assignment. */
export interface TypeDefinition extends TypeSpec {
  readonly defines: string;
  readonly hint: string | undefined;
  /** How many of the module's nodes come before it. */
  readonly after: number;
}

export interface Clauses {
  kind: NodeKind;
  syntax: TypeSpec | undefined;
  access: Access | undefined;
  status: Status | undefined;
  units: string | undefined;
  /** An IMPLIED name starts with IMPLIED_MARK. */
  index: readonly string[] | undefined;
  augments: string | undefined;
  objects: readonly string[] | undefined;
  defaultValue: string | undefined;
}

/** One arc of the tree. `a ::= { b 1 2 }` makes two: an anonymous one, and `a`. */
export interface Definition {
  /** Starts with ANONYMOUS_MARK, followed by a count, where the module gives none. */
  readonly name: string;
  /** The index of one of the module's own definitions, or a name from elsewhere. */
  parent: number | string;
  arc: number;
  readonly clauses: Clauses | undefined;
  readonly description: string | undefined;
  /** Offset in the text. */
  readonly at: number;
  /** A second place for a definition whose parent's name is defined more than once. */
  readonly isCopy?: boolean;
}

/** A module that another names, in IMPORTS or in a compliance or capabilities statement. */
export interface Dependency {
  readonly module: string;
  readonly symbols: readonly string[];
  readonly at: number;
}

export interface ParsedModule {
  readonly name: string;
  readonly at: number;
  readonly dependencies: Dependency[];
  readonly types: (TypeDefinition & { readonly at: number })[];
  /** The names of SEQUENCE, CHOICE and tagged types and of macros, which give an object no syntax. */
  readonly otherNames: string[];
  readonly definitions: Definition[];
  anonymousCount: number;
  /** The latest date in its LAST-UPDATED and REVISION clauses, as `2000-06-14T00:00Z`. */
  revision: string | undefined;
}

/** An error lost a definition. A warning is a mistake that was read as it must have been meant. */
export type Severity = 'error' | 'warning';
export type Report = (severity: Severity, at: number, message: string) => void;

export const IMPLIED_MARK = '*';
export const ANONYMOUS_MARK = '#';
/** Ends the name of the 0 between an enterprise and its SMIv1 traps (RFC 3584 §2.1.2). */
export const TRAPS_MARK = '#';
/** The arc of `a ::= { b }`, which is another name for b. */
export const SAME_ARC = -1;

export function emptyClauses(kind: NodeKind): Clauses {
  return {
    kind,
    syntax: undefined,
    access: undefined,
    status: undefined,
    units: undefined,
    index: undefined,
    augments: undefined,
    objects: undefined,
    defaultValue: undefined,
  };
}
