import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { listenAddress, sourceAddress } from '../../src/cli/options/exporter.js';
import { startAgent } from '../agent/support.js';
import { folder, run, snmpkit } from '../support/run.js';
import { has, which } from '../support/tools.js';
import { configFile, deadTarget, ofDevice, serve, startExporter } from './support.js';

const CONFIG = `
auths:
  public_v2: { community: public }
  other: { community: hush-community }
  secure:
    { version: 3, username: hush-user, security_level: authPriv, auth_protocol: SHA, password: hush-auth-pass,
      priv_protocol: AES, priv_password: hush-priv-pass, context_name: first }
  wrong: { version: 3, username: hush-user, security_level: authNoPriv, auth_protocol: SHA, password: hush-wrong }
modules:
  if_mib: { walk: [ifNumber] }
  name: { walk: [sysName] }
  hasty: { walk: [sysName], timeout: 50ms, retries: 1 }
  roaming: { walk: [sysName], use_unconnected_udp_socket: true }
  insistent: { walk: [sysName], timeout: 50ms, retries: 1000 }
`;
const USER = ['--user', 'hush-user SHA hush-auth-pass AES hush-priv-pass'];
const device = (name: string) => `1.3.6.1.2.1.1.5.0|4|${name}\n1.3.6.1.2.1.2.1.0|2|24\n`;
const WAIT = { timeout: 20_000 };
const flags = () => [`--config.file=${configFile(CONFIG)}`];

let target: string;
let tcpTarget: string;
let exporter;
beforeAll(async () => {
  const recordings = folder(
    Object.fromEntries(['public', 'first', 'second'].map((n) => [`${n}.snmprec`, device(n)])),
  );
  const agent = await startAgent([recordings, '-c', 'public', ...USER, '--listen', 'tcp:127.0.0.1:0']);
  await vi.waitFor(() => expect(agent.stdout).toContain('tcp:'), WAIT);
  [target, tcpTarget] = ['udp', 'tcp'].map((name) => new RegExp(`${name}:(\\S+)`).exec(agent.stdout)![1]!);
  exporter = await startExporter(flags());
});

const scraped = async (query: string) => ofDevice(await exporter.series(`/snmp?${query}`));

describe('/snmp', () => {
  it('serves if_mib with no file, on loopback', async () => {
    const builtIn = await startExporter(['--allow', 'sim:demo']);
    const port = 'ifAlias="uplink to core-1",ifDescr="GigabitEthernet0/23",ifIndex="23",ifName="Gi0/23"';
    expect(await builtIn.series('/snmp?target=sim:demo')).toMatchObject({
      [`ifOperStatus{${port}}`]: 1,
      ifNumber: 24,
    });
    expect(builtIn.origin).toMatch('http://127.0.0.1:');
  });

  it('serves system beside it, with one sysUpTime', async () => {
    const builtIn = await startExporter(['--allow', 'sim:demo']);
    const page = await (await fetch(`${builtIn.origin}/snmp?target=sim:demo&module=if_mib,system`)).text();
    expect(page).toContain('\nsysName{sysName="demo-switch"} 1\n');
    expect(page.match(/^sysUpTime /gm)).toHaveLength(1);
  });

  it("has the capabilities in system, labelled as snmp_exporter's are", async () => {
    const rows = ['8.0|67|7', '9.1.2.1|6|1.3.6.1.6.3.1', '9.1.3.1|4|SNMPv2', '9.1.4.1|67|5'];
    const [agent, builtIn] = await Promise.all([
      serve(rows.map((row) => `1.3.6.1.2.1.1.${row}`)),
      startExporter([]),
    ]);
    expect(ofDevice(await builtIn.series(`/snmp?target=${agent}&module=system`))).toEqual({
      sysORLastChange: 7,
      'sysORID{sysORDescr="SNMPv2",sysORID="1.3.6.1.6.3.1",sysORIndex="1"}': 1,
      'sysORDescr{sysORDescr="SNMPv2",sysORIndex="1"}': 1,
      'sysORUpTime{sysORDescr="SNMPv2",sysORIndex="1"}': 5,
    });
  });

  it('fails only the scrapes of an auth that cannot be used', async () => {
    const own = await startExporter([`--config.file=${configFile(CONFIG.replace('hush-wrong', 'hush'))}`]);
    const response = await fetch(`${own.origin}/snmp?target=${target}&auth=wrong`);
    expect(response.status).toBe(500);
    expect(await response.text()).toMatch(/^the auth cannot be used: password: (?!.*hush)/s);
    expect(await own.series(`/snmp?target=${target}`)).toMatchObject({ ifNumber: 24 });
    expect(own.stderr).toMatch(/snmp.yml:8:\d+: warning: password/);
  });

  it.each(['module=name,if_mib', 'module=name&module=if_mib&module=name'])('takes %s', async (modules) => {
    const series = await exporter.series(`/snmp?target=${target}&${modules}`);
    expect(ofDevice(series)).toEqual({ ifNumber: 24, 'sysName{sysName="public"}': 1 });
    for (const module of ['name', 'if_mib'])
      expect(series[`snmp_scrape_pdus_returned{module="${module}"}`]).toBe(1);
  });

  it('takes each spelling of a target', async () => {
    const spellings = [`udp://${target}`, `udp4://${target}`, `udp:${target}`, `tcp://${tcpTarget}`];
    for (const spelling of [...spellings, target.replace('127.0.0.1', 'localhost')]) {
      expect(await scraped(`target=${spelling}`), spelling).toEqual({ ifNumber: 24 });
    }
  });

  it("takes snmp_context over the auth's, and discovers the engine once", async () => {
    const path = `/snmp?target=${target}&module=name&auth=secure`;
    const sent = 'snmp_scrape_packets_sent{module="name"}';
    expect(await exporter.series(path)).toMatchObject({ 'sysName{sysName="first"}': 1, [sent]: 2 });
    expect(await exporter.series(`${path}&snmp_context=second`)).toMatchObject({
      'sysName{sysName="second"}': 1,
    });
    expect(await exporter.series(path)).toMatchObject({ 'sysName{sysName="first"}': 1, [sent]: 1 });
  });

  it('sends snmp_engineid as the context engine ID', async () => {
    const page = await exporter.get(`/snmp?target=${target}&auth=secure&snmp_engineid=80007ed9040a0b`);
    expect(page).toMatchObject({ status: 500, text: expect.stringContaining('for this context engine ID') });
  });

  it.each([
    ['', "'target' parameter must be specified once"],
    ['target=T&target=T', "'target' parameter must be specified once"],
    ['target=T&module=nope', "Unknown module 'nope': the modules are if_mib, name"],
    ['target=T&auth=nope', 'Unknown auth'],
    ['target=T&auth=other&auth=other', "'auth' parameter must only be specified once"],
    ['target=T&snmp_engineid=xyz', 'must be in hex'],
    [`target=T&snmp_context=${'x'.repeat(256)}`, 'over 255 characters'],
    ['target=T/8', 'bad address'],
  ])('answers %s with 400', async (query, message) => {
    const page = await exporter.get(`/snmp?${query.replaceAll('T', target)}`);
    expect(page).toMatchObject({ status: 400, text: expect.stringContaining(message) });
  });

  it('fails whole where one module does', async () => {
    const page = await exporter.get(`/snmp?target=${target}&module=hasty&auth=other`);
    expect(page).toMatchObject({
      status: 500,
      text: expect.stringContaining(`no response from udp:${target}`),
    });
  });

  it('fails where the agent gives nothing but errors', async () => {
    const broken = await serve(['1.3.6.1.2.1.2.1.0|2:error|status=generror,value=1']);
    expect(await exporter.get(`/snmp?target=${broken}`)).toMatchObject({
      status: 500,
      text: expect.stringMatching(/genErr/),
    });
  });

  it('sends from --snmp.source-address, and takes a reply from another port only if the module does', async () => {
    const [front, back] = [1, 2].map(() => createSocket('udp4').bind(0, '127.0.0.1'));
    await Promise.all([once(front, 'listening'), once(back, 'listening')]);
    onTestFinished(() => [front, back].forEach((socket) => void socket.close()));
    let client;
    front.on('message', (request, from) => {
      client = from;
      back.send(request, Number(target.split(':')[1]), '127.0.0.1');
    });
    back.on('message', (reply) => back.send(reply, client.port, client.address));
    const own = await startExporter([...flags(), '--snmp.source-address=127.0.0.9:']);
    const path = `/snmp?target=127.0.0.1:${front.address().port}&module=`;
    expect((await own.get(`${path}hasty`)).status).toBe(500);
    expect((await own.get(`${path}roaming`)).status).toBe(200);
    expect(client.address).toBe('127.0.0.9');
  });

  it('reads modules side by side under --snmp.module-concurrency', async () => {
    const dead = await deadTarget();
    const wide = await startExporter([...flags(), '--snmp.module-concurrency=2']);
    const headers = { 'X-Prometheus-Scrape-Timeout-Seconds': '1' };
    await exporter.get(`/snmp?target=${dead.address}&module=name,if_mib`, { headers });
    expect(dead.requests).toBe(1);
    await wide.get(`/snmp?target=${dead.address}&module=name,if_mib`, { headers });
    expect(dead.requests).toBe(3);
  });
});

describe('a dead target', () => {
  async function expectSilence(dead) {
    await vi.waitFor(
      async () => expect((await exporter.series('/metrics')).snmp_request_in_flight).toBe(0),
      WAIT,
    );
    await sleep(100);
    const { requests } = dead;
    await sleep(200);
    expect(dead.requests).toBe(requests);
  }

  it("is given up within Prometheus's time-out", async () => {
    const dead = await deadTarget();
    const headers = { 'X-Prometheus-Scrape-Timeout-Seconds': '0.5' };
    const page = await exporter.get(`/snmp?target=${dead.address}&module=insistent`, { headers });
    expect(page).toMatchObject({ status: 500, text: expect.stringContaining('timed out after 0.45 s') });
    await expectSilence(dead);
  });

  it('is given up when the client leaves', async () => {
    const dead = await deadTarget();
    const client = new AbortController();
    exporter.get(`/snmp?target=${dead.address}&module=insistent`, { signal: client.signal }).catch(() => {});
    await vi.waitFor(() => expect(dead.requests).toBeGreaterThan(1), WAIT);
    client.abort();
    await expectSilence(dead);
  });

  it('takes only its share of the scrapes in flight, which are bounded', async () => {
    const bounded = await startExporter([...flags(), '--max-scrapes=4']);
    const client = new AbortController();
    async function occupy() {
      const dead = await deadTarget();
      bounded.get(`/snmp?target=${dead.address}&module=insistent`, { signal: client.signal }).catch(() => {});
      await vi.waitFor(() => expect(dead.requests).toBeGreaterThan(0), WAIT);
      return dead;
    }
    const statusOf = async (address: string) => (await bounded.get(`/snmp?target=${address}`)).status;
    expect([await statusOf((await occupy()).address), await statusOf(target)]).toEqual([503, 200]);
    await Promise.all([occupy(), occupy(), occupy()]);
    expect(await statusOf(target)).toBe(503);
    client.abort();
    await vi.waitFor(async () => expect(await statusOf(target)).toBe(200), WAIT);
  });
});

describe('--allow', () => {
  it('sends nothing outside its ranges, whatever the target is called', async () => {
    const outside = await deadTarget();
    const strict = await startExporter([...flags(), '--allow', '127.0.1.0/24', '--allow', '127.0.0.2']);
    const statuses = {
      '127.0.0.1': 403,
      localhost: 403,
      'tcp://127.0.0.1': 403,
      '[::ffff:127.0.0.1]': 403,
      '[::ffff:7f00:1]': 400,
      '127.1': 400,
    };
    for (const [host, status] of Object.entries(statuses)) {
      expect((await strict.get(`/snmp?target=${host}:${outside.port}&module=hasty`)).status, host).toBe(
        status,
      );
    }
    expect(outside.requests).toBe(0);
  });

  it('lets an address and a name within them through', async () => {
    const strict = await startExporter([...flags(), '--allow', '127.0.0.0/30']);
    for (const each of [target, target.replace('127.0.0.1', 'localhost')]) {
      expect(await strict.series(`/snmp?target=${each}`)).toMatchObject({ ifNumber: 24 });
    }
  });

  it('has to name a recording or a Unix socket', async () => {
    const files = folder({ 'a.snmprec': device('a'), 'b.snmprec': device('b') });
    const [recording, socket] = [join(files, 'a.snmprec'), join(files, 'agent')];
    const agent = await startAgent([recording, '--listen', `unix:${socket}`]);
    await vi.waitFor(() => expect(agent.stdout).toContain('unix:'), WAIT);
    const local = [`sim:${recording}`, `unix:${socket}`];
    for (const each of [...local, 'sim:demo', socket, recording, 'alias:a']) {
      expect((await exporter.get(`/snmp?target=${each}`)).status, each).toBe(403);
    }
    const open = await startExporter([...flags(), ...local.flatMap((each) => ['--allow', each])]);
    for (const each of local)
      expect(await open.series(`/snmp?target=${each}`)).toMatchObject({ ifNumber: 24 });
    for (const each of [`sim:${join(files, 'b.snmprec')}`, target]) {
      expect((await open.get(`/snmp?target=${each}`)).status, each).toBe(403);
    }
  });
});

describe('a reload', () => {
  const naming = (name: string) => `modules:\n  if_mib:\n    walk: [${name}]\n`;

  it.each([
    ['POST', (own) => own.get('/-/reload', { method: 'POST' })],
    ['SIGHUP', (own) => own.child.kill('SIGHUP')],
  ])('by %s takes a good file, and keeps the old one over a bad one', async (_, reload) => {
    const file = configFile(naming('ifNumber'));
    const own = await startExporter([`--config.file=${file}`]);
    const names = async () => Object.keys(ofDevice(await own.series(`/snmp?target=${target}`)));
    expect(await names()).toEqual(['ifNumber']);
    writeFileSync(file, naming('sysName'));
    await reload(own);
    await vi.waitFor(async () => expect(await names()).toEqual(['sysName{sysName="public"}']), WAIT);
    writeFileSync(file, naming('sysNamme'));
    await reload(own);
    await vi.waitFor(() => expect(own.stderr).toMatch(/level=ERROR.*snmp.yml:3:/), WAIT);
    expect(await names()).toEqual(['sysName{sysName="public"}']);
    expect(await own.series('/metrics')).toMatchObject({ snmpkit_config_last_reload_successful: 0 });
    expect(await own.get('/-/reload', { method: 'POST' })).toMatchObject({
      status: 500,
      text: expect.stringMatching(/snmp.yml:3:/),
    });
  });

  it('puts new credentials in force for a target that is remembered', async () => {
    const using = (community: string) =>
      `modules: { if_mib: { walk: [sysName], auth: { community: ${community} } } }`;
    const file = configFile(using('public@first'));
    const own = await startExporter([`--config.file=${file}`]);
    expect(await own.series(`/snmp?target=${target}`)).toHaveProperty(['sysName{sysName="first"}']);
    writeFileSync(file, using('public@second'));
    await own.get('/-/reload', { method: 'POST' });
    expect(await own.series(`/snmp?target=${target}`)).toHaveProperty(['sysName{sysName="second"}']);
  });

  it('is not made by GET', async () => {
    expect((await exporter.get('/-/reload')).status).toBe(405);
  });
});

describe('the other pages', () => {
  it('show no secret, and nor does the log', async () => {
    const own = await startExporter([...flags(), '--log.level=debug', '--snmp.debug-packets']);
    const scrapes = ['other', 'secure', 'wrong', 'hush-community'].map(
      (auth) => `/snmp?target=${target}&module=hasty&auth=${auth}`,
    );
    let all = '';
    for (const path of [...scrapes, '/', '/config', '/metrics', '/-/healthy', '/nope'])
      all += (await own.get(path)).text;
    expect(all).toContain('metric sysName{} DisplayString 1.3.6.1.2.1.1.5');
    expect(own.stderr).toContain('-> v3 GetRequest');
    expect(all + own.stderr).not.toMatch(/hush-(community|auth|priv|wrong)/);
  });

  it('count scrapes, at --web.telemetry-path', async () => {
    const own = await startExporter([...flags(), '--web.telemetry-path=/own', '--log.format=json']);
    for (const query of [`target=${target}`, '', `target=${target}&module=hasty&auth=other`])
      await own.get(`/snmp?${query}`);
    expect(await own.series('/own')).toMatchObject({
      'snmp_collection_duration_seconds_count{module="if_mib"}': 1,
      snmp_packets_total: 3,
      snmp_packet_retries_total: 1,
      snmp_request_errors_total: 1,
      snmpkit_scrapes_failed_total: 1,
    });
    expect(JSON.parse(own.stderr.split('\n')[0]!)).toMatchObject({ level: 'INFO', address: own.origin });
  });

  it.runIf(has('promtool'))('/metrics passes promtool', async () => {
    const input = (await exporter.get('/metrics')).text;
    expect(await run(which('promtool')!, ['check', 'metrics'], { input })).toMatchObject({
      code: 0,
      stderr: '',
    });
  });
});

describe('the command line', () => {
  it('--dry-run checks the files, and gives the line of a mistake', async () => {
    const check = (text: string) => snmpkit(['exporter', '--dry-run', `--config.file=${configFile(text)}`]);
    expect(await check(CONFIG)).toMatchObject({ code: 0, stdout: '5 modules, no mistakes\n' });
    expect(await check(CONFIG.replace('ifNumber', 'ifNumbre'))).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/snmp.yml:10:/),
    });
  });

  it('expands the environment when told to', async () => {
    const file = configFile(`auths: { public_v2: { community: "\${COMMUNITY}" } }`);
    const args = [`--config.file=${file}`, '--config.expand-environment-variables'];
    const own = await startExporter(args, { env: { COMMUNITY: 'public' } });
    expect(await own.series(`/snmp?target=${target}`)).toMatchObject({ ifNumber: 24 });
  });

  it.each([
    ['--web.config.file=web.yml', 'reverse proxy'],
    ['--web.systemd-socket', 'not supported'],
    ['--allow=192.0.2.7/24', 'beyond its prefix'],
    ['--allow=192.0.2.0/33', 'over 32 bits'],
    ['--allow=router', 'is not an IP address'],
    ['--allow=', 'is not an IP address'],
    ['--alow=192.0.2.0/24', 'unknown option'],
    ['--web.listen-address=localhost', 'HOST:PORT'],
    ['--web.telemetry-path=/snmp', 'no other page'],
    ['--snmp.source-address=router:0', 'IP address'],
  ])('refuses %s', async (flag, message) => {
    const stderr = expect.stringContaining(message);
    expect(await snmpkit(['exporter', '--dry-run', flag])).toMatchObject({ code: 1, stderr });
  });

  it("reads addresses in Go's forms", async () => {
    expect(await listenAddress(':9116')).toMatchObject({ address: '::', port: 9116 });
    expect(await listenAddress('9116')).toMatchObject({ address: '127.0.0.1', port: 9116 });
    expect(sourceAddress('127.0.0.1:')).toEqual({ localAddress: '127.0.0.1', localPort: 0 });
    expect(sourceAddress('[::1]:1610')).toEqual({ localAddress: '::1', localPort: 1610 });
  });

  it('ends with 0 at SIGTERM', async () => {
    const own = await startExporter();
    own.child.kill();
    expect((await own.ended).code).toBe(0);
  });
});
