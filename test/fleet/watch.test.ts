import { once } from 'node:events';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Agent } from '../../src/core/agent/agent.js';
import { serveAgent } from '../../src/core/agent/server.js';
import { connectAgent } from '../../src/core/agent/simulate.js';
import { ObjectTree } from '../../src/core/agent/tree.js';
import { loadMibs } from '../../src/core/mib/load.js';
import { Watcher } from '../../src/core/watch/watcher.js';
import { openSession, parseOid } from '../../src/index.js';
import { SNMPKIT, snmpkit, start, words } from '../support/run.js';
import { E, startSnmpd } from '../support/snmpd.js';
import { has } from '../support/tools.js';
import { env, onTerminal } from './support.js';

const IF_IN_OCTETS = '1.3.6.1.2.1.2.2.1.10';
const IF_HC_IN_OCTETS = '1.3.6.1.2.1.31.1.1.1.6';
const mib = loadMibs({ cache: false });
const text = (value?: string) =>
  value === undefined ? undefined : { type: 'OctetString', value: Buffer.from(value) };
const watch = (line: string) => snmpkit(words(`watch --interval 10ms ${line}`), { env });
const records = (stdout: string) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** A device whose state the test sets. `onUptime` and `onCounter` run as those are read. */
function device() {
  const state = {
    time: 0,
    uptime: 100_000,
    ports: [{ index: 1, name: 'Gi1', alias: 'uplink', octets: 0n }],
    onUptime() {},
    onCounter() {},
  };
  const table = (columns) => ({ rows: () => state.ports, index: (port) => port.index, columns });
  const counter32 = {
    get(port) {
      state.onCounter();
      return { type: 'Counter32', value: Number(port.octets % 2n ** 32n) };
    },
  };
  const objects = new ObjectTree()
    .scalar('1.3.6.1.2.1.1.3', {
      get() {
        state.onUptime();
        return { type: 'TimeTicks', value: state.uptime };
      },
    })
    .table('1.3.6.1.2.1.2.2.1', table({ 2: { get: (port) => text(`Port ${port.index}`) }, 10: counter32 }))
    .table(
      '1.3.6.1.2.1.31.1.1.1',
      table({
        1: { get: (port) => text(port.name) },
        6: { get: (port) => ({ type: 'Counter64', value: port.octets % 2n ** 64n }) },
        18: { get: (port) => text(port.alias) },
      }),
    )
    .table(`${E}.1`, table({ 1: { get: (port) => text(port.alias) }, 2: counter32 }));
  return { state, agent: new Agent({ objects, communities: [{ name: 'public' }] }) };
}

async function sampling(oids: string[], label?: string, version = '2c') {
  const { state, agent } = device();
  const session = await openSession({
    agent: connectAgent(agent),
    community: 'public',
    version,
    timeout: 60_000,
  });
  onTestFinished(() => session.close());
  const watcher = new Watcher(session, oids.map(parseOid), {
    mib,
    label: label && parseOid(label),
    now: () => state.time,
  });
  /** Reads ten seconds on, with the first port's counter at `octets`. */
  const read = async (octets = 0n, uptime = state.uptime + 1000) => {
    Object.assign(state, { time: state.time + 10_000, uptime });
    state.ports[0].octets = octets;
    return (await watcher.read()).samples;
  };
  return { state, read, rates: async (...step) => (await read(...step)).map(({ rate }) => rate) };
}

async function served() {
  const { state, agent } = device();
  const server = await serveAgent(agent, 'udp:127.0.0.1:0');
  onTestFinished(() => server.close());
  return { state, address: `-cpublic -t30 ${server.address}` };
}

describe('rates', () => {
  it('are right across both wraps, and that of the uptime', async () => {
    const { rates } = await sampling([IF_IN_OCTETS, IF_HC_IN_OCTETS]);
    expect(await rates(2n ** 64n - 3000n, 2 ** 32 - 1500)).toEqual([null, null]);
    expect(await rates(2n ** 64n - 1000n)).toEqual([200, 200]);
    expect(await rates(2n ** 64n + 4000n, 500)).toEqual([500, 500]);
  });

  it.each([5n, 9_000_000n])('have a gap after a restart that leaves the counter at %i', async (octets) => {
    const { rates } = await sampling([IF_IN_OCTETS, `${IF_HC_IN_OCTETS}.1`]);
    await rates(1_000_000n);
    expect(await rates(octets, 300)).toEqual([null, null]);
    expect(await rates(octets + 70n)).toEqual([7, 7]);
  });

  it('go by when each value came, and not by when the walk passed it on', async () => {
    const { state, agent } = device();
    state.ports = Array.from({ length: 500 }, (_, n) => ({ index: n + 1, name: '', alias: '', octets: 0n }));
    const connect = connectAgent(agent);
    // Every counter rises by 100 a second, and a second passes before each answer.
    const send = (link) => (bytes, sent) =>
      setTimeout(() => {
        state.time += 1000;
        for (const port of state.ports) port.octets += 100n;
        link.send(bytes, sent);
      }, 50);
    const distant = (receive) => {
      const link = connect(receive);
      return { ...link, send: send(link) };
    };
    const session = await openSession({ agent: distant, community: 'public', timeout: 60_000 });
    onTestFinished(() => session.close());
    const oids = [IF_IN_OCTETS, IF_HC_IN_OCTETS].map(parseOid);
    const watcher = new Watcher(session, oids, { mib, now: () => state.time });
    await watcher.read();
    state.ports.splice(0, 100);
    expect(new Set((await watcher.read()).samples.map(({ rate }) => rate))).toEqual(new Set([100]));
  });

  it('have no spike where the restart comes in the middle of a round', async () => {
    const { state, rates } = await sampling([IF_IN_OCTETS]);
    await rates(1_000_000n);
    state.onCounter = () => (state.uptime = 0);
    expect(await rates(2_000_000n)).toEqual([null]);
    state.onCounter = () => {};
    expect([await rates(50n), await rates(150n)]).toEqual([[null], [10]]);
  });
});

describe('rows', () => {
  const labels = (samples) => samples.map(({ label }) => label);

  it.each(['1', '2c'])(
    'are labelled by ifName or else ifDescr as they appear, in SNMPv%s',
    async (version) => {
      const { state, read } = await sampling(
        [IF_IN_OCTETS, `${IF_IN_OCTETS}.1`, '1.3.6.1.2.1.1.3'],
        undefined,
        version,
      );
      expect(labels(await read())).toEqual(['Gi1', undefined]);
      state.ports.push({ index: 7, octets: 9n });
      expect(await read()).toMatchObject([{ rate: 0 }, { label: 'Port 7', rate: null }, { index: [] }]);
    },
  );

  it('get their labels again after a restart', async () => {
    const { state, read } = await sampling([IF_IN_OCTETS]);
    await read();
    state.ports[0].name = 'Gi2';
    expect(labels(await read(0n, 5))).toEqual(['Gi2']);
  });

  it('take a label from any column, without a MIB too', async () => {
    const { read } = await sampling([`${E}.1.2`], `${E}.1.1`);
    await read();
    expect(await read(30n)).toMatchObject([{ index: [1], label: 'uplink', rate: 3 }]);
  });
});

describe('snmpkit watch', () => {
  it('prints a line for each sample off a terminal', async () => {
    const { state, address } = await served();
    Object.assign(state, { uptime: 813_000 }).ports[0].name = 'a\tb\n\x1b[2J';
    const { code, stdout, stderr } = await watch(`${address} ifHCInOctets sysUpTime.0 --count 2 -Os`);
    expect([code, stderr]).toEqual([0, '']);
    const uptime = expect.stringMatching(/^sysUpTime\S+\t-\t.*2:15:30.00\t2 h 15 min$/);
    expect(stdout.replace(/^\d{4}-\S+Z\t/gm, '').split('\n')).toEqual([
      'ifHCInOctets.1\ta\\tb\\n\\x1b[2J\t0\t-',
      uptime,
      'ifHCInOctets.1\ta\\tb\\n\\x1b[2J\t0\t0 bit/s',
      uptime,
      '',
    ]);
  });

  it('prints CSV, with a label that stays text', async () => {
    const { state, address } = await served();
    state.ports[0].alias = '=1+1';
    const { stdout } = await watch(`${address} ifInOctets.1 --label ifAlias --count 2 --csv`);
    expect(stdout.replace(/^\d[^,]+/gm, 'T').split('\r\n')).toEqual([
      'time,oid,name,label,type,value,hex,display,rate,error',
      `T,${IF_IN_OCTETS}.1,IF-MIB::ifInOctets.1,'=1+1,Counter32,0,,0,,`,
      `T,${IF_IN_OCTETS}.1,IF-MIB::ifInOctets.1,'=1+1,Counter32,0,,0,0,`,
      '',
    ]);
  });

  it('goes on past a failure and a restart, with a gap for each, and exits with 1', async () => {
    const { state, address } = await served();
    let reads = 0;
    // The second round asks for the counter twice: beside sysUpTime, and then alone.
    state.onCounter = () => {
      if (++reads === 2 || reads === 3) throw new Error('busy');
      if (reads === 5) state.uptime = 1;
    };
    const { code, stdout } = await watch(`${address} ifInOctets.1 --count 6 --json`);
    expect(records(stdout)).toMatchObject([
      { label: 'Gi1', rate: null },
      { error: { code: 'AGENT_ERROR' } },
      { rate: null },
      { rate: 0 },
      { rate: null, restarted: true },
      { rate: 0 },
    ]);
    expect(code).toBe(1);
  });

  it.each([
    ['sim:demo', 1, 'Missing object name'],
    ['sim:demo ifInOctets --label sysName', 1, 'sysName is not one'],
    ['sim:demo ifInOctets --interval 0', 1, 'from 0.01 to 86400 seconds'],
    [`sim:demo ${E}.99`, 2, `the agent has nothing at ${E}.99`],
  ])('refuses %s', async (line, code, problem) => {
    expect(await watch(line)).toEqual({ code, stdout: '', stderr: expect.stringContaining(problem) });
  });

  it('ends well on Ctrl-C', async () => {
    const { child, ended } = start(SNMPKIT, words('watch sim:demo ifHCInOctets --interval 1h'), { env });
    await once(child.stdout, 'data');
    child.kill('SIGINT');
    const { code, stdout } = await ended;
    expect([code, stdout.match(/\tGi0\/\d+\t/g).length]).toEqual([0, 24]);
  });

  it.runIf(process.platform === 'linux')(
    'draws on a terminal, and leaves the last picture there',
    async () => {
      const { code, stdout } = await onTerminal('watch sim:demo ifHCInOctets --interval 50ms --count 4')
        .ended;
      const [live, left] = stdout.split('\x1b[?1049l');
      expect(live).toContain('The busiest of 24 rows');
      expect([code, left.match(/^Gi0\/\d+ +[\d.]+ [kMG]?bit\/s {2}[▁-█]{3}\r$/gm).length]).toEqual([0, 24]);
    },
  );

  it.runIf(has('snmpd'))("works out the rate of a real agent's counter", async () => {
    const { address } = await startSnmpd();
    const { stdout } = await watch(`-cpublic -t30 ${address} snmpInPkts --count 2 --json`);
    const [first, second] = records(stdout);
    expect([first.rate, second.value - first.value, second.rate > 0]).toEqual([null, 1, true]);
  });
});
