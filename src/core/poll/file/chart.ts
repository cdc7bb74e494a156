import { MAX_ARC } from '../../protocol/oid.js';
import { Fields, type Keys, type NumberRule, UniqueNames, type YamlReader } from '../../yaml/fields.js';
import { Mistake, type YamlNode } from '../../yaml/tree.js';
import { type Chart, type ChartType, type Dimension, type LabelColumn, snakeCase } from '../job.js';
import type { NamedObject, ObjectNames } from './objects.js';

const PRIORITY: NumberRule = { least: -(2 ** 31), most: 2 ** 31 - 1 };

const CHART_KEYS: Keys = {
  known: ['id', 'title', 'units', 'family', 'type', 'priority', 'multiply_range', 'labels', 'dimensions'],
};
const DIMENSION_KEYS: Keys = { known: ['name', 'oid', 'algorithm', 'multiplier', 'divisor'] };
const TYPES: Readonly<Record<string, ChartType>> = { line: 'line', area: 'area', stacked: 'stacked' };
const ALGORITHMS = {
  absolute: { incremental: false, percentage: false },
  incremental: { incremental: true, percentage: false },
  'percentage-of-absolute-row': { incremental: false, percentage: true },
  'percentage-of-incremental-row': { incremental: true, percentage: true },
} satisfies Record<string, Partial<Dimension>>;
const FACTOR: NumberRule = { least: -1e15, most: 1e15, fractions: true };
/** Netdata's. It adds this to any priority that is lower. */
const BASE_PRIORITY = 70_000;
const LEFT_OUT = 'the chart is left out';
/** Every Prometheus series has these already. */
const RESERVED_LABELS = ['job', 'instance', 'job_name', 'agent', 'chart', 'index', 'dimension', 'units'];

export function readChart(reader: YamlReader, node: YamlNode, names: ObjectNames): Chart {
  const fields = new Fields(reader, node, 'a chart', CHART_KEYS);
  const id = fields.required('id');
  const range = readRange(fields);
  const labels = readLabels(fields, names);
  if (range && labels) throw fields.mistake('labels', 'expected either this or multiply_range, not both');
  const { dimensions, columns } = readDimensions(fields, names, Boolean(range ?? labels));
  const priority = fields.number('priority', PRIORITY, 0);
  return {
    id,
    title: fields.text('title') ?? id,
    units: fields.text('units') ?? 'num',
    family: fields.text('family') ?? id,
    type: fields.choice('type', TYPES, 'line, area or stacked', 'line') ?? 'line',
    priority: priority < BASE_PRIORITY ? priority + BASE_PRIORITY : priority,
    range,
    labels: labels ?? (columns ? [] : undefined),
    dimensions,
  };
}

function readRange(chart: Fields): Chart['range'] {
  const key = 'multiply_range';
  const node = chart.get(key);
  if (!node || (node.kind === 'list' && node.items.length === 0)) return undefined;
  if (node.kind !== 'list') throw chart.mistake(key, 'expected [first, last]');
  if (node.items.length !== 2) {
    chart.tolerate(key, 'expected [first, last]', 'it is ignored');
    return undefined;
  }
  const [first, last] = node.items.map((item) => chart.reader.number(item, key, { least: 0, most: MAX_ARC }));
  if (first! <= last!) return [first!, last!];
  chart.tolerate(key, 'expected [first, last], with the lower number first', LEFT_OUT);
  return [first!, first! - 1];
}

/** A column, a list of columns, or a mapping from a name of the user's own to a column. */
function readLabels(chart: Fields, names: ObjectNames): LabelColumn[] | undefined {
  const node = chart.get('labels');
  if (!node) return undefined;
  const given: [string | undefined, YamlNode][] =
    node.kind === 'mapping'
      ? Array.from(node.entries, ([name, { value }]) => [name, value])
      : (node.kind === 'list' ? node.items : [node]).map((item) => [undefined, item]);
  const taken = new Set(RESERVED_LABELS);
  return given.map(([ownName, item]) => {
    const object = names.find(chart.reader.text(item, 'labels', 'a column'), item, 'labels');
    const name = ownName ?? object.node?.name;
    const refuse = (expected: string): Mistake => new Mistake(item, `labels: expected ${expected}`);
    if (object.kind === 'scalar' || object.kind === 'branch') throw refuse('a column of a table');
    if (object.node?.access === 'not-accessible') throw refuse('a column that can be read, not an index');
    if (name === undefined) throw refuse('"NAME: OID" for a column that no MIB names');
    if (!/^[a-z][\w-]{0,63}$/i.test(name)) throw refuse('a name of letters, digits and _, from a letter');
    if (taken.has(snakeCase(name))) throw refuse(`a name other than "${name}", which is taken`);
    taken.add(snakeCase(name));
    return { name, oid: object.oid, syntax: object.node?.syntax };
  });
}

/** `indexed` says that an index will follow each OID. Otherwise `columns` says whether one must. */
function readDimensions(
  chart: Fields,
  names: ObjectNames,
  indexed: boolean,
): { dimensions: Dimension[]; columns: boolean } {
  const items = chart.list('dimensions') ?? [];
  if (items.length === 0) chart.tolerate('dimensions', 'expected at least one', LEFT_OUT);
  const taken = new UniqueNames();
  const areColumns = new Set<boolean>();
  const dimensions = chart.reader.each(items, (item) => {
    const fields = new Fields(chart.reader, item, 'a dimension', DIMENSION_KEYS);
    const text = fields.required('oid');
    const object = names.find(text, fields.get('oid')!, 'oid');
    if (object.kind === 'branch' && /[a-z]/i.test(text)) {
      throw fields.mistake('oid', `expected one object or column, but ${object.node!.name} holds others`);
    }
    if (areColumns.size < 2 && areColumns.add(!indexed && object.kind === 'column').size === 2) {
      const expected = 'expected whole columns in every dimension of a chart, or in none';
      fields.tolerate('oid', expected, 'no column is walked');
    }
    const name = taken.claim(chart.reader, fields.text('name') ?? text, fields.get('name') ?? item);
    return readDimension(fields, name, object, indexed);
  });
  return { dimensions, columns: areColumns.size === 1 && areColumns.has(true) };
}

function readDimension(
  fields: Fields,
  name: string,
  { oid, kind }: NamedObject,
  indexed: boolean,
): Dimension {
  return {
    name,
    oid: kind === 'scalar' && !indexed ? [...oid, 0] : oid,
    ...(fields.choice('algorithm', ALGORITHMS, 'absolute or incremental', 'absolute') ?? ALGORITHMS.absolute),
    multiplier: readFactor(fields, 'multiplier'),
    divisor: readFactor(fields, 'divisor'),
  };
}

function readFactor(fields: Fields, key: string): number {
  const factor = fields.number(key, FACTOR, 1);
  if (factor === 0) fields.tolerate(key, 'expected a number other than 0', 'using 1');
  return factor || 1;
}
