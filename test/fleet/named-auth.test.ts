import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { COMMANDS } from '../../src/commands/registry.js';
import { folder, link, run, snmpkit, words } from '../support/run.js';
import { AUTH_PASS, E, PRIV_PASS, startSnmpd } from '../support/snmpd.js';
import { has } from '../support/tools.js';

const AUTHS = `auths:
  old: { version: 1, community: '\${WORD}' }
  core:
    version: 3
    username: SHA-256_AES
    security_level: authPriv
    auth_protocol: SHA256
    password: ${AUTH_PASS}
    priv_protocol: AES
    priv_password: ${PRIV_PASS}
  wrong: { version: 3, username: MD5, security_level: authNoPriv, password: wrong-secret }
  unset: { community: '\${NOT_SET}' }
  broken: { version: 3, username: MD5, security_level: authNoPriv, password: secret }
`;

/** A command line for each command that talks to an agent. */
const LINES = {
  get: 'AGENT sysName.0',
  getnext: 'AGENT sysName',
  bulkget: 'AGENT sysName',
  walk: 'AGENT sysName',
  bulkwalk: 'AGENT sysName',
  table: 'AGENT sysORTable',
  set: `AGENT ${E}.2.1.0 i 1`,
  status: 'AGENT',
  df: 'AGENT',
  netstat: '-Ci AGENT',
  delta: 'AGENT snmpInPkts.0 --count 1',
  usm: 'AGENT create someone MD5',
  vacm: 'AGENT createSec2Group 3 someone group',
  'trap-send': "AGENT '' coldStart",
  watch: 'AGENT snmpInPkts --count 1',
  poll: 'jobs.yaml --once',
  diff: 'AGENT AGENT sysName',
  doctor: 'AGENT',
  scan: 'AGENT',
  find: 'uptime AGENT',
  'mib missing': 'AGENT system',
  'show device': 'AGENT',
  'show ports': 'AGENT',
  'show macs': 'AGENT',
  'show arp': 'AGENT',
  'show neighbors': 'AGENT',
  'show health': 'AGENT',
  decode: '3013020101040178a00b0201010201000201003000',
};

async function commandsWith(flags) {
  const names = [];
  for (const [name, { load }] of Object.entries(COMMANDS)) {
    const { command } = await load();
    const specs = Object.entries(command.subcommands ?? { '': command });
    for (const [subcommand, { options }] of specs) {
      if (options.some((option) => flags.test(option.flags))) names.push(`${name} ${subcommand}`.trim());
    }
  }
  return names.sort();
}

it('is an option of every command that can be given a community or a time-out', async () => {
  const named = await commandsWith(/^--auth </);
  expect(named).toEqual(expect.arrayContaining(await commandsWith(/^-c <community>|^-t <seconds>|^--rate /)));
  expect(await commandsWith(/^--auth-file </)).toEqual(named);
  expect(Object.keys(LINES).sort()).toEqual(named);
});

describe.skipIf(!has('snmpd'))('--auth', () => {
  let address: string;
  let cwd: string;
  let file: string;
  beforeAll(async () => {
    ({ address } = await startSnmpd());
    const chart = '{ id: up, dimensions: [{ name: up, oid: 1.3.6.1.2.1.1.3.0 }] }';
    const jobs = (more) => `jobs: [{ name: a, hostname: '${address}', charts: [${chart}] ${more} }]`;
    cwd = folder({ 'snmpkit/auths.yml': AUTHS, 'jobs.yaml': jobs(''), 'own.yaml': jobs(', auth: old') });
    file = join(cwd, 'snmpkit/auths.yml');
    chmodSync(file, 0o600);
  });
  const settings = (env = {}, input?) => ({
    cwd,
    input,
    env: { MIBS: undefined, XDG_CONFIG_HOME: cwd, WORD: 'public', SNMPKIT_COMMUNITY: 'not-this', ...env },
  });
  const kit = (line, env?, input?) => snmpkit(words(line.replaceAll('AGENT', address)), settings(env, input));

  it.each(Object.entries(LINES))('works in %s', async (command, line) => {
    const isOffline = command === 'decode';
    const { code, stdout, stderr } = await kit(
      `${command} --auth core ${line} ${isOffline ? '' : '--trace'}`,
    );
    expect(code, stderr).toBe(0);
    if (!isOffline) expect(stderr).toContain('SHA-256_AES');
    expect(stdout + stderr).not.toMatch(/\w-secret\b/);
  });

  it("works under net-snmp's name, with a variable", async () => {
    const result = await run(link('snmpget'), words(`--auth old -Oqv ${address} sysName.0`), settings());
    expect(result).toEqual({ code: 0, stdout: 'test-agent\n', stderr: '' });
  });

  it("gives a job's own name precedence", async () => {
    expect(await kit('poll own.yaml --once --auth wrong')).toMatchObject({ code: 0, stderr: '' });
    expect((await kit('poll jobs.yaml --once --auth wrong')).code).toBe(1);
  });

  it('gives each host its own, and the others the common ones', async () => {
    const hosts = `${address} auth=core\n${address} auth=wrong\n${address}\n`;
    const { stdout } = await kit('get -c public --hosts - --concurrency 1 sysName.0 --json', {}, hosts);
    expect(stdout.match(/.+/g).map((line) => JSON.parse(line))).toMatchObject([
      { value: 'test-agent' },
      { error: { code: 'AUTHENTICATION_FAILED' } },
      { value: 'test-agent' },
    ]);
  });

  it("checks a hosts file's names before anything is sent", async () => {
    const result = await kit('get --hosts - sysName.0', {}, `${address} auth=core\n${address} auth=x\n`);
    expect(result).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('input: line 2: ') });
  });

  it('warns once of a file that others can read, which a flag or a variable names', async () => {
    const path = join(folder({ open: 'auths: { mine: { community: public } }' }), 'open');
    chmodSync(path, 0o640);
    const line = 'get --hosts - sysName.0 --auth mine';
    const hosts = `${address}\n${address}\n`;
    const warned = { code: 0, stderr: expect.stringMatching(/^.*other users can read .*open; chmod.*\n$/) };
    expect(await kit(line, { SNMPKIT_AUTH_FILE: path }, hosts)).toMatchObject(warned);
    expect(await kit(`${line} --auth-file ${path}`, { SNMPKIT_AUTH_FILE: file }, hosts)).toMatchObject(
      warned,
    );
  });

  it.each([
    ['--auth a-secret', 'has no auth of that name: it has old, core, wrong, unset, broken'],
    ['--auth unset', 'auths.yml:12:24: community: the environment variable NOT_SET is not set'],
    ['--auth broken', 'password: expected a passphrase of at least 8'],
    ['--auth wrong', 'Authentication failure'],
    ['--auth core -c secret', '--auth takes the place of -c'],
    ['--auth core -v2c', 'core is for SNMPv3'],
    ['--auth old -v3', 'old is for SNMPv1'],
    ['--auth core --auth-file nothing', 'nothing'],
  ])('fails with %s, and shows no secret', async (flags, message) => {
    const { code, stdout, stderr } = await kit(`get ${flags} AGENT sysName.0`);
    expect([code, stdout]).toEqual([1, '']);
    expect(stderr).toContain(message);
    expect(stderr).not.toContain('secret');
  });

  it('says where the file belongs', async () => {
    const { stderr } = await kit('get --auth core AGENT sysName.0', { XDG_CONFIG_HOME: folder() });
    expect(stderr).toMatch(/snmpkit\/auths\.yml, which does not exist/);
  });

  it('is what doctor suggests', async () => {
    expect((await kit('doctor --auth core AGENT')).stdout).toContain(`snmpkit get --auth core ${address}`);
  });
});
