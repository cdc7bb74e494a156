import { afterEach, beforeEach, vi } from 'vitest';
import { decodeMessage } from '../../src/index.js';

export const AGENT = { protocol: 'udp', family: 4, address: '127.0.0.1', port: 161 };
export const OID = [1, 3, 6, 1, 2, 1, 1, 7, 0];
export const VALUE = { type: 'Integer', value: 72 };

export function useFakeClock() {
  beforeEach(() => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setImmediate', 'hrtime', 'Date'] });
  });
  afterEach(() => {
    vi.useRealTimers();
  });
}

/** An agent with no socket. `answer(message, bytes)` returns the packets that go back; `deliver` sends more. */
export function wire(answer = () => []) {
  const line = {
    sent: [],
    deliver: undefined,
    connect(receive) {
      line.deliver = (bytes, from = AGENT) => receive(bytes, from);
      const send = (bytes, done) => {
        line.sent.push(decodeMessage(bytes));
        done();
        const replies = answer(line.sent.at(-1), bytes);
        queueMicrotask(() => {
          for (const reply of replies) line.deliver(reply);
        });
      };
      return { remote: AGENT, localPort: 0, send, close() {} };
    },
  };
  return line;
}

/** The Response that gives VALUE for each OID of a request. */
export function responseTo({ requestId, varbinds }, changes = {}) {
  const filled = varbinds.map(({ oid }) => ({ oid, value: VALUE }));
  return { type: 'Response', requestId, errorStatus: 0, errorIndex: 0, varbinds: filled, ...changes };
}

/** Lets all time-outs pass, and gives the result or the error. */
export async function outcome(promise) {
  const settled = promise.catch((error) => error);
  await vi.runAllTimersAsync();
  return settled;
}
