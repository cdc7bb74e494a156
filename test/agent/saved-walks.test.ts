import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { loadMibs } from '../../src/core/mib/load.js';
import { Agent, parseRecording, serveAgent } from '../../src/index.js';
import { folder, netSnmp, run, snmpkit, words } from '../support/run.js';
import { has } from '../support/tools.js';
import { E, linesOf, MIB, OBJECTS, startAgent } from './support.js';

describe.runIf(has('snmpget'))('what the real snmpwalk saved', () => {
  const files = folder({ 'mibs/SIM-MIB.txt': MIB, 'device.snmprec': OBJECTS.join('\n') });
  const mibs = join(files, 'mibs');
  const mib = () => loadMibs({ folders: [mibs], modules: ['SIM-MIB'], cache: false, netSnmpTypes: true });
  let address: string;
  beforeAll(async () => {
    ({ address } = await startAgent([join(files, 'device.snmprec')]));
  });
  const save = async (flags: string) =>
    (await netSnmp('snmpwalk', ['-v2c', '-c', 'public', '-M', mibs, ...words(flags), address, '.1'])).stdout;

  it.each(['', '-On', '-Ox', '-OT', '-OTx', '-Ot'])('with no MIB and %j holds every byte', async (flags) => {
    expect(linesOf(await save(flags))).toEqual(OBJECTS);
  });

  it.each(['', ...words('-On -Of -Os -Ou -Ob -Oe -OE -OX -OT -Ox -O0 -OtU -Ih'), '-Ih -On'])(
    'with a MIB and %j holds every byte',
    async (flags) => {
      expect(linesOf(await save(`-m SIM-MIB ${flags}`), { mib })).toEqual(OBJECTS);
    },
  );

  it.each(['-Oq', '-OQ', '-Oqn', '-OQUs'])('with %s takes its types from the MIB', async (flags) => {
    const saved = await save(`-m SIM-MIB ${flags} -CE .${E}.30`);
    expect(linesOf(saved, { mib })).toEqual(OBJECTS.slice(0, -4));
  });

  it('replays through sim: to the same text', async () => {
    const saved = await save('-m SIM-MIB');
    const cwd = folder({ 'customer.walk': saved });
    const replayed = await snmpkit(['walk', '-M', mibs, '-m', 'SIM-MIB', 'sim:customer.walk', '.1'], { cwd });
    expect(replayed).toEqual({ code: 0, stdout: saved, stderr: '' });
  });
});

describe('a saved walk', () => {
  it('is read with the built-in modules', () => {
    const saved = [
      'me@host:~$ snmpwalk -v2c -c x 192.0.2.1',
      'Cannot find module (ACME-MIB): At line 1 in (none)',
      'SNMPv2-MIB::sysObjectID.0 = OID: SNMPv2-SMI::enterprises.32473.1',
      'DISMAN-EVENT-MIB::sysUpTimeInstance = Timeticks: (123) 0:00:01.23',
      'RFC1213-MIB::ifDescr.1 = STRING: "eth0"',
      'IF-MIB::ifPhysAddress.1 = STRING: 0:0:5e:0:53:1',
      'IF-MIB::ifOperStatus.1 = INTEGER: up(1)',
      'IP-MIB::ipAddressIfIndex.ipv4."192.0.2.1" = INTEGER: 1',
      'IF-MIB::ifAlias.1 = No Such Instance currently exists at this OID',
      'End of MIB',
    ];
    const expected = [
      `1.3.6.1.2.1.1.2.0|6|${E}.1`,
      '1.3.6.1.2.1.1.3.0|67|123',
      '1.3.6.1.2.1.2.2.1.2.1|4|eth0',
      '1.3.6.1.2.1.2.2.1.6.1|4x|00005e005301',
      '1.3.6.1.2.1.2.2.1.8.1|2|1',
      '1.3.6.1.2.1.4.34.1.3.1.4.192.0.2.1|2|1',
    ];
    for (const end of ['\n', '\r\n', '\r', '\n\n']) expect(linesOf(saved.join(end))).toEqual(expected);
  });

  it('keeps rows whose indexes print alike, and says that bytes were lost', () => {
    const warnings: string[] = [];
    const rows = [1, 2, 3].map((port) => `BRIDGE-MIB::dot1dTpFdbPort.'..^.S.' = INTEGER: ${port}\n`);
    expect(linesOf(rows.join(''), { onWarning: (text) => warnings.push(text) })).toEqual([
      '1.3.6.1.2.1.17.4.3.1.2.46.46.94.46.83.46|2|1',
      '1.3.6.1.2.1.17.4.3.1.2.128.128.94.128.83.128|2|2',
      '1.3.6.1.2.1.17.4.3.1.2.128.128.94.128.83.129|2|3',
    ]);
    expect(warnings).toEqual([expect.stringMatching(/line 1: a dot in an index of dot1dTpFdbTable/)]);
  });

  it('keeps the CR and blanks of a string, and not those that an editor added', () => {
    const saved = (end) => ['sysDescr.0 = STRING: a ', 'b', 'sysServices.0 = INTEGER: 6', ''].join(end);
    const first = (text) => linesOf(text)[0]!.split('|')[2];
    expect([saved('\r\n'), saved(' \n'), saved('\r\n').replace('b\r', 'b')].map(first)).toEqual(
      Array(3).fill('61200a62'),
    );
    expect(first(saved('\n').replace('\n', '\r\n'))).toBe('61200d0a62');
  });

  it('says that it was cut short', () => {
    const warnings: string[] = [];
    const saved = 'sysName.0 = STRING: a\nTimeout: No Response from 192.0.2.1\n';
    expect(linesOf(saved, { onWarning: (text) => warnings.push(text) })).toEqual(['1.3.6.1.2.1.1.5.0|4|a']);
    expect(warnings).toEqual([expect.stringMatching(/line 2: the walk ended in an error/)]);
  });

  it.each([
    ['[root@nms ~]# ', 'prompts'],
    ['(venv) me@nms:~/walks$ exit', 'prompts'],
    ['me@laptop ~ % ', 'prompts'],
    ['PS C:\\Users\\me> ', 'prompts'],
    ['C:\\usr\\bin>snmpwalk.exe -c secret 192.0.2.1', 'prompts'],
    ['nms> sudo /usr/bin/snmpbulkwalk -c secret 192.0.2.1', 'prompts'],
    ['snmpwalk -c secret 192.0.2.1', 'prompts'],
    ['Script done on 2024-01-01', 'prompts'],
    ['snmpbulkwalk: Timeout', 'the walk ended'],
    ['Reason: authorizationError (access denied to that object)', 'the walk ended'],
    ['^C', 'the walk ended'],
    ['┌──(me㉿nms)-[~]', 'prompts'],
    ['[me@sw1] > ', 'prompts'],
    ['lines 1-23', 'prompts'],
    ['real\t0m0.120s', 'prompts'],
    ['...', 'this is taken to mark'],
    ['[snip]', 'this is taken to mark'],
    ['```'],
    ['Bad operator (INTEGER): At line 73 in /mibs/SNMPv2-PDU'],
    ['/etc/snmp/snmp.conf: line 3: Warning: Unknown token: x.'],
  ])('does not take %j for the rest of a string', (line, warning = undefined) => {
    const warnings: string[] = [];
    const served = linesOf(`sysName.0 = STRING: a\n${line}\n`, { onWarning: (text) => warnings.push(text) });
    expect(served).toEqual(['1.3.6.1.2.1.1.5.0|4|a']);
    expect(warnings).toEqual(warning ? [expect.stringContaining(`line 2: ${warning}`)] : []);
  });

  it("keeps a device's text that resembles those", () => {
    const text = 'Timeout: No Response from x\nnoc@example.net: 24 h\nReason: power';
    const [line] = linesOf(`sysContact.0 = STRING: ${text}\nsysServices.0 = INTEGER: 6\n`);
    expect(line).toBe(`1.3.6.1.2.1.1.4.0|4x|${Buffer.from(text).toString('hex')}`);
    expect(linesOf(`.${E}.1 "sh -c snmpwalk -v1"\n`)).toEqual([`${E}.1|4|sh -c snmpwalk -v1`]);
  });

  it.runIf(has('snmpwalk'))('mends the line that an error of the real snmpwalk fell into', async () => {
    const lines = Array.from({ length: 150 }, (_, at) => `${E}.1.${at}|4|port ${at}`);
    const objects = parseRecording([...lines, `${E}.2|2:error|status=generror`].join('\n'));
    const server = await serveAgent(new Agent({ objects, communities: [{ name: 'c' }] }), '0');
    const { stdout } = await run('sh', ['-c', `snmpwalk -v2c -c c -t 20 -On ${server.address} .1 2>&1`]);
    await server.close();
    const broken = stdout.split('\n').findIndex((line) => /.Error in packet/.test(line)) + 1;
    const told: string[] = [];
    const options = { onWarning: (text) => told.push(text), onBadLine: (_, line) => told.push(line) };
    expect(linesOf(`${stdout}stray\n`, options)).toEqual(lines);
    expect(told).toEqual([
      stdout.split('\n').length,
      expect.stringContaining(`line ${broken}: the walk ended`),
    ]);
  });

  it.each([
    ['ACME-MIB::fan.1 = INTEGER: 1', 'the module ACME-MIB was not found'],
    ['acmeFan.1 = INTEGER: 1', 'no loaded module defines "acmeFan"'],
    [`.${E}.2 = INTEGER: fast`, '"fast" is not a number'],
    [`.${E}.2 = Counter32: 4294967296`, 'the type Counter32 cannot hold 4294967296'],
    [`.${E}.2 = Counter32: 1.234`, '"1.234" is not a whole number'],
    [`.${E}.2 = INTEGER: 1 x.1 = INTEGER: 2`, '"1 x.1 = INTEGER: 2" holds another object'],
    [`.${E}.2 = Hex-STRING: 00 1`, '"1" is not pairs of hex digits'],
    [`.${E}.2 = STRING: "cut short`, 'the string that starts here has no closing quote'],
    [`.${E}.2 = Colour: red`, '"Colour: red" is not TYPE: VALUE'],
    [`.${E}.2\u00a0=\u00a0INTEGER: 1`, 'the line has no-break spaces'],
    ['stray words', '"stray words" is not NAME = TYPE: VALUE'],
  ])('reports %s', (line, problem) => {
    expect(() => linesOf(`.${E}.1 = INTEGER: 1\n${line}\n.${E}.3 = STRING: "x"\n`)).toThrow(
      `line 2: ${problem}`,
    );
  });

  it.each(['   , Text , ', '\tTEXT\t', ' = Text: ', ' : ', ' => ', ' (octet string) '])(
    "does not take an unknown tool's %j for part of a string",
    (middle) => {
      const saved = [1, 4, 5].map((arc) => `1.3.6.1.2.1.1.${arc}.0${middle}text\n`).join('');
      expect(() => linesOf(saved, { onBadLine() {} })).toThrow(/line 1: .* is not (NAME = )?TYPE: VALUE/);
    },
  );

  const shed = 'SNMPv2-MIB::sysName.0 = STRING: shed\n';
  it.each([
    ['RFC1213-MIB::ifDescr.1 = STRING: "port one"', '4|port one'],
    ['ifDescr.1 = STRING: "port one"\nifName.1 = STRING: one\nifName.2 = STRING: two', '4|port one'],
    ['IF-MIB::ifDescr.1 = STRING: "its own"', '4|"its own"'],
    ['SNMPv2-MIB::sysLocation.0 = ""', '4|'],
    ['SNMPv2-MIB::sysLocation.0 = STRING: ""', '4|'],
    ['IF-MIB::ifDescr.1 = STRING: one --More-- ', '4|one'],
    ['IF-MIB::\x1b[01;31m\x1b[KifMtu\x1b[m\x1b[K.1 = INTEGER: 9', '2|9'],
    ['IF-MIB::ifMtu.1 = 1500', '2|1500'],
    ['IF-MIB::ifSpeed.1 = 100', '66|100'],
    ['IF-MIB::ifLastChange.1 = 100', '67|100'],
    ['IF-MIB::ifDescr.1 = Hex-STRING: 73686564', '4|shed'],
    ['IF-MIB::ifDescr.1 = Hex-STRING: 7368\n6564', '4|shed'],
    ['IF-MIB::ifDescr.1 = Hex-STRING: 0x73:68:65:64', '4|shed'],
    ['IF-MIB::ifPhysAddress.1 = STRING: 00005e005301', '4x|00005e005301'],
    ['IF-MIB::ifDescr.1 = Hex-STRING: 73 68\n --More-- \n65 64', '4|shed'],
    [' --More-- \b\b\b   \b\b\bIF-MIB::ifMtu.1 = INTEGER: 9', '2|9'],
    ['\x1b[7m--More--(45%)\x1b[27m\r\x1b[KIF-MIB::ifMtu.1 = INTEGER: 9', '2|9'],
  ])('reads %j after a string without quotes', (line, value) => {
    const [name, next] = linesOf(`${shed}${line}\n`).map((each) => each.replace(/^[\d.]+\|/, ''));
    expect([name, next]).toEqual(['4|shed', value]);
  });

  it('keeps the quotes of its first string where the others show that none are added', () => {
    const saved = `SNMPv2-MIB::sysDescr.0 = STRING: "a"\nSNMPv2-MIB::sysContact.0 = STRING: b\n${shed}`;
    expect(linesOf(saved)[0]).toBe('1.3.6.1.2.1.1.1.0|4|"a"');
  });

  it.each([
    ...['# the ports', '\n# a\n\n# b', '--More--', '---(more 12%)---', '  ---- More ----', '<--- More --->'],
    ...[
      '$ ',
      '$ exit',
      'sw1#',
      'sw1#show version',
      'me@sw1> ',
      '{master:0}\nme@sw1> exit',
      '<sw1>',
      'OMD[lab]:~$ ',
    ],
    '\x1b]0;me@nms\x07\x1b[01;32mme@nms\x1b[00m:~$ ',
  ])('leaves %j out of the string before it', (line) => {
    for (const rest of ['', 'sysServices.0 = INTEGER: 6\n']) {
      expect(linesOf(`${shed}${line}\n${rest}`)[0]).toBe('1.3.6.1.2.1.1.5.0|4|shed');
    }
  });

  it('says so when it takes a line for more of a string', () => {
    const warnings: string[] = [];
    const [line] = linesOf(`${shed}# one\ntwo\n`, { onWarning: (text) => warnings.push(text) });
    expect(line).toBe(`1.3.6.1.2.1.1.5.0|4x|${Buffer.from('shed\n# one\ntwo').toString('hex')}`);
    expect(warnings).toEqual([expect.stringContaining('line 3: this is read as part of the string')]);
  });

  it.each([
    [`${shed}IF-MIB::ifMt`, 'line 2: "IF-MIB::ifMt" is not NAME'],
    [
      `sysUpTime.0 = Timeticks: (1) 0:00:00.01\n.${E}.1.0 = 12`,
      'line 2: neither the line nor a loaded module',
    ],
    [`.${E}.1.0 "text"\n.${E}.2.0 up`, 'line 2: neither the line nor a loaded module'],
  ])('refuses %j', (saved, problem) => {
    expect(() => linesOf(saved)).toThrow(problem);
  });

  const warningsOf = (saved: string) => {
    const warnings: string[] = [];
    linesOf(saved, { onWarning: (text) => warnings.push(text) });
    return warnings;
  };

  it.each([
    [`.${E}.1.0 = STRING: "..^.S."`, 'line 1: a dot here may stand for any byte'],
    ['.1.3.6.1.2.1.2.2.1.6.1 = STRING: "ab.def"', 'line 1: a dot here may stand for any byte'],
    ['IF-MIB::ifDescr.1 = STRING: Loopback.', 'line 1: the last dot may stand for a NUL'],
    [`.${E}.1.0 = STRING: “shed”`, 'line 1: these quotes are served'],
    [`sysName.0 = STRING: a.${E}.1.0 = INTEGER: 1`, 'line 1: this string seems to hold another object'],
    ['sysDescr.0 = STRING: OS\nCan you help?', 'line 2: this is read as part of the string'],
    ['sysName.0 = 0x4c0d0a41', 'line 1: this may be hex'],
    [`.${E}.1.0; Value (OctetString): 00-00-5E-00-53-01`, 'line 1: this may be hex'],
  ])('warns of what %j may have lost', (saved, warning) => {
    expect(warningsOf(saved)).toEqual([expect.stringContaining(warning)]);
  });

  it.each([
    `.${E}.1.0 = STRING: "../bin/x 1.2 Loading..."`,
    `.${E}.1.0 = STRING: "1..5"\n.${E}.2.0 = Hex-STRING: 00`,
    `sysDescr.0 = STRING: OS\nv1.\n${shed}`,
  ])('has no doubt of %j', (saved) => {
    expect(warningsOf(saved)).toEqual([]);
  });

  it('counts the lines that a warning goes for', () => {
    const saved = Array.from({ length: 8 }, (_, at) => `ifAlias.${at} = STRING: a\nb\n`).join('');
    expect(warningsOf(saved)).toEqual([
      expect.stringMatching(/line 2: .*\(also lines 4, 6, 8, 10, 12 and 2 more\)$/),
    ]);
  });

  it('does not guess the type of a number that -Oq left bare', () => {
    expect(() => linesOf(`.${E}.1.0 12\n`)).toThrow(
      'line 1: neither the line nor a loaded module gives the type',
    );
  });
});
