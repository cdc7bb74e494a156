import { BerReader } from '../ber/reader.js';
import { BerWriter } from '../ber/writer.js';
import { compareOids, hasPrefix, type Oid } from '../protocol/oid.js';
import { isMissing, type Varbind } from '../protocol/value.js';
import { readValue, writeValue } from '../protocol/value-codec.js';
import type { Session } from '../session/session.js';
import { type WalkOptions, walkBatches } from '../walk/walk.js';
import type { Side } from './compare.js';

const ISO: Oid = [1];
const BATCH = 1000;

/** What an agent has at or below `roots`: with none, all that it has. */
export async function* agentSide(session: Session, roots: readonly Oid[], options: WalkOptions): Side {
  if (roots.length === 0) yield* walkBatches(session, ISO, options);
  let last: Oid | undefined;
  for (const root of roots.toSorted(compareOids)) {
    if (last && hasPrefix(root, last)) continue;
    last = root;
    let isEmpty = true;
    for await (const batch of walkBatches(session, root, options)) {
      isEmpty = false;
      yield batch;
    }
    // It may be an object itself.
    if (isEmpty) yield (await session.get([root])).filter(({ value }) => !isMissing(value));
  }
}

/** As `agentSide`, for a recording. */
export async function* recordedSide(varbinds: Iterable<Varbind>, roots: readonly Oid[]): Side {
  let batch: Varbind[] = [];
  for (const varbind of varbinds) {
    if (roots.length > 0 && !roots.some((root) => hasPrefix(varbind.oid, root))) continue;
    const received = asReceived(varbind);
    if (!isMissing(received.value)) batch.push(received);
    if (batch.length < BATCH) continue;
    yield batch;
    batch = [];
  }
  yield batch;
}

/** A recording keeps an odd encoding as raw bytes, which a manager reads as the value that they are. */
function asReceived(varbind: Varbind): Varbind {
  if (varbind.value.type !== 'invalid') return varbind;
  const writer = new BerWriter();
  writeValue(writer, varbind.value);
  return { oid: varbind.oid, value: readValue(new BerReader(writer.finish())) };
}
