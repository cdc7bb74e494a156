import type { CommandSpec, Context } from '../cli/command.js';
import { UsageError } from '../cli/failure.js';
import { outputStyle } from '../cli/options/output.js';
import type { Presentation } from '../cli/options/presentation.js';
import { selectionOptions } from '../cli/options/selection.js';
import { type TableOptions, type TableSettings, tableOptions, tableSettings } from '../cli/options/table.js';
import { type FastWalkOptions, fastWalkOptions } from '../cli/options/walk.js';
import { type QueryOptions, queryOptions, runQuery } from '../cli/query/query.js';
import { printTable } from '../cli/query/table-rows.js';
import { findTable, withPorts } from '../cli/query/table-shape.js';
import type { QueryTask } from '../cli/query/task.js';
import type { Mib } from '../core/mib/model.js';
import type { SelectionOptions } from '../core/rows/selection.js';
import type { TableSelection } from '../core/rows/table-selection.js';
import { stdout } from '../output/sink.js';
import { DEFAULT_STYLE } from '../output/style.js';
import {
  boxTablePrinter,
  recordTablePrinter,
  sortingTablePrinter,
  type TablePrinter,
  textTablePrinter,
} from '../output/table/printer.js';
import type { TableShape } from '../output/table/rows.js';
import { TextFormatter } from '../output/text.js';

type Options = QueryOptions & TableOptions & SelectionOptions & FastWalkOptions;

export const command: CommandSpec<Options> = {
  operands: 'AGENT TABLE',
  description: 'Reads a table, and prints a line for each row. A cell that the agent lacks is shown as ?.',
  examples: [
    'snmpkit table -c public 192.0.2.1 ifTable',
    'snmpkit table -c public 192.0.2.1 ifTable --columns ifDescr,ifOperStatus,ifHCInOctets --csv',
    'snmpkit table -c public 192.0.2.1 ifTable --where ifOperStatus=up --sort -ifInErrors',
  ],
  options: [...queryOptions, ...tableOptions, ...selectionOptions, ...fastWalkOptions],
  run,
};

async function run(context: Context<Options>): Promise<number> {
  const { options, compat } = context;
  const settings = tableSettings(options, compat);
  let sorting: ReturnType<typeof sortingTablePrinter> | undefined;

  async function prepare(operands: readonly string[], presentation: Presentation): Promise<QueryTask> {
    if (operands.length !== 1) throw new UsageError('Must have exactly one table name');
    const { mib, format } = presentation;
    const table = findTable(context, operands[0]!, presentation, settings);
    const selection = await select(options, mib, table);
    const shape = withPorts(table, mib, selection?.portHeadings);
    const isRecords = format !== 'text';
    const isBoxed = !isRecords && stdout.isTerminal && !compat && !choosesLayout(settings);
    const printer = choosePrinter(context, shape, presentation, settings, isBoxed);
    if (selection && isRecords && options.sort && options.hosts !== undefined) {
      sorting = sortingTablePrinter(printer, (rows) => selection.sort(rows));
    }
    const common = { context, mib, shape, settings, selection, isRecords, isPlain: !isRecords && !isBoxed };
    return (query) => printTable({ ...common, query }, (sorting?.printer ?? printer)(query.agent));
  }

  const code = await runQuery(settings.headingsOnly ? withoutUser(context) : context, prepare);
  await sorting?.end();
  return code;
}

/** -Ch sends nothing, so it needs no SNMPv3 user. Telegraf learns a table's columns that way, with no -v. */
function withoutUser(context: Context<Options>): Context<Options> {
  const { v = '3', c = '' } = context.options;
  return v === '3' ? { ...context, options: { ...context.options, v: '2c', c } } : context;
}

async function select(
  options: Options,
  mib: Mib,
  { row, columns }: TableShape,
): Promise<TableSelection | undefined> {
  if (!options.where && !options.sort && !options.portNames) return undefined;
  const { TableSelection } = await import('../core/rows/table-selection.js');
  return new TableSelection(mib, row, columns, options);
}

/** Whoever asks for a part of net-snmp's layout gets that layout, even on a terminal. */
function choosesLayout({
  separator,
  cellWidth,
  lineWidth,
  noHeadings,
  headingsOnly,
}: TableSettings): boolean {
  return separator !== undefined || cellWidth > 0 || lineWidth > 0 || noHeadings || headingsOnly;
}

function choosePrinter(
  { options, config }: Context<Options>,
  shape: TableShape,
  { mib, printer, palette }: Presentation,
  settings: TableSettings,
  isBoxed: boolean,
): TablePrinter {
  // snmptable starts out as if given -Oq, so that -Oq brings the types back. It takes no notice of -Ih.
  const style = outputStyle(options, config, false, {
    ...DEFAULT_STYLE,
    quick: true,
    oidFormat: isBoxed ? 'suffix' : 'module',
  });
  if (printer.records) return recordTablePrinter(stdout, printer.records, shape, mib, style.numericEnums);
  const formatter = new TextFormatter(mib, { ...style, padHex: style.padHex || isBoxed });
  if (isBoxed) return boxTablePrinter(stdout, shape, formatter, palette, settings.left);
  return textTablePrinter(stdout, shape, formatter, settings);
}
