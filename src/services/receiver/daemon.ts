// A daemon's pid file, and its user.
import { rmSync, writeFileSync } from 'node:fs';
import { messageOf, SnmpError } from '../../core/errors.js';
import { fileError } from '../../core/text-file.js';

/** Gives the function that removes it. */
export function writePidFile(path: string | undefined): () => void {
  if (path === undefined) return () => {};
  try {
    writeFileSync(path, `${process.pid}\n`);
  } catch (error) {
    throw fileError('write', path, error);
  }
  return () => {
    try {
      rmSync(path);
    } catch {} // after -u it may no longer be ours to remove
  };
}

/** Each is a name, a number, or `#` and a number. */
export function changeUser(user: string | undefined, group: string | undefined): void {
  if (user === undefined && group === undefined) return;
  const { setuid, setgid, setgroups, getuid } = process;
  const id = (text: string): string | number => (/^#?\d+$/.test(text) ? Number(text.replace('#', '')) : text);
  try {
    if (!setuid || !setgid || !setgroups) throw new Error('this system cannot');
    if (getuid?.() === 0) setgroups([]);
    if (group !== undefined) setgid(id(group));
    if (user !== undefined) setuid(id(user));
  } catch (cause) {
    const who = [user && `user ${user}`, group && `group ${group}`].filter(Boolean).join(' and ');
    throw new SnmpError('IO', `cannot change to ${who}: ${messageOf(cause)}`, { cause });
  }
}
