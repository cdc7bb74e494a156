import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatInteger, formatOctets, parseHint } from '../../src/core/mib/values/hints.js';
import { parseOctets } from '../../src/core/mib/values/parse-octets.js';
import { formatFloat } from '../../src/output/float.js';
import { hex } from './fixture.js';

const NET_SNMP = { padHex: false, netSnmp: true };
const RFC = { padHex: false, netSnmp: false };
const show = (hint, bytes, style = NET_SNMP) => formatOctets(parseHint(hint), bytes, style);

describe('a hint on octets', () => {
  it.each([
    ['0a[1d]', '07', '[7]'],
    ['0a[2x:2x]0a:2d', '20010db800a1', '[2001:db8]:161'],
    ['4d', '80000000', '2147483648'],
    ['1x:', '020000000a0b', '2:0:0:0:a:b'],
    ['1x', '0201ff', '0201ff'],
    ['1x:1x', '010203', '1:0203'],
    ['1o ', '0809', '10 11'],
    ['*1x:/1a', '02aabb6869', 'aa:bb:/hi'],
    ['2d-1d-1d,1d:1d:1d.1d,1a1d:1d', '07c8051a0d1e0f002d0400', '1992-5-26,13:30:15.0,-4:0'],
    ['255a', '6100225c', 'a.\\"\\\\'],
    ['255t', 'c3bc', '\xc3\xbc'],
    ['1d.', '', ''],
  ])('%s shows %s as %s', (hint, digits, text) => {
    expect(show(hint, hex(digits))).toBe(text);
  });

  it('fills up a field that is cut short only for net-snmp', () => {
    expect(show('2x:', hex('010203'))).toBe('102:300');
    expect(show('2x:', hex('010203'), RFC)).toBe('102:3');
  });

  it('gives up at a format that does not exist', () => {
    expect(show('1a1z', hex('41'))).toBe('A');
    expect(show('1a1z', hex('4142'))).toBeUndefined();
  });

  it('ends on any hint and any input', () => {
    const hints = fc.string({ unit: fc.constantFrom(...'*0129xdoat:.[]z'), maxLength: 8 });
    fc.assert(
      fc.property(hints, fc.uint8Array(), fc.string(), (hint, bytes, text) => {
        expect(show(hint, bytes)?.length ?? 0).toBeLessThan(25 * bytes.length + 25);
        expect(parseOctets(hint, text)?.length ?? 0).toBeLessThanOrEqual(65_535);
      }),
    );
  });

  it.each(['1x:', '1x', '1d.', '2x:', '1d.1d.2d/', '1o,'])('%s reads back what it shows', (hint) => {
    const evenBytes = fc.uint8Array({ minLength: 2 }).map((bytes) => bytes.slice(0, bytes.length & ~1));
    fc.assert(
      fc.property(evenBytes, (bytes) => void expect(parseOctets(hint, show(hint, bytes))).toEqual(bytes)),
    );
  });

  it('does not read a number that its field cannot hold', () => {
    expect(parseOctets('1d.', '1.256')).toBe('overflow');
  });
});

it.each([
  ['d-2', 1234, '12.34', '12.34'],
  ['d-2', -5, '-.05', '-0.05'],
  ['d-0', 7, '7', '7'],
  ['x', 255, 'ff', 'ff'],
  ['o', 8, '10', '10'],
  ['b', 5, `${'0'.repeat(29)}101`, `${'0'.repeat(29)}101`],
  ['1d', 5, '5', '5'],
])('the hint %s shows %d as %s, and for people as %s', (hint, value, netSnmp, rfc) => {
  expect([formatInteger(hint, value, NET_SNMP), formatInteger(hint, value, RFC)]).toEqual([netSnmp, rfc]);
});

it.each([
  [12.5, '', '12.500000'],
  [12.5, '.0', '12'],
  [0.375, '.2', '0.38'],
  [0, '+020.12', '+000000.000000000000'],
  [-1.5, '-7.1', '-1.5   '],
  [1e22, '.1', '10000000000000000000000.0'],
  [-Infinity, '', '-inf'],
  [NaN, '', 'nan'],
])('printf shows %d with "%s" as %s', (value, precision, text) => {
  expect(formatFloat(value, precision)).toBe(text);
});
