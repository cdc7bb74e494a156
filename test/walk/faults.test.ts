// The library's walk through a real session, against agents that misbehave as real ones do.
import { describe, expect, it, vi } from 'vitest';
import { stepThroughRows, walkFrom, walkRows } from '../../src/core/walk/snmptable.js';
import { joinRows } from '../../src/core/walk/table.js';
import { walkSubtrees } from '../../src/core/walk/walk.js';
import { Client, encodeMessage, parseOid, readTable, SnmpError, walk } from '../../src/index.js';
import { AGENT, outcome, useFakeClock, wire } from '../core/wire.js';
import { Device, type Faults } from './device.js';
import { ALLOWANCE } from './simulation.js';
import { count, E, names, randomTree, table } from './trees.js';

const { objects: OBJECTS } = randomTree(5, 5);
const ALL = names(OBJECTS);

useFakeClock();

/** A device 10 ms away. `reply` stands in for the delivery of each of its replies. */
async function connect(
  faults: Faults = {},
  { objects = OBJECTS, reply = undefined, rate = undefined, inFlight = undefined, ...options } = {},
) {
  const device = new Device(objects, faults);
  const times = [];
  const line = wire(({ pdu, ...message }) => {
    times.push(Date.now());
    const answer = device.answer(pdu);
    const encode = (changes) =>
      encodeMessage({
        ...message,
        pdu: { type: 'Response', requestId: pdu.requestId, ...answer, ...changes },
      });
    const send = ({ after = 10, from = AGENT, ...changes } = {}) =>
      setTimeout(() => line.deliver(encode(changes), from), after);
    if (answer) reply ? reply(send, times.length, answer) : send();
    return [];
  });
  const version = faults.v1 ? '1' : '2c';
  const session = await new Client({ rate, inFlight }).open({
    agent: line.connect,
    version,
    community: 'c',
    ...options,
  });
  return { session, sent: line.sent, times };
}

async function collect(walked) {
  const found = [];
  const started = Date.now();
  let took = 0;
  const read = async () => {
    for await (const item of walked) found.push(...[item].flat());
  };
  const error = await outcome(read().finally(() => (took = Date.now() - started)));
  return { found: names(found), error, took };
}

describe('a walk finishes, with every object,', () => {
  it.each([
    ['sends each reply twice', (send) => [send(), send({ after: 12 })]],
    ['sends a wrong id first', (send) => [send({ requestId: 7, varbinds: [], after: 5 }), send()]],
    ['replies from another port', (send) => send({ from: { ...AGENT, port: 50_000 } })],
    ['stops its replies short', (send, _, { varbinds }) => send({ varbinds: varbinds.slice(0, 3) })],
  ])('and with no retry, where the agent %s', async (_, reply) => {
    const { session } = await connect({}, { reply });
    expect(await collect(walk(session, E))).toMatchObject({ found: ALL, error: undefined });
    expect(session.stats.retries).toBe(0);
  });

  it('where each answer comes after the next attempt has gone out', async () => {
    const { session } = await connect({}, { reply: (send) => send({ after: 1500 }), retries: 1 });
    expect(await collect(walk(session, E))).toMatchObject({ found: ALL, error: undefined });
    expect(session.stats.retries).toBeGreaterThan(0);
  });

  const refusals = ['tooBig', 'genErr', 'empty', 'silence'].flatMap((refusal) =>
    [0, 5, 20].flatMap((limit) => [0, 1, 5].map((retries) => ({ refusal, limit, retries }))),
  );
  it.each(refusals)(
    'at $refusal above $limit repetitions, with $retries retries',
    async ({ retries, ...faults }) => {
      const { session } = await connect(faults, { retries });
      expect(await collect(walk(session, E))).toMatchObject({ found: ALL, error: undefined });
    },
  );

  it.each(['tooBig', 'genErr', 'empty', 'silence'])(
    'over v1, at %s for two OIDs in a request',
    async (refusal) => {
      const { session, sent } = await connect({ v1: true, width: 1, refusal });
      expect(await collect(walk(session, E))).toMatchObject({ found: ALL, error: undefined });
      expect(new Set(sent.map(({ pdu }) => pdu.type))).toEqual(new Set(['GetNextRequest']));
    },
  );

  it('over v1, where a reply lacks its first varbind', async () => {
    const reply = (send, _, { varbinds }) => send({ varbinds: varbinds.slice(varbinds.length > 1 ? 1 : 0) });
    const { session } = await connect({ v1: true }, { reply });
    expect(await collect(walk(session, E))).toMatchObject({ found: ALL, error: undefined });
  });

  it('where a request of many OIDs is longer than the agent says that it takes', async () => {
    const { session } = await connect({}, { objects: table([...E, 1], 40, 30) });
    const request = session.request.bind(session);
    session.request = (pdu, options) =>
      pdu.varbinds.length > 4
        ? Promise.reject(new SnmpError('LIMIT_EXCEEDED', 'too long'))
        : request(pdu, options);
    const { found, error } = await collect(
      walkSubtrees(
        session,
        count(40, 1).map((column) => [...E, 1, column]),
      ),
    );
    expect([found.length, error]).toEqual([1200, undefined]);
  });

  it('past a NULL', async () => {
    const objects = OBJECTS.map(({ oid, value }, at) => ({ oid, value: at % 9 ? value : { type: 'Null' } }));
    const { session } = await connect({}, { objects });
    expect(await collect(walk(session, E))).toMatchObject({ found: names(objects), error: undefined });
  });

  it.each(['noSuchInstance', 'noSuchObject'])('past a cell that is %s', async (type) => {
    const isHole = (at: number) => at % 100 < 15 || at % 7 === 0;
    const objects = OBJECTS.map(({ oid, value }, at) => ({ oid, value: isHole(at) ? { type } : value }));
    const { session } = await connect({}, { objects });
    const found = ALL.filter((_, at) => !isHole(at));
    expect(await collect(walk(session, E))).toMatchObject({ found, error: undefined });
  });

  it.each([{ cap: 7 }, { v1: true }])('of columns with holes, from an agent with %j', async (faults) => {
    const objects = table([...E, 1], 6, 40).filter((_, at) => at % 7 > 0);
    const { session } = await connect(faults, { objects });
    const roots = [
      [...E, 1, 5],
      [...E, 1, 2],
      [...E, 1, 2, 9],
      [...E, 1, 6],
      [...E, 1, 7],
    ];
    const wanted = objects.filter(({ oid }) => [2, 5, 6].includes(oid.at(-2)));
    expect(await collect(walkSubtrees(session, roots))).toMatchObject({
      found: names(wanted),
      error: undefined,
    });
  });
});

describe('a table', () => {
  it('is read past an exception in a cell, in every way', async () => {
    const objects = table([...E, 1], 2, 30).map((cell, at) =>
      at % 9 === 0 ? { ...cell, value: { type: 'noSuchInstance' } } : cell,
    );
    const { session } = await connect({}, { objects });
    const columns = [1, 2].map((column) => [...E, 1, column]);
    const rows = count(30).map((at) => ({
      index: [at + 1],
      cells: [objects[at].value, objects[at + 30].value],
    }));
    expect((await collect(walkFrom(session, [...E, 1], [...E, 1, 0], 10, {}))).found).toEqual(names(objects));
    for (const read of [walkRows, stepThroughRows]) {
      const found = [];
      const readAll = async () => {
        for await (const batch of joinRows(read(session, columns, {}), columns, {})) found.push(...batch);
      };
      expect([await outcome(readAll()), found]).toEqual([undefined, rows]);
    }
  });

  it('is asked for from where snmptable starts, as some agents pass over a bare row', async () => {
    const entry = parseOid('1.3.6.1.2.1.31.1.1.1');
    const { session, sent } = await connect({}, { objects: table(entry, 2, 3) });
    expect(await outcome(readTable(session, 'ifXTable'))).toHaveLength(3);
    expect(sent[0].pdu.varbinds[0].oid).toEqual([...entry, 0]);
  });
});

describe('a walk fails, after all that came before,', () => {
  it('where every reply is an empty list', async () => {
    const { session, sent } = await connect({}, { reply: (send) => send({ varbinds: [] }) });
    expect(await collect(walk(session, E))).toMatchObject({ found: [], error: { code: 'BAD_RESPONSE' } });
    expect(sent.length).toBeLessThan(6);
  });

  it.each([false, true])('in a circle, with allowDisorder %s', async (allowDisorder) => {
    const { session } = await connect({ jump: [600, 598] });
    const { found, error } = await collect(walk(session, E, { allowDisorder }));
    const circle = allowDisorder ? [ALL[598], ALL[599], ALL[598]] : [ALL[598]];
    expect(found).toEqual([...ALL.slice(0, 600), ...circle]);
    expect(error.code).toBe('OID_NOT_INCREASING');
  });

  it.each([
    [{ failAt: 600 }, { status: 'genErr', oid: OBJECTS[599].oid }],
    [
      { failAt: 600, v1: true },
      { status: 'genErr', oid: OBJECTS[599].oid },
    ],
    [{ dieAt: 600 }, { code: 'TIMEOUT' }],
    [{ dieAt: 600, v1: true }, { code: 'TIMEOUT' }],
  ])('at %j, and is resumed from there', async (faults, error) => {
    const broken = await connect(faults);
    expect(await collect(walk(broken.session, E))).toMatchObject({ found: ALL.slice(0, 600), error });
    const mended = await connect({ v1: faults.v1 });
    const rest = await collect(walk(mended.session, E, { from: OBJECTS[599].oid.join('.') }));
    expect(rest).toMatchObject({ found: ALL.slice(600), error: undefined });
  });

  it.each([0, 1, 5])('in the time that %i retries allow a dead host', async (retries) => {
    const { session, sent } = await connect({ dieAt: 0 }, { retries, timeout: 200 });
    const { error, took } = await collect(walk(session, E));
    expect(error.code).toBe('TIMEOUT');
    expect(took).toBeLessThanOrEqual(201 * (retries + 1));
    expect(sent).toHaveLength(retries + 1);
    expect(sent.at(-1).pdu.type).toBe('GetNextRequest');
  });

  it('in that time and half a time-out an object, where the host dies with many lanes open', async () => {
    const { session } = await connect({}, { reply: (send, number) => number < 20 && send() });
    const { found, error, took } = await collect(walk(session, E));
    expect(found).toEqual(ALL.slice(0, found.length));
    expect(error.code).toBe('TIMEOUT');
    expect(took).toBeLessThan(6200 + ALLOWANCE);
  });

  it('with a hint where replies came and were dropped', async () => {
    const reply = (send) => send({ from: { ...AGENT, port: 50_000 } });
    const { session } = await connect({}, { reply, strictSource: true });
    const { error } = await collect(walk(session, E));
    expect(error.hint).toMatch(/6 replies came, but were dropped: it came from .*50000/);
  });
});

describe('a walk', () => {
  it('keeps to a rate, and wastes few of its requests on lanes', async () => {
    const { session, times } = await connect({}, { rate: 20 });
    expect((await collect(walk(session, E))).found).toEqual(ALL);
    expect(Math.min(...times.slice(1).map((time, at) => time - times[at]))).toBeGreaterThanOrEqual(49);
    const alone = await connect();
    await collect(walk(alone.session, E, { inFlight: 1 }));
    expect(times.length).toBeLessThan(alone.times.length * 1.2);
  });

  it("opens no more lanes than its client's share", async () => {
    const { session } = await connect({}, { inFlight: 2 });
    const open = [];
    await collect(walk(session, E, { onReply: ({ inFlight }) => open.push(inFlight) }));
    expect(Math.max(...open)).toBe(2);
  });

  it.each(['1', '2c'])('gives the very varbinds that onReply saw, in version %s', async (version) => {
    const { session } = await connect({}, { version });
    const seen = [];
    const walked = [];
    const onReply = ({ varbinds }) => seen.push(...varbinds);
    await outcome(
      (async () => {
        for await (const varbind of walk(session, E, { onReply })) walked.push(varbind);
      })(),
    );
    expect(walked.filter(Set.prototype.has, new Set(seen))).toHaveLength(ALL.length);
  });

  it('stops asking while its reader is behind, and for good once that leaves', async () => {
    const { session, sent } = await connect({}, { objects: table([...E, 9, 1], 10, 5000) });
    const walked = walk(session, E);
    await outcome(walked.next());
    const asked = sent.length;
    expect(asked * 50).toBeLessThan(25_000);
    await outcome(Promise.all(count(3000).map(() => walked.next())));
    expect(sent.length).toBeGreaterThan(asked);
    await walked.return(undefined);
    expect(vi.getTimerCount()).toBe(0);
  });

  it('ends at a signal, and leaves no timer', async () => {
    const { session } = await connect({ dieAt: 600 });
    const controller = new AbortController();
    setTimeout(() => controller.abort(), 500);
    const { error, took } = await collect(walk(session, E, { signal: controller.signal }));
    expect([error.code, took, session.stats.retries]).toEqual(['ABORTED', 500, 0]);
  });

  it('ends when its session is closed', async () => {
    const { session } = await connect();
    setTimeout(() => session.close(), 75);
    expect((await collect(walk(session, E))).error.code).toBe('CLOSED');
  });

  it.each([{ inFlight: 0 }, { maxRepetitions: 2.5 }, { maxRepetitions: Number.NaN }])(
    'refuses %j',
    async (options) => {
      const { session, sent } = await connect();
      expect((await collect(walk(session, E, options))).error.code).toBe('INVALID_ARGUMENT');
      expect(sent).toEqual([]);
    },
  );
});
