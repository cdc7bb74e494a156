// biome-ignore-all lint/suspicious/noTemplateCurlyInString: job files have variables of that form
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { folder, SNMPKIT, snmpkit, start } from '../support/run.js';
import { AUTH_PASS, E, PRIV_PASS, startSnmpd } from '../support/snmpd.js';
import { has } from '../support/tools.js';

const DEMO = readFileSync('test/fixtures/poll/demo.yaml', 'utf8').replace('every: 1', 'every: 0.1');
const ALL_MIBS = { MIBS: undefined };
const parse = (text: string) =>
  text
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));

function poll(source: string | Uint8Array, args: string[], env = {}) {
  return snmpkit(['poll', 'jobs.yaml', ...args], {
    cwd: folder({ 'jobs.yaml': source }),
    env: { ...ALL_MIBS, ...env },
  });
}

function startPoll(...args: string[]) {
  const running = start(SNMPKIT, ['poll', '-', ...args], { input: DEMO, env: ALL_MIBS });
  const printed = async (stream: 'stdout' | 'stderr', pattern: RegExp) => {
    while (!pattern.test(running[stream])) {
      const news = await Promise.race([once(running.child[stream], 'data'), running.ended]);
      if ('code' in news) throw new Error(`poll ended: ${news.stderr}`);
    }
    return pattern.exec(running[stream])!;
  };
  return Object.assign(running, { printed });
}

async function silentPort() {
  const socket = createSocket('udp4').bind(0, '127.0.0.1');
  onTestFinished(() => void socket.close());
  await once(socket, 'listening');
  return socket.address().port;
}

describe('--check', () => {
  it('takes a file as Windows saves it', async () => {
    const saved = Buffer.from(`\ufeff${DEMO.replaceAll('\n', '\r\n')}`, 'utf16le');
    expect(await poll(saved, ['--check'])).toEqual({
      code: 0,
      stdout: 'jobs.yaml: 1 job, no mistakes\n',
      stderr: '',
    });
  });

  it('names the line of a mistake', async () => {
    expect(await poll(DEMO.replace('area', 'pie'), ['--check'])).toEqual({
      code: 1,
      stdout: '',
      stderr: 'jobs.yaml:17:9: type: expected line, area or stacked\n',
    });
  });

  it('refuses a file past the limit', async () => {
    const { code, stderr } = await poll(Buffer.alloc(2 ** 24 + 1, '#'), ['--check']);
    expect([code, stderr]).toEqual([1, 'snmpkit poll: jobs.yaml is larger than the limit of 16 MiB\n']);
  });
});

describe('--once', () => {
  it('polls the living, names the dead, and fails', async () => {
    const dead = `  - { name: dead, hostname: 127.0.0.1, options: { port: ${await silentPort()}, timeout: 0.05 } }\n`;
    const { code, stdout, stderr } = await poll(DEMO + dead, ['--once']);
    const statuses = Object.fromEntries(parse(stdout).map((line) => [line.job, line]));
    expect(statuses).toMatchObject({ demo: { up: true }, dead: { up: false, error: { code: 'TIMEOUT' } } });
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^snmpkit poll: dead: no response from .*\n$/)]);
    expect((await poll(DEMO + dead, ['--once', '--job', 'demo'])).code).toBe(0);
  });

  it('runs a file with a likely mistake, which only its check fails', async () => {
    const source = 'jobs:\n- hostname: sim:demo\n  comunity: x\n';
    const [run, check] = await Promise.all([poll(source, ['--once']), poll(source, ['--check'])]);
    expect([run.code, parse(run.stdout).at(-1).up, check.code]).toEqual([0, true, 1]);
    expect(run.stderr).toContain('jobs.yaml:3:3: warning: unknown key "comunity"');
    expect(check.stderr).toContain('jobs.yaml:3:3: unknown key "comunity"');
  });

  it('warns of a missing value, and fails on it when asked to', async () => {
    const source = DEMO.replace('[1, 2]', '[9998, 9999]');
    const stderr =
      'snmpkit poll: demo: no number for 1.3.6.1.2.1.2.2.1.10.9998 (noSuchInstance) and 3 more\n';
    expect(await poll(source, ['--once'])).toMatchObject({ code: 0, stderr });
    expect(await poll(source, ['--once', '--fail-on-missing'])).toMatchObject({ code: 2, stderr });
  });

  it('prints CSV that a spreadsheet will not run', async () => {
    const { stdout } = await poll(DEMO.replace('name: speed', 'name: =1+1'), ['--once', '--csv']);
    expect(stdout).toMatch(
      /^time,job,agent,chart,index,dimension,oid,type,raw,value,units,labels.ifName,labels.ifAlias,error\r\n/,
    );
    expect(stdout).toContain(
      ",demo,sim:demo,speed,1,'=1+1,1.3.6.1.2.1.31.1.1.1.15.1,Gauge32,1000,1000,Mbit/s,Gi0/1,",
    );
  });
});

describe('until it is stopped', () => {
  it('prints rates, and ends on a whole line', async () => {
    const running = startPoll();
    await running.printed('stdout', /"dimension":"out".*"value":-\d/);
    running.child.kill('SIGTERM');
    const { code, stdout } = await running.ended;
    expect([code, parse(stdout).at(-1).up]).toEqual([0, true]);
  });

  it('ends quietly when its reader does', async () => {
    const running = startPoll();
    await running.printed('stdout', /"up"/);
    running.child.stdout.destroy();
    expect((await running.ended).code).toBe(0);
  });

  it('serves Prometheus on loopback', async () => {
    const running = startPoll('--prometheus', '0', '--json');
    const [url, port] = await running.printed('stderr', /http:\/\/127\.0\.0\.1:(\d+)\/metrics/);
    await running.printed('stdout', /"up"/);
    for (const encoding of ['gzip', 'identity']) {
      const response = await fetch(url, { headers: { 'Accept-Encoding': encoding } });
      expect(response.headers.get('Content-Encoding') ?? 'identity').toBe(encoding);
      expect(await response.text()).toContain('snmpkit_job_up{job_name="demo",agent="sim:demo"} 1\n');
    }
    expect((await fetch(`${url}x`)).status).toBe(404);
    expect(await poll(DEMO, ['--prometheus', port!])).toMatchObject({
      code: 1,
      stderr: `snmpkit poll: cannot bind to tcp:127.0.0.1:${port}: Address already in use\n`,
    });
  });
});

describe.runIf(has('snmpd'))('against snmpd', () => {
  let port: number;
  beforeAll(async () => {
    ({ port } = await startSnmpd());
  });

  const job = (name: string, version: number, more: string, host = '127.0.0.1') =>
    `- { name: ${name}, hostname: '${host}', options: { version: ${version}, port: ${port} }, charts: *charts, ${more} }\n`;
  const file = (...jobs: string[]) => `charts: &charts
- id: fixed
  dimensions: [{ name: a, oid: ${E}.1.1.0, divisor: 4 }, { name: none, oid: ${E}.1.9.0 }, { name: b, oid: ${E}.1.3.0 }]
- { id: modules, labels: sysORID, dimensions: [{ name: since, oid: sysORUpTime }] }
jobs:
${jobs.join('')}`;
  const user = (name: string, auth: string, priv: string) =>
    `user: { name: ${name}, auth_proto: ${auth}, priv_proto: ${priv}, auth_key: '\${A}', priv_key: '\${X}' }`;

  it('reads the same values in every version', async () => {
    const jobs = [
      job('v1', 1, ''),
      job('v2c', 2, ''),
      job('tcp', 2, '', 'tcp:127.0.0.1'),
      job('guest', 3, 'user: { name: guest, level: none }'),
      job('sha', 3, user('SHA', 'sha', 'none')),
      job('des', 3, user('MD5_DES', 'md5', 'des')),
      job('aes', 3, user('SHA-512_AES', 'sha512', 'aes')),
      job('blumenthal', 3, user('SHA_AES-256', 'sha', 'aes256')),
      job('reeder', 3, user('SHA_AES-256-C', 'sha', 'aes256c')),
    ];
    const { code, stdout } = await poll(file(...jobs), ['--once'], { A: AUTH_PASS, X: PRIV_PASS });
    const lines = parse(stdout);
    const samples = (name: string) =>
      lines
        .filter((line) => line.job === name && line.chart)
        .map(({ value, labels }) => labels?.sysORID ?? value);
    expect([code, lines.filter(({ up }) => up).length]).toEqual([0, jobs.length]);
    expect(samples('v1').slice(0, 4)).toEqual([
      -10.5,
      null,
      4_000_000_000,
      expect.stringMatching(/^1\.3\.6\./),
    ]);
    for (const line of lines.filter(({ up }) => up)) expect(samples(line.job)).toEqual(samples('v1'));
  });

  it('tells of a wrong key without showing it', async () => {
    const env = { A: 'hush-hush', X: 'hush-hush' };
    const { code, stdout, stderr } = await poll(
      file(job('v3', 3, user('SHA', 'sha', 'none'))),
      ['--once', '--trace'],
      env,
    );
    expect([code, parse(stdout)[0].error.code]).toEqual([1, 'AUTHENTICATION_FAILED']);
    expect(stdout + stderr).not.toContain('hush');
  });

  it('asks in the context', async () => {
    const source = file(job('v3', 3, 'user: { name: guest, context: vlan-10 }')).replace(
      'port:',
      'timeout: 0.5, port:',
    );
    const { code, stderr } = await poll(source, ['--once', '--trace']);
    expect([code, stderr]).toEqual([1, expect.stringContaining('vlan-10')]);
  });
});
