// One get, which is nearly all start-up, beside an empty Node program and snmpget.
import { SNMPKIT, tool } from './support/process.js';
import { race } from './support/race.js';
import { startSnmpd, V2C, V3 } from './support/snmpd.js';

const ROUNDS = 30;

export async function run(): Promise<void> {
  const agent = `127.0.0.1:${await startSnmpd(['sysName bench'])}`;
  const empty = { name: 'node -e 0', command: [process.execPath, '-e', '0'], check() {} };
  for (const [version, credentials] of Object.entries({ v2c: V2C, 'v3 with SHA and AES': V3 })) {
    const args = [...credentials, '-On', agent, '1.3.6.1.2.1.1.5.0'];
    const runners = [
      { name: 'snmpkit get', command: [...SNMPKIT, 'get', ...args] },
      empty,
      { name: 'snmpget', command: [tool('snmpget'), ...args] },
    ];
    await race(`One get, ${version}`, runners, ROUNDS);
  }
}
