// Steps from one of a frame's headers to the next.
import { type Contents, CUT_HEADERS, type Path } from './contents.js';

/** Where a header starts, and how the packet has travelled so far. */
export interface Cursor extends Path {
  readonly bytes: Buffer;
  readonly at: number;
  /** Where the enclosing IP packet says that it ends. */
  readonly end: number;
  readonly depth: number;
}

/** Reads one header, and hands on to the next. */
export type Layer = (cursor: Cursor) => Contents;

const MAX_DEPTH = 32;

export function next(layer: Layer, cursor: Cursor, length: number, tunnel?: string): Contents {
  if (cursor.depth >= MAX_DEPTH) return unreadable(`with more than ${MAX_DEPTH} headers`);
  const tunnels = tunnel ? [...cursor.tunnels, tunnel] : cursor.tunnels;
  return layer({ ...cursor, at: cursor.at + length, depth: cursor.depth + 1, tunnels });
}

export function attempt(layer: Layer, cursor: Cursor): Contents {
  try {
    return layer(cursor);
  } catch (error) {
    if (error instanceof RangeError) return CUT_HEADERS;
    throw error;
  }
}

/** The first that leads to a payload, or else to a fragment, or else the first. */
export function guess(layers: readonly Layer[], cursor: Cursor): Contents {
  const found = layers.map((layer) => attempt(layer, cursor));
  return found.find(({ kind }) => kind === 'payload') ?? found.find(reachesIp) ?? found[0]!;
}

export function reachesIp({ kind }: Contents): boolean {
  return kind === 'payload' || kind === 'fragment';
}

export function other(protocol: string): Contents {
  return { kind: 'other', protocol };
}

export function unreadable(reason: string): Contents {
  return { kind: 'unreadable', reason };
}

/** A header of a fixed length. */
export function skip(length: number, layer: Layer, tunnel?: string): Layer {
  return (cursor) => next(layer, cursor, length, tunnel);
}

// Each throws a RangeError past the end of the frame.
export function u8({ bytes, at }: Cursor, offset: number): number {
  return bytes.readUInt8(at + offset);
}

export function u16({ bytes, at }: Cursor, offset: number): number {
  return bytes.readUInt16BE(at + offset);
}

export function u32({ bytes, at }: Cursor, offset: number): number {
  return bytes.readUInt32BE(at + offset);
}
