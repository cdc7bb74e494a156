import { isIPv4 } from 'node:net';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isIpv4, parseAddress, targetKind } from '../../src/core/transport/address.js';
import { Framer } from '../../src/core/transport/framing.js';
import { CAPTURED, hex, hexOf } from './helpers.js';

describe('an address', () => {
  it.each([
    ['core-1', 'udp', undefined, 'core-1', 161],
    ['core-1:1161', 'udp', undefined, 'core-1', 1161],
    ['192.0.2.1', 'udp', undefined, '192.0.2.1', 161],
    ['192.0.2.1:65535', 'udp', undefined, '192.0.2.1', 65535],
    ['192.0.2.1:0162', 'udp', undefined, '192.0.2.1', 162],
    ['TCP:192.0.2.1', 'tcp', 4, '192.0.2.1', 161],
    ['udp:1161', 'udp', 4, '', 1161],
    ['2001:db8::161', 'udp', 6, '2001:db8::161', 161],
    ['tcpv6:[fe80::1%eth0]:1161', 'tcp', 6, 'fe80::1%eth0', 1161],
    ['/run/agent', 'unix', undefined, '/run/agent', 0],
    ['UNIX:my agent:1', 'unix', undefined, 'my agent:1', 0],
    ['unix:1161', 'udp', undefined, 'unix', 1161],
    ['ipv6:core-1', 'udp', 6, 'core-1', 161],
  ])('%s is read', (text, protocol, family, host, port) => {
    expect(parseAddress(text)).toEqual({ protocol, family, host, port });
  });

  it.each([
    '',
    'core-1:',
    'core-1:65536',
    'core 1',
    '[::1',
    'unix:',
    'unix:\0name',
    `/${'x'.repeat(107)}`,
    'ssh:core-1',
  ])('"%s" is refused', (text) => {
    expect(() => parseAddress(text)).toThrow(expect.objectContaining({ code: 'INVALID_ADDRESS' }));
  });

  it.each(['', '65536', '-1', '1e3', '0x10', ' 1'])('is refused with the port "%s"', (port) => {
    expect(() => parseAddress(`192.0.2.1:${port}`)).toThrow(/a port is a number/);
  });

  it.each([
    ['network', ['core-1', 'tcp:core-1:161', 'unix:161', 'unix', 'simulator:161']],
    ['unix', ['/run/agent', 'Unix:agent', 'unix:']],
    ['sim', ['sim:demo', 'sim:161']],
    ['alias', ['ALIAS:core']],
  ])('is told to be of the kind %s', (kind, texts) => {
    expect(texts.map(targetKind)).toEqual(texts.map(() => kind));
  });

  it('is IPv4 where Node says so', () => {
    const part = fc.oneof(
      { arbitrary: fc.nat(260), weight: 8 },
      fc.constantFrom('', '01', '-0', '-1', ' 1', '1e1', '0x1', 'a'),
    );
    const texts = fc.array(part, { minLength: 3, maxLength: 5 }).map((parts) => parts.join('.'));
    fc.assert(
      fc.property(texts, (text) => isIpv4(text) === isIPv4(text)),
      { numRuns: 2000 },
    );
  });
});

describe('a TCP stream', () => {
  it('gives the same messages wherever it is cut', () => {
    const messages = [...Object.values(CAPTURED), hex('3080 020101 0000')];
    const stream = Buffer.concat(messages);
    const property = fc.property(fc.array(fc.nat(stream.length), { size: 'large' }), (cuts) => {
      const framer = new Framer();
      const found = [];
      const edges = [0, ...cuts.sort((a, b) => a - b), stream.length];
      for (let n = 1; n < edges.length; n++) {
        framer.push(stream.subarray(edges[n - 1], edges[n]), (message) => found.push(hexOf(message)));
      }
      expect(found).toEqual(messages.map(hexOf));
    });
    fc.assert(property);
  });

  it('is refused at the header of a message past 1 MiB', () => {
    expect(() => new Framer().push(hex('3083100001'), () => {})).toThrow(/limit of 1 MiB/);
  });
});
