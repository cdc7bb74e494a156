// What makes a receiver a system service: going to the background, its pid file and its user.
import { spawn } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { Exit } from '../../cli/failure.js';
import { messageOf, SnmpError } from '../../core/errors.js';
import { fileError } from '../../core/text-file.js';
import { writeStderr } from '../../output/stderr.js';
import { isBinary } from '../../runtime.js';

/** Tells the second process what it is. */
const MARK = 'SNMPKIT_BACKGROUND';

/** Whether `goToBackground` started this process. Asked once: handlers do not inherit the mark. */
export function isInBackground(): boolean {
  const marked = process.env[MARK] !== undefined && process.send !== undefined;
  delete process.env[MARK];
  return marked;
}

/**
 * Node cannot fork, so the program starts itself again. Resolves to the exit code once that process
 * listens, or has failed. As in snmptrapd, it keeps the standard streams only if it logs to one.
 */
export function goToBackground(name: string, keepsStreams: boolean): Promise<number> {
  // A single binary is its own script, and knows its name from argv0.
  const args = isBinary() ? process.argv.slice(2) : [...process.execArgv, ...process.argv.slice(1)];
  const child = spawn(process.execPath, args, {
    argv0: name,
    detached: true,
    windowsHide: true,
    env: { ...process.env, [MARK]: '1' },
    stdio: keepsStreams ? ['ignore', 'inherit', 'inherit', 'ipc'] : ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  child.stderr?.setEncoding('utf8').on('data', writeStderr);
  return new Promise((resolve, reject) => {
    child.once('message', () => resolve(Exit.ok));
    child.once('close', (code) => resolve(code ?? Exit.failure));
    child.once('error', (error) => reject(fileError('start', process.execPath, error)));
  });
}

export function tellParentReady(): void {
  process.send?.('ready', () => process.connected && process.disconnect());
}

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
