// Which requests fetch a table, and when its rows are printed.
import { SnmpError } from '../../core/errors.js';
import type { Mib } from '../../core/mib/model.js';
import { AgentError, ErrorStatus } from '../../core/protocol/error-status.js';
import { isMissing, type Varbind } from '../../core/protocol/value.js';
import { walkFast } from '../../core/walk/fast.js';
import { rangesOf } from '../../core/walk/range.js';
import {
  RowJoiner,
  stepThroughRows,
  TABLE_RULES,
  type TableRow,
  walkFrom,
  walkRows,
} from '../../core/walk/table.js';
import { stdout } from '../../output/sink.js';
import type { RowPrinter } from '../../output/table/printer.js';
import type { TableShape } from '../../output/table/rows.js';
import type { Context } from '../command.js';
import type { TableOptions, TableSettings } from '../options/table.js';
import { type FastWalkOptions, walksFast } from '../options/walk.js';
import { observeWalk } from './observe-walk.js';
import type { Query } from './query.js';

export interface TableRun {
  readonly context: Context<TableOptions & FastWalkOptions>;
  readonly query: Query;
  readonly mib: Mib;
  readonly shape: TableShape;
  readonly settings: TableSettings;
  /** Whether the output is net-snmp's text. */
  readonly isPlain: boolean;
}

const DEFAULT_REPETITIONS = 10;

export async function printTable(run: TableRun, print: RowPrinter): Promise<void> {
  const { query, shape, settings, isPlain } = run;
  let count = 0;
  const counted: RowPrinter = (rows) => {
    count += rows.length;
    return rows.length > 0 ? print(isPlain ? rows : rows.map(withoutExceptions)) : undefined;
  };
  let hasStrays = false;
  if (settings.headingsOnly) await print([]);
  else if (settings.noBulk || query.session.version === '1') await printByRows(run, counted);
  else hasStrays = await printByColumns(run, counted);
  if (count === 0) {
    // CSV has its headings even so.
    if (!isPlain && !settings.headingsOnly) await print([]);
    if (isPlain) query.note(`${shape.name}: No entries`);
    if (!settings.headingsOnly) query.missing();
  }
  if (hasStrays) query.note(`${shape.name}: WARNING: More columns on agent than in MIB`);
  await stdout.drained();
}

/** Resolves to whether the agent has columns that the MIB lacks, or does not let be read. */
async function printByColumns(run: TableRun, print: RowPrinter): Promise<boolean> {
  const { context, query, mib, shape, settings } = run;
  const columns = shape.columns.map(({ oid }) => oid);
  const roots = context.options.columns ? columns : [shape.row.oid];
  // As snmptable does. Asked for the bare row, some agents pass over the whole table.
  const from = context.options.columns ? undefined : [...shape.row.oid, 0];
  const joiner = new RowJoiner(columns);
  const join = async (batches: AsyncIterable<readonly Varbind[]>): Promise<void> => {
    for await (const batch of batches) joiner.add(batch);
  };
  try {
    await observeWalk(context, query, mib, async (options) => {
      const maxRepetitions = settings.repetitions;
      if (walksFast(context)) {
        const fast = { ...options, ...TABLE_RULES, maxRepetitions };
        return join(walkFast(query.session, rangesOf(roots, from), fast));
      }
      for (const root of roots) {
        await join(
          walkFrom(query.session, root, from ?? root, maxRepetitions ?? DEFAULT_REPETITIONS, options),
        );
      }
    });
  } catch (error) {
    await endEarly(run, withoutObject(error), () => print(joiner.rows));
  }
  await print(joiner.rows);
  return joiner.hasStrays;
}

/** net-snmp prints a few rows at a time, unless -Cw needs them all to split the columns. */
async function printByRows(run: TableRun, print: RowPrinter): Promise<void> {
  const { context, query, mib, shape, settings, isPlain } = run;
  const inBatches = isPlain && (settings.lineWidth === 0 || settings.cellWidth > 0);
  const batchSize = inBatches ? (settings.repetitions ?? DEFAULT_REPETITIONS) : Infinity;
  const columns = shape.columns.map(({ oid }) => oid);
  const rows: TableRow[] = [];
  const readRows = walksFast(context) ? walkRows : stepThroughRows;
  try {
    await observeWalk(context, query, mib, async (options) => {
      for await (const row of readRows(query.session, columns, options)) {
        if (rows.push(row) < batchSize) continue;
        await print(rows.splice(0));
        await stdout.drained();
      }
    });
  } catch (error) {
    await endEarly(run, error, () => print(rows));
  }
  await print(rows);
}

function withoutExceptions({ index, cells }: TableRow): TableRow {
  return { index, cells: cells.map((cell) => (cell && isMissing(cell) ? undefined : cell)) };
}

/** snmptable does not name the object at which a GETBULK failed. */
function withoutObject(error: unknown): unknown {
  if (!(error instanceof AgentError) || error.status === 'unknown') return error;
  return new AgentError(ErrorStatus[error.status], 0, error.oid);
}

/** Returns only if `error` means that the agent has no more objects. net-snmp prints no unfinished table. */
async function endEarly(
  { query, isPlain }: TableRun,
  error: unknown,
  printPart: () => void | Promise<void>,
): Promise<void> {
  if (error instanceof AgentError && error.status === 'noSuchName') {
    if (isPlain) query.note('End of MIB');
    return;
  }
  if (!isPlain && error instanceof SnmpError && error.code !== 'IO') await printPart();
  throw error;
}
