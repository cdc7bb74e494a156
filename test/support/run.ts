import { type ChildProcess, spawn } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll } from 'vitest';
import { which } from './tools.js';

/** The program under test. `SNMPKIT` names a binary in place of this clone's script. */
export const SNMPKIT = resolve(process.env.SNMPKIT || 'bin/snmpkit.js');
/** For `it.skipIf`, in a test that looks inside Node. */
export const IS_BINARY = !realpathSync(SNMPKIT).endsWith('.js');

const home = mkdtempSync(join(tmpdir(), 'snmpkit-test-'));
const running = new Set<ChildProcess>();
mkdirSync(join(home, 'persist', 'cert_indexes'), { recursive: true });
mkdirSync(join(home, 'empty'));

afterAll(async () => {
  await Promise.all(
    [...running].map((child) => new Promise((done) => child.once('exit', done).kill('SIGKILL'))),
  );
  rmSync(home, { recursive: true, force: true });
});

/** No snmp.conf and no MIB files, whatever this machine has. `undefined` in `env` unsets a variable. */
const CLEAN = {
  PATH: process.env.PATH,
  HOME: home,
  LC_ALL: 'C',
  TZ: 'UTC',
  MIBS: '',
  MIBDIRS: join(home, 'empty'),
  SNMPCONFPATH: join(home, 'nothing'),
  SNMP_PERSISTENT_DIR: join(home, 'persist'),
};

export interface RunOptions {
  env?: Record<string, string | undefined>;
  input?: string | Uint8Array;
  cwd?: string;
}

/** A new folder with these files in it, removed when the test file ends. */
export function folder(files: Record<string, string | Uint8Array> = {}) {
  const path = mkdtempSync(join(home, 'files-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content);
  }
  return path;
}

/** Starts a program, which ends with the test file at the latest. `stdout` and `stderr` grow as it prints. */
export function start(program: string, args: string[], { env, input, cwd }: RunOptions = {}) {
  const child = spawn(program, args, { env: { ...CLEAN, ...env }, cwd });
  running.add(child);
  child.once('exit', () => running.delete(child)).once('error', () => running.delete(child));
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  child.stdin.on('error', () => {}).end(input);
  const ended = new Promise<{ code: number | null; stdout: string; stderr: string }>((done, fail) => {
    child
      .once('error', fail)
      .once('close', (code) => done({ code, stdout: output.stdout, stderr: output.stderr }));
  });
  return Object.assign(output, { child, ended });
}

export function run(program: string, args: string[], options?: RunOptions) {
  return start(program, args, options).ended;
}

/** The built program under its own name. */
export function snmpkit(args: string[], options?: RunOptions) {
  return run(SNMPKIT, args, options);
}

/** The path of the built program under one of net-snmp's names. */
export function link(tool: string) {
  const path = join(home, tool);
  if (!existsSync(path)) symlinkSync(SNMPKIT, path);
  return path;
}

/** The real tool. */
export function netSnmp(tool: string, args: string[], options?: RunOptions) {
  return run(which(tool)!, args, options);
}

/** Splits a command line at blanks, but for those in single quotes. */
export function words(line: string) {
  return Array.from(line.matchAll(/'([^']*)'|\S+/g), ([word, quoted]) => quoted ?? word);
}
