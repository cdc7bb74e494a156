import type { ByteText } from '../byte-text.js';
import type { Oid } from '../protocol/oid.js';
import type { Value } from '../protocol/value.js';
import type { Variation } from './recording.js';

export interface Entry {
  readonly oid: Oid;
  readonly value: Value | Variation;
}

/**
 * Reads the object that starts on a line, and takes further lines if it needs them. Gives undefined for a
 * line that holds none, and throws an SnmpError for one that makes no sense.
 */
export type EntryReader = (line: ByteText) => Entry | undefined;

/** Tells of what may not be served as the device had it. At the current line unless given. */
export type Warn = (text: string, line?: number) => void;
