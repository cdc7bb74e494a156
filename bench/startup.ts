// One get, which is nearly all start-up, beside an empty Node program and snmpget.
import { SNMPKIT, tool } from './support/process.js';
import { race } from './support/race.js';
import { startSnmpd, V2C, V3 } from './support/snmpd.js';

const ROUNDS = 30;

export async function run(): Promise<void> {
  const agent = `127.0.0.1:${await startSnmpd(['sysName bench'])}`;
  const empty = { name: 'node -e 0', command: [process.execPath, '-e', '0'], check() {} };
  for (const [version, credentials] of Object.entries({ v2c: V2C, 'v3 with SHA and AES': V3 })) {
    const args = [...credentials, '-Oqv', agent, '1.3.6.1.2.1.1.5.0'];
    const runners = [
      {
        name: 'snmpkit get',
        command: [...SNMPKIT, 'get', ...args],
        env: { MIBS: undefined },
        check: isBench,
      },
      empty,
      { name: 'snmpget', command: [tool('snmpget'), ...args], check: isBench },
      { name: 'snmpkit get, no MIBs', command: [...SNMPKIT, 'get', ...args], check: isBench },
    ];
    await race(`One get, ${version}`, runners, ROUNDS);
  }
}

function isBench(stdout: Buffer): void {
  if (!/^"?bench"?\n$/.test(`${stdout}`)) throw new Error(`a get printed ${stdout}`);
}
