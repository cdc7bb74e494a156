import { editDistance } from '../../edit-distance.js';
import type { Mib } from '../model.js';

const MAX_SUGGESTIONS = 3;

/** The few known names that a typo may have turned into `word`, nearest first. */
export function nearNames(mib: Mib, word: string): string[] {
  const wanted = word.toLowerCase();
  const most = Math.min(3, Math.floor(wanted.length / 3));
  const near = new Map<string, number>();
  for (const name of mib.names()) {
    if (Math.abs(name.length - wanted.length) > most) continue;
    const lower = name.toLowerCase();
    if (surplusLetters(lower, wanted) > most) continue;
    const distance = editDistance(wanted, lower);
    if (distance <= most) near.set(name, distance);
  }
  const nearest = [...near].sort(([a, first], [b, second]) => first - second || (a < b ? -1 : 1));
  return nearest
    .filter(([, distance]) => distance === nearest[0]![1])
    .slice(0, MAX_SUGGESTIONS)
    .map(([name]) => name);
}

/** Each letter that `other` lacks takes an edit. Counting them rules out most names at little cost. */
function surplusLetters(name: string, other: string): number {
  let count = 0;
  for (const letter of name) if (!other.includes(letter)) count++;
  return count;
}
