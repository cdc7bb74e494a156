// A module as snmp_exporter's generator writes it.
import type { EnumValues, Index, Lookup, Metric, Module } from '../../core/exporter/module.js';
import type { Oid } from '../../core/protocol/oid.js';
import { Fields, type Keys, type YamlReader } from '../../core/yaml/fields.js';
import { Mistake, type YamlNode } from '../../core/yaml/tree.js';
import {
  CONVERSION_KEYS,
  MODULE_KEYS,
  readConversion,
  readDynamicFilter,
  readWalkParameters,
} from './shared-fields.js';
import {
  checkName,
  entriesOf,
  readBoolean,
  readFixedSize,
  readHelp,
  readList,
  readLongText,
  readOid,
  readType,
} from './values.js';

const KEYS = {
  module: { known: ['walk', 'get', 'metrics', 'filters', ...MODULE_KEYS], closed: true },
  metric: {
    known: ['name', 'oid', 'type', 'help', 'indexes', 'lookups', 'enum_values', ...CONVERSION_KEYS],
    closed: true,
  },
  index: { known: ['labelname', 'type', 'fixed_size', 'implied', 'enum_values'], closed: true },
  lookup: { known: ['labels', 'labelname', 'oid', 'type', 'enum_values', 'display_hint'], closed: true },
} satisfies Record<string, Keys>;
const NO_ENUM_VALUES: EnumValues = new Map();

export function readModule(reader: YamlReader, node: YamlNode): Module {
  const fields = new Fields(reader, node, 'a module', KEYS.module);
  return {
    walk: readList(fields, 'walk', (item) => readOid(reader, item, 'walk')),
    get: readList(fields, 'get', (item) => readOid(reader, item, 'get')),
    filters: readList(fields, 'filters', (item) => readDynamicFilter(reader, item, readOid)),
    metrics: readList(fields, 'metrics', (item) => readMetric(reader, item)),
    walkParameters: readWalkParameters(fields),
  };
}

function readMetric(reader: YamlReader, node: YamlNode): Metric {
  const fields = new Fields(reader, node, 'a metric', KEYS.metric);
  return {
    name: requiredName(fields, 'name', 'metric'),
    oid: requiredOid(fields),
    type: readType(fields) ?? fields.missing('type'),
    help: readHelp(fields) ?? '',
    indexes: readList(fields, 'indexes', (item) => readIndex(reader, item)),
    lookups: readList(fields, 'lookups', (item) => readLookup(reader, item)),
    enumValues: readEnumValues(fields),
    ...readConversion(fields),
  };
}

function readIndex(reader: YamlReader, node: YamlNode): Index {
  const fields = new Fields(reader, node, 'an index', KEYS.index);
  return {
    labelName: requiredName(fields, 'labelname', 'label'),
    type: readType(fields) ?? fields.missing('type'),
    fixedSize: readFixedSize(fields) ?? 0,
    implied: readBoolean(fields, 'implied'),
    enumValues: readEnumValues(fields),
  };
}

function readLookup(reader: YamlReader, node: YamlNode): Lookup {
  const fields = new Fields(reader, node, 'a lookup', KEYS.lookup);
  const labels = readList(fields, 'labels', (item) => reader.text(item, 'labels'));
  return {
    labels,
    labelName: requiredName(fields, 'labelname', 'label'),
    oid: labels.length > 0 ? requiredOid(fields) : [],
    type: readType(fields),
    enumValues: readEnumValues(fields),
    displayHint: fields.text('display_hint'),
  };
}

function readEnumValues(fields: Fields): EnumValues {
  if (!fields.get('enum_values')) return NO_ENUM_VALUES;
  const values = new Map<number, string>();
  for (const [number, entry] of entriesOf(fields, 'enum_values')) {
    if (!/^-?\d+$/.test(number)) throw new Mistake(entry, 'enum_values: expected a whole number as the key');
    values.set(Number(number), readLongText(fields.reader, entry.value, 'enum_values'));
  }
  return values;
}

function requiredName(fields: Fields, key: string, kind: 'metric' | 'label'): string {
  const name = fields.required(key);
  return checkName(fields.get(key)!, key, name, kind);
}

function requiredOid(fields: Fields): Oid {
  return readOid(fields.reader, fields.get('oid') ?? fields.missing('oid'), 'oid');
}
