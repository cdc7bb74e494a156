import { describe, expect, it, vi } from 'vitest';
import { Client, encodeMessage } from '../../src/index.js';
import { hex } from './helpers.js';
import { AGENT, OID, outcome, responseTo, useFakeClock, VALUE, wire } from './wire.js';

useFakeClock();

const RESULT = [{ oid: OID, value: VALUE }];
const reply = (request, changes) => encodeMessage({ ...request, pdu: responseTo(request.pdu, changes) });
const open = (line, options = {}, client = new Client()) =>
  client.open({ agent: line.connect, community: 'a-secret', timeout: 1000, retries: 2, ...options });

describe('retries', () => {
  it('come a time-out apart, and then the request fails', async () => {
    const times = [];
    const session = await open(wire(() => times.push(Date.now()) && []));
    const error = await outcome(session.get([OID]));
    expect(times.map((time) => Math.round((time - times[0]) / 100))).toEqual([0, 10, 20]);
    expect(error).toMatchObject({ code: 'TIMEOUT', hint: undefined });
    expect(error.message).not.toContain('a-secret');
    expect(session.stats).toEqual({ sent: 3, retries: 2, timeouts: 1, dropped: 0 });
  });

  it('are not used on a second copy of a reply, or on a wrong id', async () => {
    const line = wire((request) => [reply(request, { requestId: 1 }), reply(request), reply(request)]);
    const session = await open(line);
    expect([await session.get([OID]), await session.get([OID])]).toEqual([RESULT, RESULT]);
    expect(session.stats).toMatchObject({ sent: 2, retries: 0, dropped: 4 });
  });

  it('keep their timer through stray packets', async () => {
    const line = wire();
    const result = (await open(line)).get([OID]);
    await vi.advanceTimersByTimeAsync(900);
    line.deliver(reply(line.sent[0], { requestId: 1 }));
    expect(line.sent).toHaveLength(1);
    await vi.advanceTimersByTimeAsync(110);
    expect(line.sent).toHaveLength(2);
    line.deliver(reply(line.sent[0]));
    expect(await result).toEqual(RESULT);
  });

  it('end in a hint that says why replies were dropped', async () => {
    const error = await outcome((await open(wire(() => [hex('3005020101')]))).get([OID]));
    expect(error.hint).toMatch(/^3 replies came, but were dropped: it is malformed/);
  });

  it('leave a SET as possibly applied', async () => {
    const error = await outcome((await open(wire())).set(RESULT));
    expect(error).toMatchObject({
      code: 'TIMEOUT',
      message: expect.stringContaining('may have been applied'),
    });
  });
});

describe('a reply from another port', () => {
  const ask = async (options) => {
    const line = wire();
    const result = (await open(line, options)).get([OID]);
    line.deliver(reply(line.sent[0]), { ...AGENT, port: 1161 });
    return outcome(result);
  };

  it('is accepted by its id', async () => {
    expect(await ask({})).toEqual(RESULT);
  });

  it('is refused under strictSource', async () => {
    const hint = expect.stringContaining('127.0.0.1:1161');
    expect(await ask({ strictSource: true })).toMatchObject({ code: 'TIMEOUT', hint });
  });
});

it('gives the requests to all agents ids that differ and follow no step', async () => {
  const client = new Client();
  const line = wire();
  const sessions = await Promise.all(Array.from({ length: 500 }, () => open(line, { retries: 0 }, client)));
  await outcome(Promise.allSettled(sessions.map((session) => session.get([OID]))));
  const ids = line.sent.map(({ pdu }) => pdu.requestId);
  expect(new Set(ids).size).toBe(500);
  expect(new Set(ids.slice(1).map((id, at) => id - ids[at])).size).toBeGreaterThan(490);
});

describe('ending early', () => {
  it('stops at a signal, and leaves no timer', async () => {
    const controller = new AbortController();
    const result = (await open(wire())).get([OID], { signal: controller.signal });
    controller.abort();
    await expect(result).rejects.toMatchObject({ code: 'ABORTED' });
    expect(vi.getTimerCount()).toBe(0);
  });

  it('fails open and later requests once closed', async () => {
    const session = await open(wire());
    const result = session.get([OID]);
    session.close();
    await expect(result).rejects.toMatchObject({ code: 'CLOSED' });
    await expect(session.get([OID])).rejects.toMatchObject({ code: 'CLOSED' });
  });
});

describe('a GET', () => {
  const oids = Array.from({ length: 300 }, (_, n) => [...OID, n]);

  it.each([
    ['says tooBig', () => ({ errorStatus: 1, varbinds: [] })],
    ['cuts its reply short', (pdu) => ({ varbinds: responseTo(pdu).varbinds.slice(0, 7) })],
  ])('is split, in order, for an agent that %s', async (_, overflow) => {
    const line = wire((request) => [
      reply(request, request.pdu.varbinds.length > 7 ? overflow(request.pdu) : {}),
    ]);
    expect((await (await open(line)).get(oids)).map(({ oid }) => oid)).toEqual(oids);
  });

  it('fails where one value is too big', async () => {
    const session = await open(wire((request) => [reply(request, { errorStatus: 1 })]));
    await expect(session.get(oids)).rejects.toMatchObject({ code: 'AGENT_ERROR', status: 'tooBig' });
  });

  it("turns v1's noSuchName into a missing value in its place", async () => {
    const line = wire((request) => {
      const errorIndex = request.pdu.varbinds.findIndex(({ oid }) => oid.at(-1) === 1) + 1;
      return [reply(request, errorIndex ? { errorStatus: 2, errorIndex } : {})];
    });
    const values = await (await open(line, { version: '1' })).get(oids.slice(0, 3));
    expect(values.map(({ value }) => value.type)).toEqual(['Integer', 'noSuchObject', 'Integer']);
  });
});
