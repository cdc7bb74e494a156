import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startFleet } from '../../bench/support/fleet.js';
import { parseHosts, queryAgents, SnmpError } from '../../src/index.js';

const nameOf = async (session) => `${Buffer.from((await session.get(['1.3.6.1.2.1.1.5.0']))[0].value.value)}`;
const user = {
  name: 'bench',
  auth: { protocol: 'SHA', passphrase: 'auth-secret' },
  priv: { protocol: 'AES', passphrase: 'priv-secret' },
};

async function all(outcomes) {
  const list = [];
  for await (const outcome of outcomes) list.push(outcome);
  return list;
}

describe.runIf(process.platform === 'linux')('queryAgents', () => {
  let fleet;
  let options;
  /** The tenth agent. */
  const DEAD = '127.1.0.10';
  beforeAll(async () => {
    fleet = await startFleet({ agents: 100, deadEvery: 10 });
    options = { community: 'public', port: fleet.port, timeout: 600_000 };
  });
  afterAll(() => fleet.stop());

  it('gives each agent its own result, from a few sockets', async () => {
    const ports = new Set();
    const tap = ({ localPort }) => ports.add(localPort);
    const outcomes = await all(queryAgents(fleet.alive, { ...options, tap }, nameOf));
    expect(outcomes.filter(({ agent, result }) => agent === result)).toHaveLength(90);
    expect(ports.size).toBeLessThanOrEqual(8);
  });

  it('takes credentials for one agent, and reports a failure as an outcome', async () => {
    const agents = [
      ...parseHosts('127.1.0.1/32'),
      { agent: '127.1.0.2', user },
      { agent: '127.1.0.3', user: { name: 'nobody' } },
      { agent: DEAD, community: 'public', timeout: 10, retries: 0 },
      'no good',
    ];
    const outcomes = await all(queryAgents(agents, options, nameOf));
    expect(
      Object.fromEntries(outcomes.map(({ agent, result, error }) => [agent, result ?? error.code])),
    ).toEqual({
      '127.1.0.1': '127.1.0.1',
      '127.1.0.2': '127.1.0.2',
      '127.1.0.3': 'UNKNOWN_USER',
      [DEAD]: 'TIMEOUT',
      'no good': 'INVALID_ADDRESS',
    });
  });

  it('lets neither dead agents nor slow names hold up the one behind them', async () => {
    const lookup = (host) => (host === 'quick' ? Promise.resolve('127.1.0.1') : new Promise(() => {}));
    const agents = [...Array(1100).fill(DEAD), ...Array(1100).fill('slow'), 'quick'];
    const outcomes = queryAgents(agents, { ...options, lookup }, nameOf);
    expect((await outcomes.next()).value).toEqual({ agent: 'quick', result: '127.1.0.1' });
    await outcomes.return(undefined);
  });

  it('lets no slow agents that keep answering hold up the one behind them', async () => {
    const task = async (session, agent) => {
      await nameOf(session);
      while ((await nameOf(session)) === '127.1.0.1') await sleep(900);
      return agent;
    };
    const outcomes = queryAgents([...Array(1030).fill('127.1.0.1'), '127.1.0.2'], options, task);
    expect((await outcomes.next()).value.result).toBe('127.1.0.2');
    await outcomes.return(undefined);
  });

  it('gives walks fewer requests in a list that is long, or may be', async () => {
    const share = async (agents, more = {}) => {
      const task = async ({ inFlight }) => inFlight;
      for await (const { result } of queryAgents(agents, { ...options, ...more }, task)) return result;
    };
    expect(await share(fleet.alive)).toBe(8);
    expect(await share(parseHosts('127.1.0.0/23'))).toBe(2);
    expect(await share(fleet.alive.values())).toBe(1);
    expect(await share(fleet.alive.values(), { concurrency: 320 })).toBe(4);
    expect(await share(fleet.alive.values(), { inFlight: 3 })).toBe(3);
  });

  it('works on as many agents at once as it may, and no more', async () => {
    let [open, most] = [0, 0];
    const task = async (session) => {
      most = Math.max(most, ++open);
      return nameOf(session).finally(() => open--);
    };
    expect(await all(queryAgents(fleet.alive, { ...options, concurrency: 7 }, task))).toHaveLength(90);
    expect(most).toBe(7);
  });

  it('keeps to a rate', async () => {
    await fleet.stats();
    const paced = queryAgents(fleet.alive.slice(0, 21), { ...options, rate: 1 }, nameOf);
    // With no rate, every request would be out before the first answer.
    for await (const { agent } of paced) if (agent) break;
    expect((await fleet.stats()).requests).toBeLessThan(21);
  });

  it('stops reading an endless list, and closes its sessions, when the loop is left', async () => {
    const waiting = [];
    let taken = 0;
    function* endless() {
      for (;;) yield taken++ === 1 ? '127.1.0.1' : DEAD;
    }
    const task = (session) => {
      const name = nameOf(session);
      waiting.push(name.catch(({ code }) => code));
      return name;
    };
    for await (const { agent } of queryAgents(endless(), { ...options, concurrency: 3 }, task))
      if (agent) break;
    expect(new Set(await Promise.all(waiting))).toEqual(new Set(['CLOSED', '127.1.0.1']));
    expect(taken).toBeLessThan(7);
  });

  it('ends with a signal, and with an error that is no SnmpError', async () => {
    const stop = new AbortController();
    const aborted = all(
      queryAgents([DEAD], { ...options, signal: stop.signal, tap: () => stop.abort() }, nameOf),
    );
    await expect(aborted).rejects.toMatchObject({ code: 'ABORTED' });
    const task = (session, agent) =>
      agent === DEAD ? nameOf(session) : Promise.reject(new TypeError('mine'));
    await expect(all(queryAgents([DEAD, '127.1.0.1'], options, task))).rejects.toThrow(TypeError);
  });

  it('refuses wrong arguments', async () => {
    await expect(all(queryAgents([DEAD], { ...options, concurrency: 0 }, nameOf))).rejects.toThrow(SnmpError);
    await expect(all(queryAgents([DEAD], {}, nameOf))).rejects.toThrow('neither a community nor a user');
    await expect(all(queryAgents(DEAD, options, nameOf))).rejects.toThrow('not text');
  });
});
