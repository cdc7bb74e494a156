import type { Mib } from '../mib/model.js';
import { AgentError } from '../protocol/error-status.js';
import { compareOids, type OidLike, toOid } from '../protocol/oid.js';
import { isMissing, type Varbind } from '../protocol/value.js';
import type { Session } from '../session/session.js';
import { walkSequentially } from './sequential.js';

export interface WalkOptions {
  /** Objects to ask for at a time. SNMPv1 can only ask for one. */
  readonly maxRepetitions?: number | undefined;
  /** Goes on where OIDs do not increase, unless they run in a circle. */
  readonly allowDisorder?: boolean | undefined;
  /** The most requests to have open at once. 8 unless given. */
  readonly inFlight?: number | undefined;
  /** Tells where columns are, which makes a walk faster. */
  readonly mib?: Mib | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** Every object below `root`, in order, as it arrives. Throws, after all that came before, if it cannot finish. */
export async function* walk(
  session: Session,
  root: OidLike,
  options: WalkOptions = {},
): AsyncGenerator<Varbind> {
  for await (const batch of walkBatches(session, root, options)) yield* batch;
}

/** `walk`, with a reply's varbinds at a time, which costs less for each. */
export async function* walkBatches(
  session: Session,
  root: OidLike,
  { maxRepetitions = 10, ...options }: WalkOptions = {},
): AsyncGenerator<readonly Varbind[]> {
  const bulk = session.version === '1' ? undefined : { nonRepeaters: 0, maxRepetitions };
  try {
    for await (const batch of walkSequentially(session, toOid(root), { ...options, bulk })) {
      const present = batch.filter(({ value }) => !isMissing(value));
      if (present.length > 0) yield present;
    }
  } catch (error) {
    if (!(error instanceof AgentError && error.status === 'noSuchName')) throw error;
  }
}

/** Every object below any of `roots`, such as the columns of a table, in OID order. Roots are read side by side. */
export async function* walkSubtrees(
  session: Session,
  roots: readonly OidLike[],
  options: WalkOptions = {},
): AsyncGenerator<readonly Varbind[]> {
  for (const root of roots.map(toOid).sort(compareOids)) yield* walkBatches(session, root, options);
}
