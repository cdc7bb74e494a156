import { Option } from 'commander';
import type { CommandSpec, Context } from '../cli/command.js';
import { Exit, Failure } from '../cli/failure.js';
import { parseInterval, wholeNumber } from '../cli/options/numbers.js';
import type { Presentation } from '../cli/options/presentation.js';
import { oneAgentOptions, parseEach, type QueryOptions, runQuery } from '../cli/query/query.js';
import { checkObjectCount } from '../cli/query/read-command.js';
import { SnmpError } from '../core/errors.js';
import { holdsValue } from '../core/mib/names/table-columns.js';
import type { Oid } from '../core/protocol/oid.js';
import { Watcher } from '../core/watch/watcher.js';
import { canRedraw } from '../output/live.js';
import { stdout } from '../output/sink.js';
import { writeStderr } from '../output/stderr.js';
import { formatDuration } from '../output/units.js';
import { recordLines, textLines, type WatchPrinter } from '../output/watch/lines.js';
import { WatchScreen } from '../output/watch/screen.js';
import { runWatch } from '../services/poller/watch.js';
import { stopSignal } from '../services/stop-signal.js';

interface WatchOptions extends QueryOptions {
  /** In seconds. */
  readonly interval?: number;
  readonly count?: number;
  readonly label?: string;
}

const INTERVAL = 1;

export const command: CommandSpec<WatchOptions> = {
  operands: 'AGENT OID...',
  description: 'Shows live values, and rates for counters, of scalars or whole columns. Ctrl-C ends it.',
  examples: [
    'snmpkit watch sim:demo ifHCInOctets ifHCOutOctets',
    'snmpkit watch -c public 192.0.2.1 ifInErrors --label ifAlias --interval 10 --count 6 --csv',
  ],
  options: [
    ...oneAgentOptions,
    new Option('--interval <seconds>', `the time between readings (${INTERVAL})`).argParser(parseInterval),
    new Option('--count <n>', 'end after this many readings; the first has no rates').argParser(
      wholeNumber(1),
    ),
    new Option('--label <column>', 'name each row by this column (ifName, for interfaces)'),
  ],
  async run(context) {
    let complete = true;
    const code = await runQuery(context, (operands, presentation) => {
      checkObjectCount(operands.length, false);
      const oids = parseEach(operands, (text) => presentation.parseOid(text));
      const label = labelColumn(context.options.label, presentation);
      return async (query) => {
        const { interval = INTERVAL, count = Number.POSITIVE_INFINITY } = context.options;
        const signal = stopSignal();
        const watcher = new Watcher(query.session, oids, { mib: presentation.mib, label, signal });
        const printer = choosePrinter(context, presentation);
        const running = runWatch(watcher, printer, { interval: interval * 1000, count, signal });
        const summary = await running.finally(() => printer.close?.());
        if (summary.missing === 'all') throw nothingThere(context);
        if (summary.missing === 'some') query.missing();
        complete = summary.complete;
      };
    });
    return complete ? code : Exit.failure;
  },
};

function nothingThere({ name, operands, options }: Context<WatchOptions>): Failure {
  const inV1 = options.v === '1' ? ' SNMPv1 cannot read 64-bit counters such as ifHCInOctets.' : '';
  return new Failure(`${name}: the agent has nothing at ${operands.slice(1).join(' or ')}`, {
    exitCode: Exit.agentError,
    hint: `snmpkit walk shows what it has.${inV1}`,
  });
}

function labelColumn(name: string | undefined, { mib, parseOid }: Presentation): Oid | undefined {
  if (name === undefined) return undefined;
  const oid = parseOid(name);
  const node = mib.closest(oid);
  const isExact = node.oid.length === oid.length;
  if (isExact ? node.parent?.index : !holdsValue(node)) return oid;
  throw new SnmpError('INVALID_ARGUMENT', `--label takes a column of a table, and ${name} is not one`, {
    hint: 'Give a column with the same index as the rows, such as ifAlias or hrStorageDescr.',
  });
}

function choosePrinter(
  { operands, options }: Context<WatchOptions>,
  { format, mib, palette, formatOid }: Presentation,
): WatchPrinter {
  if (format !== 'text') return recordLines(stdout, format, mib);
  if (!canRedraw()) return textLines(stdout, mib, formatOid, writeStderr);
  return new WatchScreen(
    `${operands[0]}  every ${formatDuration(options.interval ?? INTERVAL)}`,
    mib,
    palette,
  );
}
