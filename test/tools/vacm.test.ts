import { beforeAll, describe, expect, it } from 'vitest';
import { link, netSnmp, run, snmpkit, words } from '../support/run.js';
import { AUTH_PASS, E, startSnmpd } from '../support/snmpd.js';
import { has } from '../support/tools.js';
import { compare } from './support.js';

describe.runIf(has('snmpd', 'snmpget'))('against a real snmpd', () => {
  let address;
  beforeAll(async () => {
    ({ address } = await startSnmpd({ config: ['createUser visitor'] }));
  });

  const admin = `-v3 -u SHA -l authNoPriv -a SHA -A ${AUTH_PASS}`;
  const vacm = async (line, what) =>
    expect(await run(link('snmpvacm'), words(`${admin} ${address} ${line}`))).toEqual({
      code: 0,
      stdout: '',
      stderr: `${what.replace(' ', ' successfully ')}.\n`,
    });
  const walk = async (who, oid) =>
    (await netSnmp('snmpwalk', words(`${who} -Oqv -CI ${address} ${oid}`))).stdout;
  const visible = () => walk('-v3 -u visitor', `${E}.1`);

  it('lets a user see a subtree less one object, and takes that back', async () => {
    expect(await visible()).toBe('');
    await vacm('createSec2Group 3 visitor visitors', 'Sec2group created');
    await vacm(`createView some ${E}`, 'View created');
    await vacm(`-Ce createView some ${E}.1.2.0`, 'View created');
    // The mask leaves the 7 open, so that this hides E.1.4 too.
    await vacm(`-Ce createView some ${E}.7.4 fe:ff`, 'View created');
    await vacm('createAccess visitors 3 1 1 some none none', 'Access created');
    expect(await visible()).toBe('-42\n4000000000\n');
    await vacm(`deleteView some ${E}.1.2.0`, 'View deleted');
    expect(await visible()).toBe('-42\n"some text"\n4000000000\n');
    await vacm('deleteAccess visitors 3 1', 'Access deleted');
    expect(await visible()).toBe('');
    await vacm('deleteSec2Group 3 visitor', 'Sec2group deleted');
    expect(await walk(admin, '1.3.6.1.6.3.16.1.2.1.3')).not.toContain('visitors');
  });

  it("creates and deletes a row of net-snmp's own table", async () => {
    const views = () => walk(admin, '1.3.6.1.4.1.8072.1.9.1.1.3');
    await vacm('createAuth loggers lab 3 2 log 1 loggable', 'AuthAccess created');
    expect(await views()).toContain('loggable');
    await vacm('deleteAuth loggers lab 3 2 log', 'AuthAccess deleted');
    expect(await views()).not.toContain('loggable');
  });

  it.each([
    [2, '-v2c -c public AGENT deleteView some 1.3'],
    [1, '-v3 -u stranger AGENT deleteView some 1.3'],
    [1, '-v2c -c private AGENT createView some 1.3 zz'],
    [1, '-v2c -c private AGENT createView some nonesuch'],
  ])('fails as snmpvacm does, with %i: %s', (code, line) =>
    compare(code, `snmpvacm ${line.replace('AGENT', address)}`),
  );
});

it.each([
  ['createSec2Group 3x u g', 'invalid security model'],
  ['createAccess g 3 high 1 r w n', 'invalid security level'],
  ['createView v 1.3 fff', 'invalid MASK'],
  [`createView v 1.3 ${'ff'.repeat(17)}`, 'MASK too long'],
  ['deleteView v', 'deleteView takes NAME SUBTREE'],
  ['constructor', 'Unknown command'],
])('refuses %s', async (line, message) => {
  expect(await snmpkit(words(`vacm sim:demo ${line}`))).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(message),
  });
});
