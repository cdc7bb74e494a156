// `poll` on one core against simulated agents, a tenth of them dead: time and memory for each kind of output.
// POLL_AGENTS and POLL_INTERVAL (seconds) change the load, and POLL_CASES picks cases by name.
import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { which } from '../test/support/tools.js';
import { type Fleet, startFleet } from './support/fleet.js';
import {
  cpuSeconds,
  measureWithMemory,
  peakMemory,
  printed,
  SNMPKIT,
  scratchFolder,
  start,
} from './support/process.js';
import { median, megabytes, printTable } from './support/report.js';
import { USER } from './support/snmpd.js';

const AGENTS = Number(process.env.POLL_AGENTS ?? 10_000);
export const INTERVAL: number = Number(process.env.POLL_INTERVAL ?? 10);
export const INTERFACES = 50;
const VALUES = INTERFACES * 2;
const ROUNDS = 3;

interface Case {
  readonly output: 'json' | 'prometheus';
  /** Lines to add to the job, and to its chart. */
  readonly job?: string;
  readonly chart?: string;
}

const RANGE = `multiply_range: [1, ${INTERFACES}]`;
const CASES: Readonly<Record<string, Case>> = {
  json: { output: 'json' },
  prometheus: { output: 'prometheus' },
  columns: { output: 'json', chart: 'labels: [IF-MIB::ifName]' },
  v3: {
    output: 'json',
    job: `options: { version: 3 }
    user: { name: ${USER.name}, auth_proto: sha, auth_key: ${USER.authPassphrase}, priv_proto: aes, priv_key: ${USER.privPassphrase} }`,
  },
};

type Poller = ChildProcessWithoutNullStreams;

export async function run(): Promise<void> {
  const fleet = await startFleet({ agents: AGENTS, deadEvery: 10, interfaces: INTERFACES });
  const rows = [['case', 'polls made', 'values/s', 'CPU', 'CPU a value', 'values a CPU second', 'memory']];
  try {
    const check = await measureWithMemory([...SNMPKIT, 'poll', '--check', jobFile(fleet, CASES.json!)]);
    console.log(
      `\nChecking a file of ${AGENTS} jobs: ${check.seconds.toFixed(2)} s, ${megabytes(check.peakMemory)}`,
    );
    for (const name of (process.env.POLL_CASES ?? 'json,prometheus').split(',')) {
      if (!CASES[name])
        throw new Error(`no case is named ${name}; there are ${Object.keys(CASES).join(', ')}`);
      rows.push([name, ...(await runCase(fleet, CASES[name]))]);
    }
  } finally {
    await fleet.stop();
  }
  printTable(`${AGENTS} agents of ${VALUES} values every ${INTERVAL} s, a tenth dead`, rows);
}

async function runCase(fleet: Fleet, chosen: Case): Promise<string[]> {
  const oneCore = which('taskset') ? ['taskset', '-c', '0'] : [];
  const json = chosen.output === 'json';
  const flags = json ? ['--json'] : ['--prometheus', '0'];
  const poller = start([...oneCore, ...SNMPKIT, 'poll', jobFile(fleet, chosen), ...flags]);
  const [, url] = await printed(poller, json ? /"job"/ : /serving (\S+)/);
  let messages = '';
  poller.stderr.on('data', (text) => {
    messages = `${messages}${text}`.slice(-500);
  });
  const [cpuBefore, started] = [cpuSeconds(poller.pid!), performance.now()];
  const { polls, seconds } = await (json ? readLines(poller) : scrape(url!, fleet)).catch((error: Error) => {
    throw new Error(`${error.message}. The poller said last: ${messages}`);
  });
  const cpu = cpuSeconds(poller.pid!) - cpuBefore;
  const load = cpu / ((performance.now() - started) / 1000);
  const memory = peakMemory(poller.pid!);
  poller.kill();
  await once(poller, 'close');
  const values = polls * VALUES;
  return [
    `${((100 * polls) / ((fleet.alive.length * seconds) / INTERVAL)).toFixed(1)}%`,
    `${Math.round(values / seconds)}`,
    `${Math.round(100 * load)}%`,
    `${((cpu * 1e6) / values).toFixed(2)} µs`,
    `${Math.round(values / cpu)}`,
    megabytes(memory),
  ];
}

interface Tally {
  /** Those that got every value. */
  readonly polls: number;
  readonly seconds: number;
}

/** Counts the whole polls, and checks a rate from each piece of output against what the agents count. */
async function readLines(poller: Poller): Promise<Tally> {
  const started = performance.now();
  const whole = `"samples":${VALUES},"missing":0}`;
  const errors: number[] = [];
  let polls = 0;
  let rest = '';
  poller.stdout.setEncoding('latin1').on('data', (piece: string) => {
    const text = rest + piece;
    for (let at = text.indexOf(whole); at >= 0; at = text.indexOf(whole, at + 1)) polls++;
    rest = text.slice(1 - whole.length);
    const [, row, rate] = /"index":"(\d+)".*"value":([\d.]+)\}/.exec(piece.slice(0, 1000)) ?? [];
    if (rate) errors.push(Math.abs(Number(rate) / (8000 * Number(row)) - 1));
  });
  await sleep(ROUNDS * INTERVAL * 1000);
  if (!(median(errors) < 0.05)) throw new Error(`the rates are off by ${median(errors)}`);
  return { polls, seconds: (performance.now() - started) / 1000 };
}

/** Reads every series at the end of each interval, compressed, as Prometheus does. */
async function scrape(url: string, fleet: Fleet): Promise<Tally> {
  const started = performance.now();
  let seconds = 0;
  let text = '';
  for (let round = 1; round <= ROUNDS; round++) {
    await sleep(Math.max(0, started + round * INTERVAL * 1000 - performance.now()));
    seconds = (performance.now() - started) / 1000;
    const response = await fetch(url);
    if (round === ROUNDS) text = await response.text();
    else await response.body!.pipeTo(new WritableStream());
  }
  const series = text.match(/^snmpkit_count_total/gm)?.length;
  if (series !== fleet.alive.length * VALUES) throw new Error(`the last scrape has ${series} series`);
  const sum = (name: string): number =>
    [...text.matchAll(new RegExp(`^${name}\\S+ (\\d+)`, 'gm'))].reduce(
      (total, [, n]) => total + Number(n),
      0,
    );
  return { polls: sum('snmpkit_job_polls_total') - sum('snmpkit_job_errors_total'), seconds };
}

export function jobFile({ addresses, port }: Fleet, { job = '', chart = RANGE }: Partial<Case>): string {
  const path = join(scratchFolder(), 'jobs.yaml');
  const jobs = addresses.map(
    (address) => `  - { <<: *common, name: sw-${address}, hostname: '${address}:${port}' }\n`,
  );
  writeFileSync(
    path,
    `common: &common
    update_every: ${INTERVAL}
    ${job}
    charts:
      - id: traffic
        units: bit/s
        ${chart}
        dimensions:
          - { name: in, oid: IF-MIB::ifHCInOctets, algorithm: incremental, multiplier: 8 }
          - { name: out, oid: IF-MIB::ifHCOutOctets, algorithm: incremental, multiplier: 8 }
jobs:
${jobs.join('')}`,
  );
  return path;
}
