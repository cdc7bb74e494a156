// Works on many agents side by side, over a few shared sockets.
//
// Two things pull against each other. A socket holds only so many unread replies, so few agents should be
// asked at once. But a dead agent takes seconds to time out, so it must not keep a live one waiting.
// So agents start through a window, and one that stays silent gives its place to the next,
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

export interface Work<Agent> {
  /** Deals with one agent, and with its failure. To reject is to end the whole run. */
  visit(agent: Agent, open: Open): Promise<void>;
  /** Awaited before each agent starts, so that a slow reader of the results holds new ones back. */
  ready(): Promise<void>;
}

/** An agent that is being visited. */
interface Place {
  session: Session | undefined;
  /** How many requests it had been sent when it was last known to answer, and when that was. */
  asked: number;
  since: number;
}

const CONCURRENCY = 16_384;
const SOCKETS = 8;
const WINDOW = 1024;
/** Under Linux's default limit a socket holds 184 full datagrams. This leaves some room for uneven shares. */
const REPLIES_HELD = SOCKETS * 160;
/** Node reads 32 datagrams from a socket in one turn of its loop, so reading keeps up with this many starts. */
const STARTS_IN_A_TURN = 64;
/** How long an agent keeps its place in silence: one that has never answered, and one that has. */
const UNHEARD_MS = 200;
const STALLED_MS = 1000;
const CHECK_MS = 50;
/** The share of time at work below which this process has time to spare. */
const SPARE = 0.7;

export class Fleet {
  readonly #client: Client;
  readonly #concurrency: number;
  readonly #running = new Set<Place>();
  /** Those of them from which a reply is expected. */
  readonly #window = new Set<Place>();
  /** Agents that wait for a file descriptor, which TCP takes for each. */
  readonly #starved: (() => void)[] = [];
  #wake: (() => void) | undefined;

  constructor({ concurrency = CONCURRENCY, ...options }: FleetOptions = {}) {
    if (!(Number.isInteger(concurrency) && concurrency > 0)) {
      throw new SnmpError('INVALID_ARGUMENT', `concurrency is a whole number from 1, not ${concurrency}`);
    }
    this.#concurrency = concurrency;
    const { sockets = SOCKETS, lookup = concurrentLookup() } = options;
    this.#client = new Client({ ...options, sockets, lookup });
  }

  /** How many requests each of so many agents may have open, for all the replies to fit the sockets. */
  share(agents: number): number {
    return Math.floor(REPLIES_HELD / Math.min(agents, this.#concurrency, WINDOW));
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
        await until(() => this.#window.size < WINDOW && this.#running.size < this.#concurrency);
        if (++started % STARTS_IN_A_TURN === 0) await nextTurn();
        // Under a rate, an agent that started now would only queue, ahead of the next requests of the others.
        while (this.#client.backlog > CHECK_MS) await sleep(CHECK_MS / 2);
        await ready();
        this.#start((open) => visit(agent, open).catch((error: unknown) => void errors.push(error)));
      }
      await until(() => this.#running.size === 0);
    } finally {
      clearInterval(timer);
    }
  }

  async #start(visit: (open: Open) => Promise<void>): Promise<void> {
    const place: Place = { session: undefined, asked: 0, since: monotonic() };
    this.#window.add(place);
    this.#running.add(place);
    await visit(async (connect) => (place.session = await this.#open(connect)));
    this.#running.delete(place);
    this.#window.delete(place);
    this.#starved.shift()?.();
    this.#wake?.();
  }

  async #open(connect: (client: Client) => Promise<Session>): Promise<Session> {
    for (;;) {
      try {
        return await connect(this.#client);
      } catch (error) {
        const othersRun = this.#starved.length + 1 < this.#running.size;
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
      if (utilization <= SPARE && this.#window.size >= WINDOW) this.#sortPlaces();
    }, CHECK_MS);
  }

  /** Takes silent agents out of the window, and puts back those that have spoken. */
  #sortPlaces(): void {
    const now = monotonic();
    for (const place of this.#running) {
      const { sent = 0, retries = 0 } = place.session?.stats ?? {};
      const asked = sent - retries;
      // A request after the first shows that the agent has answered.
      if (asked > Math.max(1, place.asked)) {
        place.asked = asked;
        place.since = now;
        this.#window.add(place);
      } else if (now - place.since > (place.asked === 0 ? UNHEARD_MS : STALLED_MS)) {
        this.#window.delete(place);
      }
    }
    this.#wake?.();
  }
}
