// What the receiver makes of one message: whether it is handed on, how it is counted, and what is sent back.
import { describe, expect, it } from 'vitest';
import { decodeMessage, encodeMessage } from '../../src/core/protocol/message.js';
import { Intake } from '../../src/core/traps/intake.js';
import { hex, OPS, v2c, v3 } from './support.js';

const OWN = '8000000001aa';
const SOURCE = { protocol: 'udp', family: 4, address: '127.0.0.1', port: 1 } as const;
const GUEST = { name: 'guest' };
const inform = (user, options = {}) => v3(user, { inform: true, engine: OWN, engineTime: 1, ...options });

function receive(packets: Uint8Array[], { closed = false, ...options } = {}) {
  const taken: unknown[] = [];
  const answers: Uint8Array[] = [];
  const refusals: string[] = [];
  const take = (notification, done) => {
    taken.push(notification);
    done?.(true);
  };
  const intake = new Intake({
    engineId: hex(OWN),
    engineBoots: 1,
    users: [OPS, GUEST],
    now: () => 0,
    admit: () => undefined,
    route: () => [{ stores: true, take }],
    refused: ({ reason }) => refusals.push(reason),
    ...options,
  });
  intake.closed = closed;
  for (const packet of packets) intake.receive(packet, SOURCE, SOURCE, (bytes) => answers.push(bytes));
  return { taken, answers, refusals, counts: intake.counts };
}

describe('a message is refused, and goes nowhere', () => {
  const request = decodeMessage(v2c());
  const get = encodeMessage({ ...request, pdu: { ...request.pdu, type: 'GetRequest' } });
  const forged = { ...OPS, auth: { ...OPS.auth, passphrase: 'another-secret' } };

  it.each([
    ['malformed', hex('3000'), {}, 0],
    ['notNotification', get, {}, 0],
    ['filteredSource', inform({ name: 'stranger' }), { screen: () => 'filteredSource' }, 0],
    ['notAuthorized', v2c({ inform: true }), { admit: () => 'notAuthorized' }, 0],
    ['noDestination', v2c({ inform: true }), { route: () => 'noDestination' }, 0],
    ['stopping', v2c({ inform: true }), { closed: true }, 0],
    ['unknownUser', v3({ name: 'stranger' }), {}, 0],
    ['unknownUser', inform({ name: 'stranger' }, { engineBoots: 0, engineTime: 0 }), {}, 1],
    ['wrongDigest', inform(forged), {}, 1],
    ['unknownEngineId', inform(OPS, { engine: '8000000001bb' }), {}, 1],
    ['unknownEngineId', v3(GUEST, { engine: '' }), {}, 0],
    ['notInTimeWindow', inform(OPS, { engineBoots: 0 }), {}, 1],
    ['notInTimeWindow', inform(OPS, { engineBoots: 2, engineTime: 0 }), {}, 1],
  ])('as %s, case %#', (reason, packet, options, reports) => {
    const { taken, answers, refusals } = receive([packet], options);
    expect([taken, refusals]).toEqual([[], [reason]]);
    expect(answers).toHaveLength(reports);
  });
});

it('answers a question for its engine ID or its time, which is no refusal', () => {
  const questions = [inform({ name: '' }, { engine: '' }), inform(OPS, { engineBoots: 0, engineTime: 0 })];
  const { taken, answers, refusals, counts } = receive(questions);
  expect([taken, refusals, answers.length, counts.discoveries]).toEqual([[], [], 2, 2]);
});

it('hands on a repeated trap, but only answers a repeated inform', () => {
  const informs = [1, 1, 2].map((requestId) => v2c({ inform: true, requestId }));
  const { taken, answers } = receive([v2c(), v2c(), ...informs]);
  expect(taken).toMatchObject(['trap', 'trap', 'inform', 'inform'].map((type) => ({ type })));
  expect(answers).toHaveLength(3);
});

it('answers tooBig where the varbinds are more than the sender takes', () => {
  const informs = [inform(GUEST, { text: 'x' }), inform(GUEST, { text: 'x'.repeat(1500) })];
  const pdus = receive(informs).answers.map((bytes) => decodeMessage(bytes).data.pdu);
  expect(pdus.map(({ errorStatus, varbinds }) => [errorStatus, varbinds.length])).toEqual([
    [0, 3],
    [1, 0],
  ]);
});
