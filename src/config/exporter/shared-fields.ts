// The parts that a module has in both snmp.yml and generator.yml.
import type { RE2JS } from 're2js';
import {
  DEFAULT_WALK_PARAMETERS,
  type Metric,
  type RegexExtract,
  type WalkParameters,
} from '../../core/exporter/module.js';
import { Fields, type Keys, type YamlReader } from '../../core/yaml/fields.js';
import { Mistake, type YamlNode } from '../../core/yaml/tree.js';
import { entriesOf, readBoolean, readDuration, readFloat, readList, readRegex } from './values.js';

/** How a value from the device becomes a sample. */
export type Conversion = Pick<
  Metric,
  'regexExtracts' | 'scale' | 'offset' | 'datetimePattern' | 'displayHint'
>;

export interface Filter<Name> {
  readonly oid: Name;
  readonly targets: readonly Name[];
  readonly values: readonly RE2JS[];
}

export const MODULE_KEYS: readonly string[] = [
  'max_repetitions',
  'retries',
  'timeout',
  'allow_nonincreasing_oids',
  'use_unconnected_udp_socket',
  'version',
  'auth',
];
export const CONVERSION_KEYS: readonly string[] = [
  'regex_extracts',
  'scale',
  'offset',
  'datetime_pattern',
  'display_hint',
];

const EXTRACT_KEYS: Keys = { known: ['regex', 'value'], closed: true };
const FILTER_KEYS: Keys = { known: ['oid', 'targets', 'values'], closed: true };
const MAX_INT32 = 2 ** 31 - 1;

export function readWalkParameters(fields: Fields): WalkParameters {
  return {
    maxRepetitions: fields.number('max_repetitions', { least: 0, most: MAX_INT32 }, 0) || undefined,
    retries: fields.number('retries', { least: 0, most: 1000 }, DEFAULT_WALK_PARAMETERS.retries),
    timeoutMs: readDuration(fields, 'timeout') ?? DEFAULT_WALK_PARAMETERS.timeoutMs,
    allowNonincreasingOids: readBoolean(fields, 'allow_nonincreasing_oids'),
    useUnconnectedUdpSocket: readBoolean(fields, 'use_unconnected_udp_socket'),
  };
}

export function readConversion(fields: Fields): Conversion {
  const datetimePattern = fields.text('datetime_pattern');
  if (fields.text('type') === 'ParseDateAndTime' && !datetimePattern) {
    throw fields.mistake('type', 'ParseDateAndTime needs a datetime_pattern');
  }
  return {
    regexExtracts: readRegexExtracts(fields),
    // To snmp_exporter a scale of 0 is none.
    scale: readFloat(fields, 'scale') || 1,
    offset: readFloat(fields, 'offset') ?? 0,
    datetimePattern,
    displayHint: fields.text('display_hint'),
  };
}

export function readDynamicFilter<Name>(
  reader: YamlReader,
  node: YamlNode,
  readName: (reader: YamlReader, node: YamlNode, key: string) => Name,
): Filter<Name> {
  const fields = new Fields(reader, node, 'a filter', FILTER_KEYS);
  for (const key of FILTER_KEYS.known) if (!fields.get(key)) fields.missing(key);
  return {
    oid: readName(reader, fields.get('oid')!, 'oid'),
    targets: readList(fields, 'targets', (item) => readName(reader, item, 'targets')),
    values: readList(fields, 'values', (item) => readRegex(reader, item, 'values', { whole: false })),
  };
}

function readRegexExtracts(fields: Fields): Map<string, RegexExtract[]> {
  const { reader } = fields;
  const extracts = new Map<string, RegexExtract[]>();
  for (const [suffix, entry] of entriesOf(fields, 'regex_extracts')) {
    if (!/^[\w:]*$/.test(suffix)) {
      throw new Mistake(entry, "regex_extracts: expected letters, digits and _, to end the metric's name");
    }
    if (entry.value.kind !== 'list')
      throw new Mistake(entry, `${suffix}: expected a list of "- regex:" items`);
    extracts.set(
      suffix,
      reader.each(entry.value.items, (item) => readExtract(reader, item)),
    );
  }
  return extracts;
}

function readExtract(reader: YamlReader, node: YamlNode): RegexExtract {
  const fields = new Fields(reader, node, 'an extract', EXTRACT_KEYS);
  return {
    regex: readRegex(reader, fields.get('regex') ?? fields.missing('regex'), 'regex', { whole: true }),
    value: fields.text('value') ?? '$1',
  };
}
