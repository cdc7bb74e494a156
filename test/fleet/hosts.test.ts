import { once } from 'node:events';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startFleet } from '../../bench/support/fleet.js';
import { folder, link, run, SNMPKIT, snmpkit, start, words } from '../support/run.js';
import { E, startSnmpd } from '../support/snmpd.js';
import { has } from '../support/tools.js';
import { onTerminal, env as withMibs } from './support.js';

const lines = (text: string) => text.split(/\r?\n/).filter(Boolean);
const records = (text: string) => lines(text).map((line) => JSON.parse(line));
const ask = (line: string, hosts: string[], env = {}) =>
  snmpkit([...words(line), '--hosts', '-'], { input: hosts.join('\n'), env: { ...withMibs, ...env } });
/** With few file descriptors. */
const askShort = (line: string, input: string) =>
  run('sh', ['-c', 'ulimit -n 64 && exec "$@"', 'sh', SNMPKIT, ...words(line), '--hosts', '-'], { input });

describe.runIf(process.platform === 'linux')('--hosts', () => {
  let fleet;
  let [one, two, dead] = ['', '', ''];
  beforeAll(async () => {
    fleet = await startFleet({ agents: 501, deadEvery: 501, delay: 20, interfaces: 2 });
    [one, two, dead] = [0, 1, 500].map((at) => `${fleet.addresses[at]}:${fleet.port}`);
  });
  afterAll(() => fleet.stop());

  it.each([
    ['get sysName.0', ['SNMPv2-MIB::sysName.0 = STRING: ADDRESS']],
    ['getnext sysName -Oqv', ['ADDRESS']],
    ['walk ifName -Oqs -Cp', ['ifName.1 eth1', 'ifName.2 eth2', 'Variables found: 2']],
    ['bulkwalk ifDescr -Oqs', ['ifDescr.1 eth1', 'ifDescr.2 eth2']],
    ['table ifTable --columns ifIndex,ifDescr -CH -Cf ,', ['1,eth1', '2,eth2']],
  ])('names the agent on each line of %s', async (line, expected) => {
    const { code, stdout, stderr } = await ask(`${line} -cpublic`, [`127.1.0.0/30:${fleet.port}`]);
    expect([code, stderr, lines(stdout).length]).toEqual([0, '', expected.length * 2]);
    for (const agent of [one, two]) {
      expect(lines(stdout).filter((text) => text.startsWith(agent))).toEqual(
        expected.map((text) => `${agent} ${text.replace('ADDRESS', agent.split(':')[0])}`),
      );
    }
  });

  it('reports a failure in each format, and exits with 1', async () => {
    const message = `no response from udp:${dead}`;
    const [text, json, csv] = await Promise.all(
      ['', '--json', '--csv'].map((format) => ask(`get -cpublic -t1 -r2 sysName.0 ${format}`, [dead, one])),
    );
    expect(text).toEqual({
      code: 1,
      stdout: `${one} SNMPv2-MIB::sysName.0 = STRING: 127.1.0.1\n`,
      stderr: `${dead}: ${message}\n`,
    });
    expect(records(json.stdout)).toMatchObject([
      { agent: one, value: '127.1.0.1' },
      { agent: dead, error: { code: 'TIMEOUT', message } },
    ]);
    expect(lines(csv.stdout)).toEqual([
      'agent,oid,name,type,value,hex,display,error',
      `${one},1.3.6.1.2.1.1.5.0,SNMPv2-MIB::sysName.0,OctetString,127.1.0.1,3132372e312e302e31,127.1.0.1,`,
      `${dead},,,,,,,TIMEOUT: ${message}`,
    ]);
    expect([json.code, csv.code]).toEqual([1, 1]);
  });

  it('gives a host the credentials of its hosts/NAME.conf', async () => {
    const SNMPCONFPATH = folder({
      'hosts/127.1.0.1.conf': 'defCommunity public\n',
      'hosts/core.conf': `transport ${two}\ndefSecurityName bench\ndefAuthType SHA\ndefPrivType AES
defAuthPassphrase auth-secret\ndefPrivPassphrase priv-secret\ndefSecurityLevel authPriv\n`,
    });
    const { code, stdout } = await ask('get sysName.0 --json --concurrency 1', [one, 'core', dead], {
      SNMPCONFPATH,
    });
    expect(records(stdout)).toMatchObject([
      { agent: one, value: '127.1.0.1' },
      { agent: 'core', value: '127.1.0.2' },
      { agent: dead, error: { code: 'INVALID_ARGUMENT', message: 'No securityName specified' } },
    ]);
    expect(code).toBe(1);
  });

  it("loses none of 10,000 replies with 64 descriptors and Linux's default buffers", async () => {
    const hosts = fleet.alive.map((address) => `${address}:${fleet.port}\n`).join('');
    const line = 'get -cpublic -r0 -t50 --clientRecvBuf=212992 -Oqv 1.3.6.1.2.1.1.5.0';
    const { code, stdout } = await askShort(line, hosts.repeat(20));
    expect([code, lines(stdout).filter((text) => /^([\d.]+):\d+ "\1"$/.test(text)).length]).toEqual([
      0, 10_000,
    ]);
  });

  it('keeps to --concurrency and --rate', async () => {
    const hosts = [`127.1.0.0/27:${fleet.port}`];
    await fleet.stats();
    await ask('get -cpublic -t50 sysName.0 --concurrency 3', hosts);
    const { requests, mostHeld } = await fleet.stats();
    expect([requests, mostHeld <= 3]).toEqual([30, true]);
    // With no rate, every request would be out before the first answer is printed.
    const paced = start(SNMPKIT, words('get -cpublic 1.3.6.1.2.1.1.5.0 --rate 1 --hosts -'), {
      input: hosts[0],
    });
    await once(paced.child.stdout, 'data');
    paced.child.kill();
    await paced.ended;
    expect((await fleet.stats()).requests).toBeLessThan(30);
  });

  it('reads a file as Windows saves it, also under a name of net-snmp', async () => {
    const cwd = folder({ list: Buffer.from(`\ufeff# Zürich\r\n${one}\r\n`, 'utf16le') });
    const args = words('-v2c -cpublic --hosts list -Oqv 1.3.6.1.2.1.1.5.0');
    expect(await run(link('snmpget'), args, { cwd })).toEqual({
      code: 0,
      stdout: `${one} "127.1.0.1"\n`,
      stderr: '',
    });
  });

  it('says once what is wrong with the list or the options, and sends nothing', async () => {
    const cwd = folder({ big: '' });
    truncateSync(join(cwd, 'big'), 16 * 2 ** 20 + 1);
    await fleet.stats();
    for (const [running, problem] of [
      [
        ask('get -cpublic sysName.0', [one, '127.1.0.300']),
        'standard input: line 2: "127.1.0.300" is not an IPv4',
      ],
      [ask('get -cpublic sysName.0', [one, '127.0.0.0/8']), 'line 2: past the limit of 1,048,576 agents'],
      [ask('get -cpublic sysName.0', ['# none']), 'standard input lists no agents'],
      [ask('get -v2c sysName.0', [one, two]), 'No community name specified'],
      [ask('get -cpublic 127.1.0.1 sysName.0', [one, two]), '--hosts takes the place of AGENT'],
      [ask('set -cpublic', [one]), "unknown option '--hosts'"],
      [snmpkit(words('walk -cpublic --hosts big'), { cwd }), 'big is larger than the limit of 16 MiB'],
      [snmpkit(words('walk -cpublic --hosts absent'), { cwd }), 'cannot read absent: no such file'],
    ]) {
      const { code, stdout, stderr } = await running;
      expect([code, stdout, stderr.split(problem).length]).toEqual([1, '', 2]);
    }
    expect((await fleet.stats()).requests).toBe(0);
  });

  it('ends quietly, with agents still to ask, when its reader goes', async () => {
    const script = '"$0" walk -cpublic --hosts - .1 | head -1';
    const input = `${one}\n`.repeat(200_000);
    const { stdout, stderr } = await run('sh', ['-c', script, SNMPKIT], { input });
    expect([lines(stdout).length, stderr]).toEqual([1, '']);
  });

  it('shows progress and a summary on a terminal', async () => {
    const cwd = folder({ list: `${one}\n${dead}\n` });
    const { stdout } = await onTerminal('get -cpublic -t1 -r2 --hosts list sysName.0', { cwd }).ended;
    expect(stdout).toContain('░ 1 of 2 agents, ');
    expect(stdout).toContain(`\r\x1b[K${dead}: no response`);
    expect(stdout).toMatch(/2 agents in [\d.]+ s: 1 succeeded, 1 failed\r\n {2}1 TIMEOUT {2}hint: /);
  });
});

describe.runIf(process.platform === 'linux' && has('snmpd'))('--hosts against snmpd', () => {
  let agent;
  beforeAll(async () => {
    agent = await startSnmpd();
  });

  it('exits with 2 where the only failures are refusals, or missing values that matter', async () => {
    const refused = await ask(`get -v1 -cpublic ${E}.7.0 ${E}.1.1.0 --json`, [agent.address]);
    expect(records(refused.stdout)).toMatchObject([{ error: { code: 'AGENT_ERROR' } }, { value: -42 }]);
    const missing = await ask(`get -cpublic ${E}.7.0 --fail-on-missing`, [agent.address]);
    expect([refused.code, missing.code]).toEqual([2, 2]);
  });

  it('reaches more agents over TCP than it has descriptors', async () => {
    const line = `get -cpublic -t10 -Oqv ${E}.1.1.0`;
    const { code, stdout, stderr } = await askShort(line, `tcp:${agent.address}\n`.repeat(100));
    expect([code, stderr, stdout]).toEqual([0, '', `tcp:${agent.address} -42\n`.repeat(100)]);
  });
});
