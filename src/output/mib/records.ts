import type { Sink } from '../sink.js';
import type { NodeRecord } from './node-record.js';

export const NODE_COLUMNS: readonly (keyof NodeRecord)[] = [
  'oid',
  'name',
  'kind',
  'type',
  'convention',
  'hint',
  'enums',
  'ranges',
  'units',
  'access',
  'status',
  'indexes',
  'augments',
  'objects',
  'default',
  'description',
];

/** Writes pieces of text no faster than the reader takes them. */
export async function writeAll(sink: Sink, pieces: Iterable<string>): Promise<void> {
  let count = 0;
  for (const piece of pieces) {
    sink.write(piece);
    if (++count % 256 === 0) await sink.drained();
  }
}
