/**
 * One writer at a time. Each writer makes a file with a name of its own, and holds the lock if it then sees no
 * other. So the file of a killed writer can be removed by anyone, with no risk of removing a live one in its place.
 */
import { readdirSync, rmSync, statSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { systemCode } from '../../errors.js';
import { writeAtomically } from '../../user-files.js';

/** No change takes this long, so the process with that id is another, or is on a machine that we cannot ask. */
export const LOCK_LIFETIME_MS = 120_000;

const LOCK_NAME = /^lock\.(.*)\.(\d+)$/;

/** Returns the function that unlocks, or undefined if another process holds the lock. */
export function tryLock(folder: string): (() => void) | undefined {
  const host = encodeURIComponent(hostname());
  const own = `lock.${host}.${process.pid}`;
  const unlock = (): void => rmSync(join(folder, own), { force: true });
  writeAtomically(join(folder, own), '');
  for (const name of readdirSync(folder)) {
    const [, otherHost, pid] = LOCK_NAME.exec(name) ?? [];
    if (pid === undefined || name === own) continue;
    const made = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Math.abs(Date.now() - made) < LOCK_LIFETIME_MS && (otherHost !== host || isRunning(Number(pid)))) {
      unlock();
      return undefined;
    }
    rmSync(join(folder, name), { force: true });
  }
  return unlock;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return systemCode(error) === 'EPERM';
  }
}
