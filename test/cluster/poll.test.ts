import { join } from 'node:path';
import { Kvm } from '@nats-io/kv';
import { connect, nanos } from '@nats-io/transport-node';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { type Fleet, startFleet } from '../../bench/support/fleet.js';
import { USER } from '../../bench/support/snmpd.js';
import { decodeMessage } from '../../src/core/protocol/message.js';
import { folder } from '../support/run.js';
import { peer } from '../traps/support.js';
import {
  jobFile,
  jobNames,
  jsonLines,
  polledAfter,
  pollsOf,
  startNats,
  startWorker,
  steps,
  TRAFFIC,
  until,
} from './support.js';

const HOUR = 3_600_000;

let fleet: Fleet;
beforeAll(async () => {
  fleet = await startFleet({ agents: 20, delay: 100 });
});
afterAll(() => fleet.stop());

/** With so short an interval, on a busy machine a job's second poll may start before its first is stored. */
const rates = (polls: Map<string, { rate: number }[]>) =>
  [...polls.values()].flatMap((ofJob) => ofJob.slice(2).map(({ rate }) => rate));
/** The polls that a silent agent has seen. Each ends with a request for one name, which is not counted. */
const pollsSeen = ({ received }) =>
  received.filter((bytes) => decodeMessage(bytes).pdu.varbinds.length > 1).length;
const oneJob = (text: string) => join(folder({ jobs: `jobs: [{ name: a, ${text} }]` }), 'jobs');

describe.concurrent('poll --nats', () => {
  it("keeps to the broker's clock, so that workers whose clocks are hours apart agree", async () => {
    const nats = await startNats();
    const names = jobNames(20);
    const file = jobFile(fleet, names, 1);
    const workers = await Promise.all(
      [-7_200_300, 3_600_700].map((skew) => {
        const script = `const { now } = Date; Date.now = () => now() + ${skew};`;
        const preload = join(folder({ 'skew.cjs': script }), 'skew.cjs');
        return startWorker(file, nats.url, { env: { NODE_OPTIONS: `--require ${preload}` } });
      }),
    );
    await until(() => workers.every((worker) => worker.polls() > 0));
    const polls = await polledAfter(nats, names, 0, 4);
    for (const ofJob of polls.values()) {
      expect(Math.min(...steps(ofJob))).toBeGreaterThanOrEqual(1);
      // Each worker's own clock is an hour or two from the broker's.
      for (const { time, stored, round } of ofJob) {
        expect([time, round * 1000].map((each) => Math.round(Math.abs(each - stored) / HOUR))).toEqual([
          0, 0,
        ]);
      }
    }
    expect(rates(polls)).not.toContain(null);
    await Promise.all(workers.map((worker) => worker.stop()));
  });

  it('polls the jobs of workers with different files, and those that they share only once', async () => {
    const nats = await startNats();
    const shared = jobNames(10);
    const own = [jobNames(5, 'east'), jobNames(5, 'west')];
    const workers = await Promise.all(
      own.map((names) => startWorker(jobFile(fleet, [...shared, ...names], 1), nats.url)),
    );
    await polledAfter(nats, [...shared, ...own.flat()], Date.now() + 1000);
    await workers[0].stop('SIGKILL');
    const polls = await polledAfter(nats, [...shared, ...own[1]], Date.now() + 1000);
    await workers[1].stop();
    for (const ofJob of polls.values()) expect(Math.min(...steps(ofJob))).toBeGreaterThanOrEqual(1);
    expect(rates(polls)).not.toContain(null);
    expect(workers[0].stdout).not.toContain('west');
  });

  it('moves the jobs of a worker that stalls, which repeats nothing when it comes back', async () => {
    const nats = await startNats();
    const names = jobNames(30);
    const file = jobFile(fleet, names, 1, `options: { timeout: 2, retries: 0 }, charts: [${TRAFFIC}]`);
    const [stalled, other] = await Promise.all([startWorker(file, nats.url), startWorker(file, nats.url)]);
    await polledAfter(nats, names, 0, 2);
    await until(() => stalled.polls() > 5);
    stalled.child.kill('SIGSTOP');
    await polledAfter(nats, names, Date.now() + 2000);
    const before = stalled.polls();
    stalled.child.kill('SIGCONT');
    await until(() => stalled.polls() > before + 10);
    await Promise.all([stalled.stop(), other.stop()]);
    const polls = await pollsOf(nats);
    for (const ofJob of polls.values()) {
      expect(Math.min(...steps(ofJob))).toBeGreaterThanOrEqual(1);
      expect(ofJob.filter(({ up }) => !up)).toEqual([]);
    }
    expect(rates(polls)).not.toContain(null);
  });

  it('never polls a slow agent from two workers at once', async () => {
    const [nats, silent] = await Promise.all([startNats(), peer()]);
    const job = `hostname: '127.0.0.1:${silent.port}', options: { timeout: 2, retries: 0 }, charts: [${TRAFFIC}]`;
    // An operator's ack wait, long enough for any machine: here no task must move.
    const file = oneJob(`update_every: 0.2, ${job}`);
    await (await startWorker(file, nats.url)).stop('SIGKILL');
    const consumer = await nats.manage(async ({ consumers, streams }) => {
      const [{ name }] = await consumers.list('SNMPKIT_TURNS').next();
      await streams.purge('SNMPKIT_TURNS');
      return consumers.update('SNMPKIT_TURNS', name, { ack_wait: nanos(20_000), max_ack_pending: 10 });
    });
    const before = pollsSeen(silent);
    const workers = await Promise.all([startWorker(file, nats.url), startWorker(file, nats.url)]);
    await until(() => workers[0].polls() + workers[1].polls() >= 2);
    const [first, second] = (await pollsOf(nats)).get('a')!;
    // Ten rounds come due while a poll waits, and the agent is asked for none of them.
    expect(pollsSeen(silent) - before).toBeLessThanOrEqual((await pollsOf(nats)).get('a')!.length + 1);
    expect([first.up, second.up]).toEqual([false, false]);
    const now = await nats.manage(({ consumers }) => consumers.info('SNMPKIT_TURNS', consumer.name));
    expect(now.config).toEqual(consumer.config);
    await Promise.all(workers.map((worker) => worker.stop('SIGKILL')));
  });

  it('ends the poll in hand at SIGTERM, and publishes it', async () => {
    const [nats, silent] = await Promise.all([startNats(), peer()]);
    const job = `hostname: '127.0.0.1:${silent.port}', options: { timeout: 1, retries: 0 }, charts: [${TRAFFIC}]`;
    const worker = await startWorker(oneJob(`update_every: 1, ${job}`), nats.url);
    await until(() => silent.received.length > 0);
    const { code, stdout } = await worker.stop();
    expect(code).toBe(0);
    expect(jsonLines(stdout).map(({ error }) => error.code)).toEqual(
      Array(pollsSeen(silent)).fill('TIMEOUT'),
    );
    expect((await nats.read('SNMPKIT_SAMPLES')).map(({ text }) => text).join('')).toBe(stdout);
  });

  it('waits for a broker that is absent at the start, and sends it no SNMP secret', async () => {
    const nats = await startNats();
    await nats.stop();
    const user = `name: ${USER.name}, auth_proto: sha, auth_key: ${USER.authPassphrase}, priv_proto: aes, priv_key: ${USER.privPassphrase}`;
    const files = [
      jobFile(
        fleet,
        ['core 1.example.net/*>é'],
        0.5,
        `options: { version: 3 }, user: { ${user} }, charts: [${TRAFFIC}]`,
      ),
      jobFile(fleet, ['plain'], 0.5, `community: public, charts: [${TRAFFIC}]`),
    ];
    const workers = await Promise.all(files.map((file) => startWorker(file, nats.url)));
    await nats.start();
    const spy = await connect({ servers: nats.address });
    let seen = '';
    spy.subscribe('>', {
      callback(_, message) {
        seen += `${message.subject} ${message.headers} ${message.string()}\n`;
      },
    });
    await until(() =>
      [
        'samples.plain ',
        '"up":true',
        'samples.core%201%2Eexample%2Enet%2F%2A%3E%C3%A9 ',
        'turns.',
        '"counts"',
      ].every((text) => seen.includes(text)),
    );
    await Promise.all(workers.map((worker) => worker.stop()));
    await spy.close();
    expect(seen).not.toMatch(new RegExp(`public|${USER.name}|${USER.authPassphrase}|${USER.privPassphrase}`));
  });

  it('splits a poll that is over max_payload, and has rates though its readings are too', async () => {
    const nats = await startNats({ config: 'max_payload: 2048' });
    const dimensions = Array.from(
      { length: 8 },
      (_, n) => `{ name: d${n}, oid: 1.3.6.1.2.1.31.1.1.1.6, algorithm: incremental }`,
    );
    const chart = `{ id: t, multiply_range: [1, 50], dimensions: [${dimensions}] }`;
    const worker = await startWorker(
      jobFile(fleet, ['big'], 1, `max_request_size: 200, charts: [${chart}]`),
      nats.url,
    );
    await until(() => worker.polls() >= 2);
    const { stdout, stderr } = await worker.stop();
    const parts = await nats.read('SNMPKIT_SAMPLES');
    expect(parts.map(({ text }) => text).join('')).toBe(stdout);
    expect(parts.every(({ text }) => text.endsWith('}\n'))).toBe(true);
    expect(parts[1].header('Snmpkit-Part')).toMatch(/^2\/\d+$/);
    expect(jsonLines(stdout).at(-2).value).toBeGreaterThan(0);
    expect(stderr).toContain('big: each worker keeps its own counters for the rates');
  });

  it('goes on when its state is damaged, and when its streams are deleted', async () => {
    const nats = await startNats({ jetstream: 'max_memory_store: 1MB' });
    const worker = await startWorker(jobFile(fleet, ['a'], 0.3), nats.url);
    const morePolls = (count = worker.polls()) => until(() => worker.polls() > count + 1);
    await morePolls();
    await nats.manage(async (manager) => {
      const bucket = await new Kvm(manager.jetstream()).open('SNMPKIT_STATE');
      const keys: string[] = [];
      for await (const key of await bucket.keys()) keys.push(key);
      expect(keys).toHaveLength(2);
      for (const key of keys) await bucket.put(key, '{');
    });
    await morePolls();
    for (const name of ['SNMPKIT_TURNS', 'SNMPKIT_SAMPLES', 'KV_SNMPKIT_STATE']) {
      await nats.manage(({ streams }) => streams.delete(name));
      await morePolls();
    }
    expect((await worker.stop()).code).toBe(0);
  });
});
