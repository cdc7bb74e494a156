import type { Mib, MibNode } from './model.js';

const MOST_SUGGESTIONS = 3;

/** The node whose name matches a regular expression nearest to its start, whatever the letter case. */
export function bestMatch(mib: Mib, pattern: string): MibNode | undefined {
  const expression = compile(pattern);
  if (!expression) return undefined;
  let best: MibNode | undefined;
  let bestAt = Infinity;
  for (const name of [...mib.names()]) {
    const at = name.search(expression);
    if (at < 0 || at > bestAt) continue;
    const node = mib.find(name);
    if (node && (at < bestAt || isMetFirst(node, best!))) [best, bestAt] = [node, at];
  }
  return best;
}

/** The few known names that a slip of the fingers may have turned into `word`, nearest first. */
export function nearNames(mib: Mib, word: string): string[] {
  const wanted = word.toLowerCase();
  const most = Math.min(3, Math.floor(wanted.length / 3));
  const near: [name: string, distance: number][] = [];
  for (const name of new Set(mib.names())) {
    if (Math.abs(name.length - wanted.length) > most) continue;
    const distance = editDistance(wanted, name.toLowerCase());
    if (distance <= most) near.push([name, distance]);
  }
  near.sort(([a, first], [b, second]) => first - second || (a < b ? -1 : 1));
  return near
    .filter(([, distance]) => distance === near[0]![1])
    .slice(0, MOST_SUGGESTIONS)
    .map(([name]) => name);
}

function compile(pattern: string): RegExp | undefined {
  try {
    return pattern ? new RegExp(pattern, 'i') : undefined;
  } catch {
    return undefined; // not a pattern, so it matches nothing
  }
}

/** net-snmp searches iso first, parents before children, and siblings from the last to the first. */
function isMetFirst({ oid: a }: MibNode, { oid: b }: MibNode): boolean {
  const at = a.findIndex((arc, depth) => arc !== b[depth]);
  if (at < 0 || at >= b.length) return a.length < b.length;
  return at === 0 ? a[0] === 1 || (b[0] !== 1 && a[0]! < b[0]!) : a[at]! > b[at]!;
}

/** Insertions, deletions, replacements, and swaps of neighbours. */
export function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replaced = previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(previous[j]! + 1, row[j - 1]! + 1, replaced, swapped ? older[j - 2]! + 1 : Infinity);
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length]!;
}
