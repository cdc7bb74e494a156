import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import * as http from 'node:http';
import * as https from 'node:https';
import { connect } from 'node:net';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { HttpClient } from '../../src/core/http/client.js';
import { proxyFor } from '../../src/core/http/proxy.js';
import { retryAfter } from '../../src/core/http/retry-after.js';
import { folder, snmpkit, words } from '../support/run.js';
import { has } from '../support/tools.js';
import { listen, until, v2c } from './support.js';

const basic = (login: string, encoding?: 'latin1') =>
  `Basic ${Buffer.from(login, encoding).toString('base64')}`;

/** A certificate that is its own CA. */
function certificate(names: string) {
  const [file, key] = ['cert', 'key'].map((name) => join(folder(), name));
  const flags = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -addext subjectAltName=${names}`;
  execFileSync('openssl', [...words(flags), '-out', file, '-keyout', key], { stdio: 'ignore' });
  return { file, cert: readFileSync(file), key: readFileSync(key) };
}

/** Answers every request with 200 unless told otherwise. */
async function webServer(tls?: ReturnType<typeof certificate>, answer = (response) => response.end()) {
  const server = tls ? https.createServer(tls) : http.createServer();
  const requests: { url: string; headers: http.IncomingHttpHeaders }[] = [];
  server.on('request', async (request, response) => {
    await request.toArray();
    requests.push({ url: request.url, headers: request.headers });
    answer(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const { port } = server.address();
  return { server, requests, port, host: `127.0.0.1:${port}` };
}

/** Its tunnels all lead to `port` on loopback. Without one, it gives `refusal` as its answer. */
async function proxyServer({ port = 0, refusal = '', tls = undefined }) {
  const proxy = await webServer(tls);
  proxy.server.on('connect', (request, client) => {
    proxy.requests.push({ url: request.url, headers: request.headers });
    onTestFinished(() => void client.destroy());
    client.on('error', () => {});
    if (!port) return void client.write(refusal);
    const upstream = connect(port, '127.0.0.1').on('error', () => {});
    client.write('HTTP/1.1 200 OK\r\n\r\n');
    client.pipe(upstream).pipe(client);
  });
  return proxy;
}

/** Two informs in a row, each of which must be answered. */
async function delivers(url: string, env = {}) {
  const receiver = await listen(`--community public --count 2 --webhook ${url}`, { env });
  for (const requestId of [1, 2]) {
    await receiver.send(v2c({ inform: true, requestId }));
    await until(() => receiver.answers.length === requestId || receiver.stderr.includes('webhook:'));
    expect(receiver.stderr).not.toContain('webhook:');
  }
  const { code, stderr } = await receiver.ended;
  expect([code, stderr.includes('hunter2')]).toEqual([0, false]);
}

/** What is reported while an inform goes unanswered. */
async function failure(url: string, env = {}) {
  const receiver = await listen(`--community public --webhook ${url}`, { env });
  await receiver.send(v2c({ inform: true }));
  await until(() => receiver.stderr.includes('trying again') || receiver.answers.length > 0);
  receiver.child.kill('SIGKILL');
  expect(receiver.answers).toEqual([]);
  expect(receiver.stderr).not.toContain('hunter2');
  return receiver.stderr;
}

describe("a webhook's password", () => {
  it.each([
    ['u:100%', basic('u:100%')],
    ['u%:5%z%40%2', basic('u%:5%z@%2')],
    ['u:é%C3%A9', basic('u:éé')],
    ['u:%FF', basic('u:\xff', 'latin1')],
    ['token', basic('token:')],
  ])('is sent as curl sends %s', async (login, authorization) => {
    const { host, requests } = await webServer();
    await delivers(`http://${login}@${host}/hook?a=b`);
    expect(requests[0]).toMatchObject({ url: '/hook?a=b', headers: { authorization, host } });
  });
});

describe('Retry-After', () => {
  const now = Date.UTC(1994, 10, 6, 8, 49, 0);

  it.each([
    ['120', 120_000],
    ['Sun, 06 Nov 1994 08:49:37 GMT', 37_000],
    ['Sunday, 06-Nov-94 08:49:37 GMT', 37_000],
    ['Sun Nov  6 08:49:37 1994', 37_000],
    ['Sun, 06 Nov 1994 08:00:00 GMT', 0],
    ['-2001', 0],
    ['soon', 0],
    [undefined, 0],
  ])('of %s is %i ms, in any time zone', (text, expected) => {
    vi.stubEnv('TZ', 'America/Denver');
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(retryAfter({ 'retry-after': text }, now)).toBe(expected);
  });

  it("counts from the server's Date, whatever our clock says", async () => {
    const headers = { date: 'Sun, 06 Nov 1994 08:49:00 GMT', 'retry-after': 'Sun, 06 Nov 1994 08:51:00 GMT' };
    const { host } = await webServer(undefined, (response) => response.writeHead(429, headers).end());
    const client = new HttpClient(new URL(`http://${host}`), undefined);
    const result = await client.postJson(Buffer.from('[]'), new AbortController().signal);
    expect(result).toMatchObject({ status: 429, retryAfter: 120_000 });
  });
});

describe('the choice of a proxy', () => {
  it.each([
    ['https://h', { HTTPS_PROXY: 'http://a:1', HTTP_PROXY: 'http://b' }, 'http://a:1'],
    ['http://h', { HTTPS_PROXY: 'http://a', HTTP_PROXY: 'https://b/' }, 'https://b'],
    ['https://h', { HTTPS_PROXY: 'http://a', https_proxy: 'b:3128' }, 'http://b:3128'],
    ['https://h', { HTTP_PROXY: 'http://a', HTTPS_PROXY: '' }, undefined],
    ['https://h', { HTTPS_PROXY: 'socks5://a', no_proxy: 'h' }, undefined],
  ])('for %s with %j is %s', (url, env, expected) => {
    expect(proxyFor(new URL(url), env)?.origin).toBe(expected);
  });

  it.each([
    ['a.example.net', true, ['*', 'example.net', '.example.net', '*.example.net', 'x, A.Example.NET.:443']],
    ['a.example.net', false, ['', ',', '.', 'ample.net', 'b.a.example.net', 'example.net:8443']],
    ['192.0.2.7:8443', true, ['192.0.2.7', '192.0.2.7:8443', 'x 192.0.2.1/24']],
    ['192.0.2.7', false, ['2.7', '192.0.2.70', '192.0.3.0/24', '192.0.2.0/33', '192.0.2.0/', '::/0']],
    ['[2001:db8::1]', true, ['2001:db8:0::1', '[2001:db8::1]', '[2001:db8::1]:443', '2001:db8::/32']],
    ['[2001:db8::1]', false, ['2001:db8::2', '[2001:db8::1]:80', '0.0.0.0/0']],
  ])('for %s is none (%s) with NO_PROXY as each of %j', (host, isDirect, lists) => {
    for (const NO_PROXY of lists) {
      expect(!proxyFor(new URL(`https://${host}`), { HTTPS_PROXY: 'p', NO_PROXY }), NO_PROXY).toBe(isDirect);
    }
  });

  it.each([
    'socks5://u:hunter2@127.0.0.1:1',
    'http://u:hunter2/@127.0.0.1:1',
    'http://hunter2:1#@127.0.0.1:1',
  ])('stops the start at %s', async (HTTPS_PROXY) => {
    const flags = 'trap-listen --community c --wait 1 --webhook https://127.0.0.1:1 127.0.0.1:0';
    const { code, stderr } = await snmpkit(words(flags), { env: { HTTPS_PROXY } });
    expect([code, stderr]).toEqual([1, expect.stringContaining('HTTPS_PROXY must be http://')]);
    expect(stderr).not.toContain('hunter2');
  });
});

describe('a webhook over HTTP', () => {
  it('goes to the proxy with its whole URL and both logins', async () => {
    const [hook, proxy] = await Promise.all([webServer(), webServer()]);
    await delivers(`http://u:hunter2@${hook.host}/a?b`, { http_proxy: `p:hunter2%@${proxy.host}` });
    expect(proxy.requests[0]).toMatchObject({
      url: `http://${hook.host}/a?b`,
      headers: {
        host: hook.host,
        authorization: basic('u:hunter2'),
        'proxy-authorization': basic('p:hunter2%'),
      },
    });
    expect(hook.requests).toEqual([]);
  });

  it('goes past the proxy where NO_PROXY says so', async () => {
    const [hook, proxy] = await Promise.all([webServer(), webServer()]);
    await delivers(`http://${hook.host}`, { HTTP_PROXY: `http://${proxy.host}`, NO_PROXY: '127.0.0.0/8' });
    expect([hook.requests.length, proxy.requests.length]).toEqual([2, 0]);
  });

  it('keeps its batch when the proxy wants a login', async () => {
    const proxy = await webServer(undefined, (response) => response.writeHead(407).end());
    const stderr = await failure(`http://${proxy.host}`, { HTTP_PROXY: proxy.host });
    expect(stderr).toContain('the proxy answered with status 407');
  });
});

describe.runIf(has('openssl'))('a webhook over HTTPS', () => {
  it.each([
    ['127.0.0.1', 'IP:127.0.0.1', 'http'],
    ['localhost', 'DNS:localhost', 'http'],
    ['localhost', 'DNS:localhost,IP:127.0.0.1', 'https'],
  ])('at %s, certified as %s, goes through a tunnel of an %s proxy', async (name, names, scheme) => {
    const tls = certificate(names);
    const hook = await webServer(tls);
    const proxy = await proxyServer({ port: hook.port, tls: scheme === 'https' ? tls : undefined });
    await delivers(`https://u:hunter2@${name}:${hook.port}/a`, {
      HTTPS_PROXY: `${scheme}://p:hunter2%@${proxy.host}`,
      NODE_EXTRA_CA_CERTS: tls.file,
      DEBUG: 'https-proxy-agent',
    });
    const logins = ({ url, headers }) => [url, headers.authorization, headers['proxy-authorization']];
    expect(logins(proxy.requests[0])).toEqual([`${name}:${hook.port}`, undefined, basic('p:hunter2%')]);
    // Bun keeps no connection whose certificate we checked ourselves, as we do for an address.
    if (name === 'localhost') expect(proxy.requests).toHaveLength(1);
    expect(hook.requests.map(logins)).toEqual(Array(2).fill(['/a', basic('u:hunter2'), undefined]));
  });

  it("to the proxy only is checked against the proxy's name, not the Host header", async () => {
    const tls = certificate('IP:127.0.0.1');
    const proxy = await webServer(tls);
    const env = { HTTP_PROXY: `https://${proxy.host}`, NODE_EXTRA_CA_CERTS: tls.file };
    await delivers(`http://localhost:${proxy.port}/a`, env);
    expect(proxy.requests[0].url).toBe(`http://localhost:${proxy.port}/a`);
  });

  it('goes directly without a proxy', async () => {
    const tls = certificate('IP:127.0.0.1');
    const hook = await webServer(tls);
    await delivers(`https://${hook.host}`, { NODE_EXTRA_CA_CERTS: tls.file });
    expect(hook.requests).toHaveLength(2);
  });

  it.each([
    ['is for another name', 'DNS:localhost', true, /does not match/],
    ['has an unknown CA', 'IP:127.0.0.1', false, /self.signed/],
  ])('gets nothing through a tunnel if its certificate %s', async (_, names, isTrusted, reason) => {
    const tls = certificate(names);
    const hook = await webServer(tls);
    const proxy = await proxyServer({ port: hook.port });
    const env = { HTTPS_PROXY: proxy.host, NODE_EXTRA_CA_CERTS: isTrusted ? tls.file : undefined };
    expect(await failure(`https://${hook.host}`, env)).toMatch(reason);
    expect(hook.requests).toEqual([]);
  });

  it.each([407, 403, 204])("does not take the proxy's %i for the server's answer", async (status) => {
    const proxy = await proxyServer({ refusal: `HTTP/1.1 ${status} No\r\n\r\n` });
    const stderr = await failure(`https://${proxy.host}/hunter2`, { HTTPS_PROXY: `p:hunter2@${proxy.host}` });
    expect(stderr).toContain(`through the proxy ${proxy.host}: the proxy answered with status ${status}`);
  });

  it('gives up on a proxy that stays silent, and closes the connection', async () => {
    const proxy = await proxyServer({});
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    const client = new HttpClient(new URL(`https://${proxy.host}`), new URL(`http://${proxy.host}`));
    const result = client.postJson(Buffer.from('[]'), new AbortController().signal);
    const [, socket] = await once(proxy.server, 'connect');
    vi.advanceTimersByTime(10_000);
    expect(await result).toMatchObject({ status: 0, problem: expect.stringContaining('no answer in 10 s') });
    await once(socket.resume(), 'end');
  });
});
