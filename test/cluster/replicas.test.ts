import { DiscardPolicy } from '@nats-io/jetstream';
import { expect, it, onTestFinished } from 'vitest';
import { startFleet } from '../../bench/support/fleet.js';
import { listen, v2c } from '../traps/support.js';
import {
  eventually,
  jobFile,
  jobNames,
  pollsOf,
  startCluster,
  startWorker,
  steps,
  until,
} from './support.js';

it('moves to another server of a cluster, which it was not given, when its own is killed', async () => {
  const [fleet, [doomed, other]] = await Promise.all([startFleet({ agents: 10 }), startCluster()]);
  onTestFinished(fleet.stop);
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

// 2.10.27 answers the repeat as a duplicate. answers.test.ts plays that back for servers that do not.
it('answers no repeat of an inform that a full stream refused, and stores it once when there is room', async () => {
  const [nats] = await startCluster();
  const full = { max_msgs: 1, discard: DiscardPolicy.New, num_replicas: 3 };
  await eventually(() =>
    nats.manage(({ streams }) => streams.add({ name: 'FULL', subjects: ['snmpkit.traps.>'], ...full })),
  );
  const [first, second] = await Promise.all(
    [0, 1].map(() => listen(`--community public --stats 0.05 --nats ${nats.url}`)),
  );
  const inform = v2c({ inform: true, requestId: 2, text: 'refused' });
  await first.send(v2c({ inform: true, requestId: 1 }));
  await until(() => first.answers.length === 1);
  for (const drops of [1, 2]) {
    await first.send(inform);
    await until(() => first.stderr.includes(`(nats: ${drops})`) || first.answers.length > 1);
    expect(first.answers).toHaveLength(1);
  }

  await nats.manage(({ streams }) => streams.purge('FULL'));
  await first.send(inform);
  await until(() => first.answers.length === 2);
  await second.send(inform);
  await until(() => second.answers.length === 1);
  expect((await nats.read('FULL')).map(({ text }) => JSON.parse(text).varbinds[0].value)).toEqual([
    'refused',
  ]);
});
