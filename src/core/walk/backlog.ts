import { BerReader } from '../ber/reader.js';
import { Tag } from '../ber/tag.js';
import { BerWriter } from '../ber/writer.js';
import type { Varbind } from '../protocol/value.js';
import { readVarbinds, writeVarbind } from '../protocol/value-codec.js';

const CHUNK = 128;
/** Decoded, a varbind takes about ten times its size on the wire. */
const DECODED_BYTES = 300;
const PACK_ABOVE = 8 * 2 ** 20;

interface Chunk {
  contents: readonly Varbind[] | Uint8Array;
  bytes: number;
}

/** What the backlogs of one walk hold. Once that is much, they hold it as BER. */
export class Store {
  /** The memory that it takes, roughly. */
  bytes = 0;
  /** Gone for good once they are packed: objects that wait long make the heap grow to four times their size. */
  #decoded: Set<Chunk> | undefined = new Set();

  put(varbinds: readonly Varbind[]): Chunk {
    const chunk = { contents: varbinds, bytes: this.#decoded ? weigh(varbinds) : 0 };
    this.bytes += chunk.bytes;
    if (this.#decoded?.add(chunk) && this.bytes <= PACK_ABOVE) return chunk;
    for (const each of this.#decoded ?? [chunk]) this.#pack(each);
    this.#decoded = undefined;
    return chunk;
  }

  remove(chunk: Chunk): void {
    this.bytes -= chunk.bytes;
    this.#decoded?.delete(chunk);
  }

  #pack(chunk: Chunk): void {
    const writer = new BerWriter();
    const list = writer.begin(Tag.Sequence);
    for (const varbind of chunk.contents as readonly Varbind[]) writeVarbind(writer, varbind);
    writer.end(list);
    this.bytes += writer.length - chunk.bytes;
    // A copy, since the writer's buffer has room to spare.
    chunk.contents = new Uint8Array(writer.finish());
    chunk.bytes = writer.length;
  }
}

/** A lane's results, until it is their turn to be printed. */
export class Backlog {
  /** Varbinds that wait. */
  length = 0;
  readonly #store: Store;
  #chunks: Chunk[] = [];
  #newest: readonly Varbind[] = [];

  constructor(store: Store) {
    this.#store = store;
  }

  /** What is added at once is taken at once. What will be taken `soon` does not go into the store. */
  add(varbinds: readonly Varbind[], soon: boolean): void {
    this.length += varbinds.length;
    this.#newest = this.#newest.length > 0 ? this.#newest.concat(varbinds) : varbinds;
    if (this.#newest.length >= CHUNK) this.#seal(soon);
  }

  /** Takes over all that `earlier` holds. */
  prepend(earlier: Backlog): void {
    if (earlier.#newest.length > 0) earlier.#seal(false);
    this.#chunks = earlier.#chunks.concat(this.#chunks);
    this.length += earlier.length;
  }

  /** The oldest varbinds. */
  take(): readonly Varbind[] {
    if (this.#chunks.length === 0) this.#seal(true);
    const chunk = this.#chunks.shift()!;
    const { contents } = chunk;
    const varbinds = contents instanceof Uint8Array ? readVarbinds(new BerReader(contents)) : contents;
    this.#store.remove(chunk);
    this.length -= varbinds.length;
    return varbinds;
  }

  clear(): void {
    for (const chunk of this.#chunks.splice(0)) this.#store.remove(chunk);
    this.#newest = [];
    this.length = 0;
  }

  #seal(soon: boolean): void {
    this.#chunks.push(soon ? { contents: this.#newest, bytes: 0 } : this.#store.put(this.#newest));
    this.#newest = [];
  }
}

function weigh(varbinds: readonly Varbind[]): number {
  let bytes = varbinds.length * DECODED_BYTES;
  for (const { value } of varbinds) if (value.type === 'OctetString') bytes += value.value.length;
  return bytes;
}
