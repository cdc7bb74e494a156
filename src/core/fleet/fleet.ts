// Works on many agents side by side, over a few shared sockets.
//
// Two things pull against each other. A socket holds only so many unread replies, so few agents should be
// asked at once. But a dead agent takes seconds to time out, so it must not keep a live one waiting.
// So agents start through a window, and one that has been in it for long gives its place to the next,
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

export interface Work<Agent> {
  /** Deals with one agent, and with its failure. To reject is to end the whole run. */
  visit(agent: Agent): Promise<void>;
  /** Awaited before each agent starts, so that a slow reader of the results holds new ones back. */
  ready(): Promise<void>;
}

const CONCURRENCY = 16_384;
/** Linux's default limit lets a socket hold 184 full datagrams, and each gets 128 agents of the window. */
const SOCKETS = 8;
const WINDOW = 1024;
/** Node reads 32 datagrams from a socket in one turn of its loop, so reading keeps up with this many starts. */
const STARTS_IN_A_TURN = 64;
const SLOW_MS = 200;
const CHECK_MS = 50;
/** The share of time at work below which this process has time to spare. */
const SPARE = 0.7;

export class Fleet {
  readonly #client: Client;
  readonly #concurrency: number;
  /** When each agent in the window started, the oldest first. */
  readonly #window = new Set<{ readonly started: number }>();
  /** Agents that wait for a file descriptor, which TCP takes for each. */
  readonly #starved: (() => void)[] = [];
  #running = 0;
  #wake: (() => void) | undefined;

  constructor({ concurrency = CONCURRENCY, ...options }: FleetOptions = {}) {
    if (!(Number.isInteger(concurrency) && concurrency > 0)) {
      throw new SnmpError('INVALID_ARGUMENT', `concurrency is a whole number from 1, not ${concurrency}`);
    }
    this.#concurrency = concurrency;
    const { sockets = SOCKETS, lookup = concurrentLookup() } = options;
    this.#client = new Client({ ...options, sockets, lookup });
  }

  /** Resolves once every agent has been visited. */
  async run<Agent>(agents: Iterable<Agent>, { visit, ready }: Work<Agent>): Promise<void> {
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
        this.#start(() => visit(agent).catch((error: unknown) => void errors.push(error)));
      }
      await until(() => this.#running === 0);
    } finally {
      clearInterval(timer);
    }
  }

  /** For a visit to open its session with. Where the process is out of descriptors, it waits for one. */
  async open(connect: (client: Client) => Promise<Session>): Promise<Session> {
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

  async #start(visit: () => Promise<void>): Promise<void> {
    const place = { started: monotonic() };
    this.#window.add(place);
    this.#running++;
    await visit();
    this.#running--;
    this.#window.delete(place);
    this.#starved.shift()?.();
    this.#wake?.();
  }

  #watchWindow(): NodeJS.Timeout {
    let before = performance.eventLoopUtilization();
    return setInterval(() => {
      const now = performance.eventLoopUtilization();
      const { utilization } = performance.eventLoopUtilization(now, before);
      before = now;
      if (utilization > SPARE) return;
      const slow = monotonic() - SLOW_MS;
      for (const place of this.#window) {
        if (place.started > slow) break;
        this.#window.delete(place);
      }
      this.#wake?.();
    }, CHECK_MS);
  }
}
