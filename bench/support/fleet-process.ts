// The child process of fleet.ts.
import { toBytes } from '../../src/core/bytes.js';
import { decodeMessage, encodeMessage } from '../../src/core/protocol/message.js';
import { compareOids, type Oid, parseOid } from '../../src/core/protocol/oid.js';
import type { Pdu } from '../../src/core/protocol/pdu.js';
import { END_OF_MIB_VIEW, NO_SUCH_OBJECT, type Value, type Varbind } from '../../src/core/protocol/value.js';
import { monotonic } from '../../src/core/time.js';
import { bindUdp } from '../../src/core/transport/udp.js';
import { LocalEngine } from '../../src/core/usm/local-engine.js';
import type { FleetOptions } from './fleet.js';
import { USER } from './snmpd.js';

/** What an object's value depends on. */
interface Reading {
  readonly address: string;
  readonly ticks: number;
}
type Source = (reading: Reading) => Value;

const { agents, delay = 0, deadEvery = 0, interfaces = 50 }: FleetOptions = JSON.parse(process.argv[2]!);
const started = monotonic();
const stats = { requests: 0, mostHeld: 0 };
let held = 0;

const text = (value: string): Value => ({ type: 'OctetString', value: toBytes(value) });
const column = (name: string, cell: (row: number, reading: Reading) => Value): [string, Source][] =>
  Array.from({ length: interfaces }, (_, at) => [`${name}.${at + 1}`, (reading) => cell(at + 1, reading)]);
const octets32 = (row: number, { ticks }: Reading): Value => ({
  type: 'Counter32',
  value: (row * ticks * 10) >>> 0,
});
const octets64 = (row: number, { ticks }: Reading): Value => ({
  type: 'Counter64',
  value: BigInt(row * ticks * 10),
});

/** Below mib-2, in order. */
const SOURCES: readonly [string, Source][] = [
  ['1.1.0', () => text('Simulated switch')],
  ['1.3.0', ({ ticks }) => ({ type: 'TimeTicks', value: ticks })],
  ['1.5.0', ({ address }) => text(address)],
  ...column('2.2.1.1', (row) => ({ type: 'Integer', value: row })),
  ...column('2.2.1.2', (row) => text(`eth${row}`)),
  ...column('2.2.1.10', octets32),
  ...column('2.2.1.16', octets32),
  ...column('31.1.1.1.1', (row) => text(`eth${row}`)),
  ...column('31.1.1.1.6', octets64),
  ...column('31.1.1.1.10', octets64),
];
const OIDS = SOURCES.map(([name]) => parseOid(`1.3.6.1.2.1.${name}`));

/** The place of the first object after `oid`. */
function after(oid: Oid): number {
  let low = 0;
  for (let high = OIDS.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (compareOids(OIDS[middle]!, oid) > 0) high = middle;
    else low = middle + 1;
  }
  return low;
}

function answer(request: Pdu, address: string): Pdu {
  const reading = { address, ticks: Math.floor((monotonic() - started) / 10) };
  const get = ({ oid }: Varbind): Varbind => {
    const at = after(oid) - 1;
    return {
      oid,
      value: at >= 0 && compareOids(OIDS[at]!, oid) === 0 ? SOURCES[at]![1](reading) : NO_SUCH_OBJECT,
    };
  };
  const next = ({ oid }: Varbind): Varbind => {
    const at = after(oid);
    return at < OIDS.length
      ? { oid: OIDS[at]!, value: SOURCES[at]![1](reading) }
      : { oid, value: END_OF_MIB_VIEW };
  };
  const varbinds = request.varbinds.map(request.type === 'GetRequest' ? get : next);
  if (request.type === 'GetBulkRequest') {
    const repeaters = varbinds.length - request.nonRepeaters;
    for (let n = repeaters; n < repeaters * request.maxRepetitions; n++)
      varbinds.push(next(varbinds.at(-repeaters)!));
  }
  const requestId = 'requestId' in request ? request.requestId : 0;
  return { type: 'Response', requestId, errorStatus: 0, errorIndex: 0, varbinds };
}

function responder(address: string): (bytes: Uint8Array) => Uint8Array | undefined {
  let engine: LocalEngine | undefined;
  return (bytes) => {
    const message = decodeMessage(bytes);
    if (message.version !== '3') {
      const allowed = Buffer.from(message.community).toString() === 'public';
      return allowed ? encodeMessage({ ...message, pdu: answer(message.pdu, address) }) : undefined;
    }
    engine ??= new LocalEngine({
      // RFC 3411 §5: the enterprise for documentation, then an IPv4 address.
      engineId: Uint8Array.of(0x80, 0, 0x7e, 0xd9, 1, ...address.split('.').map(Number)),
      engineBoots: 1,
      users: [
        {
          name: USER.name,
          auth: { protocol: 'SHA', passphrase: USER.authPassphrase },
          priv: { protocol: 'AES', passphrase: USER.privPassphrase },
        },
      ],
      maxSize: 65_507,
      now: monotonic,
    });
    const outcome = engine.receive(message, bytes);
    return outcome.accepted ? engine.respond(outcome, answer(outcome.pdu, address)) : outcome.report;
  };
}

const addresses = Array.from({ length: agents }, (_, at) => at + 1).map(
  (n) => `127.${1 + (n >> 16)}.${(n >> 8) & 0xff}.${n & 0xff}`,
);
const alive = new Set(addresses.filter((_, at) => (at + 1) % deadEvery !== 0));
let port = 0;
for (const address of addresses) {
  const socket = await bindUdp({ protocol: 'udp', family: 4, address, port });
  port = socket.address().port;
  const respond = alive.has(address) ? responder(address) : undefined;
  socket.on('message', (bytes, from) => {
    stats.requests++;
    const reply = respond?.(bytes);
    if (!reply) return;
    stats.mostHeld = Math.max(stats.mostHeld, ++held);
    const send = (): void => {
      held--;
      socket.send(reply, from.port, from.address);
    };
    if (delay > 0) setTimeout(send, delay);
    else send();
  });
}
process.on('disconnect', () => process.exit());
process.on('message', () => {
  process.send!(stats);
  stats.requests = stats.mostHeld = 0;
});
process.send!({ port, addresses, alive: [...alive] });
