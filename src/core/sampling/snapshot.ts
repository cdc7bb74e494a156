// One reading of an agent, for `poll` and `watch` alike: each value with the time that it came, and sysUpTime.
import type { SnmpError } from '../errors.js';
import type { Oid } from '../protocol/oid.js';
import type { Value } from '../protocol/value.js';
import { SYS_UP_TIME } from '../protocol/well-known.js';
import type { AdaptiveGet } from '../session/adaptive-get.js';
import type { Session } from '../session/session.js';
import type { Clock } from '../time.js';
import { type RowOptions, readRows, type TableRow } from '../walk/table.js';
import { restarted, type Uptime, uptimeOf } from './uptime.js';
import { type Count, countOf } from './values.js';

export interface SnapshotOptions {
  /** The agent's own, which is kept from one snapshot to the next. */
  readonly getter: AdaptiveGet;
  /** The most names in one GET. */
  readonly maxNames: number;
  readonly now: Clock;
  readonly signal?: AbortSignal | undefined;
}

/** What an agent has said so far. It stands even if a later request fails. */
export class Snapshot {
  /** Undefined for a hole, and for what was never answered. */
  readonly values: (Value | undefined)[] = [];
  /** The number in each value. */
  readonly counts: (Count | null)[] = [];
  /** When each value came. A retry can put seconds between two of one snapshot. */
  readonly times: number[] = [];
  uptime: Uptime;
  /** When the first answer came. */
  answeredAt: number | undefined;
  /** The agent may have restarted in the middle, so no value is fit for a rate. */
  torn = false;
  /** Why the agent failed on an object, for the first that it did. That object's value is NULL. */
  error: SnmpError | undefined;
  readonly #options: SnapshotOptions;
  /** A walk holds values back until all before them have come, so its rows do not tell when that was. */
  readonly #arrivals = new Map<Value | undefined, number>();

  constructor(options: SnapshotOptions) {
    this.#options = options;
  }

  /** The first request. It adds a value for each OID, and reads sysUpTime before them if asked to. */
  async get(session: Session, oids: readonly Oid[], withUptime: boolean): Promise<void> {
    const { getter, maxNames, signal, now } = this.#options;
    const onValue = (at: number, value: Value, error?: SnmpError): void => {
      const time = now();
      this.answeredAt ??= time;
      this.error ??= error;
      if (withUptime && at === 0) this.uptime = uptimeOf(value);
      else this.#set(withUptime ? at - 1 : at, value, time);
    };
    await getter.read(session, withUptime ? [SYS_UP_TIME, ...oids] : oids, { maxNames, signal, onValue });
  }

  /** Reads columns, or any other subtrees that do not overlap. The caller picks cells to `add`. */
  readRows(session: Session, columns: readonly Oid[], options: RowOptions): Promise<TableRow[]> {
    const { now, signal } = this.#options;
    return readRows(session, columns, {
      ...options,
      signal,
      onReply: ({ varbinds }) => {
        const time = now();
        this.answeredAt ??= time;
        for (const { value } of varbinds) this.#arrivals.set(value, time);
      },
    });
  }

  /** Adds a cell from `readRows`, or a hole, and gives its place. */
  add(value: Value | undefined): number {
    this.#set(this.values.length, value, this.#arrivals.get(value) ?? 0);
    return this.values.length - 1;
  }

  /** Reads sysUpTime once more, to find out whether the snapshot is torn. */
  async checkUptime(session: Session): Promise<void> {
    if (this.uptime === undefined) return;
    const { getter, signal, now } = this.#options;
    this.torn = true;
    const onValue = (_: number, value: Value): void => {
      this.torn = restarted(this.uptime, uptimeOf(value), now() - this.answeredAt!);
      // So that the next snapshot is held against the agent's new start.
      if (this.torn) [this.uptime, this.answeredAt] = [uptimeOf(value), now()];
    };
    await getter.read(session, [SYS_UP_TIME], { maxNames: 1, signal, onValue });
  }

  #set(at: number, value: Value | undefined, time: number): void {
    while (this.values.length < at) this.#set(this.values.length, undefined, 0);
    this.values[at] = value;
    this.counts[at] = countOf(value);
    this.times[at] = time;
  }
}
