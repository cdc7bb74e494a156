import { describe, expect, it } from 'vitest';
import { recordFields } from '../../src/core/rows/field.js';
import { Selection } from '../../src/core/rows/selection.js';

const find = recordFields({
  name: 'text',
  mac: 'mac',
  speed: 'number',
  age: 'seconds',
  addresses: 'text',
  oper: ['up', 'down', 'testing'],
});
const ROWS = [
  { name: 'Gi0/10', mac: '02:00:00:00:0a:0b', speed: 1e9, age: 30, addresses: ['192.0.2.10'], oper: 'up' },
  { name: 'gi0/2', mac: '02:00:00:00:10:00', speed: 1e8, age: 7200, addresses: [], oper: 'down' },
  { name: 'a, b', mac: null, speed: null, age: null, addresses: ['192.0.2.9', '2001:db8::1'], oper: null },
  { name: '', mac: '02:00:00:00:09:00', speed: 2n ** 64n - 1n, age: 0, addresses: [], oper: 'testing' },
];
const chosen = (options, rows = ROWS) =>
  new Selection(options, find).apply(rows).map((row) => rows.indexOf(row));

describe('conditions', () => {
  it.each([
    ['name=GI0/2', [1]],
    [' NAME == Gi0/10 ', [0]],
    ['name=a, b', [2]],
    ['name!=gi0/2', [0, 2, 3]],
    ['name~I0/', [0, 1]],
    ['name contains 0/1', [0]],
    ['name!~gi', [2, 3]],
    ['name=', [3]],
    ['addresses!=', [0, 2]],
    ['name>gi0/9', [0]],
    ['speed=1G', [0]],
    ['speed=0.1G,1000M', [0, 1]],
    ['speed<1G', [1]],
    ['speed<=1G', [0, 1]],
    ['speed>18446744073709551614', [3]],
    ['speed=18446744073709551614', []],
    ['age<5m', [0, 3]],
    ['age>=2h', [1]],
    ['age=30', [0]],
    ['oper=Down,testing', [1, 3]],
    ['addresses=2001:DB8:0:0::0001', [2]],
    ['addresses=192.0.2.0/24', [0, 2]],
    ['addresses=192.0.2.10/31', [0]],
    ['addresses=2001:db8::/32', [2]],
    ['addresses>192.0.2.9', [0]],
    ['mac~0A0B', [0]],
    ['mac~02-00-00', [0, 1, 3]],
    ['mac~2:0:0:0:a:b', [0]],
  ])('%s', (condition, rows) => expect(chosen({ where: [condition] })).toEqual(rows));

  it.each([
    '02:00:00:00:0a:0b',
    '02-00-00-00-0A-0B',
    '0200.0000.0a0b',
    '0200-0000-0a0b',
    '020000-000a0b',
    '020000000A0B',
    '0x020000000a0b',
    '2:0:0:0:a:b',
    '02 00 00 00 0A 0B',
  ])('finds the MAC %s, in text too', (mac) => {
    expect(chosen({ where: [`mac=${mac}`] })).toEqual([0]);
    expect(chosen({ where: [`name=${mac}`] }, [{ name: 'x' }, { name: '0200.0000.0a0b' }])).toEqual([1]);
  });

  it('does not take an OID for a MAC', () => {
    expect(chosen({ where: ['name=1.3.6.1.2.1'] }, [{ name: '01:03:06:01:02:01' }])).toEqual([]);
  });

  it('needs all to hold', () => expect(chosen({ where: ['name~gi', 'oper!=up'] })).toEqual([1]));

  it.each([
    ['speed', 'is not a condition'],
    ['=1', 'is not a condition'],
    ['speed=>1', 'is not a condition'],
    ['name<>a', 'is not a condition'],
    ['name=~a', 'is not a condition'],
    ['speed>', 'expected a value after speed>'],
    ['port=1', 'there are name, mac, speed, age, addresses, oper'],
    ['constructor=1', 'no column is named'],
    ['speed=fast', 'expected a number'],
    ['speed=1,', 'expected a number'],
    ['age<5y', 'expected a time'],
    ['oper=dwn', 'one of up, down, testing'],
    ['mac=0a0b', 'mac~ matches part'],
    ['addresses=192.0.2.0/33', 'too long a prefix'],
  ])('refuses %s', (condition, message) => {
    expect(() => chosen({ where: [condition] }, [])).toThrow(message);
  });
});

describe('sorting', () => {
  it.each([
    ['name', [2, 1, 0, 3]],
    ['-name', [0, 1, 2, 3]],
    ['speed', [1, 0, 3, 2]],
    ['speed:DESC', [3, 0, 1, 2]],
    ['mac', [3, 0, 1, 2]],
    ['addresses', [2, 0, 1, 3]],
    ['addresses age', [2, 0, 3, 1]],
  ])('by %s', (keys, rows) => expect(chosen({ sort: keys.split(' ') })).toEqual(rows));

  it('orders numbers and addresses in text by their values', () => {
    const names = ['-3', '0.15', '0.5', '10', '9.0.0.1', '10.0.0.1', '2001:db8::a', '2001:db8::10', 'x'];
    const rows = names.toReversed().map((name) => ({ name }));
    expect(chosen({ sort: ['name'] }, rows).map((at) => rows[at].name)).toEqual(names);
  });

  it('refuses an unknown column', () => expect(() => chosen({ sort: ['-x'] })).toThrow('named "x"'));
});
