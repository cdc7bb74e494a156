import type { SnmpError } from '../errors.js';
import type { Mib } from '../mib/model.js';
import { holdsValue } from '../mib/names/table-columns.js';
import { formatOid, hasPrefix, type Oid } from '../protocol/oid.js';
import { isMissing, NO_SUCH_OBJECT, type Value, type Varbind } from '../protocol/value.js';
import { type Baseline, newClockName, Rates } from '../sampling/rates.js';
import { RowLabels } from '../sampling/row-labels.js';
import { Snapshot, type SnapshotOptions } from '../sampling/snapshot.js';
import { isCounter } from '../sampling/values.js';
import { AdaptiveGet } from '../session/adaptive-get.js';
import type { Session } from '../session/session.js';
import { type Clock, monotonic } from '../time.js';
import { WalkMemory } from '../walk/memory.js';

export interface WatcherOptions {
  readonly mib: Mib;
  /** The column that names each row. */
  readonly label?: Oid | undefined;
  readonly signal?: AbortSignal | undefined;
  readonly now?: Clock;
}

/** One value at one time. */
export interface Sample extends Varbind {
  /** The part of the OID that says which row it is in. Empty for a scalar. */
  readonly index: Oid;
  readonly label: string | undefined;
  /** Of a counter only: its increase a second, or null where that is not known. */
  readonly rate: number | null | undefined;
}

/** All that is watched, read once. */
export interface Round {
  readonly samples: readonly Sample[];
  readonly uptime: number | undefined;
  /** The agent has started again since the round before. */
  readonly restarted: boolean;
  /** The agent failed on an object, which has no sample. */
  readonly error: SnmpError | undefined;
}

interface Target {
  readonly oid: Oid;
  /** Whether it has objects below it, as the MIB says of a column. Of others, the agent tells. */
  isSubtree: boolean;
}

/** An object that a target stands for, and its place in the snapshot. */
interface Found {
  readonly oid: Oid;
  readonly target: Target;
  readonly at: number;
}

/** About as many as keep a request and its reply within one datagram. */
const MAX_NAMES = 50;

/** Reads the same objects again and again, with their labels and the rates of counters. */
export class Watcher {
  readonly #session: Session;
  readonly #mib: Mib;
  readonly #snapshotOptions: SnapshotOptions;
  readonly #targets: readonly Target[];
  readonly #labels: RowLabels;
  readonly #walkMemory = new WalkMemory();
  readonly #clock = newClockName();
  #baseline: Baseline | undefined;
  /** The place of each object in the baseline. */
  #places = new Map<string, number>();

  constructor(
    session: Session,
    oids: readonly Oid[],
    { mib, label, signal, now = monotonic }: WatcherOptions,
  ) {
    this.#session = session;
    this.#mib = mib;
    this.#snapshotOptions = { getter: new AdaptiveGet(), maxNames: MAX_NAMES, now, signal };
    this.#targets = oids.map((oid) => targetOf(oid, mib));
    this.#labels = new RowLabels(session, { ...this.#snapshotOptions, mib, column: label });
  }

  /** After a round that fails, the next has no rates: a counter may have wrapped twice meanwhile. */
  async read(): Promise<Round> {
    const earlier = this.#places;
    this.#places = new Map();
    const snapshot = new Snapshot(this.#snapshotOptions);
    const found = await this.#readAll(snapshot);
    const { uptime, error, answeredAt } = snapshot;
    const moment = { time: Date.now(), steady: answeredAt!, clock: this.#clock, uptime };
    const rates = new Rates(snapshot, moment, this.#baseline);
    if (rates.restarted) this.#labels.forget();
    const rows = [...found.values()].map(({ oid, target }) => ({ oid, index: this.#indexOf(oid, target) }));
    const labels = await this.#labels.of(rows);
    const samples = [...found].map(([key, { at }], n): Sample => {
      const value = snapshot.values[at]!;
      const rate = isCounter(value) ? (rates.measure(at, earlier.get(key)) ?? null) : undefined;
      this.#places.set(key, at);
      return { ...rows[n]!, value, label: labels[n], rate };
    });
    this.#baseline = rates.baseline;
    return { samples, uptime, restarted: rates.restarted, error };
  }

  /** By OID, in the order of the targets, and each object once. */
  async #readAll(snapshot: Snapshot): Promise<Map<string, Found>> {
    const session = this.#session;
    const { sent } = session.stats;
    const singles = this.#targets.filter(({ isSubtree }) => !isSubtree);
    const oids = singles.map(({ oid }) => oid);
    await snapshot.get(session, oids, true);
    const answerTo = (target: Target): Value => snapshot.values[singles.indexOf(target)] ?? NO_SUCH_OBJECT;
    const absent = this.#targets.filter((target) => isMissing(answerTo(target)));
    const walked = await this.#walk(snapshot, absent);
    if (session.stats.sent > sent + 1) await snapshot.checkUptime(session);

    const found = new Map<string, Found>();
    for (const target of this.#targets) {
      const below = absent.includes(target) ? walked.filter(({ oid }) => hasPrefix(oid, target.oid)) : [];
      for (const { oid, at } of below) found.set(formatOid(oid), { oid, target, at });
      const hasFailed = snapshot.error !== undefined && answerTo(target).type === 'Null';
      if (below.length > 0) target.isSubtree = true;
      else if (!hasFailed) {
        const at = target.isSubtree ? snapshot.add(NO_SUCH_OBJECT) : singles.indexOf(target);
        found.set(formatOid(target.oid), { oid: target.oid, target, at });
      }
    }
    return found;
  }

  /** Adds what lies below the targets to the snapshot. Each subtree comes in the order of its OIDs. */
  async #walk(snapshot: Snapshot, targets: readonly Target[]): Promise<Omit<Found, 'target'>[]> {
    const roots = [...new Map(targets.map(({ oid }) => [formatOid(oid), oid])).values()];
    const outer = roots.filter((oid) => !roots.some((root) => root !== oid && hasPrefix(oid, root)));
    if (outer.length === 0) return [];
    const rows = await snapshot.readRows(this.#session, outer, { mib: this.#mib, memory: this.#walkMemory });
    return rows.flatMap(({ index, cells }) =>
      cells.flatMap((cell, n) => (cell ? [{ oid: [...outer[n]!, ...index], at: snapshot.add(cell) }] : [])),
    );
  }

  #indexOf(oid: Oid, target: Target): Oid {
    const node = this.#mib.closest(oid);
    if (holdsValue(node)) return node.parent?.index ? oid.slice(node.oid.length) : [];
    const index = oid.slice(target.isSubtree ? target.oid.length : -1);
    return index.length === 1 && index[0] === 0 ? [] : index;
  }
}

/** A scalar may be named without its `.0`. */
function targetOf(oid: Oid, mib: Mib): Target {
  const node = mib.closest(oid);
  if (node.oid.length < oid.length || !holdsValue(node)) return { oid, isSubtree: false };
  return node.parent?.index ? { oid, isSubtree: true } : { oid: [...oid, 0], isSubtree: false };
}
