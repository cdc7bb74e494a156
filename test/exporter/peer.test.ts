// Every type of metric, index and lookup, series for series against the real snmp_exporter.
import { isUtf8 } from 'node:buffer';
import { beforeAll, describe, expect, it } from 'vitest';
import { run } from '../support/run.js';
import { E } from '../support/snmpd.js';
import { has, which } from '../support/tools.js';
import { configFile, ofDevice, seriesOf, serve, startExporter, startPeer } from './support.js';

/** Column E.1.1 has a row for each. */
const VALUES = [
  ...['2|0', '2|1', '2|2', '2|-7', '65|4294967295', '66|77', '5|'],
  ...['70|9007199254740995', '70|18446744073709551615', '64|192.0.2.7', `6|${E}.9`],
  ...['68x|9f78043dcccccd', '68x|9f78047f7fffff', '68x|9f79083e7ad7f29abcaf48', '68x|9f7908c05ec00000000000'],
  ...['4|', '4|42', '4|temp 21.5 C', '4|fan=0x1F', '4| 7', '4|1e999', '4|-Inf', '4|Grüße "a\\b"'],
  ...['4x|610a6200', '4x|61fffe62c3', '4x|efbbbf41', '4x|0000005e00ff', '4x|c0000207', '4x|a040'],
  '4x|20010db80000000000000000000000ff',
  // DateAndTime: with no zone, with two, with a wrong sign, all zeros, and out of range.
  ...['4x|07e8021d173b3b09', '4x|07e8021d173b3b092d051e', '4x|07e80101000000002b0d00'],
  ...['4x|07e8010100000000000000', '4x|0000000000000000', '4x|07e80d20193c3c63'],
];
/** Debian's build fails the scrape at text that is not UTF-8, so column E.1.4 has the other values. */
const TEXTS = VALUES.filter((value) => !value.startsWith('4x') || isUtf8(Buffer.from(value.slice(3), 'hex')));
const columnFor = (type: string) =>
  type === 'DisplayString' ? '1.4' : type.startsWith('Enum') ? '1.2' : '1.1';
const TYPES = [
  ...['gauge', 'counter', 'Float', 'Double', 'OctetString', 'DisplayString', 'PhysAddress48'],
  ...['InetAddressIPv4', 'InetAddressIPv6', 'DateAndTime', 'EnumAsInfo', 'EnumAsStateSet'],
];
const ENUMS = { 0: 'zero', 1: 'up', 2: 'half "way"', 9: 'nine', 40: 'far' };

/** Column E.2.1 has these instances, which are too short for some indexes and too long for others. */
const INSTANCES = [
  ...['0', '2', '2.97.98', '3.97.98.99.5', '1.4.192.0.2.7.161', '1.192.0.2.7.161', '16.3.97.46.98.53'],
  ...['2.16.32.1.13.184.0.0.0.0.0.0.0.0.0.0.0.1.22', '3.6.0.0.94.0.83.1.7', '5.3.2.101.49.9', '9.1.2'],
];
const INDEXES = {
  ...Object.fromEntries(
    [
      ...[
        'gauge',
        'counter',
        'Integer32',
        'OctetString',
        'DisplayString',
        'PhysAddress48',
        'InetAddressIPv4',
      ],
      ...['InetAddressIPv6', 'InetAddress', 'InetAddressMissingSize', 'LldpPortId', 'EnumAsInfo'],
    ].map((type) => [type, { type, enum_values: ENUMS }]),
  ),
  fixed: { type: 'OctetString', fixed_size: 3 },
  implied: { type: 'OctetString', implied: true },
};
const TEXT_INSTANCES = ['0', '2.97.98', '3.97.98.99.5', '4.97'];
const PORT_INSTANCES = ['0', '3.6.0.0.94.0.83.1.7', '5.3.2.101.49.9', '7.2.97.98', '4.2.1.9.5'];
const INDEX_COLUMNS = { DisplayString: '2.2', LldpPortId: '2.3' };

/** E.3 is a table of a subtype, an address and a number. */
const ADDRESSES = [
  ['1', '7f000007'],
  ['2', '00000000000000000000000000000a01'],
  ['3', '00005e005301'],
  ['5', '65746830'],
  ['16', '612e62'],
  [undefined, 'c0000208'],
];

const RECORDING = [
  ...VALUES.map((value, at) => `${E}.1.1.${at + 1}|${value}`),
  ...VALUES.map((_, at) => `${E}.1.2.${at + 1}|2|${at - 1}`),
  `${E}.1.2.99|2|1`,
  ...VALUES.filter((value) => value.startsWith('4')).map((value, at) => `${E}.1.3.${at + 1}|${value}`),
  ...TEXTS.map((value, at) => `${E}.1.4.${at + 1}|${value}`),
  ...INSTANCES.map((instance, at) => `${E}.2.1.${instance}|2|${at}`),
  ...TEXT_INSTANCES.map((instance, at) => `${E}.2.2.${instance}|2|${at}`),
  ...PORT_INSTANCES.map((instance, at) => `${E}.2.3.${instance}|2|${at}`),
  ...ADDRESSES.flatMap(([subtype, hex], at) => [
    ...(subtype ? [`${E}.3.1.${at + 1}|2|${subtype}`] : []),
    `${E}.3.2.${at + 1}|4x|${hex}`,
    `${E}.3.3.${at + 1}|65|${at}`,
  ]),
  `${E}.4.1.0|67|500`,
  `${E}.4.2.0|4|edge-1`,
  `${E}.9.0|2|0`,
];

const ROW = [{ labelname: 'row', type: 'gauge' }];
const metric = (oid: string, type: string, more = {}) => ({
  name: 'm',
  oid: `${E}.${oid}`,
  type,
  help: 'Some \\ help',
  indexes: ROW,
  ...more,
});
const walking = (...metrics) => ({ walk: [E], metrics });
const lookup = (labelname: string, oid: string, type: string, labels = ['row']) => ({
  labels,
  labelname,
  oid: `${E}.${oid}`,
  type,
});
const extracting = (type: string) =>
  metric(columnFor(type), type, {
    regex_extracts: {
      '': [{ regex: '(.*)' }],
      Temp: [{ regex: 'temp (?P<degrees>[0-9.]+) C', value: `\${degrees}0` }],
      Part: [
        { regex: '[0-9]+', value: '1' },
        { regex: '(?i)TEMP.*', value: '$1x' },
        { regex: '.*', value: '2' },
      ],
      Hex: [{ regex: '.*0x([0-9A-F]{2})', value: `0x\${1}p0` }],
      Tenths: [{ regex: '(\\d+)(\\d)|(never)', value: '$1.$2$3$7' }],
    },
  });

const MODULES = {
  ...Object.fromEntries(
    TYPES.map((type) => [`${type}-value`, walking(metric(columnFor(type), type, { enum_values: ENUMS }))]),
  ),
  'Bits-value': walking(metric('1.3', 'Bits', { enum_values: ENUMS })),
  ...Object.fromEntries(
    Object.entries(INDEXES).map(([name, index]) => [
      `${name}-index`,
      walking(
        metric(INDEX_COLUMNS[name] ?? '2.1', 'gauge', {
          indexes: [
            { labelname: 'z', ...index },
            { labelname: 'rest', type: 'OctetString', implied: true },
          ],
        }),
      ),
    ]),
  ),
  ...Object.fromEntries(
    ['gauge', 'OctetString', 'DisplayString', 'PhysAddress48', 'InetAddressIPv4'].map((type) => [
      `${type}-lookup`,
      walking(metric('1.2', 'counter', { lookups: [lookup('found', columnFor(type), type)] })),
    ]),
  ),
  'InetAddress-value': walking(metric('3.2', 'InetAddress')),
  'LldpPortId-value': walking(metric('3.2', 'LldpPortId')),
  'chained-lookups': walking(
    metric('3.3', 'gauge', {
      indexes: [...ROW, { labelname: 'kind', type: 'gauge' }],
      lookups: [
        lookup('kind', '3.1', 'gauge'),
        lookup('name', '1.4', 'DisplayString', ['kind']),
        { labels: [], labelname: 'kind' },
      ],
    }),
  ),
  'lookup-by-a-string': walking(
    metric('2.2', 'gauge', {
      indexes: [{ labelname: 'a', type: 'DisplayString' }, ...ROW],
      lookups: [lookup('one', '2.1', 'gauge', ['a']), lookup('two', '2.1', 'gauge', ['a', 'row'])],
    }),
  ),
  'label-of-the-same-name': walking(
    metric('1.3', 'DisplayString', { lookups: [lookup('m', '1.2', 'gauge')] }),
  ),
  'extracts-from-text': walking(extracting('DisplayString')),
  'extracts-from-hex': walking(extracting('OctetString')),
  'extracts-from-a-gauge': walking(extracting('gauge')),
  'nested-metrics': walking(
    metric('3.3.1', 'gauge', { name: 'a' }),
    metric('3.3', 'gauge', { name: 'b' }),
    metric('3.3', 'gauge'),
  ),
  gets: {
    get: [`${E}.4.1.0`, `${E}.4.9.0`, `${E}.3.3.2`],
    metrics: [metric('4.1', 'gauge', { name: 'up', indexes: [] }), metric('3.3', 'counter')],
  },
  'instances-under-walk': {
    walk: [`${E}.4.1.0`, `${E}.4.2.0`, `${E}.3.3.2`, `${E}.8`],
    metrics: [
      metric('4.1.0', 'gauge', { name: 'up', indexes: [] }),
      metric('4.2', 'DisplayString', { name: 'name', indexes: [] }),
      metric('3.3', 'counter'),
    ],
  },
  'version-1': { ...walking(metric('1.1', 'gauge')), version: 1, get: [`${E}0.1.0`] },
};

/** JSON, but for the keys of an enumeration, which are numbers. */
const yaml = (modules) => JSON.stringify(modules, null, 1).replace(/"(\d+)":/g, '$1:');
const comments = (page: string) => page.split('\n').filter((line) => /^# \w+ (?!snmp(kit)?_)/.test(line));

describe.runIf(has('prometheus-snmp-exporter'))('beside snmp_exporter', () => {
  const file = configFile(yaml(MODULES));
  let target;
  let ours;
  let peer;
  beforeAll(async () => {
    const flags = [`--config.file=${file}`];
    [target, ours, peer] = await Promise.all([serve(RECORDING), startExporter(flags), startPeer(flags)]);
  });

  async function expectSame(path: string, first = ours, second = peer) {
    const [got, wanted] = await Promise.all([first.get(path), second.get(path)]);
    expect(wanted.status, wanted.text).toBe(200);
    expect(Object.keys(ofDevice(seriesOf(wanted.text))).length).toBeGreaterThan(0);
    expect(ofDevice(seriesOf(got.text))).toEqual(ofDevice(seriesOf(wanted.text)));
    expect(comments(got.text)).toEqual(comments(wanted.text));
    return got.text;
  }

  it.each(Object.keys(MODULES))('%s, at the first scrape and the second', async (module) => {
    await expectSame(`/snmp?target=${target}&module=${module}`);
    await expectSame(`/snmp?target=${target}&module=${module}`);
  });

  it('--no-snmp.wrap-large-counters', async () => {
    const flags = [`--config.file=${file}`, '--no-snmp.wrap-large-counters'];
    const both = await Promise.all([startExporter(flags), startPeer(flags)]);
    const page = await expectSame(`/snmp?target=${target}&module=counter-value`, ...both);
    expect(seriesOf(page)['m{row="9"}']).toBe(2 ** 64);
  });

  it.runIf(has('promtool'))('promtool reads every page', async () => {
    for (const module of ['DisplayString-value', 'EnumAsStateSet-value', 'extracts-from-text']) {
      const { text } = await ours.get(`/snmp?target=${target}&module=${module}`);
      const { code, stderr } = await run(which('promtool')!, ['check', 'metrics'], { input: text });
      // It exits with 3 for advice on style, such as against the MIB's camelCase, and with 1 for a page it cannot read.
      expect([code === 1, stderr.split('\n').filter((line) => line && !/camelCase/.test(line))]).toEqual([
        false,
        [],
      ]);
    }
  });
});
