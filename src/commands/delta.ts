import type { CommandSpec } from '../cli/command.js';
import { errorReason } from '../cli/query/messages.js';
import { parseEach, runQuery } from '../cli/query/query.js';
import { checkObjectCount } from '../cli/query/read-command.js';
import { deltaOption, deltaSettings } from '../cli/tools/delta-options.js';
import { DeltaPoller } from '../cli/tools/delta-poller.js';
import { excused, restateFailure } from '../cli/tools/failures.js';
import { actsAsNetSnmp, countOption, type ToolOptions, toolOptions } from '../cli/tools/options.js';
import { AgentError } from '../core/protocol/error-status.js';
import { alignToClock, periods } from '../core/tools/periods.js';
import { stdout } from '../output/sink.js';
import { DELTA_COLUMNS, DeltaPrinter } from '../output/tools/delta.js';
import { ResultWriter } from '../output/tools/writer.js';

export const command: CommandSpec<ToolOptions> = {
  operands: 'AGENT OID...',
  description: 'Shows how much each number changes in each period, until it is stopped.',
  examples: [
    'snmpkit delta -Cs sim:demo ifInOctets.1 ifOutOctets.1',
    'snmpkit delta -c public -Ct -Cp 10 192.0.2.1 ifHCInOctets.3 --count 6 --csv',
  ],
  options: [...toolOptions, deltaOption, countOption],
  run(context) {
    const settings = deltaSettings(context.options);
    const asNetSnmp = actsAsNetSnmp(context);
    return runQuery(context, (operands, { format, parseOid, formatOid }) => {
      const oids = parseEach([...settings.listed, ...operands], (text) => parseOid(text));
      checkObjectCount(oids.length, false);
      return async (query) => {
        const { period, peaks } = settings;
        const poller = new DeltaPoller({ ...settings, query, asNetSnmp, formatOid }, oids);
        const printer = new DeltaPrinter(
          new ResultWriter(stdout, format, DELTA_COLUMNS),
          settings,
          context.operands[0]!,
        );
        printer.begin(oids.map(formatOid));
        if (asNetSnmp) await alignToClock(period * (peaks || 1));
        for await (const number of periods(period, context.options.count)) {
          const changes = await poller.poll();
          if (number > 0) printer.print(new Date(), changes);
          await stdout.flush();
        }
      };
    }).catch((failure: unknown) =>
      restateFailure(failure, (error, message) => ({
        message: error instanceof AgentError ? `Error in packet: ${errorReason(error)}` : message,
        ...excused(context),
      })),
    );
  },
};
