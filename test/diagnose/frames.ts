// Builds frames and capture files. The tests hold what they mean against tshark.
import { encodeMessage, parseOid } from '../../src/index.js';

export const hex = (text: string) => Buffer.from(text.replaceAll(' ', ''), 'hex');
export const join = (...parts: (Uint8Array | string)[]) =>
  Buffer.concat(parts.map((part) => (typeof part === 'string' ? hex(part) : part)));
const u16 = (value: number) => value.toString(16).padStart(4, '0');
const u32 = (value: number) => value.toString(16).padStart(8, '0');
const u8 = (value: number) => Buffer.of(value);

export function response(requestId: number, size = 3) {
  const value = { type: 'OctetString', value: Buffer.alloc(size, 'x') } as const;
  const varbinds = [{ oid: parseOid('1.3.6.1.2.1.1.5.0'), value }];
  const pdu = { type: 'Response', requestId, errorStatus: 0, errorIndex: 0, varbinds } as const;
  return Buffer.from(encodeMessage({ version: '2c', community: Buffer.from('public'), pdu }));
}

export const ethernet = (type: string, body, to = '00005e005302') => join(to, '00005e005301', type, body);
export const udp = (body, port = 161) => join('9c40', u16(port), u16(8 + body.length), '0000', body);
export const tcp = (body, sequence) => join('9c40 00a1', u32(sequence), '00000000 5018 ffff 00000000', body);
export const ipv4 = (protocol, body, { id = 1, offset = 0, more = false } = {}) =>
  join(
    '4500',
    u16(20 + body.length),
    u16(id),
    u16(offset / 8 + (more ? 0x2000 : 0)),
    '40',
    u8(protocol),
    '0000 c0000201 c0000202',
    body,
  );
export const ipv6 = (protocol, body) =>
  join(
    '60000000',
    u16(body.length),
    u8(protocol),
    '40',
    ...[1, 2].map((host) => `20010db8${'0'.repeat(23)}${host}`),
    body,
  );
export const overIpv4 = (protocol, body, options?) => ethernet('0800', ipv4(protocol, body, options));

/** The bytes from `offset` to `end` of a UDP datagram. */
export function fragment(version: 4 | 6, datagram: Buffer, offset: number, end = datagram.length, id = 7) {
  const more = end < datagram.length;
  const part = datagram.subarray(offset, end);
  if (version === 4) return overIpv4(17, part, { id, offset, more });
  return ethernet('86dd', ipv6(44, join('1100', u16(offset + Number(more)), u32(id), part)));
}

export function pcap(frames: Buffer[], { snap = 65_535, linkType = 1 } = {}) {
  const records = frames.map((frame) =>
    join('00000001 00000000', u32(Math.min(frame.length, snap)), u32(frame.length), frame.subarray(0, snap)),
  );
  return Buffer.concat([join('a1b2c3d4 0002 0004 00000000 00000000', u32(snap), u32(linkType)), ...records]);
}

export function block(type: number, ...parts: (Uint8Array | string)[]) {
  const body = join(...parts);
  const length = u32(12 + Math.ceil(body.length / 4) * 4);
  return join(u32(type), length, body, Buffer.alloc(-body.length & 3), length);
}
export const section = () => block(0x0a0d0d0a, '1a2b3c4d 0001 0000 ffffffffffffffff');
export const interfaceBlock = (linkType, snap = 0) => block(1, u16(linkType), '0000', u32(snap));
export const simpleBlock = (frame, snap?) => block(3, u32(frame.length), frame.subarray(0, snap));
export const packetBlock = (type, start, frame) =>
  block(type, start, '0000000000000001', u32(frame.length), u32(frame.length), frame);
