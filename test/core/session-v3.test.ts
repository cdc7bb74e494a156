import { describe, expect, it, vi } from 'vitest';
import { monotonic } from '../../src/core/time.js';
import { localizeUser } from '../../src/core/usm/keys.js';
import { LocalEngine } from '../../src/core/usm/local-engine.js';
import { seal } from '../../src/core/usm/protect.js';
import { Client, decodeMessage, encodeMessage } from '../../src/index.js';
import { bytesOf, signed } from './helpers.js';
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

  it('may stand still', async () => {
    const { device, session } = await connect();
    await session.get([OID]);
    await vi.advanceTimersByTimeAsync(200_000);
    device.answer = ({ message, pdu, keys }) => forge(message, { engineTime: 10_000 }, responseTo(pdu), keys);
    expect(await session.get([OID])).toEqual(RESULT);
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

  it('fails where the agent names no engine', async () => {
    const line = wire((message) => [forge(message, { level: 'noAuthNoPriv' }, usmReport(4, 0))]);
    const session = await new Client().open({ agent: line.connect, user });
    await expect(session.get([OID])).rejects.toMatchObject({ code: 'BAD_RESPONSE' });
  });

  it('cannot serve a trap, whose sender is the engine', async () => {
    const { session } = await connect();
    const trap = { type: 'SNMPv2Trap', errorStatus: 0, errorIndex: 0, varbinds: [] };
    await expect(session.send(trap)).rejects.toThrow("needs its sender's engine ID");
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

  /** A good reply to an accepted request, but for these changes. */
  const reply = ({ message, pdu, keys }, header = {}, changes = {}) =>
    forge(message, header, responseTo(pdu, changes), keys);
  const withDigestOf = (macBytes) => (request) =>
    signed(decodeMessage(reply(request)), 'sha256', request.keys, macBytes);
  const otherPriv = localizeUser(
    { ...user, priv: { ...user.priv, passphrase: 'another one' } },
    bytesOf('x'),
  ).priv;
  const community = ({ message, pdu }) =>
    encodeMessage({
      version: '2c',
      community: bytesOf(''),
      pdu: responseTo(pdu, { requestId: message.msgId }),
    });

  it.each([
    ['a whole digest', withDigestOf(24)],
    ['a time 150 s behind', (request) => reply(request, { engineTime: 9850 })],
  ])('one with %s is an answer', async (_, answer) => {
    const { device, session } = await connect();
    await session.get([OID]);
    device.answer = answer;
    expect(await session.get([OID])).toEqual(RESULT);
  });

  it.each([
    ['an empty digest', 'digest is wrong', withDigestOf(0)],
    ['half a digest', 'digest is wrong', withDigestOf(12)],
    ['a time 151 s behind', 'time window', (request) => reply(request, { engineTime: 9849 })],
    ['an earlier boot', 'time window', (request) => reply(request, { engineBoots: 4 })],
    ['another request-id', 'request-id is wrong', (request) => reply(request, {}, { requestId: -1 })],
    ['another engine ID', 'another engine', (request) => reply(request, { engineId: bytesOf('second') })],
    ['another user', 'another user', (request) => reply(request, { userName: bytesOf('other') })],
    ['another type of PDU', 'a SetRequest', (request) => reply(request, {}, { type: 'SetRequest' })],
    [
      'another privacy key',
      'decrypted',
      (request) => reply({ ...request, keys: { ...request.keys, priv: otherPriv } }),
    ],
    ['a community', 'SNMPv2c', community],
    [
      'an encrypted Report and no digest',
      'digest is wrong',
      ({ message, keys }) =>
        signed(decodeMessage(forge(message, {}, usmReport(3, 0), keys)), 'sha256', keys, 0),
    ],
  ])('one with %s is no answer', async (_, reason, answer) => {
    const { device, session } = await connect({ retries: 0 });
    await session.get([OID]);
    device.answer = answer;
    const hint = expect.stringContaining(reason);
    expect(await outcome(session.get([OID]))).toMatchObject({ code: 'TIMEOUT', hint });
  });

  it.each(['engineId', 'userName'])(
    'without authentication, another %s is no answer either',
    async (field) => {
      const { device, session } = await connect({ user: { name: user.name } });
      device.answer = (request) => reply(request, { [field]: bytesOf('another') });
      expect(await outcome(session.get([OID]))).toMatchObject({ code: 'TIMEOUT' });
    },
  );

  it('a signed Report for another user does not set the time', async () => {
    const { device, session } = await connect();
    await session.get([OID]);
    const header = { level: 'authNoPriv', userName: bytesOf('other') };
    device.answer = vi.fn(({ message, keys }) => forge(message, header, usmReport(2, 0), keys));
    await expect(session.get([OID])).rejects.toMatchObject({ code: 'NOT_IN_TIME_WINDOW' });
    expect(device.answer).toHaveBeenCalledOnce();
  });

  it.each([
    ['NOT_IN_TIME_WINDOW', 2, () => 'first engine'],
    ['UNKNOWN_ENGINE_ID', 4, (n) => `engine ${n}`],
  ])('a second Report of %s ends the request', async (code, counter, idOf) => {
    const line = wire((message) => {
      const header = { level: 'noAuthNoPriv', engineId: bytesOf(idOf(line.sent.length)) };
      return line.sent.length > 9 ? [] : [forge(message, header, usmReport(counter, 0))];
    });
    const session = await new Client().open({ agent: line.connect, user });
    expect(await outcome(session.get([OID]))).toMatchObject({ code });
    expect(line.sent).toHaveLength(3);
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
