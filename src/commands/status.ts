import type { CommandSpec } from '../cli/command.js';
import { Exit } from '../cli/failure.js';
import { applicationOption, readLetters } from '../cli/options/application.js';
import type { Presentation } from '../cli/options/presentation.js';
import { type Query, runQuery } from '../cli/query/query.js';
import { restateFailure } from '../cli/tools/failures.js';
import { openReader, readerOptions, type ToolContext, type ToolOptions } from '../cli/tools/options.js';
import type { SnmpError } from '../core/errors.js';
import { AgentError } from '../core/protocol/error-status.js';
import { NO_SUMMARY, readInterfaceSummary, readSystemSummary } from '../core/tools/status.js';
import { peerText } from '../output/packets.js';
import { stdout } from '../output/sink.js';
import { STATUS_COLUMNS, statusRecord, systemLine, trafficLines } from '../output/tools/status.js';
import { ResultWriter } from '../output/tools/writer.js';

const LETTERS = { plain: 'f', toggled: 'f' };

export const command: CommandSpec<ToolOptions> = {
  operands: 'AGENT',
  description:
    "Shows an agent's description and uptime, its packet totals, and how many interfaces are down.",
  examples: ['snmpkit status sim:demo', 'snmpkit status -c public 192.0.2.1 --json'],
  options: [...readerOptions, applicationOption('f: after an error, do not ask again for the rest', LETTERS)],
  async run(context) {
    const asksOnce = readLetters(context.options.C, LETTERS).has('f');
    let isExcused = false;
    const code = await runQuery(context, (_, presentation) => async (query) => {
      isExcused = await printStatus(context, query, presentation, asksOnce);
    }).catch((failure: unknown) =>
      restateFailure(failure, (_, message) =>
        message.startsWith('Timeout') ? {} : { exitCode: Exit.agentError },
      ),
    );
    return isExcused ? Exit.ok : code;
  },
};

/** Resolves to true where snmpstatus exits with 0, even if the agent refused one of the scalars. */
async function printStatus(
  context: ToolContext,
  query: Query,
  { format, text }: Presentation,
  asksOnce: boolean,
): Promise<boolean> {
  const { session } = query;
  const errors: SnmpError[] = [];
  const reader = openReader(context, session, (error) => errors.push(error));
  const writer = new ResultWriter(stdout, format, STATUS_COLUMNS);
  const system = await readSystemSummary(reader, async (error) => {
    if (asksOnce) throw error;
    await query.fail(error);
    return undefined;
  }).catch(async (error: unknown) => {
    if (!(error instanceof AgentError)) throw error;
    await query.fail(error);
    return NO_SUMMARY;
  });
  writer.write([systemLine(peerText(session), system)]);
  const interfaces = await readInterfaceSummary(reader);
  for (const error of errors) await query.fail(error);
  writer.write(interfaces.exceptions.map((varbind) => text.varbind(varbind)));
  const record = statusRecord(context.operands[0]!, system, interfaces);
  writer.write(trafficLines(system, interfaces, reader.asNetSnmp), [record]);
  return reader.asNetSnmp && errors.length === 0;
}
