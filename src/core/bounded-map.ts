/** A Map that forgets its oldest entry once it is full, for keys that the network or a caller chooses. */
export class BoundedMap<Key, Value> {
  /** How many entries were forgotten to make room. */
  evicted = 0;
  readonly #entries = new Map<Key, Value>();
  /** Kept between evictions: a new iterator would step again over every slot deleted so far. */
  #oldest: Iterator<Key> | undefined;
  readonly #capacity: number;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  get size(): number {
    return this.#entries.size;
  }

  get(key: Key): Value | undefined {
    return this.#entries.get(key);
  }

  set(key: Key, value: Value): void {
    this.#entries.set(key, value);
    if (this.#entries.size <= this.#capacity) return;
    this.#oldest ??= this.#entries.keys();
    this.#entries.delete(this.#oldest.next().value);
    this.evicted++;
  }

  delete(key: Key): void {
    this.#entries.delete(key);
    // An iterator at rest keeps every table that the Map has outgrown alive.
    this.#oldest = undefined;
  }

  /** The value under a key, made and stored if there is none. */
  obtain(key: Key, make: () => Value): Value {
    let value = this.#entries.get(key);
    if (value === undefined) {
      value = make();
      this.set(key, value);
    }
    return value;
  }
}
