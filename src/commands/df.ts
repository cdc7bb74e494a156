import type { CommandSpec } from '../cli/command.js';
import { Exit, Failure } from '../cli/failure.js';
import { applicationOption, readLetters } from '../cli/options/application.js';
import { errorReason } from '../cli/query/messages.js';
import { runQuery } from '../cli/query/query.js';
import { restateFailure } from '../cli/tools/failures.js';
import { openReader, readerOptions, type ToolOptions } from '../cli/tools/options.js';
import { AgentError } from '../core/protocol/error-status.js';
import { readDisks } from '../core/tools/disks.js';
import { stdout } from '../output/sink.js';
import { DISK_COLUMNS, diskHeading, diskLine, diskRecord } from '../output/tools/disks.js';
import { ResultWriter } from '../output/tools/writer.js';

const LETTERS = { plain: 'uhH' };
const NO_TABLES =
  'The agent has neither hrStorageTable nor dskTable, or does not let this community or user see them.';

export const command: CommandSpec<ToolOptions> = {
  operands: 'AGENT',
  description: "Shows the size and use of an agent's disks and memory, from hrStorageTable or else dskTable.",
  examples: ['snmpkit df -c public -Ch 192.0.2.1', 'snmpkit df -c public 192.0.2.1 --json'],
  options: [
    ...readerOptions,
    applicationOption(
      'h: sizes in MiB, GiB and so on; H: in MB, GB and so on; u: read only dskTable',
      LETTERS,
    ),
  ],
  run(context) {
    const { name } = context;
    const letters = readLetters(context.options.C, LETTERS);
    const last = [...letters.keys()].findLast((letter) => letter !== 'u');
    const style = last === 'H' ? 'decimal' : last === 'h' ? 'binary' : 'kilobytes';
    return runQuery(context, ([extra], { format }) => {
      if (extra !== undefined) throw new Failure(`${name}: extra argument: ${extra}`);
      return async ({ session }) => {
        const writer = new ResultWriter(stdout, format, DISK_COLUMNS);
        writer.write([diskHeading(style)]);
        let found = false;
        for await (const disk of readDisks(openReader(context, session), letters.has('u'))) {
          writer.write([diskLine(disk, style)], [diskRecord(disk)]);
          found = true;
        }
        if (!found) throw new Failure('Failed to locate any partitions.', { hint: NO_TABLES });
      };
    }).catch((failure: unknown) =>
      restateFailure(failure, (error) => {
        if (error.code === 'TIMEOUT') return { message: `${name}: Timeout` };
        if (!(error instanceof AgentError)) return {};
        return { message: `${name}: Error in packet: ${errorReason(error)}`, exitCode: Exit.failure };
      }),
    );
  },
};
