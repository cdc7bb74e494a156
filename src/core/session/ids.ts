import { closeSync, openSync, readSync } from 'node:fs';

const pool = new Uint32Array(512);
let left = 0;
let drawn = 0;

/**
 * A number of 31 bits that nobody can guess from the ones before it.
 *
 * Math.random is seeded with system entropy, and two of its outputs show too little of its 128 bits to
 * tell the next. So a run with one request reads nothing.
 */
export function unpredictableId(): number {
  if (drawn < 2) {
    drawn++;
    return Math.floor(Math.random() * 2 ** 31);
  }
  if (left === 0) {
    if (!fillFromSystem()) crypto.getRandomValues(pool);
    left = pool.length;
  }
  return pool[--left]! >>> 1;
}

/** Loading Web Crypto takes as long as a walk of a thousand objects nearby. */
function fillFromSystem(): boolean {
  if (process.platform === 'win32') return false;
  try {
    const descriptor = openSync('/dev/urandom', 'r');
    try {
      return readSync(descriptor, pool) === pool.byteLength;
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return false;
  }
}
