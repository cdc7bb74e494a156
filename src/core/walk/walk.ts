import type { Mib } from '../mib/model.js';
import { type OidLike, toOid } from '../protocol/oid.js';
import { isMissing, type Varbind } from '../protocol/value.js';
import type { Session } from '../session/session.js';
import { type FastOptions, walkFast } from './fast.js';
import type { WalkMemory } from './memory.js';
import { rangesOf } from './range.js';
import { isEndOfMib, type WalkReply } from './sequential.js';

export interface WalkOptions {
  /** The most objects to ask for at a time. Unless given, as many as fill a datagram, up to 50. */
  readonly maxRepetitions?: number | undefined;
  /** Goes on where OIDs do not increase, unless they run in a circle. */
  readonly allowDisorder?: boolean | undefined;
  /** The most requests to have open at once. 8 unless given. */
  readonly inFlight?: number | undefined;
  /** Starts after this OID. The last one of a walk that failed resumes it. */
  readonly from?: OidLike | undefined;
  /** Tells where columns are, which makes a walk faster. */
  readonly mib?: Mib | undefined;
  /** Kept by the caller for one agent. It makes a repeated walk faster. */
  readonly memory?: WalkMemory | undefined;
  readonly signal?: AbortSignal | undefined;
  /** Sees each reply as it arrives, which is not in the order of the walk. */
  readonly onReply?: ((reply: WalkReply) => void) | undefined;
}

/** Every object below `root`, in order, as it arrives. Throws, after all that came before, if it cannot finish. */
export async function* walk(
  session: Session,
  root: OidLike,
  options: WalkOptions = {},
): AsyncGenerator<Varbind> {
  for await (const batch of walkBatches(session, root, options)) yield* batch;
}

/** `walk`, with many varbinds at a time, which costs less for each. */
export function walkBatches(
  session: Session,
  root: OidLike,
  options: WalkOptions = {},
): AsyncGenerator<readonly Varbind[]> {
  return walkSubtrees(session, [root], options);
}

/** Every object below any of `roots`, such as the columns of a table, in OID order. Roots are read side by side. */
export async function* walkSubtrees(
  session: Session,
  roots: readonly OidLike[],
  options: WalkOptions & Pick<FastOptions, 'stride' | 'retriesEarly'> = {},
): AsyncGenerator<readonly Varbind[]> {
  const from = options.from === undefined ? undefined : toOid(options.from);
  const ranges = rangesOf(roots.map(toOid), from);
  try {
    for await (const batch of walkFast(session, ranges, { ...options, pastHoles: true })) {
      const present = batch.filter(({ value }) => !isMissing(value));
      if (present.length > 0) yield present;
    }
  } catch (error) {
    if (!isEndOfMib(error)) throw error;
  }
}
