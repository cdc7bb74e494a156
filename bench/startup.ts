// One get, which is nearly all start-up, beside an empty Node program and snmpget. The binaries in release/ join
// in if they have been built. BENCH_MIBS names a folder of the standard modules, for snmpget to load as well.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, SNMPKIT, tool } from './support/process.js';
import { race } from './support/race.js';
import { startSnmpd, V2C, V3 } from './support/snmpd.js';

const ROUNDS = 30;
const BINARIES = ['snmpkit-fast', 'snmpkit'].map((name) => `release/${name}-linux-${process.arch}`);

export async function run(): Promise<void> {
  const agent = `127.0.0.1:${await startSnmpd(['sysName bench'])}`;
  const empty = { name: 'node -e 0', command: [process.execPath, '-e', '0'], check() {} };
  for (const [version, credentials] of Object.entries({ v2c: V2C, 'v3 with SHA and AES': V3 })) {
    const args = [...credentials, '-Oqv', agent, '1.3.6.1.2.1.1.5.0'];
    const get = (name: string, program: readonly string[], env = {}) => ({
      name,
      command: [...program, ...args],
      env: { MIBS: undefined, ...env },
      check: isBench,
    });
    const built = BINARIES.filter((file) => existsSync(join(ROOT, file)));
    const { BENCH_MIBS } = process.env;
    const runners = [
      get('snmpkit get', [...SNMPKIT, 'get']),
      ...built.map((file) => get(file, [join(ROOT, file), 'get'])),
      empty,
      get('snmpget, no MIBs', [tool('snmpget')], { MIBS: '' }),
      ...(BENCH_MIBS ? [get('snmpget with MIBs', [tool('snmpget')], { MIBDIRS: BENCH_MIBS })] : []),
    ];
    await race(`One get, ${version}`, runners, ROUNDS);
  }
}

function isBench(stdout: Buffer): void {
  if (!/^"?bench"?\n$/.test(`${stdout}`)) throw new Error(`a get printed ${stdout}`);
}
