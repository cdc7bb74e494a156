// Any BER as a tree, read as far as its damage allows.
import { BerReader, MAX_NESTING } from '../ber/reader.js';
import { isConstructed, Tag } from '../ber/tag.js';
import { DecodeError, SnmpError } from '../errors.js';

export interface Element {
  /** Of its tag, from the start of the packet. */
  readonly offset: number;
  readonly tag: number;
  readonly contents: Uint8Array;
  /** Of a constructed element, or of a string that holds BER itself. */
  readonly children: readonly Element[] | undefined;
  /** Its length promises more than there is. */
  readonly cut: boolean;
}

export interface Tree {
  readonly elements: readonly Element[];
  /** The first that was met. */
  readonly damage: DecodeError | undefined;
}

const MAX_ELEMENTS = 1_000_000;

/** `base` is the offset of `bytes` in its packet. */
export function readTree(bytes: Uint8Array, base: number): Tree {
  return new TreeReader().read(bytes, base, 0);
}

/** The same damage, counted from `base` bytes earlier. */
export function shifted(error: unknown, base: number): DecodeError {
  if (!(error instanceof DecodeError)) throw error;
  return new DecodeError(error.problem, base + error.offset);
}

class TreeReader {
  #count = 0;

  read(bytes: Uint8Array, base: number, depth: number): Tree {
    const elements: Element[] = [];
    if (depth > MAX_NESTING && bytes.length > 0) {
      return {
        elements,
        damage: new DecodeError(`values are nested past the limit of ${MAX_NESTING}`, base),
      };
    }
    const reader = new BerReader(bytes);
    let damage: DecodeError | undefined;
    while (!reader.atEnd) {
      if (++this.#count > MAX_ELEMENTS) {
        throw new SnmpError('LIMIT_EXCEEDED', `a packet has more values than the limit of ${MAX_ELEMENTS}`);
      }
      const start = reader.offset;
      const cut = damageOf(() => reader.next(), base);
      damage ??= cut;
      if (cut && damageOf(() => reader.salvage(start), base)) break;
      const { tag } = reader;
      const contents = reader.contents();
      const inner = this.#inside(tag, contents, base + reader.contentStart, depth + 1);
      // Within a string that is whole, bytes that are no BER are no damage.
      const isTree = isConstructed(tag) || !inner?.damage;
      if (isTree) damage ??= inner?.damage;
      const children = isTree ? inner?.elements : undefined;
      elements.push({ offset: base + start, tag, contents, children, cut: cut !== undefined });
    }
    return { elements, damage };
  }

  /** SNMPv3 and X.509 wrap sequences in strings. A BIT STRING opens with its count of unused bits. */
  #inside(tag: number, contents: Uint8Array, base: number, depth: number): Tree | undefined {
    if (isConstructed(tag)) return this.read(contents, base, depth);
    const skip = tag === Tag.BitString && contents[0] === 0 ? 1 : 0;
    if ((tag !== Tag.OctetString && skip === 0) || contents[skip] !== Tag.Sequence) return undefined;
    const tree = this.read(contents.subarray(skip), base + skip, depth);
    return tree.elements.length === 1 ? tree : undefined;
  }
}

function damageOf(read: () => unknown, base: number): DecodeError | undefined {
  try {
    read();
    return undefined;
  } catch (error) {
    return shifted(error, base);
  }
}
