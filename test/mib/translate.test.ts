import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { completeName } from '../../src/core/mib/names/completion.js';
import { Describer, loadMibs, resolveOid } from '../../src/index.js';
import { folder, link, netSnmp, run, snmpkit, words } from '../support/run.js';
import { has } from '../support/tools.js';
import { ACME, FIXTURES, loadFiles, moduleText, tinyModule } from './support.js';

// net-snmp needs a file for each module that is imported, though it knows their macros and types.
const base = folder({
  ...Object.fromEntries(
    ['SNMPv2-SMI', 'SNMPv2-TC', 'SNMPv2-CONF', 'RFC1155-SMI', 'RFC-1212', 'RFC-1215'].map((name, at) => [
      name,
      `${name} DEFINITIONS ::= BEGIN\nbase${at} OBJECT IDENTIFIER ::= { iso ${20 + at} }\nEND\n`,
    ]),
  ),
  digits: moduleText(
    'DIGITS-MIB',
    '3rd OBJECT IDENTIFIER ::= { acmeProducts 3 }',
    'acmeProducts FROM ACME-SMI',
  ),
  twin: moduleText(
    'TWIN-MIB',
    'pump OBJECT-IDENTITY STATUS current DESCRIPTION "Again." ::= { acmeProducts 8 }',
    'acmeProducts FROM ACME-SMI',
  ),
});
const env = { MIBDIRS: `${base}:${FIXTURES}`, MIBS: 'ACME-FAN-MIB:ACME-PUMP-MIB' };

describe.runIf(has('snmpget'))('snmptranslate prints what the real one does', () => {
  it.concurrent.for([
    '-Tp -w 50',
    '-Tloszt',
    '-Ta',
    '-TB -Td .',
    '-TB Name',
    '-TB -On p',
    '-TB zzz',
    '-Ib -On n.*Table',
    '-Ib ^fanO',
    `-OX -Os .${ACME}.1.7.1.3.1.1.2.97.98 .${ACME}.1.7.2.1 .${ACME}.1.8.0.3 .${ACME}.9.9`,
    '-On \'ACME-PUMP-MIB::pumpLevel."ab"\' ACME-FAN-MIB::fanTable.1.fanState.16.97',
    'ACME-FAN-MIB::fanState.9.97',
    'fanState',
    '-IR nothing',
    '-m DIGITS-MIB DIGITS-MIB::3rd',
    '-m ACME-PUMP-MIB:TWIN-MIB -PR -Td -IR pump',
    `-m ABSENT-MIB:ACME-SMI .${ACME}.1`,
  ])('%s', async (line, { expect }) => {
    const real = await netSnmp('snmptranslate', words(line), { env });
    const { code, stdout, stderr } = real;
    expect(await run(link('snmptranslate'), words(line), { env })).toMatchObject({ code, stdout, stderr });
  });
});

describe.concurrent('snmpkit translate', () => {
  const bare = { MIBS: undefined };

  it('finds a bare built-in name, even where snmp.conf loads no module', async () => {
    const SNMPCONFPATH = folder({ 'snmp.conf': 'mibs :\n' });
    const result = await snmpkit(['translate', '-On', 'bgpPeerState'], { env: { ...bare, SNMPCONFPATH } });
    expect(result).toMatchObject({ code: 0, stdout: '.1.3.6.1.2.1.15.3.1.2\n', stderr: '' });
  });

  it('takes its folders and modules from snmp.conf', async () => {
    const SNMPCONFPATH = folder({ 'snmp.conf': `mibdirs +${FIXTURES}\nmibs +ACME-PUMP-MIB\n` });
    const result = await snmpkit(['translate', `.${ACME}.1.8.0.3`], {
      env: { ...bare, MIBDIRS: undefined, SNMPCONFPATH },
    });
    expect(result.stdout).toBe('ACME-PUMP-MIB::pumpDry\n');
  });

  it('says in one line that an import is missing, and still takes numbers', async () => {
    const mibs = folder({ a: readFileSync(join(FIXTURES, 'ACME-FAN-MIB.txt')) });
    expect(await snmpkit(['translate', '-M', mibs, '-m', 'ACME-FAN-MIB', '-On', `.${ACME}.1`])).toMatchObject(
      {
        code: 0,
        stdout: `.${ACME}.1\n`,
        stderr: `Cannot find module (ACME-SMI): imported by ${join(mibs, 'a')}\n`,
      },
    );
  });

  it('translates the start of each line of its input', async () => {
    const input = '.1.3.6.1.2.1.2.2.1.2.7 = eth0\n  more text\n';
    expect((await snmpkit(['translate', '-'], { env: bare, input })).stdout).toBe(
      'IF-MIB::ifDescr.7 = eth0\n  more text\n',
    );
  });

  it('prints JSON and CSV', async () => {
    const oid = `${ACME}.1.7.1.3.1.1.2.97.98`;
    const json = await snmpkit(['translate', '--json', '-Td', oid], { env });
    expect(JSON.parse(json.stdout)).toMatchObject({
      oid,
      type: 'IpAddress',
      index: { fanTray: 2, fanName: 'ab' },
    });
    const csv = await snmpkit(['translate', '--csv', 'pumpDry'], { env });
    expect(csv.stdout.split(/\r?\n/)).toEqual([
      'oid,name,index',
      `${ACME}.1.8.0.3,ACME-PUMP-MIB::pumpDry,`,
      '',
    ]);
  });

  it('lists every match as JSON', async () => {
    const { stdout } = await snmpkit(['translate', '--json', '-TB', 'Name'], { env });
    expect(
      stdout
        .match(/\w+Name/g)
        ?.filter((name, at, all) => all.indexOf(name) === at)
        .sort(),
    ).toEqual(['fanName', 'pumpName']);
  });
});

describe('the library', () => {
  const mib = loadMibs({ cache: false });

  it('reads a name and describes a value', () => {
    const oid = resolveOid(mib, 'IF-MIB::ifAdminStatus.3');
    expect(new Describer(mib).varbind({ oid, value: { type: 'Integer', value: 2 } })).toMatchObject({
      oid: '1.3.6.1.2.1.2.2.1.7.3',
      index: { ifIndex: 3 },
      display: 'down(2)',
    });
  });

  it('suggests a near name', () => {
    expect(() => resolveOid(mib, 'ifHCInOctest.1')).toThrow(
      expect.objectContaining({ code: 'UNKNOWN_NAME', hint: 'Did you mean ifHCInOctets?' }),
    );
  });

  it('does not suggest the very name whose parent is missing', () => {
    const text = moduleText('ACME-MIB', 'orphan OBJECT IDENTIFIER ::= { gone 1 }', 'gone FROM ABSENT-MIB');
    expect(() => resolveOid(loadFiles({ a: text }), 'orphan')).toThrow(
      expect.objectContaining({ hint: expect.stringContaining('orphan is defined, but a parent') }),
    );
  });

  it('completes names and modules', () => {
    const own = loadFiles({ a: tinyModule('ACME-MIB', 'acme', 32473) }, { modules: [] });
    expect(completeName(own, 'ifHCInO')).toEqual(['ifHCInOctets']);
    expect(completeName(own, 'ACM')).toEqual(['ACME-MIB::']);
    expect(completeName(own, 'ACME-MIB::')).toEqual(['ACME-MIB::acme']);
    expect(completeName(own, 'ABSENT-MIB::a')).toEqual([]);
  });
});

it('numbers the conventions of -Tt alike where a file stands in for a module that nobody asked for', async () => {
  const stand = folder({ ups: moduleText('UPS-MIB', 'Volts ::= INTEGER (0..400)') });
  const line = async (...args) =>
    /lldpPortConfigPortNum.*tc=\d+/.exec(
      (await snmpkit(['translate', '-Tt', ...args], { env: { MIBS: undefined } })).stdout,
    )[0];
  expect(await line('-M', stand)).toBe(await line());
});
