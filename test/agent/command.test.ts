import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { openSession } from '../../src/index.js';
import { folder, link, netSnmp, run, snmpkit, words } from '../support/run.js';
import { has } from '../support/tools.js';
import { E, linesOf, MIB, OBJECTS, startAgent } from './support.js';

const V3 = '-u admin -a SHA-256 -A authpass1 -x AES -X privpass1';
const cwd = folder({
  'mibs/SIM-MIB.txt': MIB,
  'device.snmprec': OBJECTS.join('\n'),
  'bad.snmprec': `${E}.1.0|2|1\n${E}.2.0|2|two\n`,
  'lab/a.snmprec': `${E}.1.0|2:writecache|value=1`,
  'lab/site/b.txt': `.${E}.1.0 = INTEGER: 2`,
  'mixed/good.snmprec': `${E}.1.0|2|3`,
  'mixed/db/sql.snmprec': `${E}|:sql|objects`,
  'lab/notes.txt': 'Not a recording.',
});

describe.runIf(has('snmpget'))('the real tools', () => {
  let addresses: string[];
  beforeAll(async () => {
    const flags = `${V3} --write-user admin --user 'guest MD5 guestpass' --write-community private --writable`;
    ({ addresses } = await startAgent(words(`device.snmprec ${flags} --listen tcp:127.0.0.1:0`), { cwd }));
  });
  const tool = (name, flags, operands, address = addresses[0]!) =>
    netSnmp(name, [...words(flags), address, ...words(operands)], { cwd });

  describe.each([
    ['1', '-v1 -c private'],
    ['2c', '-v2c -c private'],
    ['3', `-v3 -l authPriv ${V3}`],
  ])('over version %s', (version, flags) => {
    it.each(version === '1' ? ['snmpwalk'] : ['snmpwalk', 'snmpbulkwalk'])('%s', async (name) => {
      const { code, stdout } = await tool(name, flags, '.1');
      const expected = OBJECTS.filter((line) => version !== '1' || !line.includes('|70|'));
      expect([code, linesOf(stdout)]).toEqual([0, expected]);
    });

    it('snmptable', async () => {
      const { stdout } = await tool('snmptable', `${flags} -M mibs -m SIM-MIB -CH -Cf ,`, 'simTable');
      expect(stdout).toBe('?,?,?,1\n?,?,?,2\n?,?,?,3\n?,?,?,4\n');
    });

    it('snmpset', async () => {
      const oid = `.${E}.1.0`;
      expect((await tool('snmpset', flags, `${oid} s v${version}`)).code).toBe(0);
      const refused = await tool('snmpset', flags, `${oid} s lost .${E}.7.0 s text`);
      expect(refused.stderr).toContain(version === '1' ? 'badValue' : 'wrongType');
      expect((await tool('snmpget', `${flags} -Oqv`, oid)).stdout).toBe(`"v${version}"\n`);
      await tool('snmpset', flags, `${oid} s plain`);
    });
  });

  it('over TCP', async () => {
    expect(linesOf((await tool('snmpbulkwalk', '-v2c -c public', '.1', addresses[1])).stdout)).toEqual(
      OBJECTS,
    );
  });

  it.each([
    ['-v2c -c public', 'noAccess'],
    ['-v1 -c public', 'noSuchName'],
    ['-v3 -l authNoPriv -u guest -a MD5 -A guestpass', 'noAccess'],
    ['-v3 -l authNoPriv -u guest -a MD5 -A wrongpass', 'Authentication failure'],
    ['-v3 -l noAuthNoPriv -u admin', 'authorizationError'],
    ['-v3 -l noAuthNoPriv -u nobody', 'Unknown user name'],
  ])('may not write with %s', async (flags, reason) => {
    expect((await tool('snmpset', flags, `.${E}.1.0 s x`)).stderr).toContain(reason);
  });
});

describe('snmpkit agent', () => {
  async function read(agent, credentials) {
    const session = await openSession({ agent, ...credentials });
    const [varbind] = await session.get([`${E}.1.0`]).finally(() => session.close());
    return varbind.value.value;
  }
  const impatient = { timeout: 200, retries: 0 };

  it('picks the file of a folder by community or context', async () => {
    const { address } = await startAgent(words('lab -u me --write-community private'), { cwd });
    expect(await read(address, { community: 'a' })).toBe(1);
    expect(await read(address, { community: 'public@site/b' })).toBe(2);
    expect(await read(address, { user: { name: 'me' }, context: 'site/b' })).toBe(2);
    expect((await snmpkit(words(`set -c a ${address} ${E}.1.0 i 8`))).stderr).toContain('noAccess');
    await snmpkit(words(`set -c private@a ${address} ${E}.1.0 i 9`));
    expect(await read(address, { community: 'a' })).toBe(9);
  });

  it("does not take a file's name for the community that was set", async () => {
    const { address } = await startAgent(words('lab -c secret'), { cwd });
    expect(await read(address, { community: 'secret@a' })).toBe(1);
    for (const community of ['a', 'public@a']) {
      await expect(read(address, { community, ...impatient })).rejects.toMatchObject({ code: 'TIMEOUT' });
    }
  });

  it('misbehaves on purpose, and ends on a signal', async () => {
    const slow = await startAgent(words('--delay 100 --max-repetitions 3'));
    const session = await openSession({ agent: slow.address, community: 'public' });
    expect(await session.getBulk(['1.3'], { maxRepetitions: 50 })).toHaveLength(3);
    session.close();
    slow.child.kill('SIGTERM');
    expect(await slow.ended).toMatchObject({ code: 0, stderr: '' });
    const slower = await startAgent(words('--delay 600000'));
    await expect(read(slower.address, { community: 'public', ...impatient })).rejects.toMatchObject({
      code: 'TIMEOUT',
    });
    const { address } = await startAgent(words('--loss 100%'));
    await expect(read(address, { community: 'public', ...impatient })).rejects.toMatchObject({
      code: 'TIMEOUT',
    });
  });

  it('serves what it can read and tells of the rest, unless it is strict', async () => {
    const stderr = 'snmpkit agent: bad.snmprec, line 2: "two" is not a whole number\n';
    const strict = await snmpkit(words('agent bad.snmprec --listen 0 --strict'), { cwd });
    expect(strict).toEqual({ code: 1, stdout: '', stderr });
    const agent = await startAgent(['bad.snmprec'], { cwd });
    expect(await read(agent.address, { community: 'public' })).toBe(1);
    agent.child.kill('SIGTERM');
    expect(await agent.ended).toMatchObject({
      code: 0,
      stderr: `${stderr}snmpkit agent: bad.snmprec: 1 line is left out\n`,
    });
  });

  it('serves a folder that holds a file of no use', async () => {
    const agent = await startAgent(['mixed'], { cwd });
    expect(await read(agent.address, { community: 'good' })).toBe(3);
    agent.child.kill('SIGTERM');
    expect((await agent.ended).stderr).toMatch(
      /sql.snmprec, line 1: .*"sql".*\n.*sql.snmprec is not served\n$/,
    );
  });

  it.each([
    ['missing.snmprec', 'cannot read missing.snmprec: no such file or folder'],
    ['mibs', 'mibs holds no recordings'],
    ['mixed --strict', 'sql.snmprec, line 1'],
    ['mixed/db', 'no recording in mixed/db can be served'],
    ['--loss 5', 'from 0 to 1'],
    ['-A authpass1', 'Name the user with -u'],
    ['--write-user nobody', 'takes the name of a user'],
  ])('refuses %s', async (flags, problem) => {
    expect(await snmpkit(words(`agent --listen 0 ${flags}`), { cwd })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(problem),
    });
  });
});

describe('sim:', () => {
  it.each(['', '-v1', '-c any', '-v3', `${V3} -n vlan-2`, `${V3} -e 8000000001020304`])(
    'takes the credentials %j',
    async (flags) => {
      const result = await snmpkit(words(`get -Oqv ${flags} sim:demo SNMPv2-MIB::sysName.0`));
      expect(result).toEqual({ code: 0, stdout: 'demo-switch\n', stderr: '' });
    },
  );

  it("works under net-snmp's names, and encrypts", async () => {
    const get = (flags) => run(link('snmpget'), words(`-d ${flags} sim:demo .1.3.6.1.2.1.1.5.0`));
    const [plain, secret] = [await get(''), await get(`-l authPriv ${V3}`)];
    expect(secret.stdout).toBe(plain.stdout);
    const bytes = ({ stderr }) => stderr.replace(/^\d{4}: (.{50}).*$/gm, '$1').replace(/\s/g, '');
    const name = Buffer.from('demo-switch').toString('hex').toUpperCase();
    expect([plain, secret].map((result) => bytes(result).includes(name))).toEqual([true, false]);
  });

  it('gives what a file has beside its bad lines, numbers them all, and does not exit with 0', async () => {
    const vendor = (count) => 'ACME-MIB::fan.1 = INTEGER: 1\n'.repeat(count);
    const saved = `${vendor(12)}.${E}.1.0 = INTEGER: 1\n${vendor(1)}`;
    const { code, stdout, stderr } = await snmpkit(words(`get -Oqv sim:saved ${E}.1.0`), {
      cwd: folder({ saved }),
    });
    expect([code, stdout]).toEqual([1, '1\n']);
    expect(stderr.split('\n').slice(9)).toEqual([
      'snmpkit get: saved, line 10: the module ACME-MIB was not found',
      'snmpkit get: saved: 13 lines are left out: 1-12, 14',
      '',
    ]);
  });

  it.each(['', V3])('answers an inform with the credentials %j', async (flags) => {
    const result = await snmpkit(words(`trap-send --inform ${flags} sim:demo 0 ${E}.0.1`));
    expect(result).toEqual({ code: 0, stdout: '', stderr: '' });
  });

  it('draws a table of the demo switch, and picks a file of a folder', async () => {
    expect(
      (await snmpkit(words('table --json sim:demo IF-MIB::ifXTable'))).stdout.trim().split('\n'),
    ).toHaveLength(24);
    expect((await snmpkit(words(`get -Oqv -c site/b sim:lab ${E}.1.0`), { cwd })).stdout).toBe('2\n');
  });

  it.each(['--snmprec', '--json'])('replays walk %s to the same bytes', async (format) => {
    const odd = ['40.0|4x|2061', '41.0|64x|', '42.0|99x|01', '43.0|68x|9f78047fc00000', '44.0|4x|6100'];
    const lines = [...OBJECTS, ...odd.map((line) => `${E}.${line}`)];
    const device = join(folder({ device: lines.join('\n') }), 'device');
    const { stdout } = await snmpkit(['walk', format, '-M', 'mibs', '-m', 'SIM-MIB', `sim:${device}`, '.1'], {
      cwd,
    });
    expect(linesOf(stdout)).toEqual(lines);
  });
});
