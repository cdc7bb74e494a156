import { beforeAll, describe, expect, it } from 'vitest';
import { AgentError, Client, formatOid, isMissing, openSession, walk } from '../../src/index.js';
import { AUTH_PASS, E, PRIV_PASS, startSnmpd } from '../support/snmpd.js';
import { has } from '../support/tools.js';

const user = {
  name: 'SHA_AES',
  auth: { protocol: 'SHA', passphrase: AUTH_PASS },
  priv: { protocol: 'AES', passphrase: PRIV_PASS },
};

describe.runIf(has('snmpd'))('the library against snmpd', () => {
  let agent;
  beforeAll(async () => {
    agent = await startSnmpd();
  });

  it.each([{ version: '1', community: 'private' }, { community: 'private' }, { user }])(
    'gets, sets and walks with %j',
    async (credentials) => {
      const session = await openSession({ agent: agent.address, ...credentials });
      const value = { type: 'Integer', value: -JSON.stringify(credentials).length };
      await session.set([{ oid: `${E}.2.1.0`, value }]);
      const [written, absent] = await session.get([`${E}.2.1.0`, `${E}.7.0`]);
      expect([written.value, isMissing(absent.value)]).toEqual([value, true]);
      await expect(session.set([{ oid: `${E}.1.1.0`, value }])).rejects.toBeInstanceOf(AgentError);
      const found = [];
      for await (const { oid } of walk(session, `${E}.1`)) found.push(formatOid(oid));
      expect(found).toEqual([1, 2, 3, 4].map((n) => `${E}.1.${n}.0`));
      session.close();
    },
  );

  it('sends for many sessions from one socket', async () => {
    const ports = new Set();
    const client = new Client({ tap: ({ localPort }) => ports.add(localPort) });
    const open = () => client.open({ agent: agent.address, community: 'public' });
    const sessions = await Promise.all(Array.from({ length: 50 }, open));
    const results = await Promise.all(sessions.map((session) => session.get([`${E}.1.1.0`])));
    for (const session of sessions) session.close();
    expect(results.map(([{ value }]) => value.value)).toEqual(Array(50).fill(-42));
    expect(ports.size).toBe(1);
  });

  it.each(['udp', 'tcp'])('goes on over %s after the agent restarts', async (protocol) => {
    const session = await openSession({ agent: `${protocol}:${agent.address}`, user });
    const boots = async () => (await session.get(['1.3.6.1.6.3.10.2.1.2.0']))[0].value.value;
    const before = await boots();
    await agent.stop();
    agent = await startSnmpd({ port: agent.port, state: agent.state });
    expect(await boots()).toBe(before + 1);
    session.close();
  });
});
