// Thousands of simulated agents, each on a loopback address of its own, in a child process.
// They answer the community `public`, and USER of snmpd.ts with SHA and AES. Linux routes all of 127/8 to itself.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export interface FleetOptions {
  readonly agents: number;
  /** How long each reply is held, in milliseconds. */
  readonly delay?: number;
  /** Every so many agents, one never answers: with 10, the tenth, the twentieth and so on. */
  readonly deadEvery?: number;
  /** Rows of ifTable and ifXTable. 50 unless given. */
  readonly interfaces?: number;
}

export interface FleetStats {
  /** Datagrams that came, to dead agents too. */
  readonly requests: number;
  /** The most replies that were held at one time. */
  readonly mostHeld: number;
}

/**
 * An agent has sysDescr, sysUpTime and sysName, which is its address. Interface N has ifIndex, ifDescr and
 * ifName (`ethN`), and ifInOctets, ifOutOctets, ifHCInOctets and ifHCOutOctets, which rise by 1000 N a second.
 */
export interface Fleet {
  /** The same for every agent. */
  readonly port: number;
  /** From 127.1.0.1 up. */
  readonly addresses: readonly string[];
  /** Those of `addresses` that answer. */
  readonly alive: readonly string[];
  /** Since the last call. */
  stats(): Promise<FleetStats>;
  stop(): Promise<void>;
}

/** The fleet ends with this process at the latest. */
export async function startFleet(options: FleetOptions): Promise<Fleet> {
  const script = fileURLToPath(new URL('fleet-process.ts', import.meta.url));
  const child = fork(script, [JSON.stringify(options)], {
    execArgv: ['--import', 'tsx'],
    cwd: fileURLToPath(new URL('.', import.meta.url)),
  });
  const ended = once(child, 'exit');
  const answer = async <Message>(): Promise<Message> => {
    const gone = ended.then(() => Promise.reject(new Error('the simulated agents have ended')));
    return (await Promise.race([once(child, 'message'), gone]))[0];
  };
  return {
    ...(await answer<Pick<Fleet, 'port' | 'addresses' | 'alive'>>()),
    stats() {
      child.send('stats');
      return answer();
    },
    async stop() {
      if (child.connected) child.disconnect();
      await ended;
    },
  };
}
