// The access rules, in this process. access-net-snmp.test.ts holds the same cases against the real snmptrapd.
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { allowCommunity, allowUser } from '../../src/config/snmptrapd-conf/access.js';
import { readSnmptrapdConf } from '../../src/config/snmptrapd-conf/files.js';
import { readListenSettings } from '../../src/config/snmptrapd-conf/settings.js';
import { warnOfTcpWrappers } from '../../src/config/snmptrapd-conf/tcp-wrappers.js';
import { folder } from '../support/run.js';
import { AUTH_PASS } from '../support/snmpd.js';
import { CASES } from './access-cases.js';
import { COMMUNITY_PROBES, decide, expand, load, loggedByUs, type Probes, USER_PROBES } from './rules.js';
import { hex, SENDER, v3 } from './support.js';

const EVERY_USE = 'log,execute,net';

describe('the rules', () => {
  it.each(CASES)('under "%s" log: %s', async (lines, logged, probes) => {
    expect((await loggedByUs(lines, probes)).join(' ')).toBe(logged);
  });

  it('give each use its own view, and say why they refuse', async () => {
    const rules = await load(
      'ALL !127.0.0.2;GROUP;authgroup log,net -s any g noauth COLD;authgroup execute -s any g noauth .1.3.6.1.6.3.1.1.5.3;' +
        '[snmp] disableSNMPv1 yes;sourceFilterType blocklist;sourceFilterAddress ::1',
    );
    expect(decide(rules, COMMUNITY_PROBES)).toEqual({
      plain: 'log,net',
      v1: 'disabledVersion',
      second: 'notAuthorized',
      six: 'filteredSource',
      link: 'execute',
      other: 'unknownCommunity',
    });
    expect(decide(await load('ALL 127.0.0.1 COLD'), COMMUNITY_PROBES)).toMatchObject({
      second: 'notAuthorized',
      link: 'notAuthorized',
    });
    expect(decide(await load('USERS;authUser net ops priv'), USER_PROBES)).toMatchObject({
      auth: 'securityLevel',
      priv: 'net',
      guest: 'notAuthorized',
    });
  });

  it('blame the level only where a higher one would do', async () => {
    const rules = await load('USERS;authUser log ops priv .1 lab1;GROUP;authAccess log g _all_ priv');
    expect(decide(rules, { ...USER_PROBES, ...COMMUNITY_PROBES })).toMatchObject({
      context: 'securityLevel',
      auth: 'notAuthorized',
      plain: 'notAuthorized',
    });
  });

  it.each([
    ['', true, false],
    ['ALL', false, true],
    ['authCommunity net public', false, false],
    ['disableAuthorization yes', false, true],
  ])('under "%s" are empty: %s, and allow a log: %s', async (lines, isEmpty, logs) => {
    const { access } = await load(lines);
    expect([access.isEmpty, access.allows('log')]).toEqual([isEmpty, logs]);
  });

  it('make a user use its key even under disableAuthorization', async () => {
    expect(decide(await load('USERS;disableAuthorization yes'), USER_PROBES)).toMatchObject({
      noauth: 'securityLevel',
      auth: EVERY_USE,
      guest: EVERY_USE,
    });
  });

  it('take a name for its address of each IP version', async () => {
    expect(await loggedByUs('ALL !both;ALL', COMMUNITY_PROBES)).toEqual(['plain', 'v1', 'link']);
    expect(await loggedByUs('ALL !localhost;ALL', COMMUNITY_PROBES)).toEqual(['second', 'six']);
    expect(await loggedByUs('ALL flaky', COMMUNITY_PROBES)).toEqual(['second']);
    expect(await loggedByUs('ALL localhost', COMMUNITY_PROBES)).toEqual(['plain', 'v1', 'link']);
  });

  it.each([
    ['ALL', ['socket']],
    ['ALL 0.0.0.0/0', []],
    ['com2secunix nobody /run/a public;ALL', []],
    ['com2secunix nobody /run/b public;ALL', ['socket']],
  ])('under "%s" log of a sender on a Unix socket: %j', async (lines, logged) => {
    expect(await loggedByUs(lines, { socket: [COMMUNITY_PROBES.plain[0], '/run/a'] })).toEqual(logged);
  });

  it('know a link-local sender without its zone', async () => {
    const probes: Probes = { local: [COMMUNITY_PROBES.plain[0], 'fe80::1%eth0'] };
    expect(await loggedByUs('ALL fe80::/64', probes)).toEqual(['local']);
    expect(await loggedByUs('ALL;sourceFilterType blocklist;sourceFilterAddress fe80::1', probes)).toEqual(
      [],
    );
  });

  it.each([
    ['ALL', ['bare']],
    ['ALL default COLD', []],
    ['ALL;view _all_ excluded COLD', []],
  ])('under "%s" log of a trap with no trap OID: %j', async (lines, logged) => {
    const bare = hex('3018 020101 04067075626c6963 a70b 020101 020100 020100 3000');
    expect(await loggedByUs(lines, { bare: [() => bare] })).toEqual(logged);
  });

  it("put the command line's community and user after the file's", async () => {
    const rules = await load('USERS;ALL !127.0.0.2;authUser net a-b noauth');
    allowCommunity(rules.access, 'public');
    allowUser(rules.access, 'ops', 'authPriv');
    allowUser(rules.access, 'a-b', 'authPriv');
    expect(decide(rules, { ...USER_PROBES, ...COMMUNITY_PROBES })).toMatchObject({
      plain: EVERY_USE,
      six: EVERY_USE,
      second: 'notAuthorized',
      auth: 'securityLevel',
      priv: EVERY_USE,
      guest: 'net',
    });
  });

  it('are also taken from the command line, in any section', async () => {
    const rules = await load('ALL', {
      directives: ['disableSNMPv1', 'sourceFilterType=blocklist', 'sourceFilterAddress=::1'],
    });
    expect(decide(rules, COMMUNITY_PROBES)).toMatchObject({
      plain: 'log',
      v1: 'disabledVersion',
      six: 'filteredSource',
    });
    await expect(load('ALL', { directives: ['com2sec='] })).rejects.toThrow(
      'command line: com2sec needs a value',
    );
  });

  it.each([
    ['ALL default -V absent', 'line 1: Warning: no view line defines "absent"'],
    [
      'authUser log ops noauth;authUser execute ops priv',
      'line 2: Warning: as in snmptrapd, this is merged with an earlier line',
    ],
    ['authGroup log g', 'line 1: Warning: as in snmptrapd, this names a user'],
  ])('warn of "%s"', async (lines, warning) => {
    expect((await load(lines)).complaints).toEqual([expect.stringContaining(warning)]);
  });
});

describe('a line that restricts and cannot be read', () => {
  const long = 'x'.repeat(33);
  it.each([
    ['authCommunity hunter22', 'a type is'],
    ['authCommunity LOG hunter22', 'lower case'],
    ['authCommunity , hunter22', 'a type is'],
    ['authCommunity log #hunter22', 'the form is authCommunity TYPES'],
    ['authCommunity log ""', 'a community is 1 to 255'],
    [`authCommunity log ${'x'.repeat(256)}`, 'a community is 1 to 255'],
    ['authCommunity log COMMUNITY', 'in examples'],
    ['authCommunity log my hunter22', 'no IPv4 or IPv6 address'],
    ['authCommunity log -v 3 hunter22', 'version is 1 or 2c'],
    ['ALL !flaky', 'did not answer'],
    ['ALL !default', 'a source is'],
    ['ALL [::1]', 'a source is'],
    ['ALL 127.0.0.1/8', 'beyond its mask'],
    ['ALL !::1/64', 'beyond its mask'],
    ['ALL 127.0.0.0/33', '0 to 32 bits'],
    ['ALL 127.0.0.0/0x8', '0 to 32 bits'],
    ['ALL ::/255.0.0.0', '0 to 128 bits'],
    ['ALL default hunter22', 'neither numbers nor a name'],
    ['ALL default -v few', 'with a capital'],
    ['ALL default -V', 'the form is'],
    [`ALL default -V ${long}`, 'at most 32 bytes'],
    ['com2sec n ::1 hunter22', 'no IPv4 address'],
    ['com2sec6 n 127.0.0.1 hunter22', 'no IPv6 address'],
    [`com2sec ${long} default hunter22`, 'at most 32 bytes'],
    ['authUser log ops nanp', 'the level must be'],
    ['authUser log -s USM ops', 'the security model'],
    ['access g "" any noauth exact v v', 'the form is access'],
    ['setAccess g "" any noauth EXACT log v', 'exact or as prefix'],
    ['setAccess g "" any noauth exact log,net v', 'a type is'],
    ['authAccess log -s v2c g noauth', 'TYPES GROUP [-s MODEL] VIEW'],
    ['view v INCLUDED .1', 'included or excluded'],
    ['view v excluded .1 ff80', 'only a mask'],
    ['view v excluded .1 # why', 'no comment'],
    ['sourceFilterType Blocklist', 'none, acceptlist or blocklist'],
    ['sourceFilterAddress 127.0.0.0/8;sourceFilterType blocklist', 'one IP address'],
    ['sourceFilterAddress 0::1;sourceFilterType blocklist', 'shortest form'],
    ['usmUser 2 3 0x1 ops', 'engine ID'],
    [`createUser -e 0x${SENDER} ops SHA9 hunter22;createUser ops`, 'would take its place'],
    [`createUser ops -e 0x${SENDER} SHA hunter22;createUser ops`, 'would take its place'],
    ['vacmGroup 1 3 3 "ops" "g"', 'not supported'],
    ['userSetAuthPass ops 0 hunter22', 'not supported'],
    ['disableAuthorization never', 'Should be yes|no'],
    ['[snmp] disableSNMPv1 on', 'Should be yes|no'],
    ['[snmp] disableSNMPv1', 'Blank line'],
    ['[snmp] disableSNMPv1=yes', 'Blank line'],
    ['[snmp disableSNMPv1 yes', 'no matching'],
    ['disableSNMPv1 yes', 'Write [snmp] before it'],
    ['[snmp] ALL', 'Write [snmptrapd] before it'],
    ['includeFile absent', 'not found'],
    ['includeFile conf', 'includes itself'],
    ['includeFile d', 'it is a folder'],
    ['includeFile d/bad.conf', 'bad.conf: line 1: Blank line'],
    ['includeDir d', "Can't open include dir"],
  ])('stops the start: %s', async (line, problem) => {
    const { message } = await load(`ALL;${line}`, { files: { 'd/bad.conf': 'com2sec' } }).then(
      () => ({ message: 'it was read' }),
      (error) => error,
    );
    expect(message).toContain(problem);
    expect(message).toMatch(/conf: line 2: /);
    expect(message).not.toContain('hunter22');
  });
});

describe('any other line that cannot be read', () => {
  it.each([
    [`createUser -e 0x${SENDER}`, 'needs the name'],
    ['createUser ops SHA', 'needs a passphrase after the protocol'],
    ['createUser ops SHA hunter2', 'at least 8 characters'],
    ['createUser ops SHA9 hunter22', 'authentication protocol must be'],
    ['createUser ops SHA hunter22 ROT13', 'privacy protocol must be'],
    ['createUser ops SHA -l hunter22', 'pairs of hex digits'],
    ['traphandle default', 'and a program'],
    ['traphandle noSuchTrap true', 'Bad trap OID'],
    ['forward default', 'and a destination'],
    ['doNotLogTraps perhaps', 'Should be yes|no'],
  ])('is reported and left out: %s', async (line, problem) => {
    const { users, routes, logsTraps, complaints } = await load(`ALL;${line}`);
    expect([users, routes, logsTraps]).toEqual([[], [], true]);
    expect(complaints).toEqual([expect.stringContaining(problem)]);
    expect(complaints[0]).not.toContain('hunter2');
  });

  it.each([
    ['[snmp] timeout soon', [], 1],
    ['nonsense 1', [], 1],
    ['nonsense 1;[snmp] noTokenWarnings yes', ['notokenwarnings'], 0],
    ['doNotFork yes', ['donotfork'], 0],
    ['sqlSaveInterval 0', [], 1],
    ['perl do "x"', ['perl'], 1],
  ])('of "%s", what counts is %j', (lines, names, complaints) => {
    const paths = [join(folder({ conf: expand(lines) }), 'conf')];
    const places: string[] = [];
    const sources = { readsUsualFiles: false, paths, directives: [] };
    const { config } = readSnmptrapdConf(sources, (place) => places.push(place));
    expect(config.directives.map(({ name }) => name)).toEqual(names);
    expect(places).toHaveLength(complaints);
  });
});

it.each([
  ['default', { oid: [] }],
  ['.1.3', { oid: [1, 3], reach: 'exact' }],
  ['.1.3*', { oid: [1, 3], reach: 'subtree' }],
  ['.1.3.*', { oid: [1, 3], reach: 'below' }],
])('a handler for %s gets no more than that', async (oid, pattern) => {
  expect((await load(`traphandle ${oid} true`)).routes).toMatchObject([{ pattern }]);
});

it('a user has the keys that its line gives', async () => {
  const key = 'ab'.repeat(20);
  const { users } = await load(
    `[snmp] defAuthType SHA;createUser ops default -m 0x${key} AES -l 0x${key};` +
      `usmUser 1 3 0x${SENDER} cafe cafe NULL .1.3.6.1.6.3.10.1.1.3 0x${key} .1.3.6.1.6.3.10.1.2.4 0x${key} ""`,
  );
  const bytes = hex(key);
  expect(users).toMatchObject([
    { name: 'cafe', auth: { protocol: 'SHA', localizedKey: bytes }, priv: { localizedKey: bytes } },
    { name: 'ops', auth: { protocol: 'SHA', masterKey: bytes }, priv: { localizedKey: bytes } },
  ]);
});

describe('stored users', () => {
  const OWN = '8000000001aa';
  const stored = (engine: string, auth = '.1.3.6.1.6.3.10.1.1.1') =>
    `usmUser 1 3 0x${engine} ops ops NULL ${auth} "" .1.3.6.1.6.3.10.1.2.1 "" ""`;

  it("give way to a createUser for the receiver's own engine, and stay for the others", async () => {
    const lines = `createUser ops SHA ${AUTH_PASS};${stored(OWN)};${stored(SENDER)}`;
    const { users } = await load(lines, { engineId: hex(OWN) });
    expect(users.map(({ engineId }) => engineId && Buffer.from(engineId).toString('hex'))).toEqual([
      SENDER,
      undefined,
    ]);
  });

  it('are refused where their keys cannot be read, for their engine and name alone', async () => {
    const rules = await load(
      `createUser ops;createUser bob;disableAuthorization yes;${stored(SENDER, '.1.3.9')}`,
    );
    const probes: Probes = {
      theirs: [() => v3({ name: 'ops' })],
      engine: [() => v3({ name: 'ops' }, { engine: OWN })],
      name: [() => v3({ name: 'bob' })],
    };
    expect(decide(rules, probes)).toEqual({ theirs: 'unknownUser', engine: EVERY_USE, name: EVERY_USE });
    expect(rules.complaints).toEqual([expect.stringContaining('line 4: Error')]);
  });
});

describe('the files', () => {
  function usual(files: Record<string, string>) {
    const home = folder(files);
    vi.stubEnv('SNMPCONFPATH', join(home, 'etc'));
    vi.stubEnv('SNMP_PERSISTENT_DIR', join(home, 'state'));
    onTestFinished(() => void vi.unstubAllEnvs());
    const read = (previous?, more = {}) =>
      readSnmptrapdConf({ readsUsualFiles: true, paths: [], directives: [], ...more }, () => {}, previous);
    /** Root may read any file, so the folder becomes a link to itself. */
    const putOutOfReach = (name: string) => {
      rmSync(join(home, name), { recursive: true });
      symlinkSync(name, join(home, name));
    };
    return { home, read, putOutOfReach };
  }
  const values = ({ config }) => config.directives.map(({ value }) => value);

  it("are read in snmptrapd's order", () => {
    const { home, read } = usual({
      'etc/snmptrapd.conf': 'pidFile 1',
      'state/snmptrapd.conf': 'pidFile 2',
      'etc/snmp.conf': 'defCommunity 3',
      given: 'pidFile 4',
    });
    const files = read(undefined, { paths: [join(home, 'given')], directives: ['pidFile=5'] });
    expect(values(files)).toEqual(['1', '2', '3', '4', '5']);
  });

  it('are not searched for under -C, as in snmptrapd', () => {
    const { home, read } = usual({ given: 'includeSearch site', 'etc/site.conf': 'pidFile 1' });
    const paths = [join(home, 'given')];
    expect(values(read(undefined, { paths }))).toEqual(['1']);
    expect(() => read(undefined, { paths, readsUsualFiles: false })).toThrow("'site' not found");
  });

  it('are only those given under -C, and those stored stay out under noPersistentLoad', () => {
    const { read } = usual({ 'etc/snmptrapd.conf': 'pidFile 1', 'state/snmptrapd.conf': 'createUser ops' });
    expect(values(read(undefined, { readsUsualFiles: false }))).toEqual([]);
    expect(values(read(undefined, { directives: ['noPersistentLoad=yes'] }))).toEqual(['1', 'yes']);
  });

  it('include those of a folder', () => {
    const rules = folder({ 'a.conf': 'pidFile 1' });
    expect(values(usual({ 'etc/snmptrapd.conf': `includeDir ${rules}` }).read())).toEqual(['1']);
  });

  it('stop the start from the search path too', () => {
    expect(usual({ 'etc/snmptrapd.conf': 'com2sec' }).read).toThrow('line 1: Blank line');
  });

  it('fail a reload when one is out of reach, but not when it was removed', () => {
    const { home, read, putOutOfReach } = usual({
      'etc/snmptrapd.conf': 'pidFile 1',
      'etc/snmp.conf': 'defCommunity 2',
    });
    const first = read();
    rmSync(join(home, 'etc/snmp.conf'));
    expect(values(read(first))).toEqual(['1']);
    putOutOfReach('etc');
    expect(() => read(first)).toThrow(/cannot read .*snmptrapd.conf/);
  });

  it('keep what snmptrapd stored through a reload that cannot reach it', () => {
    const { read, putOutOfReach } = usual({ 'state/snmptrapd.conf': 'createUser ops' });
    const first = read();
    putOutOfReach('state');
    expect(values(read(read(first)))).toEqual(['ops']);
  });

  it('give the addresses, unless the command line does', () => {
    const { config } = usual({ 'etc/snmptrapd.conf': 'snmpTrapdAddr 127.0.0.1:1,127.0.0.1:2' }).read();
    expect(readListenSettings(config, []).addresses).toEqual(['127.0.0.1:1', '127.0.0.1:2']);
    expect(readListenSettings(config, ['3']).addresses).toEqual(['3']);
  });

  it('leave an address its own host, and its own IP version', () => {
    const targets = 'defTarget snmptrap udp 0.0.0.0\ndefTarget snmptrap udp6 [::1]';
    const { config } = usual({ 'etc/snmp.conf': targets }).read();
    const { addresses } = readListenSettings(config, ['127.0.0.1:1', 'udp6:2']);
    expect(addresses).toEqual(['udp:[127.0.0.1]:1', 'udp6:[::1]:2']);
  });

  it.each([
    ['', ['udp:162', '1162']],
    ['defTarget snmptrap udp 127.0.0.1:2162', ['udp:[127.0.0.1]:162', 'udp:[127.0.0.1]:1162']],
    ['defDomain snmptrap tcp', ['udp:162', 'tcp:1162']],
  ])('complete an address by "%s"', (line, expected) => {
    const { defaultAddress, addresses } = readListenSettings(usual({ 'etc/snmp.conf': line }).read().config, [
      '1162',
    ]);
    expect([defaultAddress, ...addresses]).toEqual(expected);
  });
});

it.each([
  ['hosts.allow', '# snmptrapd: ALL\nsshd, \\\n  snmptrapd@host: 192.0.2.', 2],
  ['hosts.allow', 'ALL: LOCAL\nALL: ALL: DENY', 2],
  ['hosts.deny', 'sshd: snmptrapd\n\nALL: PARANOID', 3],
  ['hosts.deny', 'snmpd: ALL', undefined],
])('says which line of %s concerns snmptrapd: %j', (name, text, line) => {
  const home = folder({ [name]: text });
  const places: string[] = [];
  warnOfTcpWrappers((place) => places.push(place), [join(home, name), join(home, 'absent')]);
  expect(places).toEqual(line ? [`${join(home, name)}: line ${line}`] : []);
});
