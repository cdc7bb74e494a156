// An inform is answered once it is stored, and is stored once however often it comes.
import { createHash } from 'node:crypto';
import { BerWriter } from '../ber/writer.js';
import { BoundedMap } from '../bounded-map.js';
import { NO_BYTES, toBytes } from '../bytes.js';
import { writePdu } from '../protocol/pdu.js';
import type { Clock } from '../time.js';
import type { Destination } from './destination.js';
import type { Notification, Received } from './notification.js';

/** Longer than senders go on trying: Cisco's default is three retries, 30 s apart. */
const REPEAT_WINDOW = 5 * 60_000;
const REMEMBERED = 65_536;

/**
 * Made of what a retry keeps: the sender's address, its user and context, the request-id and the varbinds.
 * The port, the msgID and the engine IDs differ between attempts or receivers, and the community could be
 * guessed from a hash. Streams hold these ids, so the recipe must not change.
 */
export function informId({ source, v3, pdu }: Notification): string {
  const writer = new BerWriter();
  writer.octets(toBytes(source.address));
  writer.octets(v3?.userName ?? NO_BYTES);
  writer.octets(v3?.contextName ?? NO_BYTES);
  writePdu(writer, pdu);
  return createHash('sha256').update(writer.finish()).digest().toString('hex', 0, 16);
}

interface Progress {
  lastSeen: number;
  /** How many destinations have yet to say whether they have it. */
  waiting: number;
  /** Those that gave it up. A repeat goes to these alone. */
  failed: Destination[];
  /** Answers the latest attempt, which is the one that its sender waits for. */
  answer: (() => void) | undefined;
}

export class Informs {
  readonly #now: Clock;
  readonly #known = new BoundedMap<string, Progress>(REMEMBERED);

  constructor(now: Clock) {
    this.#now = now;
  }

  /** Says whether the inform has come before, and if so sees to it. */
  repeat(inform: Received, answer: () => void): boolean {
    const progress = this.#known.get(inform.id!);
    if (!progress || (progress.waiting === 0 && this.#now() - progress.lastSeen > REPEAT_WINDOW))
      return false;
    progress.lastSeen = this.#now();
    progress.answer = answer;
    store(inform, progress.failed.splice(0), progress);
    return true;
  }

  first(inform: Received, destinations: readonly Destination[], answer: () => void): void {
    const progress: Progress = { lastSeen: this.#now(), waiting: 0, failed: [], answer };
    this.#known.set(inform.id!, progress);
    const stores = destinations.filter((destination) => destination.stores);
    const awaited = stores.length > 0 ? stores : destinations;
    store(inform, awaited, progress);
    for (const destination of destinations) if (!awaited.includes(destination)) destination.take(inform);
  }
}

function store(inform: Received, destinations: readonly Destination[], progress: Progress): void {
  const settle = (): void => {
    if (--progress.waiting > 0) return;
    if (progress.failed.length === 0) progress.answer?.();
    progress.answer = undefined;
  };
  // One more, so that a destination which completes at once cannot answer for those after it.
  progress.waiting += destinations.length + 1;
  for (const destination of destinations) {
    destination.take(inform, (stored) => {
      if (!stored) progress.failed.push(destination);
      settle();
    });
  }
  settle();
}
