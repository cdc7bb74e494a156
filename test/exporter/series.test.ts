// What is newer than Debian's snmp_exporter, by the documentation of its current release.
import { describe, expect, it } from 'vitest';
import { decodeIndex } from '../../src/core/exporter/label-values.js';
import { strptime } from '../../src/core/exporter/strptime.js';
import { E } from '../support/snmpd.js';
import { configFile, ofDevice, serve, startExporter } from './support.js';

const ROW = [{ labelname: 'row', type: 'gauge' }];
const metric = (column: number, type: string, more = {}) => ({
  name: 'm',
  oid: `${E}.${column}`,
  type,
  indexes: ROW,
  ...more,
});

/** `rows` are the lines of a recording below E. */
async function scrape(rows: string[], module: object, ...agentFlags: string[]) {
  const file = configFile(JSON.stringify({ modules: { if_mib: { walk: [E], ...module } } }));
  const [target, exporter] = await Promise.all([
    serve(
      rows.map((row) => `${E}.${row}`),
      ...agentFlags,
    ),
    startExporter([`--config.file=${file}`]),
  ]);
  return exporter.series(`/snmp?target=${target}`);
}

const seriesFrom = async (rows: string[], ...metrics: object[]) => ofDevice(await scrape(rows, { metrics }));

describe('values', () => {
  it('are scaled, and then offset, unless a pattern extracts them', async () => {
    const scaled = { scale: 0.5, offset: -1 };
    const extracted = metric(2, 'DisplayString', {
      ...scaled,
      name: 'n',
      regex_extracts: { '': [{ regex: '(.*)' }] },
    });
    expect(await seriesFrom(['1.1|2|215', '2.1|4|215'], metric(1, 'gauge', scaled), extracted)).toEqual({
      'm{row="1"}': 106.5,
      'n{row="1"}': 215,
    });
  });

  it('give no series where they are no time, or invalid', async () => {
    const rows = [
      '1.1|4x|e98af87080000000',
      '1.2|4x|00',
      '2.1|4|Feb 29 2024',
      '2.2|4|never',
      '2.3|4|',
      '3.1|2x|',
    ];
    const parsed = metric(2, 'ParseDateAndTime', { name: 'n', datetime_pattern: '%b %d %Y' });
    expect(
      await seriesFrom(rows, metric(1, 'NTPTimeStamp'), parsed, metric(3, 'gauge', { name: 'o' })),
    ).toEqual({
      'm{row="1"}': Date.parse('2024-02-29T12:34:56Z') / 1000,
      'n{row="1"}': Date.parse('2024-02-29T00:00:00Z') / 1000,
    });
  });

  it('follow a display hint', async () => {
    const lookups = [
      { labels: ['row'], labelname: 'ip', oid: `${E}.2`, type: 'OctetString', display_hint: '1d.' },
    ];
    const hinted = metric(1, 'OctetString', { display_hint: '2x:', lookups });
    expect(await seriesFrom(['1.1|4x|3fff0172000a', '2.1|4x|c0000207'], hinted)).toEqual({
      'm{ip="192.0.2.7",m="3FFF:0172:000A",row="1"}': 1,
    });
  });

  it('a looked-up InetAddress takes its type from the column before', async () => {
    const lookups = [{ labels: ['row'], labelname: 'peer', oid: `${E}.3`, type: 'InetAddress' }];
    expect(
      await seriesFrom(['1.1|2|5', '2.1|2|1', '3.1|4x|c0000207'], metric(1, 'gauge', { lookups })),
    ).toEqual({
      'm{peer="192.0.2.7",row="1"}': 5,
    });
  });

  it("a device's text does not stall a pattern that backtracks elsewhere", async () => {
    const regex_extracts = { '': [{ regex: '(a+)+(\\d)', value: '$2' }] };
    const rows = [`1.1|4|${'a'.repeat(1000)}!`, '1.2|4|aaa7'];
    expect(await seriesFrom(rows, metric(1, 'DisplayString', { regex_extracts }))).toEqual({
      'm{row="2"}': 7,
    });
  });
});

describe('indexes', () => {
  it('that are not UTF-8 are mended', () => {
    expect(decodeIndex([4, 97, 255, 254, 98], { type: 'DisplayString' }).text).toBe('a\ufffdb');
  });

  it('with an absurd length stay short', () => {
    expect(decodeIndex([4294967295, 1], { type: 'OctetString' }).text).toBe(`0x01${'00'.repeat(255)}`);
  });

  it('that give two rows the same labels keep the first, and count the other', async () => {
    const series = await scrape(['1.1.1|2|5', '1.1.2|2|6'], { metrics: [metric(1, 'gauge')] });
    expect(series).toMatchObject({ 'm{row="1"}': 5, snmpkit_scrape_duplicate_series: 1 });
  });
});

describe('dynamic filters', () => {
  const rows = [1, 2, 3, 4].flatMap((row) => [
    `1.${row}|2|${row === 2 ? 2 : 1}`,
    `2.${row}|4|${row === 3 ? 'lo' : `eth${row}`}`,
    `3.${row}|65|${row}0`,
  ]);
  const filter = (column: number, ...values: string[]) => ({
    oid: `${E}.${column}`,
    targets: [`${E}.3`],
    values,
  });

  it.each([
    ['one', [filter(1, '1')], [1, 3, 4]],
    ['one with two values, matched anywhere', [filter(2, 'th2', '^l')], [2, 3]],
    ['two, both of which a row has to pass', [filter(1, '1'), filter(2, 'eth')], [1, 4]],
    ['one that nothing passes', [filter(2, 'vlan')], []],
  ])('%s', async (_, filters, passing) => {
    const series = await scrape(rows, {
      walk: [`${E}.3`],
      get: [`${E}.3.2`],
      filters,
      metrics: [metric(3, 'counter')],
    });
    expect(ofDevice(series)).toEqual(Object.fromEntries(passing.map((row) => [`m{row="${row}"}`, row * 10])));
  });
});

it('an error in one subtree leaves the others whole, and is counted', async () => {
  const rows = ['1.1|2|1', '2.1|2|2', '2.2|2:error|status=generror,value=3', '3.1|2|4', '3.2|2|5'];
  const metrics = [1, 2, 3].map((column) => metric(column, 'gauge', { name: `m${column}` }));
  const series = await scrape(rows, { walk: metrics.map(({ oid }) => oid), metrics });
  expect(ofDevice(series)).toEqual({
    'm1{row="1"}': 1,
    'm2{row="1"}': 2,
    'm3{row="1"}': 4,
    'm3{row="2"}': 5,
  });
  expect(series['snmpkit_scrape_agent_errors{module="if_mib"}']).toBe(1);
});

describe('strptime', () => {
  it.each([
    ['03/07/24', '%m/%d/%y', '2024-03-07T00:00:00Z'],
    ['12/31/69', '%D', '1969-12-31T00:00:00Z'],
    ['Thu Mar  7 09:05:01 2024', '%c', '2024-03-07T09:05:01Z'],
    ['7 SEPTEMBER 2024, 12:30 am', '%e %B %Y, %I:%M %p', '2024-09-07T00:30:00Z'],
    ['2024-03-07 01:30:00 PM', '%F %r', '2024-03-07T13:30:00Z'],
    ['20240307090501', '%Y%m%d%H%M%S', '2024-03-07T09:05:01Z'],
    ['2024-03-07T09:05:01.25-05:30', '%FT%T.%f%z', '2024-03-07T14:35:01Z'],
    ['2024 060 UTC 100%', '%Y %j %Z 100%%', '2024-02-29T00:00:00Z'],
    ['86400', '%s', '1970-01-02T00:00:00Z'],
  ])('reads %s by %s', (text, pattern, time) => {
    expect(strptime(text, pattern)).toBe(Date.parse(time) / 1000);
  });

  it.each([
    ['13/07/24', '%D'],
    ['2024-03-07 and more', '%F'],
    ['2024-03', '%F'],
    ['2024', '%Q'],
  ])('refuses %s by %s', (text, pattern) => {
    expect(strptime(text, pattern)).toBeUndefined();
  });
});
