// A query under --hosts.

import type { SnmpError } from '../../core/errors.js';
import { Fleet, type Open } from '../../core/fleet/fleet.js';
import type { Host } from '../../core/fleet/hosts.js';
import type { Session } from '../../core/session/session.js';
import { FleetTally } from '../../output/fleet-tally.js';
import { isTerminal } from '../../output/is-terminal.js';
import { stdout } from '../../output/sink.js';
import { StatusLine } from '../../output/status-line.js';
import { writeStderr } from '../../output/stderr.js';
import { escapeLine, loadPalette } from '../../output/terminal.js';
import type { Context } from '../command.js';
import { Exit } from '../failure.js';
import { fitHint } from '../hints.js';
import { clientOptions } from '../options/connection.js';
import { expandAuth, withAuthName } from '../options/named-auth.js';
import type { Presentation } from '../options/presentation.js';
import { asAgentFailure, checkCredentials, readHosts } from './many-agents.js';
import { SILENCE_HINT } from './messages.js';
import { openAgent } from './open-agent.js';
import type { QueryOptions, QueryTask } from './task.js';

/** Runs `task` on every agent of the file. Resolves to 1 if any failed, or to 2 if all that failed answered. */
export async function queryHosts(
  context: Context<QueryOptions>,
  path: string,
  { printer, format }: Presentation,
  task: QueryTask,
): Promise<number> {
  const { options, compat } = context;
  const hosts = await readHosts(context, path);
  checkCredentials(await expandAuth(context), hosts);
  const fleet = new Fleet(hosts.size, { ...clientOptions(context), concurrency: options.concurrency });
  const tally = new FleetTally(hosts.size);
  const status = !compat && StatusLine.fits ? new StatusLine(() => tally.progress()) : undefined;
  const exitCodes = new Set<number>();

  async function visit({ agent, auth }: Host, open: Open): Promise<void> {
    let first: SnmpError | undefined;
    let session: Session | undefined;
    const fail = async (thrown: unknown): Promise<void> => {
      const error = asAgentFailure(thrown, context.name);
      // A write that failed is the end of the run, and no fault of this agent.
      await (format === 'text' && !stdout.isPipe ? stdout.flush() : stdout.drained());
      first ??= error;
      exitCodes.add(error.code === 'AGENT_ERROR' ? Exit.agentError : Exit.failure);
      if (format === 'text') status?.clear();
      printer.failure(agent, error);
    };
    try {
      const own = auth === undefined ? context : withAuthName(context, auth);
      session = await open((client) => openAgent(own, client, agent));
      await task({
        session,
        agent,
        print(varbinds) {
          printer.print(varbinds, agent);
          return stdout.drained();
        },
        note: (text) => printer.note(`${escapeLine(agent)} ${text}`),
        fail,
        missing() {
          if (options.failOnMissing) exitCodes.add(Exit.agentError);
        },
      });
    } catch (error) {
      await fail(error);
    } finally {
      session?.close();
    }
    const hint = first?.code === 'TIMEOUT' ? (first.hint ?? SILENCE_HINT) : first?.hint;
    tally.add(first && { code: first.code, hint: fitHint(hint, context) });
  }

  await fleet.run(hosts.withAuths(), { visit, ready: () => stdout.drained() }).finally(() => status?.close());
  await stdout.flush();
  if (!compat && isTerminal(2)) writeStderr(tally.summary(await loadPalette('stderr', options.color)));
  return [Exit.failure, Exit.agentError].find((code) => exitCodes.has(code)) ?? Exit.ok;
}
