import { Option } from 'commander';
import { Client } from '../../core/session/client.js';
import type { Session } from '../../core/session/session.js';
import { stdout } from '../../output/sink.js';
import type { Context } from '../command.js';
import { Exit, Failure, UsageError } from '../failure.js';
import { clientOptions, connectionOptions } from '../options/connection.js';
import { wholeNumber } from '../options/numbers.js';
import { openPresentation, type Presentation, presentationOptions } from '../options/presentation.js';
import { report } from '../report.js';
import { inNetSnmpWords, USUAL_WORDING, type Wording } from './messages.js';
import { openAgent } from './open-agent.js';
import type { QueryOptions, QueryTask } from './task.js';

export type { Query, QueryOptions } from './task.js';

/** The options of every command that asks an agent and prints what it says. */
export const oneAgentOptions: readonly Option[] = [
  ...connectionOptions,
  ...presentationOptions,
  new Option('--fail-on-missing', 'exit with 2 if a value is missing').hideHelp(),
];

/** Those of a command that only reads, and so may be given many agents. */
export const queryOptions: readonly Option[] = [
  ...oneAgentOptions,
  new Option('--hosts <file>', 'in place of AGENT: an address or CIDR range on each line; - reads stdin'),
  new Option('--concurrency <n>', 'with --hosts, the most agents at once (16384)')
    .argParser(wholeNumber(1))
    .hideHelp(),
];

/** Reads as an OID too, but no OID starts above 2. */
const IPV4_AGENT = /^(?![0-2]\.)\d+(?:\.\d+){3}$/;

/**
 * Runs a command whose first operand is an agent, unless --hosts lists them. `prepare` reads the other
 * operands before anything is sent, and returns what to do with an agent. Resolves to the exit code.
 */
export async function runQuery(
  context: Context<QueryOptions>,
  prepare: (operands: readonly string[], presentation: Presentation) => QueryTask | Promise<QueryTask>,
  wording: Wording = USUAL_WORDING,
): Promise<number> {
  const { hosts } = context.options;
  const [agent, ...operands] = hosts === undefined ? context.operands : [hosts, ...context.operands];
  if (agent === undefined) throw new UsageError('No hostname specified.');
  if (hosts !== undefined && IPV4_AGENT.test(operands[0] ?? '')) {
    throw new UsageError('--hosts takes the place of AGENT, so give only one of them.');
  }
  const presentation = await openPresentation(context);
  const task = await prepare(operands, presentation);
  if (hosts !== undefined) {
    const { queryHosts } = await import('./query-hosts.js');
    return queryHosts(context, hosts, presentation, task);
  }
  const { printer, formatOid } = presentation;
  const failureContext = { ...context, ...wording, agent, formatOid };
  let exitCode: number = Exit.ok;
  let session: Session | undefined;
  try {
    session = await openAgent(context, new Client(clientOptions(context)), agent);
    await task({
      session,
      print(varbinds) {
        printer.print(varbinds);
        return stdout.drained();
      },
      note: (text) => printer.note(text),
      async fail(error) {
        await stdout.flush();
        exitCode = await report(context, inNetSnmpWords(error, failureContext));
      },
      missing() {
        if (context.options.failOnMissing) exitCode ||= Exit.agentError;
      },
    });
  } catch (error) {
    throw inNetSnmpWords(error, failureContext);
  } finally {
    session?.close();
  }
  return exitCode;
}

/** Parses each of a list, and tells of every one that is wrong, not only of the first. */
export function parseEach<Item, Result>(items: readonly Item[], parse: (item: Item) => Result): Result[] {
  const failures: Failure[] = [];
  const results = items.flatMap((item) => {
    try {
      return [parse(item)];
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      failures.push(error);
      return [];
    }
  });
  if (failures.length === 0) return results;
  throw new Failure(failures.map(({ message }) => message).join('\n'), {
    hint: failures[0]!.hint,
    logged: true,
  });
}
