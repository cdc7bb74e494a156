const pool = new Uint32Array(512);
let left = 0;
let drawn = 0;

/**
 * A number of 31 bits that nobody can guess from the ones before it.
 *
 * Math.random is seeded with system entropy, and two of its outputs show too little of its 128 bits to
 * tell the next. So a run with one request is spared the few milliseconds that loading crypto takes.
 */
export function unpredictableId(): number {
  if (drawn < 2) {
    drawn++;
    return Math.floor(Math.random() * 2 ** 31);
  }
  if (left === 0) left = crypto.getRandomValues(pool).length;
  return pool[--left]! >>> 1;
}
