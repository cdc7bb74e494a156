// The rates between two snapshots of an agent. All state is the caller's, and is plain data that survives
// JSON and holds no secret, so the next snapshot may be taken on another machine.
import { randomUUID } from 'node:crypto';
import { type Fall, nextStep } from './counter.js';
import type { Snapshot } from './snapshot.js';
import { MS_PER_TICK, restarted, type Uptime, wasFalseStart } from './uptime.js';
import type { Count } from './values.js';

/** When a snapshot was taken. */
export interface SnapshotTime {
  /** When the agent first answered, in milliseconds since 1970. */
  readonly time: number;
  /** The same moment on a monotonic clock, and which clock that is. */
  readonly steady: number;
  readonly clock: string;
  readonly uptime?: Uptime;
}

/** What one snapshot leaves for the next. Its lists have an entry for each value. */
export interface Baseline extends SnapshotTime {
  /** Polls since then that got no answer. */
  readonly missed: number;
  readonly counts: readonly (Count | null)[];
  /** How many milliseconds after the moment each value came. */
  readonly delays: readonly number[];
  /** Each counter's pace, or -1 where it has had no rate. Stored state may lack this and `falls`. */
  readonly paces?: readonly number[];
  /** By the place of the value. */
  readonly falls?: Readonly<Record<number, Fall>>;
}

const NO_PACE = -1;
/** Past this, a 32-bit counter may have gone round unseen, so the next rate is a gap. */
const MAX_MISSED = 2;
const MAX_CLOCK_SKEW = 60_000;

/** A name for a monotonic clock, which no other process has. */
export function newClockName(): string {
  return randomUUID().slice(0, 13);
}

/** What is left of a baseline after a poll with no answer. */
export function afterSilence<Kept extends Baseline>(baseline: Kept | undefined): Kept | undefined {
  return baseline && baseline.missed < MAX_MISSED ? { ...baseline, missed: baseline.missed + 1 } : undefined;
}

/** Works out the rates of one snapshot, and with them the baseline for the next. */
export class Rates {
  /** The agent has started again since the baseline, or while the snapshot was taken. */
  readonly restarted: boolean;
  readonly baseline: Baseline;
  readonly #snapshot: Snapshot;
  /** Undefined where there can be no rates. */
  readonly #before: Baseline | undefined;
  readonly #elapsed: number;
  readonly #paces: number[];
  readonly #falls: Record<number, Fall> = {};

  constructor(snapshot: Snapshot, moment: SnapshotTime, before: Baseline | undefined) {
    const elapsed = before ? elapsedSince(before, moment) : 0;
    this.restarted = snapshot.torn || restarted(before?.uptime, moment.uptime, elapsed);
    const isBroken = this.restarted || wasFalseStart(before?.uptime, moment.uptime, elapsed);
    this.#snapshot = snapshot;
    this.#before = elapsed > 0 && !isBroken ? before : undefined;
    this.#elapsed = elapsed;
    this.#paces = snapshot.counts.map(() => NO_PACE);
    this.baseline = {
      ...moment,
      missed: 0,
      // There is no telling which values of a torn snapshot came before the restart.
      counts: snapshot.torn ? [] : snapshot.counts,
      delays: snapshot.times.map((time) => Math.max(0, Math.round(time - moment.steady))),
      paces: this.#paces,
      falls: this.#falls,
    };
  }

  /**
   * The rise a second of the snapshot's value `at`, which the earlier one had at `earlier`. Undefined for a
   * gap. Call it for every counter, since the baseline learns from each call.
   */
  measure(at: number, earlier: number | undefined): number | undefined {
    const before = this.#before;
    if (!before || earlier === undefined) return undefined;
    const last = before.counts[earlier] ?? null;
    const count = this.#snapshot.counts[at] ?? null;
    const span = this.#elapsed + this.baseline.delays[at]! - before.delays[earlier]!;
    if (last === null || count === null || !(span > 0)) return undefined;
    const pace = before.paces?.[earlier] ?? NO_PACE;
    const sawUptime = before.uptime !== undefined && this.baseline.uptime !== undefined;
    const step = nextStep(
      { count: last, pace: pace < 0 ? undefined : pace, fall: before.falls?.[earlier] },
      count,
      this.#snapshot.values[at]!.type,
      { span, sawUptime, hasMisses: before.missed > 0 },
    );
    // Whole numbers keep stored state short, and rounding up keeps a slow counter from seeming idle.
    if (step.pace !== undefined) this.#paces[at] = Math.ceil(step.pace);
    if (step.fall) this.#falls[at] = step.fall;
    return step.rate;
  }
}

/** In milliseconds. Two machines' clocks may differ, and the agent's own is the one that both have seen. */
function elapsedSince(before: SnapshotTime, now: SnapshotTime): number {
  if (before.clock === now.clock) return now.steady - before.steady;
  const byWall = now.time - before.time;
  const byAgent = ((now.uptime ?? Number.NaN) - (before.uptime ?? Number.NaN)) * MS_PER_TICK;
  return byAgent > 0 && Math.abs(byAgent - byWall) <= MAX_CLOCK_SKEW ? byAgent : byWall;
}
