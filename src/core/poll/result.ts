import type { SnmpError } from '../errors.js';
import { memoize } from '../memoize.js';
import { formatOid } from '../protocol/oid.js';
import type { Value } from '../protocol/value.js';
import type { Count } from '../sampling/values.js';
import type { Dimension, Job, Row } from './job.js';

/** One poll of one job. Its samples are in columns, since a million of them may be kept. */
export interface PollResult {
  readonly job: Job;
  /** When the poll started, in milliseconds since 1970. */
  readonly time: number;
  /** In milliseconds. */
  readonly duration: number;
  /** What came before an error is still in the result. */
  readonly error: SnmpError | undefined;
  readonly rows: readonly Row[];
  /** For each dimension of each row: the type on the wire, or undefined where there is no sample. */
  readonly types: readonly (Value['type'] | undefined)[];
  /** The number that the agent sent, or null if it sent none. */
  readonly counts: readonly (Count | null)[];
  /** After the algorithm, the multiplier and the divisor. NaN for a gap. */
  readonly values: readonly number[];
  /** How many samples have no number from the agent. */
  readonly missing: number;
}

/** Calls `visit` for each sample, with its place in the result's columns. */
export function eachSample(
  { rows, types }: PollResult,
  visit: (row: Row, dimension: Dimension, at: number) => void,
): void {
  let at = 0;
  for (const row of rows) {
    if (at >= types.length) return;
    for (const dimension of row.chart.dimensions) {
      if (types[at] !== undefined) visit(row, dimension, at);
      at++;
    }
  }
}

const dottedOid = memoize(({ oid }: Dimension) => formatOid(oid));

export function sampleOid({ index }: Row, dimension: Dimension): string {
  return index ? `${dottedOid(dimension)}.${index}` : dottedOid(dimension);
}
