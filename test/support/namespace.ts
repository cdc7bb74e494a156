// A network namespace of a test's own, with nothing in it but loopback.
import { spawnSync } from 'node:child_process';
import { onTestFinished, vi } from 'vitest';
import { type RunOptions, start } from './run.js';
import { has, which } from './tools.js';

export const isRoot = process.getuid?.() === 0;
const UNSHARE = isRoot ? ['--net'] : ['--net', '--map-root-user'];
const ENTER = isRoot ? ['--net'] : ['--net', '--user', '--preserve-credentials'];

export const hasNamespaces = has('ip') && spawnSync('unshare', [...UNSHARE, 'true']).status === 0;
if (!hasNamespaces) console.warn('Skipping tests in network namespaces: they need ip, and unshare --net');

/** Loopback gets these addresses too. The namespace, and all that was started in it, ends with the test. */
export async function namespace(...addresses: string[]) {
  const startOwned = (program: string, args: string[], options?: RunOptions) => {
    const running = start(program, args, options);
    onTestFinished(() => void running.child.kill('SIGKILL'));
    return running;
  };
  const holder = startOwned('unshare', [...UNSHARE, 'sh', '-c', 'echo made; exec sleep 120']);
  await vi.waitUntil(() => holder.stdout, { timeout: 30_000, interval: 10 });
  const inside = (program: string, args: string[], options?: RunOptions) =>
    startOwned('nsenter', [...ENTER, `--target=${holder.child.pid}`, program, ...args], options);
  const ip = async (line: string) => {
    const { code, stderr } = await inside(which('ip')!, line.split(' ')).ended;
    if (code !== 0) throw new Error(`ip ${line}: ${stderr}`);
  };
  await ip('link set lo up');
  for (const address of addresses) await ip(`address add ${address} dev lo`);
  return { start: inside, ip };
}
