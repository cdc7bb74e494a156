import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { beforeAll, describe, expect, it } from 'vitest';
import { localizeKey, masterKey } from '../../src/core/usm/keys.js';
import { SNMPKIT, snmpkit, start, words } from '../support/run.js';
import { AUTH_PASS, E, ENGINE_ID, PRIV_PASS, startSnmpd } from '../support/snmpd.js';
import { has } from '../support/tools.js';

const ipv6 = Object.values(networkInterfaces())
  .flat()
  .some(({ address }) => address === '::1');
const TEXT = { code: 0, stdout: '"some text"\n', stderr: '' };
const V3 = `-u SHA-256_AES -a SHA-256 -A ${AUTH_PASS} -x AES -X ${PRIV_PASS}`;

describe.runIf(has('snmpd'))('against snmpd', () => {
  let agent;
  beforeAll(async () => {
    agent = await startSnmpd({ ipv6 });
  });
  const get = (flags, options, address = agent.address) =>
    snmpkit(words(`get -Oqv ${flags} ${address} ${E}.1.2.0`), options);

  it('walks mib-2 over v3', async () => {
    const { code, stdout } = await snmpkit(
      words(`walk -v3 -l authPriv ${V3} -On ${agent.address} 1.3.6.1.2.1`),
    );
    expect(code).toBe(0);
    expect(stdout).toContain('.1.3.6.1.2.1.1.5.0 = STRING: "test-agent"\n');
    expect(stdout).toContain('.1.3.6.1.2.1.11.1.0 = Counter32: ');
  });

  it.each([
    'udp:127.0.0.1',
    'TCP:127.0.0.1',
    'udp:localhost',
    ...(ipv6 ? ['[::1]', 'udp6:[::1]', 'tcp6:[::1]'] : []),
  ])('reaches %s', async (host) => {
    expect(await get('-c public', {}, `${host}:${agent.port}`)).toEqual(TEXT);
  });

  it('takes the version and level that the flags imply', async () => {
    expect(await get(V3)).toEqual(TEXT);
  });

  it('takes secrets from the environment', async () => {
    expect(await get('', { env: { SNMPKIT_COMMUNITY: 'public' } })).toEqual(TEXT);
    const env = { SNMPKIT_AUTH_PASSPHRASE: AUTH_PASS, SNMPKIT_PRIV_PASSPHRASE: PRIV_PASS };
    expect(await get('-u SHA_AES -a SHA -x AES', { env })).toEqual(TEXT);
  });

  it('takes master and localized keys', async () => {
    const masters = [AUTH_PASS, PRIV_PASS].map((passphrase) => masterKey('SHA', passphrase));
    const locals = masters.map((key) => localizeKey('SHA', key, Buffer.from(ENGINE_ID, 'hex')));
    const [m, M, k, K] = [...masters, ...locals].map((key) => `0x${Buffer.from(key).toString('hex')}`);
    expect(await get(`-u SHA_AES -a SHA -x AES -3m ${m} -3M ${M}`)).toEqual(TEXT);
    expect(await get(`-u SHA_AES -a SHA -x AES -3k ${k} -3K ${K}`)).toEqual(TEXT);
  });

  it('says so when -e names another engine', async () => {
    const result = await get(`${V3} -e 8000000001020304`);
    expect(result).toEqual({ code: 1, stdout: '', stderr: 'snmpkit get: Unknown engine ID\n' });
  });

  it('splits a GET of more OIDs than fit', async () => {
    const oids = Array(5000).fill(`${E}.1.1.0`);
    const result = await snmpkit(['get', '-Oqv', '-c', 'public', agent.address, ...oids]);
    expect(result).toEqual({ code: 0, stdout: '-42\n'.repeat(5000), stderr: '' });
  });

  it('exits 2 for a missing value only under --fail-on-missing', async () => {
    const args = words(`get -c public ${agent.address} ${E}.7.0`);
    const results = [await snmpkit(args), await snmpkit([...args, '--fail-on-missing'])];
    expect(results.map(({ code }) => code)).toEqual([0, 2]);
    expect(results[1].stdout).toContain('No Such Object');
  });

  it('dumps packets with -d', async () => {
    const { stderr } = await get('-c public -d');
    expect(stderr).toMatch(/Sending 4\d bytes to UDP: \[127\.0\.0\.1\].*\n0000: 30 2. 02 01 {2}01 04 06 70 /);
    expect(stderr).toMatch(/Received 5\d byte packet from UDP/);
  });

  it.each(['-c public', V3])('traces messages without secrets: %s', async (flags) => {
    const { stderr, stdout } = await get(`${flags} --trace`);
    expect(stdout).toBe(TEXT.stdout);
    expect(stderr).toMatch(/GetRequest.*Response.*some text/s);
    expect(stderr).not.toMatch(/public|-secret/);
  });
});

it.runIf(process.platform === 'linux')('shows no secret to ps once it runs', async () => {
  const socket = createSocket('udp4').bind(0, '127.0.0.1');
  await once(socket, 'listening');
  const { child } = start(SNMPKIT, words(`get ${V3} -t 20 127.0.0.1:${socket.address().port} ${E}`));
  await once(socket, 'message');
  socket.close();
  expect(readFileSync(`/proc/${child.pid}/cmdline`, 'utf8').replaceAll('\0', '')).toBe('snmpkit get');
});
