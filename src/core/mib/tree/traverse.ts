// The orders in which snmptranslate goes through the tree.
import { ANONYMOUS_MARK } from '../smi/ast.js';
import type { TreeNode } from './node.js';
import { compareEntries, type Member, type Position } from './position.js';
import type { Tree } from './tree.js';

/** Every name below a node, parents first and in OID order. Of several at one OID, the one that prints is last. */
export function* inOidOrder(node: TreeNode): Generator<TreeNode> {
  for (const child of node.children()) {
    yield* child.peers.toReversed();
    yield* inOidOrder(child);
  }
}

/** The names directly below a node, in the order in which their OIDs were first linked. */
export function linkedChildren(node: TreeNode): TreeNode[] {
  if (node !== node.peers[0]) return [];
  if (!node.parent) return topNodes(node);
  const children = node.children().map((child) => ({ child, first: child.position.entries()[0] }));
  children.sort((a, b) => (a.first && b.first ? compareEntries(a.first, b.first) : 0));
  return children.flatMap(({ child }) => child.peers.toReversed());
}

/** iso, ccitt and joint-iso-ccitt. */
export function topNodes(root: TreeNode): TreeNode[] {
  return [1, 0, 2].map((arc) => root.child(arc)!);
}

export interface Match {
  readonly node: TreeNode;
  /** Where in the name the match starts. */
  readonly at: number;
}

/** The nodes whose names match a POSIX regular expression, whatever the letter case, among those of `members`. */
export function findMatches(tree: Tree, pattern: string, members = tree.linker.members.all()): Match[] {
  const expression = compilePattern(pattern);
  if (!expression) return [];
  const onTheWay = waysToMatches(tree, expression, members);
  const matches: Match[] = [];
  const visit = (parent: TreeNode): void => {
    for (const node of linkedChildren(parent)) {
      if (parent.parent && !onTheWay.has(node.position)) continue;
      const at = node.name.search(expression);
      if (at >= 0) matches.push({ node, at });
      visit(node);
    }
  };
  visit(tree.root);
  return matches;
}

/** Searching the modules' lists of names spares making every node of a large library. */
function waysToMatches(tree: Tree, expression: RegExp, members: readonly Member[]): Set<Position> {
  const positions = new Set<Position>();
  for (const member of members) {
    member.module.names.forEach((name, index) => {
      if (name[0] !== ANONYMOUS_MARK && !expression.test(name)) return;
      let position = tree.linker.place({ member, index });
      for (; position && !positions.has(position); position = position.parent) positions.add(position);
    });
  }
  return positions;
}

/** The first of those that start earliest in their names. */
export function bestOf(matches: readonly Match[]): Match | undefined {
  return matches.length > 0
    ? matches.reduce((best, match) => (match.at < best.at ? match : best))
    : undefined;
}

/** snmptranslate -TB lists every match at the start of a name, and of those after the last of them only the best. */
export function listedMatches(matches: readonly Match[]): Match[] {
  const last = bestOf(matches.slice(matches.findLastIndex(({ at }) => at === 0) + 1));
  return [...matches.filter(({ at }) => at === 0), ...(last ? [last] : [])];
}

/** Undefined for what is no pattern, and so matches nothing. */
export function compilePattern(pattern: string): RegExp | undefined {
  const classes: Record<string, string> = {
    alpha: 'a-z',
    upper: 'a-z',
    lower: 'a-z',
    digit: '\\d',
    alnum: 'a-z\\d',
    xdigit: 'a-f\\d',
    punct: '#_\\-',
  };
  try {
    return pattern
      ? new RegExp(
          pattern.replace(/\[:(\w+):\]/g, (all, name: string) => classes[name] ?? all),
          'i',
        )
      : undefined;
  } catch {
    return undefined;
  }
}
