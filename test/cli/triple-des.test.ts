import { once } from 'node:events';
import { beforeAll, describe, expect, it } from 'vitest';
import { snmpkit, start, words } from '../support/run.js';
import { has, SYSTEM_PYTHON } from '../support/tools.js';

describe.runIf(has('pysnmp'))('3DES against pysnmp', () => {
  let port;
  beforeAll(async () => {
    const agent = start(SYSTEM_PYTHON, ['test/fixtures/pysnmp-agent.py']);
    await Promise.race([once(agent.child.stdout, 'data'), agent.ended]);
    port = Number(agent.stdout) || expect.fail(agent.stderr);
  });

  it.each(['MD5', 'SHA', 'SHA-256'])('works with %s', async (auth) => {
    const user = `-u ${auth} -a ${auth} -A auth-secret -x 3DES -X priv-secret`;
    const result = await snmpkit(words(`get -Oqv ${user} 127.0.0.1:${port} 1.3.6.1.2.1.1.1.0`));
    expect(result).toEqual({ code: 0, stdout: expect.stringContaining('PySNMP'), stderr: '' });
  });
});
