// A packet's bytes, and how to tell an SNMP message by its first few.
import { asBuffer, toHex } from '../bytes.js';
import type { SnmpError } from '../errors.js';

/** The bytes of one packet, and what the input says of them. */
export interface Packet {
  readonly bytes: Uint8Array;
  readonly label?: string | undefined;
  /** Where the messages lie among headers. Without it they fill the packet. */
  readonly payload?: { readonly start: number; readonly end: number } | undefined;
  /** Why the end of the payload is missing. */
  readonly cut?: SnmpError | undefined;
}

const LENGTH = '(?:[0-7].|80|81..|82.{4}|83.{6}|84.{8})';
const MESSAGE_START = new RegExp(`^30${LENGTH}0201(?:0[01]04|0330)`);
/** Up to the first field of the PDU or of SNMPv3's header, so that other BER and chance do not match. */
const CERTAIN_START = new RegExp(
  `^30${LENGTH}0201(?:0[01]04(?:..){1,66}?(?:a[0-35-8]${LENGTH}020|a4${LENGTH}06)|0330${LENGTH}020)`,
);
const VERSIONS = ['02010004', '02010104', '02010330'].map((hex) => Buffer.from(hex, 'hex'));

/** Whether the bytes open as an SNMP message does. */
export function startsMessage(bytes: Uint8Array): boolean {
  return bytes[0] === 0x30 && MESSAGE_START.test(toHex(bytes.subarray(0, 10)));
}

/** Whether an SNMP message starts anywhere in the bytes. */
export function holdsMessage(bytes: Uint8Array): boolean {
  const buffer = asBuffer(bytes);
  for (const version of VERSIONS) {
    for (let at = buffer.indexOf(version); at >= 0; at = buffer.indexOf(version, at + 1)) {
      for (let start = Math.max(at - 6, 0); start <= at - 2; start++) {
        if (buffer[start] === 0x30 && CERTAIN_START.test(buffer.toString('hex', start, start + 90)))
          return true;
      }
    }
  }
  return false;
}
