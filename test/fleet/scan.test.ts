import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { Agent, ObjectTree, parseHosts, serveAgent } from '../../src/index.js';
import { scanFormatter } from '../../src/output/scan.js';
import { PLAIN } from '../../src/output/terminal.js';
import { freePort } from '../support/ports.js';
import { folder, snmpkit, words } from '../support/run.js';

const AUTHS = `auths:
  access: { community: access-secret }
  old site: { version: 1, community: old-secret }
  core: { version: 3, username: monitor, security_level: authNoPriv, password: core-secret }
  unused: { community: unused-secret }
`;
const SYSTEM = '1.3.6.1.2.1.1';
const text = (value) => ({ type: 'OctetString', value: Buffer.from(value) });
const user = (passphrase) => ({ users: [{ name: 'monitor', auth: { protocol: 'MD5', passphrase } }] });
const community = (name) => ({ communities: [{ name }] });
const system = (name) =>
  new ObjectTree()
    .scalar(`${SYSTEM}.1`, { get: () => text('A switch\r\nwith two lines') })
    .scalar(`${SYSTEM}.2`, { get: () => ({ type: 'ObjectIdentifier', value: [1, 3, 6, 1, 4, 1, 9, 1, 1] }) })
    .scalar(`${SYSTEM}.5`, { get: () => text(name) });

// Only Linux has all of 127.0.0.0/8 on its loopback.
describe.skipIf(process.platform !== 'linux')('scan', () => {
  const file = join(folder({ auths: AUTHS }), 'auths');
  const servers = [];
  let port: number;
  beforeAll(async () => {
    chmodSync(file, 0o600);
    port = await freePort();
    const broken = system('sick').scalar(`${SYSTEM}.6`, { get: () => 'genErr' });
    const agents = {
      1: { objects: system('sw1'), ...user('core-secret') },
      2: { objects: system('=sw2\n127.0.9.6 auth=unused'), ...community('access-secret') },
      3: { objects: new ObjectTree(), ...community('old-secret') },
      4: { objects: system('sw4'), ...user('other-secret') },
      5: { objects: system('sw5'), ...community('public') },
      9: { objects: broken, ...community('access-secret') },
    };
    for (const [last, options] of Object.entries(agents)) {
      servers.push(await serveAgent(new Agent(options), `127.0.9.${last}:${port}`));
    }
  });
  afterAll(() => Promise.all(servers.map((server) => server.close())));

  const kit = (line, input?) =>
    snmpkit(words(line.replace('RANGE', `127.0.9.0/29:${port}`).replaceAll('PORT', port)), {
      env: { MIBS: undefined, SNMPKIT_AUTH_FILE: file },
      input,
    });
  const ALL = "scan RANGE -t 0.5 --auth core --auth access --auth 'old site'";
  const records = ({ stdout }) => stdout.match(/.+/g).map((line) => JSON.parse(line));

  it('lists who answers to which name, in the order of the addresses', async () => {
    const { code, stdout, stderr } = await kit(ALL);
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout.replaceAll(`:${port}`, '').replace(/ +/g, ' ').split('\n')).toEqual([
      '127.0.9.1 auth=core # sw1: Cisco, A switch',
      '127.0.9.2 auth=access # =sw2\\n127.0.9.6 auth=unused: Cisco, A switch',
      '127.0.9.3 auth="old site"',
      '# 127.0.9.4 refuses core: authentication failed',
      '# 127.0.9.5 refuses core: the user name is unknown',
      '',
    ]);
  });

  it.each(['', '--csv'])('prints what --hosts reads (%s)', async (flag) => {
    const { stdout } = await kit(`${ALL} ${flag}`);
    const read = records(await kit('get --hosts - sysName.0 --json --concurrency 1', stdout));
    expect(read.slice(0, 3)).toMatchObject([
      { agent: `127.0.9.1:${port}`, value: 'sw1' },
      { agent: `127.0.9.2:${port}`, value: expect.stringMatching(/^=sw2/) },
      { agent: `127.0.9.3:${port}`, error: { code: 'AGENT_ERROR' } },
    ]);
    if (flag) expect(stdout).toContain(`access,"'=sw2`);
  });

  it('prints JSON, and takes a list of names', async () => {
    expect(records(await kit("scan RANGE -t 0.5 --auth core,access 'old site' --json"))).toMatchObject([
      { auth: 'core', name: 'sw1', vendor: 'Cisco', objectId: '1.3.6.1.4.1.9.1.1' },
      { auth: 'access' },
      { auth: 'old site', name: null },
      { agent: `127.0.9.4:${port}`, error: { code: 'AUTHENTICATION_FAILED' } },
      { error: { code: 'UNKNOWN_USER' } },
    ]);
  });

  it('sends only the credentials given, and none after one has worked', async () => {
    const { stderr } = await kit("scan 127.0.9.2:PORT --auth access --auth 'old site' -d");
    const sent = [...stderr.matchAll(/^\d{4}: (.{50})/gm)].map(([, hex]) => hex.replaceAll(' ', '')).join('');
    const bytes = Buffer.from(sent, 'hex').toString('latin1');
    expect(new Set(bytes.match(/public|[a-z]+-secret/g))).toEqual(new Set(['access-secret']));
  });

  it('takes plain credentials, and a file', async () => {
    const hosts = `127.0.9.5:${port}\n127.0.9.1:${port} auth=core\n`;
    expect(records(await kit('scan -c public --hosts - --json', hosts))).toMatchObject([
      { auth: null, name: 'sw5' },
      { auth: 'core', name: 'sw1' },
    ]);
  });

  it('lists a device that does not tell all, and fails', async () => {
    const { code, stdout, stderr } = await kit('scan 127.0.9.9:PORT --auth access');
    expect([code, stdout, stderr]).toEqual([
      2,
      expect.stringContaining('# sick'),
      expect.stringContaining('cannot read'),
    ]);
  });

  it.each(['127.0.9.6:PORT', 'tcp:127.0.9.6:PORT'])('fails when nobody is at %s', async (agent) => {
    expect(await kit(`scan ${agent} --auth access -t 0.1`)).toEqual({
      code: 1,
      stdout: '',
      stderr: 'snmpkit scan: no agent answered to the credentials given\n',
    });
  });

  it.each([
    ['RANGE', 'a scan has none of its own'],
    ['--auth core', 'Give either a range'],
    ['RANGE --hosts - --auth core', 'Give either a range'],
    ['RANGE --auth core --auth nothing', 'no auth of that name'],
    ['RANGE --auth core -c public', 'takes the place of -c'],
    ['RANGE --auth access -v1', 'leave out -v'],
    ['127.0.9.0/33 --auth core', 'is not a CIDR range'],
    ['127.0.0.0/8 --auth core', 'limit of 1,048,576 agents'],
  ])('refuses %s', async (line, message) => {
    expect(await kit(`scan ${line}`)).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});

it("keeps whatever a device says out of the hosts that scan's text lists", () => {
  const pieces = [
    '\n',
    '\r',
    ',',
    ';',
    '\t',
    '|',
    '"',
    ' # ',
    ' auth=x',
    'name',
    'IP',
    '192.0.2.9',
    '\u2028',
  ];
  const said = fc.array(fc.constantFrom(...pieces)).map((list) => list.join(''));
  const host = fc.record({
    agent: fc.constantFrom('sw1', '192.0.2.1', '[2001:db8::1]:1161'),
    auth: fc.constantFrom(undefined, 'core', 'a "b" #c'),
  });
  fc.assert(
    fc.property(host, said, said, ({ agent, auth }, name, location) => {
      const format = scanFormatter('text', [auth], { isTerminal: false }, PLAIN);
      const line = format(agent, { kind: 'device', auth, device: { name, location, description: location } });
      expect([...parseHosts(line + line).withAuths()]).toEqual([
        { agent, auth },
        { agent, auth },
      ]);
    }),
  );
});
