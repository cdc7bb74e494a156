import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { demoSwitch } from '../../src/core/agent/demo/switch.js';
import {
  Agent,
  type AgentOptions,
  connectAgent,
  decodeMessage,
  encodeMessage,
  ObjectTree,
  openSession,
  parseOid,
  serveAgent,
  type Value,
} from '../../src/index.js';
import { E } from './support.js';

const int = (value: number): Value => ({ type: 'Integer', value });
const communities = [{ name: 'r' }, { name: 'w', write: true }];
const user = {
  name: 'u',
  auth: { protocol: 'SHA-512', passphrase: 'authpass' },
  priv: { protocol: 'DES', passphrase: 'privpass' },
} as const;
const writer = (objects) =>
  openSession({ agent: connectAgent(new Agent({ objects, communities })), community: 'w' });

/** Sends one request to a new agent, with OIDs and results given below E. */
async function ask(objects, type, asked, { version = '2c', community = 'w', pdu = {}, ...options } = {}) {
  const varbinds = asked.map((item) => {
    const [arcs, value = { type: 'Null' }] = [item].flat();
    return { oid: parseOid(`${E}.${arcs}`), value };
  });
  const request = { type, requestId: 7, errorStatus: 0, errorIndex: 0, varbinds, ...pdu };
  const agent = new Agent({ objects, communities, ...options });
  const bytes = await agent.handle(
    encodeMessage({ version, community: Buffer.from(community), pdu: request }),
  );
  if (!bytes) return undefined;
  const reply = decodeMessage(bytes).pdu;
  const found = reply.varbinds.map(
    ({ oid, value }) => `${oid.slice(7).join('.')}=${value.value ?? value.type}`,
  );
  return { error: [reply.errorStatus, reply.errorIndex], found, size: bytes.length };
}

/** `wrap` makes every function answer at once, or later. */
function sample(wrap) {
  return new ObjectTree()
    .table<number>(`${E}.3.1`, {
      rows: () => wrap([10, 2, 7]),
      index: (row) => row,
      columns: {
        1: { get: (row) => wrap(int(row)) },
        2: { get: (row) => wrap(row === 7 ? undefined : int(-row)) },
      },
    })
    .scalar(`${E}.1`, int(1))
    .scalar(`${E}.2`, { get: () => wrap({ type: 'Counter64', value: 2n }) });
}

describe.each([
  ['at once', (result) => result],
  ['later', async (result) => result],
])('objects that answer %s', (_, wrap) => {
  const tree = sample(wrap);

  it('GET tells a missing instance from a missing object', async () => {
    expect(
      (await ask(tree, 'GetRequest', ['1.0', '1', '3.1.1.7', '3.1.2.7', '3.1.1.8', '4.0']))?.found,
    ).toEqual([
      '1.0=1',
      '1=noSuchInstance',
      '3.1.1.7=7',
      '3.1.2.7=noSuchInstance',
      '3.1.1.8=noSuchInstance',
      '4.0=noSuchObject',
    ]);
  });

  it('GETNEXT goes in index order and past holes', async () => {
    const { found } = (await ask(tree, 'GetNextRequest', ['0', '2.0', '3.1.1.7.5', '3.1.2.2', '3.1.2.10']))!;
    expect(found).toEqual(['1.0=1', '3.1.1.2=2', '3.1.1.10=10', '3.1.2.10=-10', '3.1.2.10=endOfMibView']);
  });

  it('GETBULK repeats by rows, and stops at a row of ends', async () => {
    const pdu = { nonRepeaters: 1, maxRepetitions: 2 ** 31 - 1 };
    expect((await ask(tree, 'GetBulkRequest', ['0', '3.1.1.10', '3.1.2.2'], { pdu }))?.found).toEqual([
      '1.0=1',
      ...['3.1.2.2=-2', '3.1.2.10=-10'],
      ...['3.1.2.10=-10', '3.1.2.10=endOfMibView'],
      ...['3.1.2.10=endOfMibView', '3.1.2.10=endOfMibView'],
    ]);
  });

  it('SNMPv1 has no Counter64, exceptions or GETBULK', async () => {
    const v1 = { version: '1' };
    expect((await ask(tree, 'GetNextRequest', ['1.0'], v1))?.found).toEqual(['3.1.1.2=2']);
    expect(await ask(tree, 'GetRequest', ['1.0', '2.0'], v1)).toMatchObject({
      error: [2, 2],
      found: ['1.0=Null', '2.0=Null'],
    });
    expect((await ask(tree, 'GetNextRequest', ['9'], v1))?.error).toEqual([2, 1]);
    expect(
      await ask(tree, 'GetBulkRequest', ['1'], { ...v1, pdu: { nonRepeaters: 0, maxRepetitions: 1 } }),
    ).toBeUndefined();
    expect(await ask(tree, 'SetRequest', [['2.0', { type: 'Counter64', value: 1n }]], v1)).toBeUndefined();
  });
});

describe('message size', () => {
  const wide = (length) =>
    new ObjectTree().table<number>(E, {
      rows: () => Array.from({ length: 300 }, (_, at) => at),
      index: (row) => row,
      columns: { 1: { get: () => ({ type: 'OctetString', value: Buffer.alloc(length) }) } },
    });
  const pdu = { nonRepeaters: 0, maxRepetitions: 1000 };

  it('cuts a GETBULK to fit, in every version that has it', async () => {
    const objects = wide(0);
    for (let maxSize = 484; maxSize < 510; maxSize++) {
      const { error, size } = (await ask(objects, 'GetBulkRequest', ['1'], { pdu, maxSize }))!;
      expect([error, size <= maxSize, size > maxSize - 40]).toEqual([[0, 0], true, true]);
      const agent = connectAgent(new Agent({ objects, users: [user], maxSize }));
      const session = await openSession({ agent, user });
      expect((await session.getBulk([E], pdu)).length).toBeGreaterThan(10);
      session.close();
    }
  });

  it('answers tooBig where nothing fits', async () => {
    const options = { maxSize: 484 };
    expect(await ask(wide(450), 'GetRequest', ['1.1'], options)).toMatchObject({ error: [1, 0], found: [] });
    expect(await ask(wide(450), 'GetRequest', ['1.1'], { ...options, version: '1' })).toMatchObject({
      error: [1, 0],
      found: ['1.1=Null'],
    });
    expect((await ask(wide(450), 'GetBulkRequest', ['1'], { ...options, pdu }))?.error).toEqual([1, 0]);
  });
});

describe('SET', () => {
  function cells(set = (_cell, _value) => undefined) {
    const log: string[] = [];
    const tree = new ObjectTree().scalar(`${E}.9`, int(0));
    for (const cell of [1, 2]) {
      let current = int(0);
      tree.scalar(`${E}.${cell}`, {
        get: () => current,
        check: async (value) => (value.value < 0 ? 'wrongValue' : undefined),
        async set(value) {
          const status = set(cell, value.value);
          if (status) return status;
          log.push(`${cell}=${value.value}`);
          current = value;
        },
      });
    }
    return { tree, log };
  }
  const first = ['1.0', int(5)];

  it.each([
    ['wrongValue', ['2.0', int(-1)], 10, 3],
    ['wrongType', ['2.0', { type: 'Gauge32', value: 1 }], 7, 3],
    ['noCreation', ['2.1', int(1)], 11, 2],
    ['notWritable', ['9.0', int(1)], 17, 2],
  ])('changes nothing if one varbind is %s', async (_, second, status, v1Status) => {
    const { tree, log } = cells();
    expect((await ask(tree, 'SetRequest', [first, second]))?.error).toEqual([status, 2]);
    expect((await ask(tree, 'SetRequest', [first, second], { version: '1' }))?.error).toEqual([v1Status, 2]);
    expect(log).toEqual([]);
  });

  it('needs a community that may write', async () => {
    const { tree, log } = cells();
    expect((await ask(tree, 'SetRequest', [first], { community: 'r' }))?.error).toEqual([6, 1]);
    expect(await ask(tree, 'SetRequest', [first], { community: 'other' })).toBeUndefined();
    expect(await ask(tree, 'SetRequest', [first])).toMatchObject({ error: [0, 0], found: ['1.0=5'] });
    expect(log).toEqual(['1=5']);
  });

  it('undoes what it applied when a setter fails', async () => {
    const both = [first, ['2.0', int(6)]];
    const { tree, log } = cells((cell) => cell === 2 && 'resourceUnavailable');
    expect((await ask(tree, 'SetRequest', both))?.error).toEqual([13, 2]);
    expect(log).toEqual(['1=5', '1=0']);
    const stuck = cells((_, value) => value !== 5 && 'commitFailed').tree;
    expect((await ask(stuck, 'SetRequest', both))?.error).toEqual([15, 0]);
  });

  it('takes turns with other SETs', async () => {
    const { tree, log } = cells();
    const agent = new Agent({ objects: tree, communities });
    const set = (value) => {
      const varbinds = [1, 2].map((cell) => ({ oid: parseOid(`${E}.${cell}.0`), value: int(value) }));
      const pdu = { type: 'SetRequest', requestId: value, errorStatus: 0, errorIndex: 0, varbinds } as const;
      return agent.handle(encodeMessage({ version: '2c', community: Buffer.from('w'), pdu }));
    };
    await Promise.all([set(1), set(2)]);
    expect(log).toEqual(['1=1', '2=1', '1=2', '2=2']);
  });
});

describe("a program's mistakes", () => {
  it.each([
    ['throws', () => Promise.reject(new Error('down')), 'down'],
    ['gives a value that does not fit', () => int(0.5), `${E}.1.0: 0.5 is not a whole number`],
    ['gives bare text', () => 'text', 'a value is { type, value }'],
  ])('a getter that %s is genErr', async (_, get, message) => {
    const errors: Error[] = [];
    const tree = new ObjectTree().scalar(`${E}.1`, { get });
    expect(
      (await ask(tree, 'GetNextRequest', ['1'], { onError: (error) => errors.push(error) }))?.error,
    ).toEqual([5, 1]);
    expect(errors.map((error) => error.message)).toEqual([expect.stringContaining(message)]);
  });

  it('objects may not overlap', () => {
    const tree = new ObjectTree().scalar(`${E}.1.1`, int(1));
    for (const oid of [`${E}.1`, `${E}.1.1`, `${E}.1.1.0`])
      expect(() => tree.scalar(oid, int(1))).toThrow('overlaps');
  });
});

describe('SNMPv3', () => {
  const objects = new ObjectTree().scalar(`${E}.1`, { get: ({ user }) => int(user?.length ?? 0) });
  async function get(agentOptions: Partial<AgentOptions>, sessionOptions) {
    const agent = connectAgent(new Agent({ objects, users: [user], ...agentOptions }));
    const session = await openSession({ agent, user, ...sessionOptions });
    return session.get([`${E}.1.0`]).finally(() => session.close());
  }

  it('holds a user to its level', async () => {
    const lower = { user: { name: 'u', auth: user.auth } };
    await expect(get({}, lower)).rejects.toMatchObject({ status: 'authorizationError' });
    expect(await get({ users: [{ ...user, level: 'authNoPriv' }] }, lower)).toMatchObject([
      { value: int(1) },
    ]);
  });

  it('reports a context or a context engine that it does not have', async () => {
    await expect(get({}, { context: 'other' })).rejects.toMatchObject({ code: 'UNKNOWN_CONTEXT' });
    await expect(get({}, { contextEngineId: Buffer.from('other') })).rejects.toMatchObject({
      code: 'REPORT',
    });
  });
});

it('answers a damaged request of any version and type with a message or with silence', async () => {
  const errors: unknown[] = [];
  const users = [user, { name: 'open', write: true }];
  const agent = new Agent({
    objects: demoSwitch(),
    communities,
    users,
    onError: (error) => errors.push(error),
  });
  const requests: Uint8Array[] = [];
  const tapped = connectAgent({
    handle(bytes) {
      requests.push(Buffer.from(bytes));
      return agent.handle(bytes);
    },
  } as Agent);
  const oid = '1.3.6.1.2.1.1.5.0';
  for (const caller of [{ version: '1', community: 'w' }, { community: 'w' }, { user }, { user: users[1] }]) {
    const session = await openSession({ agent: tapped, ...caller });
    await session.get([oid]);
    await Promise.allSettled([
      session.getNext([oid, '2.1']),
      session.getBulk([oid], { maxRepetitions: 2 }),
      session.set([{ oid, value: { type: 'OctetString', value: Buffer.from('name') } }]),
    ]);
    session.close();
  }
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
  const types = new Set<string>();
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...requests), edits, async (request, changes) => {
      const bytes = Buffer.from(request);
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      const reply = await agent.handle(bytes);
      const message = reply && decodeMessage(reply);
      types.add((message?.pdu ?? message?.data.pdu)?.type ?? 'none');
    }),
    { numRuns: 2000 },
  );
  expect([[...types].sort(), errors]).toEqual([['Report', 'Response', 'none'], []]);
});

it('a server loses the requests that chance picks', async () => {
  const draws = [0.1, 0.9];
  const agent = new Agent({ objects: demoSwitch(), communities });
  const server = await serveAgent(agent, '0', { loss: 0.5, random: () => draws.shift() ?? 0.9 });
  const session = await openSession({ agent: server.address, community: 'r', timeout: 50, retries: 200 });
  await session.get(['1.3.6.1.2.1.1.5.0']);
  expect([server.address, session.stats.retries > 0]).toEqual([`udp:127.0.0.1:${server.port}`, true]);
  session.close();
  await server.close();
});

it("the demo's counters move while a port is up, and only then", async () => {
  let time = 0;
  const session = await writer(demoSwitch(0, () => time));
  const readAfter = async (seconds) => {
    time += seconds * 1000;
    const cells = await session.get(['1.3.6.1.2.1.31.1.1.1.6.1', '1.3.6.1.2.1.2.2.1.8.1']);
    return cells.map(({ value }) => value.value);
  };
  let [last] = await readAfter(0);
  for (let step = 0; step < 200; step++) {
    const [count, status] = await readAfter(0.5);
    expect([count > last, status]).toEqual([true, 1]);
    last = count;
  }
  await session.set([{ oid: '1.3.6.1.2.1.2.2.1.7.1', value: int(2) }]);
  expect(await readAfter(60)).toEqual([last, 2]);
  session.close();
});
