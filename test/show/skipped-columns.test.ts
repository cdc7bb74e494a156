import { expect, it } from 'vitest';
import { readMacs } from '../../src/core/topics/macs.js';
import { readPorts } from '../../src/core/topics/ports.js';
import { bridgePorts, column, ifNames, MAC, MIB_2, pick, recording, rows, sessionWith } from './support.js';

const SWITCH = recording(
  rows(`${MIB_2}.2.2.1`, {
    501: { 1: 501, 2: 'Port 1', 3: 6, 8: 1 },
    502: { 1: 502, 2: 'Port 2', 3: 6, 8: 2 },
  }),
  ifNames({ 501: 'ge1' }),
  bridgePorts({ 1: 501, 2: 502 }),
  column(`${MIB_2}.17.7.1.2.2.1.2`, { [`2.${MAC.a}`]: 1, [`2.${MAC.b}`]: 2 }),
  column(`${MIB_2}.17.7.1.4.2.1.3`, { '0.70': { gauge: 2 } }),
);
const get = (oid, request) => SWITCH.get(oid, request);
const open = (next, version = '2c') =>
  sessionWith(
    { objects: { get, next }, communities: [{ name: 'public' }] },
    { community: 'public', version },
  );

/** From an OID that it does not hold, it goes on after the next one of that length. */
const skipping = (oid, request) =>
  SWITCH.next(get(oid, request).type.startsWith('noSuch') ? oid.with(-1, oid.at(-1) + 1) : oid, request);

it.each(['1', '2c'])(
  'reads an agent that skips a column asked for by its bare OID, in v%s',
  async (version) => {
    const session = await open(skipping, version);
    expect(pick(await readMacs(session), 'port vlan')).toEqual([
      ['ge1', 70],
      ['Port 2', 70],
    ]);
    expect(pick(await readPorts(session), 'name oper')).toEqual([
      ['ge1', 'up'],
      ['Port 2', 'down'],
    ]);
  },
);

it('reads no whole table from a sound agent that lacks columns', async () => {
  const asked = [];
  const next = (oid, request) => {
    asked.push(oid.join('.'));
    return SWITCH.next(oid, request);
  };
  await readPorts(await open(next));
  expect(asked).toContain(`${MIB_2}.2.2.1.2`);
  expect(asked).not.toContain(`${MIB_2}.2.2.1.1.501`);
});
