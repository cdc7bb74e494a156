import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseHosts, SnmpError } from '../../src/index.js';

describe('a list of hosts', () => {
  it.each([
    ['sw1.example.net\nSW2:1161\ntcp:192.0.2.1\n::1', 'sw1.example.net SW2:1161 tcp:192.0.2.1 ::1'],
    ['# all\n\n  sw1\t# core\r\n\u00a0sw2\u200b\rsw1', 'sw1 sw2 sw1'],
    ['"# all",,\n"sw1",,\nsw2;\n,,', 'sw1 sw2'],
    ['192.0.2.0/30', '192.0.2.1 192.0.2.2'],
    ['192.0.2.7/24\ntcp:192.0.2.9/31:1161\n2001:db8::7/64', '192.0.2.7 tcp:192.0.2.9:1161 2001:db8::7'],
    ['agent\nhost\nsw1', 'agent host sw1'],
    ['# name, ip\nsw1', 'sw1'],
    ['192.0.2.6/31\n192.0.2.255/32', '192.0.2.6 192.0.2.7 192.0.2.255'],
    ['tcp:192.0.2.0/30:1161', 'tcp:192.0.2.1:1161 tcp:192.0.2.2:1161'],
    ['2001:DB8::/126', '2001:db8::1 2001:db8::2 2001:db8::3'],
    ['udp6:[2001:db8::fe/127]:1161', 'udp6:[2001:db8::fe]:1161 udp6:[2001:db8::ff]:1161'],
    ['[::1]/128:1161\n64:ff9b::192.0.2.1/128', '[::1]:1161 64:ff9b::c000:201'],
  ])('reads %j', (text, agents) => {
    const hosts = parseHosts(text);
    expect([[...hosts].join(' '), hosts.size]).toEqual([agents, agents.split(' ').length]);
  });

  it.each([
    'Name,Site,IP Address\r\nsw1,"Barn, north",192.0.2.1\r\nsw2,"two\nlines",192.0.2.2\r\n',
    'sep=;\nInventory;;\n\nGerät;IP-Adresse;Preis\nsw1;192.0.2.1;1,50\n;;\n# gone;;\nsw2; 192.0.2.2 ;2\n',
    '#TYPE Device\n"Hostname"\t"Gateway"\t"mgmt_ip"\nsw1\t\t192.0.2.1/24\nsw2\t192.0.2.9\t192.0.2.2/31',
    '#,IP,Port,Size\n1,192.0.2.1,Gi0/1,19" rack\n#,IP,Port,Size\n2,192.0.2.2,7',
    'Name,IP\nsw1,192.0.2.1\nName,IP\nsw2,192.0.2.2',
    '```csv\nName,IP\nsw1,192.0.2.1\nsw2,192.0.2.2\n```',
    'IP Address\n192.0.2.1\n192.0.2.2',
    '| Name | IP |\n|:--|---|\n| sw1 | 192.0.2.1 |\n| sw2 | 192.0.2.2 |',
    'Site,IP\n#N/A,192.0.2.1\n#REF!,192.0.2.2',
    ...['Endereço IP', 'Adres IP', 'IP-adress', 'IP-адрес', 'IPアドレス', 'IP地址', 'IPs'].map(
      (heading) => `Hostname;${heading}\nsw1;192.0.2.1\nsw2;192.0.2.2`,
    ),
    'hostname\n192.0.2.1\n192.0.2.2 # core',
  ])('reads the table %j', (text) => {
    expect([...parseHosts(text)]).toEqual(['192.0.2.1', '192.0.2.2']);
  });

  it.each([
    'sw1 auth=a # name, ip\n192.0.2.0/31\tauth="b ""#c"""\r\nsw2 # auth=d',
    'Name,Auth\nsw1,a\n192.0.2.0,"b ""#c"""\n192.0.2.1,"b ""#c"""\nsw2,',
  ])('reads the names of credentials in %j', (text) => {
    expect([...parseHosts(text).withAuths()]).toEqual([
      { agent: 'sw1', auth: 'a' },
      { agent: '192.0.2.0', auth: 'b "#c"' },
      { agent: '192.0.2.1', auth: 'b "#c"' },
      { agent: 'sw2' },
    ]);
  });

  it('does not take a column of protocols for names', () => {
    expect(parseHosts('IP,Auth\n192.0.2.1,SHA-256\n192.0.2.2,none').auths.size).toBe(0);
  });

  it.each(['sw1 auth=', 'sw1 auth=a b', 'sw1 auth="a'])('refuses %j', (line) => {
    expect(() => parseHosts(line)).toThrow('line 1');
  });

  it("takes a table's names and ports", () => {
    const hosts = parseHosts('Device,SNMP port\nsw1,1161.0\nsw2,\nsw3:9,1161\n2001:db8::1,1161');
    expect([...hosts]).toEqual(['sw1:1161', 'sw2', 'sw3:9', '[2001:db8::1]:1161']);
  });

  it.each([
    ['Name,Loopback\nsw1,192.0.2.1', 'line 1: the agents may be under "Name" or under "Loopback"'],
    ['IP,IP Address\n192.0.2.1,192.0.2.2', 'line 1: the agents may be under "IP" or under "IP Address"'],
    ['Name,IP\n"a\nb",192.0.2.1\n\nsw2,', 'line 5: nothing is under "IP"'],
    ['Name,IP\nsw1,DHCP', 'line 2: only "DHCP" is under "IP"'],
    ['IP,Name\n#N/A,sw1', 'line 2: only "#N/A" is under "IP"'],
    ['Name,IP\nsw1,192.0.2.1\nTotal,1', 'line 3: "1" is a number, not an address'],
    ['Name;IP\nsw1;1,92E+11', 'line 2: "1,92E+11" is a number, not an address'],
    ['PK\x03\x04\x14\0', 'hosts is not text'],
    ['Site,IP\nBarn,north,192.0.2.1', 'line 2: the row has more cells'],
    ['Name,IP\nsw1,192.0.2.1\n"sw2,192.0.2.2\n', 'line 3: a quote is not closed'],
    ['IP,Port\n192.0.2.1,1161\n192.0.2.2,16l', 'line 3: bad address'],
    ['Name,IP\nsw1,192.0.2', 'line 2: "192.0.2" is not an IPv4 address'],
  ])('refuses the table %j', (text, problem) => {
    expect(() => parseHosts(text)).toThrow(problem);
  });

  it.each([
    ['192.0.2.7/24\n192.0.2.8/24', 'line 1: 192.0.2.7/24 is read as the single host 192.0.2.7'],
    [
      'Rack,IP\n#1,192.0.2.1\n#2,192.0.2.2',
      'line 2: the row starts with #, so it is left out as a comment; the same goes for 1 more',
    ],
    ['IP,Community\n192.0.2.7,s3cret', 'the column "Community" is not used'],
  ])('warns once of %j', (text, warning) => {
    const warnings: string[] = [];
    parseHosts(text, { onWarning: (message) => warnings.push(message) });
    expect(warnings).toEqual([expect.stringContaining(warning)]);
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
    ['192.0.2.256', 'not an IPv4 address'],
    ['192.000.002.001', 'leading zeros'],
    ['192.0.2', 'not an IPv4 address'],
    ['192.0.2.1-20', 'not an IPv4 address'],
    ['192.0.2.0/33', 'at most 32 bits'],
    ['192.0.2.0/255.255.255.0', 'not a CIDR range'],
    ['sw1/24', 'not a CIDR range'],
    ['192.0.2.0/24:70000', 'a port is a number'],
    ['sw1:0', 'port 0'],
    ['2001:db8:::1', 'not a host name'],
    ['sw$(id)', 'not a host name'],
    ['192.0.2.1 s3cret', 'more follows "192.0.2.1"'],
    ['192.0.2.1,s3cret', 'more follows "192.0.2.1"'],
    ['s3cret@192.0.2.1', 'auth=NAME'],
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
    const piece = fc.constantFrom(
      ...'127.0.0.1 :: ::1 1 / /30 /127 [ ] : udp6: % " # \n . x IP, ; Name'.split(' '),
    );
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
