import type { ByteText } from '../byte-text.js';
import type { AgentError } from '../protocol/error-status.js';
import { compareOids, type Oid } from '../protocol/oid.js';
import { isMissing, type Value, type Varbind } from '../protocol/value.js';
import { IF_ENTRY, MIB_2, SYS_DESCR, SYS_UP_TIME } from '../protocol/well-known.js';
import { read } from '../session/read.js';
import { type AgentReader, columnsOf, isIn, numberOf, textOf } from './reader.js';

export interface SystemSummary {
  /** Null if the agent said that it has none, and undefined if it did not answer for it. */
  readonly description: ByteText | null | undefined;
  /** In hundredths of a second. */
  readonly uptime: number | undefined;
  readonly ipIn: number | undefined;
  readonly ipOut: number | undefined;
}

export interface InterfaceSummary {
  count: number;
  down: number;
  packetsIn: number;
  packetsOut: number;
  /** Exceptions that stood in place of cells, which snmpstatus prints. */
  readonly exceptions: Varbind[];
}

/** sysDescr, sysUpTime, ipInReceives and ipOutRequests */
const SCALARS: readonly Oid[] = [SYS_DESCR, SYS_UP_TIME, [...MIB_2, 4, 3, 0], [...MIB_2, 4, 10, 0]];
/** ifOperStatus, then the unicast and other packets received, then those sent */
const COLUMNS = columnsOf(IF_ENTRY, [8, 11, 12, 17, 18]);
const UP = 1;

export const NO_SUMMARY: SystemSummary = systemSummary([]);

/** `refused` is called for each object that the agent refuses, and the rest are asked for again. */
export async function readSystemSummary(
  { session, asNetSnmp }: AgentReader,
  refused: (error: AgentError) => Promise<undefined>,
): Promise<SystemSummary> {
  const varbinds: Varbind[] = [];
  for await (const part of read(session, 'GetRequest', SCALARS, { split: !asNetSnmp, refused })) {
    varbinds.push(...part);
  }
  return systemSummary(varbinds);
}

export async function readInterfaceSummary(reader: AgentReader): Promise<InterfaceSummary> {
  const summary: InterfaceSummary = { count: 0, down: 0, packetsIn: 0, packetsOut: 0, exceptions: [] };
  if (!reader.asNetSnmp) {
    const rows = await reader.table(COLUMNS);
    for (const { cells } of rows) for (const [column, value] of cells.entries()) add(summary, column, value);
    return { ...summary, count: rows.length };
  }
  // snmpstatus stops at the first row with a hole. It also counts what a step past a column's end finds in the next.
  for await (const reply of reader.steps(COLUMNS)) {
    const columns = reply.map((varbind) => COLUMNS.findIndex((column) => isIn(varbind, column)));
    for (const [at, { value }] of reply.entries()) add(summary, columns[at]!, value);
    summary.exceptions.push(...reply.filter(({ value }) => isMissing(value)));
    if (columns.filter((column) => column >= 0).length < COLUMNS.length) break;
    summary.count++;
  }
  return summary;
}

function add(summary: InterfaceSummary, column: number, value: Value | undefined): void {
  const number = numberOf(value);
  if (number === undefined || column < 0) return;
  if (column === 0) summary.down += Number(number !== UP);
  else summary[column <= 2 ? 'packetsIn' : 'packetsOut'] += number;
}

function systemSummary(varbinds: readonly Varbind[]): SystemSummary {
  const [description, ...numbers] = SCALARS.map(
    (scalar) => varbinds.find(({ oid }) => compareOids(oid, scalar) === 0)?.value,
  );
  const [uptime, ipIn, ipOut] = numbers.map(numberOf);
  return { description: description && (textOf(description) ?? null), uptime, ipIn, ipOut };
}
