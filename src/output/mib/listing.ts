// snmptranslate -Ta, and -Tl, -To, -Ts, -Tz and -Tt, which may be combined.
import { builtIn } from '../../core/mib/store/builtin.js';
import type { TreeNode } from '../../core/mib/tree/node.js';
import type { Member } from '../../core/mib/tree/position.js';
import type { IndexedOutline } from '../../core/mib/tree/source.js';
import { inOidOrder, linkedChildren, topNodes } from '../../core/mib/tree/traverse.js';
import type { Tree } from '../../core/mib/tree/tree.js';
import { typeCode } from './terms.js';

/** The letters, in the order in which their lines follow one another. */
export const LISTING_LETTERS = 'loszt';

export function* listTree(tree: Tree, letters: string): Generator<string> {
  const numbers = letters.includes('t') ? numberConventions(tree) : undefined;
  for (const top of topNodes(tree.root)) {
    for (const node of inOidOrder(top)) {
      if (letters.includes('l'))
        yield `${dotted(node, ({ name, position }) => `${name}(${position.arc})`)}\n`;
      if (letters.includes('o')) yield `.${node.oid.join('.')}\n`;
      if (letters.includes('s')) yield `${dotted(node, ({ name }) => name)}\n`;
      if (letters.includes('z')) yield `"${node.name}"\t\t\t"${node.oid.join('.')}"\n`;
      if (numbers) yield typeLine(node, tree, numbers);
    }
  }
}

/** Everything below iso, as a module of plain assignments. */
export function* dumpTree(tree: Tree): Generator<string> {
  yield 'dump DEFINITIONS ::= BEGIN\n';
  yield* assignments(tree.root.child(1)!);
  yield 'END\n';
}

function* assignments(parent: TreeNode): Generator<string> {
  const children = linkedChildren(parent);
  for (const { name, position } of children)
    yield `${name} OBJECT IDENTIFIER ::= { ${parent.name} ${position.arc} }\n`;
  for (const child of children) yield* assignments(child);
}

function dotted(node: TreeNode, label: (step: TreeNode) => string): string {
  return node.parent ? `${dotted(node.parent, label)}.${label(node)}` : '';
}

function typeLine(node: TreeNode, tree: Tree, numbers: ReadonlyMap<string, number>): string {
  const { name, position, syntax, units } = node;
  const convention = syntax?.convention && tree.types.convention(syntax.convention, node.entry!);
  const parts = [
    `${'  '.repeat(position.depth - 1)}${name}(${position.arc}) type=${typeCode(node)}`,
    convention && `tc=${numbers.get(`${convention.member.module.name} ${convention.type.defines}`)}`,
    syntax?.hint !== undefined && `hint=${syntax.hint}`,
    units !== undefined && `units=${units}`,
  ];
  return `${parts.filter(Boolean).join(' ')}\n`;
}

/** net-snmp numbers textual conventions as it reads them. A file that nobody asked for keeps its built-in module's turn. */
function numberConventions({ linker }: Tree): Map<string, number> {
  const turn = ({ background, module }: Member): number =>
    background
      ? ((builtIn.open(module.name)?.outline as IndexedOutline | undefined)?.rank ?? Number.MAX_VALUE)
      : -1;
  const keys = linker.members
    .all()
    .sort((a, b) => turn(a) - turn(b))
    .flatMap(({ module }) => module.typeNames.map((type) => `${module.name} ${type}`));
  return new Map(keys.map((key, number) => [key, number] as const).reverse());
}
