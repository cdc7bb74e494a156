import type { Mib } from '../../core/mib/model.js';
import { formatOid, type Oid } from '../../core/protocol/oid.js';
import { monotonic } from '../../core/time.js';
import type { WalkReply } from '../../core/walk/sequential.js';
import type { WalkOptions } from '../../core/walk/walk.js';
import { isTerminal } from '../../output/is-terminal.js';
import { stdout } from '../../output/sink.js';
import { StatusLine } from '../../output/status-line.js';
import { writeStderr } from '../../output/stderr.js';
import { escapeLine } from '../../output/terminal.js';
import { WalkTally } from '../../output/walk-tally.js';
import type { Context } from '../command.js';
import type { FastWalkOptions } from '../options/walk.js';
import type { Query } from './query.js';

export type ObservedOptions = Pick<WalkOptions, 'mib' | 'inFlight' | 'onReply'>;

/** A walk that takes fewer seconds than this shows no progress. */
const LONG_WALK = 0.5;

/** Runs `work` with the walk options that the flags ask for, shows its progress, and prints --stats after it. */
export async function observeWalk<Result>(
  { options, compat }: Context<FastWalkOptions>,
  { session, agent }: Query,
  mib: Mib,
  work: (options: ObservedOptions) => Promise<Result>,
  { printsAtEnd = false } = {},
): Promise<Result> {
  const { inFlight, stats } = options;
  // A run over many agents has a progress line of its own, and results on a terminal show progress themselves.
  const showsProgress =
    !compat &&
    agent === undefined &&
    isTerminal(2) &&
    (printsAtEnd || !stdout.isTerminal) &&
    process.env.TERM !== 'dumb';
  if (!showsProgress && !stats) return work({ mib, inFlight });

  const started = monotonic();
  const seconds = (): number => (monotonic() - started) / 1000;
  const tally = new WalkTally();
  let status: StatusLine | undefined;
  const onReply = (reply: WalkReply): void => {
    tally.add(reply);
    if (!showsProgress || seconds() < LONG_WALK) return;
    status ??= new StatusLine(() =>
      tally.progress(seconds(), session.stats.retries, (oid) => shortName(mib, oid)),
    );
  };
  try {
    return await work({ mib, inFlight, onReply });
  } finally {
    status?.close();
    if (stats) {
      const lead = agent === undefined ? '' : `${escapeLine(agent)} `;
      const lines = tally.summary(seconds(), session.stats).map((line) => `${lead}${line}\n`);
      await stdout.flush().finally(() => writeStderr(lines.join('')));
    }
  }
}

function shortName(mib: Mib, oid: Oid): string {
  const node = mib.closest(oid);
  return node.module ? escapeLine([node.name, ...oid.slice(node.oid.length)].join('.')) : formatOid(oid);
}
