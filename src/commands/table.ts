import type { CommandSpec, Context } from '../cli/command.js';
import { Failure, UsageError } from '../cli/failure.js';
import { outputStyle } from '../cli/options/output.js';
import type { Presentation } from '../cli/options/presentation.js';
import { selectionOptions } from '../cli/options/selection.js';
import { type TableOptions, type TableSettings, tableOptions, tableSettings } from '../cli/options/table.js';
import { type FastWalkOptions, fastWalkOptions } from '../cli/options/walk.js';
import { parseEach, type QueryOptions, queryOptions, runQuery } from '../cli/query/query.js';
import { printTable, type TableRun } from '../cli/query/table-rows.js';
import type { Mib, MibNode } from '../core/mib/model.js';
import { chooseColumns, readableColumns, rowOf } from '../core/mib/names/table-columns.js';
import type { SelectionOptions } from '../core/rows/selection.js';
import { stdout } from '../output/sink.js';
import { DEFAULT_STYLE } from '../output/style.js';
import {
  boxTablePrinter,
  recordTablePrinter,
  type TablePrinter,
  textTablePrinter,
} from '../output/table/printer.js';
import type { TableShape } from '../output/table/rows.js';
import { briefHeadings } from '../output/table/text.js';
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
  run(context) {
    const settings = tableSettings(context.options, context.compat);
    return runQuery(
      settings.headingsOnly ? withoutUser(context) : context,
      async (operands, presentation) => {
        if (operands.length !== 1) throw new UsageError('Must have exactly one table name');
        const shape = findTable(context, operands[0]!, presentation, settings);
        const { mib, format } = presentation;
        const isBoxed = format === 'text' && stdout.isTerminal && !context.compat && !choosesLayout(settings);
        const printer = choosePrinter(context, shape, presentation, settings, isBoxed);
        const isPlain = format === 'text' && !isBoxed;
        const selected = await select(context.options, mib, shape);
        const run = { context, mib, shape, settings, ...selected, isPlain, isRecords: format !== 'text' };
        return (query) => printTable({ ...run, query }, printer(query.agent));
      },
    );
  },
};

/** -Ch sends nothing, so it needs no SNMPv3 user. Telegraf learns a table's columns that way, with no -v. */
function withoutUser(context: Context<Options>): Context<Options> {
  const { v = '3', c = '' } = context.options;
  return v === '3' ? { ...context, options: { ...context.options, v: '2c', c } } : context;
}

function findTable(
  { compat, options }: Context<Options>,
  operand: string,
  { mib, text, parseOid, formatOid }: Presentation,
  { brief }: TableSettings,
): TableShape {
  const oid = parseEach([operand], (name) => parseOid(name))[0]!;
  const node = mib.closest(oid);
  const name = formatOid(oid);
  // net-snmp finds the columns by their names, and so finds none under -On.
  const isNamed = node.oid.length === oid.length && !(compat && text.style.oidFormat === 'numeric');
  const row = isNamed ? rowOf(node) : undefined;
  if (!row) throw new Failure(`Was that a table? ${name}`, { hint: tableHint(node) });
  const columns = options.columns ? chooseColumns(mib, row, options.columns) : readableColumns(row);
  const names = columns.map((column) => column.name);
  return { name, row, columns, headings: brief ? briefHeadings(names) : names };
}

async function select(
  options: SelectionOptions,
  mib: Mib,
  { row, columns }: TableShape,
): Promise<Pick<TableRun, 'columns' | 'selection'>> {
  if (!options.where && !options.sort) return { columns };
  const { Selection } = await import('../core/rows/selection.js');
  const { TableFields } = await import('../core/rows/table-fields.js');
  const fields = new TableFields(mib, row, columns);
  const selection = new Selection(options, (name) => fields.find(name));
  return { columns: fields.columns, selection };
}

function tableHint(node: MibNode): string {
  let row: MibNode | undefined = node;
  while (row && !row.index) row = row.parent;
  const tables = row ? [row.parent!] : node.children().filter((child) => rowOf(child)?.index);
  if (tables.length > 0) return `Did you mean ${tables.map(({ name }) => name).join(' or ')}?`;
  return 'No loaded MIB has a table there. Load its module with -m +MODULE, or read it with snmpkit walk.';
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
  const formatter = new TextFormatter(mib, style);
  if (isBoxed) return boxTablePrinter(stdout, shape, formatter, palette, settings.left);
  return textTablePrinter(stdout, shape, formatter, settings);
}
