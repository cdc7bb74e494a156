import { DiscardPolicy } from '@nats-io/jetstream';
import { nanos } from '@nats-io/transport-node';
import { describe, expect, it, vi } from 'vitest';
import { netSnmp, words } from '../support/run.js';
import { AUTH_PASS, PRIV_PASS } from '../support/snmpd.js';
import { COLD_START, LINK_DOWN, listen, OPS, OPS_CONFIG, OPS_FLAGS, v2c, v3 } from '../traps/support.js';
import { type Nats, startNats, until } from './support.js';

const receiver = (nats: Nats, flags = '', options = {}) =>
  listen(`--community public --json --nats ${nats.url} ${flags}`, options);
const inform = (requestId: number, text = `${requestId}`) => v2c({ inform: true, requestId, text });
const texts = async (nats: Nats, stream = 'SNMPKIT_TRAPS') =>
  (await nats.read(stream)).map(({ text }) => JSON.parse(text).varbinds[0].value);

describe.concurrent('trap-listen --nats', () => {
  it('publishes what --json prints, under the trap OID, and no secret', async () => {
    const nats = await startNats();
    const running = await receiver(nats, '', { config: OPS_CONFIG });
    const longest = `1.3${'.4294967295'.repeat(126)}`;
    await running.send(v2c({ text: 'é' }), v2c({ text: 'é' }), v2c({ oid: longest }));
    await netSnmp('snmptrap', [
      ...words(`-v1 -c public ${running.address} 1.3.6.1.4.1.32473 127.0.0.1 6 17 1`),
    ]);
    const sent = await netSnmp('snmpinform', words(`${OPS_FLAGS} -t 20 ${running.address} 1 ${LINK_DOWN}`));
    expect(sent.code).toBe(0);
    const stored = await nats.read('SNMPKIT_TRAPS');
    const oids = [COLD_START, COLD_START, longest, '1.3.6.1.4.1.32473.0.17', LINK_DOWN];
    expect(stored.map(({ subject }) => subject)).toEqual(oids.map((oid) => `snmpkit.traps.${oid}`));
    expect(stored.map(({ header }) => header('Snmpkit-Version'))).toEqual(oids.map(() => '1'));
    const { stdout, stderr } = await running.stop();
    expect(stored.map(({ text }) => `${text}\n`).join('')).toBe(stdout);
    expect(stdout).not.toMatch(new RegExp(`public|${AUTH_PASS}|${PRIV_PASS}`));
    expect(stderr).toContain('dropped 0, discoveries 1, nats took 5');
    const { config } = await nats.manage(({ streams }) => streams.info('SNMPKIT_TRAPS'));
    expect(config).toMatchObject({ storage: 'file', max_age: nanos(7 * 86_400_000), max_bytes: 2 ** 30 });
  });

  it('stores an inform once that comes twice and to two receivers, in v2c and v3', async () => {
    const nats = await startNats();
    const engines = ['80007ed9046f6e65', '80007ed90474776f'];
    const receivers = await Promise.all(
      engines.map((engine) => receiver(nats, `--engine-id ${engine}`, { config: OPS_CONFIG })),
    );
    for (const [at, running] of receivers.entries()) {
      const secure = v3(OPS, { engine: engines[at], engineTime: 1, inform: true, requestId: 2, text: 'v3' });
      for (const [n, packet] of [inform(1), inform(1), secure, secure].entries()) {
        await running.send(packet);
        await until(() => running.answers.length > n);
      }
    }
    expect(await texts(nats)).toEqual(['1', 'v3']);
  });

  it('starts without the broker, answers nothing until it comes, and then has lost nothing', async () => {
    const nats = await startNats();
    await nats.stop();
    const running = await receiver(nats);
    expect(running.stderr).toContain(`NATS at ${nats.address}: Connection refused; trying again`);
    await running.send(v2c({ text: 'trap' }), inform(1), inform(1), v2c({ text: 'last' }));
    await until(() => running.records().length === 3);
    expect(running.answers).toEqual([]);
    await nats.start();
    await until(() => running.answers.length > 0);
    await running.stop();
    expect(await texts(nats)).toEqual(['trap', '1', 'last']);
  });

  it('bounds what waits for the broker, and counts the rest as dropped', async () => {
    const nats = await startNats();
    const running = await receiver(nats, '-Ln --stats 0.05 --match coldStart');
    await nats.stop();
    let sent = 0;
    for (; !running.stderr.includes('nats: dropped a notification: its queue is full'); sent += 2) {
      expect(sent).toBeLessThan(1000);
      // The inform is left out, so it is answered at once, and shows that the two traps have been read.
      const mark = v2c({ oid: LINK_DOWN, inform: true, requestId: sent });
      await running.send(...Array(2).fill(v2c({ text: 'x'.repeat(60_000) })), mark);
      await vi.waitUntil(() => running.answers.length > sent / 2, { timeout: 60_000, interval: 2 });
    }
    await nats.start();
    const latest = (pattern: RegExp) => Number([...running.stderr.matchAll(pattern)].at(-1)?.[1]);
    await until(() => latest(/nats: (\d+)/g) + latest(/nats took (\d+)/g) === sent);
    await running.stop();
    const took = latest(/nats took (\d+)/g);
    expect((await nats.manage(({ streams }) => streams.info('SNMPKIT_TRAPS'))).state.messages).toBe(took);
  });

  it('stores a trap once whose first publishing got no answer', async () => {
    const nats = await startNats();
    const running = await receiver(nats);
    nats.signal('SIGSTOP');
    await running.send(v2c({ text: 'trap' }), inform(1));
    await until(() => running.stderr.includes('no answer in time; trying again'));
    expect(running.answers).toEqual([]);
    nats.signal('SIGCONT');
    await until(() => running.answers.length > 0);
    expect((await texts(nats)).sort()).toEqual(['1', 'trap']);
  });

  it('drops and counts what is over max_payload, leaves it unanswered, and goes on', async () => {
    const nats = await startNats({ config: 'max_payload: 4096' });
    const running = await receiver(nats);
    await running.send(inform(1, 'x'.repeat(3000)), inform(2));
    await until(() => running.answers.length > 0);
    const { stderr } = await running.stop();
    expect(stderr).toContain(
      "nats: dropped a notification: the message is larger than the server's max_payload",
    );
    expect(stderr).toContain('dropped 1 (nats: 1)');
    expect(running.answers).toHaveLength(1);
    expect(await texts(nats)).toEqual(['2']);
  });

  it("uses an operator's stream as it is, under any name, and answers nothing that it refuses", async () => {
    const nats = await startNats();
    const settings = { max_msgs: 1, discard: DiscardPolicy.New, duplicate_window: nanos(10_000) };
    const made = await nats.manage(({ streams }) =>
      streams.add({ name: 'OURS', subjects: ['lab.>'], ...settings }),
    );
    const running = await receiver(nats, '--nats-prefix lab');
    await running.send(inform(1), inform(2));
    await until(() => running.stderr.includes('dropped a notification: maximum messages exceeded'));
    await until(() => running.answers.length > 0);
    expect((await running.stop()).stderr).toContain('warning: OURS detects duplicates for 10 s only');
    expect(running.answers).toHaveLength(1);
    expect(await texts(nats, 'OURS')).toEqual(['1']);
    const all = await nats.manage(({ streams }) => streams.list().next());
    expect(all.map(({ config }) => config)).toEqual([made.config]);
  });

  it("drops what an operator's streams leave out, and holds up nothing else", async () => {
    const nats = await startNats();
    await nats.manage(({ streams }) =>
      streams.add({ name: 'OURS', subjects: [`snmpkit.traps.${COLD_START}`] }),
    );
    const running = await receiver(nats);
    await running.send(v2c({ oid: LINK_DOWN }), inform(1));
    await until(() => running.answers.length > 0);
    expect((await running.stop()).stderr).toContain(
      `dropped a notification: no stream takes snmpkit.traps.${LINK_DOWN}`,
    );
    expect(await texts(nats, 'OURS')).toEqual(['1']);
  });

  it('fits its stream to a small server, and makes it again when it is deleted', async () => {
    const nats = await startNats({ jetstream: 'max_file_store: 100MB' });
    const running = await receiver(nats);
    expect(running.stderr).toContain('created the stream SNMPKIT_TRAPS, which holds 64 MiB');
    await nats.manage(({ streams }) => streams.delete('SNMPKIT_TRAPS'));
    await running.send(inform(1));
    await until(() => running.answers.length > 0);
    expect(await texts(nats)).toEqual(['1']);
  });
});
