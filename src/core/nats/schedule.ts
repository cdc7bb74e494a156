// When each job is due. Every worker works this out alike from the job alone, whatever else its file holds.
import { createHash } from 'node:crypto';
import type { Job } from '../poll/job.js';

export interface ScheduledJob {
  readonly job: Job;
  /** The same wherever the name, the agent, the interval and the charts are. No secret goes into it. */
  readonly id: string;
  /** Round N of the job starts at N intervals and this many milliseconds after 1970. */
  readonly offset: number;
}

/** A poll this far through its round counts for the next, since a rate over a moment is mostly noise. */
const TOO_LATE = 0.75;

export class Schedule {
  /** The same for the workers that have the same jobs. */
  readonly id: string;
  readonly entries: ReadonlyMap<string, ScheduledJob>;
  readonly shortestInterval: number;
  /** By interval, each in the order of the offsets. */
  readonly #groups = new Map<number, ScheduledJob[]>();

  constructor(jobs: readonly Job[]) {
    const entries = jobs.map(scheduled).sort((a, b) => a.offset - b.offset);
    for (const entry of entries) {
      const { interval } = entry.job;
      if (!this.#groups.has(interval)) this.#groups.set(interval, []);
      this.#groups.get(interval)!.push(entry);
    }
    this.entries = new Map(entries.map((entry) => [entry.id, entry]));
    this.id = digest([...this.entries.keys()].sort()).toString('hex', 0, 8);
    this.shortestInterval = Math.min(...this.#groups.keys());
  }

  /** The rounds that start after `from` and no later than `to`, but only the last one of each job. */
  *due(from: number, to: number): Generator<[entry: ScheduledJob, round: number]> {
    for (const [interval, group] of this.#groups) {
      const start = Math.max(from, to - interval);
      for (let round = Math.floor(start / interval); round * interval <= to; round++) {
        const base = round * interval;
        for (let at = firstAfter(group, start - base); group[at] && base + group[at]!.offset <= to; at++) {
          yield [group[at]!, round];
        }
      }
    }
  }
}

/** The round that a poll at this time counts for. */
export function roundAt({ job, offset }: ScheduledJob, time: number): number {
  return Math.floor((time - offset) / job.interval + 1 - TOO_LATE);
}

/** Workers of every release must agree on this recipe. */
function scheduled(job: Job): ScheduledJob {
  const hash = digest([job.name, job.agent, job.interval, job.plan.key]);
  return { job, id: hash.toString('hex', 0, 10), offset: hash.readUIntBE(10, 6) % job.interval };
}

function digest(parts: readonly unknown[]): Buffer {
  return createHash('sha256').update(JSON.stringify(parts)).digest();
}

function firstAfter(group: readonly ScheduledJob[], offset: number): number {
  let low = 0;
  for (let high = group.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (group[middle]!.offset > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}
