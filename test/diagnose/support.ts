import { type RunOptions, run, SNMPKIT } from '../support/run.js';

export function jsonLines({ stdout }: { stdout: string }) {
  return stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

/** The built program, with its built-in MIB modules. */
export function snmpkit(args: string[], options: RunOptions = {}) {
  return run(SNMPKIT, args, { ...options, env: { MIBS: undefined, ...options.env } });
}
