// A leaf node with no JetStream of its own, and the streams on its hub.
import { join } from 'node:path';
import { connect } from '@nats-io/transport-node';
import { describe, expect, it } from 'vitest';
import { freeTcpPort } from '../support/ports.js';
import { folder } from '../support/run.js';
import { listen, v2c } from '../traps/support.js';
import { eventually, type Nats, startNats, startWorker, TRAFFIC, until } from './support.js';

const JOBS = join(
  folder({ jobs: `jobs: [{ name: a, hostname: 'sim:demo', update_every: 0.2, charts: [${TRAFFIC}] }]` }),
  'jobs',
);

async function startHubAndLeaf({ jetstream = '', both = '', leafOnly = '' }) {
  const port = await freeTcpPort();
  const hub = await startNats({ jetstream, config: `${both}\nleafnodes { listen: "127.0.0.1:${port}" }` });
  await hub.manage(({ streams }) => streams.add({ name: 'READY', subjects: ['ready', 'own.traps.>'] }));
  const leaf = await startNats({
    jetstream: false,
    config: `${both}\n${leafOnly}\nleafnodes { remotes: [{ url: "nats://127.0.0.1:${port}" }] }`,
  });
  const client = await connect({ servers: leaf.address });
  await eventually(() => client.request('ready'));
  await client.close();
  return { hub, leaf };
}

async function storesInformAndPolls(hub: Nats, flags: string) {
  const [receiver, worker] = await Promise.all([
    listen(`--community public --nats ${flags}`),
    startWorker(JOBS, flags),
  ]);
  await receiver.send(v2c({ inform: true }));
  await until(() => receiver.answers.length > 0 && worker.polls() >= 4);
  const [{ stdout }] = await Promise.all([worker.stop(), receiver.stop()]);
  expect(await hub.read('SNMPKIT_TRAPS')).toHaveLength(1);
  const samples = await hub.read('SNMPKIT_SAMPLES');
  expect(samples.map(({ text }) => text).join('')).toBe(stdout);
  // A rate shows that the bucket is both written and read.
  expect(JSON.parse(samples.at(-1).text.split('\n')[0]).value).toBeTypeOf('number');
  // From a leaf node we cannot see whether the hub is a cluster.
  expect((await hub.manage(({ streams }) => streams.info('SNMPKIT_TURNS'))).config.storage).toBe('file');
}

describe.concurrent('through a leaf node', () => {
  it("everything works with the hub's domain named", async () => {
    const { hub, leaf } = await startHubAndLeaf({ jetstream: 'domain: hub' });
    await storesInformAndPolls(hub, `${leaf.url} --nats-domain hub`);
  });

  it.each([
    ['a domain', { jetstream: 'domain: hub', leafOnly: 'default_js_domain: { "$G": hub }' }],
    ['none', { both: 'default_js_domain: { "$G": "" }' }],
  ])('everything works without a flag where default_js_domain names %s', async (_, config) => {
    const { hub, leaf } = await startHubAndLeaf(config);
    await storesInformAndPolls(hub, leaf.url);
  });

  it.each(['', 'server_name: leaf'])(
    "a receiver needs no more than a stream on the hub, with '%s'",
    async (leafOnly) => {
      const { hub, leaf } = await startHubAndLeaf({ leafOnly });
      const receiver = await listen(`--community public --nats ${leaf.url} --nats-prefix own`);
      await receiver.send(v2c({ inform: true, oid: '1.3.6' }));
      await until(() => receiver.answers.length > 0);
      expect((await hub.read('READY')).map(({ subject }) => subject)).toEqual(['ready', 'own.traps.1.3.6']);
    },
  );

  it('a worker that reaches no JetStream is told of --nats-domain', async () => {
    const { leaf } = await startHubAndLeaf({ jetstream: 'domain: hub', leafOnly: 'server_name: leaf' });
    const worker = await startWorker(JOBS, leaf.url);
    expect((await worker.stop()).stderr).toContain('a leaf node may need --nats-domain');
  });

  it('a hub that is away at the start is waited for', async () => {
    const { hub, leaf } = await startHubAndLeaf({ jetstream: 'domain: hub' });
    await hub.stop();
    const receiver = await listen(`--community public --nats ${leaf.url} --nats-domain hub`);
    await until(() => receiver.stderr.includes('no JetStream answers in the domain hub; trying again'));
    await receiver.send(v2c({ inform: true }));
    await hub.start();
    await until(() => receiver.answers.length > 0);
    expect(await hub.read('SNMPKIT_TRAPS')).toHaveLength(1);
  });
});
