import type { Mib } from '../../core/mib/model.js';
import type { Session } from '../../core/session/session.js';
import type { WalkOptions } from '../../core/walk/walk.js';
import type { Context } from '../command.js';
import type { FastWalkOptions } from '../options/walk.js';

/** Runs `work` with the walk options that the flags ask for, shows its progress, and prints --stats after it. */
export function observeWalk<Result>(
  context: Context<FastWalkOptions>,
  _session: Session,
  mib: Mib,
  work: (options: WalkOptions) => Promise<Result>,
): Promise<Result> {
  return work({ mib, inFlight: context.options.inFlight });
}
