import type { Mib } from './model.js';

const MOST_SUGGESTIONS = 3;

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
