// A mark is three characters that stand for a name. Searching marks spares a run reading a folder's names.

const MARK_LENGTH = 3;
let lastName = '';
let lastMark = '';

/** A mark for each name of a list that has a blank on either side of each. */
export function marksOf(names: string): string {
  const marks = Buffer.allocUnsafe(names.length * MARK_LENGTH);
  let length = 0;
  let hash = 0;
  for (let at = 1; at < names.length; at++) {
    const code = names.charCodeAt(at);
    if (code !== 0x20) hash = Math.imul(hash ^ code, 0x01000193);
    else {
      for (let part = 0; part < MARK_LENGTH; part++) marks[length++] = (hash >>> (25 - 7 * part)) & 0x7f;
      hash = 0;
    }
  }
  return marks.toString('latin1', 0, length);
}

/** False only if the name is not among those that were marked. */
export function mayHold(marks: string, name: string): boolean {
  if (name !== lastName) [lastName, lastMark] = [name, marksOf(` ${name} `)];
  return marks.includes(lastMark);
}
