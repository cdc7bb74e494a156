// Agents that misbehave, under `poll` and `watch` alike.
import { describe, expect, it, onTestFinished } from 'vitest';
import { compareOids, parseOid } from '../../src/core/protocol/oid.js';
import { END_OF_MIB_VIEW, NULL } from '../../src/core/protocol/value.js';
import { Watcher } from '../../src/core/watch/watcher.js';
import { counter, device, IF, jobWith, mib, ticks, UPTIME } from './support.js';

const PORTS = Array.from({ length: 30 }, (_, n) => n + 1);
const CELLS = PORTS.map((n) => `${IF}.10.${n}`);
const ports = () =>
  device({ [UPTIME]: ticks(9000), ...Object.fromEntries(CELLS.map((oid, n) => [oid, counter(n + 1)])) });
const failing = (errorStatus: number, errorIndex: number, request) => ({
  errorStatus,
  errorIndex,
  varbinds: request.varbinds,
});

/** Each gives a function that reads one round. */
const READERS = {
  poll(agent, oids: string[], { version = '2c', retries = 1 } = {}) {
    const dimensions = oids.map((oid) => `{ oid: ${oid}, algorithm: incremental }`);
    const labels = oids[0] === `${IF}.10` ? 'labels: [ifDescr],' : '';
    const options = `options: { version: ${version}, timeout: 0.05, retries: ${retries} }`;
    const job = jobWith(`{ id: c, ${labels} dimensions: [${dimensions}] }`, options);
    const poller = agent.poller();
    onTestFinished(() => poller.close());
    let kept;
    return async () => {
      const { result, readings } = await poller.poll(job, kept);
      kept = readings && JSON.parse(JSON.stringify(readings));
      const rates = result.values.map((rate) => (Number.isNaN(rate) ? null : rate));
      const labels = result.rows.map((row) => row.labels?.[0]);
      return {
        counts: result.counts.filter((count) => count !== null),
        error: result.error?.code,
        rates,
        labels,
      };
    };
  },
  async watch(agent, oids: string[], { version = '2c', retries = 1 } = {}) {
    const session = await agent.open({ community: 'public', version, timeout: 50, retries });
    onTestFinished(() => session.close());
    const watcher = new Watcher(session, oids.map(parseOid), { mib });
    return async () => {
      const { samples, error } = await watcher.read().catch((error) => ({ samples: [], error }));
      const counts = samples.flatMap(({ value }) => value.value ?? []);
      const [rates, labels] = [samples.map(({ rate }) => rate), samples.map(({ label }) => label)];
      return { counts, error: error?.code, rates, labels };
    };
  },
};

describe.each(Object.entries(READERS))('%s', (_, reader) => {
  const isLong = (request, most = 1) => request.varbinds.length > most;

  describe.each([0, 1, 3])('with %i retries', (retries) => {
    it.each([
      ['drops long requests', (request, reply) => (isLong(request, 12) ? undefined : reply)],
      ['is silent to more than one name', (request, reply) => (isLong(request) ? undefined : reply)],
    ])('reads an agent that %s, and remembers it', async (_, spoil) => {
      const agent = Object.assign(ports(), { spoil });
      const read = await reader(agent, CELLS, { retries });
      for (let n = 0; n < 8; n++) expect(await read()).toMatchObject({ counts: PORTS, error: undefined });
      agent.lost = 0;
      for (let n = 0; n < 8; n++) await read();
      expect(agent.lost).toBeLessThanOrEqual(2);
    });

    it('spends one more request on a dead agent at most', async () => {
      const agent = Object.assign(ports(), { spoil: () => undefined });
      expect((await (await reader(agent, CELLS, { retries }))()).error).toBe('TIMEOUT');
      expect(agent.sizes).toHaveLength(Math.max(2, retries + 1));
    });
  });

  it.each([
    ['answers only the first name', (_, reply) => ({ varbinds: reply.varbinds.slice(0, 1) })],
    [
      'leaves the other names NULL',
      (_, { varbinds }) => ({ varbinds: varbinds.map((each, n) => (n ? { ...each, value: NULL } : each)) }),
    ],
    ['says tooBig to two names', (request, reply) => (isLong(request) ? failing(1, 0, request) : reply)],
    ['says genErr to two names', (request, reply) => (isLong(request) ? failing(5, 0, request) : reply)],
    [
      'says noSuchName of every second name',
      (request, reply) => (isLong(request) ? failing(2, 2, request) : reply),
    ],
    ['answers in another order', (_, reply) => ({ varbinds: reply.varbinds.toReversed() })],
    [
      'adds .0',
      (_, { varbinds }) => ({ varbinds: varbinds.map(({ oid, value }) => ({ oid: [...oid, 0], value })) }),
    ],
  ])('reads an agent that %s', async (_, spoil) => {
    const read = await reader(Object.assign(ports(), { spoil }), CELLS);
    for (let n = 0; n < 3; n++) expect(await read()).toMatchObject({ counts: PORTS, error: undefined });
  });

  describe.each([
    ['0', () => 0],
    ['the first', () => 1],
    ['the last', (count: number) => count],
    ['past the end', (count: number) => count + 1],
  ])('where the error-index is %s', (_, blame) => {
    const spoil = (request, reply) =>
      reply.errorStatus ? { errorIndex: blame(request.varbinds.length) } : reply;
    const others = PORTS.filter((n) => n !== 7);

    it('reads past a missing object, and then asks for it alone', async () => {
      const agent = Object.assign(ports(), { spoil });
      delete agent.objects[CELLS[6]];
      const read = await reader(agent, CELLS, { version: '1' });
      expect(await read()).toMatchObject({ counts: others, error: undefined });
      agent.sizes.length = 0;
      await read();
      expect(agent.sizes.slice(0, 2)).toEqual([30, 1]);
      agent.objects[CELLS[6]] = counter(7);
      expect((await read()).counts).toEqual(PORTS);
      agent.sizes.length = 0;
      await read();
      expect(agent.sizes[0]).toBe(31);
    });

    it('reads past an object that fails, and says so', async () => {
      const agent = Object.assign(ports(), { spoil });
      agent.objects[CELLS[6]] = 'genErr';
      expect(await (await reader(agent, CELLS))()).toMatchObject({ counts: others, error: 'AGENT_ERROR' });
    });
  });

  it.each([
    ['an empty list', () => ({ varbinds: [] })],
    [
      'other names',
      (_, { varbinds }) => ({ varbinds: varbinds.map(({ oid, value }) => ({ oid: [...oid, 1], value })) }),
    ],
  ])('takes no number from %s', async (_, spoil) => {
    const read = await reader(Object.assign(ports(), { spoil }), CELLS);
    expect(await read()).toMatchObject({ counts: [], error: 'BAD_RESPONSE' });
  });

  it('does not split a request where all access is refused', async () => {
    const agent = Object.assign(ports(), { spoil: (request) => failing(16, 0, request) });
    expect([(await (await reader(agent, CELLS))()).error, agent.sizes]).toEqual(['AGENT_ERROR', [31]]);
  });

  it('goes back to whole requests after each passing outage', async () => {
    const agent = ports();
    const read = await reader(agent, CELLS);
    await read();
    for (const lost of [1, 6, 1, 1, 1]) {
      const until = agent.sizes.length + lost;
      agent.answers = (count) => count > until;
      for (let n = 0; n < lost + 2; n++) await read();
      expect(agent.sizes.at(-1)).toBe(31);
    }
  });

  it('remembers an agent that is silent to GETBULK', async () => {
    const spoil = (request, reply) => (request.type === 'GetBulkRequest' ? undefined : reply);
    const agent = Object.assign(ports(), { spoil });
    const read = await reader(agent, [`${IF}.10`], { retries: 3 });
    for (let n = 0; n < 5; n++) expect(await read()).toMatchObject({ counts: PORTS, error: undefined });
    agent.lost = 0;
    for (let n = 0; n < 5; n++) await read();
    expect(agent.lost).toBeLessThan(5);
  });

  it('sorts rows that come unsorted', async () => {
    const order = ['10.3', '10.1', '10.2', '99.1'].map((end) => parseOid(`${IF}.${end}`));
    const agent = ports();
    agent.spoil = ({ type, varbinds: [{ oid }] }, reply) => {
      if (type === 'GetRequest') return reply;
      const at = order.findIndex((each) => compareOids(each, oid) === 0);
      const next = at < 0 ? order.find((each) => compareOids(each, oid) > 0) : order[at + 1];
      return { varbinds: [next ? { oid: next, value: counter(next[10]) } : { oid, value: END_OF_MIB_VIEW }] };
    };
    expect(await (await reader(agent, [`${IF}.10`]))()).toMatchObject({
      counts: [1, 2, 3],
      error: undefined,
    });
  });

  it('drops the NUL that ends a label, in any encoding', async () => {
    const label = { type: 'OctetString', value: Buffer.from('B\xfcro 1\0\0', 'latin1') } as const;
    const agent = device({ [`${IF}.2.1`]: label, [CELLS[0]]: counter(1) });
    expect((await (await reader(agent, [`${IF}.10`]))()).labels).toEqual(['Büro 1']);
  });

  it.each([
    ['a dip', [5000, 5100, 5097, 5200], [9000, 9000, 9000, 9000], [false, true, false, true]],
    ['a 0', [4e9, 4e9 + 100, 0, 4e9 + 300, 4e9 + 400], [], [false, true, false, false, true]],
    ['a dip by half', [3e9, 3e9 + 100, 1.5e9, 1.5e9 + 100], [], [false, true, false, true]],
    ['a 0 for everything', [5000, 0, 5200, 5300], [9e6, 0, 9e6, 9e6], [false, false, false, true]],
  ])('has gaps for %s', async (_, counts, uptimes, hasRates) => {
    const agent = device({});
    const read = await reader(agent, [CELLS[0]]);
    const found = [];
    for (const [n, count] of counts.entries()) {
      Object.assign(agent.objects, { [CELLS[0]]: counter(count), [UPTIME]: ticks(uptimes[n] ?? 9000) });
      await new Promise((done) => setTimeout(done, 3));
      found.push((await read()).rates[0] !== null);
    }
    expect(found).toEqual(hasRates);
  });
});
