// Which requests fetch a table, and when its rows are printed.
import { SnmpError } from '../../core/errors.js';
import type { Mib } from '../../core/mib/model.js';
import { AgentError, ErrorStatus } from '../../core/protocol/error-status.js';
import { hasPrefix, type Oid } from '../../core/protocol/oid.js';
import { isMissing, type Varbind } from '../../core/protocol/value.js';
import type { TableSelection } from '../../core/rows/table-selection.js';
import type { PortNames } from '../../core/topics/interfaces.js';
import { walkFast } from '../../core/walk/fast.js';
import { rangesOf } from '../../core/walk/range.js';
import { isEndOfMib } from '../../core/walk/sequential.js';
import { SNMPTABLE_RULES, stepThroughRows, walkFrom, walkRows } from '../../core/walk/snmptable.js';
import { joinRows, startOfEntry, type TableRow } from '../../core/walk/table.js';
import { stdout } from '../../output/sink.js';
import type { RowPrinter } from '../../output/table/printer.js';
import type { TableShape } from '../../output/table/rows.js';
import type { Context } from '../command.js';
import type { TableOptions, TableSettings } from '../options/table.js';
import { type FastWalkOptions, walksFast } from '../options/walk.js';
import { type ObservedOptions, observeWalk } from './observe-walk.js';
import type { Query } from './query.js';

export interface TableRun {
  readonly context: Context<TableOptions & FastWalkOptions>;
  readonly query: Query;
  readonly mib: Mib;
  readonly shape: TableShape;
  readonly selection: TableSelection | undefined;
  readonly settings: TableSettings;
  /** Whether the output is net-snmp's text. */
  readonly isPlain: boolean;
  /** Whether it is JSON or CSV, in which a row's layout depends on no other row. */
  readonly isRecords: boolean;
}

const DEFAULT_REPETITIONS = 10;
const RECORDS_AT_ONCE = 100;
/** Less than a walk's later lanes may hold, since the whole table is held besides. */
const MAX_HELD_BYTES = 4 * 2 ** 20;

export async function printTable(run: TableRun, print: RowPrinter): Promise<void> {
  const { context, query, mib, shape, settings, isPlain } = run;
  let count = 0;
  let hasStrays = false;
  const counted: RowPrinter = (rows) => {
    count += rows.length;
    return rows.length > 0 ? print(isPlain ? rows : rows.map(withoutExceptions)) : undefined;
  };
  const onStray = (): void => {
    hasStrays = true;
  };
  if (settings.headingsOnly) await print([]);
  else
    await observeWalk(context, query, mib, (options) =>
      printRows(run, selectRows(run, openRows(run, options, onStray)), counted),
    );
  if (count === 0) {
    // CSV has its headings even so.
    if (!isPlain && !settings.headingsOnly) await print([]);
    if (isPlain) query.note(`${shape.name}: No entries`);
    if (!settings.headingsOnly) query.missing();
  }
  if (hasStrays) query.note(`${shape.name}: WARNING: More columns on agent than in MIB`);
  await stdout.drained();
}

/** net-snmp prints no unfinished table. */
async function printRows(
  run: TableRun,
  batches: AsyncIterable<readonly TableRow[]>,
  print: RowPrinter,
): Promise<void> {
  const { query, isPlain } = run;
  const atOnce = rowsAtOnce(run);
  const rows: TableRow[] = [];
  try {
    for await (const batch of batches) {
      for (const row of batch) {
        if (rows.push(row) < atOnce) continue;
        await print(rows.splice(0));
        await stdout.drained();
      }
    }
  } catch (error) {
    if (!isEndOfMib(error)) {
      if (!isPlain && error instanceof SnmpError && error.code !== 'IO') await print(rows);
      throw usesBulk(run) ? withoutObject(error) : error;
    }
    if (isPlain) query.note('End of MIB');
  }
  await print(rows);
}

/** With the ports' names, and only those that are wanted. */
async function* selectRows(
  run: TableRun,
  batches: AsyncIterable<readonly TableRow[]>,
): AsyncGenerator<readonly TableRow[]> {
  const { selection, query } = run;
  if (!selection) return yield* batches;
  yield* selection.apply(
    batches,
    selection.portHeadings.length > 0 ? await readNames(query, selection) : new Map(),
  );
}

/** If the agent fails on the names, the table is still read. */
async function readNames(query: Query, { hasBridgePorts }: TableSelection): Promise<PortNames> {
  const { TopicReader } = await import('../../core/topics/reader.js');
  const { readBridgePortNames, readPortNames } = await import('../../core/topics/interfaces.js');
  const errors: SnmpError[] = [];
  const names = await (hasBridgePorts ? readBridgePortNames : readPortNames)(
    new TopicReader(query.session, { onIncomplete: (error) => errors.push(error) }),
  );
  for (const error of errors) await query.fail(error);
  return names;
}

/** Without GETBULK net-snmp prints a few rows at a time, unless -Cw needs them all to split the columns. */
function rowsAtOnce(run: TableRun): number {
  const { settings, isPlain, isRecords } = run;
  if (isRecords) return RECORDS_AT_ONCE;
  const inBatches = isPlain && !usesBulk(run) && (settings.lineWidth === 0 || settings.cellWidth > 0);
  return inBatches ? (settings.repetitions ?? DEFAULT_REPETITIONS) : Infinity;
}

/** `onStray` is called if the agent has columns that the MIB lacks, or does not let be read. */
async function* openRows(
  run: TableRun,
  options: ObservedOptions,
  onStray: () => void,
): AsyncGenerator<readonly TableRow[]> {
  const { context, query, isPlain } = run;
  const columns = (run.selection ?? run.shape).columns.map(({ oid }) => oid);
  const readRows = walksFast(context) ? walkRows : stepThroughRows;
  const cells = usesBulk(run)
    ? walkColumns(run, columns, options)
    : readRows(query.session, columns, options);
  const join = { unsorted: isPlain, compact: run.isRecords, onStray };
  if (usesBulk(run) || !isPlain) {
    yield* joinRows(cells, columns, join);
    return;
  }
  for await (const wholeRows of cells) yield* joinRows([wholeRows], columns, join);
}

async function* walkColumns(
  { context, query, shape, settings }: TableRun,
  columns: readonly Oid[],
  options: ObservedOptions,
): AsyncGenerator<readonly Varbind[]> {
  const isWholeEntry = !context.options.columns && columns.every((oid) => hasPrefix(oid, shape.row.oid));
  const roots = isWholeEntry ? [shape.row.oid] : columns;
  const from = isWholeEntry ? startOfEntry(shape.row.oid) : undefined;
  const maxRepetitions = settings.repetitions;
  if (walksFast(context)) {
    yield* walkFast(query.session, rangesOf(roots, from), {
      ...options,
      ...SNMPTABLE_RULES,
      maxRepetitions,
      stride: DEFAULT_REPETITIONS,
      maxHeldBytes: MAX_HELD_BYTES,
      compact: true,
    });
    return;
  }
  for (const root of roots) {
    yield* walkFrom(query.session, root, from ?? root, maxRepetitions ?? DEFAULT_REPETITIONS, options);
  }
}

function usesBulk({ settings, query }: TableRun): boolean {
  return !settings.noBulk && query.session.version !== '1';
}

function withoutExceptions({ index, cells }: TableRow): TableRow {
  return { index, cells: cells.map((cell) => (cell && isMissing(cell) ? undefined : cell)) };
}

/** snmptable does not name the object at which a GETBULK failed. */
function withoutObject(error: unknown): unknown {
  if (!(error instanceof AgentError) || error.status === 'unknown') return error;
  return new AgentError(ErrorStatus[error.status], 0, error.oid);
}
