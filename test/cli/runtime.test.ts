// What Node and Bun do differently. `SNMPKIT=FILE npm run test:cli` runs these on a binary.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { folder, link, SNMPKIT, snmpkit, start, words } from '../support/run.js';

it.runIf(process.platform === 'linux').each([
  ['snmpkit get', () => [SNMPKIT, 'get']],
  ['snmpget', () => [link('snmpget')]],
])('shows only "%s" in ps by the time that it sends', async (title, command) => {
  const silent = createSocket('udp4').bind(0, '127.0.0.1');
  onTestFinished(() => void silent.close());
  await once(silent, 'listening');
  const [program, ...first] = command();
  const { child } = start(program, [
    ...first,
    ...words(`-v2c -c a-secret -t 30 127.0.0.1:${silent.address().port} 1.3.6`),
  ]);
  const [request] = await once(silent, 'message');
  expect(request.includes('a-secret')).toBe(true);
  expect(readFileSync(`/proc/${child.pid}/cmdline`, 'latin1').replace(/\0+$/, '')).toBe(title);
  expect(readFileSync(`/proc/${child.pid}/comm`, 'latin1')).toBe(`${title}\n`);
});

it('takes neither settings nor code from the current folder', async () => {
  const cwd = folder({
    '.env': 'MIBS=\n',
    '.env.local': 'MIBS=\n',
    'bunfig.toml': 'preload = ["./preload.js"]\n',
    'preload.js': 'console.log("preloaded");\n',
    'package.json': '{ broken',
    'tsconfig.json': '{ broken',
  });
  expect(await snmpkit(words('get sim:demo 1.3.6.1.2.1.1.5.0'), { cwd, env: { MIBS: undefined } })).toEqual({
    code: 0,
    stdout: 'SNMPv2-MIB::sysName.0 = STRING: demo-switch\n',
    stderr: '',
  });
});

it('holds the registries that few runs load: of enterprises, and of MAC addresses', async () => {
  const cwd = folder({
    'device.snmprec': [
      '1.3.6.1.2.1.1.2.0|6|1.3.6.1.4.1.4.1',
      '1.3.6.1.2.1.4.22.1.2.1.192.0.2.1|4x|00000c000001',
      '1.3.6.1.2.1.4.22.1.4.1.192.0.2.1|2|3',
    ].join('\n'),
  });
  const show = async (topic) =>
    JSON.parse((await snmpkit(['show', topic, 'sim:device.snmprec', '--json'], { cwd })).stdout);
  expect((await show('device')).vendor).toBe('Unix');
  expect((await show('arp')).maker).toMatch(/^Cisco Systems/);
});
