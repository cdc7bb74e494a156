import { type RunOptions, SNMPKIT, start } from '../support/run.js';

/** The built-in modules load. */
export const env = { MIBS: undefined };

/** Runs the program on a pseudo-terminal, with util-linux's script. */
export function onTerminal(line: string, options: RunOptions = {}) {
  return start('script', ['-qec', `"$SNMPKIT" ${line}`, '/dev/null'], {
    ...options,
    env: { ...env, SNMPKIT, TERM: 'xterm', NO_COLOR: '1' },
  });
}
