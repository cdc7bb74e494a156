import { BerReader } from '../ber/reader.js';
import { Tag } from '../ber/tag.js';
import { BerWriter } from '../ber/writer.js';
import type { Varbind } from '../protocol/value.js';
import { readVarbinds, writeVarbind } from '../protocol/value-codec.js';

/** The bytes that the backlogs of one walk take, roughly. */
export interface Held {
  bytes: number;
}

const CHUNK = 128;
/** Decoded, a varbind takes about ten times its size on the wire. */
const DECODED_BYTES = 300;
const PACK_ABOVE = 8 * 2 ** 20;

interface Chunk {
  readonly contents: readonly Varbind[] | Uint8Array;
  readonly bytes: number;
}

/** A lane's results, until it is their turn to be printed. Once a walk holds much, they wait as BER. */
export class Backlog {
  /** Varbinds that wait. */
  length = 0;
  readonly #held: Held;
  #chunks: Chunk[] = [];
  #newest: readonly Varbind[] = [];

  constructor(held: Held) {
    this.#held = held;
  }

  /** What is added at once is taken at once. What will be taken `soon` does not count as held. */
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
    const { contents, bytes } = this.#chunks.shift() ?? { contents: this.#newest, bytes: 0 };
    if (contents === this.#newest) this.#newest = [];
    const varbinds = contents instanceof Uint8Array ? readVarbinds(new BerReader(contents)) : contents;
    this.#held.bytes -= bytes;
    this.length -= varbinds.length;
    return varbinds;
  }

  clear(): void {
    for (const { bytes } of this.#chunks.splice(0)) this.#held.bytes -= bytes;
    this.#newest = [];
    this.length = 0;
  }

  #seal(soon: boolean): void {
    const chunk = soon
      ? { contents: this.#newest, bytes: 0 }
      : (this.#held.bytes < PACK_ABOVE ? weighed : packed)(this.#newest);
    this.#chunks.push(chunk);
    this.#held.bytes += chunk.bytes;
    this.#newest = [];
  }
}

function weighed(varbinds: readonly Varbind[]): Chunk {
  let bytes = varbinds.length * DECODED_BYTES;
  for (const { value } of varbinds) {
    if ('value' in value && value.value instanceof Uint8Array) bytes += value.value.length;
  }
  return { contents: varbinds, bytes };
}

function packed(varbinds: readonly Varbind[]): Chunk {
  const writer = new BerWriter();
  const list = writer.begin(Tag.Sequence);
  for (const varbind of varbinds) writeVarbind(writer, varbind);
  writer.end(list);
  // A copy, since the writer's buffer has room to spare.
  return { contents: new Uint8Array(writer.finish()), bytes: writer.length };
}
