import { describe, expect, it } from 'vitest';
import { decodeMessage, encodeMessage } from '../../src/index.js';
import { bytesOf, hex, hexOf, tlv } from './helpers.js';

const HEAD = '020101 0401 70';
const IDS = '020107 020100 020100';
const varbind = (value) => tlv('30', '06022b06', value);
const response = (list, ids = IDS) => hex(tlv('30', HEAD, tlv('a2', ids, list)));
const valuesOf = (...values) =>
  decodeMessage(response(tlv('30', ...values.map(varbind)))).pdu.varbinds.map(({ value }) => value);

describe('values', () => {
  it.each([
    ['41 04 F0000000', 'Counter32', 4026531840],
    ['41 01 C8', 'Counter32', 200],
    ['42 05 00FFFFFFFF', 'Gauge32', 4294967295],
    ['43 01 00', 'TimeTicks', 0],
    ['46 09 008000000000000001', 'Counter64', 9223372036854775809n],
    ['46 08 FFFFFFFFFFFFFFFF', 'Counter64', 2n ** 64n - 1n],
    ['46 07 20000000000001', 'Counter64', 2n ** 53n + 1n],
    ['06 06 2B8FFFFFFF7F', 'ObjectIdentifier', [1, 3, 4294967295]],
    ['06 03 883703', 'ObjectIdentifier', [2, 999, 3]], // X.690 §8.19.5
    ['06 00', 'ObjectIdentifier', [0]],
    ['02 02 FFFE', 'Integer', -2],
    ['02 04 80000000', 'Integer', -(2 ** 31)],
    ['40 04 C0000201', 'IpAddress', '192.0.2.1'],
    ['44 07 9F7804 41480000', 'OpaqueFloat', 12.5],
    ['44 0B 9F7908 BFD0000000000000', 'OpaqueDouble', -0.25],
    ['44 04 9F7A01 FB', 'OpaqueInt64', -5n],
    ['44 04 9F7601 05', 'OpaqueCounter64', 5n],
    ['44 03 9F7804', 'Opaque', hex('9F7804')],
    ['04 81 02 6869', 'OctetString', bytesOf('hi')],
    ['24 07 040168 04026921', 'OctetString', bytesOf('hi!')],
    ['24 80 040168 2480 040169 0000 0000', 'OctetString', bytesOf('hi')],
  ])('reads %s as %s', (bytes, type, value) => {
    expect(valuesOf(bytes)).toEqual([{ type, value }]);
  });

  it('reads NULL and the three exceptions', () => {
    const types = valuesOf('0500', '8000', '8100', '8200').map(({ type }) => type);
    expect(types).toEqual(['Null', 'noSuchObject', 'noSuchInstance', 'endOfMibView']);
  });

  it.each([
    ['40', ''],
    ['40', 'C0000201C0000202'],
    ['02', ''],
    ['02', '010000000000'],
    ['41', '0100000000'],
    ['46', '010000000000000000'],
    ['06', '2B9080808000'],
    ['06', '2B86'],
    ['4A', '1234'],
  ])('keeps tag %s with contents "%s" as invalid, and the rest of the reply', (tag, contents) => {
    expect(valuesOf('020101', tlv(tag, contents), '020102')).toEqual([
      { type: 'Integer', value: 1 },
      { type: 'invalid', tag: Number.parseInt(tag, 16), value: hex(contents) },
      { type: 'Integer', value: 2 },
    ]);
  });

  it.each([
    { type: 'Integer', value: 1.5 },
    { type: 'Integer', value: 2 ** 32 },
    { type: 'Counter32', value: -1 },
    { type: 'Counter64', value: 2n ** 64n },
    { type: 'Counter64', value: 1 },
    { type: 'IpAddress', value: '192.0.2.256' },
    { type: 'OctetString', value: 'text' },
    { type: 'Boolean', value: true },
  ])('refuses to write $type $value', (value) => {
    const message = decodeMessage(response('3000'));
    const pdu = { ...message.pdu, varbinds: [{ oid: [1, 3], value }] };
    expect(() => encodeMessage({ ...message, pdu })).toThrow(
      expect.objectContaining({ code: 'INVALID_VALUE' }),
    );
  });
});

describe('framing', () => {
  const minimal = response(tlv('30', varbind('04026869')));

  it('reads long lengths anywhere, also as the last bytes', () => {
    const long = '3083000019 02810101 04810170 a282000d 020107 020100 020100 30820000';
    expect(decodeMessage(hex(long))).toEqual(decodeMessage(response('3000')));
  });

  it('reads indefinite lengths and constructed strings, and never writes them', () => {
    const loose = `3080 ${HEAD} a280 ${IDS} 3080 3080 06022b06 2480 040168 040169 0000 0000 0000 0000 0000`;
    expect(hexOf(encodeMessage(decodeMessage(hex(loose))))).toBe(hexOf(minimal));
  });

  it('ignores bytes after the message', () => {
    expect(decodeMessage(Buffer.concat([minimal, hex('00ff30')]))).toEqual(decodeMessage(minimal));
  });

  it('reads a negative request-id', () => {
    expect(decodeMessage(response('3000', '0202FFFE 020100 020100')).pdu.requestId).toBe(-2);
  });

  it('says where the damage is', () => {
    const damaged = response(tlv('30', varbind('04 05 6869')));
    expect(() => decodeMessage(damaged)).toThrow(expect.objectContaining({ code: 'MALFORMED', offset: 27 }));
  });

  it('refuses nesting past 32, however deep', () => {
    expect(() => decodeMessage(hex('3080'.repeat(30_000)))).toThrow(/nested past the limit of 32/);
  });

  it('refuses a name of more than 128 sub-identifiers', () => {
    const message = decodeMessage(minimal);
    const named = (length) => {
      const varbinds = [{ oid: Array(length).fill(1), value: { type: 'Null' } }];
      return encodeMessage({ ...message, pdu: { ...message.pdu, varbinds } });
    };
    expect(decodeMessage(named(128)).pdu.varbinds[0].oid).toHaveLength(128);
    expect(() => decodeMessage(named(129))).toThrow(/limit of 128/);
  });
});
