import { copyFileSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { createLinks, planLink } from '../../src/cli/shell/links.js';
import { COMMANDS } from '../../src/commands/registry.js';
import { AUTH_PROTOCOLS } from '../../src/core/usm/protocols.js';
import { folder, IS_BINARY, link, netSnmp, run, SNMPKIT, snmpkit, words } from '../support/run.js';
import { E, startSnmpd } from '../support/snmpd.js';
import { has } from '../support/tools.js';

const GET = words('-v2c -c public -Oqv sim:demo 1.3.6.1.2.1.1.5.0');
const NAME = { code: 0, stdout: '"demo-switch"\n', stderr: '' };

async function links(...flags: string[]) {
  const bin = folder();
  expect(await snmpkit(['link', ...flags, bin])).toMatchObject({ code: 0, stderr: '' });
  return (tool: string) => join(bin, tool);
}

describe('link', () => {
  it("creates net-snmp's names in a new folder, and may be run again with other flags", async () => {
    const bin = join(folder(), 'new bin');
    for (const flags of [[], ['--fast'], []]) expect((await snmpkit(['link', ...flags, bin])).code).toBe(0);
    const names = Object.values(COMMANDS).flatMap(({ links = {} }) => Object.keys(links));
    expect(readdirSync(bin)).toEqual(names.sort());
    expect(await run(join(bin, 'snmpget'), GET)).toEqual(NAME);
  });

  it('changes nothing where a name is taken, but with --force', async () => {
    const bin = folder({ snmpwalk: 'theirs' });
    const refused = await snmpkit(['link', bin]);
    expect(refused).toMatchObject({ code: 1, stderr: expect.stringMatching(/snmpwalk exists.*--force/) });
    expect([readdirSync(bin), readFileSync(join(bin, 'snmpwalk'), 'utf8')]).toEqual([['snmpwalk'], 'theirs']);
    expect((await snmpkit(['link', '--force', bin])).code).toBe(0);
    expect((await run(join(bin, 'snmpwalk'), ['-V'])).stderr).toContain('NET-SNMP version');
  });

  it('replaces a symbolic link to the program, and leaves the program as it is', async () => {
    const [bin, program] = [folder(), join(folder({ snmpkit: 'the program' }), 'snmpkit')];
    symlinkSync(program, join(bin, 'snmpget'));
    createLinks(
      bin,
      [planLink('snmpget', ['fastWalk'], { program, nodes: [], windows: false })],
      program,
      false,
    );
    expect(readFileSync(join(bin, 'snmpget'), 'utf8')).toContain('--as=snmpget,fastWalk');
    expect(readFileSync(program, 'utf8')).toBe('the program');
  });

  it('works where PATH leads to no Node, as under cron', async () => {
    expect(await run((await links())('snmpget'), GET, { env: { PATH: folder() } })).toEqual(NAME);
  });

  it.skipIf(IS_BINARY)('outlives its Node, and takes any character in a path', async () => {
    const [bin, odd] = [folder(), folder({ "it's $HOME `x`/.keep": '' })];
    const [gone, kept] = [join(odd, 'old-node'), join(odd, "it's $HOME `x`", 'node')];
    symlinkSync(process.execPath, kept);
    const installation = { program: SNMPKIT, nodes: [gone, kept], windows: false };
    createLinks(bin, [planLink('snmpget', [], installation)], SNMPKIT, false);
    expect(await run(join(bin, 'snmpget'), GET, { env: { PATH: folder() } })).toEqual(NAME);
    rmSync(kept);
    expect(await run(join(bin, 'snmpget'), GET)).toEqual(NAME);
  });

  it('plans batch files and hard links for Windows', () => {
    const windows = {
      program: 'C:\\100%\\snmpkit.js',
      nodes: ['C:\\Program Files\\node.exe'],
      windows: true,
    };
    expect(planLink('snmpwalk', ['fastWalk'], windows)).toMatchObject({
      file: 'snmpwalk.cmd',
      content: expect.stringContaining(
        '@"C:\\Program Files\\node.exe" "C:\\100%%\\snmpkit.js" "--as=snmpwalk,fastWalk" %*',
      ),
    });
    const binary = { ...windows, nodes: [] };
    expect(planLink('snmpwalk', [], binary)).toMatchObject({ file: 'snmpwalk.exe', kind: 'hard' });
    expect(() => planLink('snmpwalk', ['fastWalk'], binary)).toThrow('"fastWalk yes" to snmp.conf');
  });

  it('refuses --as with a name that it does not provide', async () => {
    const stderr = expect.stringContaining('--as=snmpd is not one of the');
    expect(await snmpkit(['--as=snmpd'])).toMatchObject({ code: 1, stderr });
  });
});

describe('the fast walk under a link', () => {
  const WALK = words('-v2c -c public -On --stats sim:demo 1.3.6.1.2.1.2');
  const conf = (text: string) => ({ SNMPCONFPATH: folder({ 'snmp.conf': `${text}\n` }) });

  async function walk(program: string, env = {}, ...flags: string[]) {
    const { stdout, stderr } = await run(program, [...flags, ...WALK], { env });
    const objects = stdout.split('\n').length - 1;
    expect(objects).toBeGreaterThan(100);
    return Number(/requests: +(\d+)/.exec(stderr)[1]) > objects ? 'one by one' : 'fast';
  }

  it('is off by default, and on with --fast', async () => {
    expect(await walk((await links())('snmpwalk'))).toBe('one by one');
    const fast = (await links('--fast'))('snmpwalk');
    expect(await walk(fast)).toBe('fast');
    expect(await walk(fast, conf('fastWalk no'))).toBe('one by one');
    expect(await walk(fast, {}, '--sequential')).toBe('one by one');
  });

  it.each([
    ['fastWalk yes', 'fast'],
    ['#snmpkit: fastWalk yes', 'fast'],
    ['# fastWalk yes', 'one by one'],
  ])('with "%s" in snmp.conf is %s', async (line, expected) => {
    expect(await walk(link('snmpwalk'), conf(line))).toBe(expected);
  });

  it.runIf(has('snmpd'))("is turned off by an agent's own file", async () => {
    const { address } = await startSnmpd();
    const requests = async (files) => {
      const env = { SNMPCONFPATH: folder({ 'snmp.conf': 'fastWalk yes\n', ...files }) };
      const { stdout, stderr } = await run(link('snmpwalk'), words(`-v2c -c public -d ${address} ${E}`), {
        env,
      });
      expect(stdout).toContain('some text');
      return (stdout + stderr).match(/^Sending/gm).length;
    };
    expect(await requests({ 'hosts/127.0.0.1.conf': 'fastWalk no\n' })).toBeGreaterThan(await requests({}));
  });

  it.runIf(has('snmpget'))('has a line that net-snmp reads without a word', async () => {
    const env = conf('#snmpkit: fastWalk yes');
    expect(await netSnmp('snmptranslate', ['-On', '.1.3'], { env })).toMatchObject({ code: 0, stderr: '' });
  });

  it.runIf(IS_BINARY)('is turned on by the file beside a binary', async () => {
    const home = folder();
    copyFileSync(SNMPKIT, join(home, 'snmpkit'));
    writeFileSync(join(home, 'snmpkit.conf'), 'fastWalk yes\n');
    symlinkSync('snmpkit', join(home, 'snmpwalk'));
    expect(await walk(join(home, 'snmpwalk'))).toBe('fast');
  });
});

describe("a link with only the system's MIB files", () => {
  const STATUS = words('-v2c -c public -Oqv sim:demo 1.3.6.1.2.1.2.2.1.7.1');

  it('prints the number, as a net-snmp with no MIB files does', async () => {
    const [usual, bare] = await Promise.all([links(), links('--system-mibs')]);
    const print = async (program: string, ...flags: string[]) =>
      (await run(program, ['-m', 'ALL', ...flags, ...STATUS])).stdout;
    expect(await print(usual('snmpget'))).toBe('up\n');
    expect(await print(bare('snmpget'))).toBe('1\n');
    expect(await print(usual('snmpget'), '--systemMibsOnly=yes')).toBe('1\n');
    expect(await print(bare('snmpget'), '--systemMibsOnly=no')).toBe('up\n');
    expect((await snmpkit(['get', '-m', 'ALL', '--systemMibsOnly=yes', ...STATUS])).stdout).toBe('up\n');
  });

  it('still reads the files, and misses a module that has none', async () => {
    const translate = (await links('--system-mibs'))('snmptranslate');
    const acme = 'ACME-MIB DEFINITIONS ::= BEGIN acme OBJECT IDENTIFIER ::= { iso 3 6 1 4 1 32473 } END';
    const env = { MIBDIRS: folder({ acme }) };
    expect((await run(translate, ['-On', 'ACME-MIB::acme'], { env })).stdout).toBe('.1.3.6.1.4.1.32473\n');
    expect((await run(translate, ['IF-MIB::ifDescr'], { env })).stderr).toContain(
      'Cannot find module (IF-MIB)',
    );
  });
});

// LibreNMS offers SHA-2 and the longer AES keys only if it finds SHA-512 and AES-256 on stderr.
describe('what LibreNMS asks of the tools', () => {
  it.each(['snmpget', 'snmpwalk'])('%s --help names the protocols on stderr', async (tool) => {
    const { stderr } = await run(link(tool), ['--help']);
    for (const name of [...Object.keys(AUTH_PROTOCOLS), 'DES', 'AES-192', 'AES-256'])
      expect(stderr).toContain(name);
  });

  it.each(['snmpget', 'snmpwalk'])('%s -V gives a version of 5.8 or later on stderr', async (tool) => {
    expect(await run(link(tool), ['-V'])).toEqual({
      code: 0,
      stdout: '',
      stderr: 'NET-SNMP version: 5.9.3\n',
    });
  });
});
