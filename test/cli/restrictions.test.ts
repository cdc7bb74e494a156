// The directives of snmp.conf that keep a client from sending or from taking a reply.

import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { expect, it, onTestFinished } from 'vitest';
import { folder, link, run, snmpkit, words } from '../support/run.js';
import { has, which } from '../support/tools.js';

const RESPONSE = 0xa2;

/** Runs a get against an agent that answers with the request's own varbinds. */
async function get(program: string, text: string) {
  const agent = createSocket('udp4').bind(0, '127.0.0.1');
  onTestFinished(() => void agent.close());
  agent.on('message', (bytes, from) => {
    bytes[bytes.indexOf('public') + 6] = RESPONSE;
    agent.send(bytes, from.port, from.address);
  });
  await once(agent, 'listening');
  const env = { SNMPCONFPATH: folder({ 'snmpapp.conf': `${text.replaceAll(';', '\n')}\n` }) };
  return run(program, words(`-v2c -c public -t 0.3 -r 2 127.0.0.1:${agent.address().port} .1.3.6`), { env });
}

const CASES = [
  ['sourceFilterType acceptlist;sourceFilterAddress 127.0.0.1', 0],
  ['sourceFilterType blocklist;sourceFilterAddress 127.0.0.1', 1],
  ['[snmp];[snmpd];disableSNMPv2c yes', 1],
  ['[snmpd] disableSNMPv2c yes', 0],
] as const;

it.each(CASES)('under "%s" a get exits with %i', async (text, code) => {
  expect((await get(link('snmpget'), text)).code).toBe(code);
});

it.runIf(has('snmpget')).each(CASES)('under "%s" the real snmpget exits with %i', async (text, code) => {
  expect((await get(which('snmpget')!, text)).code).toBe(code);
});

it('refuses to run with a source filter that it cannot read', async () => {
  const { code, stderr } = await get(link('snmpget'), 'sourceFilterType blocked');
  expect([code, stderr]).toEqual([1, expect.stringContaining('snmpapp.conf: line 1: sourceFilterType is')]);
});

it('does not poll in a version that is turned off', async () => {
  const cwd = folder({ jobs: 'jobs:\n  - name: lab\n    hostname: sim:demo\n    community: public\n' });
  const { code, stderr } = await snmpkit(words('poll --once --disableSNMPv2c jobs'), { cwd });
  expect([code, stderr]).toEqual([1, expect.stringContaining('SNMPv2c is turned off')]);
});
