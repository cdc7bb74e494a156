// The one table reader: columns in, rows out.
import { SnmpError } from '../errors.js';
import type { Oid } from '../protocol/oid.js';
import type { Varbind } from '../protocol/value.js';
import type { Session } from '../session/session.js';
import { type JoinOptions, RowJoiner, type TableRow } from './row-joiner.js';
import { USUAL_REPETITIONS } from './tuning.js';
import { type WalkOptions, walkSubtrees } from './walk.js';

export type { TableRow } from './row-joiner.js';

export interface RowOptions extends WalkOptions, JoinOptions {
  /** The row that holds all the columns, where most of its columns are wanted. It is then walked as one subtree. */
  readonly entry?: Oid | undefined;
  /** More cells than this are a LIMIT_EXCEEDED error. */
  readonly maxCells?: number | undefined;
}

/** The rows that are made into objects at a time. */
const BATCH_SIZE = 100;

/**
 * The rows of `columns`, which may be of several tables that share an index, in the order of their indexes.
 * The agent may give rows in any order. Throws, and so gives no rows, if the columns cannot be read to their end.
 */
export async function readRows(
  session: Session,
  columns: readonly Oid[],
  options: RowOptions = {},
): Promise<TableRow[]> {
  const rows: TableRow[] = [];
  for await (const batch of streamRows(session, columns, options)) rows.push(...batch);
  return rows;
}

/** `readRows`, a few rows at a time. If the walk fails, it gives the cells that came, with holes, and then throws. */
function streamRows(
  session: Session,
  columns: readonly Oid[],
  options: RowOptions = {},
): AsyncGenerator<TableRow[]> {
  const { entry, allowDisorder = true, from = entry && startOfEntry(entry) } = options;
  const cells = walkSubtrees(session, entry ? [entry] : columns, {
    ...options,
    allowDisorder,
    from,
    stride: USUAL_REPETITIONS,
  });
  return joinRows(cells, columns, options);
}

/** `streamRows`, for a caller that asks for the cells in a way of its own. */
export async function* joinRows(
  cells: AsyncIterable<readonly Varbind[]> | Iterable<readonly Varbind[]>,
  columns: readonly Oid[],
  options: JoinOptions & Pick<RowOptions, 'maxCells'>,
): AsyncGenerator<TableRow[]> {
  const { maxCells = Infinity } = options;
  const joiner = new RowJoiner(columns, options);
  let count = 0;
  try {
    for await (const batch of cells) {
      count += batch.length;
      if (count > maxCells) {
        throw new SnmpError('LIMIT_EXCEEDED', `the columns hold more than the limit of ${maxCells} values`);
      }
      joiner.add(batch);
    }
  } finally {
    // No row is whole before the last column is read, nor known to be the next where an agent sorts wrongly.
    yield* joiner.batches(BATCH_SIZE);
  }
}

/** Where snmptable starts. Asked for the bare row, some agents pass over the whole table. */
export function startOfEntry(entry: Oid): Oid {
  return [...entry, 0];
}
