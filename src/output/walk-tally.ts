import type { Oid } from '../core/protocol/oid.js';
import type { SessionStats } from '../core/session/exchange.js';
import type { WalkReply } from '../core/walk/sequential.js';
import { formatCount } from '../core/words.js';
import { formatDuration, formatQuantity } from './units.js';

/** The least, the mean and the most of a series. */
class MinMeanMax {
  least = Infinity;
  most = 0;
  sum = 0;
  count = 0;

  add(amount: number): void {
    this.least = Math.min(this.least, amount);
    this.most = Math.max(this.most, amount);
    this.sum += amount;
    this.count++;
  }

  format(digits: number, unit = ''): string {
    const [least, mean, most] = [this.least, this.sum / this.count, this.most].map((n) => n.toFixed(digits));
    return `min ${least}, mean ${mean}, max ${most}${unit}`;
  }
}

/** Counts a walk's replies, for its progress line and for --stats. */
export class WalkTally {
  readonly #objects = new MinMeanMax();
  readonly #bytes = new MinMeanMax();
  readonly #lanes = new MinMeanMax();
  readonly #roundTrips = new MinMeanMax();
  #latest: Oid | undefined;

  add({ varbinds, bytes, inFlight, roundTrip }: WalkReply): void {
    this.#objects.add(varbinds.length);
    this.#bytes.add(bytes);
    this.#lanes.add(inFlight);
    this.#roundTrips.add(roundTrip);
    this.#latest = varbinds.at(-1)?.oid ?? this.#latest;
  }

  progress(seconds: number, retries: number, name: (oid: Oid) => string): string {
    const { sum } = this.#objects;
    return [
      `${formatCount(sum)} objects read in ${formatDuration(seconds)}`,
      formatQuantity(sum / seconds, '/s'),
      ...(retries > 0 ? [`${formatCount(retries)} retried`] : []),
      ...(this.#latest ? [`at ${name(this.#latest)}`] : []),
    ].join(', ');
  }

  summary(seconds: number, { sent, retries, timeouts }: SessionStats): string[] {
    const lines = [
      `time:             ${formatDuration(seconds)}`,
      `requests:         ${sent}`,
      `retries:          ${retries}`,
      `time-outs:        ${timeouts}`,
    ];
    if (this.#objects.count === 0) return lines;
    return [
      ...lines,
      `objects received: ${this.#objects.sum}`,
      `objects a reply:  ${this.#objects.format(0)}`,
      `reply size:       ${this.#bytes.format(0, ' bytes')}`,
      `lanes in flight:  ${this.#lanes.format(0)}`,
      `round-trip time:  ${this.#roundTrips.format(1, ' ms')}`,
    ];
  }
}
