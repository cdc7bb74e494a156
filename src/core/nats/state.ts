// What a job's last poll left for the next, in the key-value bucket, where any worker finds it.
import type { KV, KvEntry } from '@nats-io/kv';
import type { Readings } from '../poll/readings.js';
import { isConflict } from './streams.js';

export interface JobState {
  /** The last round that was polled. */
  readonly round: number;
  readonly readings?: Readings | undefined;
}

export interface StoredState extends JobState {
  /** 0 where the bucket has nothing. */
  readonly revision: number;
}

const NEVER_POLLED: JobState = { round: -1 };

export async function loadState(bucket: KV, id: string): Promise<StoredState> {
  const entry = await bucket.get(id);
  return { ...((entry && parseState(entry)) ?? NEVER_POLLED), revision: entry?.revision ?? 0 };
}

/** Does nothing if another worker has written since `revision`: its state is as good, or newer. */
export async function saveState(bucket: KV, id: string, state: JobState, revision: number): Promise<void> {
  try {
    await bucket.put(id, JSON.stringify({ version: 1, ...state }), { previousSeq: revision });
  } catch (error) {
    if (!isConflict(error)) throw error;
  }
}

/** A value that is deleted, damaged or of a later release costs one gap in the rates, and is then replaced. */
function parseState(entry: KvEntry): JobState | undefined {
  try {
    const { version, round, readings } = entry.json<JobState & { version: number }>();
    const isWhole = !readings || [readings.counts, readings.delays, readings.indexes].every(Array.isArray);
    return version === 1 && Number.isInteger(round) && isWhole ? { round, readings } : undefined;
  } catch {
    return undefined;
  }
}
