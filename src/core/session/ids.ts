/** Filled many at a time, since a poller takes tens of thousands a second. */
const pool = new Uint32Array(512);
let left = 0;

/** A number of 31 bits that nobody can guess from the ones before it. */
export function unpredictableId(): number {
  if (left === 0) left = crypto.getRandomValues(pool).length;
  return pool[--left]! >>> 1;
}
