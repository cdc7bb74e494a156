import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { which } from '../../test/support/tools.js';

export const ROOT: string = fileURLToPath(new URL('../..', import.meta.url));
/** The start of a command line that runs the built program. */
export const SNMPKIT: readonly string[] = [process.execPath, join(ROOT, 'bin', 'snmpkit.js')];

/** `undefined` unsets a variable. */
export type Env = Readonly<Record<string, string | undefined>>;

export interface Measurement {
  readonly seconds: number;
  readonly stdout: Buffer;
}

export interface MeasureOptions {
  readonly env?: Env;
  /** Reads standard output no faster than this, as a slow pipe does. */
  readonly bytesPerSecond?: number;
}

/** The unit of /proc's CPU times. */
const TICKS_PER_SECOND = 100;
const home = mkdtempSync(join(tmpdir(), 'snmpkit-bench-'));
mkdirSync(join(home, 'persist', 'cert_indexes'), { recursive: true });
const running = new Set<ChildProcessWithoutNullStreams>();
process.once('SIGINT', () => process.exit(130));
process.once('exit', () => {
  for (const child of running) child.kill('SIGKILL');
  rmSync(home, { recursive: true, force: true });
});

/** No snmp.conf, no MIB files, and none of the variables that slow Node's start. */
const CLEAN: Env = {
  PATH: process.env.PATH,
  HOME: home,
  LC_ALL: 'C',
  MIBS: '',
  SNMPCONFPATH: join(home, 'nothing'),
  SNMP_PERSISTENT_DIR: join(home, 'persist'),
};

/** A new folder, removed when the run ends. */
export function scratchFolder(): string {
  return mkdtempSync(join(home, 'files-'));
}

/** The path of an installed program. */
export function tool(name: string): string {
  const path = which(name);
  if (!path) throw new Error(`${name} is not installed`);
  return path;
}

/** Starts a program, which ends with the benchmark at the latest. */
export function start([program, ...args]: readonly string[], env: Env = {}): ChildProcessWithoutNullStreams {
  const child = spawn(program!, args, { env: { ...CLEAN, ...env }, cwd: ROOT });
  running.add(child);
  return child.once('close', () => running.delete(child));
}

/** Waits until a program has printed `pattern`, on either stream. */
export function printed(child: ChildProcessWithoutNullStreams, pattern: RegExp): Promise<RegExpExecArray> {
  return new Promise((resolve, reject) => {
    let text = '';
    const read = (chunk: Buffer): void => {
      text += chunk;
      const match = pattern.exec(text);
      if (!match) return;
      for (const stream of [child.stdout, child.stderr]) stream.off('data', read);
      resolve(match);
    };
    for (const stream of [child.stdout, child.stderr]) stream.on('data', read);
    child.once('close', () => reject(new Error(`${child.spawnfile} ended: ${text.slice(-500)}`)));
  });
}

/** Ends every program that is still running. */
export async function cleanUp(): Promise<void> {
  await Promise.all([...running].map((child) => child.kill('SIGKILL') && once(child, 'close')));
}

/** Times a program from its start to its end. Throws unless it succeeds. */
export function measure(command: readonly string[], options: MeasureOptions = {}): Promise<Measurement> {
  const started = performance.now();
  return finish(start(command, options.env), started, options);
}

/** As `measure`, with the peak resident memory in bytes. That is read from /proc, and NaN where there is none. */
export async function measureWithMemory(
  command: readonly string[],
  options: MeasureOptions = {},
): Promise<Measurement & { readonly peakMemory: number }> {
  const started = performance.now();
  const child = start(command, options.env);
  let peak = Number.NaN;
  const timer = setInterval(() => {
    peak = peakMemory(child.pid!) || peak;
  }, 4);
  const measurement = await finish(child, started, options).finally(() => clearInterval(timer));
  return { ...measurement, peakMemory: peak };
}

/** The most bytes that a running process has had resident, or NaN. */
export function peakMemory(pid: number): number {
  try {
    return Number(/^VmHWM:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'latin1'))?.[1]) * 1024;
  } catch {
    return Number.NaN;
  }
}

/** User and system time, from /proc. NaN where there is none. */
export function cpuSeconds(pid: number): number {
  if (process.platform !== 'linux') return Number.NaN;
  const fields = readFileSync(`/proc/${pid}/stat`, 'latin1').split(') ')[1]!.split(' ');
  return (Number(fields[11]) + Number(fields[12])) / TICKS_PER_SECOND;
}

async function finish(
  child: ChildProcessWithoutNullStreams,
  started: number,
  { bytesPerSecond }: MeasureOptions,
): Promise<Measurement> {
  const chunks: Buffer[] = [];
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  child.stdout.on('data', (chunk: Buffer) => {
    chunks.push(chunk);
    if (!bytesPerSecond) return;
    child.stdout.pause();
    setTimeout(() => child.stdout.resume(), (chunk.length / bytesPerSecond) * 1000);
  });
  const [code] = await once(child, 'close');
  const seconds = (performance.now() - started) / 1000;
  if (code !== 0) throw new Error(`${child.spawnargs.join(' ')} exited with ${code}: ${stderr.slice(-500)}`);
  return { seconds, stdout: Buffer.concat(chunks) };
}
