// One task: read the job's state, poll, publish the samples, write the state. Each step is safe to repeat, so a
// worker may die or stall between any two, and another may do the same task.
import type { KV } from '@nats-io/kv';
import type { Job } from '../poll/job.js';
import type { Poll } from '../poll/poller.js';
import type { Readings } from '../poll/readings.js';
import type { PollResult } from '../poll/result.js';
import { monotonic } from '../time.js';
import type { Broker, Link } from './broker.js';
import type { BrokerClock } from './clock.js';
import { isPermanent, reasonOf } from './failures.js';
import { publishSamples } from './samples.js';
import { roundAt, type ScheduledJob } from './schedule.js';
import { loadState, saveState } from './state.js';
import type { WorkQueue } from './work-queue.js';

export interface WorkerLink extends Link, WorkQueue {
  readonly bucket: KV;
  /** Of a message of samples, in bytes. */
  readonly maxMessage: number;
}

export interface TaskContext {
  readonly broker: Broker<WorkerLink>;
  readonly clock: BrokerClock;
  /** The readings that the bucket would not take. */
  readonly localReadings: Map<Job, Readings | undefined>;
  poll(job: Job, readings: Readings | undefined): Promise<Poll>;
  toJsonLines(result: PollResult): string;
}

/** Resolves to the result, unless the round is another worker's. */
export async function runTask(context: TaskContext, entry: ScheduledJob): Promise<PollResult | undefined> {
  const { broker, clock, localReadings } = context;
  const { id, job } = entry;
  const began = monotonic();
  const state = await broker.withRetries(({ bucket }) => loadState(bucket, id));
  const round = roundAt(entry, clock.now());
  // A state from further ahead means that the broker's clock has been set back.
  if (state.round === round || state.round === round + 1) return undefined;

  const { result, readings } = await context.poll(job, state.readings ?? localReadings.get(job));
  const lines = Buffer.from(context.toJsonLines(result));
  const isNew = await broker.withRetries(async (link) => {
    // After a stall the task may have gone to another, and our time-outs say nothing about the agent.
    const mayBeLost = monotonic() - began > link.ackWait;
    if (mayBeLost && (await loadState(link.bucket, id)).revision > state.revision) return false;
    return publishSamples(link, entry, round, lines, link.maxMessage).catch((error: unknown) => {
      if (!isPermanent(error)) throw error;
      broker.log(`${job.name}: its samples were dropped: ${reasonOf(error)}`);
      return true;
    });
  });
  await storeReadings(context, entry, round, readings, state.revision);
  return isNew ? result : undefined;
}

async function storeReadings(
  { broker, localReadings }: TaskContext,
  { id, job }: ScheduledJob,
  round: number,
  readings: Readings | undefined,
  revision: number,
): Promise<void> {
  try {
    await broker.withRetries(({ bucket }) => saveState(bucket, id, { round, readings }, revision));
    localReadings.delete(job);
  } catch (error) {
    if (!readings) throw error;
    broker.log(`${job.name}: each worker keeps its own counters for the rates: ${reasonOf(error)}`);
    localReadings.set(job, readings);
    await broker.withRetries(({ bucket }) => saveState(bucket, id, { round }, revision));
  }
}
