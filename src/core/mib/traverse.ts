// The orders in which snmptranslate goes through the tree.
import type { TreeNode } from './node.js';
import { compareEntries } from './position.js';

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

function* inLinkOrder(node: TreeNode): Generator<TreeNode> {
  for (const child of linkedChildren(node)) {
    yield child;
    yield* inLinkOrder(child);
  }
}

/** iso, ccitt and joint-iso-ccitt. */
export function topNodes(root: TreeNode): TreeNode[] {
  return [1, 0, 2].map((arc) => root.child(arc)!);
}

/** The nodes whose names match a POSIX regular expression, whatever the letter case. */
export function matchingNodes(root: TreeNode, pattern: string): TreeNode[] {
  const expression = compilePattern(pattern);
  return expression
    ? [...inLinkOrder(root)].filter(({ name, anonymous }) => !anonymous && expression.test(name))
    : [];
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
