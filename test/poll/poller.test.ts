import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import type { Job } from '../../src/core/poll/job.js';
import type { Readings } from '../../src/core/poll/readings.js';
import { counter, device, gauge, IF, IFX, jobWith, text, ticks, UPTIME, valuesOf } from './support.js';

// Timers stay real, for the time-outs of lost requests. Only the clocks are ours to move.
beforeEach(() => void vi.useFakeTimers({ toFake: ['Date', 'hrtime'] }));
afterEach(() => void vi.useRealTimers());

const IN = `${IF}.10.1`;
const RATE =
  '{ id: c, dimensions: [{ name: in, oid: ifInOctets.1, algorithm: incremental, multiplier: -8, divisor: 10 }] }';
const IMPATIENT = 'timeout: 0.2, retries: 0';

/** Polls every 10 s, and passes the readings on through JSON. */
function series(agent: ReturnType<typeof device>, job: Job) {
  const poller = agent.poller();
  let readings: Readings | undefined;
  return async (changes = {}, by = poller, what = job) => {
    Object.assign(agent.objects, changes);
    vi.advanceTimersByTime(10_000);
    const poll = await by.poll(what, readings);
    readings = poll.readings && JSON.parse(JSON.stringify(poll.readings));
    return poll.result;
  };
}

describe('rates', () => {
  const at = (uptime: number, count: number | bigint) => ({ [UPTIME]: ticks(uptime), [IN]: counter(count) });

  it.each([
    ['rise', at(5000, 100), at(6000, 1100), -80],
    ['32-bit wrap', at(5000, 2 ** 32 - 400), at(6000, 600), -80],
    ['64-bit wrap', at(5000, 2n ** 64n - 400n), at(6000, 600n), -80],
    ['rise past 2^53', at(5000, 2n ** 60n + 1n), at(6000, 2n ** 60n + 1001n), -80],
    ['reboot', at(5000, 100), at(300, 1100), null],
  ])('across a %s', async (_, first, second, rate) => {
    const poll = series(device({}), jobWith(RATE));
    expect(valuesOf(await poll(first))).toEqual({ 'c.in': null });
    expect(valuesOf(await poll(second))).toEqual({ 'c.in': rate });
  });

  it.each([-15_000, 0, 4000])('stay right on a machine whose clock is %i ms off', async (skew) => {
    const agent = device({});
    const poll = series(agent, jobWith(RATE));
    await poll(at(5000, 100));
    vi.setSystemTime(Date.now() + skew);
    expect(valuesOf(await poll(at(6000, 1100), agent.poller()))).toEqual({ 'c.in': -80 });
  });

  it('ignore a change of the date', async () => {
    const poll = series(device({}), jobWith(RATE));
    await poll({ [IN]: counter(100) });
    vi.setSystemTime(Date.now() + 3_600_000);
    expect(valuesOf(await poll({ [IN]: counter(1100) }))).toEqual({ 'c.in': -80 });
  });

  it('go on from readings that the first release stored', async () => {
    const job = jobWith(RATE);
    const stored = `{"version":1,"source":"${job.plan.key} h","time":${Date.now() - 10_000},"steady":7,"clock":"AAAAAAAA",
      "uptime":5000,"missed":0,"counts":[${2 ** 32 - 400}],"delays":[0],"indexes":[]}`;
    const { result } = await device(at(6000, 600)).poller().poll(job, JSON.parse(stored));
    expect(valuesOf(result)).toEqual({ 'c.in': -80 });
  });

  it('tell a dip from a wrap on any machine', async () => {
    const agent = device({});
    const poll = series(agent, jobWith(RATE));
    const rates = [];
    for (const [n, count] of [3e9, 3e9 + 1000, 2e9, 3e9 + 3000].entries()) {
      rates.push(valuesOf(await poll(at(5000 + n * 1000, count), agent.poller()))['c.in']);
    }
    expect(rates).toEqual([null, -80, null, -80]);
  });

  it('do not use the readings of other charts', async () => {
    const poll = series(device({ [`${IF}.10.2`]: counter(9000) }), jobWith(RATE));
    await poll(at(5000, 100));
    expect(valuesOf(await poll(at(6000, 1100), undefined, jobWith(RATE.replace('.1', '.2'))))).toEqual({
      'c.in': null,
    });
  });

  it.each([
    ['restarts', at(20, 7), [null, null]],
    ['only loses a request', at(6020, 2000), [-80, -80]],
  ])('have no spike where the agent %s in the middle of a poll', async (_, after, rates) => {
    const agent = device({});
    const poll = series(agent, jobWith(RATE, 'options: { max_request_size: 1, timeout: 0.2, retries: 50 }'));
    await poll(at(5000, 1000));
    const lost = agent.sizes.length + 2;
    agent.answers = (count) => count !== lost || !Object.assign(agent.objects, after);
    const results = [await poll(at(6000, 2000)), await poll(at(7020, 3000))];
    expect(results.map((result) => valuesOf(result)['c.in'])).toEqual(rates);
  });

  it('go by when each value came', async () => {
    const agent = device({});
    const poll = series(agent, jobWith(RATE, 'options: { max_request_size: 1 }'));
    await poll(at(5000, 0));
    agent.answers = (count) => Boolean(count !== 4 || vi.advanceTimersByTime(10_000));
    expect(valuesOf(await poll(at(6000, 2000)))).toEqual({ 'c.in': -80 });
  });

  it.each([
    [1, -40],
    [3, null],
  ])('after %i lost polls are %s', async (lost, rate) => {
    const agent = device({});
    const poll = series(agent, jobWith(RATE, `options: { ${IMPATIENT} }`));
    await poll(at(5000, 100));
    agent.answers = () => false;
    for (let n = 0; n < lost; n++) expect((await poll()).error?.code).toBe('TIMEOUT');
    agent.answers = () => true;
    expect(valuesOf(await poll(at(6000 + lost * 1000, 1100)))).toEqual({ 'c.in': rate });
    expect(agent.opened).toBe(1 + lost);
  });
});

describe('requests', () => {
  const RANGE = '{ id: p, multiply_range: [1, 5], dimensions: [{ name: d, oid: ifSpeed }] }';
  const speeds = () => Object.fromEntries([1, 2, 4, 5].map((n) => [`${IF}.5.${n}`, gauge(n)]));
  const expected = { 'p_1.d': 1, 'p_2.d': 2, 'p_3.d': null, 'p_4.d': 4, 'p_5.d': 5 };

  it('keep within max_request_size', async () => {
    const agent = device(speeds());
    await series(agent, jobWith(RANGE, 'options: { max_request_size: 2 }'))();
    expect(agent.sizes).toEqual([2, 2, 1]);
  });

  it.each([1, 2])('get past a missing value in version %i', async (version) => {
    const result = await series(device(speeds()), jobWith(RANGE, `options: { version: ${version} }`))();
    expect([valuesOf(result), result.missing, result.error]).toEqual([expected, 1, undefined]);
  });

  it('get past an OID that the agent fails on, and say so', async () => {
    const result = await series(device({ ...speeds(), [`${IF}.5.3`]: 'genErr' }), jobWith(RANGE))();
    expect([valuesOf(result), result.error?.code]).toEqual([expected, 'AGENT_ERROR']);
  });

  it('keep what came before the agent fell silent', async () => {
    const agent = device(speeds());
    agent.answers = (count) => count === 1;
    const result = await series(agent, jobWith(RANGE, `options: { max_request_size: 2, ${IMPATIENT} }`))();
    expect([valuesOf(result), result.error?.code]).toEqual([{ 'p_1.d': 1, 'p_2.d': 2 }, 'TIMEOUT']);
  });
});

describe('values', () => {
  it.each([
    [text(' 0.25\0'), 0.25],
    [text('0.48 A'), 0.48],
    [text('-3.5dBm\0'), -3.5],
    [text('23 °C'), 23],
    [text('45%'), 45],
    [text('1,5 V'), null],
    [text('192.0.2.1'), null],
    [text('2026-01-02'), null],
    [text('3 days 4 hours'), null],
    [text('0xFF'), null],
    [text('1e999'), null],
    [text('N/A'), null],
    [text(''), null],
    [{ type: 'Integer', value: -7 }, -7],
    [{ type: 'OpaqueFloat', value: 0.1 }, 0.1],
    [{ type: 'IpAddress', value: '192.0.2.1' }, null],
  ] as const)('reads %j as %s', async (value, number) => {
    const job = jobWith('{ id: c, dimensions: [{ name: d, oid: ifInOctets.1 }] }');
    expect(valuesOf(await series(device({ [IN]: value }), job)())).toEqual({ 'c.d': number });
  });

  it('may be shares of their row', async () => {
    const share = (n: number) => `{ name: d${n}, oid: ifSpeed.${n}, algorithm: percentage-of-absolute-row }`;
    const agent = device({ [`${IF}.5.1`]: gauge(10), [`${IF}.5.2`]: gauge(30) });
    const result = await series(agent, jobWith(`{ id: c, dimensions: [${share(1)}, ${share(2)}] }`))();
    expect(valuesOf(result)).toEqual({ 'c.d1': 25, 'c.d2': 75 });
  });
});

describe('columns', () => {
  const TABLE = `{ id: t, labels: { port: ifName, mac: ifPhysAddress }, dimensions: [
    { name: in, oid: ifInOctets, algorithm: incremental }, { name: mtu, oid: ifMtu }] }`;

  it('are joined by index, with labels from other tables, and without their holes', async () => {
    const agent = device({
      [`${IF}.4.2`]: gauge(1500),
      [`${IF}.6.2`]: text('ABCDEF'),
      [`${IF}.10.10`]: counter(1),
      [`${IFX}.1.10`]: text('ten'),
      [`${IFX}.1.11`]: text('no values'),
    });
    const result = await series(agent, jobWith(TABLE))();
    expect(valuesOf(result)).toEqual({ 't.2.mtu': 1500, 't.10.in': null });
    expect(result.rows.map(({ labels }) => labels)).toEqual([
      [null, '41:42:43:44:45:46'],
      ['ten', null],
    ]);
  });

  it('keep their rates while rows come and go', async () => {
    const agent = device({ [IN]: counter(0), [`${IF}.10.5`]: counter(500), [`${IF}.10.7`]: counter(700) });
    const poll = series(agent, jobWith(`${TABLE}, ${RATE.replace('.1', '.7')}`));
    await poll();
    delete agent.objects[IN];
    const result = await poll({
      [`${IF}.10.5`]: counter(550),
      [`${IF}.10.6`]: counter(900),
      [`${IF}.10.7`]: counter(800),
    });
    expect(valuesOf(result)).toEqual({ 'c.in': -8, 't.5.in': 5, 't.6.in': null, 't.7.in': 10 });
  });

  it('have rates that go by when each value came', async () => {
    const agent = device({ [IN]: counter(0) });
    const poll = series(agent, jobWith(TABLE));
    await poll();
    const late = agent.sizes.length + 2;
    agent.answers = (count) => Boolean(count !== late || vi.advanceTimersByTime(10_000));
    expect(valuesOf(await poll({ [IN]: counter(2000) }))).toEqual({ 't.1.in': 100 });
  });

  it('count as missing where the agent has none of them', async () => {
    expect((await series(device({}), jobWith(TABLE))()).missing).toBe(2);
  });
});
