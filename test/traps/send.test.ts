import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { decodeMessage, type V3Message } from '../../src/core/protocol/message.js';
import { folder, link, run, snmpkit, words } from '../support/run.js';
import { COLD_START, hex, peer, SENDER, until } from './support.js';

async function sent(flags: string, state: string) {
  const { port, received } = await peer();
  const result = await snmpkit(words(`trap-send -u bob ${flags} 127.0.0.1:${port} '' ${COLD_START}`), {
    env: { SNMP_PERSISTENT_DIR: state },
  });
  expect(result).toEqual({ code: 0, stdout: '', stderr: '' });
  await until(() => received.length > 0);
  const { engineId, engineBoots, engineTime } = decodeMessage(received[0]) as V3Message;
  return { engineId: Buffer.from(engineId), engineBoots, engineTime };
}

describe('trap-send', () => {
  it('keeps its engine ID and boots, until the machine has started again', async () => {
    const state = folder();
    const first = await sent('', state);
    const second = await sent('', state);
    expect(second).toMatchObject({ engineId: first.engineId, engineBoots: 1 });
    expect(second.engineTime).toBeGreaterThanOrEqual(first.engineTime);
    const file = join(state, 'trap-send-engine.json');
    writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, 'utf8')), bootedAt: 1 }));
    expect(await sent('', state)).toMatchObject({ engineId: first.engineId, engineBoots: 2 });
  });

  it('has a stable engine ID where it can write nothing', async () => {
    const state = join(folder({ file: '' }), 'file');
    expect((await sent('', state)).engineId).toEqual((await sent('', state)).engineId);
  });

  it('lets -e and -Z decide', async () => {
    expect(await sent(`-e ${SENDER} -Z 7,300`, folder())).toEqual({
      engineId: hex(SENDER),
      engineBoots: 7,
      engineTime: 300,
    });
  });

  it.each([
    ['0', '0.0.0.0'],
    ['3221225985', '192.0.2.1'],
  ])('takes a v1 agent of %s as the address %s', async (agent, agentAddress) => {
    const { port, received } = await peer();
    await snmpkit(words(`trap-send -v1 -c public 127.0.0.1:${port} 1.3 ${agent} 0 0 0`));
    await until(() => received.length > 0);
    expect(decodeMessage(received[0])).toMatchObject({ pdu: { agentAddress } });
  });

  it('tries an inform again, and then fails as snmpinform does', async () => {
    const { port, received } = await peer();
    const result = await run(
      link('snmpinform'),
      words(`-v2c -c public -t 0.05 -r 2 127.0.0.1:${port} 0 ${COLD_START}`),
    );
    expect(result).toEqual({ code: 1, stdout: '', stderr: 'snmpinform: Timeout\n' });
    await until(() => received.length === 3);
  });

  it.each([
    ['-v2c @ 0', 'Missing trap-oid parameter'],
    ['-v1 @ 1.3 127.0.0.1 6', 'Missing specific-trap parameter'],
    ['-v1 -Ci @ 1.3 127.0.0.1 6 1 1', 'Cannot send INFORM as SNMPv1 PDU'],
    ['-v2c @ 0 coldStart ifIndex.1 i', 'ifIndex.1: Missing type/value for variable'],
    ['-v2c @ 0 noSuchTrap', 'noSuchTrap: Unknown Object Identifier'],
    ['-v2c @ coldStart coldStart', 'up-time parameter must be a whole number'],
  ])('refuses %s', async (line, message) => {
    const { port, received } = await peer();
    const result = await snmpkit(words(`trap-send -c public ${line.replace('@', `127.0.0.1:${port}`)}`), {
      env: { MIBS: undefined },
    });
    expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
    expect(received).toEqual([]);
  });
});
