// What an agent has of a search's matches.
import type { MibNode } from '../mib/model.js';
import { holdsValue } from '../mib/names/table-columns.js';
import type { Match } from '../mib/search/search.js';
import { setBits } from '../mib/values/display.js';
import { compareOids, formatOid, type Oid } from '../protocol/oid.js';
import type { Value, Varbind } from '../protocol/value.js';
import type { Session } from '../session/session.js';
import { presentSubtrees } from '../walk/present.js';
import { rangesOf } from '../walk/range.js';
import { type WalkOptions, walkSubtrees } from '../walk/walk.js';

export interface Reading {
  readonly match: Match;
  /** At least one. */
  readonly varbinds: readonly Varbind[];
  /** The column goes on past `maxRows`. */
  readonly isCut: boolean;
}

export interface ReadingOptions extends WalkOptions {
  /** How many of the best objects to read. */
  readonly limit: number;
  /** A column is left after so many rows. */
  readonly maxRows: number;
}

export interface Readings {
  /** Best first. */
  readonly readings: readonly Reading[];
  /** How many more objects the agent has, which were not read. */
  readonly more: number;
}

interface Column {
  readonly root: Oid;
  readonly varbinds: Varbind[];
  isCut: boolean;
}

export async function readMatches(
  session: Session,
  matches: readonly Match[],
  options: ReadingOptions,
): Promise<Readings> {
  const objects = readableObjects(matches);
  const present = new Set(
    await presentSubtrees(
      session,
      objects.map(({ node }) => node.oid),
    ),
  );
  const waiting = objects.filter(({ node }) => present.has(node.oid));
  const readings: Reading[] = [];
  // An object whose rows all have other labels drops out, and the next takes its place.
  while (waiting.length > 0 && readings.length < options.limit) {
    const batch = waiting.splice(0, options.limit);
    const nodes = batch.flatMap(({ node, where }) => (where ? [node, where.column] : [node]));
    const columns = await readColumns(session, nodes, options);
    readings.push(...batch.flatMap((match) => readingOf(match, columns) ?? []));
  }
  const surplus = readings.splice(options.limit);
  return { readings, more: surplus.length + waiting.length };
}

/** Of several names for one OID, the best. A column that only picks the rows of another says nothing new. */
function readableObjects(matches: readonly Match[]): Match[] {
  const byOid = new Map<string, Match>();
  const pickers = new Set(matches.map(({ node, where }) => where?.column !== node && where?.column));
  for (const match of matches) {
    const key = formatOid(match.node.oid);
    if (holdsValue(match.node) && !pickers.has(match.node) && !byOid.has(key)) byOid.set(key, match);
  }
  return [...byOid.values()];
}

/** By dotted OID. One walk reads them side by side, and starts again after a column that is too long. */
async function readColumns(
  session: Session,
  nodes: readonly MibNode[],
  options: ReadingOptions,
): Promise<Map<string, Column>> {
  const columns = rangesOf(nodes.map(({ oid }) => oid)).map(
    ({ root }): Column => ({ root, varbinds: [], isCut: false }),
  );
  for (let rest = columns; rest.length > 0; ) rest = await fill(session, rest, options);
  return new Map(columns.map((column) => [formatOid(column.root), column]));
}

/** Resolves to the columns after the first that is too long. */
async function fill(
  session: Session,
  columns: readonly Column[],
  options: ReadingOptions,
): Promise<Column[]> {
  let at = 0;
  for await (const batch of walkSubtrees(
    session,
    columns.map(({ root }) => root),
    options,
  )) {
    for (const varbind of batch) {
      while (at + 1 < columns.length && compareOids(varbind.oid, columns[at + 1]!.root) > 0) at++;
      const column = columns[at]!;
      column.isCut = column.varbinds.length === options.maxRows;
      if (column.isCut) return columns.slice(at + 1);
      column.varbinds.push(varbind);
    }
  }
  return [];
}

function readingOf(match: Match, columns: ReadonlyMap<string, Column>): Reading | undefined {
  const { node, where } = match;
  const instance = ({ oid }: Varbind): string => formatOid(oid.slice(node.oid.length));
  let { varbinds = [], isCut = false } = columns.get(formatOid(node.oid)) ?? {};
  if (where) {
    const wanted = where.labels.map(({ value }) => value);
    const labelled = columns.get(formatOid(where.column.oid))?.varbinds ?? [];
    const rows = new Set(
      labelled.filter(({ value }) => labelsOf(value).some((label) => wanted.includes(label))).map(instance),
    );
    varbinds = varbinds.filter((varbind) => rows.has(instance(varbind)));
  }
  return varbinds.length > 0 ? { match, varbinds, isCut } : undefined;
}

/** The numbers of an enumeration's label, or of the BITS that are set. */
function labelsOf(value: Value): number[] {
  if (value.type === 'OctetString') return setBits(value.value);
  return value.type === 'Integer' || value.type === 'Gauge32' ? [value.value] : [];
}
