// Ports' traffic, from two readings of their octet counters.
import { setTimeout as sleep } from 'node:timers/promises';
import { SnmpError } from '../errors.js';
import { IF_ENTRY, IF_X_ENTRY } from '../protocol/well-known.js';
import { type Baseline, Rates } from '../sampling/rates.js';
import { Snapshot } from '../sampling/snapshot.js';
import { abortError } from '../session/abort.js';
import { MAX_DELAY, monotonic } from '../time.js';
import type { TopicReader } from './reader.js';

/** In and out: the 64-bit counters, then the 32-bit ones. */
const COUNTERS = [
  [...IF_X_ENTRY, 6],
  [...IF_X_ENTRY, 10],
  [...IF_ENTRY, 10],
  [...IF_ENTRY, 16],
];
const DIRECTIONS = [0, 1];

/** By ifIndex, the bit/s in and out over `interval` milliseconds. */
export async function measureTraffic(
  reader: TopicReader,
  ifIndexes: readonly number[],
  interval: number,
): Promise<Map<number, (number | null)[]>> {
  if (!(interval > 0 && interval <= MAX_DELAY)) {
    throw new SnmpError(
      'INVALID_ARGUMENT',
      `an interval is above 0 and at most ${MAX_DELAY} ms, not ${interval}`,
    );
  }
  const { signal } = reader.options;
  const { baseline } = await sample(reader, ifIndexes, undefined);
  await sleep(Math.max(0, baseline.steady + interval - monotonic()), undefined, { signal }).catch(() => {
    throw abortError(signal!);
  });
  const rates = await sample(reader, ifIndexes, baseline);
  return new Map(
    ifIndexes.map((ifIndex, row) => {
      const bits = DIRECTIONS.map((direction) => {
        const [wide, narrow] = [0, 2].map((offset) => row * COUNTERS.length + offset + direction) as [
          number,
          number,
        ];
        // Some agents have 64-bit counters that stay at 0.
        const at = baseline.counts[wide] || baseline.counts[narrow] === null ? wide : narrow;
        const octets = rates.measure(at, at);
        return octets === undefined ? null : Math.round(octets * 8);
      });
      return [ifIndex, bits];
    }),
  );
}

/** Each port's counters have the same places in every sample. */
async function sample(
  { session, options, getter }: TopicReader,
  ifIndexes: readonly number[],
  before: Baseline | undefined,
): Promise<Rates> {
  const snapshot = new Snapshot({ getter, maxNames: 1, now: monotonic, signal: options.signal });
  await snapshot.get(session, [], true);
  const rows = await snapshot.readRows(session, COUNTERS, options);
  const cells = new Map(rows.map((row) => [row.index[0], row.cells]));
  for (const ifIndex of ifIndexes) for (const at of COUNTERS.keys()) snapshot.add(cells.get(ifIndex)?.[at]);
  await snapshot.checkUptime(session);
  const moment = { time: Date.now(), steady: snapshot.answeredAt!, clock: 'own', uptime: snapshot.uptime };
  return new Rates(snapshot, moment, before);
}
