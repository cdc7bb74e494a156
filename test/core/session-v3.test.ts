import { describe, expect, it, vi } from 'vitest';
import { monotonic } from '../../src/core/time.js';
import { localizeUser } from '../../src/core/usm/keys.js';
import { LocalEngine } from '../../src/core/usm/local-engine.js';
import { seal } from '../../src/core/usm/protect.js';
import { Client } from '../../src/index.js';
import { bytesOf } from './helpers.js';
import { OID, outcome, responseTo, useFakeClock, VALUE, wire } from './wire.js';

useFakeClock();

const RESULT = [{ oid: OID, value: VALUE }];
const user = {
  name: 'operator',
  auth: { protocol: 'SHA-256', passphrase: 'auth-secret' },
  priv: { protocol: 'AES', passphrase: 'priv-secret' },
};

function engineOf({ id = 'first engine', engineBoots = 5, engineTime = 10_000, maxSize = 65_000 } = {}) {
  const engine = new LocalEngine({
    engineId: bytesOf(id),
    engineBoots,
    users: [user],
    maxSize,
    now: monotonic,
  });
  engine.clock.set({ engineBoots, engineTime });
  return engine;
}

/** `device.engine` can be replaced, and `device.answer` changes what an accepted request gets. */
async function connect(options = {}, engine = engineOf(), client = new Client()) {
  const device = { engine, answer: (request) => device.engine.respond(request, responseTo(request.pdu)) };
  const line = wire((message, bytes) => {
    const request = device.engine.receive(message, bytes);
    return [request.accepted ? device.answer(request) : request.report].filter(Boolean);
  });
  const session = await client.open({ agent: line.connect, user, retries: 1, ...options });
  return { device, line, session };
}

/** A message in answer to `request`, with any header and PDU. */
function forge(request, header, pdu, keys = {}) {
  const scoped = { contextEngineId: request.engineId, contextName: bytesOf(''), pdu };
  return seal({ ...request, reportable: false, ...header }, scoped, keys);
}

function usmReport(counter, requestId) {
  const varbinds = [
    { oid: [1, 3, 6, 1, 6, 3, 15, 1, 1, counter, 0], value: { type: 'Counter32', value: 1 } },
  ];
  return { type: 'Report', requestId, errorStatus: 0, errorIndex: 0, varbinds };
}

describe("the agent's time", () => {
  it('runs on between requests, whatever the wall clock does', async () => {
    const { line, session } = await connect();
    await session.get([OID]);
    await vi.advanceTimersByTimeAsync(200_000);
    vi.setSystemTime(0);
    expect(await session.get([OID])).toEqual(RESULT);
    expect(line.sent.map(({ engineTime }) => engineTime)).toEqual([0, 10_000, 10_200]);
  });

  it('is not moved by a Report that nobody signed', async () => {
    const { device, line, session } = await connect();
    await session.get([OID]);
    const { answer } = device;
    device.answer = ({ message }) =>
      forge(message, { level: 'noAuthNoPriv', engineBoots: 99 }, usmReport(2, 0));
    await expect(session.get([OID])).rejects.toMatchObject({ code: 'NOT_IN_TIME_WINDOW' });
    device.answer = answer;
    await session.get([OID]);
    expect(line.sent.at(-1).engineBoots).toBe(5);
  });

  it.each([
    ['reboots', { engineBoots: 6, engineTime: 0 }],
    ['keeps its boots and resets its time', { engineTime: 0 }],
    ['gets a new engine ID', { id: 'second engine', engineBoots: 1 }],
  ])('is learnt again in one step when it %s', async (_, change) => {
    const { device, session } = await connect();
    await session.get([OID]);
    device.engine = engineOf(change);
    expect([await session.get([OID]), await session.get([OID])]).toEqual([RESULT, RESULT]);
    expect(session.stats).toMatchObject({ sent: 2 + 2 + 1, retries: 0 });
  });

  it('is kept apart for two agents with one engine ID', async () => {
    const client = new Client();
    const clones = await Promise.all(
      [1, 40].map((engineBoots) => connect({}, engineOf({ engineBoots }), client)),
    );
    for (const { session } of [...clones, ...clones]) expect(await session.get([OID])).toEqual(RESULT);
    expect(clones.map(({ session }) => session.stats.sent)).toEqual([3, 3]);
  });
});

describe('discovery', () => {
  it('happens once for requests made together', async () => {
    const { line, session } = await connect();
    await Promise.all([session.get([OID]), session.get([OID]), session.get([OID])]);
    expect(line.sent.filter(({ engineId }) => engineId.length === 0)).toHaveLength(1);
  });

  it('does not replace a pinned engine ID', async () => {
    const { device, session } = await connect({ engineId: bytesOf('first engine') });
    expect(await session.get([OID])).toEqual(RESULT);
    device.engine = engineOf({ id: 'second engine' });
    await expect(session.get([OID])).rejects.toMatchObject({ code: 'UNKNOWN_ENGINE_ID' });
  });

  it('takes the engine ID from a report of an unknown user', async () => {
    const { device, session } = await connect();
    const { engine } = device;
    const receive = engine.receive.bind(engine);
    engine.receive = (message, bytes) =>
      message.engineId.length === 0 ? engine.refuse('unknownUserName', message) : receive(message, bytes);
    expect(await session.get([OID])).toEqual(RESULT);
  });

  it("keeps requests within the agent's msgMaxSize", async () => {
    const { device, session } = await connect({}, engineOf({ maxSize: 484 }));
    const receive = vi.spyOn(device.engine, 'receive');
    expect(await session.get(Array(100).fill(OID))).toHaveLength(100);
    expect(Math.max(...receive.mock.calls.map(([, bytes]) => bytes.length))).toBeLessThanOrEqual(484);
  });
});

describe('replies', () => {
  it.each([0, 2147483647])('a Report with request-id %i is an error at once', async (requestId) => {
    const { device, session } = await connect();
    device.answer = ({ message }) => forge(message, { level: 'noAuthNoPriv' }, usmReport(3, requestId));
    await expect(session.get([OID])).rejects.toMatchObject({ code: 'UNKNOWN_USER' });
    expect(session.stats).toMatchObject({ sent: 2, retries: 0 });
  });

  it.each(['noAuthNoPriv', 'authNoPriv'])('%s is no answer to authPriv', async (level) => {
    const { device, session } = await connect();
    device.answer = ({ message, pdu, keys }) => forge(message, { level }, responseTo(pdu), keys);
    const hint = expect.stringContaining(`it is ${level}, and the request was authPriv`);
    expect(await outcome(session.get([OID]))).toMatchObject({ code: 'TIMEOUT', hint });
  });

  it('one signed with another key is no answer', async () => {
    const { device, session } = await connect();
    const stranger = { ...user, auth: { ...user.auth, passphrase: 'another one' } };
    device.answer = ({ message, pdu }) =>
      forge(message, {}, responseTo(pdu), localizeUser(stranger, message.engineId));
    expect((await outcome(session.get([OID]))).hint).toContain('its digest is wrong');
  });

  it('one to the first attempt counts after the second has gone out', async () => {
    const { device, line, session } = await connect();
    const { answer } = device;
    const held = [];
    device.answer = (request) => void held.push(answer(request));
    const result = session.get([OID]);
    await vi.advanceTimersByTimeAsync(1500);
    expect(new Set(line.sent.map(({ msgId }) => msgId)).size).toBe(3);
    line.deliver(held[0]);
    expect(await result).toEqual(RESULT);
  });
});
