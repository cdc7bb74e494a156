/**
 * Linking a hundred modules takes a tenth of a short run, and most runs link the same ones. So the build stores
 * the usual trees in a file that is read an OID at a time:
 *
 *     where each tree's heading starts and ends (4 bytes each) | OIDs, lists of names, and headings
 */
import { SnmpError } from '../../errors.js';
import type { Access, NodeKind, Status, Syntax } from '../model.js';
import { checksum } from './checksum.js';
import type { Snapshot } from './snapshot.js';

/** A node: which of the names at an OID it is, and then the OID. */
export type Reference = readonly [peer: number, ...oid: number[]];

export type StoredSyntax = Omit<Syntax, 'enums'>;

export interface StoredNode {
  readonly name: string;
  readonly kind: NodeKind;
  readonly module?: string | undefined;
  readonly syntax?: StoredSyntax | undefined;
  readonly units?: string | undefined;
  readonly access?: Access | undefined;
  readonly index?: readonly (readonly [name: string, implied: boolean, node: Reference | null])[] | undefined;
  readonly augments?: string | undefined;
  readonly status?: Status | undefined;
  readonly objects?: readonly string[] | undefined;
  readonly defaultValue?: string | undefined;
}

export type StoredOid = readonly [
  nodes: readonly StoredNode[],
  /** Of the children, in order. */
  arcs: readonly number[],
  /** Where each child starts and ends. */
  spans: readonly number[],
];

export type Heading = readonly [
  root: readonly [start: number, end: number],
  /** Where each list of names starts, and the last one ends. A line of one is a name and its Reference. */
  lists: readonly number[],
  /** The modules that are loaded and not only in the background, with a blank on either side of each. */
  loaded: string,
  /** Each module that a file could bring into the tree, as ` NAME=FINGERPRINT `. */
  fingerprints: string,
];

/** In the order of the file: no module, net-snmp's list, and that list with every other built-in module. */
export const USUAL_TREES = ['none', 'listed', 'all'] as const;
export type UsualTree = (typeof USUAL_TREES)[number];

export const NAME_LISTS = 64;
export const HEADING_BYTES = 8;

export function listOf(name: string): number {
  return (checksum(Buffer.from(name)) >>> 16) % NAME_LISTS;
}

export class StoredTree {
  readonly #file: Snapshot;
  readonly #heading: Heading;

  constructor(file: Snapshot, tree: UsualTree) {
    this.#file = file;
    const at = USUAL_TREES.indexOf(tree) * HEADING_BYTES;
    const span = this.#bytes(at, at + HEADING_BYTES);
    this.#heading = JSON.parse(this.#bytes(span.readUInt32LE(0), span.readUInt32LE(4)).toString()) as Heading;
  }

  get root(): readonly [start: number, end: number] {
    return this.#heading[0];
  }

  /** Differs whenever `fingerprint` would answer otherwise. */
  get fingerprints(): string {
    return this.#heading[3];
  }

  isLoaded(module: string): boolean {
    return !module.includes(' ') && this.#heading[2].includes(` ${module} `);
  }

  /** What a file of this module must have for the tree to hold. Undefined if such a file is not loaded. */
  fingerprint(module: string): number | undefined {
    const value = valueAfter(this.#heading[3], ` ${module}=`, ' ');
    return value === undefined ? undefined : Number(value);
  }

  oid(start: number, end: number): StoredOid {
    return JSON.parse(this.#bytes(start, end).toString()) as StoredOid;
  }

  /** The node that a name means without a module. */
  find(name: string): Reference | undefined {
    const lists = this.#heading[1];
    const list = listOf(name);
    const text = this.#bytes(lists[list]!, lists[list + 1]!).toString();
    const value = name.includes('\n') ? undefined : valueAfter(text, `\n${name}[`, '\n');
    return value === undefined ? undefined : (JSON.parse(`[${value}`) as Reference);
  }

  #bytes(start: number, end: number): Buffer {
    const bytes = this.#file(start, end);
    if (bytes.length === end - start) return bytes;
    throw new SnmpError('IO', 'the built-in MIBs are damaged: install snmpkit again');
  }
}

function valueAfter(text: string, key: string, end: string): string | undefined {
  const at = text.indexOf(key);
  return at < 0 ? undefined : text.slice(at + key.length, text.indexOf(end, at + key.length));
}
