// What needs no server. The rest is in test/cluster.
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parseServers } from '../../src/core/nats/settings.js';
import { folder, IS_BINARY, snmpkit, words } from '../support/run.js';

const SEED = `SU${'A'.repeat(56)}`;
const cwd = folder({
  jobs: "jobs: [{ name: a, hostname: 'sim:demo', charts: [{ id: c, dimensions: [{ name: d, oid: 1.3.6.1.2.1.1.3.0 }] }] }]",
  junk: 'hunter2',
  'loaded.cjs': "process.on('exit', () => console.error(Object.keys(require.cache).join()));",
});

describe('NATS URLs', () => {
  it('reads a list, each with its own login', () => {
    expect(
      parseServers('a.example.net, tls://ops:p%40ss@[2001:db8::1]:4443/,NATS://token@192.0.2.1'),
    ).toEqual([
      { address: 'a.example.net:4222', host: 'a.example.net', tls: false, login: undefined },
      { address: '[2001:db8::1]:4443', host: '2001:db8::1', tls: true, login: { user: 'ops', pass: 'p@ss' } },
      { address: '192.0.2.1:4222', host: '192.0.2.1', tls: false, login: { token: 'token' } },
    ]);
  });

  it.each([
    'ws://hunter2@h',
    'nats://hunter2,x@h',
    'nats://hunter2/x@h',
    'nats://hunter2#x@h',
    'nats://u:hunter2%@h',
    'h:70000',
    'h,',
  ])('refuses %s without quoting it', (text) =>
    expect(() => parseServers(text)).toThrow(/^a NATS URL is (?!.*hunter2)/),
  );
});

describe.concurrent('the flags', () => {
  it.each([
    ['--nats-ca junk', '--nats-ca needs --nats.'],
    ['--nats env', '"env" where NATS_URL is set'],
    ['--nats 127.0.0.1:0 --once', '--nats and --once cannot be used together.'],
    ['--nats 127.0.0.1:0 --nats-prefix a.b', 'up to 32 lower-case letters'],
    ['--nats 127.0.0.1:0 --nats-cert junk', 'both --nats-cert and --nats-key'],
    ['--nats 127.0.0.1:0 --nats-ca junk', 'junk holds no certificate in PEM'],
    ['--nats 127.0.0.1:0 --nats-creds junk', 'junk holds no NATS user JWT and seed'],
    ['--nats 127.0.0.1:0 --nats-nkey junk', "junk holds no NATS user's nkey seed"],
    ['--nats 127.0.0.1:0 --nats-nkey absent', 'cannot read absent: no such file'],
    [`--nats 127.0.0.1:0 --nats-nkey ${SEED}`, 'give the path of the file'],
  ])('refuses %s', async (flags, message) => {
    const { code, stderr } = await snmpkit(words(`poll jobs ${flags}`), { cwd });
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/hunter2|SUAAA/);
    expect(code).toBe(1);
  });

  it.skipIf(IS_BINARY).each([
    ['poll jobs --once', false],
    ['trap-listen --community public --wait 0.01 127.0.0.1:0', false],
    ['poll jobs --nats env --nats-ca junk', true],
  ])('loads the client only for --nats: %s', async (line, isLoaded) => {
    const env = { NODE_OPTIONS: `--require ${join(cwd, 'loaded.cjs')}`, NATS_URL: '127.0.0.1:0' };
    expect((await snmpkit(words(line), { cwd, env })).stderr.includes('@nats-io')).toBe(isLoaded);
  });
});
