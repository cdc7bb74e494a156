// Going to the background, as a daemon does that is not told -f.
import { spawn } from 'node:child_process';
import { fileError } from '../core/text-file.js';
import { writeStderr } from '../output/stderr.js';
import { isBinary } from '../runtime.js';
import { Exit } from './failure.js';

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
