// doctor against agents that answer, and have faults in large requests. Its flags must cure them.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { afterAll, describe, expect, it } from 'vitest';
import { decodeMessage, encodeMessage, formatOid, parseOid } from '../../src/index.js';
import { words } from '../support/run.js';
import { Device } from '../walk/device.js';
import { count, table } from '../walk/trees.js';
import { jsonLines, snmpkit } from './support.js';

const IF_ENTRY = parseOid('1.3.6.1.2.1.2.2.1');
const CELLS = table(IF_ENTRY, 12, 24);
const OBJECTS = [
  { oid: parseOid('1.3.6.1.2.1.1.1.0'), value: { type: 'OctetString', value: Buffer.from('box') } },
  { oid: parseOid('1.3.6.1.2.1.1.3.0'), value: { type: 'TimeTicks', value: 7 } },
  ...CELLS,
  { oid: parseOid('1.3.6.1.2.1.99.0'), value: { type: 'Integer', value: 0 } },
];
const sockets = [];
afterAll(() => {
  for (const socket of sockets) socket.close();
});

/** `change` gives the varbinds of each reply, or undefined for silence. */
async function serve(change) {
  const device = new Device(OBJECTS);
  const values = new Map(OBJECTS.map(({ oid, value }) => [`${oid}`, value]));
  const socket = createSocket('udp4').bind(0, '127.0.0.1');
  sockets.push(socket);
  socket.on('message', (bytes, from) => {
    const { pdu, ...message } = decodeMessage(bytes);
    if (!pdu) return;
    const right =
      pdu.type === 'GetRequest'
        ? pdu.varbinds.map(({ oid }) => ({ oid, value: values.get(`${oid}`) ?? { type: 'noSuchObject' } }))
        : device.answer(pdu).varbinds;
    const varbinds = change(right, { size: pdu.maxRepetitions ?? 0, asked: pdu.varbinds[0].oid, bytes });
    const response = { type: 'Response', requestId: pdu.requestId, errorStatus: 0, errorIndex: 0, varbinds };
    if (varbinds) socket.send(encodeMessage({ ...message, pdu: response }), from.port, from.address);
  });
  await once(socket, 'listening');
  return `127.0.0.1:${socket.address().port}`;
}

const ask = (line: string) => snmpkit(words(`${line} -cpublic --json`));
const warnings = async (agent: string) =>
  jsonLines(await ask(`doctor -t2 ${agent}`)).filter(({ status }) => status !== 'ok');
const inColumn = (column: number, oid) => oid.length === IF_ENTRY.length + 2 && oid.at(-2) === column;
const spoil = (varbinds, isSpoilt, value) =>
  varbinds.map((varbind, at) => (isSpoilt(varbind.oid, at) ? { ...varbind, value } : varbind));
/** Counters rise with each request. */
function counting() {
  let requests = 0;
  return (varbinds) =>
    varbinds.map(({ oid, value }) => ({
      oid,
      value: value.type === 'Counter32' ? { ...value, value: 1000 + requests++ } : value,
    }));
}

describe.concurrent('doctor', () => {
  it('takes values that change for no fault', async () => {
    expect(await warnings(await serve(counting()))).toEqual([]);
  });

  it('finds a moving counter that GETBULK gives as 0', async () => {
    const rise = counting();
    const zero = { type: 'Counter32', value: 0 };
    const agent = await serve((varbinds, { size }) =>
      spoil(rise(varbinds), (oid) => size > 0 && inColumn(7, oid), zero),
    );
    expect(await warnings(agent)).toMatchObject([{ check: 'values', flags: '--sequential' }]);
  });

  const stale = { type: 'OctetString', value: Buffer.from('stale') };
  const empty = { type: 'invalid', tag: 2, value: new Uint8Array() };
  it.each([
    [
      'spoils a column in any long request',
      '--sequential',
      (varbinds) => spoil(varbinds, (oid, at) => at > 0 && inColumn(6, oid), stale),
    ],
    [
      'spoils a column in large replies',
      '-Cr10',
      (varbinds, { size }) => spoil(varbinds, (oid) => size > 12 && inColumn(11, oid), stale),
    ],
    [
      'empties the first value of large replies',
      '-Cr5',
      (varbinds, { size }) => spoil(varbinds, (_, at) => size > 8 && at === 0, empty),
    ],
    [
      'drops the last row',
      '--sequential',
      (varbinds, { size }) => varbinds.filter(({ oid }, at) => size === 0 || at === 0 || oid.at(-1) !== 24),
    ],
    [
      'echoes a cell',
      '--sequential',
      (varbinds, { size, asked }) =>
        size > 0 && asked.length > IF_ENTRY.length + 1 ? [{ oid: asked, value: stale }] : varbinds,
    ],
  ])('cures an agent that %s with %s', async (_, flags, change) => {
    const agent = await serve(change);
    expect(await warnings(agent)).toMatchObject([
      { check: 'values', flags, detail: expect.stringContaining(flags) },
    ]);
    const walk = (address) =>
      ask(`${flags === '--sequential' ? 'walk' : 'bulkwalk'} ${flags} ${address} ifTable`);
    const cured = await walk(agent);
    expect(jsonLines(cured)).toHaveLength(CELLS.length);
    expect(cured).toEqual(await walk(await serve((varbinds) => varbinds)));
  });

  it.each([
    [
      'drops requests over 484 bytes',
      32,
      (varbinds, { bytes }) => (bytes.length > 484 ? undefined : varbinds),
    ],
    ['answers one name a request', 1, (varbinds, { size }) => (size > 0 ? varbinds : varbinds.slice(0, 1))],
  ])('cures an agent that %s', async (_, maxOids, change) => {
    const agent = await serve(change);
    const found = await warnings(agent);
    expect(found).toMatchObject([{ check: 'request', maxOids }]);
    const oids = count(60).map((at) => formatOid(CELLS[at].oid));
    const got = await ask(`get -r1 ${found[0].flags} ${agent} ${oids.join(' ')}`);
    expect([got.code, jsonLines(got).map(({ oid }) => oid)]).toEqual([0, oids]);
  });
});
