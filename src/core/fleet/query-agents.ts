import { setMaxListeners } from 'node:events';
import { SnmpError } from '../errors.js';
import { abortError } from '../session/abort.js';
import type { CommunityOptions, SessionOptions, UserOptions } from '../session/options.js';
import type { Session } from '../session/session.js';
import { Fleet, type FleetOptions, type Open } from './fleet.js';

/** What applies to every agent that is given by its address alone, and the bounds of the run. */
export type QueryAgentsOptions = FleetOptions &
  (Partial<Omit<CommunityOptions, 'agent'>> | Omit<UserOptions, 'agent'>);

export type AgentOutcome<Result> =
  | { readonly agent: string; readonly result: Result; readonly error?: undefined }
  | { readonly agent: string; readonly result?: undefined; readonly error: SnmpError };

/** An address, or a session's options, which stand in place of the run's credentials. */
export type AgentEntry = string | (SessionOptions & { readonly agent: string });

/** No agent starts while this many outcomes wait to be read. */
const UNREAD = 1024;

/**
 * Runs `task` on each agent, many at once, and yields each outcome as it comes. An SnmpError is that agent's
 * outcome. Any other error ends the run, as leaving the loop and `signal` do.
 */
export async function* queryAgents<Result>(
  agents: Iterable<AgentEntry>,
  options: QueryAgentsOptions,
  task: (session: Session, agent: string) => Promise<Result>,
): AsyncGenerator<AgentOutcome<Result>> {
  if (typeof agents === 'string') {
    throw new SnmpError('INVALID_ARGUMENT', 'agents is a list, not text', { hint: 'parseHosts reads text.' });
  }
  const fleet = new Fleet(sizeOf(agents), options);
  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  const sessions = new Set<Session>();
  const outcomes: AgentOutcome<Result>[] = [];
  let arrived: (() => void) | undefined;
  let taken: (() => void) | undefined;

  async function visit(entry: AgentEntry, open: Open): Promise<void> {
    const settings = sessionOptions(entry, options);
    const { agent } = settings;
    let session: Session | undefined;
    try {
      session = await open((client) => client.open({ ...settings, signal: stop.signal }));
      sessions.add(session);
      if (!stop.signal.aborted) outcomes.push({ agent, result: await task(session, agent) });
    } catch (error) {
      if (!(error instanceof SnmpError)) throw error;
      outcomes.push({ agent, error });
    } finally {
      session?.close();
      sessions.delete(session!);
      arrived?.();
    }
  }

  async function ready(): Promise<void> {
    while (outcomes.length >= UNREAD && !stop.signal.aborted) await new Promise<void>((go) => (taken = go));
    stop.signal.throwIfAborted();
  }

  function end(): void {
    stop.abort();
    for (const session of sessions) session.close();
    taken?.();
    arrived?.();
  }

  const { signal } = options;
  if (signal?.aborted) throw abortError(signal);
  signal?.addEventListener('abort', end);
  let finished = false;
  const run = fleet.run(agents, { visit, ready });
  const finish = (): void => {
    finished = true;
    arrived?.();
  };
  run.then(finish, finish);
  try {
    for (;;) {
      if (signal?.aborted) throw abortError(signal);
      if (outcomes.length > 0) yield outcomes.shift()!;
      else if (finished) return await run;
      else await new Promise<void>((go) => (arrived = go));
      taken?.();
    }
  } finally {
    signal?.removeEventListener('abort', end);
    end();
  }
}

function sizeOf(agents: Iterable<AgentEntry>): number {
  if (Array.isArray(agents)) return agents.length;
  return 'size' in agents && typeof agents.size === 'number' ? agents.size : Infinity;
}

function sessionOptions(entry: AgentEntry, options: QueryAgentsOptions): Exclude<AgentEntry, string> {
  const { port, timeout, retries } = options;
  if (typeof entry !== 'string') return { port, timeout, retries, ...entry };
  if ('user' in options) return { ...options, agent: entry };
  const { community } = options;
  if (community !== undefined) return { ...options, community, agent: entry };
  throw new SnmpError('INVALID_ARGUMENT', `there is neither a community nor a user for ${entry}`);
}
