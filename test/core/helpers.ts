import { createHmac } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { locateDigest } from '../../src/core/protocol/message.js';
import { writeVarbinds } from '../../src/core/protocol/value-codec.js';
import { BerWriter, encodeMessage } from '../../src/index.js';

export const E = [1, 3, 6, 1, 4, 1, 32473];
export const hex = (text: string) => new Uint8Array(Buffer.from(text.replaceAll(' ', ''), 'hex'));
export const bytesOf = (text: string) => new TextEncoder().encode(text);
export const hexOf = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');

/** Captured on loopback between net-snmp 5.9.3's tools and its snmpd. */
export const CAPTURED: Record<string, Uint8Array> = Object.fromEntries(
  Object.entries<string>(JSON.parse(readFileSync('test/fixtures/net-snmp-packets.json', 'utf8'))).map(
    ([name, packet]) => [name, hex(packet)],
  ),
);

/** An element with a short length, built without our writer. */
export function tlv(tag: string, ...parts: string[]) {
  const contents = parts.join('').replaceAll(' ', '');
  return `${tag}${(contents.length / 2).toString(16).padStart(2, '0')}${contents}`;
}

export function encodeVarbinds(varbinds) {
  const writer = new BerWriter();
  writeVarbinds(writer, varbinds);
  return new Uint8Array(writer.finish());
}

/** Encodes an SNMPv3 message with the first `macBytes` of its right digest. */
export function signed(message, hash: string, keys, macBytes: number) {
  const bytes = encodeMessage({ ...message, authParameters: new Uint8Array(macBytes) });
  const digest = createHmac(hash, keys.auth.key).update(bytes).digest();
  bytes.set(digest.subarray(0, macBytes), locateDigest(bytes).start);
  return bytes;
}
