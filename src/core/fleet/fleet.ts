// Works on many agents side by side, over a few shared sockets.
//
// Two things pull against each other. A socket holds only so many unread replies, so few agents should be
// asked at once. But a dead or slow agent takes seconds, so it must not keep a quick one waiting.
// So agents start through a window, and one that takes long gives its place to the next,
// provided that this process has time to spare: then the wait is the agent's doing and not ours.
import { performance } from 'node:perf_hooks';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { SnmpError, systemCode } from '../errors.js';
import { Client, type ClientOptions } from '../session/client.js';
import type { Session } from '../session/session.js';
import { monotonic } from '../time.js';
import { concurrentLookup } from '../transport/concurrent-lookup.js';

export interface FleetOptions extends ClientOptions {
  /** The most agents to work on at once, dead ones included. 16,384 unless given. */
  readonly concurrency?: number | undefined;
}

/** Opens a visit's session. Where the process is out of descriptors, it waits for one. */
export type Open = (connect: (client: Client) => Promise<Session>) => Promise<Session>;

export interface FleetJob<Agent> {
  /** Deals with one agent, and with its failure. To reject is to end the whole run. */
  visit(agent: Agent, open: Open): Promise<void>;
  /** Awaited before each agent starts, so that a slow reader of the results holds new ones back. */
  ready(): Promise<void>;
}

/** An agent in the window. */
interface Place {
  readonly since: number;
}

const CONCURRENCY = 16_384;
const SOCKETS = 8;
/** As many as a walk of one agent has. */
const MAX_IN_FLIGHT = 8;
const WINDOW = 1024;
/** Under Linux's default limit a socket holds 184 full datagrams. This leaves some room for uneven shares. */
const REPLIES_HELD = SOCKETS * 160;
/** Node reads 32 datagrams from a socket in one turn of its loop, so reading keeps up with this many starts. */
const STARTS_IN_A_TURN = 64;
/** How long an agent keeps its place at the least. */
const PLACE_MS = 200;
const CHECK_MS = 50;
/** The share of time at work below which this process has time to spare. */
const SPARE = 0.7;

export class Fleet {
  readonly #client: Client;
  readonly #concurrency: number;
  /** The newest of the agents that are running, oldest first. */
  readonly #window = new Set<Place>();
  #running = 0;
  /** Agents that wait for a file descriptor, which TCP takes for each. */
  readonly #starved: (() => void)[] = [];
  #wake: (() => void) | undefined;

  /** `size` is the number of agents, or Infinity where that is not known. */
  constructor(size: number, { concurrency = CONCURRENCY, ...options }: FleetOptions) {
    if (!(Number.isInteger(concurrency) && concurrency > 0)) {
      throw new SnmpError('INVALID_ARGUMENT', `concurrency is a whole number from 1, not ${concurrency}`);
    }
    this.#concurrency = concurrency;
    const { sockets = SOCKETS, lookup = concurrentLookup() } = options;
    const inFlight = options.inFlight ?? shareOfReplies(Math.min(size, concurrency));
    this.#client = new Client({ ...options, sockets, lookup, inFlight });
  }

  /** Resolves once every agent has been visited. */
  async run<Agent>(agents: Iterable<Agent>, { visit, ready }: FleetJob<Agent>): Promise<void> {
    const errors: unknown[] = [];
    const until = async (condition: () => boolean): Promise<void> => {
      while (errors.length === 0 && !condition()) await new Promise<void>((wake) => (this.#wake = wake));
      if (errors.length > 0) throw errors[0];
    };
    const timer = this.#watchWindow();
    try {
      let started = 0;
      for (const agent of agents) {
        await until(() => this.#window.size < WINDOW && this.#running < this.#concurrency);
        if (++started % STARTS_IN_A_TURN === 0) await nextTurn();
        // Under a rate, an agent that started now would only queue, ahead of the next requests of the others.
        while (this.#client.backlog > CHECK_MS) await sleep(CHECK_MS / 2);
        await ready();
        this.#start((open) => visit(agent, open).catch((error: unknown) => void errors.push(error)));
      }
      await until(() => this.#running === 0);
    } finally {
      clearInterval(timer);
    }
  }

  async #start(visit: (open: Open) => Promise<void>): Promise<void> {
    const place: Place = { since: monotonic() };
    this.#window.add(place);
    this.#running++;
    await visit((connect) => this.#open(connect));
    this.#running--;
    this.#window.delete(place);
    this.#starved.shift()?.();
    this.#wake?.();
  }

  async #open(connect: (client: Client) => Promise<Session>): Promise<Session> {
    for (;;) {
      try {
        return await connect(this.#client);
      } catch (error) {
        const othersRun = this.#starved.length + 1 < this.#running;
        if (!(othersRun && error instanceof SnmpError && systemCode(error.cause) === 'EMFILE')) throw error;
        await new Promise<void>((retry) => this.#starved.push(retry));
      }
    }
  }

  #watchWindow(): NodeJS.Timeout {
    let before = performance.eventLoopUtilization();
    return setInterval(() => {
      const now = performance.eventLoopUtilization();
      const { utilization } = performance.eventLoopUtilization(now, before);
      before = now;
      if (utilization <= SPARE) this.#makeRoom();
    }, CHECK_MS);
  }

  #makeRoom(): void {
    const now = monotonic();
    for (const place of this.#window) {
      if (now - place.since < PLACE_MS) break;
      this.#window.delete(place);
    }
    this.#wake?.();
  }
}

/** How many requests each of so many agents may have open, for all the replies to fit the sockets. */
export function shareOfReplies(agents: number): number {
  return Math.min(MAX_IN_FLIGHT, Math.floor(REPLIES_HELD / Math.min(agents, WINDOW)));
}
