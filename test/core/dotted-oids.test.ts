import { describe, expect, it } from 'vitest';
import {
  Agent,
  AgentError,
  BerWriter,
  compareOids,
  connectAgent,
  Describer,
  encodeMessage,
  formatOid,
  loadMibs,
  ObjectTree,
  openSession,
  parseOid,
  parseRecording,
  resolveOid,
  walk,
  walkBatches,
} from '../../src/index.js';
import { bytesOf } from './helpers.js';

const SYS_OBJECT_ID = '1.3.6.1.2.1.1.2.0';
const PRODUCT = '1.3.6.1.4.1.32473.10';
const REQUEST = { version: '2c', context: '', user: undefined };
const NULL = { type: 'Null' };
const header = { requestId: 1, errorStatus: 0, errorIndex: 0 };

const varbindOf = (oid) => ({
  oid: oid(SYS_OBJECT_ID),
  value: { type: 'ObjectIdentifier', value: oid(PRODUCT) },
});
const encode = (pdu) => encodeMessage({ version: '1', community: bytesOf('public'), pdu });
const recording = () => parseRecording(`${SYS_OBJECT_ID}|6|1.3.6\n`, { writable: true });
const mib = loadMibs();

function tree() {
  let value = { type: 'ObjectIdentifier', value: [1, 3, 6] };
  return new ObjectTree().scalar('1.3.6.1.2.1.1.2', {
    get: () => value,
    set: (given) => {
      value = given;
    },
  });
}

async function inSession(objects, use) {
  const agent = new Agent({ objects, communities: [{ name: 'private', write: true }] });
  const session = await openSession({ agent: connectAgent(agent), community: 'private' });
  return use(session).finally(() => session.close());
}

const ask = (objects, request) => inSession(objects, (session) => session.ask({ ...header, ...request }));

async function first(results) {
  for await (const result of results) return result;
  throw new Error('the walk is empty');
}

async function written(source, oid) {
  await (await source.prepare(varbindOf(oid), REQUEST)).commit();
  return source.get(parseOid(SYS_OBJECT_ID), REQUEST);
}

/** Each passes its OIDs through `oid`. */
const USES = {
  formatOid: (oid) => formatOid(oid(`.${PRODUCT}`)),
  compareOids: (oid) => [compareOids(oid('1.3.9'), oid('1.3.10')), compareOids([1, 3], oid('.1.3'))],
  encodeMessage: (oid) => encode({ type: 'SetRequest', ...header, varbinds: [varbindOf(oid)] }),
  "a v1 trap's enterprise": (oid) =>
    encode({
      type: 'Trap',
      enterprise: oid(PRODUCT),
      agentAddress: '192.0.2.1',
      genericTrap: 6,
      specificTrap: 1,
      timestamp: 0,
      varbinds: [],
    }),
  'session.ask': (oid) => ask(tree(), { type: 'SetRequest', varbinds: [varbindOf(oid)] }),
  'session.get': (oid) => inSession(tree(), (session) => session.get([oid(SYS_OBJECT_ID)])),
  'session.getNext': (oid) => inSession(tree(), (session) => session.getNext([oid('1.3.6')])),
  'session.getBulk': (oid) => inSession(tree(), (session) => session.getBulk([oid('1.3.6')])),
  'session.set': (oid) => inSession(tree(), (session) => session.set([varbindOf(oid)])),
  walk: (oid) => inSession(tree(), (session) => first(walk(session, oid('1.3.6')))),
  "a walk's from": (oid) =>
    inSession(tree(), (session) => first(walk(session, [1, 3], { from: oid('1.3.6') }))),
  walkBatches: (oid) => inSession(tree(), (session) => first(walkBatches(session, oid('1.3.6')))),
  'mib.closest': (oid) => mib.closest(oid(SYS_OBJECT_ID)).name,
  AgentError: (oid) => new AgentError(2, 1, oid(PRODUCT)).oid,
  'Describer.varbind': (oid) => new Describer(mib).varbind(varbindOf(oid)),
  'Describer.value': (oid) => new Describer(mib).value(varbindOf(oid).value, {}),
  'ObjectTree.get': (oid) => tree().get(oid(SYS_OBJECT_ID), REQUEST),
  'ObjectTree.next': (oid) => tree().next(oid('1.3.6.1.2.1.1.2'), REQUEST),
  'ObjectTree.prepare': (oid) => written(tree(), oid),
  "a table's index": (oid) => {
    const table = { rows: () => ['10.1', '9.1'], index: oid, columns: { 1: { get: () => NULL } } };
    return new ObjectTree().table(PRODUCT, table).next([1], REQUEST);
  },
  'Recording.get': (oid) => recording().get(oid(SYS_OBJECT_ID)),
  'Recording.next': (oid) => recording().next(oid('1.3.6.1.2.1.1.2')),
  'Recording.prepare': (oid) => written(recording(), oid),
};

describe('dotted numbers in place of an array', () => {
  it.each(Object.entries(USES))('give the same in %s', async (_, use) => {
    expect(await use((text) => text)).toEqual(await use(parseOid));
  });

  it.each(Object.entries(USES))('are checked in %s', async (_, use) => {
    await expect(async () => use(() => 'sysName.0')).rejects.toMatchObject({ code: 'INVALID_OID' });
  });

  it("may come from a program's own source, which gets arrays back", async () => {
    const next = (oid) => ({ oid: [...oid, 1].join('.'), value: NULL });
    const varbinds = [{ oid: '1.3', value: NULL }];
    const found = await ask(
      { next },
      { type: 'GetBulkRequest', nonRepeaters: 0, maxRepetitions: 2, varbinds },
    );
    expect(found.map(({ oid }) => formatOid(oid))).toEqual(['1.3.1', '1.3.1.1']);
  });

  it('are what resolveOid takes', () => {
    expect(resolveOid(mib, PRODUCT)).toEqual(parseOid(PRODUCT));
  });

  it.each([['1.3.6'], [['1', '3']], [[1, 3, -1]], [[1, 3, 0.5]], [[1, 3, 2 ** 32]]])(
    'BerWriter refuses %j',
    (oid) => {
      expect(() => new BerWriter().oid(oid)).toThrow(expect.objectContaining({ code: 'INVALID_OID' }));
    },
  );
});
