import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { formatOid } from '../../src/core/protocol/oid.js';
import type { Destination } from '../../src/core/traps/destination.js';
import { handler } from '../../src/core/traps/handler.js';
import { HostNames } from '../../src/core/traps/host-names.js';
import { informId } from '../../src/core/traps/informs.js';
import type { Received } from '../../src/core/traps/notification.js';
import { Queue } from '../../src/core/traps/queue.js';
import { openReceiver, parseNotification } from '../../src/index.js';
import { E } from '../support/snmpd.js';
import { hex, LINK_DOWN, OPS, peer, until, v2c, v3 } from './support.js';

const SOURCE = { protocol: 'udp', family: 4, address: '192.0.2.7', port: 4000 } as const;
const received = (address: string = SOURCE.address) =>
  ({ ...parseNotification(v2c(), { ...SOURCE, address }), size: 66 }) as Received;

it('tells of a handler that has run for long', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const warn = vi.fn();
  const destination = handler({
    command: 'cat',
    environment: process.env,
    output: undefined,
    takesAnyStatus: false,
    input: () => '',
    // The run begins in this turn of the event loop, and cannot end before the next.
    readingFirst: async () => queueMicrotask(() => process.nextTick(() => vi.advanceTimersByTime(30_000))),
    warn,
    dropped() {},
  });
  destination.take(received());
  await destination.close(new AbortController().signal);
  expect(warn.mock.calls).toEqual([['it has run for 30 s, and later notifications wait for it']]);
});

describe('parseNotification', () => {
  const v1 = (numbers: string) =>
    hex(`3028 020100 04067075626c6963 a41b 06082b0601040181fd59 4004c0000201 ${numbers} 43012a 3000`);

  it.each([
    ['020102 020109', LINK_DOWN],
    ['020106 020111', `${E}.0.17`],
  ])('gives a v1 trap its OID as RFC 3584 §3.1 does, and both addresses', (numbers, oid) => {
    const trap = parseNotification(v1(numbers), SOURCE);
    expect(formatOid(trap.trapOid!)).toBe(oid);
    expect(trap).toMatchObject({
      type: 'trap',
      version: '1',
      uptime: 42,
      agentAddress: '192.0.2.1',
      source: SOURCE,
    });
  });

  it('refuses a request, and a message that it cannot decrypt', () => {
    const request = hex('3018 020101 04067075626c6963 a00b 020101 020100 020100 3000');
    expect(() => parseNotification(request, SOURCE)).toThrow('neither a trap nor an inform');
    expect(() => parseNotification(v3(OPS), SOURCE)).toThrow('encrypted');
  });
});

describe("an inform's id", () => {
  const id = (bytes: Uint8Array, source = {}) => informId(parseNotification(bytes, { ...SOURCE, ...source }));

  it('is the same from another port and at another receiver', () => {
    expect(id(v2c({ inform: true }), { port: 5 })).toBe(id(v2c({ inform: true })));
    expect(id(v3({ name: 'bob' }, { inform: true, engine: '8000000001aa', engineTime: 5 }))).toBe(
      id(v3({ name: 'bob' }, { inform: true })),
    );
  });

  it('differs with the sender, the request-id and the content', () => {
    const informs = [{}, { requestId: 2 }, { text: '' }].map((more) => v2c({ inform: true, ...more }));
    expect(new Set([...informs.map((each) => id(each)), id(informs[0], { address: '192.0.2.8' })]).size).toBe(
      4,
    );
  });
});

describe('a queue', () => {
  it('drops and counts what does not fit, and delivers the rest in order', async () => {
    const written: number[] = [];
    const outcomes: boolean[] = [];
    let next = 0;
    const queue = new Queue<number>({
      name: 'test',
      stores: true,
      prepare: () => next++,
      weigh: () => 10_000,
      capacity: 30_000,
      batchSize: 2,
      write: async (batch) => void written.push(...batch),
      dropped: () => {},
    });
    for (let n = 0; n < 5; n++) queue.take(received(), (stored) => outcomes.push(stored));
    await queue.close(new AbortController().signal);
    expect([written, outcomes, queue.counts]).toEqual([
      [0, 1, 2],
      [false, false, true, true, true],
      { delivered: 3, dropped: 2 },
    ]);
  });
});

describe('host names', () => {
  it('hold a notification for a moment only, and no other sender at all', async () => {
    vi.useFakeTimers();
    const names = new HostNames((address) =>
      address === '192.0.2.1' ? new Promise(() => {}) : Promise.resolve('quick'),
    );
    const seen: string[] = [];
    const take = ({ source }) => seen.push(names.nameOf(source.address) ?? source.address);
    const named = names.before({ take } as unknown as Destination, ({ source }) => [source.address]);
    for (const address of ['192.0.2.1', '192.0.2.2']) named.take(received(address));
    await vi.advanceTimersByTimeAsync(0);
    expect(seen).toEqual(['quick']);
    await vi.advanceTimersByTimeAsync(500);
    vi.useRealTimers();
    expect(seen).toEqual(['quick', '192.0.2.1']);
  });
});

describe('openReceiver', () => {
  it('answers an inform only once the callback has taken it', async () => {
    const seen: string[] = [];
    const receiver = await openReceiver({
      addresses: ['127.0.0.1:0'],
      communities: ['public'],
      users: [OPS],
      onNotification({ type }) {
        if (seen.push(type) === 1) throw new Error('the database is away');
      },
      onRefusal: ({ reason }) => seen.push(reason),
    });
    const { port } = receiver.addresses[0];
    const from = await peer();
    const packets = [v2c({ inform: true }), v3({ ...OPS, priv: undefined }), v3(OPS)];
    for (const [n, packet] of packets.entries()) {
      await from.send(port, packet);
      await until(() => seen.length > n);
    }
    expect(from.received).toEqual([]);
    await from.send(port, packets[0]);
    await until(() => from.received.length === 1);
    await receiver.close();
    expect(seen).toEqual(['inform', 'securityLevel', 'trap', 'inform']);
    expect(await receiver.stats()).toMatchObject({ received: 4, accepted: 2, repeated: 1, dropped: 1 });
  });
});
