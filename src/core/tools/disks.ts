import type { ByteText } from '../byte-text.js';
import type { Oid } from '../protocol/oid.js';
import { isMissing, type Value } from '../protocol/value.js';
import { MIB_2 } from '../protocol/well-known.js';
import { type AgentReader, numberOf, textOf } from './reader.js';

export interface Disk {
  readonly index: Oid;
  readonly description: ByteText | undefined;
  /** In bytes, as `used` is. */
  readonly size: number | undefined;
  readonly used: number | undefined;
}

const HR_STORAGE_ENTRY: Oid = [...MIB_2, 25, 2, 3, 1];
const DSK_ENTRY: Oid = [1, 3, 6, 1, 4, 1, 2021, 9, 1];
const KIBIBYTE = 1024;

/** The rows of hrStorageTable, or those of dskTable if it has none or `onlyDskTable` is set. */
export async function* readDisks(reader: AgentReader, onlyDskTable: boolean): AsyncGenerator<Disk> {
  let found = false;
  if (!onlyDskTable) {
    for await (const [index, description, unit, size, used] of rows(reader, HR_STORAGE_ENTRY, [3, 4, 5, 6])) {
      found = true;
      // A size with no unit is taken to be in kilobytes, as snmpdf takes it.
      const bytes = numberOf(unit) || KIBIBYTE;
      yield { index, description: textOf(description), size: times(size, bytes), used: times(used, bytes) };
    }
  }
  if (found) return;
  for await (const [index, path, size, used] of rows(reader, DSK_ENTRY, [2, 6, 8])) {
    yield { index, description: textOf(path), size: times(size, KIBIBYTE), used: times(used, KIBIBYTE) };
  }
}

async function* rows(
  reader: AgentReader,
  entry: Oid,
  columns: readonly number[],
): AsyncGenerator<[index: Oid, ...values: (Value | undefined)[]]> {
  for (const { index } of (await reader.column([...entry, 1])) ?? []) {
    const reply = await reader.session.get(columns.map((column) => [...entry, column, ...index]));
    const values = reply.map(({ value }) => (isMissing(value) ? undefined : value));
    // snmpdf leaves out a row with a hole.
    if (reader.asNetSnmp && reply.some(({ value }) => value.type === 'noSuchInstance')) continue;
    yield reader.losesAll(values) ? [index] : [index, ...values];
  }
}

/** The counts are Integer32, which turns negative on a disk of 2^31 units or more. */
function times(count: Value | undefined, unit: number): number | undefined {
  const number = numberOf(count);
  return number === undefined ? undefined : (number < 0 ? number >>> 0 : number) * unit;
}
