import { describe, expect, it } from 'vitest';
import { env, onTerminal } from '../fleet/support.js';
import { folder, link, run, snmpkit } from '../support/run.js';
import { moduleText } from './support.js';

const OBJECTS = [
  '1.0.8802.1.1.1.1.1.1.0',
  '1.3.6.1.2.1.1.5.0',
  '1.3.6.1.2.1.2.2.1.99.1',
  '1.3.6.1.4.1.3.1.0',
  '1.3.6.1.4.1.9.9.13.1.0',
  '1.3.6.1.4.1.9.9.13.2.0',
  '1.3.6.1.4.1.9.9.46.1.0',
  '1.3.6.1.4.1.4000000.1.1.0',
];
const cwd = folder({
  'sw.snmprec': OBJECTS.map((oid) => `${oid}|2|1\n`).join(''),
  'fan.my': moduleText(
    'FAN-MIB',
    'fans OBJECT IDENTIFIER ::= { enterprises 9 9 13 }\nfan OBJECT-TYPE SYNTAX Lost ACCESS read-only STATUS mandatory ::= { fans 1 }',
  ),
  hosts: 'sim:sw.snmprec\nsim:./sw.snmprec\n',
});
const missing = (args, more = {}) =>
  snmpkit(['mib', 'missing', 'sim:sw.snmprec', ...args], { cwd, env: { ...env, ...more } });

describe('mib missing', () => {
  it('lists the subtrees with their owners', async () => {
    expect(await missing([])).toEqual({
      code: 0,
      stderr: '',
      stdout: `OBJECTS  SUBTREE                   OWNER               BELOW
      1  .1.0.8802.1.1.1           IEEE                ieee802dot1mibs
      1  .1.3.6.1.2.1.2.2.1.99     IETF                ifEntry
      1  .1.3.6.1.4.1.3.1          Carnegie Mellon     enterprises
      2  .1.3.6.1.4.1.9.9.13       Cisco               enterprises
      1  .1.3.6.1.4.1.9.9.46       Cisco               enterprises
      1  .1.3.6.1.4.1.4000000.1.1  enterprise 4000000  enterprises
`,
    });
  });

  it('leaves out what an added module names', async () => {
    const home = { XDG_DATA_HOME: folder() };
    await snmpkit(['mib', 'add', 'fan.my'], { cwd, env: home });
    expect(JSON.parse((await missing(['fans', '--json'], home)).stdout)).toEqual({
      oid: '1.3.6.1.4.1.9.9.13.2',
      objects: 1,
      enterprise: 9,
      owner: 'Cisco',
      below: 'fans',
    });
  });

  it('says so if all have names, and fails if the agent cannot be read', async () => {
    expect((await missing(['system'])).stdout).toBe('The agent has 1 object there, and none lacks a name.\n');
    expect(await snmpkit(['mib', 'missing', 'sim:absent'], { cwd, env })).toMatchObject({
      code: 1,
      stdout: '',
    });
  });
});

describe.skipIf(process.platform !== 'linux')('the hint after a walk', () => {
  const hints = async (line) => (await onTerminal(line, { cwd }).ended).stdout.match(/hint: .*/g) ?? [];

  it('says how many, whose, and what to run', async () => {
    expect(await hints('walk sim:sw.snmprec .1')).toEqual([
      'hint: 7 objects have no name: 3 from Cisco, 1 from IEEE, 1 from IETF and 2 more. Add the modules that define them with ' +
        '`snmpkit mib add FILE`. `snmpkit mib missing sim:sw.snmprec` lists the subtrees.',
    ]);
  });

  it('comes once for many agents', async () => {
    expect(await hints('bulkwalk --hosts hosts enterprises.9')).toEqual([
      expect.stringContaining('6 objects have no name, from Cisco.'),
    ]);
  });

  it('blames a list of modules that leaves the others out', async () => {
    expect(await hints('walk -m SNMPv2-MIB sim:sw.snmprec')).toEqual([
      expect.stringContaining('start that list with a +'),
    ]);
  });

  it.each(['system', '.1 -On', '.1 --snmprec', '.1 | cat'])('does not follow a walk of %s', async (rest) => {
    expect(await hints(`walk sim:sw.snmprec ${rest}`)).toEqual([]);
  });

  it("does not come under net-snmp's name", async () => {
    const { stdout } = await run(
      'script',
      ['-qec', `${link('snmpwalk')} -v2c -cx sim:sw.snmprec .1`, '/dev/null'],
      { cwd, env },
    );
    expect(stdout).toContain('enterprises.9.9.46');
    expect(stdout).not.toContain('hint');
  });
});
