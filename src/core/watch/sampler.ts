import type { Mib } from '../mib/model.js';
import { holdsValue } from '../mib/names/table-columns.js';
import { Arrivals } from '../poll/arrivals.js';
import {
  type Count,
  countOf,
  increase,
  isCounter,
  type Moment,
  restarted,
  SYS_UP_TIME,
  uptimeOf,
} from '../poll/rate.js';
import { formatOid, hasPrefix, type Oid } from '../protocol/oid.js';
import { isMissing, NO_SUCH_OBJECT, type Varbind } from '../protocol/value.js';
import type { Session } from '../session/session.js';
import { type Clock, monotonic } from '../time.js';
import { walkSubtrees } from '../walk/walk.js';
import { Labels } from './labels.js';

export interface SamplerOptions {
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
}

interface Target {
  readonly oid: Oid;
  /** Whether it has objects below it, as the MIB says of a column. Of others, the agent tells. */
  isSubtree: boolean;
}

interface Reading extends Varbind {
  readonly time: number;
  readonly target: Target;
}

/** Reads the same objects again and again, and works out the rates of counters. */
export class Sampler {
  readonly #session: Session;
  readonly #options: SamplerOptions;
  readonly #now: Clock;
  readonly #targets: readonly Target[];
  readonly #labels: Labels;
  #counts = new Map<string, { readonly count: Count | undefined; readonly time: number }>();
  #moment: Moment | undefined;

  constructor(session: Session, oids: readonly Oid[], options: SamplerOptions) {
    this.#session = session;
    this.#options = options;
    this.#now = options.now ?? monotonic;
    this.#targets = oids.map((oid) => targetOf(oid, options.mib));
    this.#labels = new Labels(session, options);
  }

  /** After a round that fails, the next has no rates: a counter may have wrapped twice meanwhile. */
  async read(): Promise<Round> {
    const counts = this.#counts;
    this.#counts = new Map();
    const { readings, first, last } = await this.#readAll();
    // A restart within the round leaves no way to tell which values came before it.
    const torn = restarted(first, last);
    const isNew = torn || (this.#moment !== undefined && restarted(this.#moment, first));
    const sawUptime = this.#moment?.uptime !== undefined && last.uptime !== undefined;
    if (isNew) this.#labels.forget();
    const rows = readings.map(({ oid, target }) => ({ oid, index: this.#indexOf(oid, target) }));
    const labels = await this.#labels.of(rows);
    this.#moment = last;
    const samples = readings.map(({ oid, value, time }, at): Sample => {
      const sample = { oid, value, index: rows[at]!.index, label: labels[at] };
      if (!isCounter(value)) return { ...sample, rate: undefined };
      const key = formatOid(oid);
      if (!torn) this.#counts.set(key, { count: countOf(value), time });
      const before = isNew ? undefined : counts.get(key);
      const risen = before && time > before.time ? increase(before.count, value, sawUptime) : undefined;
      return { ...sample, rate: risen === undefined ? null : (risen * 1000) / (time - before!.time) };
    });
    return { samples, uptime: last.uptime, restarted: isNew };
  }

  /** In the order of the targets, each object once, with the agent's uptime before and after. */
  async #readAll(): Promise<{ readings: Reading[]; first: Moment; last: Moment }> {
    const found = new Map<Target, Reading[]>(this.#targets.map((target) => [target, []]));
    const singles = this.#targets.filter(({ isSubtree }) => !isSubtree);
    const { sent } = this.#session.stats;
    const [first, varbinds] = await this.#get(singles.map(({ oid }) => oid));
    for (const [at, target] of singles.entries()) {
      if (!isMissing(varbinds[at]!.value))
        found.get(target)!.push({ ...varbinds[at]!, time: first.time, target });
    }
    await this.#walk(new Map([...found].filter(([, readings]) => readings.length === 0)));
    const [last] = this.#session.stats.sent > sent + 1 ? await this.#get([]) : [first];
    const readings = new Map<string, Reading>();
    for (const [target, own] of found) {
      const value = varbinds[singles.indexOf(target)]?.value ?? NO_SUCH_OBJECT;
      if (own.length === 0) own.push({ oid: target.oid, value, time: first.time, target });
      for (const reading of own) readings.set(formatOid(reading.oid), reading);
    }
    return { readings: [...readings.values()], first, last };
  }

  async #get(oids: readonly Oid[]): Promise<[Moment, Varbind[]]> {
    const [uptime, ...varbinds] = await this.#session.get([SYS_UP_TIME, ...oids], this.#options);
    return [{ time: this.#now(), uptime: uptimeOf(uptime!.value) }, varbinds];
  }

  /** Adds to each target's list what lies below it. */
  async #walk(found: ReadonlyMap<Target, Reading[]>): Promise<void> {
    const { mib, signal } = this.#options;
    const isInner = (oid: Oid): boolean =>
      roots.some((root) => root.length < oid.length && hasPrefix(oid, root));
    const roots = [...new Map([...found.keys()].map(({ oid }) => [formatOid(oid), oid])).values()];
    const outer = roots.filter((oid) => !isInner(oid));
    if (outer.length === 0) return;
    const arrivals = new Arrivals(this.#now);
    for await (const batch of walkSubtrees(this.#session, outer, {
      mib,
      signal,
      onReply: arrivals.onReply,
    })) {
      for (const [target, readings] of found) {
        for (const { oid, value } of batch) {
          if (hasPrefix(oid, target.oid)) readings.push({ oid, value, time: arrivals.timeOf(value), target });
        }
        target.isSubtree ||= readings.length > 0;
      }
    }
  }

  #indexOf(oid: Oid, target: Target): Oid {
    const node = this.#options.mib.closest(oid);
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
