// Writes the file that stored-tree.ts describes.
import { loadModules } from '../load.js';
import type { LoadedMib } from '../loaded.js';
import type { Syntax } from '../model.js';
import type { TreeNode } from '../node.js';
import { builtInModules } from './builtin.js';
import {
  HEADING_BYTES,
  type Heading,
  listOf,
  NAME_LISTS,
  type Reference,
  type StoredNode,
  type StoredOid,
  type StoredSyntax,
  USUAL_TREES,
  type UsualTree,
} from './stored-tree.js';

type Span = readonly [start: number, end: number];

export function encodeTrees(): Buffer {
  const file = new Appender(USUAL_TREES.length * HEADING_BYTES);
  const spans = USUAL_TREES.flatMap((tree) => file.add(JSON.stringify(storeTree(file, tree))));
  const start = Buffer.alloc(USUAL_TREES.length * HEADING_BYTES);
  for (const [at, offset] of spans.entries()) start.writeUInt32LE(offset, at * 4);
  return Buffer.concat([start, ...file.chunks]);
}

class Appender {
  readonly chunks: Buffer[] = [];
  readonly #known = new Map<string, Span>();
  #length: number;

  constructor(start: number) {
    this.#length = start;
  }

  add(text: string): Span {
    const chunk = Buffer.from(text);
    this.chunks.push(chunk);
    this.#length += chunk.length;
    return [this.#length - chunk.length, this.#length];
  }

  /** The trees have most of their OIDs in common. */
  addOnce(text: string): Span {
    if (!this.#known.has(text)) this.#known.set(text, this.add(text));
    return this.#known.get(text)!;
  }
}

function storeTree(file: Appender, tree: UsualTree): Heading {
  const options = {
    modules: tree === 'none' ? [] : undefined,
    allBuiltIn: tree === 'all',
    cache: false,
  } as const;
  const mib = loadModules(options);
  // `netSnmpTypes` changes no built-in node, as a test checks, so one tree serves either way.
  const root = storeOid(file, mib.root);
  const lists = Array.from({ length: NAME_LISTS }, () => '\n');
  for (const name of new Set(mib.names())) {
    const node = mib.find(name);
    if (node) lists[listOf(name)] += `${name}${JSON.stringify(referenceTo(node))}\n`;
  }
  const spans = lists.map((list) => file.add(list));
  const loaded = mib.tree.linker.members
    .filter(({ background }) => !background)
    .map(({ module }) => module.name);
  return [
    root,
    [spans[0]![0], ...spans.map(([, end]) => end)],
    ` ${loaded.join(' ')} `,
    listFingerprints(mib),
  ];
}

function listFingerprints(mib: LoadedMib): string {
  const known = new Map(builtInModules().map(({ outline, fingerprint }) => [outline[0], fingerprint]));
  const named = mib.tree.linker.members.flatMap(({ module }) => [
    module.name,
    ...module.imports,
    ...module.mentions,
  ]);
  return ` ${Array.from(new Set(named), (name) => `${name}=${known.get(name) ?? 0}`).join(' ')} `;
}

function storeOid(file: Appender, node: TreeNode): Span {
  const children = node.children();
  const arcs = children.map(({ position }) => position.arc);
  const stored: StoredOid = [
    node.peers.map(storeNode),
    arcs,
    children.flatMap((child) => storeOid(file, child)),
  ];
  return file.addOnce(JSON.stringify(stored));
}

function storeNode(node: TreeNode): StoredNode {
  const { name, kind, module, units, access, augments, status, objects, defaultValue } = node;
  const syntax = storeSyntax(node.syntax);
  const index = node.index?.map(
    (part) => [part.name, part.implied, part.node ? referenceTo(part.node as TreeNode) : null] as const,
  );
  return { name, kind, module, syntax, units, access, index, augments, status, objects, defaultValue };
}

function storeSyntax(syntax: Syntax | undefined): StoredSyntax | undefined {
  if (!syntax) return undefined;
  const { type, convention, hint, labels, ranges } = syntax;
  return { type, convention, hint, labels, ranges };
}

function referenceTo(node: TreeNode): Reference {
  return [node.peers.indexOf(node), ...node.oid];
}
