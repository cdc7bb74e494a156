// Runs the planner against a device over a link, on a clock of its own.
import { decodeMessage, encodeMessage } from '../../src/core/protocol/message.js';
import type { Oid } from '../../src/core/protocol/oid.js';
import type { Varbind } from '../../src/core/protocol/value.js';
import type { Request } from '../../src/core/session/envelope.js';
import { TimeoutError } from '../../src/core/session/exchange.js';
import { Planner, type PlanOptions, type PlannedStep as Step } from '../../src/core/walk/planner.js';
import type { Range } from '../../src/core/walk/range.js';
import { requestOf } from '../../src/core/walk/step.js';
import type { Device } from './device.js';

export interface Path {
  /** Milliseconds there and back, and the most that chance adds. */
  delay?: number;
  jitter?: number;
  loss?: number;
  /** Whether the request with this number is lost. */
  drops?: (count: number) => boolean;
  /** The device's milliseconds for each varbind. It works on one request at a time. */
  cost?: number;
  /** The milliseconds more that an object takes. */
  costOf?: (oid: Oid) => number;
  /** It drops a request when more than this many are waiting. */
  queue?: number;
  seed?: number;
}

/** The milliseconds that a walk waits for a request of 50 objects, beyond what its retries allow. */
export const ALLOWANCE = 25_000;

export function random(seed: number) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

export function simulate(
  device: Device,
  ranges: Range[],
  path: Path = {},
  options: Partial<PlanOptions> = {},
) {
  const { delay = 10, jitter = 0, loss = 0, cost = 0, queue = Infinity, seed = 1, drops, costOf } = path;
  const settings = { bulk: !device.faults.v1, timeout: 1000, retries: 5, ...options };
  const planner = new Planner(ranges, settings);
  const chance = random(seed);
  const events: { at: number; run: () => void }[] = [];
  const open = new Set<Step>();
  const result = {
    varbinds: [] as Varbind[],
    error: undefined as unknown,
    time: 0,
    requests: [] as { request: Request; at: number; inFlight: number; bytes?: number }[],
    overruns: 0,
    /** When the last reply came. */
    heard: 0,
    batches: [] as (readonly Varbind[])[],
  };
  const lastSent = new Map<Step, number>();
  let busy: number[] = [];

  function schedule(step: Step, at: number, run: () => void) {
    events.splice(events.findLastIndex((event) => event.at <= at) + 1, 0, {
      at,
      run: () => open.has(step) && run(),
    });
  }

  function expire(step: Step) {
    const extra = planner.extraWait(step, result.time);
    if (extra >= 1) return schedule(step, result.time + extra, () => expire(step));
    if (step.attempts <= step.retries) return transmit(step, planner.retry(step));
    open.delete(step);
    planner.failed(step, new TimeoutError('no response', undefined));
  }

  function transmit(step: Step, request: Request) {
    const sent = result.time;
    lastSent.set(step, sent);
    const record: (typeof result.requests)[number] = { request, at: sent, inFlight: open.size };
    result.requests.push(record);
    schedule(step, sent + step.timeout, () => expire(step));
    busy = busy.filter((end) => end > sent);
    if (busy.length > queue) result.overruns++;
    if (busy.length > queue || chance() < loss || drops?.(result.requests.length)) return;
    const answer = device.answer(request);
    if (!answer) return;
    const response = { type: 'Response', requestId: 2 ** 30, ...answer } as const;
    const bytes = encodeMessage({ version: '2c', community: new Uint8Array(6), pdu: response });
    const { pdu } = decodeMessage(bytes);
    const size = bytes.length;
    record.bytes = size;
    busy.push(
      Math.max(sent, ...busy) +
        answer.varbinds.reduce((sum, { oid }) => sum + cost + (costOf?.(oid) ?? 0), 0),
    );
    schedule(step, busy.at(-1)! + delay + chance() * jitter, () => {
      open.delete(step);
      result.heard = result.time;
      planner.answered(step, { pdu, size, roundTrip: result.time - lastSent.get(step) }, result.time);
    });
  }

  try {
    for (;;) {
      for (let batch = planner.results.take(); batch; batch = planner.results.take()) {
        result.batches.push(batch);
        for (const varbind of result.batches.at(-1)) result.varbinds.push(varbind);
      }
      if (planner.results.isFinished) return result;
      for (let step = planner.next(result.time); step; step = planner.next(result.time)) {
        open.add(step);
        transmit(step, requestOf(step));
      }
      if (planner.readyAt > result.time && planner.readyAt < events[0]!.at) {
        result.time = planner.readyAt;
        continue;
      }
      const event = events.shift();
      if (!event || result.requests.length > 1e6) throw new Error('the planner is stuck');
      result.time = event.at;
      event.run();
    }
  } catch (error) {
    return { ...result, error };
  }
}
