// Reading a datagram costs a fraction of decoding and logging it, most of all in the first second of a storm,
// before that code is compiled. So reading goes first, and a burst waits here instead of overflowing the
// kernel's buffer, which is as small as 200 kB on a stock Linux.
import { MEBIBYTE } from '../bytes.js';

interface Waiting {
  readonly weight: number;
  readonly handle: () => void;
  next: Waiting | undefined;
}

/** About 50,000 traps. */
const CAPACITY = 32 * MEBIBYTE;
/** What a datagram takes beside its bytes. */
const OVERHEAD = 512;
/** How many are handled before the sockets are read again. */
const SLICE = 32;

/** Datagrams that have been read, handled in order whenever no more are coming in. It drops none. */
export class Backlog {
  readonly #capacity: number;
  #first: Waiting | undefined;
  #last: Waiting | undefined;
  #weight = 0;
  #hasGrown = false;
  #isScheduled = false;

  constructor(capacity: number = CAPACITY) {
    this.#capacity = capacity;
  }

  get isEmpty(): boolean {
    return this.#first === undefined;
  }

  /** When it is full the oldest are handled at once, which leaves the rest of the burst to the kernel. */
  add(size: number, handle: () => void): void {
    const waiting: Waiting = { weight: size + OVERHEAD, handle, next: undefined };
    if (this.#last) this.#last.next = waiting;
    else this.#first = waiting;
    this.#last = waiting;
    this.#weight += waiting.weight;
    while (this.#weight > this.#capacity) this.#handleOldest();
    this.#hasGrown = true;
    this.#schedule();
  }

  /** Resolves once all that waits now has been handled, whatever comes after it. */
  handled(): Promise<void> {
    return new Promise((resolve) => this.add(0, resolve));
  }

  #schedule(): void {
    if (this.#isScheduled || this.isEmpty) return;
    this.#isScheduled = true;
    setImmediate(this.#afterReading);
  }

  /** A turn of the event loop that brought nothing shows that the kernel holds nothing. */
  readonly #afterReading = (): void => {
    this.#isScheduled = false;
    if (!this.#hasGrown) for (let n = 0; n < SLICE && this.#first; n++) this.#handleOldest();
    this.#hasGrown = false;
    this.#schedule();
  };

  #handleOldest(): void {
    const oldest = this.#first!;
    this.#first = oldest.next;
    if (!oldest.next) this.#last = undefined;
    // Or one that has lived long would keep all those after it from being collected young.
    oldest.next = undefined;
    this.#weight -= oldest.weight;
    oldest.handle();
  }
}
