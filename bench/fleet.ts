// A get from 1,000 agents behind a 50 ms link, against 64 snmpget processes at a time.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startFleet } from './support/fleet.js';
import { SNMPKIT, scratchFolder, tool } from './support/process.js';
import { race } from './support/race.js';
import { V2C, V3 } from './support/snmpd.js';

const AGENTS = 1000;
const DELAY = 50;
const ROUNDS = 3;
/** Each simulated agent's name is its address. A numeric OID spares snmpget the reading of MIB files. */
const SYS_NAME = '.1.3.6.1.2.1.1.5.0';

export async function run(): Promise<void> {
  const fleet = await startFleet({ agents: AGENTS, delay: DELAY });
  try {
    const hosts = join(scratchFolder(), 'hosts.txt');
    writeFileSync(hosts, fleet.addresses.map((address) => `${address}:${fleet.port}\n`).join(''));
    const expected = fleet.addresses.toSorted().join();
    const check = (stdout: Buffer): void => {
      const names = stdout.toString().match(/(?<=")[\d.]+(?=")/g) ?? [];
      if (names.sort().join() !== expected) throw new Error('the names are not those of the agents');
    };
    for (const [title, credentials] of Object.entries({ v2c: V2C, 'v3 with SHA and AES': V3 })) {
      const xargs = [tool('xargs'), '-a', hosts, '-P', '64', '-I', '{}', tool('snmpget')];
      const runners = [
        {
          name: 'snmpkit get --hosts',
          command: [...SNMPKIT, 'get', ...credentials, '--hosts', hosts, SYS_NAME],
        },
        { name: 'xargs -P 64 snmpget', command: [...xargs, ...credentials, '{}', SYS_NAME], rounds: 1 },
      ];
      await race(
        `A get from ${AGENTS} agents behind ${DELAY} ms, ${title}`,
        runners.map((runner) => ({ ...runner, check })),
        ROUNDS,
      );
    }
  } finally {
    await fleet.stop();
  }
}
