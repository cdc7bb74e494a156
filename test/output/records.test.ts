import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { SnmpError } from '../../src/core/errors.js';
import { Describer } from '../../src/core/mib/values/describer.js';
import { csvLine } from '../../src/output/csv.js';
import { recordPrinter, textPrinter } from '../../src/output/printer.js';
import { escapeControls, loadPalette, PLAIN } from '../../src/output/terminal.js';
import { TextFormatter } from '../../src/output/text.js';
import { at, capture, hex, integer, mib, octets, SHOW } from './fixture.js';

const record = (suffix, value) => new Describer(mib).varbind({ oid: at(suffix), value });

describe('a record', () => {
  it('lets the hint decide about a MAC address whose bytes are all printable', () => {
    const value = octets('ABCDEF');
    expect(record('1.5.0', value)).toMatchObject({
      value: null,
      hex: '414243444546',
      display: '41:42:43:44:45:46',
    });
    expect(record('1.8.0', value)).toMatchObject({ value: 'ABCDEF', hex: '414243444546' });
    expect(new TextFormatter(mib).varbind({ oid: at('1.5.0'), value })).toBe(
      'SHOW-MIB::showMac.0 = STRING: 41:42:43:44:45:46',
    );
  });

  it.each([
    ['1.2.0', integer(-5), -5, '-0.05 V'],
    ['1.4.0', octets('Zürich\0'), 'Zürich', 'Zürich'],
    ['1.4.0', octets(hex('5afc')), null, 'Zü'],
    ['1.7.0', octets(hex('6020')), null, 'green(1) 2 blue(10)'],
    ['1.8.0', octets(hex('00ff')), null, '00 FF'],
    ['1.10.0', { type: 'TimeTicks', value: 8_640_001 }, 8_640_001, '1 day, 0:00:00.01'],
    [
      '1.11.0',
      { type: 'Counter64', value: 2n ** 64n - 1n },
      '18446744073709551615',
      '18446744073709551615 frames',
    ],
    ['1.12.0', { type: 'OpaqueFloat', value: Math.fround(0.1) }, 0.1, '0.1'],
    ['1.12.0', { type: 'OpaqueDouble', value: NaN }, null, 'NaN'],
    ['1.13.0', { type: 'ObjectIdentifier', value: at('2') }, `${SHOW}.2`, 'SHOW-MIB::userTable'],
    ['1.1.0', { type: 'noSuchInstance' }, null, 'No Such Instance currently exists at this OID'],
  ])('of %s has its value and display (%#)', (suffix, value, plain, display) => {
    expect(record(suffix, value)).toMatchObject({ type: value.type, value: plain, display });
  });

  it('shows an invalid value with its bytes, on one line', () => {
    const value = { type: 'invalid', tag: 0x40, value: Buffer.alloc(20, 10) };
    expect(record('1.14.0', value)).toMatchObject({
      type: 'invalid',
      value: null,
      tag: 64,
      hex: '0a'.repeat(20),
    });
    expect(new TextFormatter(mib).varbind({ oid: at('1.14.0'), value })).toBe(
      `SHOW-MIB::showRouter.0 = Invalid value (tag 0x40):${' 0A'.repeat(20)}`,
    );
  });
});

describe('JSON', () => {
  const bytes = fc.oneof(fc.uint8Array(), fc.string({ unit: 'binary' }).map(Buffer.from));
  const of = (types, value) => fc.record({ type: fc.constantFrom(...types), value });
  const values = fc.oneof(
    of(['Integer', 'Counter32', 'Gauge32', 'TimeTicks'], fc.nat()),
    of(['Counter64', 'OpaqueUint64'], fc.bigInt(0n, 2n ** 64n - 1n)),
    of(['OctetString', 'Opaque'], bytes),
    of(
      ['OpaqueDouble'],
      fc.double().map((value) => value + 0),
    ),
    of(['IpAddress'], fc.ipV4()),
    fc.record({ type: fc.constant('invalid'), tag: fc.nat(255), value: bytes }),
    fc.constantFrom({ type: 'Null' }, { type: 'noSuchObject' }),
  );
  const oids = fc
    .tuple(fc.constantFrom('1.1', '1.2', '1.4', '1.5', '1.7', '1.8', '2.1.4.7', '9'), fc.array(fc.nat(255)))
    .map(([object, index]) => [...at(object), ...index]);

  it('reads back as the record, and a key keeps its type for each type of value', () => {
    const types = new Map();
    const check = (varbind) => {
      const sink = capture();
      recordPrinter(sink, 'json', mib).print([varbind]);
      const parsed = JSON.parse(sink.text());
      expect(parsed).toEqual(new Describer(mib).varbind(varbind));
      for (const [key, value] of Object.entries(parsed).filter(([, value]) => value !== null)) {
        expect(typeof value).toBe(types.get(parsed.type + key) ?? typeof value);
        types.set(parsed.type + key, typeof value);
      }
    };
    fc.assert(fc.property(fc.record({ oid: oids, value: values }), check), { numRuns: 1000 });
    expect([types.get('Counter64value'), types.get('OctetStringhex')]).toEqual(['string', 'string']);
  });
});

describe('a printer', () => {
  const present = { oid: at('2.1.3.7.97'), value: integer(2) };
  const timeout = new SnmpError('TIMEOUT', 'no response');

  it('writes JSON Lines, with the agent first and no notes', () => {
    const sink = capture();
    const printer = recordPrinter(sink, 'json', mib);
    printer.print([present], 'a');
    printer.note('End of MIB');
    printer.print([{ oid: [2, 99], value: integer(1) }]);
    printer.failure('b', timeout);
    expect(sink.text().split('\n')).toEqual([
      `{"agent":"a","oid":"${SHOW}.2.1.3.7.97","name":"SHOW-MIB::userState.7.'a'","index":{"userRealm":7,"userName":"a"},"type":"Integer","value":2,"display":"present(2)"}`,
      '{"oid":"2.99","type":"Integer","value":1,"display":"1"}',
      '{"agent":"b","error":{"code":"TIMEOUT","message":"no response"}}',
      '',
    ]);
  });

  it('writes JSON that parses, and that holds no control character, whatever the device sent', () => {
    const sink = capture();
    const text = '"\\\x1b\x7f\x9b\u202e\u2028';
    recordPrinter(sink, 'json', mib).print([{ oid: at('2.1.4.7.34.92'), value: octets(text) }]);
    expect(sink.text()).toMatch(/^[ -~]*\n$/);
    expect(JSON.parse(sink.text())).toMatchObject({ index: { userName: '"\\' }, display: text });
  });

  it('writes CSV under one header', () => {
    const sink = capture();
    const printer = recordPrinter(sink, 'csv', mib);
    printer.failure('b', timeout);
    printer.print([present], 'a');
    expect(sink.text().split('\r\n')).toEqual([
      'agent,oid,name,type,value,hex,display,error',
      'b,,,,,,,TIMEOUT: no response',
      `a,${SHOW}.2.1.3.7.97,SHOW-MIB::userState.7.'a',Integer,2,,present(2),`,
      '',
    ]);
  });

  it('gives a pipe the bytes as they came, and a terminal none that it would obey', () => {
    const varbinds = [{ oid: at('1.4.0'), value: octets(hex('1b5b324afc')) }];
    const [pipe, terminal] = [capture(), capture(true)];
    for (const sink of [pipe, terminal]) textPrinter(sink, new TextFormatter(mib), PLAIN).print(varbinds);
    expect(pipe.bytes().toString('latin1')).toBe('SHOW-MIB::showText.0 = STRING: \x1b[2J\xfc\n');
    expect(terminal.text()).toBe('SHOW-MIB::showText.0 = STRING: \\x1b[2Jü\n');
  });

  it('names the agent on every line of a value', () => {
    const sink = capture();
    textPrinter(sink, new TextFormatter(mib), PLAIN).print(
      [{ oid: at('1.4.0'), value: octets('a\nb') }],
      'sw1',
    );
    expect(sink.text()).toBe('sw1 SHOW-MIB::showText.0 = STRING: a\nsw1 b\n');
  });

  it.each([
    ['text', (sink, counting) => textPrinter(sink, new TextFormatter(counting), PLAIN)],
    ['JSON', (sink, counting) => recordPrinter(sink, 'json', counting)],
    ['CSV', (sink, counting) => recordPrinter(sink, 'csv', counting)],
  ])('of %s looks up a column once, not once a row', (_, printerOf) => {
    const counting = { generation: 0, closest: vi.fn((oid) => mib.closest(oid)) };
    const column = (arc) =>
      Array.from({ length: 50 }, (_, n) => ({ oid: at(`2.1.${arc}.${n}.97`), value: integer(n) }));
    printerOf(capture(), counting).print([...column(3), ...column(5)]);
    expect(counting.closest).toHaveBeenCalledTimes(2);
  });

  it('colours the name and the type', async () => {
    const sink = capture();
    textPrinter(sink, new TextFormatter(mib), await loadPalette('stdout', 'always')).print([present]);
    expect(sink.text()).toBe(
      "\x1b[36mSHOW-MIB::userState.7.'a'\x1b[39m = \x1b[32mINTEGER: \x1b[39mpresent(2)\n",
    );
  });
});

it.each([
  ['=1+1', "'=1+1"],
  [' @SUM(A1)', "' @SUM(A1)"],
  ['-2+3', "'-2+3"],
  ['\t=1', "'\t=1"],
  ['-21.5', '-21.5'],
  ['+x,"y"', `"'+x,""y"""`],
  ['a\nb', '"a\nb"'],
])('CSV writes %j as %j', (cell, text) => expect(csvLine([cell, null, -1])).toBe(`${text},,-1\r\n`));

it('escapes what a terminal would obey, and keeps tabs and line ends', () => {
  expect(escapeControls('a\tb\r\nc\rd\x07\x9b\u202e\u2028é')).toBe(
    'a\tb\r\nc\\x0dd\\x07\\x9b\\u202e\\u2028é',
  );
});
