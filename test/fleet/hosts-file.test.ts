import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseHosts, SnmpError } from '../../src/index.js';

describe('a list of hosts', () => {
  it.each([
    ['sw1.example.net\nSW2:1161\ntcp:192.0.2.1\n::1', 'sw1.example.net SW2:1161 tcp:192.0.2.1 ::1'],
    ['# all\n\n  sw1\t# core\r\n\u00a0sw2\u200b\rsw1', 'sw1 sw2 sw1'],
    ['"# all",,\n"sw1",,\nsw2;\n,,', 'sw1 sw2'],
    ['192.0.2.0/30', '192.0.2.1 192.0.2.2'],
    ['192.0.2.7/30', '192.0.2.5 192.0.2.6'],
    ['192.0.2.6/31\n192.0.2.255/32', '192.0.2.6 192.0.2.7 192.0.2.255'],
    ['tcp:192.0.2.0/30:1161', 'tcp:192.0.2.1:1161 tcp:192.0.2.2:1161'],
    ['2001:DB8::/126', '2001:db8::1 2001:db8::2 2001:db8::3'],
    ['udp6:[2001:db8::fe/127]:1161', 'udp6:[2001:db8::fe]:1161 udp6:[2001:db8::ff]:1161'],
    ['[::1]/128:1161\n64:ff9b::192.0.2.1/128', '[::1]:1161 64:ff9b::c000:201'],
  ])('reads %j', (text, agents) => {
    const hosts = parseHosts(text);
    expect([[...hosts].join(' '), hosts.size]).toEqual([agents, agents.split(' ').length]);
  });

  it('leaves out only the two ends of a wide range', () => {
    const hosts = [...parseHosts('127.4.0.0/23')];
    expect([hosts.length, hosts[0], hosts[254], hosts[255], hosts.at(-1)]).toEqual([
      510,
      '127.4.0.1',
      '127.4.0.255',
      '127.4.1.0',
      '127.4.1.254',
    ]);
  });

  it.each([
    ['192.0.2.256', 'no IPv4 address'],
    ['192.000.002.001', 'leading zeros'],
    ['192.0.2', 'no IPv4 address'],
    ['192.0.2.1-20', 'no IPv4 address'],
    ['192.0.2.0/33', 'at most 32 bits'],
    ['192.0.2.0/255.255.255.0', 'no CIDR range'],
    ['sw1/24', 'no CIDR range'],
    ['192.0.2.0/24:70000', 'a port is a number'],
    ['sw1:0', 'port 0'],
    ['2001:db8:::1', 'no host name'],
    ['sw$(id)', 'no host name'],
    ['192.0.2.1 s3cret', 'more follows "192.0.2.1"'],
    ['192.0.2.1,s3cret', 'more follows "192.0.2.1"'],
    ['s3cret@192.0.2.1', 'hosts/NAME.conf'],
  ])('refuses %s, and names its line', (line, problem) => {
    const read = () => parseHosts(`sw1\n\n${line}\n`, { label: 'list.txt' });
    expect(read).toThrow(/^list\.txt: line 3: (?!.*s3cret)/);
    expect(read).toThrow(problem);
  });

  it('takes 1,048,576 agents and no more', () => {
    const most = '127.0.0.0/12\nsw1\nsw2\n';
    expect(parseHosts(most).size).toBe(1_048_576);
    for (const text of [`${most}sw3`, '127.0.0.0/8', '::/0']) {
      expect(() => parseHosts(text)).toThrow('limit of 1,048,576 agents');
    }
  });

  it('throws nothing but an SnmpError', () => {
    const piece = fc.constantFrom(...'127.0.0.1 :: ::1 1 / /30 /127 [ ] : udp6: % " # \n . x'.split(' '));
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 7 }), (pieces) => {
        try {
          parseHosts(pieces.join(''));
        } catch (error) {
          expect(error).toBeInstanceOf(SnmpError);
        }
      }),
      { numRuns: 3000 },
    );
  });
});
