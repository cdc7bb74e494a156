import { join } from 'node:path';
import { jetstreamManager } from '@nats-io/jetstream';
import { connect } from '@nats-io/transport-node';
import { vi } from 'vitest';
import type { Fleet } from '../../bench/support/fleet.js';
import { freeTcpPort } from '../support/ports.js';
import { folder, type RunOptions, SNMPKIT, start, words } from '../support/run.js';
import { which } from '../support/tools.js';

export const until = <Value>(condition: () => Value) =>
  vi.waitUntil(condition, { timeout: 60_000, interval: 50 });

interface NatsOptions {
  /** Lines of its configuration, and of the jetstream block in it. False turns JetStream off. */
  config?: string;
  jetstream?: string | false;
  /** How the test itself connects. */
  client?: Parameters<typeof connect>[0];
}

/** A real nats-server on loopback. */
export async function startNats({ config = '', jetstream = '', client }: NatsOptions = {}) {
  const program = which('nats-server');
  if (!program) throw new Error('These tests need nats-server.');
  const store = jetstream === false ? '' : `jetstream { store_dir: "${folder()}"\n${jetstream} }`;
  const file = join(folder({ conf: `${store}\n${config}\n` }), 'conf');
  let server: ReturnType<typeof start>;

  async function launch(port: number) {
    server = start(program!, ['-c', file, '-a', '127.0.0.1', '-p', `${port}`]);
    await until(() => server.stderr.includes('Server is ready') || server.child.exitCode !== null);
    if (server.child.exitCode !== null) throw new Error(`nats-server ended: ${server.stderr}`);
    return Number(/client connections on 127.0.0.1:(\d+)/.exec(server.stderr)![1]);
  }

  const port = await launch(-1);
  const address = `127.0.0.1:${port}`;

  async function manage<Result>(use: (manager: Awaited<ReturnType<typeof jetstreamManager>>) => Result) {
    const connection = await connect({ servers: address, ...client });
    try {
      return await use(await jetstreamManager(connection, { timeout: 10_000 }));
    } finally {
      await connection.close();
    }
  }

  /** Every message of a stream, in order. */
  const read = (name: string) =>
    manage(async (manager) => {
      const { first_seq, messages } = (await manager.streams.info(name)).state;
      const stored = await Promise.all(
        Array.from({ length: messages }, (_, at) =>
          manager.streams.getMessage(name, { seq: first_seq + at }),
        ),
      );
      return stored.map((message) => ({
        subject: message!.subject,
        header: (key: string) => message!.header.get(key),
        text: message!.string(),
        stored: message!.time.getTime(),
      }));
    });

  return {
    address,
    url: `nats://${address}`,
    manage,
    read,
    signal: (signal: NodeJS.Signals) => server.child.kill(signal),
    stop(signal: NodeJS.Signals = 'SIGKILL') {
      server.child.kill(signal);
      return server.ended;
    },
    start: () => launch(port),
  };
}

export type Nats = Awaited<ReturnType<typeof startNats>>;

/** While the servers elect a leader, they refuse requests or leave them unanswered. */
export const eventually = <Value>(request: () => Value) =>
  vi.waitFor(request, { timeout: 60_000, interval: 200 });

/** Three servers, once they can hold a stream with three replicas. */
export async function startCluster() {
  const ports = await Promise.all([0, 1, 2].map(freeTcpPort));
  const routes = ports.map((port) => `"nats://127.0.0.1:${port}"`);
  const servers = await Promise.all(
    ports.map((port) =>
      startNats({
        config: `server_name: s${port}\ncluster { name: c, listen: "127.0.0.1:${port}", routes: [${routes}] }`,
      }),
    ),
  );
  await eventually(() => servers[1].manage(({ streams }) => streams.add({ name: 'READY', num_replicas: 3 })));
  return servers;
}

/** The first interface of the fleet's agents takes in this many bytes a second. */
export const RATE = 1000;
export const TRAFFIC =
  '{ id: traffic, dimensions: [{ name: in, oid: 1.3.6.1.2.1.31.1.1.1.6.1, algorithm: incremental }] }';

/** A job for each name, each on an agent of the fleet. */
export function jobFile(fleet: Fleet, names: string[], seconds: number, common = `charts: [${TRAFFIC}]`) {
  const jobs = names.map(
    (name, at) =>
      `  - { <<: *common, name: ${JSON.stringify(name)}, hostname: '${fleet.alive[at % fleet.alive.length]}:${fleet.port}' }\n`,
  );
  const text = `common: &common { update_every: ${seconds}, ${common} }\njobs:\n${jobs.join('')}`;
  return join(folder({ 'jobs.yaml': text }), 'jobs.yaml');
}

export const jobNames = (count: number, stem = 'job') =>
  Array.from({ length: count }, (_, n) => `${stem}${n}`);

export const jsonLines = (text: string) =>
  text
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));

/** `snmpkit poll --nats`, once it has connected or has said why not. */
export async function startWorker(file: string, flags: string, options?: RunOptions) {
  const worker = start(SNMPKIT, ['poll', file, '--json', '--nats', ...words(flags)], options);
  await until(() => /connected to|trying again/.test(worker.stderr) || worker.child.exitCode !== null);
  return Object.assign(worker, {
    /** How many polls it has published. */
    polls: () => worker.stdout.split('"up":').length - 1,
    stop(signal: NodeJS.Signals = 'SIGTERM') {
      worker.child.kill(signal);
      return worker.ended;
    },
  });
}

/** The polls in the stream, by job. Each must have come in one message. */
export async function pollsOf(nats: Nats) {
  const polls = new Map<
    string,
    { round: number; stored: number; time: number; up: boolean; rate: number }[]
  >();
  for (const { text, header, stored } of await nats.read('SNMPKIT_SAMPLES')) {
    const lines = jsonLines(text);
    const { job, time, up } = lines.at(-1);
    const round = Number(header('Nats-Msg-Id').split('.')[1]);
    polls.set(job, [
      ...(polls.get(job) ?? []),
      { round, stored, time: Date.parse(time), up, rate: lines[0].value },
    ]);
  }
  // A worker that stalls just as it publishes may be overtaken.
  for (const ofJob of polls.values()) ofJob.sort((a, b) => a.round - b.round);
  return polls;
}

/** Waits until each job has a poll in the stream from after `time`, and `least` polls in all. */
export async function polledAfter(nats: Nats, names: string[], time: number, least = 1) {
  const isDone = async () => {
    if (Date.now() < time) return false;
    const polls = await pollsOf(nats);
    const ofJobs = names.map((name) => polls.get(name) ?? []);
    return (
      ofJobs.every((ofJob) => ofJob.length >= least && ofJob.some(({ stored }) => stored > time)) && polls
    );
  };
  return vi.waitUntil(isDone, { timeout: 60_000, interval: 400 });
}

/** How many rounds each poll came after the one before it. */
export const steps = (polls: { round: number }[]) =>
  polls.slice(1).map(({ round }, at) => round - polls[at].round);
