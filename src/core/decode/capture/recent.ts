/** So many frames after a part of a datagram or message, the rest is given up on. IP's identifiers come round again. */
const WINDOW = 10_000;

/** What the last frames left behind, by key. */
export class RecentEntries<T> {
  readonly #entries = new Map<string, T>();
  /** The keys that each frame set, for the frames of the window. */
  readonly #byFrame = new Map<number, [string, T][]>();
  readonly #onExpiry: ((value: T) => void) | undefined;
  #oldest = 0;

  constructor(onExpiry?: (value: T) => void) {
    this.#onExpiry = onExpiry;
  }

  get(key: string): T | undefined {
    return this.#entries.get(key);
  }

  take(key: string): T | undefined {
    const value = this.#entries.get(key);
    this.#entries.delete(key);
    return value;
  }

  set(key: string, value: T, frame: number): void {
    this.#entries.set(key, value);
    const keys = this.#byFrame.get(frame) ?? [];
    keys.push([key, value]);
    this.#byFrame.set(frame, keys);
  }

  /** Call it for each frame, before `get`. */
  advance(frame: number): void {
    for (; this.#oldest < frame - WINDOW; this.#oldest++) {
      for (const [key, value] of this.#byFrame.get(this.#oldest) ?? []) {
        if (this.#entries.get(key) !== value) continue;
        this.#entries.delete(key);
        this.#onExpiry?.(value);
      }
      this.#byFrame.delete(this.#oldest);
    }
  }

  finish(): void {
    for (const value of this.#entries.values()) this.#onExpiry?.(value);
    this.#entries.clear();
  }
}
