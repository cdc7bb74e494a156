import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { makeTag, tagClass, tagNumber } from '../../src/core/ber/tag.js';
import { BerReader, BerWriter, DecodeError, decodeMessage, encodeMessage } from '../../src/index.js';
import { bytesOf, CAPTURED, E, hexOf } from './helpers.js';

const valuesIn = (name) => decodeMessage(CAPTURED[name]).pdu.varbinds.map(({ value }) => value);

describe("net-snmp's packets", () => {
  it.each(Object.keys(CAPTURED))('%s is written again to the same bytes', (name) => {
    expect(hexOf(encodeMessage(decodeMessage(CAPTURED[name])))).toBe(hexOf(CAPTURED[name]));
  });

  it('cover all nine PDUs', () => {
    const pdus = Object.values(CAPTURED)
      .map(decodeMessage)
      .map((message) => message.pdu ?? message.data.pdu);
    expect(new Set(pdus.filter(Boolean).map(({ type }) => type)).size).toBe(9);
  });

  it('give the values that were sent', () => {
    expect(valuesIn('response')).toEqual([
      { type: 'Integer', value: -42 },
      { type: 'OctetString', value: bytesOf('some text') },
      { type: 'Counter32', value: 4000000000 },
      { type: 'ObjectIdentifier', value: [...E, 9] },
    ]);
    const sent = [4294967295, 100, '192.0.2.1', 12.5, -0.25, -5n, 2n ** 64n - 1n];
    expect(valuesIn('set').map(({ value }) => value)).toEqual(sent);
    expect(decodeMessage(CAPTURED.getBulk).pdu).toMatchObject({ nonRepeaters: 0, maxRepetitions: 4 });
    expect(decodeMessage(CAPTURED.v1Trap).pdu).toMatchObject({
      enterprise: E,
      agentAddress: '192.0.2.1',
      genericTrap: 6,
      specificTrap: 17,
      timestamp: 12345,
    });
  });

  it('are refused when cut short at any byte', () => {
    for (const packet of Object.values(CAPTURED)) {
      for (let length = 0; length < packet.length; length++) {
        expect(() => decodeMessage(packet.subarray(0, length))).toThrow(DecodeError);
      }
    }
  });

  it('when mutated, are read or refused at an offset inside them', () => {
    const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const outcomes = { read: 0, refused: 0 };
    const property = fc.property(fc.constantFrom(...Object.values(CAPTURED)), changes, (packet, edits) => {
      const mutated = packet.slice();
      for (const [at, octet] of edits) mutated[at % mutated.length] = octet;
      try {
        decodeMessage(mutated);
        outcomes.read++;
        return true;
      } catch (error) {
        outcomes.refused++;
        return error instanceof DecodeError && error.offset <= mutated.length;
      }
    });
    fc.assert(property, { numRuns: 20_000 });
    expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(1000);
  });
});

describe('any message', () => {
  const uint32 = fc.integer({ min: 0, max: 2 ** 32 - 1 });
  const uint64 = fc.bigInt(0n, 2n ** 64n - 1n);
  const oid = fc
    .tuple(fc.nat(2), fc.nat(39), fc.array(uint32, { maxLength: 20 }))
    .map(([first, second, rest]) => [first, second, ...rest]);
  const typed = (types, value) => fc.record({ type: fc.constantFrom(...types), value });
  const value = fc.oneof(
    typed(['Integer'], fc.integer()),
    typed(['Counter32', 'Gauge32', 'TimeTicks', 'UInteger32'], uint32),
    typed(['Counter64', 'OpaqueCounter64', 'OpaqueUint64'], uint64),
    typed(['OpaqueInt64'], fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)),
    typed(['OctetString', 'BitString', 'NsapAddress'], fc.uint8Array({ maxLength: 400, size: 'max' })),
    typed(['ObjectIdentifier'], oid),
    typed(['IpAddress'], fc.ipV4()),
    typed(['OpaqueFloat'], fc.float()),
    typed(['OpaqueDouble'], fc.double()),
    fc.record({ type: fc.constantFrom('Null', 'noSuchObject', 'noSuchInstance', 'endOfMibView') }),
  );
  const pdu = fc.record({
    type: fc.constantFrom('GetRequest', 'Response', 'SetRequest', 'InformRequest', 'SNMPv2Trap', 'Report'),
    requestId: fc.integer(),
    errorStatus: fc.nat(18),
    errorIndex: fc.nat(),
    varbinds: fc.array(fc.record({ oid, value })),
  });

  it('reads as it was written', () => {
    const message = fc.record({ version: fc.constantFrom('1', '2c'), community: fc.uint8Array(), pdu });
    const property = fc.property(message, (sent) => {
      expect(decodeMessage(encodeMessage(sent))).toEqual(sent);
    });
    fc.assert(property, { numRuns: 300 });
  });
});

describe('BER', () => {
  const written = (write) => {
    const writer = new BerWriter(1);
    write(writer);
    return writer.finish();
  };

  it.each([
    [127, '047f'],
    [128, '048180'],
    [255, '0481ff'],
    [256, '04820100'],
    [65536, '0483010000'],
  ])('writes the least length octets for %i bytes', (length, header) => {
    const bytes = written((writer) => writer.octets(new Uint8Array(length)));
    expect(hexOf(bytes.subarray(0, -length))).toBe(header);
  });

  it.each([
    [0, '020100'],
    [127, '02017f'],
    [128, '02020080'],
    [-128, '020180'],
    [-129, '0202ff7f'],
    [2 ** 31, '02050080000000'],
  ])('writes %i in the least octets', (number, bytes) => {
    expect(hexOf(written((writer) => writer.integer(number)))).toBe(bytes);
    expect(hexOf(written((writer) => writer.bigInteger(BigInt(number))))).toBe(bytes);
  });

  it('keeps every class and number of tag', () => {
    expect(hexOf(written((writer) => writer.empty(makeTag('private', 201, true))))).toBe('ff814900');
    const kinds = fc.constantFrom('universal', 'application', 'context', 'private');
    const property = fc.property(kinds, fc.nat(), (kind, number) => {
      const tag = new BerReader(written((writer) => writer.empty(makeTag(kind, number)))).next();
      expect([tagClass(tag), tagNumber(tag)]).toEqual([kind, number]);
    });
    fc.assert(property);
  });
});
