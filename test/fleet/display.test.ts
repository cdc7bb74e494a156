import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatCount } from '../../src/core/words.js';
import { sparkline } from '../../src/output/sparkline.js';
import { PLAIN } from '../../src/output/terminal.js';
import { formatDuration, formatQuantity } from '../../src/output/units.js';
import { layOut } from '../../src/output/watch/layout.js';
import { readable } from '../../src/output/watch/readable.js';

describe('units', () => {
  it.each([
    [formatQuantity(1_500_000, 'bit/s'), '1.5 Mbit/s'],
    [formatQuantity(999_700, 'bit/s'), '1 Mbit/s'],
    [formatQuantity(12_345, 'packets/s'), '12.3k packets/s'],
    [formatQuantity(0.25, '/s'), '0.25/s'],
    [formatDuration(8130), '2 h 15 min'],
    [formatDuration(259_200), '3 d'],
    [formatDuration(59.97), '1 min'],
    [formatDuration(0.08), '80 ms'],
    [formatCount('-1234567.8912'), '-1,234,567.8912'],
  ])('writes %s', (text, expected) => expect(text).toBe(expected));

  it.each([
    [{ name: 'ifInOctets' }, 'Counter32', 187_500, '7', '1.5 Mbit/s'],
    [{ name: 'sent', units: 'bytes' }, 'Counter32', 125, '7', '1 kbit/s'],
    [{ name: 'ifInErrors' }, 'Counter32', 2, '7', '2/s'],
    [{ name: 'ifInErrors' }, 'Counter32', null, '7', undefined],
    [{ name: 'ifHighSpeed' }, 'Gauge32', undefined, '10000', '10 Gbit/s'],
    [{ name: 'memAvailReal', units: 'kB' }, 'Integer', undefined, '2048 kB', '2.1 MB'],
    [{ name: 'left', units: 'seconds' }, 'Integer', undefined, '8130 seconds', '2 h 15 min'],
    [{ name: 'heat', units: 'degrees' }, 'Integer', undefined, '-21.5', '-21.5 degrees'],
    [{ name: 'state', syntax: { enums: new Map() } }, 'Integer', undefined, 'up(1)', 'up(1)'],
  ])('shows %j readably', (node, type, rate, display, text) => {
    expect(readable({ value: { type, value: 7 }, rate }, node, display).text).toBe(text);
  });

  it.each([
    ['0.48 A', 0.48],
    ['0.25', 0.25],
    ['12', undefined],
    ['1/1', undefined],
  ])('charts the text %j as %s', (text, point) => {
    const value = { type: 'OctetString', value: Buffer.from(text) };
    expect(readable({ value }, { name: 'current' }, text)).toEqual({ text, point });
  });
});

describe('a sparkline', () => {
  it('starts at zero, keeps the newest, and leaves a gap blank', () => {
    expect(sparkline([99, 0, 1, undefined, 4, 7], 5)).toBe('▁▂ ▅█');
    expect(sparkline([0, 0], 3)).toBe(' ▁▁');
    expect(sparkline([-7, 0], 2)).toBe('▁█');
  });
});

describe('the layout', () => {
  const column = (name: string, peaks: number[]) =>
    peaks.map((peak, at) => ({
      column: name,
      row: `${at}`,
      label: `eth${at}`,
      text: `${peak}/s`,
      points: [0, peak],
    }));

  it('puts columns side by side where they fit', () => {
    const series = [...column('in', [1]), ...column('out', [2])];
    expect(layOut(series, 52, 24, PLAIN)).toEqual([
      '',
      '               in                     out',
      'eth0          1/s ▁█                  2/s ▁█',
    ]);
    expect(layOut(series, 51, 24, PLAIN)).toHaveLength(6);
  });

  it('keeps the busiest rows where not all fit', () => {
    const lines = layOut(column('in', [1, 8, 0, 9, 2]), 80, 5, PLAIN);
    expect(lines.slice(2).map((line) => line.slice(0, 21))).toEqual([
      'eth1          8/s ▁█',
      'eth3          9/s ▁█',
      'The busiest of 5 rows',
    ]);
  });

  it('never overflows the terminal', () => {
    const text = fc.string({ maxLength: 120, size: 'max' });
    const series = fc.record({
      column: fc.constantFrom('', 'in', 'aVeryLongNameOfAColumnInSomeVendorsModule'),
      row: fc.constant('1'),
      label: text,
      text,
      points: fc.array(fc.option(fc.integer(), { nil: undefined }), { maxLength: 120, size: 'max' }),
    });
    const size = (min: number, max: number) => fc.integer({ min, max });
    fc.assert(
      fc.property(fc.array(series), size(10, 200), size(1, 30), (all, width, height) => {
        const lines = layOut(all, width, height, PLAIN);
        expect(lines.length).toBeLessThanOrEqual(height);
        expect(lines.filter((line) => line.length > width)).toEqual([]);
      }),
      { numRuns: 300 },
    );
  });
});
