import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, it, onTestFinished, vi } from 'vitest';
import { startFleet } from '../../bench/support/fleet.js';
import { listen, v2c } from '../traps/support.js';
import { jobFile, jobNames, pollsOf, startNats, startWorker, steps, until } from './support.js';

async function freeTcpPort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** While the servers elect a leader, they refuse requests or leave them unanswered. */
const eventually = <Value>(request: () => Value) => vi.waitFor(request, { timeout: 60_000, interval: 200 });

it('moves to another server of a cluster, which it was not told of, when its own is killed', async () => {
  const ports = await Promise.all([0, 1, 2].map(freeTcpPort));
  const routes = ports.map((port) => `"nats://127.0.0.1:${port}"`);
  const [fleet, doomed, other] = await Promise.all([
    startFleet({ agents: 10 }),
    ...ports.map((port) =>
      startNats({
        config: `server_name: s${port}\ncluster { name: c, listen: "127.0.0.1:${port}", routes: [${routes}] }`,
      }),
    ),
  ]);
  onTestFinished(fleet.stop);
  await eventually(() => other.manage(({ streams }) => streams.add({ name: 'READY', num_replicas: 3 })));
  const flags = `${doomed.url} --nats-replicas 3`;
  const file = jobFile(fleet, jobNames(10), 1);
  const [receiver, ...workers] = await Promise.all([
    listen(`--community public --nats ${flags}`),
    startWorker(file, flags),
    startWorker(file, flags),
  ]);
  const polls = () => workers[0].polls() + workers[1].polls();
  await receiver.send(v2c({ inform: true, requestId: 1 }));
  await until(() => receiver.answers.length === 1 && polls() >= 20);

  await doomed.stop();
  await receiver.send(v2c({ inform: true, requestId: 2 }));
  const before = polls();
  await until(() => receiver.answers.length === 2 && polls() >= before + 30);
  await Promise.all(workers.map((worker) => worker.stop()));
  expect(await eventually(() => other.read('SNMPKIT_TRAPS'))).toHaveLength(2);
  const tasks = await eventually(() => other.manage(({ streams }) => streams.info('SNMPKIT_TURNS')));
  expect(tasks.config).toMatchObject({ storage: 'file', num_replicas: 3 });
  for (const ofJob of (await eventually(() => pollsOf(other))).values()) {
    expect(Math.min(...steps(ofJob))).toBeGreaterThanOrEqual(1);
    expect(ofJob.at(-1)!.rate).toBeGreaterThan(0);
  }
});
