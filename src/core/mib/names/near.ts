import { editDistance } from '../../edit-distance.js';
import type { Mib } from '../model.js';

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
