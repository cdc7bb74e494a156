// A module of generator.yml as it is written, before any MIB is consulted.
import type { MetricType, WalkParameters } from '../../../core/exporter/module.js';
import type { Oid } from '../../../core/protocol/oid.js';
import { Fields, type Keys, type YamlReader } from '../../../core/yaml/fields.js';
import type { Positioned, YamlNode } from '../../../core/yaml/tree.js';
import {
  CONVERSION_KEYS,
  type Conversion,
  type Filter,
  MODULE_KEYS,
  readConversion,
  readDynamicFilter,
  readWalkParameters,
} from '../shared-fields.js';
import {
  checkName,
  entriesOf,
  readBoolean,
  readFixedSize,
  readHelp,
  readList,
  readOid,
  readType,
} from '../values.js';

export interface Definition {
  readonly walk: readonly ObjectName[];
  readonly lookups: readonly LookupRule[];
  readonly overrides: readonly Override[];
  readonly staticFilters: readonly StaticFilter[];
  readonly dynamicFilters: readonly Filter<ObjectName>[];
  readonly walkParameters: WalkParameters;
}

/** `ifMtu`, `IF-MIB::ifMtu` or an OID in numbers, with or without an instance. */
export interface ObjectName extends Positioned {
  readonly text: string;
  /** The key that it stands under. */
  readonly key: string;
}

export interface LookupRule {
  readonly sourceIndexes: readonly string[];
  readonly lookup: ObjectName;
  readonly dropSourceIndexes: boolean;
  readonly displayHint: string | undefined;
}

export interface Override {
  readonly object: ObjectName;
  readonly ignore: boolean;
  readonly type: MetricType | undefined;
  readonly name: string | undefined;
  readonly help: string | undefined;
  /** snmp_exporter has this key only in snmp.yml. */
  readonly fixedSize: number | undefined;
  readonly conversion: Conversion | undefined;
}

export interface StaticFilter {
  readonly targets: readonly ObjectName[];
  readonly indices: readonly Oid[];
}

const KEYS = {
  module: { known: ['walk', 'lookups', 'overrides', 'filters', ...MODULE_KEYS], closed: true },
  lookup: { known: ['source_indexes', 'lookup', 'drop_source_indexes', 'display_hint'], closed: true },
  override: { known: ['ignore', 'type', 'name', 'help', 'fixed_size', ...CONVERSION_KEYS], closed: true },
  filters: { known: ['static', 'dynamic'], closed: true },
  staticFilter: { known: ['targets', 'indices'], closed: true },
} satisfies Record<string, Keys>;

export function readDefinition(reader: YamlReader, node: YamlNode): Definition {
  const fields = new Fields(reader, node, 'a module', KEYS.module);
  const filters = fields.mapping('filters', KEYS.filters);
  if (!fields.get('walk')) fields.missing('walk');
  return {
    walk: readList(fields, 'walk', (item) => readObjectName(reader, item, 'walk')),
    lookups: readList(fields, 'lookups', (item) => readLookupRule(reader, item)),
    overrides: [...entriesOf(fields, 'overrides')].flatMap(([text, { at, value }]) =>
      reader.each([value], () => readOverride(reader, { text, at, key: 'overrides' }, value)),
    ),
    staticFilters: readList(filters, 'static', (item) => readStaticFilter(reader, item)),
    dynamicFilters: readList(filters, 'dynamic', (item) => readDynamicFilter(reader, item, readObjectName)),
    walkParameters: readWalkParameters(fields),
  };
}

function readObjectName(reader: YamlReader, node: YamlNode, key: string): ObjectName {
  return { text: reader.text(node, key, 'a name or an OID').trim(), at: node.at, key };
}

function readLookupRule(reader: YamlReader, node: YamlNode): LookupRule {
  const fields = new Fields(reader, node, 'a lookup', KEYS.lookup);
  if (!fields.list('source_indexes')?.length) fields.missing('source_indexes');
  return {
    sourceIndexes: readList(fields, 'source_indexes', (item) => reader.text(item, 'source_indexes')),
    lookup: readObjectName(reader, fields.get('lookup') ?? fields.missing('lookup'), 'lookup'),
    dropSourceIndexes: readBoolean(fields, 'drop_source_indexes'),
    displayHint: fields.text('display_hint'),
  };
}

function readOverride(reader: YamlReader, object: ObjectName, node: YamlNode): Override {
  // What is left when every line of an override is commented out.
  const isEmpty = node.kind === 'scalar' && node.text === null;
  const body: YamlNode = isEmpty ? { kind: 'mapping', at: node.at, entries: new Map() } : node;
  const fields = new Fields(reader, body, 'an override', KEYS.override);
  const name = fields.text('name');
  const conversion = readConversion(fields);
  return {
    object,
    ignore: readBoolean(fields, 'ignore'),
    type: readType(fields),
    name: name && checkName(fields.get('name')!, 'name', name, 'metric'),
    help: readHelp(fields) || undefined,
    fixedSize: readFixedSize(fields),
    conversion: CONVERSION_KEYS.some((key) => fields.get(key)) ? conversion : undefined,
  };
}

function readStaticFilter(reader: YamlReader, node: YamlNode): StaticFilter {
  const fields = new Fields(reader, node, 'a static filter', KEYS.staticFilter);
  for (const key of KEYS.staticFilter.known) if (!fields.get(key)) fields.missing(key);
  return {
    targets: readList(fields, 'targets', (item) => readObjectName(reader, item, 'targets')),
    indices: readList(fields, 'indices', (item) => readOid(reader, item, 'indices')),
  };
}
